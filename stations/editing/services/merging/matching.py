"""Finds each article on all three sides before the files are merged one by one."""

from stations.editing.services import articles, splicing
from stations.editing.services.articles import Article
from stations.editing.services.contents import Files
from stations.editing.services.merging.citing import cited_as
from stations.editing.services.merging.clashes import BOTH, MINE, THEIRS, Clash, Settlement
from stations.interlocking.errors import StationError


def match_articles(
    base: Files, mine: Files, theirs: Files, settlement: Settlement
) -> tuple[Files, Files, Files]:
    """The three sides, with every id standing for one article, which lies in the same file."""
    known = [articles.articles_of(side) for side in (base, mine, theirs)]
    for name, old in known[0].items():
        moved = (side[name] for side in known[1:] if name in side and side[name].file != old.file)
        if home := next(moved, None):
            # If the other removed it, that is settled in the file where it was.
            home = home if all(name in side for side in known) else old
            base, mine, theirs = _gathered(name, home, base, mine, theirs)
    for name in (name for name in known[1] if name in known[2] and name not in known[0]):
        own, other = (articles.articles_of(side)[name] for side in (mine, theirs))
        if own.clause == other.clause:
            mine = articles.without_article(mine, own)
        else:
            mine, theirs = _parted(mine, own, theirs, other, settlement, {*known[0]})
    return base, mine, theirs


def _gathered(name: str, home: Article, *sides: Files) -> tuple[Files, ...]:
    """With the article in the same file on each side."""
    moved = []
    for files in sides:
        article = articles.articles_of(files).get(name)
        if article and article.file != home.file:
            entry, text = _entry(files, article), files.get(home.file, "")
            try:
                place = min(home.index, len(splicing.parse(text).get(articles.KEY) or []))
                text = splicing.with_items(text, articles.KEY, place, place, [entry])
            except StationError:
                return sides
            files = {**articles.without_article(files, article), home.file: text}
        moved.append(files)
    return tuple(moved)


def _parted(
    mine: Files, own: Article, theirs: Files, other: Article, settlement: Settlement, used: set[str]
) -> tuple[Files, Files]:
    name = own.clause.id
    texts = {
        MINE: splicing.dump([_entry(mine, own)]),
        THEIRS: splicing.dump([_entry(theirs, other)]),
    }
    options = {BOTH: texts[THEIRS] + texts[MINE], **texts}
    clash = Clash(own.file, (articles.KEY, name), "", options, writable=False, namesakes=True)
    take = settlement.settle(clash)["take"]
    if take == MINE:
        return mine, articles.without_article(theirs, other)
    if take == THEIRS:
        return articles.without_article(mine, own), theirs
    used = used | {*articles.articles_of(mine), *articles.articles_of(theirs)}
    free = next(n for i in range(2, len(used) + 3) if (n := f"{name[:55]}-{i}") not in used)
    settlement.renamed[name] = free
    return _renamed(mine, own, free), theirs


def _renamed(files: Files, article: Article, new: str) -> Files:
    """The article is new on this side, so whatever cites its id here means this one."""
    files = {name: cited_as(text, article.clause.id, new) for name, text in files.items()}
    entry, at = {**_entry(files, article), "id": new}, article.index
    text = splicing.with_items(files[article.file], articles.KEY, at, at + 1, [entry])
    return {**files, article.file: text}


def _entry(files: Files, article: Article) -> dict[str, object]:
    return dict(splicing.parse(files[article.file])[articles.KEY][article.index])
