"""Classes: who teaches whom, and how trainees get in."""
