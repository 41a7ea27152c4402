"""The pages of the instructor's desk, its scenarios and shared runs."""
