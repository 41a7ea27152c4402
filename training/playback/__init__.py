"""Procedures worked by the automatic staff, as frames that the reader steps through."""
