"""Stations and their editions under /api/v1/. All of it is read-only."""
