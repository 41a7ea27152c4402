"""Qualifications at Koog=Zaandijk, and amendments that touch one of its two posts."""

from django.utils import timezone

from stations.models import Station
from tests.support import amending
from training.competence.services import assessing, qualifications, register
from training.competence.services.amendments import records_on
from training.study.models import Stage
from training.study.services import mastery

SLUG = "koog-zaandijk"
LOCK_AT_T = (
    "apparatus.yaml",
    "needs: trekker 5 out\n",
    "needs: [trekker 5 out, handel C3 normal]\n",
)
LOCK_AT_I = ("apparatus.yaml", "- trekker 7 out\n", "- trekker 7 out\n        - handel B1 normal\n")
WORDS_FOR_T = (
    "text-3-working.yaml",
    "T takes trekker 5 and then",
    "T takes trekker 5, waits, and takes",
)
WORDS_FOR_ALL = ("text-1-general.yaml", "Four people work together", "Five people work together")
_NOTHING_NEEDED = {"procedures": [], "needs_signatures": False, "needs_observation": False}


def qualification(assessor, post="T", slug=SLUG, **terms):
    """It lasts a year, and needs only what `terms` say."""
    terms = {"months": 12, **_NOTHING_NEEDED, **terms}
    made = qualifications.create(assessor, slug, post, **terms | {"needs_observation": True})
    # No assessor can save one that needs nothing, but it keeps the stories about awards short.
    made.needs_observation = terms["needs_observation"]
    made.save()
    return made


def publish(text, *edits, on=None, **fields):
    """Record the files of the edition `text` with these edits, in force from today or `on`."""
    day, abv = on or timezone.localdate(), str(9000 + text.station.editions.count())
    return amending.amend(text, abv, str(day), *edits, published_at=timezone.now(), **fields)


def correct(edition, text, *edits, **fields):
    """Put the files of `text`, with these edits, in the place of `edition`."""
    where = {"place": edition.place, "starts": edition.starts, "corrects": edition}
    return publish(text, *edits, **where | fields)


def standing(qualification, person, day=None):
    records = records_on(day or timezone.localdate())
    return next(
        (h.standing for h in register.holdings([qualification], [person.pk], records)), None
    )


def state(qualification, person, day=None):
    found = standing(qualification, person, day)
    return found and found.state


def master(person, post, slug=SLUG):
    """Credit every procedure of a post, as faultless runs would."""
    edition = Station.objects.get(slug=slug).current_edition()
    for procedure in edition.compiled().procedures.values():
        if mastery.has_work(procedure, post):
            mastery.raise_stage(person.pk, edition, procedure.id, post, Stage.MASTERED)


def observe(assessor, qualification, person, satisfactory=True, day=None):
    day, about = day or timezone.localdate(), (assessor, qualification.pk, person.pk)
    return assessing.observe(*about, day, satisfactory, "Worked the morning trains.")
