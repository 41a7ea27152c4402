"""Small stations for the tests of what editors are told about proofs."""

import datetime

from stations.editing.services import starting
from stations.interlocking.schema.station import EditionSpec
from stations.models import Proof, Station
from stations.services.editions import record
from tests.support.editing import replace

# A lone signal before a bridge. It has no procedure, so release 1.0.0 tried no train.
TARN = """\
format: 1
slug: tarn
name: Tarn
about: An invented box.
editions: [{summary: First.}]
clauses: [{id: c, number: "1", title: Rules, en: Take care., nl: Take care.}]
posts: {T: {name: Tarn Box, playable: true, clause: c}}
apparatus: {T: {handel 1: {works: signal}}}
layout:
  clause: c
  nodes: {w: [40, 70], s: [300, 70], m: [400, 70], e: [700, 70]}
  boundaries: {W: {nodes: w}, E: {nodes: e}}
  pieces:
    p1: {from: w, to: s, length: 800}
    p2: {from: s, to: m, length: 200}
    p3: {from: m, to: e, length: 800}
outdoors:
  sein 1: {post: T, at: s, facing: right, shows: {clear: handel 1 reversed}}
  brug: {post: T, pieces: p3, needs: handel 1 normal}
"""
REPORT_OF_1_0_0 = {
    "verdict": "proved",
    "summary": {"nl": "Bewezen: geen van de 3 gevaren.", "en": "Proved: none of the 3 dangers."},
    "properties": [
        {
            "code": "bridge",
            "title": {"nl": "Brug.", "en": "Bridge."},
            "cases": 3,
            "verdict": "proved",
        }
    ],
    "assumptions": [
        {
            "text": {"nl": "Stoppen.", "en": "Drivers stop."},
            "clause": "",
            "parts": [],
            "declared": False,
        }
    ],
    "counterexample": None,
    "unsettable": [],
}


def published_by_1_0_0(editor, slug="tarn", files=None, starts=datetime.date(2001, 1, 1)):
    station, _ = Station.objects.get_or_create(slug=slug, defaults={"name": slug.title()})
    entry = EditionSpec(date=str(starts), summary="Published long ago")
    edition = record(
        station, entry, files or {"station.yaml": TARN}, starts=starts, published_by=editor
    )
    Proof.objects.create(content=edition.content, report=REPORT_OF_1_0_0, fingerprint="older")
    return edition


#   siding -- St1 --\   siding -- St2 --\
#   W ---- A >------- 1 ----------------- 2 == road ---- O
_SIDINGS = {
    "layout.yaml": {
        "    road-w:": """\
    w1: [420, 70]
    w2: [490, 70]
    st1: [390, 30]
    st2: [460, 110]
    end1: [300, 30]
    end2: [370, 110]
    road-w:""",
        "    overrun: {from: a, to: road-w, length: 150}": """\
    overrun: {from: a, to: w1, length: 50}
    between: {from: w1, to: w2, length: 50}
    joined: {from: w2, to: road-w, length: 50}
    siding1: {from: end1, to: st1, length: 90}
    siding2: {from: end2, to: st2, length: 90}
    lead1: {from: st1, to: w1, length: 30}
    lead2: {from: st2, to: w2, length: 30}""",
        "  rail 1: {pieces: [overrun,": """\
  wissel 1: {at: w1, legs: [overrun, lead1]}
  wissel 2: {at: w2, legs: [between, lead2]}
  wissel St1: {post: T, derailer: true, at: st1, thrown: handel 1 reversed}
  wissel St2: {post: T, derailer: true, at: st2, thrown: handel 2 reversed}
  rail 1: {pieces: [overrun, between, joined,""",
    },
    "apparatus.yaml": {
        "    handel A:": """\
    handel 1:
      works: points
      needs: handel A normal  # St1
    handel 2:
      works: points
      needs: handel A normal  # St2
    handel A:""",
    },
}


def with_sidings(editor, slug="halte"):
    """The template with two sidings, whose derailers protect the flank of its one route."""
    draft = starting.new_station(editor, slug, slug.title())
    for name, edits in _SIDINGS.items():
        for old, new in edits.items():
            replace(editor, draft, name, old, new)
    return draft


def unlock(editor, draft, *derailers):
    for name in derailers:
        replace(editor, draft, "apparatus.yaml", f"      needs: handel A normal  # {name}\n", "")
    return draft
