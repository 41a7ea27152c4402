"""Judging a command at the moment it is given."""
