"""A page's HTML without the formatter's line breaks, so that a test can look for a phrase in it."""

import re


def unwrapped(html):
    """An indented line joins the one before: by a space, or by nothing at the edge of a tag."""
    pieces = re.split(r"(<pre\b.*?</pre>|(?<=>)[^<>]*</textarea>)", html, flags=re.DOTALL)
    pieces[::2] = map(_joined, pieces[::2])
    return "".join(pieces)


def _joined(html):
    html = re.sub(r"\n\s* ", "\0", html).replace(" \0", "\0")
    html = re.sub(r'\0(?=</|[>"])|(?<=>)\0(?=<)|(?<==")\0', "", html)
    return re.sub(r"(<\w[^<>]*>)\0", r"\1", html).replace("\0", " ")
