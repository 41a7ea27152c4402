"""The help that a live run gives: all the time where it is coached, and else counted."""

from uuid import UUID

from django.db import transaction
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.refusals import Refused
from stations.interlocking.text import Text
from training.grading.grader import grade
from training.grading.scheme import Severity
from training.runs.models import Run
from training.runs.permissions import Access, open_run
from training.runs.services import operations, starting
from training.runs.services.turn import log, states
from training.simulation.events import Kind
from training.simulation.simulation import Simulation
from training.study import permissions
from training.study.models import Hint
from training.study.modes import LESSON, is_coached
from training.study.services.coaching import dead_ends
from training.study.services.coaching.explaining import skipped_in
from training.study.services.coaching.lesson import lesson_tips
from training.study.services.coaching.tips import Tip, narration, tips_for

SHOWN = 3
OPENING_COMMANDS = 200


def guidance(access: Access) -> tuple[list[Tip], list[Tip]]:
    """What to do or wait for, and for someone who only watches, what has just been done."""
    simulation, run = _simulation(access), access.run
    permissions.require_coach(access)
    if not access.mode.drives:
        events = [event for _number, event in log.recent_events(run)]
        told = narration(simulation, events[-200:], access.posts)[:SHOWN]
        return _tips(simulation, access)[:1], told
    if access.mode is LESSON and (lesson := run.station.spec.lesson) and not simulation.done:
        given = run.commands.values_list("text", flat=True)[:OPENING_COMMANDS]
        return lesson_tips(simulation, lesson, list(given)), []
    return _tips(simulation, access)[:SHOWN], []


def ask(actor: User, run_id: UUID) -> tuple[list[Tip], int]:
    """A hint and how many there have been. The same one again, with nothing done since, is free."""
    access = open_run(actor, run_id)
    simulation, run = _simulation(access), access.run
    permissions.require_worker(access)
    tips, asked = _tips(simulation, access)[:1], Hint.objects.filter(run=run, user=actor)
    # Only now the lock: finding a way out of a tangle can take a long search.
    with transaction.atomic():
        if not open_run(actor, run_id, lock=True).run.live:
            raise Refused(_("This run is over."))
        for tip in tips:
            said = tip.text.sentence()
            text, last = {"nl": said.nl, "en": said.en}, asked.last()
            if last is None or (last.after, last.text) != (run.command_count, text):
                asked.create(run=run, user=actor, time=run.time, after=run.command_count, text=text)
        return tips, asked.count()


def unsafe_act(access: Access) -> Text | None:
    """Say the latest critical mistake, or else the danger that the last action has let in.

    The coach names it at once. An uncoached run keeps it for the debrief.
    """
    if not (is_coached(access.mode) and access.mode.drives):
        return None
    run = access.run
    events = [event for _number, event in log.recent_events(run)]
    findings = grade(run.station, events, access.posts).findings[::-1]
    if critical := next((f for f in findings if f.severity is Severity.CRITICAL), None):
        return critical.text
    acted = (e.time for e in events if e.kind == Kind.ACTION and e.post in access.posts)
    last = max(acted, default=0)
    for slip in (f for f in findings if f.code == "out-of-order" and f.time >= last):
        skipped = skipped_in(
            run.station,
            run.spec,
            code=slip.code,
            train=slip.train,
            parts=slip.parts,
            words=slip.text.en,
        )
        if skipped and skipped.stake:
            return Text.same(" ").join([slip.text.sentence(), skipped.stake])
    return None


def is_stuck(access: Access, tips: list[Tip]) -> bool:
    waits = bool(tips) and not any(tip.command for tip in tips)
    return waits and access.mode.drives and dead_ends.is_dead_end(_simulation(access))


def go_back(actor: User, run_id: UUID) -> tuple[Run, str]:
    """End a run that is stuck, and take it up again from before the command that did it.

    Gives that command too, if there is one. The search is slow, so it holds no lock.
    """
    access = open_run(actor, run_id)
    run = access.run
    permissions.require_going_back(access)
    if not dead_ends.is_dead_end(_simulation(access)):
        raise Refused(_("There is still a way on in this run."))
    time, line = dead_ends.fatal_command(run.station, run.spec, run.seed, log.commands_of(run)) or (
        0,
        "",
    )
    operations.finish(actor, run_id)
    return starting.start_from(actor, run_id, time, once=True), line


def _simulation(access: Access) -> Simulation:
    permissions.require_hints(access)
    if not access.run.live:
        raise Refused(_("This run is over."))
    return states.simulation_of(access.run)


def _tips(simulation: Simulation, access: Access) -> list[Tip]:
    tips = tips_for(simulation, access.posts)
    return [] if simulation.done and not tips[0].command else tips
