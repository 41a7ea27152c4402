"""Numbers as Dutch and English speakers type them."""

import re
from decimal import Decimal

from training.formats.errors import InputError, quote

_MAX_LENGTH = 60
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?", re.ASCII | re.IGNORECASE)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([ .,'])\d{3}(?:\2\d{3})*)((?!\2)[.,]\d*)?")


def parse_number(text: str) -> Decimal | None:
    """The number, or None. A lone comma or point is the decimal sign, so 1.200 is 1.2."""
    text = " ".join(text.replace("\N{MINUS SIGN}", "-").split())
    if len(text) > _MAX_LENGTH:
        return None
    plain = text.replace(",", ".")
    if not _NUMBER.fullmatch(plain) and (grouped := _GROUPED.fullmatch(text)):
        plain = grouped[1].replace(grouped[2], "") + (grouped[3] or "").replace(",", ".")
    return Decimal(plain) if _NUMBER.fullmatch(plain) else None


def require_number(text: str) -> Decimal:
    number = parse_number(text)
    if number is None:
        raise InputError(f"{quote(text)} is not a number.", f"{quote(text)} is geen getal.")
    return number


def weight_from_percent(text: str) -> float:
    percent = require_number(text)
    if abs(percent) > 100:
        raise InputError(
            f"The weight {quote(text)} is not between -100 and 100 percent.",
            f"Het gewicht {quote(text)} ligt niet tussen -100 en 100 procent.",
        )
    return float(percent / 100)


def percent_from_weight(weight: float) -> str:
    return f"{(Decimal(repr(weight)) * 100).normalize():f}"
