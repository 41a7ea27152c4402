"""Amending a station: drafts, their checks, publishing, and folders going in and out."""
