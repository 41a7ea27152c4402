"""Correcting names, and deleting a class that was made by mistake."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from training.classes.models import Classroom
from training.classes.services import enrolling, operations
from training.exams.models import Exam
from training.formats.roster import Trainee


def name_of(user):
    user.refresh_from_db()
    return user.name


def test_the_owner_corrects_their_name(trainee, client_of):
    client_of(trainee).post(reverse("accounts:account"), {"name": "  Één  van der\tCursist "})
    assert name_of(trainee) == "Één van der Cursist"
    assert trainee.username == "trainee"


@pytest.mark.parametrize("typed", [" ", "x" * 201, "nul\0"])
def test_what_is_no_name_changes_nothing(typed, trainee, client_of):
    page = client_of(trainee).post(reverse("accounts:account"), {"name": typed})
    assert page.context["form"].errors
    assert name_of(trainee) == "Trainee"


def test_the_instructor_corrects_it_on_the_page_and_by_the_api(classroom, teacher, trainee):
    page = reverse("classes:rename", args=[classroom.pk, trainee.pk])
    assert page in teacher.get(classroom.get_absolute_url()).text
    teacher.post(page, {"name": "Een Cursist"})
    assert name_of(trainee) == "Een Cursist"
    address = reverse("api-class-trainee", args=[classroom.pk, trainee.pk])
    assert teacher.put(address, {"name": "Twee"}, "application/json").json()["name"] == "Twee"
    assert name_of(trainee) == "Twee"


def test_importing_again_corrects_it_after_a_preview(classroom, teacher, trainee):
    address = reverse("classes:import", args=[classroom.pk])
    file = SimpleUploadedFile("list.csv", f"Name,Email\nEen Cursist,{trainee.email}\n".encode())
    preview = teacher.post(address, {"file": file})
    assert "the name is corrected from Trainee" in preview.text
    assert name_of(trainee) == "Trainee"
    teacher.post(address, {"confirm": preview.context["ticket"]})
    assert name_of(trainee) == "Een Cursist"


def test_nobody_renames_a_stranger_or_a_colleague(
    classroom, teacher, instructor, other_trainee, other_instructor
):
    operations.join(other_instructor, classroom.code)
    for user in (other_trainee, other_instructor):
        before = user.name
        for _again in range(2):
            enrolling.enrol(instructor, classroom.pk, [Trainee(user.email, "Changed", 1)])
        page = reverse("classes:rename", args=[classroom.pk, user.pk])
        assert teacher.post(page, {"name": "Changed"}).status_code == 403
        assert name_of(user) == before


def test_only_an_empty_class_is_deleted(classroom, teacher, instructor, trainee):
    def delete():
        return teacher.post(reverse("classes:delete", args=[classroom.pk]), follow=True).text

    assert "still has trainees" in delete()
    operations.remove_trainee(instructor, classroom.pk, trainee.pk)
    exam = Exam.objects.create(classroom=classroom, title="Final")
    assert "still has exams" in delete()
    exam.delete()
    assert "has been deleted" in delete()
    assert not Classroom.objects.exists()
    assert name_of(trainee) == "Trainee"


def test_the_api_deletes_an_empty_class_too(classroom, teacher, instructor):
    assert teacher.delete(reverse("api-class", args=[classroom.pk])).status_code == 409
    empty = operations.create(instructor, "Twice")
    assert teacher.delete(reverse("api-class", args=[empty.pk])).status_code == 204
    assert list(Classroom.objects.all()) == [classroom]
