"""The hooks by which another app adds to the reader."""

from typing import NamedTuple

from project.hooks import Hook
from stations.instruction.search import Document


class Link(NamedTuple):
    label: str
    url: str


further_reading: Hook[[str], Link] = Hook()
"""Gives a page that explains this term of the glossary at more length."""

pages: Hook[[], list[Document]] = Hook()
"""Gives pages on principles for search to find. Their kind is `page`, and their key an address."""
