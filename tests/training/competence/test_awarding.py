from datetime import UTC, date, datetime, timedelta

import pytest
from django.core.exceptions import PermissionDenied
from django.http import Http404
from django.utils import timezone

from project.accounts.deletion import erase
from project.accounts.models import User
from project.refusals import Refused
from stations.services import signing
from tests.support import competence, exams
from tests.support.competence import observe, state
from training.classes.models import Membership
from training.classes.services import operations as classes
from training.competence.models import Entry
from training.competence.services import assessing, certificates, dossiers, listing, qualifications
from training.competence.services.requirements import evidence_of
from training.exams.services.results import marking
from training.exams.services.setting import authoring


def lacking(actor, qualification, person):
    qualification.refresh_from_db()
    (dossier,) = dossiers.of_people(actor, qualification, [person])
    return [(need.kind, need.note) for need in dossier.needs if not need.met]


def test_an_award_needs_everything_and_keeps_what_it_rested_on(
    koog, classroom, instructor, trainee
):
    exam = exams.set_exam(instructor, classroom, [exams.WORD], max_attempts=2)
    full = qualifications.create(instructor, competence.SLUG, "I", exams=[exam.pk])
    steps = [
        lambda: (exams.sit(trainee, exam, "wrong"), exams.sit(trainee, exam, "handel")),
        lambda: competence.master(trainee, "I"),
        lambda: signing.sign(trainee, koog),
        lambda: observe(instructor, full, trainee),
    ]
    competence.master(trainee, "T")
    for kind, step in zip(["exam", "procedure", "amendment", "observation"], steps, strict=True):
        assert lacking(instructor, full, trainee)[0][0] == kind
        with pytest.raises(Refused, match="Still lacking"):
            assessing.award(instructor, full.pk, trainee.pk)
        step()
    award = assessing.award(instructor, full.pk, trainee.pk)
    assert (award.person, award.edition, award.assessor) == (trainee, koog, instructor)
    titles = [need.title for need in evidence_of(award)]
    assert (len(titles), titles[0], titles[3]) == (5, "Block working", "abv 8857")
    assert [each.attempt.number for each in award.attempts.all()] == [2]


def test_editing_a_qualification_leaves_its_awards_alone(held, post_t, instructor, trainee, wall):
    qualifications.change(instructor, post_t.pk, title="Other", months=1, needs_observation=True)
    wall.days(100)
    found = certificates.check(held.code)
    assert (found.holds, found.award.title) == (True, "Koog=Zaandijk, Post T")
    assert lacking(instructor, post_t, trainee) == [("observation", "A new observation is needed.")]
    with pytest.raises(Refused, match="Retire it"):
        qualifications.delete(instructor, post_t.pk)
    qualifications.change(instructor, post_t.pk, retired=True, needs_observation=False)
    with pytest.raises(Refused, match="retired"):
        assessing.award(instructor, post_t.pk, trainee.pk)
    assert state(post_t, trainee) == "competent"


def test_an_entry_cannot_be_changed(held):
    for change in (held.save, held.delete, Entry.objects.all().delete, Entry.objects.update):
        with pytest.raises(Refused, match="never changed"):
            change()


def test_an_award_outlives_its_exam_and_class_and_the_qualification_gets_no_easier(
    classroom, instructor, trainee, other_trainee
):
    exam = exams.set_exam(instructor, classroom, [exams.WORD])
    post = competence.qualification(instructor, exams=[exam.pk])
    attempt = exams.sit(trainee, exam, "handel")
    award = assessing.award(instructor, post.pk, trainee.pk)
    marking.delete(instructor, attempt.pk, "Clearing up")
    authoring.delete(instructor, exam.pk)
    with pytest.raises(Refused, match="Block working"):
        assessing.award(instructor, post.pk, other_trainee.pk)
    assert "has been deleted" in lacking(instructor, post, other_trainee)[0][1]
    for each in (trainee, other_trainee):
        classes.remove_trainee(instructor, classroom.pk, each.pk)
    classes.delete(instructor, classroom.pk)
    assert evidence_of(certificates.check(award.code).award)[0].title == "Block working"
    assert state(post, trainee) == "competent"
    assessing.decide(instructor, post.pk, trainee.pk, "suspension", "Still ours to decide")


def test_a_pass_in_any_copy_counts_but_a_preview_or_withheld_result_does_not_show(
    classroom, instructor, trainee
):
    first = exams.set_exam(instructor, classroom, [exams.WORD])
    copy = exams.set_exam(instructor, classroom, [exams.WORD], show_marks="released")
    post = competence.qualification(instructor, exams=[first.pk, copy.pk])
    attempt = exams.sit(trainee, copy, "handel")
    assert lacking(instructor, post, trainee) == []
    assert lacking(trainee, post, trainee) == [("exam", "The result has not been released.")]
    attempt.preview = True
    attempt.save()
    assert lacking(instructor, post, trainee) == [("exam", "Not passed yet.")]


def test_the_latest_observation_decides(classroom, instructor, trainee):
    post = competence.qualification(instructor, needs_observation=True)
    today = timezone.localdate()
    assert observe(instructor, post, trainee, False) == observe(instructor, post, trainee, False)
    observe(instructor, post, trainee, day=today - timedelta(days=3))
    assert lacking(instructor, post, trainee) == [("observation", "The last was not satisfactory.")]
    with pytest.raises(Refused, match="not after today"):
        observe(instructor, post, trainee, day=today + timedelta(days=1))
    observe(instructor, post, trainee)
    assert lacking(instructor, post, trainee) == []


def test_an_award_is_not_given_twice_and_a_renewal_needs_new_evidence(
    classroom, instructor, trainee, wall
):
    exam = exams.set_exam(instructor, classroom, [exams.WORD], max_attempts=None)
    post = competence.qualification(instructor, exams=[exam.pk], needs_observation=True)
    exams.sit(trainee, exam, "handel")
    observe(instructor, post, trainee)
    first = assessing.award(instructor, post.pk, trainee.pk)
    with pytest.raises(Refused):
        assessing.award(instructor, post.pk, trainee.pk)
    wall.days(330)
    exams.sit(trainee, exam, "wrong")
    observe(instructor, post, trainee, day=first.day - timedelta(days=1))
    assert [kind for kind, _ in lacking(instructor, post, trainee)] == ["exam", "observation"]
    qualifications.change(instructor, post.pk, resits=False)
    assert [kind for kind, _ in lacking(instructor, post, trainee)] == ["observation"]
    observe(instructor, post, trainee)
    second = assessing.award(instructor, post.pk, trainee.pk)
    assert [certificates.check(each.code).holds for each in (first, second)] == [True, True]
    wall.days(60)
    assert [certificates.check(each.code).holds for each in (first, second)] == [False, True]
    assert competence.standing(post, trainee, first.day).award.expires == first.expires


def test_a_new_award_does_not_revive_a_withdrawn_certificate(
    held, decide, post_t, instructor, trainee
):
    with pytest.raises(Refused, match="Give a reason"):
        decide("withdrawal", " ")
    decide("withdrawal")
    again = assessing.award(instructor, post_t.pk, trainee.pk)
    assert [certificates.check(each.code).holds for each in (held, again)] == [False, True]


@pytest.mark.parametrize(
    ("awarded", "months", "last"),
    [
        ("2027-01-10", 12, "2028-01-09"),
        ("2027-03-01", 12, "2028-02-29"),
        ("2027-01-31", 1, "2027-02-28"),
        ("2028-02-29", 12, "2029-02-28"),
        ("2027-12-01", 1, "2027-12-31"),
    ],
)
def test_the_last_day(awarded, months, last):
    assert str(assessing.last_day(date.fromisoformat(awarded), months)) == last


def test_days_are_those_of_the_schools_time_zone(post_t, instructor, trainee, wall):
    year = wall.now.year + 1
    with timezone.override("Pacific/Auckland"):
        wall.now = datetime(year, 6, 30, 12, 30, tzinfo=UTC)
        award = assessing.award(instructor, post_t.pk, trainee.pk)
        assert (award.day, award.expires) == (date(year, 7, 1), date(year + 1, 6, 30))
        assert state(post_t, trainee, date(year, 6, 30)) is None
        wall.now = datetime(year + 1, 6, 30, 11, 59, 59, tzinfo=UTC)
        assert state(post_t, trainee) == "competent"
        wall.jump(1)
        assert state(post_t, trainee) == "lapsed"


def test_nobody_assesses_themselves_a_stranger_or_a_guest(
    post_t, classroom, instructor, other_instructor, editor
):
    theirs = classes.create(other_instructor, "Assessors")
    classes.join(instructor, theirs.code)
    with pytest.raises(Http404):
        assessing.award(other_instructor, post_t.pk, instructor.pk)
    qualifications.change(instructor, post_t.pk, assessors=[instructor.pk, other_instructor.pk])
    assessing.award(other_instructor, post_t.pk, instructor.pk)
    assessing.decide(other_instructor, post_t.pk, instructor.pk, "suspension", "Because")
    about = (instructor, post_t.pk, instructor.pk)
    for act in (
        lambda: assessing.award(*about),
        lambda: assessing.decide(*about, "reinstatement", "I am fine"),
        lambda: observe(instructor, post_t, instructor),
    ):
        with pytest.raises(PermissionDenied, match="themselves"):
            act()
    guest = User.objects.create(username="guest", is_guest=True)
    Membership.objects.create(classroom=classroom, user=guest)
    for person in (editor, guest):
        with pytest.raises(Http404):
            assessing.award(instructor, post_t.pk, person.pk)


@pytest.mark.parametrize("stays_nameless", [False, True])
def test_an_award_outlives_its_assessor(held, post_t, koog, instructor, trainee, stays_nameless):
    if stays_nameless:
        competence.publish(koog, published_by=instructor)
    assert erase(instructor) != stays_nameless
    found = certificates.check(held.code)
    assert (found.holds, found.award.signed_by) == (
        True,
        "an assessor whose account has been deleted",
    )
    administrator = User.objects.create_superuser("administrator")
    assessing.decide(administrator, post_t.pk, trainee.pk, "suspension", "Taken over")


@pytest.mark.parametrize("stays_nameless", [False, True])
def test_deleting_an_account_takes_it_out_of_the_register(
    held, koog, instructor, trainee, stays_nameless
):
    if stays_nameless:
        competence.publish(koog, published_by=trainee)
    erase(trainee)
    assert (listing.look_up(instructor, held.day), Entry.objects.count()) == ([], 0)
    with pytest.raises(Http404):
        certificates.check(held.code)
