"""Editors draft, merge, schedule, correct and publish in a seeded order, beside a reference model.

Everything goes through the real operations and the real checks, while the days pass.
"""

import random
from datetime import timedelta

import pytest
from django.utils import timezone

from project.refusals import Refused
from stations.editing.services import articles, changing, contents, placing, splicing, starting
from stations.editing.services.merging.clashes import MINE, THEIRS
from stations.interlocking.schema.station import Clause
from stations.models import Edition
from stations.services.history import History
from tests.fuzzing.mutating import FACTOR, SEED
from tests.stations.editing.reference import Entry, No, Record
from tests.support.editing import publish, submit, work

LEVERS, ARTICLES = ("handel P", "handel Q"), ("art-3", "art-4")
STEPS = 130
EVERYTHING = {"amended", "scheduled", "corrected", "refused", "took in", "took in a clash"}
EVERYTHING |= {"carried", "carried a clash"}


def text_of(files):
    station = contents.read(files, "halte").station
    frame = station.spec.apparatus["T"]
    text = {name: frame[name]["plate"] for name in LEVERS if name in frame}
    return text | {name: station.clauses[name].en for name in ARTICLES if name in station.clauses}


class Editors:
    def __init__(self, editor, draft, chance, monkeypatch):
        self.editor, self.chance, self.began = editor, chance, timezone.now().replace(hour=12)
        self.record = Record([Entry("0", -10, {})])
        monkeypatch.setattr(timezone, "now", lambda: self.began + timedelta(self.record.today))
        self.station = publish(editor, draft, abv="0", date=str(self.date(-10))).station
        self.drafts, self.count, self.published = [], 0, {}

    def date(self, day):
        return (self.began + timedelta(day)).date()

    def edition_of(self, entry):
        return self.station.editions.standing().get(abv=entry.abv)

    def start(self):
        usual = self.record.on(self.record.today)
        entry = (
            usual if self.chance.random() < 0.7 else self.chance.choice(self.record.entries[-4:])
        )
        draft = starting.amend(self.editor, self.edition_of(entry))
        self.drafts = [*self.drafts[-2:], (draft, self.record.draft(entry))]
        if self.chance.random() < 0.8:
            self.edit(*self.drafts[-1])

    def edit(self, draft, sheet):
        name, self.count = self.chance.choice(LEVERS + ARTICLES), self.count + 1
        value = None if name in sheet.text and self.chance.random() < 0.3 else f"v{self.count}"
        sheet.text = {key: v for key, v in (sheet.text | {name: value}).items() if v}
        if name in LEVERS:
            data = splicing.parse(draft.files["apparatus.yaml"])
            data["apparatus"]["T"][name] = {"plate": value}
            if not value:
                del data["apparatus"]["T"][name]
            seen = changing.file_stamp(draft.files, "apparatus.yaml")
            changing.save_file(self.editor, draft.pk, "apparatus.yaml", splicing.dump(data), seen)
        elif value:
            clause = Clause(id=name, title=name, nl=value, en=value)
            changing.save_article(
                self.editor, draft.pk, clause, changing.article_stamp(draft.files, name)
            )
        else:
            seen = articles.articles_of(draft.files)[name].stamp
            changing.remove_article(self.editor, draft.pk, name, seen)

    def take_in(self, draft, sheet):
        if entry := self.record.to_take_in(sheet):
            wins, edition = self.chance.random() < 0.5, self.edition_of(entry)
            expected = self.record.take_in(sheet, entry, wins)
            clashes = changing.take_in(self.editor, draft.pk, edition.pk, {}).clashes
            assert {clash.where[-1] for clash in clashes} == expected
            choices = {c.key: {"take": MINE if wins else THEIRS, "text": ""} for c in clashes}
            changing.take_in(self.editor, draft.pk, edition.pk, choices)

    def amend(self, draft, sheet):
        day = self.record.today + self.chance.choice([0, 0, 0, 0, -2, 2, 5, 9])
        self.count += 1
        abv, wins = str(self.count), self.chance.random() < 0.5
        entry = {"abv": abv, "date": str(self.date(day))}
        self.publish(draft, lambda: self.record.amend(sheet, abv, day, wins), wins, entry)

    def correct(self, draft, sheet):
        day = self.chance.choice([None, None, self.record.today + self.chance.randint(-2, 4)])
        wins = self.chance.random() < 0.5
        entry = {"correction": True} | ({} if day is None else {"date": str(self.date(day))})
        self.publish(draft, lambda: self.record.correct(sheet, day, wins), wins, entry)

    def publish(self, draft, in_the_model, wins, entry):
        try:
            in_the_model()
        except No:
            self.record.happened.add("refused")
            with pytest.raises(Refused) as refusal:
                submit(self.editor, draft, **entry)
            assert refusal.type is Refused
            return
        choices, review = {}, None
        while not review:
            try:
                review = submit(self.editor, draft, choices=choices, **entry)
            except placing.Unsettled as unsettled:
                for clash in unsettled.carried[-1].merged.unsettled:
                    choices[clash.key] = {"take": THEIRS if wins else MINE, "text": ""}
        assert work(review).status == "published", review.objections
        self.drafts = [pair for pair in self.drafts if pair[0] != draft]

    def step(self):
        moves = {"start": 4, "wait": 1, "edit": 1, "take_in": 4, "amend": 5, "correct": 1.5}
        (move,) = self.chance.choices(list(moves), list(moves.values()))
        if move == "wait":
            self.record.today += self.chance.randint(1, 3)
        elif move == "start" or not self.drafts:
            self.start()
        else:
            getattr(self, move)(*self.chance.choice(self.drafts))

    def compare(self):
        history, record = History(self.station), self.record
        for edition in history.editions:
            if edition.pk not in self.published:
                self.published[edition.pk] = text_of(edition.files)
        found = [(e.abv, e.starts, self.published[e.pk]) for e in history.standing]
        assert found == [(e.abv, self.date(e.day), e.text) for e in record.entries]
        assert self.station.current_edition().abv == record.on(record.today).abv
        for day in range(record.today, record.today + 10):
            assert history.on(self.date(day)).edition.abv == record.on(day).abv
        for draft, sheet in self.drafts:
            draft.refresh_from_db()
            assert text_of(draft.files) == sheet.text


@pytest.mark.parametrize("turn", range(max(1, round(FACTOR))))
def test_the_record_is_what_the_reference_model_says(editor, draft, monkeypatch, turn):
    editors = Editors(editor, draft, random.Random(f"{SEED} {turn}"), monkeypatch)
    steps = 0
    while steps < STEPS or editors.record.happened != EVERYTHING:
        editors.step()
        editors.compare()
        steps += 1
        assert steps < 10 * STEPS, EVERYTHING - editors.record.happened
    assert {e.pk: text_of(e.files) for e in Edition.objects.all()} == editors.published
