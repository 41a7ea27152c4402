"""Reads and stores files of several sizes, each as a new instructor's or editor's."""

import gc
import io
import secrets
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from benchmarks.harness import samples
from benchmarks.school import people
from stations.editing.services import packing, starting, unpacking
from stations.interlocking.compiler.station import compile_station
from training.classes.services import enrolling
from training.formats.detection import read_questions
from training.formats.roster import read_roster
from training.questions.services import transfer

Trial = tuple[int, Callable[[], object]]
"""How many items there are, and the work to be timed."""


def cost(factor: int, scale: float) -> list[list[Any]]:
    cases: list[tuple[str, str, int, Callable[[int], Trial]]] = [
        ("A roster in CSV", "rows", 1000, partial(_roster, samples.roster_csv)),
        ("A roster in xlsx", "rows", 1000, partial(_roster, samples.roster_xlsx)),
        ("GIFT with Markdown", "questions", 350, partial(_questions, samples.gift)),
        ("Aiken", "questions", 350, partial(_questions, samples.aiken)),
        ("Moodle XML", "questions", 350, partial(_questions, samples.moodle_xml)),
        ("A station's ZIP", "levers", 100, _zip),
        ("Levers that each bar the next ten", "levers", 100, _barring_ten),
        ("Levers that each bar all, as 1..999999", "locks", 30, _barring_all),
    ]
    rows = []
    for what, unit, usual, prepare in cases:
        usual = max(2, round(usual * scale))
        _timed(prepare(2))
        rows.append([what, unit, _timed(prepare(usual)), _timed(prepare(usual * factor))])
    return rows


def _timed(trial: Trial) -> tuple[int, float]:
    count, work = trial
    # As in a web process, where the collector passes over what was there at the start.
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000)
    began = time.process_time()
    work()
    return count, time.process_time() - began


def _roster(sample: Callable[[int, str], bytes], rows: int) -> Trial:
    teacher, file = people.instructor(), sample(rows, f"-{secrets.token_hex(3)}")
    classroom = people.classroom(teacher, [])
    return rows, lambda: enrolling.enrol(teacher, classroom.pk, read_roster(file).trainees)


def _questions(sample: Callable[[int], bytes], count: int) -> Trial:
    teacher, file = people.instructor(), sample(count)
    return count, lambda: transfer.import_bank(teacher, read_questions(file))


def _zip(levers: int) -> Trial:
    editor = people.instructor()
    editor.is_editor = True
    files = samples.row_of_levers(levers, "bars: handel {next}..{ahead}")
    file = io.BytesIO(packing.zipped("row", files))
    return levers, lambda: starting.import_station(editor, unpacking.from_zip(file))


def _barring_ten(levers: int) -> Trial:
    files = samples.row_of_levers(levers, "bars: handel {next}..{ahead}")
    return levers, lambda: compile_station(files)


def _barring_all(levers: int) -> Trial:
    """The model has a lock for each pair, so ten times the levers is a hundred times the size."""
    files = samples.row_of_levers(levers, "bars: handel 1..999999")
    return levers * (levers - 1), lambda: compile_station(files)
