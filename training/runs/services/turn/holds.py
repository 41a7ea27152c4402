"""Why a run's clock stands still, and the record of each time that an instructor stopped it.

The caller has the run's lock and a turn open, and saves that turn.
"""

from project.accounts.models import User
from training.runs.models import Pause, Run


def set_pause(run: Run, actor: User, reason: str) -> None:
    """Stop the clock for this reason, or let it run if the reason is empty."""
    if reason == run.pause:
        return
    if run.pause == Pause.SUPERVISOR:
        run.holds.filter(ended_at=None).update(ended_at=run.clocked_at)
    if reason == Pause.SUPERVISOR:
        run.holds.create(by=actor, time=run.time, began_at=run.clocked_at, pause_before=run.pause)
    run.pause = reason


def release(run: Run, actor: User) -> None:
    """End an instructor's pause. A run that was paused before it stays paused."""
    if run.pause == Pause.SUPERVISOR:
        hold = run.holds.filter(ended_at=None).first()
        set_pause(run, actor, hold.pause_before if hold else "")
