"""Homework: what a class is set, who has done it, and how its trainees are getting on."""
