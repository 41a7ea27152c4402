"""Seeded histories, judged by the clerk in reference.py. SEINHUIS_REGISTER_HISTORIES widens it."""

import os
import random
from datetime import timedelta

import pytest
from django.utils import timezone

from project.refusals import Refused
from stations.services import signing
from tests.support import competence
from tests.training.competence.reference import Clerk
from training.competence.models import Qualification
from training.competence.services import assessing, qualifications, register
from training.competence.services.amendments import records_on

HISTORIES, STEPS = int(os.environ.get("SEINHUIS_REGISTER_HISTORIES", 4)), 60
SEED = os.environ.get("SEINHUIS_SEED", "1")
EDITS = {
    "T": [[], [competence.LOCK_AT_T], [competence.WORDS_FOR_T]],
    "I": [[], [competence.LOCK_AT_I]],
}
DECISIONS = ["suspension", *["reinstatement", "reassessment"] * 3, "withdrawal", "demand"]


class History:
    def __init__(self, chance, wall, koog, assessor, posts):
        self.chance, self.wall, self.koog, self.assessor = chance, wall, koog, assessor
        self.posts, self.editions = posts, [koog]
        self.clerk = Clerk(timezone.localdate(), posts)
        self.qualifications = {post: competence.qualification(assessor, post) for post in EDITS}

    def step(self):
        steps = [self.wait, self.award, self.decide, self.sign] * 3
        steps += [self.amend, self.correct, self.demand_of_all, self.demand_of_all, self.edit]
        self.wall.jump(1)
        self.chance.choice(steps)(self.chance.choice(list(self.posts)))

    def wait(self, person):
        """Often to an award's last day, or the one after."""
        ends = self.clerk.cards[person].expires
        left = [(ends - self.clerk.today).days + more for more in (0, 1)] if ends else []
        self.wall.days(self.chance.choice([1, 1, 2, 5, 9, *(days for days in left if days > 0)]))
        self.clerk.today = timezone.localdate()

    def award(self, person):
        assert done(assessing.award, *self._about(person)) == self.clerk.award(person)

    def decide(self, person):
        kind = self.chance.choice(DECISIONS)
        expected = self.clerk.decide(person, kind)
        assert done(assessing.decide, *self._about(person), kind, "Because") == expected, kind

    def sign(self, person):
        for index in range(len(self.editions)):
            if self.chance.random() < 0.7:
                signing.sign(person, self.editions[index])
                self.clerk.sign(person, index)

    def amend(self, person):
        """Dated back, today or ahead."""
        day = self.clerk.today + timedelta(days=self.chance.choice([-6, 0, 0, 3, 10]))
        day, (text, edits) = max(day, self.editions[-1].starts), self._text()
        self.editions.append(competence.publish(self.koog, *edits, on=day))
        self.clerk.amend(day, text)

    def correct(self, person):
        index, (text, edits) = self._recent(), self._text()
        self.editions[index] = competence.correct(self.editions[index], self.koog, *edits)
        self.clerk.correct(index, text)

    def demand_of_all(self, person):
        post, demanded = self.posts[person], self.chance.random() < 0.8
        qualification = self.qualifications[post]
        listed = assessing.amendments_for(qualification, assessing.record_of(qualification))
        if listed:
            edition = self.chance.choice(listed[:2])[0].edition
            about = (self.assessor, qualification.pk, edition.number, "Because")
            expected = self.clerk.demand_of_all(post, self.editions.index(edition), demanded)
            assert done(assessing.demand_of_all, *about, demanded=demanded) == expected

    def edit(self, person):
        post, months = self.posts[person], self.chance.choice([1, 2, 12, None])
        qualifications.change(self.assessor, self.qualifications[post].pk, months=months)
        self.clerk.months[post] = months

    def _about(self, person):
        return self.assessor, self.qualifications[self.posts[person]].pk, person.pk

    def _recent(self):
        return self.chance.choice(range(len(self.editions))[-2:])

    def _text(self):
        text = {post: self.chance.randrange(len(EDITS[post])) for post in EDITS}
        return text, [edit for post, choice in text.items() for edit in EDITS[post][choice]]


def done(operation, *arguments, **named):
    try:
        operation(*arguments, **named)
    except Refused:
        return False
    return True


def answers_on(day):
    held = register.holdings(Qualification.objects.all(), None, records_on(day))
    return {each.person_id: (each.standing.state, each.standing.award.expires) for each in held}


@pytest.mark.parametrize("number", range(HISTORIES))
def test_the_register_agrees_with_a_clerk_today_and_on_every_past_day(
    number, wall, koog, classroom, instructor, trainee, other_trainee
):
    posts = {trainee: "T", other_trainee: "TI"[number % 2]}
    history = History(random.Random(f"{SEED}/{number}"), wall, koog, instructor, posts)
    clerk, evenings = history.clerk, {}
    for _ in range(STEPS):
        history.step()
        evenings[clerk.today] = {
            person.pk: (clerk.state(person), card.expires)
            for person, card in clerk.cards.items()
            if card.awarded
        }
        assert answers_on(clerk.today) == evenings[clerk.today]
    assert {day: answers_on(day) for day in evenings} == evenings
    assert len({answer for each in evenings.values() for answer in each.values()}) > 2
