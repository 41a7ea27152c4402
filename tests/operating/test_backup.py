"""`backup` and `restore`, as commands beside a running server."""

import itertools
import re
import threading
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.management import CommandError, call_command
from django.db import IntegrityError, connection
from django.http import Http404

from project.administration.services import setting_up
from stations.models import Edition
from stations.services import proofs
from tests.support import cast, pictures, school
from tests.support.pages.visitor import Visitor
from tests.support.stack import Stack, wait_for
from training.runs.models import Run
from training.runs.services.turn import log, states


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Stack(tmp_path_factory.mktemp("school"), DATABASE_URL="", REDIS_URL="") as stack:
        stack.start().call(school.found)
        wait_for(lambda: stack.call(everything_is_proved))
        stack.call(call_command, "backup", stack.data / "before-setting-up.zip")
        stack.call(set_up, *printed_links(stack))
        yield stack


def printed_links(stack):
    return re.findall(r"/setup/(\S+)/", stack.output())


def set_up(token):
    first = {"name": "Head", "email": "head@example.org", "password": cast.PASSWORD}
    head = setting_up.set_up(token, **first, school_name="Sein", logo=pictures.picture())
    head.mail.create(key="sent", state="sent")


@pytest.fixture(scope="module")
def backup(server, tmp_path_factory):
    folder = tmp_path_factory.mktemp("backups")
    server.call(call_command, "backup", folder)
    (file,) = folder.iterdir()
    return file


def everything_is_proved():
    """Until then the worker may add a proof between a backup and what it is compared with."""
    proofs.renew()
    return all(map(proofs.stored, Edition.objects.exclude(content=None)))


def refusal(*arguments):
    """What `manage.py` would say in place of a traceback, as it leaves with status 1."""
    with pytest.raises(CommandError) as refused:
        call_command(*arguments)
    assert refused.value.returncode == 1
    return str(refused.value)


def unfinished_run():
    return Run.objects.get(status="live", mode="practice").pk


def whole_run(run_id):
    """Its count of commands, if its snapshot, commands and events are of one moment."""
    run = Run.objects.get(pk=run_id)
    assert (run.commands.count(), len(log.events_of(run))) == (run.command_count, run.event_count)
    assert log.replayed(run)[0].now == states.simulation_of(run).now
    return run.command_count


def editions_are_guarded():
    with pytest.raises(IntegrityError), connection.cursor() as cursor:
        cursor.execute("UPDATE stations_edition SET abv = 'x'")


def test_a_school_moves_to_postgresql_and_back_whole(server, backup, own_postgres, tmp_path):
    assert backup.stat().st_mode & 0o077 == 0
    before = server.call(school.everything)
    for number, url in enumerate([own_postgres.url, ""]):
        with Stack(tmp_path / str(number), DATABASE_URL=url, REDIS_URL="") as moved:
            done = moved.manage("restore", backup)
            assert done.returncode == 0, done.stderr
            assert moved.call(school.everything) == before
            backup = tmp_path / f"{number}.zip"
            moved.call(call_command, "backup", backup)
            moved.call(editions_are_guarded)
            assert moved.new_user()


def test_backing_up_and_restoring_while_a_trainee_works(server, tmp_path):
    run, enough = server.call(unfinished_run), threading.Event()
    trainee = Visitor(server.port, server.session_of("school_trainee"))
    ids = itertools.count()

    def command():
        line = {"id": f"busy-{next(ids)}", "text": "T check venster 8"}
        return trainee.ask(f"/runs/{run}/commands/", line)[0]

    def keep_working():
        while not enough.wait(0.03):
            assert command() == 200

    first = server.call(whole_run, run)
    with ThreadPoolExecutor() as pool:
        working = pool.submit(keep_working)
        done = server.manage("backup", tmp_path / "busy.zip")
        enough.set()
    working.result()
    assert (done.returncode, command()) == (0, 200)
    last = server.call(whole_run, run)

    refused = server.manage("restore", tmp_path / "busy.zip")
    assert (refused.returncode, "--replace" in refused.stderr) == (1, True)
    assert "Traceback" not in refused.stderr
    assert server.call(whole_run, run) == last

    web = server.child("granian")
    done = server.manage("restore", tmp_path / "busy.zip", "--replace")
    assert done.returncode == 0, done.stderr
    assert first < server.call(whole_run, run) < last
    wait_for(lambda: server.health() == 200)
    assert not web.is_running()
    assert command() == 200


@pytest.mark.parametrize(
    ("member", "old", "new", "complaint"),
    [
        ("manifest.json", b'"0001_initial"', b'"0099_future"', "later release"),
        ("manifest.json", b"seinhuis-backup-1", b"something else", "not a backup"),
        ("tables/runs_seat.jsonl", b"[1,", b"[77,", "seat_id"),
    ],
)
def test_a_backup_that_cannot_be_restored_changes_nothing(
    server, backup, tmp_path, member, old, new, complaint
):
    with zipfile.ZipFile(backup) as good, zipfile.ZipFile(tmp_path / "bad.zip", "w") as bad:
        for name in good.namelist():
            bad.writestr(name, good.read(name).replace(old, new, name == member))
    before = server.call(school.everything)
    assert complaint in server.call(refusal, "restore", tmp_path / "bad.zip", "--replace")
    assert server.call(school.everything) == before
    server.call(editions_are_guarded)


def test_files_are_neither_overwritten_nor_taken_on_trust(server, backup, tmp_path):
    assert "--replace" in server.call(refusal, "backup", backup)
    (tmp_path / "half.zip").write_bytes(backup.read_bytes()[:100_000])
    assert "damaged" in server.call(refusal, "restore", tmp_path / "half.zip")


def test_a_backup_without_an_administrator_gets_a_new_link(server):
    done = server.manage("restore", server.data / "before-setting-up.zip", "--replace")
    assert "no administrator" in done.stdout
    used, new = wait_for(lambda: len(links := printed_links(server)) == 2 and links)
    with pytest.raises(Http404):
        server.call(setting_up.require_link, used)
    server.call(set_up, new)
