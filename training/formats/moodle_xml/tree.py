"""Parse untrusted XML into elements that know their line."""

import re
from contextlib import suppress
from xml.etree.ElementTree import Element, ParseError, TreeBuilder
from xml.parsers.expat import ErrorString

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from training.formats.errors import InputError
from training.formats.uploads import is_legacy_text

_MAX_DEPTH = 50
_MAX_ELEMENTS = 500_000
_LINE = " line"  # No attribute in a file can have a space in its name.
# Latin-1 is left to the usual detection: files that claim it are nearly always Windows-1252.
_DECLARED = re.compile(
    rb"""\s*<\?xml[^>]{0,100}encoding=["'](?!utf|iso-8859-1["']|latin-?1["'])([\w-]{1,20})["']""",
    re.IGNORECASE,
)


def in_declared_encoding(data: bytes) -> bytes:
    """Recode to UTF-8 an XML file that names its code page. Other files stay as they are."""
    if (declared := _DECLARED.match(data)) and is_legacy_text(data):
        with suppress(LookupError, ValueError):
            return data.decode(declared[1].decode()).encode()
    return data


class _Builder(TreeBuilder):
    def __init__(self, first_line: int) -> None:
        super().__init__()
        self.parser = DefusedXMLParser(target=self)
        self._first_line = first_line
        self._depth = self._count = 0

    @property
    def line(self) -> int:
        return self._first_line + int(self.parser.parser.CurrentLineNumber) - 1

    def start(self, tag: str, attributes: dict[str, str], /) -> Element:
        self._depth += 1
        self._count += 1
        if self._depth > _MAX_DEPTH or self._count > _MAX_ELEMENTS:
            raise InputError(
                "The XML is nested too deeply or has too many elements.",
                "De XML is te diep genest of heeft te veel elementen.",
                self.line,
            )
        return super().start(tag, {**attributes, _LINE: str(self.line)})

    def end(self, tag: str, /) -> Element:
        self._depth -= 1
        return super().end(tag)


def parse(text: str) -> Element:
    # XML allows nothing before its declaration, but editors leave empty lines there.
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    builder = _Builder(skipped + 1)
    try:
        builder.parser.feed(body)
        root: Element = builder.parser.close()
    except ParseError as error:
        reason = ErrorString(error.code)
        raise InputError(
            f"The XML is not well-formed ({reason}).",
            f"De XML is niet goed gevormd ({reason}).",
            skipped + error.position[0],
        ) from None
    except DefusedXmlException:
        raise InputError(
            "The XML declares entities, which is not allowed.",
            "De XML declareert entiteiten; dat is niet toegestaan.",
            builder.line,
        ) from None
    return root


def line_of(element: Element) -> int:
    return int(element.attrib[_LINE])
