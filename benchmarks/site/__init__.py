"""The site as shipped, with one more view to compare a command with."""
