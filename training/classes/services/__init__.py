"""Making classes, and getting people into them."""
