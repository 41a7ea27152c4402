"""The hook by which another app adds to the reader."""

from typing import NamedTuple

from project.hooks import Hook


class Link(NamedTuple):
    label: str
    url: str


further_reading: Hook[[str], Link] = Hook()
"""Gives a page that explains this term of the glossary at more length."""
