"""What can be asked of a run. The REST API and the run page's own routes both answer from here."""

from abc import abstractmethod
from typing import Any
from uuid import UUID

from django.utils.translation import gettext as _
from pydantic import BaseModel, ConfigDict, Field

from project.accounts.models import User
from project.refusals import Refused
from training.runs.permissions import Access
from training.runs.services import operations
from training.runs.services.turn import states


class Endpoint(BaseModel):
    """The fields of a request, and what it does to a run."""

    model_config = ConfigDict(strict=True)

    @abstractmethod
    def carry_out(self, actor: User, run_id: UUID) -> dict[str, Any]:
        """Do what is asked, and return the body of the answer."""


class Line(Endpoint):
    id: str | int = Field(description="Yours to choose. Sending it again does nothing.")
    text: str = Field(description="A line as in a drill.")


class SendCommand(Line):
    def carry_out(self, actor: User, run_id: UUID) -> dict[str, Any]:
        return vars(operations.command(actor, run_id, str(self.id), self.text))


class SendDirective(Line):
    def carry_out(self, actor: User, run_id: UUID) -> dict[str, Any]:
        operations.refuse_unfair_train(actor, run_id, self.text)
        return vars(operations.direct(actor, run_id, str(self.id), self.text))


class SetClock(Endpoint):
    model_config = ConfigDict(extra="forbid")

    paused: bool | None = None
    speed: int | None = None
    skip: bool = False
    pause_at: int | None = Field(None, description="In a teaching model: when to pause, in ms.")

    def carry_out(self, actor: User, run_id: UUID) -> dict[str, Any]:
        return {"state": operations.set_clock(actor, run_id, **dict(self))}


def current_state(access: Access) -> states.State:
    """Return the full state now. Asking for it counts as attending the run."""
    if access.seat:
        access.seat.note_presence()
    return states.current(access.run)


def past_state(access: Access, time: str) -> states.State:
    return states.past(access, parse_moment(time))


def parse_moment(text: str) -> int:
    """Read a moment of a run, given in milliseconds."""
    if not (text.isascii() and text.isdecimal() and len(text) < 10):
        raise Refused(_("The run has no such moment."), status=400)
    return int(text)
