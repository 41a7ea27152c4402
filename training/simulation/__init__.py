"""Trains, colleagues, faults and drills. Plain Python, with no clock of its own."""
