"""Exams: setting them, sitting them, and their results."""
