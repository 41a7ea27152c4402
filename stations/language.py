"""A station's wording in the language of the current request."""

from django.conf import settings
from django.utils.translation import get_language

from stations.interlocking.text import Text


def language() -> str:
    return get_language() or settings.LANGUAGE_CODE


def said(text: Text | str | None) -> str:
    if isinstance(text, str):
        return text
    return text.get(language()) if text else ""
