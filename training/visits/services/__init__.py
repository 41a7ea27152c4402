"""What is shown to visitors, and what they can start."""
