"""The operations and the reports."""
