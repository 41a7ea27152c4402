"""Visitors without an account: their home page, and the museum kiosk."""
