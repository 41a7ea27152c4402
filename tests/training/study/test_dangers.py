"""The danger that a hint names."""

import pytest

from stations.interlocking.library import bundled_slugs, load_station
from stations.interlocking.procedures.procedure import StepKind
from stations.proof.wording import PROPERTIES
from training.study.services.coaching.dangers import danger_of
from training.study.services.coaching.reasons import why
from training.study.services.coaching.rehearsal import rehearse


def named(slug, name, command):
    station = load_station(slug)
    procedure = station.procedures[name]
    step = next(step for step in procedure.steps if str(step.command) == command)
    danger = danger_of(station, procedure, step)
    assert danger is None or why(station, procedure, step).en.endswith(danger.text.sentence().en)
    return danger.text.en if danger else ""


@pytest.mark.parametrize(
    ("slug", "procedure", "command", "words"),
    [
        ("westwoud", "van-hoorn/I", "T reverse handel 1", "wissel 1 would send the train onto"),
        ("westwoud", "naar-hoorn/I", "T reverse handel 1", "force its way through wissel 1"),
        ("westwoud", "van-hoorn/I", "T reverse handel G1", "the blades of wissel 1 could move"),
        ("westwoud", "van-hoorn/I", "T pull trekker 2", "nobody can throw wissel 1"),
        ("westwoud", "van-hoorn/I", "T check trekker 8", "sein B cannot let a train run head on"),
        ("westwoud", "van-hoorn/I", "T normal handel A1", "if sein A1 stayed clear"),
        ("westwoud", "naar-hoogkarspel/I", "T operate venster 15", "keeps sein C at stop"),
        ("koog-zaandijk", "van-wormerveer", "I push trekker 15", "nobody can raise the barriers"),
        ("hembrug", "brug", "Hmb reverse knop 3", "cannot send a train onto the open bridge"),
        ("alkmaar", "naar-heerhugowaard-a/Ia", "IV check lampje Blok-a", "still be on the line"),
        ("zaandam", "noordwaarts/2-2a", "T route 150 to track 2a", "the route locks wissel 153B"),
    ],
)
def test_a_step_names_its_own_danger(slug, procedure, command, words):
    assert words in named(slug, procedure, command)


@pytest.mark.parametrize(
    ("slug", "procedure", "command"),
    [
        ("westwoud", "van-hoorn/I", "T reverse handel A1"),
        ("westwoud", "van-hoorn/I", "T normal handel G1"),
        ("westwoud", "naar-hoogkarspel/I", "T announce Hks"),
        # The train has put this signal back already.
        ("hembrug", "naar-amsterdam", "Hmb half knop 1"),
        ("koog-zaandijk", "van-wormerveer", "I hold drukknop ovb"),
    ],
)
def test_a_step_that_guards_against_nothing_names_nothing(slug, procedure, command):
    assert named(slug, procedure, command) == ""


@pytest.mark.parametrize("slug", bundled_slugs())
def test_what_is_said_to_be_held_stays_so_until_the_train_comes(slug):
    """Against what the staff then do: no signal that is called barred clears before the train."""
    station = load_station(slug)
    for procedure in {each.family: each for each in station.procedures.values()}.values():
        states = rehearse(station, procedure).states
        for step in (step for step in states if step.kind is StepKind.ACT and not step.behind):
            if danger := danger_of(station, procedure, step):
                assert danger.code in PROPERTIES
                barred = danger.parts if danger.code == "conflict" else ()
                later = (states[s][1] for s in states if s.index > step.index and not s.behind)
                arms = [part for part in barred if part in station.calls]
                assert not any(values[arm.var.index] for values in later for arm in arms), step.text


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("T check trekker 8", "This way sein B cannot let a train run head on into this one."),
        ("T normal handel G1", "Handel 1 stays locked until this is done."),
        ("T normal handel 1", "The train no longer needs this."),
    ],
)
def test_a_reason_has_no_label_glued_to_it(command, words):
    station = load_station("westwoud")
    procedure = station.procedures["van-hoorn/I"]
    step = next(step for step in procedure.steps if str(step.command) == command)
    assert why(station, procedure, step).en == words
