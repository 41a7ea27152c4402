"""Changes to a draft. Each names the state that its editor saw, so none overwrites another's."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import wraps
from typing import ParamSpec, TypeVar

from django.db import transaction
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from stations.editing.services import articles, contents, merging, taking_in
from stations.editing.services.trials import simulator
from stations.interlocking.library import HEAD
from stations.interlocking.schema.station import Clause
from stations.models import Draft
from stations.services.editions import digest_of

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
_CHANGED = (
    *("files", "version", "changed_by", "changed_at"),
    *("based_on", "follows", "took_in_later", "history"),
)


class Conflict(Refused):
    def __init__(self) -> None:
        super().__init__(_("This was changed after you opened it, so nothing has been saved."))


def file_stamp(files: Mapping[str, str], name: str) -> str:
    return digest_of(files[name]) if name in files else ""


def article_stamp(files: Mapping[str, str], clause_id: str) -> str:
    article = articles.articles_of(files).get(clause_id)
    return article.stamp if article else ""


def hold(actor: User, draft_id: int) -> Draft:
    """The draft, locked until the transaction ends."""
    return unpublished(actor, draft_id, lock=True)


def unpublished(actor: User, draft_id: int, *, lock: bool = False) -> Draft:
    require_role(actor, "editor")
    draft = get_object_or_404(Draft.objects.select_for_update() if lock else Draft, pk=draft_id)
    if draft.published_as_id:
        raise Refused(_("This draft has been published. Start a new one to amend it further."))
    return draft


class _Overtaken(Exception):
    pass


def _again_if_overtaken(change: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Parsing and merging hold no lock, so they are done anew if another change came first."""

    @wraps(change)
    def repeated(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        while True:
            with suppress(_Overtaken):
                return change(*args, **kwargs)

    return repeated


@_again_if_overtaken
def save_file(actor: User, draft_id: int, name: str, text: str, seen: str) -> Draft:
    """Mistakes are saved too. `seen` is the file's stamp when it was opened; "" if it is new."""
    draft, text = unpublished(actor, draft_id), contents.typed(text)
    if name not in draft.files and not contents.FILE_NAME.fullmatch(name):
        raise Refused(_("A file is called NAME.yaml or drills/NAME.drill."), status=400)
    if seen != file_stamp(draft.files, name) and text != draft.files.get(name):
        raise Conflict
    return _store(actor, draft, {**draft.files, name: text})


@_again_if_overtaken
def remove_file(actor: User, draft_id: int, name: str, seen: str) -> Draft:
    draft = unpublished(actor, draft_id)
    if name == HEAD:
        raise Refused(_("Every station needs its station.yaml."), status=400)
    if seen != file_stamp(draft.files, name):
        raise Conflict
    return _store(actor, draft, {key: text for key, text in draft.files.items() if key != name})


@_again_if_overtaken
def save_article(
    actor: User, draft_id: int, clause: Clause, seen: str, after: str | None = None
) -> Draft:
    draft = unpublished(actor, draft_id)
    old = articles.articles_of(draft.files).get(clause.id)
    if seen != (old.stamp if old else "") and not (old and old.clause == clause):
        raise Conflict
    return _store(actor, draft, articles.with_article(draft.files, clause, after))


@_again_if_overtaken
def remove_article(actor: User, draft_id: int, clause_id: str, seen: str) -> Draft:
    draft = unpublished(actor, draft_id)
    old = articles.articles_of(draft.files).get(clause_id)
    if old is None or old.stamp != seen:
        raise Conflict
    return _store(actor, draft, articles.without_article(draft.files, old))


@_again_if_overtaken
def take_in(
    actor: User, draft_id: int, edition_id: int, choices: Mapping[str, merging.Choice]
) -> merging.Merged | None:
    """Merge an edition into the draft, unless a clash is unsettled. None if it is no news."""
    draft = unpublished(actor, draft_id)
    read = draft.version
    news = next((n for n in taking_in.news_for(draft) if n.edition.pk == edition_id), None)
    if news is None:
        return None
    merged = news.merged(draft, choices)
    if not merged.unsettled:
        _move_on(actor, draft, news, merged.files)
        _save(actor, draft, read)
    return merged


@_again_if_overtaken
def catch_up(actor: User, draft_id: int) -> list[str]:
    """Take in all that is newer. Returns the files with clashes, in which the draft stands."""
    draft, clashing = unpublished(actor, draft_id), set()
    read = draft.version
    while news := next((n for n in taking_in.news_for(draft) if n.since == draft.follows), None):
        merged = news.merged(draft, {})
        clashing |= {clash.file for clash in merged.clashes}
        _move_on(actor, draft, news, merged.files)
    _save(actor, draft, read)
    return sorted(clashing)


def _move_on(actor: User, draft: Draft, news: taking_in.News, files: contents.Files) -> None:
    if draft.based_on == news.since:
        draft.based_on = news.edition
    else:
        draft.took_in_later = True
    if draft.follows == news.since:
        draft.follows = news.edition
    draft.history, draft.version = [], draft.version + 1
    _put(actor, draft, files)


def try_out(actor: User, draft_id: int, choice: str) -> str:
    """Start a run on the draft as it stands, and return its address."""
    draft = unpublished(actor, draft_id)
    station = contents.read(draft.files, draft.slug).station
    if station is None:
        raise Refused(_("Mend the mistakes in the files first."))
    address = simulator().start_trial(actor, draft.files, station, choice)
    try:
        with transaction.atomic():
            held = hold(actor, draft_id)
            held.tried = sorted({*held.tried, digest_of(draft.files)})
            held.save(update_fields=["tried"])
    except Http404:
        _forget_trials({digest_of(draft.files)})
        raise
    return address


@transaction.atomic
def discard(actor: User, draft_id: int, version: int) -> None:
    """Its trial runs go with it, except those on files that another draft was tried with too."""
    draft = hold(actor, draft_id)
    if version != draft.version:
        raise Refused(_("The draft was changed after you opened this page. Look at it again."))
    draft.delete()
    _forget_trials(set(draft.tried))


@transaction.atomic
def _forget_trials(digests: set[str]) -> None:
    wanted = {digest for tried in Draft.objects.values_list("tried", flat=True) for digest in tried}
    simulator().forget_trials(digests - wanted)


def _store(actor: User, draft: Draft, files: contents.Files) -> Draft:
    read = draft.version
    _put(actor, draft, files)
    _save(actor, draft, read)
    return draft


def _put(actor: User, draft: Draft, files: contents.Files) -> None:
    if files != draft.files:
        contents.require_within_limits(files)
        draft.files, draft.version = files, draft.version + 1
        draft.changed_by, draft.changed_at = actor, timezone.now()


def _save(actor: User, draft: Draft, version_read: int) -> None:
    if draft.version == version_read:
        return
    with transaction.atomic():
        if hold(actor, draft.pk).version != version_read:
            raise _Overtaken
        draft.save(update_fields=_CHANGED)
