"""Reads the findings out of a log, so that one mistake is one finding."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from stations.interlocking.text import Text
from training.grading.scheme import CODES, FULL_MARKS, Scheme, Severity
from training.simulation.events import Event, Kind

ACCIDENTS = ("collision", "points-under-train")
_LEADS_TO_ACCIDENTS = ("release-misuse", "block-early", "road-occupied", "points-ahead")
_MISSED = {"check": "check-missed", "send": "message-missed", "act": "out-of-order"}
_REFUSED = Text("‘{what}’ werd geweigerd, want {why}", "‘{what}’ was refused, because {why}")
_ABSENT = Text(
    "de post is overgedragen zonder dat er gewerkt is", "the post was handed over with no work done"
)


@dataclass(frozen=True, slots=True)
class Finding:
    """With `fails`, work was left undone, and no score makes up for that."""

    code: str
    time: int
    severity: Severity
    post: str
    train: str
    clause: str
    points: float
    text: Text
    parts: tuple[str, ...] = ()
    fails: bool = False


class Reader:
    def __init__(self, posts: Collection[str], scheme: Scheme) -> None:
        self.posts, self.scheme = posts, scheme
        self.found: dict[tuple[object, ...], Finding] = {}
        """By what makes a mistake the same mistake."""
        self.charged: set[str] = set()
        """The steps whose absence has been a finding already."""
        self.away: set[str] = set()
        self.worked = self.relieved = False
        self.ended_by_another = False
        """Whether an accident ended the run, and these posts had no part in it."""
        self.changes = 0
        self.last: Event | None = None

    def read(self, events: Iterable[Event]) -> list[Finding]:
        self.take(events)
        return self.findings()

    def take(self, events: Iterable[Event]) -> None:
        for event in events:
            if event.post in self.posts:
                self.last = event
                self._take(event)
            elif event.kind == Kind.INCIDENT and event.data["code"] in ACCIDENTS:
                codes = {finding.code for finding in self.found.values()}
                self.ended_by_another = codes <= {"refused", "delay"}

    def findings(self) -> list[Finding]:
        """The findings if the log ended here. More events can be taken afterwards."""
        if self.last and (self.away or self.relieved) and not self.worked:
            self._add(("absent",), "unfinished", self.last, text=_ABSENT, fails=True)
        found = [
            replace(finding, points=FULL_MARKS) if finding.fails and not self.worked else finding
            for finding in self.found.values()
        ]
        self.found.pop(("absent",), None)
        return sorted(found, key=lambda finding: finding.time)

    def _take(self, event: Event) -> None:
        kind = event.kind
        if kind == Kind.RELIEVED:
            self.relieved = True
        elif kind == Kind.HANDOVER:
            self.away.add(event.post)
        elif kind == Kind.TAKEOVER:
            self.away.discard(event.post)
        elif event.post in self.away:
            return
        elif kind in (Kind.ACTION, Kind.MESSAGE):
            self.worked = True
            self.changes += 1
        elif reading := _READINGS.get(kind):
            reading(self, event)

    def _add(
        self,
        key: tuple[object, ...],
        code: str,
        event: Event,
        *,
        text: Text | None = None,
        fails: bool = False,
        minor: bool = False,
    ) -> None:
        data = event.data
        finding = Finding(
            code=code,
            time=event.time,
            severity=Severity.MINOR if minor else CODES[code].severity,
            post=event.post,
            train=event.train,
            clause=data.get("clause", ""),
            points=self.scheme.points("not-restored" if minor else code),
            text=text or event.text,
            parts=tuple(data.get("parts", ())),
            fails=fails,
        )
        self.found.setdefault(key, finding)

    def refused(self, event: Event) -> None:
        """Charge a refused command.

        Tugging at the same locked lever twice is one mistake, and finding a failure none.
        """
        if event.data.get("jammed"):
            return
        text = _REFUSED.fill(what=event.text, why=Text(*event.data["reasons"][0]))
        self._add(("refused", event.data["command"], self.changes), "refused", event, text=text)

    def breach(self, event: Event) -> None:
        """Charge a broken rule.

        One action can break a rule of the apparatus and of the procedure; the graver counts.
        """
        key: tuple[object, ...] = ("breach", self.changes)
        code = event.data["code"]
        steps = set(event.data.get("steps", ()))
        if steps and steps <= self.charged:
            return
        self.charged |= steps
        known = self.found.get(key)
        if known and CODES[code].points > CODES[known.code].points:
            del self.found[key]
        if event.data.get("seal"):
            key = ("seal", *event.data["parts"])
        elif code == "release-misuse":
            # Breaking a seal and using what is behind it are one misuse.
            self.found.pop(("seal", *event.data["parts"]), None)
        self._add(key, code, event)

    def missed(self, event: Event) -> None:
        what = event.data["what"]
        if event.data["step"] in self.charged:
            return
        if what == "act":
            self._add(("left out", event.train), _MISSED[what], event)
        else:
            self._add(("missed", event.data["step"]), _MISSED[what], event)

    def late(self, event: Event) -> None:
        key, code = ("missed", event.data["step"]), "out-of-order"
        if known := self.found.get(key):
            points = self.scheme.points(code)
            self.found[key] = replace(known, code=code, points=points, text=event.text)

    def incident(self, event: Event) -> None:
        code = event.data["code"]
        if code != "signal-in-face":
            self.found.pop(("left out", event.train), None)
        misused = any(f.code in _LEADS_TO_ACCIDENTS for f in self.found.values())
        key = (code, event.train, *event.data["parts"])
        if code == "crossing-open":
            self._drop_slip(event)
        self._add(key, code, event)
        if code in ACCIDENTS and misused:
            # The accident is shown, but what led to it has been paid for.
            self.found[key] = replace(self.found[key], points=0)

    def _drop_slip(self, event: Event) -> None:
        """Drop the slip that left this crossing open: the incident that it led to stands for it."""
        for key, slip in reversed(self.found.items()):
            is_same = slip.train in ("", event.train) and event.data["parts"][0] in slip.parts
            if slip.code == "out-of-order" and is_same:
                del self.found[key]
                return

    def held(self, event: Event) -> None:
        """Charge a delay. Trains that queue behind one forgotten step are one delay."""
        self._add(("delay", self.changes), "delay", event)

    def misrouted(self, event: Event) -> None:
        self.found.pop(("left out", event.train), None)
        self._add(("wrong-track", event.train), "wrong-track", event)

    def undone(self, event: Event) -> None:
        """Charge work left undone. All of it is one finding, and none after an accident."""
        if self.ended_by_another or any(f.code in ACCIDENTS for f in self.found.values()):
            return
        code = "not-restored" if event.data.get("restoring") else "unfinished"
        minor = bool(event.data.get("minor"))
        known = self.found.get(("undone", code))
        if known and not known.fails and not minor:
            del self.found["undone", code]
        self._add(("undone", code), code, event, fails=not minor, minor=minor)


_READINGS = {
    Kind.REFUSED.value: Reader.refused,
    Kind.BREACH.value: Reader.breach,
    Kind.MISSED.value: Reader.missed,
    Kind.LATE.value: Reader.late,
    Kind.INCIDENT.value: Reader.incident,
    Kind.HELD.value: Reader.held,
    Kind.MISROUTED.value: Reader.misrouted,
    Kind.UNDONE.value: Reader.undone,
}
