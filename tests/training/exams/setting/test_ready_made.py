import pytest
from django.core.exceptions import PermissionDenied
from django.utils import translation

from stations.interlocking.library import bundled_slugs
from training.exams.models import Choice, Exam
from training.exams.services import sitting
from training.exams.services.rules import soundness
from training.exams.services.setting import authoring, ready_made
from training.questions.models import Category
from training.questions.services import answering, showing


@pytest.mark.one_database
def test_every_station_has_an_exam_that_can_be_sat(library, instructor, trainee, classroom):
    """Loading has the automatic staff pass each task, and passes over an exam if they cannot."""
    ready_made.load_all()
    assert sorted(Exam.objects.values_list("key", flat=True)) == sorted(bundled_slugs())
    for bundled in list(Exam.objects.all()):
        assert soundness.problems(bundled) == []
        exam = authoring.publish(
            instructor, authoring.copy(instructor, bundled.pk, classroom.pk).pk
        )
        attempt = sitting.start(trainee, exam.pk)
        for each in attempt.responses.exclude(version__type="practical"):
            best = answering.best_answer(each.version.item, each.seed)
            sitting.save(trainee, attempt.pk, each.position, best)
        marked = sitting.submit(trainee, attempt.pk).responses.all()
        for each in marked:
            item = each.version.item
            assert each.fraction == (0 if item.practical else 1), each.version.title
            assert showing.shown(item, "", "nl")["text"] != showing.shown(item, "", "en")["text"]
        assert sum(each.version.type == "practical" for each in marked) >= 2

    pinned = list(Choice.objects.values())
    ready_made.load_all()
    assert list(Choice.objects.values()) == pinned


def test_a_ready_made_exam_is_copied_rather_than_changed(westwoud, instructor, classroom):
    bundled = ready_made.load(ready_made.LIBRARY / "westwoud.yaml", westwoud)
    with pytest.raises(PermissionDenied, match="Copy it"):
        authoring.change(instructor, bundled.pk, minutes=90)
    copy = authoring.copy(instructor, bundled.pk, classroom.pk)
    with translation.override("nl"):
        assert str(copy) == "Westwoud: treindienstleider"
        assert "Westwoud / Sluitingen" in map(str, Category.objects.all())
        assert str(Category(owner=instructor, path="Locking")) == "Locking"
        assert str(authoring.change(instructor, copy.pk, title="Herkansing")) == "Herkansing"
    assert str(Exam.objects.get(pk=bundled.pk)) == "Westwoud: signaller in charge"
