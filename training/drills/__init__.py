"""Drills: plain-text stories of work in a box, with what must be true along the way."""
