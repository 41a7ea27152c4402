"""What to do next, also after a detour or a failure."""
