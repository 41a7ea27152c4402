"""What the result page adds to a grade: the timeline, the failures, and what to do next."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from stations.interlocking.schema.lesson import LessonSpec
from stations.interlocking.text import Text
from stations.language import said
from stations.services.editions import current_editions
from training.runs import hooks
from training.runs.permissions import Access
from training.runs.services.findings import worded_findings
from training.runs.services.interventions import interventions
from training.runs.services.turn import clock, log
from training.simulation.events import Event, Kind
from training.study.models import Hint
from training.study.modes import LESSON
from training.study.services import chapters, mastery
from training.study.services.chapters import Chapter
from training.study.services.coaching.emergencies import emergencies
from training.study.services.coaching.explaining import skipped_in
from training.study.services.path import NextStep, Progress

_EMERGENCIES = {
    "fault": (gettext_lazy("Failure"), "warning"),
    "repair": (gettext_lazy("Repaired"), "info"),
    "seal": (gettext_lazy("Seal broken"), "warning"),
    "justified": (gettext_lazy("Justified"), "success"),
    "misuse": (gettext_lazy("Misuse"), "error"),
}


@dataclass(frozen=True)
class Mark:
    """A moment on the timeline. Its `sign` tells the kinds apart without colour."""

    time: int
    sign: str
    label: str
    text: str
    tone: str = ""
    parts: tuple[str, ...] = ()

    @property
    def clock(self) -> str:
        return clock.reading(self.time)


class Debrief:
    def __init__(self, access: Access) -> None:
        self.access, self.run = access, access.run

    @cached_property
    def events(self) -> list[Event]:
        return log.events_of(self.run)

    @cached_property
    def findings(self) -> list[dict[str, Any]]:
        """Those of the viewer's seat, or for a supervisor those of every seat."""
        seats = self.run.seats.select_related("grade").order_by("pk")
        shown = seats.filter(user=self.access.user) if self.access.seat else seats
        found = [f for seat in shown if seat.grade for f in worded_findings(self.run, seat.grade)]
        found = sorted(found + self.lesson_mistakes, key=lambda finding: finding["time"])
        # Trying again at a finding's time starts as much earlier as it takes to avoid it.
        return [finding | {"again": finding["time"]} | self._why(finding) for finding in found]

    def _why(self, finding: dict[str, Any]) -> dict[str, Any]:
        """The chapter that explains a finding, and for a skipped step the danger that it ran."""
        station, code = self.run.station, finding["code"]
        where = {"train": finding["train"], "parts": finding["parts"], "words": finding["text"]}
        skipped = skipped_in(station, self.run.spec, code=code, **where)
        chapter = skipped and chapters.for_part(station, skipped.part, skipped.danger)
        return {
            "chapter": chapter or chapters.for_finding(code),
            "consequence": said(skipped.stake)
            if skipped and skipped.stake
            else finding["consequence"],
        }

    @cached_property
    def lesson_mistakes(self) -> list[dict[str, Any]]:
        seats = self.run.seats.all() if self.is_lesson else ()
        return [mistake for seat in seats for mistake in mastery.mistakes(seat)]

    @property
    def lesson_was_unsafe(self) -> bool:
        return mastery.are_grave(self.lesson_mistakes)

    @cached_property
    def emergencies(self) -> list[Mark]:
        found = emergencies(self.run.station, self.events, self.access.posts)
        return [
            Mark(each.time, "!", str(label), said(each.text.sentence()), tone, each.parts)
            for each in found
            for label, tone in [_EMERGENCIES[each.kind]]
        ]

    @cached_property
    def interventions(self) -> list[Mark]:
        return [Mark(time, "i", label, text) for time, label, text in interventions(self.run)]

    @cached_property
    def hints(self) -> list[Mark]:
        asked = Hint.objects.filter(run=self.run)
        asked = asked.filter(user=self.access.user) if self.access.seat else asked
        texts = ((hint.time, said(Text(**hint.text))) for hint in asked)
        return [Mark(time, "?", _("Hint"), text, "info") for time, text in texts]

    @property
    def marks(self) -> list[Mark]:
        """Findings come last, so as to be drawn on top."""
        findings = [
            Mark(f["time"], str(number), f["title"], f["text"], "error", tuple(f["parts"]))
            for number, f in enumerate(self.findings, 1)
        ]
        return [*self.hints, *self.comments, *self.interventions, *self.emergencies, *findings]

    @property
    def stops(self) -> list[int]:
        """The moments that the replay steps through."""
        noticed = (event.time for event in self.events if event.kind == Kind.TRAIN)
        return sorted({0, self.run.time, *self._acted, *noticed})

    @property
    def is_lesson(self) -> bool:
        return self.access.mode is LESSON

    @property
    def lesson(self) -> LessonSpec | None:
        """The lesson, if this run was one and it was seen through safely."""
        if not self.is_lesson or any(e.kind == Kind.UNDONE for e in self.events):
            return None
        return None if self.lesson_was_unsafe else self.run.station.spec.lesson

    @cached_property
    def next_step(self) -> NextStep | None:
        if self.access.seat is None or not self.access.mode.listed or self.run.edition_id is None:
            return None
        return Progress(self.access.user).next_step(current_editions())

    @cached_property
    def next_chapter(self) -> Chapter | None:
        return Progress(self.access.user).next_chapter() if self.next_step else None

    @property
    def drawn(self) -> bool:
        return self.run.scenario_key.startswith("failure:")

    @cached_property
    def _acted(self) -> list[int]:
        kinds, posts = (Kind.ACTION, Kind.MESSAGE, Kind.REFUSED), self.access.posts
        return [event.time for event in self.events if event.kind in kinds and event.post in posts]

    @cached_property
    def comments(self) -> list[Mark]:
        added = (mark for marks in hooks.timeline_marks.call(self.access) for mark in marks)
        return [Mark(each["time"], "“", str(each["label"]), each["text"]) for each in added]
