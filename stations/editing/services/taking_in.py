"""The editions that a draft does not have yet, and what it would be with one of them in it."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.utils import timezone
from django.utils.translation import gettext as _

from stations.editing.services import merging, starting
from stations.models import Draft, Edition, Station
from stations.services.history import History


@dataclass(frozen=True)
class News:
    """What `edition` changed `since` one that the draft has. An amendment needs the `required`."""

    edition: Edition
    since: Edition | None
    required: bool
    text: str

    def merged(self, draft: Draft, choices: Mapping[str, merging.Choice]) -> merging.Merged:
        base = starting.draft_files(self.since) if self.since else {}
        return merging.combine(base, draft.files, starting.draft_files(self.edition), choices)


def news_for(draft: Draft) -> list[News]:
    """The most pressing first."""
    station = Station.objects.filter(slug=draft.slug).first()
    if draft.published_as_id or not station or not (history := History(station)).texts:
        return []
    due, found = starting.to_follow(history, draft.follows), []
    if due != draft.follows:
        message = _("%(edition)s was published after this draft began. Take it in first.")
        if draft.follows and due == history.stand_in(draft.follows):
            message = _("%(edition)s was corrected after this draft began. Take that in first.")
        elif timezone.localdate(due.published_at) < due.starts <= timezone.localdate():
            message = _("%(edition)s has come into force since this draft began. Take it in first.")
        found.append(News(due, draft.follows, True, message % {"edition": due}))
    if draft.based_on and not draft.took_in_later:
        mended = history.stand_in(draft.based_on)
        if mended != draft.based_on and not mended.lost and not (found and mended == due):
            message = _("%(edition)s, which this draft was made from, has been corrected.")
            found.append(News(mended, draft.based_on, False, message % {"edition": draft.based_on}))
    if due == draft.follows and (coming := history.texts[history.texts.index(due) + 1 :]):
        found.append(News(coming[0], due, False, _of_coming(draft, history, coming[0])))
    return found


def _of_coming(draft: Draft, history: History, coming: Edition) -> str:
    """A correction is not carried past an edition that has come into force: see `placing.carry`."""
    facts = {"edition": coming, "day": coming.date_shown}
    origin, between = draft.based_on, draft.follows
    if origin and between and not draft.took_in_later and history.stand_in(origin) != between:
        message = _(
            "%(edition)s starts on %(day)s. It gets your changes only if you publish an amendment "
            "for an earlier day. A correction of %(origin)s changes neither it nor %(between)s. "
            "To publish for that day or later, take it in."
        )
        return message % {**facts, "origin": origin.label, "between": between.label}
    message = _(
        "%(edition)s starts on %(day)s. If you publish for an earlier day, it gets your "
        "changes too. To publish for that day or later, take it in."
    )
    return message % facts
