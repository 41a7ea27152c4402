from datetime import timedelta
from io import BytesIO

import pytest
from django.urls import reverse
from django.utils import timezone
from openpyxl import load_workbook

from project.refusals import Refused
from stations.services import signing
from tests.support import competence, exams
from tests.support.competence import (
    LOCK_AT_I,
    LOCK_AT_T,
    WORDS_FOR_ALL,
    WORDS_FOR_T,
    correct,
    publish,
    standing,
    state,
)
from training.classes.services import operations as classes
from training.classes.services import signing_off
from training.classes.services.signing_off import Deadlines
from training.competence import tasks
from training.competence.services import assessing, qualifications
from training.homework.services import planning
from training.todo import to_do

REWRAPPED = ("text-3-working.yaml", "T takes trekker 5 and", "T takes trekker 5\n         and")


def ahead(days):
    return timezone.localdate() + timedelta(days=days)


def unsigned(classroom):
    return {sheet.edition: sheet.unsigned for sheet in signing_off.sheets(classroom)}


def to_sign(person):
    return [(line.title, line.due.date()) for line in to_do(person) if line.kind == "amendment"]


@pytest.fixture
def post_i(classroom, instructor, other_trainee):
    made = competence.qualification(instructor, "I")
    assessing.award(instructor, made.pk, other_trainee.pk)
    return made


@pytest.mark.parametrize(
    ("edit", "marked"),
    [
        (LOCK_AT_T, "T"),
        (LOCK_AT_I, "I"),
        (WORDS_FOR_T, "T"),
        (WORDS_FOR_ALL, "TI"),
        (REWRAPPED, ""),
    ],
)
def test_an_amendment_marks_the_holders_of_the_posts_that_it_touches(
    edit, marked, koog, held, post_t, post_i, classroom, trainee, other_trainee
):
    edition = publish(koog, edit)
    holders = {"T": (post_t, trainee), "I": (post_i, other_trainee)}
    assert "".join(post for post in "TI" if state(*holders[post]) == "unsigned") == marked
    assert set(unsigned(classroom).get(edition, [])) == {holders[post][1] for post in marked}
    for post, (qualification, person) in holders.items():
        assert standing(qualification, person).edition == (koog if post in marked else edition)
        assert bool(to_sign(person)) == (post in marked)
        signing.sign(person, edition)
        assert (state(qualification, person), to_sign(person)) == ("competent", [])


def test_a_scheduled_amendment_is_asked_for_at_once_and_marks_from_its_day(
    koog, held, post_t, trainee, wall
):
    edition = publish(koog, LOCK_AT_T, on=ahead(30))
    assert to_sign(trainee) == [(str(edition), ahead(29))]
    assert [state(post_t, trainee, ahead(days)) for days in (0, 29, 30)] == [
        "competent",
        "competent",
        "unsigned",
    ]


def test_an_amendment_dated_back_or_signed_late_alters_no_past_answer(
    koog, held, post_t, trainee, wall
):
    wall.days(10)
    edition = publish(koog, LOCK_AT_T, on=ahead(-5))
    wall.days(2)
    signing.sign(trainee, edition)
    assert [state(post_t, trainee, ahead(-days)) for days in (3, 2, 1, 0)] == [
        "competent",
        "unsigned",
        "unsigned",
        "competent",
    ]


def test_a_correction_is_signed_anew_only_at_the_post_that_it_touches(koog, held, post_t, trainee):
    edition = publish(koog, LOCK_AT_T)
    signing.sign(trainee, edition)
    edition = correct(edition, koog, LOCK_AT_T, LOCK_AT_I)
    assert state(post_t, trainee) == "competent"
    correct(edition, koog, LOCK_AT_T, WORDS_FOR_T)
    assert state(post_t, trainee) == "unsigned"


def test_an_amendment_that_is_taken_back_concerns_only_those_who_had_signed(
    koog, held, post_t, instructor, trainee, other_trainee, wall
):
    assessing.award(instructor, post_t.pk, other_trainee.pk)
    edition = publish(koog, LOCK_AT_T, on=ahead(3))
    assessing.demand_of_all(instructor, post_t.pk, edition.number, "New lock")
    signing.sign(other_trainee, edition)
    correct(edition, koog)
    wall.days(3)
    assert [state(post_t, each) for each in (trainee, other_trainee)] == ["competent", "unsigned"]


def test_a_release_that_retells_a_bundled_edition_marks_nobody_but_another_lock_does(
    koog, held, post_t, classroom, trainee
):
    retold = correct(koog, koog, WORDS_FOR_T, WORDS_FOR_ALL, fingerprint="a")
    assert (state(post_t, trainee), unsigned(classroom)) == ("competent", {})
    assert standing(post_t, trainee).edition == retold
    correct(retold, retold, LOCK_AT_T, fingerprint="b")
    assert state(post_t, trainee) == "unsigned"


def test_where_reassessment_is_demanded_signing_is_not_enough(
    koog, held, post_t, post_i, decide, instructor, trainee, other_trainee
):
    edition = publish(koog, LOCK_AT_T)
    with pytest.raises(Refused, match="touches no holder"):
        assessing.demand_of_all(instructor, post_i.pk, edition.number, "New lock")
    assessing.demand_of_all(instructor, post_t.pk, edition.number, "New lock")
    with pytest.raises(Refused, match="has to sign"):
        decide("reassessment")
    signing.sign(trainee, edition)
    assert (state(post_t, trainee), standing(post_t, trainee).edition) == ("reassess", koog)
    assessing.award(instructor, post_t.pk, other_trainee.pk)
    assert state(post_t, other_trainee) == "competent"
    decide("reassessment")
    assert (state(post_t, trainee), standing(post_t, trainee).edition) == ("competent", edition)


def test_an_assessor_does_not_drop_a_demand_made_of_themselves(
    koog, post_t, instructor, other_instructor
):
    classes.join(instructor, classes.create(other_instructor, "Assessors").code)
    qualifications.change(instructor, post_t.pk, assessors=[instructor.pk, other_instructor.pk])
    assessing.award(other_instructor, post_t.pk, instructor.pk)
    number = publish(koog, LOCK_AT_T).number
    assessing.demand_of_all(instructor, post_t.pk, number, "New lock")
    with pytest.raises(Refused, match="themselves"):
        assessing.demand_of_all(instructor, post_t.pk, number, "Not me", demanded=False)
    assessing.demand_of_all(other_instructor, post_t.pk, number, "No need", demanded=False)
    assert state(post_t, instructor) == "unsigned"


def test_a_class_is_asked_to_sign_only_where_it_works(
    koog, classroom, instructor, trainee, other_trainee
):
    competence.master(trainee, "T")
    assert (unsigned(classroom), to_sign(trainee)) == ({}, [])
    at_t = publish(koog, LOCK_AT_T)
    assert unsigned(classroom) == {at_t: [trainee]}
    homework = f"procedure/{competence.SLUG}/I/van-wormerveer"
    planning.assign(instructor, classroom.pk, [homework], ahead(7))
    assert unsigned(classroom) == {at_t: [trainee], koog: [other_trainee, trainee]}


def test_an_exam_at_a_station_concerns_the_class_but_no_holder_of_another_post(
    koog, classroom, post_i, instructor, trainee
):
    exams.set_exam(instructor, classroom, [exams.WORD], koog)
    edition = publish(koog, LOCK_AT_T)
    assert unsigned(classroom)[edition] == [trainee]


def test_signing_has_a_deadline_and_an_export(
    koog, held, classroom, instructor, trainee, client_of, wall
):
    trainee.name = "=Cursist"
    trainee.save()
    edition, teacher = publish(koog, LOCK_AT_T), client_of(instructor)
    page, named = (
        reverse("classes:amendments", args=[classroom.pk]),
        {"station": competence.SLUG, "edition": edition.number},
    )
    assert to_sign(trainee) == [(str(edition), ahead(0))], "a holder cannot wait for the deadline"
    assert Deadlines([trainee.pk]).of(trainee.pk, edition) == ahead(14)
    for deadline, answer in (
        ("soon", "as a date"),
        (ahead(-1), "from today"),
        (ahead(2), "changed"),
    ):
        assert answer in teacher.post(page, {**named, "deadline": deadline}, follow=True).text
    assert Deadlines([trainee.pk]).of(trainee.pk, edition) == ahead(2)
    wall.days(3)
    assert "Past the deadline" in teacher.get(page).text
    _heads, row = load_workbook(BytesIO(teacher.get(f"{page}?format=xlsx").content)).active.values
    assert (row[2].date(), *row[3:]) == (ahead(-1), "=Cursist", trainee.email, None)
    api = reverse("api-class-amendments", args=[classroom.pk])
    sheet = teacher.post(api, {**named, "deadline": ahead(5)}).json()
    assert teacher.get(api).json()["results"] == [sheet]
    assert (sheet["deadline"], sheet["unsigned"]) == (str(ahead(5)), [trainee.pk])


def test_each_occasion_gives_one_mail(
    koog, mailbox, held, post_t, post_i, decide, instructor, trainee, wall
):
    def mail():
        tasks.send_due()
        tasks.send_due()
        return [
            each.subject.partition(":")[0] for each in mailbox.deliver() if each.to == trainee.email
        ]

    assert mail() == ["Awarded"]
    publish(koog, LOCK_AT_I)
    assert mail() == []
    edition = publish(koog, LOCK_AT_I, LOCK_AT_T)
    assert mail() == ["Amendment to sign"]
    wall.days(15)
    assert mail() == ["Amendment to sign"]
    signing.sign(trainee, edition)
    assessing.demand_of_all(instructor, post_t.pk, edition.number, "New lock")
    assert mail() == ["To be reassessed"]
    decide("reassessment")
    wall.days((held.expires - ahead(61)).days)
    assert (mail(), to_do(trainee)) == ([], [])
    wall.days(1)
    assert mail() == ["Competence about to lapse"]
    assert [line.due.date() for line in to_do(trainee)] == [held.expires]
    assert "Awards about to lapse" in [line.label for line in to_do(instructor)]
    decide("suspension")
    assert mail() == ["Suspended"]
