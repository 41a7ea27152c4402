"""Working with the database where the ORM alone is too slow."""
