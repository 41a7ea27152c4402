"""A register in which every trainee holds several posts, with an amendment to come at each."""

from collections.abc import Sequence
from datetime import timedelta

from django.urls import reverse
from django.utils import timezone

from benchmarks.school.copying import twin
from project.accounts.models import User
from stations.interlocking.schema.station import EditionSpec
from stations.interlocking.text import Text
from stations.models import Edition, Signature
from stations.services import signing
from stations.services.editions import current_editions, record
from training.classes.models import Classroom
from training.competence.models import CountedAttempt, Entry, new_code
from training.competence.services import assessing, qualifications
from training.exams.models import Attempt
from training.exams.services.results import marking

POSTS_HELD = 2


def begin(teacher: User, model: User, classroom: Classroom) -> dict[str, str]:
    """Award them to the model, who has sat each station's exam. Returns the instructor's pages."""
    today = timezone.localdate()
    for edition in current_editions()[-POSTS_HELD:]:
        attempt = Attempt.objects.filter(user=model, responses__version__edition=edition)[0]
        marking.override(teacher, attempt.pk, None, True, "Benchmark")
        post, exams = edition.compiled().playable[0], [attempt.exam_id]
        held = qualifications.create(
            teacher, edition.slug, post, exams=exams, needs_signatures=False
        )
        procedures = held.procedures
        qualifications.change(teacher, held.pk, procedures=[])
        assessing.observe(teacher, held.pk, model.pk, today, True, "Benchmark")
        award = assessing.award(teacher, held.pk, model.pk)
        qualifications.change(teacher, held.pk, procedures=procedures, needs_signatures=True)
        coming = _schedule_amendment(edition)
    signing.sign(model, coming)
    register = reverse("competence:register")
    return {
        "the register": register,
        "those in the register who may work": f"{register}?state=competent&on={coming.starts}",
        "a qualification's candidates": held.get_absolute_url(),
        "a holder's record": held.record_url(model.pk),
        "a certificate": reverse("competence:certificate", args=[award.code_shown]),
        "checking a certificate": f"{reverse('competence:check')}?code={award.code}",
        "the class's amendments": reverse("classes:amendments", args=[classroom.pk]),
        "an assessor's dashboard": "/",
    }


def _schedule_amendment(edition: Edition) -> Edition:
    """It rewords the general clause, and so touches every post."""
    clause = next(each for each in edition.compiled().spec.clauses if each.general)
    words, day = clause.en.splitlines()[0], timezone.localdate() + timedelta(days=30)
    files = {name: text.replace(words, f"{words} Amended.") for name, text in edition.files.items()}
    entry = EditionSpec(date=str(day), summary=Text.same("Benchmark"))
    return record(edition.station, entry, files, starts=day)


def copy(model_id: int, users: Sequence[User]) -> None:
    """Give these users the model's entries and signatures. They have copies of its attempts."""
    for entry in Entry.objects.filter(person=model_id):
        copies = Entry.objects.bulk_create(
            twin(entry, person=user, code=entry.code and new_code()) for user in users
        )
        for counted in entry.attempts.select_related("attempt"):
            assert counted.attempt is not None
            sat = dict(counted.attempt.exam.attempts.values_list("user", "pk"))
            CountedAttempt.objects.bulk_create(
                twin(counted, award=each, attempt_id=sat[user.pk])
                for user, each in zip(users, copies, strict=True)
            )
    signatures = list(Signature.objects.filter(user=model_id))
    Signature.objects.bulk_create(twin(each, user=user) for user in users for each in signatures)
