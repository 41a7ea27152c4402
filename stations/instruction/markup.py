"""A clause's Markdown as HTML. Raw HTML stays text; parts, terms and articles are marked."""

import re
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token

from stations.instruction import glossary
from stations.instruction.mentions import finder
from stations.interlocking.station import CompiledStation

MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")
_ARTICLE = re.compile(r"\b[Aa]rt(?:\.|ikel|icle) (\d+[a-z]?)\b")


@dataclass(frozen=True)
class Rendered:
    html: str
    parts: tuple[str, ...]


@lru_cache(maxsize=1024)
def render_clause(
    station: CompiledStation, clause_id: str, language: str, page: str = ""
) -> Rendered:
    """A clause as HTML.

    `page` is the address of the whole instruction, for links to its other articles.
    """
    clause = station.clauses[clause_id]
    writer = _Writer(station, language, clause_id, page)
    writer.before = f"{clause.title.get(language)}. "
    return writer.document(clause.body.get(language))


def render_markdown(
    station: CompiledStation, source: str, language: str, page: str = ""
) -> Rendered:
    """Any Markdown about this station, such as a clause that is still being written."""
    return _Writer(station, language, "", page).document(source)


def mark_parts(station: CompiledStation, text: str, post: str = "") -> str:
    """One line of plain text as HTML with its parts marked, as read by someone in `post`."""
    writer = _Writer(station, "", "", "")
    writer.before = f"{post} "
    return writer.text(text)


@lru_cache(maxsize=48)
def clauses_by_part(station: CompiledStation) -> dict[str, list[str]]:
    """For each part, the clauses that mention it in either language."""
    found: dict[str, list[str]] = {}
    for clause in station.clauses:
        both = (render_clause(station, clause, language).parts for language in ("nl", "en"))
        for part in set().union(*both):
            found.setdefault(part, []).append(clause)
    return found


class _Writer:
    """Without a language it leaves the glossary out."""

    def __init__(self, station: CompiledStation, language: str, clause: str, page: str) -> None:
        self.station, self.language, self.clause, self.page = station, language, clause, page
        self.before = ""
        self.parts: dict[str, None] = {}
        self.explained: set[str] = set()
        self.articles = {
            match[1]: other.id
            for other in station.spec.clauses
            if language and (match := _ARTICLE.fullmatch(other.number)) and other.id != clause
        }

    def document(self, source: str) -> Rendered:
        tokens = MARKDOWN.parse(source)
        for token in tokens:
            # Aligned table cells come with an inline style, which the pages' policy forbids.
            token.attrs.pop("style", None)
            if token.type.startswith("heading_"):
                token.tag = "h3" if token.tag in ("h1", "h2", "h3") else "h4"
            if token.children:
                self._inline(token.children)
                self.before += ". "
        html = MARKDOWN.renderer.render(tokens, MARKDOWN.options, {})
        html = html.replace("<table>", '<div class="table-scroll" tabindex="0"><table>')
        return Rendered(html.replace("</table>", "</table></div>"), tuple(self.parts))

    def _inline(self, tokens: list[Token]) -> None:
        closing = ""
        for token in tokens:
            if token.type == "link_open":
                html, closing = self._link(str(token.attrs["href"]))
            elif token.type == "link_close":
                html, closing = closing, ""
            elif token.type == "text" and not closing:
                html = self.text(token.content)
            else:
                self.before += " " * token.type.endswith("break")
                continue
            token.type, token.content = "html_inline", html

    def _link(self, target: str) -> tuple[str, str]:
        """The opening and closing tags of a link.

        `[the hook](part:T.haak.b)` names a part where the words alone would not.
        """
        if target.startswith("part:"):
            part = unquote(target.removeprefix("part:"))
            return (self._mention(part) if part in self.station.parts else "<span>"), "</span>"
        address = self.page + target if target.startswith("#") else target
        return f'<a href="{escape(address)}">', "</a>"

    def text(self, text: str) -> str:
        html, done = [], 0
        for mention in finder(self.station).find(text, self.clause, self.before):
            words = text[mention.start : mention.end]
            html.append(self._between(text[done : mention.start]))
            html.append(f"{self._mention(mention.part.id, words)}{escape(words)}</span>")
            done = mention.end
        self.before = (self.before + text)[-1000:]
        return "".join(html) + self._between(text[done:])

    def _mention(self, part: str, words: str = "") -> str:
        self.parts[part] = None
        gloss = self._gloss(words.partition(" ")[0])
        return (
            f'<span class="mention" data-part="{escape(part)}"{gloss} role="button" tabindex="0">'
        )

    def _between(self, text: str) -> str:
        html = []
        done = 0
        for match in _ARTICLE.finditer(text):
            if clause := self.articles.get(match[1]):
                html.append(self._terms(text[done : match.start()]))
                html.append(f'<a href="{escape(self.page)}#{clause}">{escape(match[0])}</a>')
                done = match.end()
        return "".join(html) + self._terms(text[done:])

    def _terms(self, text: str) -> str:
        html, done = [], 0
        for match in glossary.pattern().finditer(text):
            if gloss := self._gloss(match[0]):
                html.append(escape(text[done : match.start()]))
                html.append(f'<span class="term"{gloss} role="button" tabindex="0">')
                html.append(f"{escape(match[0])}</span>")
                done = match.end()
        return "".join(html) + escape(text[done:])

    def _gloss(self, word: str) -> str:
        """The attribute that explains a term, where a clause first uses it."""
        entry = glossary.look_up(word)
        if not self.language or entry is None or entry.id in self.explained:
            return ""
        self.explained.add(entry.id)
        return f' data-gloss="{escape(entry.gloss.get(self.language))}"'
