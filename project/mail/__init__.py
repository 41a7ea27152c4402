"""Mail: an outbox in the database, which the jobs worker empties. Begin at `services.send`."""
