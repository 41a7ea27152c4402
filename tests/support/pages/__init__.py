"""Using the pages as a visitor does: in a browser, or from a script."""
