"""Everything that is done to an exam or an attempt."""
