"""On SQLite every command waits for every transaction, so slow work is done outside them."""

from contextlib import contextmanager
from unittest.mock import patch

from django.contrib.auth.hashers import MD5PasswordHasher
from django.db import connection

from stations.editing.services import articles, changing
from stations.editing.services import starting as drafts
from stations.models import editions
from tests.support.library import stored
from training.classes.services import enrolling, links, operations
from training.formats.roster import Trainee
from training.runs import models
from training.runs.services import starting, ticking


@contextmanager
def outside_transactions(owner, name):
    """Fails unless this function is called, and only in the test's own transaction."""
    real, own, depths = getattr(owner, name), len(connection.atomic_blocks), set()

    def watched(*args, **kwargs):
        depths.add(len(connection.atomic_blocks))
        return real(*args, **kwargs)

    with patch.object(owner, name, watched):
        yield
    assert depths == {own}


def test_hashing_a_password_and_planning_an_import(instructor):
    classroom = operations.create(instructor, "Autumn")
    with outside_transactions(enrolling, "_account"):
        enrolling.enrol(instructor, classroom.pk, [Trainee("bert@example.org", "Bert", 1)])
    with outside_transactions(MD5PasswordHasher, "encode"):
        enrolling.sign_up(classroom.code, "Anna", "anna@example.org", "one password")
        links.redeem(links.invitations(instructor, classroom.pk)[0][1], "another password")


def test_a_replay(trainee):
    with outside_transactions(starting, "replay"):
        run = starting.start(trainee, stored("westwoud"), "doorgaand-oost")
        starting.start_from(trainee, run.pk, 0)


def test_compiling_a_draft_to_try_it(editor):
    draft = drafts.amend(editor, stored("westwoud"))
    models._compile_sketch.cache_clear()
    models._sketched.cache_clear()
    with outside_transactions(models, "compile_station"):
        changing.try_out(editor, draft.pk, "doorgaand-oost")


def test_compiling_an_edition_that_the_worker_has_not_met(trainee):
    run = starting.start(trainee, stored("westwoud"), "doorgaand-oost")
    models.Run.objects.update(due_at=run.clocked_at)
    editions.compiled.cache_clear()
    with outside_transactions(editions.Edition, "compiled"):
        ticking.advance_due()
    assert models.Run.objects.get().version > run.version


def test_a_change_to_a_draft_that_is_overtaken_is_made_again(editor, monkeypatch):
    draft, without = drafts.amend(editor, stored("westwoud")), articles.without_article
    name, article = next(iter(articles.articles_of(draft.files).items()))

    def overtaken(*args):
        changing.save_file(editor, draft.pk, "drills/new.drill", "# new\n", "")
        return without(*args)

    monkeypatch.setattr(articles, "without_article", overtaken)
    with outside_transactions(articles, "without_article"):
        changing.remove_article(editor, draft.pk, name, article.stamp)
    draft.refresh_from_db()
    assert "drills/new.drill" in draft.files
    assert name not in articles.articles_of(draft.files)
