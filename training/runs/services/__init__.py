"""Everything that is done to a run, or worked out from it."""
