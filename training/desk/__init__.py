"""Training together: shared runs, the instructor's desk and instructors' own scenarios."""
