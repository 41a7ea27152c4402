"""Guests: people who practise for a day without an account."""
