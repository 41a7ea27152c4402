"""Turn the bytes of a text file, however an editor or spreadsheet saved it, into text."""

import codecs
import re

# UTF-32 LE comes first because its mark begins with that of UTF-16 LE.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_LINE_END = re.compile(r"\r\r?\n|\r")
_DOS_END_OF_FILE = "\x1a"


class DecodingError(ValueError):
    """The bytes are not text. ``en`` and ``nl`` say why, and ``line`` where."""

    def __init__(self, en: str, nl: str, line: int) -> None:
        super().__init__(en)
        self.en = en
        self.nl = nl
        self.line = line


def decode(data: bytes) -> str:
    """Read UTF-8, UTF-16 (with or without a byte-order mark) or Windows-1252.

    The text has no byte-order mark, and its lines end in a line feed.
    """
    encoding, data = _detect(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding, errors="replace")
        raise DecodingError(
            f"The file is damaged or is not text: it cannot be read as {encoding.upper()}. "
            "Save it as UTF-8.",
            f"Het bestand is beschadigd of is geen tekst: het is niet te lezen als "
            f"{encoding.upper()}. Sla het op als UTF-8.",
            len(_LINE_END.findall(before)) + 1,
        ) from None
    text = _LINE_END.sub("\n", text.lstrip("\ufeff")).removesuffix(_DOS_END_OF_FILE)
    if control := _CONTROL.search(text):
        raise DecodingError(
            "The file is not a text file: it contains binary data.",
            "Het bestand is geen tekstbestand: het bevat binaire gegevens.",
            text.count("\n", 0, control.start()) + 1,
        )
    return text


def _detect(data: bytes) -> tuple[str, bytes]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding, data[len(mark) :]
    # In UTF-16, every other byte of Latin text is zero; a stray zero does not make it UTF-16.
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) / 10:
        return ("utf-16-be" if even > odd else "utf-16-le"), data
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "windows-1252", data
    return "utf-8", data
