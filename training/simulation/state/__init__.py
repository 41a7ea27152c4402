"""A run at one moment, as plain data."""
