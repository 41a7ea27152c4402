"""Stations for testing the proof."""

from functools import cache

from benchmarks import mutation
from stations.interlocking.compiler.station import compile_station
from stations.interlocking.library import find_folder
from stations.proof.mutation import Mutator

#   N ---- A >---\
#                 1 == road ---- O
#   Z ---- B >---/
JUNCTION = """
format: 1
slug: junction
name: Junction
about: Two lines join before a level crossing.
editions: [{summary: The only one.}]
clauses: [{id: art-1, number: Art. 1, title: All, nl: Alles., en: Everything.}]
posts:
  T: {name: Post T, playable: true, clause: art-1}
apparatus:
  T:
    handel 1: {works: points}
    handel A:
      works: signal
      bars: handel B
      needs: [handel 1 normal, overweg Weg closed]
    handel B:
      works: signal
      needs: [handel 1 reversed, overweg Weg closed]
    sper A: {of: handel A, rail: rail 1}
    sper B: {of: handel B, rail: rail 1}
layout:
  clause: art-1
  speed: 80
  nodes:
    north: [40, 40]
    south: [40, 100]
    a: [300, 40]
    b: [300, 100]
    w: [400, 40]
    road-w: [520, 40]
    road-e: [534, 40]
    east: [900, 40]
  boundaries:
    N: {nodes: north, name: Noord, running: true}
    Z: {nodes: south, name: Zuid, running: true}
    O: {nodes: east, name: Oost}
  pieces:
    from-north: {from: north, to: a, length: 1500}
    from-south: {from: south, to: b, length: 1500}
    main: {from: a, to: w, length: 100}
    branch: {from: b, to: w, length: 100}
    joined: {from: w, to: road-w, length: 150}
    road: {from: road-w, to: road-e, length: 10}
    onward: {from: road-e, to: east, length: 250}
outdoors:
  sein A: {post: T, at: a, facing: right, clause: art-1, put_back: rail 1 occupied,
           shows: {clear: handel A reversed}}
  sein B: {post: T, at: b, facing: right, clause: art-1, put_back: rail 1 occupied,
           shows: {clear: handel B reversed}}
  wissel 1: {post: T, at: w, legs: [main, branch], thrown: handel 1 reversed, clause: art-1}
  overweg Weg: {post: T, pieces: road, clause: art-1}
  rail 1: {pieces: [main, branch, joined, road, onward], clause: art-1}
procedures:
  north: {title: From the north, clause: art-1, lead: T, from: N, to: O, signal: sein A,
          steps: [{do: T close overweg}, {do: T reverse handel A}]}
  south: {title: From the south, clause: art-1, lead: T, from: Z, to: O, signal: sein B,
          steps: [{do: T close overweg}, {do: T reverse handel 1}, {do: T reverse handel B}]}
"""


def edited(text, *changes):
    for old, new in changes:
        assert old in text, old
        text = text.replace(old, new, 1)
    return text


def edited_station(slug, changes):
    """The latest edition, with one change in each of some files."""
    folder = find_folder(slug)
    files = dict(folder.files(folder.edition()))
    return compile_station(files | {name: edited(files[name], c) for name, c in changes.items()})


def junction(old="", new=""):
    assert old in JUNCTION
    return {"station.yaml": JUNCTION.replace(old, new, 1)}


def slow_junction():
    """The points follow their lever in 4 s, and sein B waits 10 s for them without looking."""
    relays = """outdoors:
  relais 1: {follows: T handel 1 reversed, delay: 4, clause: art-1}
  relais B: {follows: T handel B reversed, delay: 10, clause: art-1}
"""
    text = JUNCTION.replace("outdoors:\n", relays)
    text = text.replace("thrown: handel 1 reversed", "thrown: relais 1 on")
    return {"station.yaml": text.replace("{clear: handel B reversed}", "{clear: relais B on}")}


@cache
def mutator_of(slug):
    """Making one proves the station's latest edition, so the tests share them."""
    return Mutator(junction()) if slug == "junction" else mutation.mutator_of(slug)
