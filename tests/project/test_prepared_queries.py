"""A query that is composed once must answer as the ORM does, whatever it is asked later."""

from datetime import timedelta
from uuid import uuid4

import pytest
from django.db import connection, transaction
from django.db.transaction import TransactionManagementError

from project.accounts.models import User
from project.db.prepared import prepared
from tests.support.library import stored
from training.runs.models import Seat
from training.runs.services import starting


def seats(user, run_id, since, live):
    found = Seat.objects.filter(user=user, run=run_id, run__started_at__gte=since)
    return found.filter(run__status="live" if live else "finished").select_related("run")


def test_it_answers_as_the_orm_does_and_is_composed_once_for_each_shape(trainee, other_trainee):
    edition, composed = stored("westwoud"), []
    runs = [starting.start(who, edition, "doorgaand-oost") for who in (trainee, other_trainee)]
    quick = prepared(lambda *arguments: composed.append(1) or seats(*arguments))
    start, found = runs[0].started_at, 0
    for user in (trainee, other_trainee.pk, 2**70):
        for run_id in (runs[0].pk, runs[1].pk, uuid4()):
            for since in (start, start + timedelta(microseconds=1), start + timedelta(hours=1)):
                for live in (True, False):
                    asked = user, run_id, since, live
                    expected = [] if user == 2**70 else seats(*asked)
                    rows = [
                        [(s.pk, s.posts, s.run.snapshot) for s in each]
                        for each in (quick(*asked), expected)
                    ]
                    assert rows[0] == rows[1], asked
                    found += len(rows[0])
    assert (found, len(composed)) == (3, 2)


def test_an_answer_is_not_kept(trainee):
    names = prepared(lambda user: User.objects.filter(pk=user).values_list("name", flat=True))
    assert names(trainee) == ["Trainee"]
    User.objects.update(name="Renamed")
    assert names(trainee) == ["Renamed"]


@pytest.mark.django_db(transaction=True)
def test_a_lock_needs_a_transaction_every_time():
    if connection.vendor != "postgresql":
        pytest.skip("SQLite locks the whole database")
    locked = prepared(lambda pk: User.objects.select_for_update().filter(pk=pk))
    with transaction.atomic():
        assert locked(1) == []
    with pytest.raises(TransactionManagementError):
        locked(1)
