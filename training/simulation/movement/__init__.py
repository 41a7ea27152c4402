"""Trains coming on, running, waiting, meeting with accidents and leaving."""
