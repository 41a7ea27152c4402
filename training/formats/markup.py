"""Question text in its three formats, and the one way from there to safe HTML."""

import html
import re
from enum import StrEnum
from functools import lru_cache

import nh3
from markdown_it import MarkdownIt

from training.formats.errors import InputError


class TextFormat(StrEnum):
    PLAIN = "plain"
    MARKDOWN = "markdown"
    HTML = "html"


# Parsing HTML takes time quadratic in its depth, so the number of tags is bounded as well.
MAX_TEXT = 50_000
MAX_TAGS = 2_000

EMBEDDED_IMAGE = re.compile(r"data:image/(png|jpeg|gif|webp);base64,([A-Za-z0-9+/]+=*)")
_TAGS = (
    "a|abbr|b|blockquote|br|caption|code|dd|del|div|dl|dt|em|figcaption|figure|h1|h2|h3|h4|h5|h6|"
    "hr|i|img|ins|kbd|li|mark|ol|p|pre|q|s|small|span|strong|sub|sup|table|tbody|td|tfoot|th|"
    "thead|tr|u|ul"
)
_REMOVED_TAGS = (
    "audio|base|body|button|center|details|embed|font|form|html|iframe|input|link|math|meta|"
    "object|script|style|svg|textarea|video"
)
_LOOKS_LIKE_HTML = re.compile(
    rf"</?({_TAGS}|{_REMOVED_TAGS})(/?>|[\s/][^<>=]*=[^<>]*>|\s+/?>)|&([a-z]{{2,8}}|#\d{{2,6}});",
    re.IGNORECASE,
)
_BLOCK_END = re.compile(r"<br>|</(p|div|li|td|th|h\d)>")
_WITHOUT_MARKUP = re.compile(r"[^\W\d_](?:[^\W_]|[ ,.?':;()/-])*(?<! )")
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")


def _filter_attribute(_tag: str, name: str, value: str) -> str | None:
    if name == "src":
        allowed = EMBEDDED_IMAGE.fullmatch(value) or value.startswith(("https://", "http://"))
        return value if allowed else None
    if name == "href":
        return value if value.lower().startswith(("https://", "http://", "mailto:")) else None
    return value


_CLEANER = nh3.Cleaner(
    tags=set(_TAGS.split("|")),
    attributes={
        "*": {"lang", "title"},
        "a": {"href"},
        "img": {"src", "alt", "width", "height"},
        "ol": {"start"},
        "td": {"colspan", "rowspan"},
        "th": {"colspan", "rowspan", "scope"},
    },
    attribute_filter=_filter_attribute,
    url_schemes={"https", "http", "mailto", "data"},
)


def check_length(text: str) -> None:
    too_long = len(text) > MAX_TEXT and len(EMBEDDED_IMAGE.sub("", text)) > MAX_TEXT
    if too_long or text.count("<") > MAX_TAGS:
        raise InputError(
            f"A text is too long: the limit is {MAX_TEXT} characters and {MAX_TAGS} HTML tags.",
            f"Een tekst is te lang: de grens is {MAX_TEXT} tekens en {MAX_TAGS} HTML-tags.",
        )


def looks_like_html(text: str) -> bool:
    return _LOOKS_LIKE_HTML.search(text) is not None


def sanitise(text: str) -> str:
    """Keep structure, links and pictures; drop scripts, handlers, styles and forms."""
    return _CLEANER.clean(text).strip()


def to_html(text: str, text_format: TextFormat) -> str:
    """HTML that is safe to put in a page, whoever wrote ``text``."""
    if text_format is TextFormat.PLAIN:
        return html.escape(text, quote=False).replace("\n", "<br>")
    if text_format is TextFormat.MARKDOWN:
        if _WITHOUT_MARKUP.fullmatch(text):
            return text
        return (_from_markdown if len(text) <= MAX_TEXT else _from_markdown.__wrapped__)(text)
    return sanitise(text)


@lru_cache(maxsize=256)
def _from_markdown(text: str) -> str:
    """Cached, because parsing is slow and an import needs a text for its title, words and page."""
    text = _MARKDOWN.render(text).strip()
    # A lone paragraph is unwrapped so that it can stand in a label.
    if text.startswith("<p>") and text.endswith("</p>") and text.count("<p>") == 1:
        text = text[3:-4]
    return sanitise(text)


def to_plain(text: str, text_format: TextFormat) -> str:
    """The words of ``text`` on one line, for titles and lists. It still needs escaping."""
    if text_format is not TextFormat.PLAIN:
        spaced = _BLOCK_END.sub(" ", to_html(text, text_format))
        text = html.unescape(nh3.clean(spaced, tags=set()))
    return " ".join(text.split())
