"""Keeps a database in which an exam is being sat. Run it with the release's own code:

cd RELEASE && PYTHONPATH=. python PATH/make.py VERSION
"""

import lzma
import os
import sqlite3
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import django
import pytest
from django.core.management import call_command
from django.db import connection

BOTH = "::Both::Which hold a route?{~trekker ~venster ~bell ~lamp =Both A and B}"
# The signals are cleared over the open crossing, which is closed before the train is there.
BARRIERS_LAST = [
    *("T check venster 8", "T reverse handel G1", "T pull trekker 3", "T reverse handel A2"),
    *("T reverse handel G3/4", "T pull trekker 19", "T reverse handel C", "T close overweg"),
]


def fill():
    # Models can be imported only once the settings are in place.
    from tests.support import cast, exams
    from tests.support.library import stored
    from tests.support.runs import Wall
    from training.classes import operations as classes
    from training.exams import marking, sitting
    from training.runs import operations

    call_command("migrate", verbosity=0)
    wall, edition = Wall(pytest.MonkeyPatch()), stored("westwoud")
    teacher = cast.member("school_instructor")
    classroom = classes.create(teacher, "Seinwezen 1")
    items = [BOTH, exams.written(exams.ESSAY).worth(4), exams.task(edition)]
    exam = exams.set_exam(teacher, classroom, items, edition, minutes=30)

    def begin(name):
        trainee = cast.member(f"{name}_trainee")
        classes.join(trainee, classroom.code)
        attempt = sitting.start(trainee, exam.pk)
        exams.answer(attempt, 1, "Both A and B")
        exams.answer(attempt, 2, f"The words of {name}")
        return trainee, attempt, sitting.start_task(trainee, attempt.pk, 3)

    trainee, attempt, run = begin("unsafe")
    exams.serve(wall, 60)
    for number, line in enumerate(BARRIERS_LAST):
        assert operations.command(trainee, run.pk, str(number), line).accepted
    exams.work(wall, trainee, run)
    sitting.submit(trainee, attempt.pk)
    marking.give_mark(teacher, attempt.pk, 2, 3)

    ended, _working, held = begin("ended"), begin("working"), begin("held")
    exams.serve(wall, 10)
    marking.end(teacher, ended[1].pk, "By mistake")
    wall.jump(100)
    exams.serve(wall, 5)
    operations.set_clock(teacher, held[2].pk, paused=True)
    exams.serve(wall, 5)
    connection.close()


def main(version):
    with tempfile.TemporaryDirectory() as folder:
        own = {"SEINHUIS_DATA": folder, "DATABASE_URL": "", "REDIS_URL": ""}
        os.environ.update(own, DJANGO_SETTINGS_MODULE="project.settings")
        django.setup()
        fill()
        with closing(sqlite3.connect(Path(folder) / "seinhuis.sqlite3")) as database:
            database.execute("VACUUM INTO ?", [f"{folder}/compact"])
        kept = Path(__file__).with_name(f"{version}.sqlite3.xz")
        kept.write_bytes(lzma.compress((Path(folder) / "compact").read_bytes()))


if __name__ == "__main__":
    main(sys.argv[1])
