import pytest
from django.core.management import CommandError, call_command

from project.accounts.models import User
from stations.models import Edition
from tests.support import school
from training.runs.models import Run
from training.runs.services import operations, seating, starting
from training.runs.services.turn import states


@pytest.fixture
def founded(library):
    school.found()


def delete(name):
    call_command("delete_account", name, "--yes")


def test_nothing_of_a_trainee_is_left_in_any_table(founded, client, client_of):
    administrator = client_of(User.objects.create_superuser("administrator"))
    trainee = school.account("trainee")
    client.post("/accounts/login/", {"username": trainee.email, "password": "wrong"})
    page = f"/admin/accounts/user/{trainee.pk}"
    form = {"username": trainee.username, "name": trainee.name, "is_active": "on"}
    assert administrator.post(f"{page}/change/", form).status_code == 302

    assert "exam attempts" in administrator.get(f"{page}/delete/").text
    administrator.post(f"{page}/delete/", {"post": "yes"})

    left = school.everything()
    assert not [word for word in ("school_trainee", "Cursist Ü") if word in str(left)]
    personal = ("runs.", "study.", "exams.Attempt", "exams.Response", "stations.Signature")
    personal += ("homework.Evidence", "homework.Reminder")
    personal += ("competence.Entry", "competence.CountedAttempt")
    assert not [label for label, rows in left.items() if rows and label.startswith(personal)]


@pytest.mark.parametrize("role", ["editor", "instructor"])
def test_what_staff_made_stays_without_their_name(founded, role):
    runs = Run.objects.count()
    delete(f"SCHOOL_{role}@example.org")
    assert f"school_{role}" not in str(school.everything()).lower()
    assert (Run.objects.count(), Edition.objects.filter(abv="9001").count()) == (runs, 1)
    assert not User.objects.filter(username__startswith="deleted-", is_active=True).exists()


def test_a_shared_run_goes_on_for_the_colleague(library, trainee, other_trainee):
    scenario = next(iter(library["koog-zaandijk"].compiled().spec.scenarios))
    run = starting.start(trainee, library["koog-zaandijk"], scenario, ["T"])
    seating.join(other_trainee, run.pk, ["I"])
    delete("trainee")
    assert set(states.simulation_of(Run.objects.get()).played) == {"I"}
    assert operations.finish(other_trainee, run.pk).seat.grade is not None


def test_the_command_asks_first(trainee, monkeypatch):
    with pytest.raises(CommandError, match="No account"):
        delete("")
    monkeypatch.setattr("builtins.input", lambda question: "yes")
    with pytest.raises(CommandError, match="Nothing was deleted"):
        call_command("delete_account", "trainee")
    assert User.objects.exists()
    monkeypatch.setattr("builtins.input", lambda question: "trainee")
    call_command("delete_account", "trainee")
    assert not User.objects.exists()
