"""What was done to a run from outside its posts: pauses, and added trains and tasks."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from django.utils.translation import gettext as _

from project.accounts.models import User
from stations.interlocking.journeys import find_task
from stations.language import said
from training.runs.models import Run
from training.simulation.directives import read_train


class Intervention(NamedTuple):
    time: int
    label: str
    text: str


def interventions(run: Run) -> list[Intervention]:
    """List the pauses and the added work of a run.

    In order of time. Failures and repairs are events, and are told with those.
    """
    return sorted([*_pauses(run), *_added_work(run)], key=lambda each: each.time)


def _pauses(run: Run) -> Iterator[Intervention]:
    for hold in run.holds.select_related("by"):
        seconds = ceil(((hold.ended_at or run.clocked_at) - hold.began_at).total_seconds())
        length = f"{seconds} s" if seconds < 100 else f"{round(seconds / 60)} min"
        text = _("%(who)s paused the run for %(length)s.")
        yield Intervention(hold.time, _("Paused"), text % {"who": _name(hold.by), "length": length})


def _added_work(run: Run) -> Iterator[Intervention]:
    station = run.station
    added = run.commands.filter(accepted=True, text__iregex="^(train|task|withdraw) ")
    for command in added.select_related("actor"):
        word, *words = command.text.split()
        named = {"who": _name(command.actor)}
        if word.lower() == "train":
            train = read_train(words)
            named["number"] = train.number
            named["origin"] = said(station.parts.names.place(train.origin))
            named["destination"] = said(station.parts.names.place(train.destination))
            text = _("%(who)s added train %(number)s from %(origin)s to %(destination)s.")
            yield Intervention(command.time, _("Extra train"), text % named)
        elif word.lower() == "withdraw":
            text = _("%(who)s withdrew train %(number)s.") % {**named, "number": words[-1]}
            yield Intervention(command.time, _("Extra train"), text)
        else:
            named["task"] = said(find_task(station, " ".join(words)).title)
            text = _("%(who)s added a task: %(task)s.")
            yield Intervention(command.time, _("Extra task"), text % named)


def _name(user: User | None) -> str:
    return str(user) if user else _("The instructor")
