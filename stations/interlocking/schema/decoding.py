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
# UTF-8 for a Latin letter or a punctuation mark, which is nonsense as Windows-1252.
_UTF8_CHARACTER = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x82][\x80-\xbf]")
# Western text has no word made of accented letters alone; other scripts' code pages do.
_OTHER_SCRIPT = re.compile(rb"[\xa1-\xff]{4,}")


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
            f"The byte 0x{data[error.start]:02X} is not {encoding.upper()}: the file is damaged, "
            "mixes encodings or is in another one. Save it as UTF-8.",
            f"De byte 0x{data[error.start]:02X} is geen {encoding.upper()}: het bestand is "
            "beschadigd, mengt coderingen of heeft een andere. Sla het op als UTF-8.",
            _LINE_END.sub("\n", before).count("\n") + 1,
        ) from None
    text = _LINE_END.sub("\n", text.lstrip("\ufeff")).removesuffix(_DOS_END_OF_FILE)
    if control := _CONTROL.search(text):
        raise DecodingError(
            f"The file is not a text file: it has the control code 0x{ord(control[0]):02X}.",
            f"Het bestand is geen tekstbestand: het bevat de stuurcode 0x{ord(control[0]):02X}.",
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
        # Anything else stays UTF-8, to fail on its line rather than be read as nonsense.
        if _is_western(data):
            return "windows-1252", data
    return "utf-8", data


def _is_western(data: bytes) -> bool:
    if _UTF8_CHARACTER.search(data):
        return False
    return all(len(set(run)) < 3 for run in _OTHER_SCRIPT.findall(data))
