"""Runs: people working a simulated station, kept as a log and graded from it."""
