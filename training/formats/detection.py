"""Read a question file in whichever format it is."""

import re

from training.formats import aiken
from training.formats.bank import Bank, FileFormat
from training.formats.errors import InputError, Message
from training.formats.gift.reader import CATEGORY, read_gift
from training.formats.gift.syntax import FORMAT_TAG
from training.formats.moodle_xml.reader import read_moodle_xml
from training.formats.moodle_xml.tree import in_declared_encoding
from training.formats.uploads import MEGABYTE, check_size, encoding_notices, read_text

MAX_BYTES = 10 * MEGABYTE

_READERS = {
    FileFormat.GIFT: read_gift,
    FileFormat.AIKEN: aiken.read_aiken,
    FileFormat.MOODLE_XML: read_moodle_xml,
}
_XML_START = re.compile(r"<(\?xml|quiz\b|!--|!doctype|html\b)", re.IGNORECASE)
_GIFT_ANSWERS = re.compile(r"\{\s*([=~#]|(T|F|TRUE|FALSE)\s*[#}])")


def read_questions(data: bytes, filename: str = "", file_format: FileFormat | None = None) -> Bank:
    """All the questions of a GIFT, Aiken or Moodle XML file, or an ``InputError``."""
    check_size(data, MAX_BYTES)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF", b"{\\rtf")):
        raise InputError(
            "This is a document, spreadsheet or archive. Save the questions as plain text (GIFT or "
            "Aiken), or export them as Moodle XML.",
            "Dit is een document, werkblad of archief. Sla de vragen op als platte tekst (GIFT of "
            "Aiken), of exporteer ze als Moodle-XML.",
        )
    data = in_declared_encoding(data)
    text = read_text(data)
    bank = _READERS[file_format or detect_format(text, filename)](text)
    bank.notices += encoding_notices(data)
    if not bank.questions and not bank.skipped:
        bank.notices.append(Message("The file has no questions.", "Het bestand bevat geen vragen."))
    return bank


def detect_format(text: str, filename: str = "") -> FileFormat:
    """The content decides. The name only settles what the content leaves open."""
    if _XML_START.match(text.lstrip()):
        return FileFormat.MOODLE_XML
    lines = [line for raw in text.split("\n") if (line := raw.strip())]
    options = sum(1 for line in lines if aiken.OPTION.match(line))
    keys = sum(1 for line in lines if aiken.KEY.match(line))
    if options and keys > len(_GIFT_ANSWERS.findall(text)):
        return FileFormat.AIKEN
    if "{" in text or any(s.startswith(("::", CATEGORY)) or FORMAT_TAG.match(s) for s in lines):
        return FileFormat.GIFT
    if filename.lower().endswith((".gift", ".gift.txt")):
        return FileFormat.GIFT
    if options > 1 or keys:
        return FileFormat.AIKEN
    raise InputError(
        "The file is not GIFT, Aiken or Moodle XML: it has no answers between { and }, no line "
        '"ANSWER:" and no <quiz>.',
        "Het bestand is geen GIFT, Aiken of Moodle-XML: er staan geen antwoorden tussen { en }, "
        'geen regel "ANSWER:" en geen <quiz> in.',
        1,
    )
