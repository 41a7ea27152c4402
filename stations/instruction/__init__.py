"""A compiled station as something to read: its text, its tables, its changes. Plain Python."""
