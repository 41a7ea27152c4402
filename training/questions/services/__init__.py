"""Keeping, generating, showing and marking questions."""
