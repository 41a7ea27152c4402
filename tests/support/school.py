"""A small school with something in every corner, made by the product's own operations."""

from django.apps import apps
from django.contrib.auth import get_user_model
from rest_framework.authtoken.models import Token

from stations import signing
from stations.models import Station
from tests.support import amending, cast
from training.classes import operations as classes
from training.runs import operations, starting, states
from training.simulation.advice import advise


def found():
    """Needs Westwoud in the database. The accounts are school_trainee and so on."""
    trainee, instructor, editor = (
        cast.member(f"school_{role}") for role in ("trainee", "instructor", "editor")
    )
    trainee.name = "Cursist Ünïcode 信号"
    trainee.save()
    Token.objects.create(user=trainee)
    first = Station.objects.get(slug="westwoud").current_edition()
    edition = amending.amend(first, "9001", "2020-01-01", amending.NEW_WORDS, published_by=editor)
    signing.sign(trainee, edition)
    classroom = classes.create(instructor, "Seinwezen 1")
    classes.join(trainee, classroom.code)
    run = starting.start(trainee, edition, "stoptrein-oost", seed=1, paused=True)
    work(trainee, run)
    operations.finish(trainee, run.pk)
    unfinished = starting.start(trainee, edition, "stoptrein-oost", seed=2, paused=True)
    work(trainee, unfinished, steps=6)


def work(user, run, steps=500):
    """Follow the instruction, skipping the waits."""
    for _ in range(steps):
        run.refresh_from_db()
        simulation = states.simulation_of(run)
        if simulation.done:
            return
        if lines := [each.command for each in advise(simulation, "T") if each.command]:
            assert operations.command(user, run.pk, f"c{run.command_count}", lines[0]).accepted
        else:
            operations.set_clock(user, run.pk, skip=True)


def account(role):
    return get_user_model().objects.get(username=f"school_{role}")


def everything():
    """Every row of every table, read through the models."""
    return {
        model._meta.label: {row[0]: row[1:] for row in _rows(model)}
        for model in apps.get_models(include_auto_created=True)
    }


def _rows(model):
    names = [field.attname for field in model._meta.concrete_fields]
    return model._base_manager.values_list("pk", *names)
