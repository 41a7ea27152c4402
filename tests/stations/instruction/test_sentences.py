"""Generated sentences: samples, and checks of them all for each known kind of fault."""

import re
from functools import cache

import pytest

from stations.comparison import compare
from stations.drawing.nx_controls import entrance
from stations.drawing.pen import Pen
from stations.instruction.lists import locking_table, signals
from stations.instruction.locks import locks_of
from stations.instruction.tables import tables
from stations.interlocking.conditions import parse_condition
from stations.interlocking.library import bundled_slugs, find_folder, load_station
from stations.interlocking.procedures.commands import ParsedCommand
from stations.interlocking.text import Text
from training.grading.model_runs import run_automatically
from training.questions.services import generators
from training.simulation import journal
from training.study.services.coaching.reasons import why

FAULTS = {
    "a gap or a field left open": r"…|[{}$]|  | [,.;]( |$)|\(\)",
    "a sign for the lie of points": r"lying [+-]",
    "a colon in place of a Dutch clause": r"\b([Ww]acht|[Cc]ontroleer|geldt|nu pas): ",
    "a Dutch verb that is not last": r"\b(wacht tot|zodra|tenzij|zolang|controleer of) \w+ \S+ "
    r"(is|staat|ligt) (niet )?(vrij|normaal|omgelegd|bediend|gesloten|op|in)\b",
    "no article": r"\b(close|(?<!de )open|sluit|passed|until|unless) (overweg|brug)\b(?! \d)",
    "a word as a bare label": r"\b(handel|schakelaar|drukknop|schel|track) "
    r"(uit (om|normaal|is|moet|must)|oost|west|openen|sluiten|gong|goederensporen)\b",
    "a post's code in brackets": r" \((T|I|II|III|IV|Z|[A-Z][a-z]{1,2})\)",
    "a post's code as a person": r"\b(until|to|ask|ring|tot|bij|vraag|wek|tells|weet) "
    r"(T|I|II|III|IV|Hn|Bkr|Hks|Hmb|Hmw|Zd|Wm|Asd|Rg|Bgl|Cas|Hwd)\b(?![-/.])",
    "a line's code": r"\b(to|naar|sein) (Asd|Wm)-[LR]S|rail ‘?lijn-",
    "the same demand said twice": r"(must be \w+) or \w+ \S+ \1",
    "a doubled word": r"\b(de|het|the|post|sein) \1\b",
    "a button pushed in": r"(push|duw) (begin|eind)knop",
}
IN_THE_OTHER_LANGUAGE = {"nl": r"\b(track|the|must|while)\b", "en": r"\b(spoor|het|moet|niet)\b"}


def _of_procedures(station):
    for procedure in station.procedures.values():
        yield procedure.title
        for step in procedure.steps:
            yield step.text
            yield from (gate.wording.dependent for gate in (*step.when, step.unless) if gate)
    for nl, en in zip(*(tables(station, code).values() for code in ("nl", "en")), strict=True):
        yield Text(nl.title, en.title)
        first = nl.columns[0]
        own = (step for step in first.steps if step.is_work and step.post in station.playable)
        yield from (why(station, first, step) for step in own)


def _of_apparatus(station):
    for action in station.model.actions:
        yield ParsedCommand.of(action, station.parts).wording
        yield from (term.reason for term in action.terms)
    for row in (row for rows in locking_table(station).values() for row in rows):
        for move, locks in row.moves:
            yield from (move, *(lock.condition for lock in locks))
    yield from (lock.sentence for lock in locks_of(station))
    yield from (when for signal in signals(station) for _aspect, when in signal.aspects)


def _of_runs(station):
    yield from (scenario.title for scenario in station.spec.scenarios.values())
    for scenario in [each for each in station.spec.scenarios.values() if each.level <= 2][:4]:
        for event in run_automatically(station, scenario).events:
            yield journal.line(station, event, scenario.posts) or Text.same("")


def _of_questions(station):
    for item in generators.generate(station):
        nl, en = item.translations["nl"], item.wording
        yield from (Text(nl.title, en.title), Text(nl.text, en.text))
        yield Text(nl.general_feedback, en.general_feedback)
        yield from (Text(a.text, b.text) for a, b in zip(nl.answers, en.answers, strict=True))


@cache
def sentences(slug):
    station, folder = load_station(slug), find_folder(slug)
    found = [*_of_procedures(station), *_of_apparatus(station), *_of_runs(station)]
    oldest = folder.compiled(next(each for each in folder.head.editions if not each.lost))
    found += [change.text for change in compare(oldest, station).changes]
    found += _of_questions(station)
    return {(text.nl, text.en) for text in found}


@pytest.mark.parametrize("slug", bundled_slugs())
def test_no_sentence_has_a_known_fault(slug):
    for place, language in enumerate(("nl", "en")):
        lines = "\n".join({pair[place] for pair in sentences(slug)})
        # A part's purpose is quoted as its author wrote it.
        for purpose in {part.purpose for part in load_station(slug).parts} - {None}:
            lines = lines.replace(purpose.get(language), "Its purpose")
        faults = FAULTS | {"the other language": IN_THE_OTHER_LANGUAGE[language]}
        found = {
            fault: lines[max(match.start() - 40, 0) : match.end() + 40]
            for fault, pattern in faults.items()
            if (match := re.search(pattern, lines))
        }
        assert not found


SAMPLES = {
    "koog-zaandijk": [
        ("wacht tot post I een trein aankondigt", "wait until post I announces a train"),
        ("wacht tot lampje ‘sluiten’ brandt", "wait until lampje ‘sluiten’ is lit"),
        ("handel 10A en 11 normaal zijn", "handel 10A and 11 are normal"),
    ],
    "westwoud": [
        ("controleer of trekker 8 uitgetrokken is", "check that trekker 8 is out"),
        ("kondig de trein aan bij Hoogkarspel", "announce the train to Hoogkarspel"),
        ("trekker 18 of 19 moet uitgetrokken zijn", "trekker 18 or 19 must be out"),
        ("niet zolang handel B omgelegd is", "not while handel B is reversed"),
    ],
    "hembrug": [
        ("sluit de brug", "close the bridge"),
        ("de lijn naar Zaandam moet vrij zijn", "the line to Zaandam must be free"),
    ],
    "alkmaar": [
        (
            "wissel 91 moet in de minstand liggen als handel 6 omgelegd is",
            "wissel 91 must be in the minus position while handel 6 is reversed",
        ),
        ("wacht tot de begeleider wekt", "wait until the shunter rings"),
    ],
    "zaandam": [
        ("De gong luidt.", "The gong rings."),
        ("druk op beginknop 128", "press beginknop 128"),
        (
            "Uit Amsterdam naar spoor 2, 3, 1b, 4b, 5 of 6",
            "From Amsterdam to track 2, 3, 1b, 4b, 5 or 6",
        ),
        ("Van spoor 2 naar spoor 2a, en dergelijke", "From track 2 to track 2a, and the like"),
    ],
}


@pytest.mark.parametrize("slug", SAMPLES)
def test_samples(slug):
    assert set(SAMPLES[slug]) - sentences(slug) == set()


@pytest.mark.parametrize(
    ("written", "said"),
    [
        (
            "handel 1 not reversed or handel 3 not reversed",
            "handel 1 is not reversed or handel 3 is not reversed",
        ),
        (
            "trekker 2 out and (handel 1 normal or venster 5 free)",
            "trekker 2 is out, and (handel 1 is normal or venster 5 is free)",
        ),
        (
            "trekker 2 out or handel 1 normal and venster 5 free",
            "trekker 2 is out, or handel 1 is normal and venster 5 is free",
        ),
        ("venster 5 free and Hn venster 3 free", "venster 5 and venster 3 at Hoorn are free"),
    ],
)
def test_shortening_a_condition_keeps_its_meaning(written, said):
    parts = load_station("westwoud").parts
    assert parse_condition(written, parts, ["T"]).wording("T").en == said


def test_a_track_with_a_name_goes_by_it():
    place = load_station("koog-zaandijk").parts.names.place("track goederensporen")
    assert place == Text("de goederensporen", "the goods tracks")


def test_a_button_with_a_short_label_is_reported_in_full():
    station = load_station("zaandam")
    drawn = entrance(Pen(station, "en"), station.parts["T.beginknop.128"], 1)
    assert "press beginknop 128" in str(drawn)


@pytest.mark.parametrize("slug", bundled_slugs())
def test_every_given_name_is_of_something(slug):
    station = load_station(slug)
    known = {name for part in station.parts for name in (part.name, part.full_name)}
    known |= {f"post {code}" for code in station.spec.posts}
    known |= {f"line {label}" for panel in station.spec.nx.values() for label in panel.exits}
    assert set(station.spec.names) <= known


@pytest.mark.parametrize(
    ("slug", "words"),
    [
        ("koog-zaandijk", "Ontblokvenster: with it post I accepts a train from Wormerveer"),
        ("koog-zaandijk", "Vertrekvenster: with it post T lets post I send a train to Wormerveer"),
        ("alkmaar", "Consent from post III: from Castricum to track IVb"),
        ("alkmaar", "From Heerhugowaard. L: to track I or II; R: to track III"),
    ],
)
def test_a_purpose_names_posts_and_leaves_tracks_alone(slug, words):
    assert words in {part.purpose.en for part in load_station(slug).parts if part.purpose}
