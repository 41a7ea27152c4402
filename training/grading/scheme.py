"""What each kind of finding means and costs."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from stations.interlocking.text import Text

FULL_MARKS = 100


class Severity(StrEnum):
    MINOR = "minor"
    MAJOR = "major"
    CRITICAL = "critical"


@dataclass(frozen=True, slots=True)
class Code:
    severity: Severity
    points: int
    title: Text
    consequence: Text


def _code(severity: Severity, points: int, title: tuple[str, str], nl: str, en: str) -> Code:
    return Code(severity, points, Text(*title), Text(nl, en))


CODES = {
    "refused": _code(
        Severity.MINOR,
        5,
        ("Geweigerde handeling", "Refused action"),
        "De sluiting ving het op. Wie op de sluiting vertrouwt, gaat de fout in waar er geen is.",
        "The locking caught it. Whoever relies on that will go wrong where there is no lock.",
    ),
    "check-missed": _code(
        Severity.MINOR,
        10,
        ("Controle overgeslagen", "Check missed"),
        "Een verkeerde stand of een storing was onopgemerkt gebleven.",
        "A wrong position or a failure would have gone unnoticed.",
    ),
    "message-missed": _code(
        Severity.MINOR,
        10,
        ("Bericht niet gegeven", "Message missed"),
        "De andere post weet niet wat er komt en kan er niet op voorbereid zijn.",
        "The other post does not know what is coming, and cannot be ready for it.",
    ),
    "out-of-order": _code(
        Severity.MINOR,
        10,
        ("Verkeerde volgorde", "Out of order"),
        "Elke stap steunt op de vorige; anders ontbreekt de zekerheid die de volgorde geeft.",
        "Each step rests on the one before; out of order, that assurance is missing.",
    ),
    "delay": _code(
        Severity.MINOR,
        10,
        ("Trein opgehouden", "Train delayed"),
        "Een vertraging werkt door op kruisingen en aansluitingen.",
        "A delay spreads to crossings and connections.",
    ),
    "not-restored": _code(
        Severity.MAJOR,
        10,
        ("Niet normaal gelegd", "Not restored"),
        "Wat omgelegd blijft, sluit de volgende rijweg af of laat een trein onbedoeld toe.",
        "What is left reversed locks the next route, or lets a train in unintended.",
    ),
    "unfinished": _code(
        Severity.MAJOR,
        35,
        ("Werk niet af", "Work unfinished"),
        "De trein blijft staan, of het blok blijft bezet voor de volgende.",
        "The train stays where it is, or the section stays blocked for the next one.",
    ),
    "wrong-track": _code(
        Severity.MAJOR,
        20,
        ("Verkeerd spoor", "Wrong track"),
        "Reizigers staan op het verkeerde perron, en het spoor kan voor een ander nodig zijn.",
        "Passengers wait at the wrong platform, and another train may need that track.",
    ),
    "signal-in-face": _code(
        Severity.MAJOR,
        20,
        ("Sein voor de trein teruggezet", "Signal put back in a driver's face"),
        "De machinist moet een snelremming inzetten en kan het sein voorbijschieten.",
        "The driver has to make an emergency stop, and may run past the signal.",
    ),
    "block-early": _code(
        Severity.CRITICAL,
        40,
        ("Blok te vroeg bediend", "Block operated too early"),
        "Een tweede trein kan een blok in worden gestuurd dat nog bezet is.",
        "A second train can be sent into a section that is still occupied.",
    ),
    "release-misuse": _code(
        Severity.CRITICAL,
        40,
        ("Noodbediening of lastgeving misbruikt", "Emergency release or order misused"),
        "Dit schakelt de beveiliging uit op het moment dat zij een trein beschermt.",
        "This takes the locking away at the very moment when it protects a train.",
    ),
    "road-occupied": _code(
        Severity.CRITICAL,
        40,
        ("Sein naar bezet spoor", "Signal cleared onto an occupied track"),
        "Een machinist vertrouwt op het sein, en kan niet meer stoppen voor wat er staat.",
        "A driver trusts the signal, and cannot stop for what stands beyond it.",
    ),
    "points-ahead": _code(
        Severity.CRITICAL,
        40,
        ("Rijweg voor de trein verlegd", "Road changed ahead of a train"),
        "Een trein die is toegelaten kan niet meer stoppen voor een wissel of brug die beweegt.",
        "A train that has been let in cannot stop for points or a bridge that move.",
    ),
    "crossing-open": _code(
        Severity.CRITICAL,
        40,
        ("Overweg open", "Level crossing open"),
        "De trein had wegverkeer kunnen aanrijden.",
        "The train could have hit road traffic.",
    ),
    "points-under-train": _code(
        Severity.CRITICAL,
        40,
        ("Wissel onder de trein", "Points under a train"),
        "De trein ontspoort, of het wissel wordt opengereden.",
        "The train is derailed, or the points are burst.",
    ),
    "collision": _code(
        Severity.CRITICAL,
        40,
        ("Botsing", "Collision"),
        "Dit is het ongeluk dat de hele beveiliging moet voorkomen.",
        "This is the accident that all the locking exists to prevent.",
    ),
}


_WITHOUT_A_TRAIN = {
    "unfinished": Text(
        "Wie op dit werk wacht, blijft wachten, en wat half af is kan ander verkeer ophouden.",
        "Whoever needs this work done is kept waiting, and a job half done can hold up others.",
    )
}


def consequence_of(code: str, train: str) -> Text:
    """What is at stake in a finding about this train, or about work that has none."""
    return (None if train else _WITHOUT_A_TRAIN.get(code)) or CODES[code].consequence


@dataclass(frozen=True, slots=True)
class Scheme:
    """`weights` replaces the points of some codes."""

    pass_mark: float = 70
    weights: Mapping[str, float] = field(default_factory=dict)
    critical_fails: bool = True

    def points(self, code: str) -> float:
        return self.weights.get(code, CODES[code].points)
