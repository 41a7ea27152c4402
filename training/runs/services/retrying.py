"""Where to take a run up again, so that a finding can still be avoided."""

from collections.abc import Collection, Iterator, Sequence

from training.grading.model_runs import follow_hints
from training.runs.models import Run
from training.runs.permissions import Access
from training.runs.services import grades
from training.runs.services.turn import log
from training.simulation.replay import replay


def moment_before_finding(access: Access, time: int) -> int | None:
    """Find a moment at which a finding could still be avoided.

    None unless the person has a finding at `time`. An omission shows only later, and one slip can
    give several findings. So this goes back through the person's commands, until the hints lead
    from there to an end without any for that train.
    """
    run, seat = access.run, access.seat
    if seat is None or run.live or not (access.sees_past and access.mode.drives):
        return None
    findings = (seat.grade or grades.assess(seat)).findings
    if not (here := [finding for finding in findings if finding["time"] == time]):
        return None
    trains = {finding["train"] for finding in here} - {""}
    commands = log.commands_of(run)
    own = run.commands.filter(actor=access.user, time__lte=time).values_list("time", flat=True)
    for moment in _growing_steps_back(sorted(set(own))):
        if _ends_well(run, seat.posts, commands, moment, trains):
            return moment
    return 0


def _growing_steps_back(moments: Sequence[int]) -> Iterator[int]:
    """Give the moments to try, latest first.

    Each try works the run to its end, so the strides grow: 1, 2, 3, 4, 6, 8, 11 back.
    """
    back = 1
    while back <= len(moments):
        yield moments[-back]
        back += 1 + back // 4


def _ends_well(
    run: Run,
    posts: Sequence[str],
    commands: Sequence[tuple[int, str]],
    moment: int,
    trains: Collection[str],
) -> bool:
    kept = [command for command in commands if command[0] < moment]
    simulation, earlier = replay(run.station, run.spec, run.seed, kept, moment)
    simulation.events = earlier
    for post in sorted(set(simulation.played) ^ set(posts)):
        simulation.apply(f"{'takeover' if post in posts else 'handover'} {post}")
    trial = follow_hints(simulation)
    found = trial.grade.findings
    return trial.done and not any(each.time >= moment or each.train in trains for each in found)
