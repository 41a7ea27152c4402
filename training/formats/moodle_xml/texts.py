"""Text elements of Moodle XML, with the pictures that travel beside them."""

import base64
import html
import re
from urllib.parse import quote, unquote
from xml.etree.ElementTree import Element, SubElement, tostring

from training.formats.draft import Text
from training.formats.markup import EMBEDDED_IMAGE, TextFormat, check_length, to_html

_FORMATS: dict[str, TextFormat | None] = {
    "html": TextFormat.HTML,
    "markdown": TextFormat.MARKDOWN,
    "plain_text": TextFormat.PLAIN,
    "moodle_auto_format": None,
}
_FORMAT_NAMES = {text_format: name for name, text_format in _FORMATS.items()}
_SIGNATURES = {
    b"\x89PNG": "png",
    b"\xff\xd8\xff": "jpeg",
    b"GIF8": "gif",
    b"RIFF": "webp",
}
_REFERENCE = re.compile(r"""@@PLUGINFILE@@(/[^"'<>\s?)]+)(\?[^"'<>\s)]*)?""")


def plain(element: Element | None) -> str:
    """The content of an element, whether or not it is wrapped in <text>."""
    if element is None:
        return ""
    holder = element.find("text")
    if holder is None:
        return (element.text or "").strip()
    # Files written by hand often hold HTML without escaping it.
    return ((holder.text or "") + "".join(tostring(e, encoding="unicode") for e in holder)).strip()


def read_text(element: Element | None, default: TextFormat | None) -> Text:
    if element is None:
        return Text()
    value = plain(element)
    check_length(value)
    files = {
        file.get("path", "/") + file.get("name", ""): address
        for file in element.findall("file")
        if (address := _data_address(file.text or ""))
    }
    return Text(_embed(value, files), _FORMATS.get(element.get("format", ""), default))


def with_old_image(text: Text, question: Element) -> Text:
    """Append the picture that Moodle 1.9 kept in a field of its own."""
    name = plain(question.find("image"))
    if not name:
        return text
    address = _data_address(plain(question.find("image_base64"))) or f"@@PLUGINFILE@@/{quote(name)}"
    value, text_format = text.resolved()
    if text_format is not TextFormat.HTML:
        value = to_html(value, text_format)
    return Text(f'{value} <img src="{address}" alt="{html.escape(name)}">', TextFormat.HTML)


def _data_address(encoded: str) -> str | None:
    try:
        content = base64.b64decode(encoded)
    except ValueError:
        return None
    for signature, kind in _SIGNATURES.items():
        if content.startswith(signature) and (kind != "webp" or content[8:12] == b"WEBP"):
            return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
    return None


def _embed(value: str, files: dict[str, str]) -> str:
    # Without a budget, one large picture named a thousand times would fill the memory.
    budget = 4 * sum(map(len, files.values())) + 16_000

    def replace(reference: re.Match[str]) -> str:
        nonlocal budget
        address = files.get(unquote(reference[1]))
        if address is None or len(address) > budget:
            return reference[0]
        budget -= len(address)
        return address

    return _REFERENCE.sub(replace, value)


def write_text(parent: Element, tag: str, value: str, text_format: TextFormat) -> Element:
    element = SubElement(parent, tag, format=_FORMAT_NAMES[text_format])
    holder = SubElement(element, "text")

    def detach(image: re.Match[str]) -> str:
        if _data_address(image[2]) != image[0]:
            return image[0]
        name = f"picture{len(element)}.{image[1]}"
        SubElement(element, "file", name=name, path="/", encoding="base64").text = image[2]
        return f"@@PLUGINFILE@@/{name}"

    holder.text = EMBEDDED_IMAGE.sub(detach, value) if text_format is TextFormat.HTML else value
    return element
