"""One turn of a run: load it, move its clock, save it and tell the pages."""
