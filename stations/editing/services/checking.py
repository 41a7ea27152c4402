"""The job that checks a draft: its files, its drills, every procedure and scenario, the proof."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from functools import partial
from itertools import pairwise
from typing import Any

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from project.refusals import Refused
from stations.drawing import draw
from stations.editing.services import contents, packing, placing, publishing, safeguards
from stations.editing.services.trials import Objection, Trial, simulator
from stations.interlocking.schema.documents import read_document
from stations.interlocking.schema.station import EditionSpec
from stations.interlocking.station import CompiledStation
from stations.language import said
from stations.models import Draft, Edition, Review
from stations.proof import Report, records, verify
from stations.services import proofs

log = logging.getLogger(__name__)

STAGES = ("files", "drills", "procedures", "proof")
MAX_ATTEMPTS = 2
# The proof is the longest that a job goes without a sign of life.
SILENCE = proofs.SILENCE


class Withdrawn(Exception):
    """The review was stopped, discarded or handed to another worker."""


def run(review_id: int) -> None:
    """Safe to call twice: only one caller claims the review."""
    waiting = Review.objects.filter(pk=review_id, status=Review.Status.WAITING)
    now, running = timezone.now(), Review.Status.RUNNING
    if not waiting.update(status=running, heard_at=now, attempts=F("attempts") + 1):
        return
    if review := Review.objects.select_related("draft").filter(pk=review_id).first():
        with translation.override(review.language):
            _Job(review).run()


def overdue() -> list[int]:
    """The reviews that no worker has in hand. One that stops its worker twice is given up."""
    silent = Review.objects.filter(
        status=Review.Status.RUNNING, heard_at__lt=timezone.now() - SILENCE
    )
    silent.filter(attempts__gte=MAX_ATTEMPTS).update(status=Review.Status.STOPPED)
    silent.update(status=Review.Status.WAITING)
    waiting = Review.objects.filter(status=Review.Status.WAITING)
    return list(waiting.order_by("pk").values_list("pk", flat=True))


class _Job:
    def __init__(self, review: Review) -> None:
        self.review = review
        review.compared = []
        self.progress: dict[str, list[int]] = {}
        self.objections: list[dict[str, Any]] = []
        self.reports: dict[int, Report] = {}
        """By place in the record that is being checked."""
        self.carried: list[placing.Carried] = []

    @property
    def row(self) -> QuerySet[Review]:
        own = Review.objects.filter(pk=self.review.pk, attempts=self.review.attempts)
        return own.filter(status=Review.Status.RUNNING)

    @property
    def _own_place(self) -> int:
        return sum(past["earlier"] for past in self.review.draft.history)

    def run(self) -> None:
        try:
            self._check_all()
            self._conclude()
        except Withdrawn:
            return
        except Exception:
            log.exception("Review %s failed", self.review.pk)
            self._object("", Objection(_("The checks broke off. The fault has been logged.")))
            self.row.update(status=Review.Status.REFUSED, objections=self.objections)

    def _check_all(self) -> None:
        review = self.review
        entry = review.entry or review.draft.entry or {"summary": ""}
        record = packing.record_of(review.draft, entry, review.files)
        for place, (edition, files) in enumerate(record):
            if edition.lost or self.objections:
                continue
            own = files is review.files
            drills = _drills(files)
            if review.draft.history:
                drills = contents.drills_of(files, edition.abv, latest=own)
            self._check(place, files, drills)
            if not own:
                self._blame(_label(edition))
        if review.entry and not self.objections:
            self._check_scheduled(first=len(record))
        if not self.objections:
            self._compare_safeguards(record)

    def _check_scheduled(self, first: int) -> None:
        review, entry = self.review, EditionSpec.model_validate(self.review.entry)
        try:
            spot = placing.place(review.draft, entry, review.corrects)
            self.carried = placing.carry(spot, review.files, review.choices)
        except Refused as refusal:
            self._object("", Objection(str(refusal)))
        for place, each in enumerate(self.carried, first):
            self._check(place, each.merged.files, _drills(each.merged.files))
            if self.objections:
                self._blame(each.edition.label)
                message = _(
                    "The draft passes by itself, but %(edition)s, which starts on %(day)s, does "
                    "not with these changes in it. Change the draft, or correct that edition first."
                )
                facts = {"edition": each.edition.label, "day": each.edition.date_shown}
                self._object("", Objection(message % facts))
                return

    def _compare_safeguards(self, record: packing.Record) -> None:
        """Each edition that would be published, with the one that it follows or corrects."""
        texts = [place for place, (entry, _files) in enumerate(record) if not entry.lost]
        labels = {place: _label(record[place][0]) for place in texts}
        for before, place in pairwise(texts):
            label = "" if place == self._own_place else labels[place]
            self._compare(place, label, self.reports[before], labels[before], f"place {before}")
        if replaced := self.review.corrects or self.review.draft.follows:
            self._compare_with(texts[0], "", replaced)
        for place, each in enumerate(self.carried, len(record)):
            self._compare_with(place, each.edition.label, each.edition)
        self.row.update(compared=self.review.compared)

    def _compare_with(self, place: int, label: str, edition: Edition) -> None:
        self._tell("proof", 0, 1)
        earlier = proofs.up_to_date(edition)
        self._tell("proof", 1, 1)
        self._compare(place, label, earlier, edition.label, f"edition {edition.pk}")

    def _compare(self, place: int, label: str, earlier: Report, name: str, key: str) -> None:
        losses = safeguards.find_losses(self.reports[place], earlier, since=key)
        compared = safeguards.Compared(
            place=place, label=label, earlier=name, possible=earlier.proved, losses=losses
        )
        self.review.compared.append(compared.model_dump(mode="json"))

    def _blame(self, label: str) -> None:
        """The objections are to another edition, whose lines are not the draft's."""
        for found in self.objections:
            where = f"{found['file']}:{found['line']}: " if found["file"] else ""
            found.update(text=f"{label}: {where}{found['text']}", file="", line=0)

    def _check(self, place: int, files: Mapping[str, str], drills: Mapping[str, str]) -> None:
        self.progress = {}
        self._tell("files", 0, 1)
        reading = contents.read(files, self.review.draft.slug)
        for problem in reading.problems:
            self._object("files", Objection(said(problem.text), problem.file, problem.line))
        if station := reading.station:
            for language, _name in settings.LANGUAGES:
                draw(station, language)
        self._tell("files", 1, 1)
        if station:
            test = partial(simulator().drill_objection, station)
            self._stage("drills", [partial(test, name, text) for name, text in drills.items()])
            self._stage("procedures", _automatic_runs(station, files))
            self._stage("proof", [partial(self._prove, place, station)])

    def _stage(self, stage: str, trials: Sequence[Trial]) -> None:
        self._tell(stage, 0, len(trials))
        for done, trial in enumerate(trials, 1):
            if objection := trial():
                self._object(stage, objection)
            self._tell(stage, done, len(trials))

    def _prove(self, place: int, station: CompiledStation) -> Objection | None:
        self.reports[place] = report = proofs.already_proved(station) or verify(station)
        if place == self._own_place:
            self.row.update(proof=report.to_json(), fingerprint=records.fingerprint(station))
        return None if report.proved else Objection(said(report.summary))

    def _object(self, stage: str, objection: Objection) -> None:
        self.objections.append({"stage": stage, **asdict(objection)})

    def _tell(self, stage: str, done: int, total: int) -> None:
        self.progress[stage] = [done, total]
        news = {"progress": self.progress, "objections": self.objections}
        if not self.row.update(heard_at=timezone.now(), **news):
            raise Withdrawn

    @transaction.atomic
    def _conclude(self) -> None:
        # The draft first, as everywhere: stopping and discarding wait for this, or come before it.
        Draft.objects.select_for_update().filter(pk=self.review.draft_id).first()
        if not self.row.exists():
            raise Withdrawn
        status = Review.Status.REFUSED if self.objections else Review.Status.PASSED
        if self.review.entry and not self.objections:
            status = self._publish()
        self.row.update(status=status, objections=self.objections)

    def _publish(self) -> Review.Status:
        try:
            with transaction.atomic():
                editions = publishing.publish(self.review, self.carried)
                for place, report in self.reports.items():
                    proofs.keep(editions[place], report)
        except (Refused, PermissionDenied) as refusal:
            self._object("", Objection(str(refusal)))
            return Review.Status.REFUSED
        return Review.Status.PUBLISHED


def _label(entry: EditionSpec) -> str:
    return f"abv {entry.abv}" if entry.abv else said(entry.summary)


def _drills(files: Mapping[str, str]) -> dict[str, str]:
    return {name: files[name] for name in sorted(files) if name.endswith(".drill")}


def _automatic_runs(station: CompiledStation, files: Mapping[str, str]) -> list[Trial]:
    document, staff = read_document(files), simulator()

    def located(where: tuple[str, str], text: str) -> Objection | None:
        return Objection(text, *document.place(where)) if text else None

    def procedure(name: str) -> Objection | None:
        where = ("procedures", station.procedures[name].family)
        return located(where, staff.procedure_objection(station, name))

    def scenario(name: str) -> Objection | None:
        return located(("scenarios", name), staff.scenario_objection(station, name))

    runs: list[Trial] = [partial(procedure, name) for name in station.procedures]
    return runs + [partial(scenario, name) for name in station.spec.scenarios]
