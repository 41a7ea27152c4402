"""The checks that every uploaded file passes before a reader sees it."""

from stations.interlocking.schema.decoding import DecodingError, decode
from training.formats.errors import InputError, Message

MEGABYTE = 1024 * 1024


def check_size(data: bytes, limit: int) -> None:
    if len(data) > limit:
        raise InputError(
            f"The file is larger than {limit // MEGABYTE} MB. Split it into smaller files.",
            f"Het bestand is groter dan {limit // MEGABYTE} MB. Splits het in kleinere bestanden.",
        )


def read_text(data: bytes) -> str:
    try:
        text = decode(data)
    except DecodingError as error:
        raise InputError(error.en, error.nl, error.line) from None
    if not text.strip():
        raise InputError("The file is empty.", "Het bestand is leeg.")
    return text


def is_legacy_text(data: bytes) -> bool:
    """Whether the file is in a one-byte code page, which nothing in the bytes identifies."""
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return b"\0" not in data
    return False


def encoding_notices(data: bytes) -> list[Message]:
    if not is_legacy_text(data):
        return []
    return [
        Message(
            "The file is not UTF-8 and was read as Windows-1252. Check letters with accents.",
            "Het bestand is geen UTF-8 en is als Windows-1252 gelezen. "
            "Controleer letters met accenten.",
        )
    ]
