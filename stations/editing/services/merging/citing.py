"""The places where a station's files cite an article by its id."""

import re


def cites(text: str, name: str) -> bool:
    return bool(_citation(name).search(text))


def cited_as(text: str, old: str, new: str) -> str:
    return _citation(old).sub(rf"\g<1>{new}", text)


def _citation(name: str) -> re.Pattern[str]:
    return re.compile(rf"""(\bclause["']?:[ \t]*["']?|\]\(#){re.escape(name)}(?![\w-])""")
