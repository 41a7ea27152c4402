"""State words and verbs as they are said in each language. Apparatus keeps its Dutch name."""

from collections.abc import Sequence

from stations.interlocking.part_kinds import Mount
from stations.interlocking.parts import Part, Ref
from stations.interlocking.text import AND, Statement, Text

DERAILER_LIES = {"+": "on-rail", "-": "off-rail"}

_STATES = {
    "normal": Text("normaal", "normal"),
    "reversed": Text("omgelegd", "reversed"),
    "half": Text("half omgelegd", "at half position"),
    "turned": Text("uit de normale stand", "off normal"),
    "left": Text("naar links omgelegd", "turned left"),
    "right": Text("naar rechts omgelegd", "turned right"),
    "in": Text("ingeduwd", "in"),
    "out": Text("uitgetrokken", "out"),
    "pulled": Text("uitgetrokken", "pulled out"),
    "free": Text("vrij", "free"),
    "blocked": Text("bediend", "blocked"),
    "locked": Text("vast", "locked"),
    "unlocked": Text("ontsloten", "unlocked"),
    "local": Text("ter plaatse bedienbaar", "free to be worked locally"),
    "red": Text("rood", "red"),
    "white": Text("wit", "white"),
    "green": Text("groen", "green"),
    "blue": Text("blauw", "blue"),
    "on": Text("aan", "on"),
    "off": Text("uit", "off"),
    "flashing": Text("knipperend", "flashing"),
    "ringing": Text("luidend", "ringing"),
    "silent": Text("stil", "silent"),
    "stop": Text("onveilig", "at stop"),
    "caution": Text("op langzaam rijden", "at caution"),
    "restricted": Text("op beperkte snelheid", "at restricted speed"),
    "clear": Text("veilig", "clear"),
    "passing": Text("naast een trein", "being passed by a train"),
    "dropped": Text("door de trein teruggesteld", "put back by the train"),
    "+": Text("in de plusstand", "in the plus position"),
    "-": Text("in de minstand", "in the minus position"),
    "on-rail": Text("op het spoor", "on the rail"),
    "off-rail": Text("van het spoor af", "off the rail"),
    "moving": Text("in beweging", "moving"),
    "open": Text("open", "open"),
    "closed": Text("gesloten", "closed"),
    "opening": Text("aan het openen", "opening"),
    "closing": Text("aan het sluiten", "closing"),
    "occupied": Text("bezet", "occupied"),
    "held": Text("ingedrukt", "held down"),
    "released": Text("losgelaten", "released"),
    "sealed": Text("verzegeld", "sealed"),
    "unsealed": Text("ontzegeld", "unsealed"),
    "present": Text("in het slot", "in its lock"),
    "taken": Text("uitgenomen", "taken out"),
    "waiting": Text("in afwachting van de trein", "waiting for the train"),
    "touched": Text("door de trein bereikt", "reached by the train"),
    "passed": Text("door de trein gepasseerd", "passed by the train"),
    "up": Text("omhoog gedraaid", "turned up"),
    "down": Text("omlaag gedraaid", "turned down"),
    "pushed": Text("gedrukt", "pushed"),
    "yellow": Text("geel", "yellow"),
    "set": Text("ingesteld", "set"),
    "offered": Text("te kiezen als einde", "offered as an exit"),
    "cancelled": Text("herroepen, maar nog vast", "cancelled, but still locked"),
}

_VERBS = {
    "reverse": Text("leg {what} om", "reverse {what}"),
    "normal": Text("leg {what} normaal", "put {what} back to normal"),
    "half": Text("leg {what} in de halve stand", "turn {what} to 45 degrees"),
    "pull": Text("trek {what} uit", "pull {what}"),
    "push": Text("duw {what} in", "push {what}"),
    "down": Text("draai {what} omlaag", "turn {what} down"),
    "up": Text("draai {what} omhoog", "turn {what} up"),
    "operate": Text("bedien {what}", "operate {what}"),
    "press": Text("druk op {what}", "press {what}"),
    "hold": Text("houd {what} ingedrukt", "hold {what} down"),
    "release": Text("laat {what} los", "let go of {what}"),
    "crank": Text("draai aan {what}", "crank {what}"),
    "unseal": Text("ontzegel {what}", "break the seal of {what}"),
    "unlock": Text("ontsluit {what}", "unlock {what}"),
    "lock": Text("sluit {what} af", "lock {what}"),
    "take": Text("neem {what} uit het slot", "take {what} from its lock"),
    "insert": Text("breng {what} in het slot", "put {what} into its lock"),
    "close": Text("sluit {what}", "close {what}"),
    "open": Text("open {what}", "open {what}"),
    "route": Text("stel {what} in", "set {what}"),
    "check": Text("controleer {what}", "check {what}"),
    "announce": Text("kondig de trein aan bij {what}", "announce the train to {what}"),
    "request": Text("vraag {what} om ontblokking", "ask {what} for a release"),
    "ring": Text("wek {what}", "ring {what}"),
    "report": Text("sein de trein binnen aan {what}", "report the train's arrival to {what}"),
    "authorise": Text(
        "geef trein {what} lastgeving om het sein voorbij te rijden",
        "order train {what} to pass the signal at stop",
    ),
}

# Where "is" and the state's own word will not do: the Dutch verb, and what follows the verb.
_BE, _LIE, _STAND = ("is", "zijn"), ("ligt", "liggen"), ("staat", "staan")
_SHOW = ("toont", "tonen")
_PREDICATES: dict[tuple[str, str], tuple[tuple[str, str], Text]] = {
    **{("wissel", word): (_LIE, _STATES[word]) for word in ("+", "-", "on-rail", "locked")},
    **{("sein", word): (_STAND, _STATES[word]) for word in ("clear", "caution", "restricted")},
    ("sein", "stop"): (_STAND, Text("op onveilig", "at stop")),
    ("sein", "white"): (_SHOW, Text("wit", "showing white")),
    ("lampje", "on"): (("brandt", "branden"), Text("", "lit")),
    ("lampje", "off"): (_BE, Text("uit", "out")),
    ("lampje", "flashing"): (("knippert", "knipperen"), Text("", "flashing")),
    ("schel", "ringing"): (("luidt", "luiden"), Text("", "ringing")),
    ("sleutel", "present"): (("zit", "zitten"), _STATES["present"]),
    ("slot", "locked"): (_BE, Text("afgesloten", "locked")),
    ("rail", "locked"): (_LIE, Text("vast in een rijweg", "locked in a route")),
    ("knop", "turned"): (_STAND, _STATES["turned"]),
}

MESSAGES = {
    "announce": Statement(
        "{post} kondigt een trein aan",
        "{post} announces a train",
        Text("{post} een trein aankondigt", "{post} announces a train"),
    ),
    "request": Statement(
        "{post} vraagt om ontblokking",
        "{post} asks for a release",
        Text("{post} om ontblokking vraagt", "{post} asks for a release"),
    ),
    "ring": Statement("{post} wekt", "{post} rings", Text("{post} wekt", "{post} rings")),
    "report": Statement(
        "{post} seint de trein binnen",
        "{post} reports the train's arrival",
        Text("{post} de trein binnenseint", "{post} reports the train's arrival"),
    ),
}
_UNTIL = Text("wacht tot {what}", "wait until {what}")
STATES = tuple(_STATES)
VERBS = tuple(_VERBS)


def state_text(word: str, part: Part | None = None) -> Text:
    if part and part.is_derailer:
        word = DERAILER_LIES.get(word, word)
    return _STATES.get(word, Text.same(word))


def name_text(part: Part, side: str = "", seen_from: str | None = None) -> Text:
    """Its name in a sentence. Files and commands call a derailer `wissel`, but people do not."""
    if part.is_derailer:
        return Text(f"ontspoorblok {part.label}", f"derailer {part.label}")
    return part.names.part(part.post, part.kind, part.label + side, seen_from)


def names_text(refs: Sequence[Ref], joint: Text = AND, seen_from: str | None = None) -> Text:
    """Several parts, with their kind said once where they share it: "trekker 18 or 19"."""
    first, labels = refs[0].part, [ref.part.label + ref.side for ref in refs]
    alike = all((ref.part.post, ref.part.kind) == (first.post, first.kind) for ref in refs)
    if len(refs) < 2 or not alike or any(name_text(r.part, r.side).en != r.name for r in refs):
        return joint.listing(name_text(ref.part, ref.side, seen_from) for ref in refs)
    listed = joint.listing(map(Text.same, labels))
    nl, en = (
        first.names.part(first.post, first.kind, w, seen_from) for w in (listed.nl, listed.en)
    )
    return Text(nl.nl, en.en)


def state_statement(
    name: Text, part: Part, word: str, *, must: bool, negated: bool, plural: bool
) -> Statement:
    """That the parts so named are in a state, or must be: "wissel 1 ligt in de plusstand"."""
    word = DERAILER_LIES.get(word, word) if part.is_derailer else word
    (one, many), state = _PREDICATES.get((part.kind, word)) or (_BE, state_text(word))
    rest = ["niet"] * negated + [state.nl] * bool(state.nl)
    if must:
        verb = (("moet", "moeten"), ("mag", "mogen"))[negated][plural]
        main, last, english = [verb, *rest, many], [*rest, verb, many], "must"
    else:
        verb = many if plural else one
        main, last, english = [verb, *rest], [*rest, verb], "are" if plural else "is"
    en = " ".join([name.en, english, *["not"] * negated, *["be"] * must, state.en])
    return Statement(" ".join([name.nl, *main]), en, Text(" ".join([name.nl, *last]), en))


def order_text(verb: str, what: Text | str) -> Text:
    """An action in the imperative: "pull trekker 2"."""
    return _VERBS[verb].fill(what=what)


def move_text(verb: str, refs: Sequence[Ref]) -> Text:
    """An action on these parts. A trekker is pushed in, but the button of a panel is pressed."""
    is_button = refs[0].part.kind.traits.mount is Mount.NX_TRACK
    return order_text("press" if verb == "push" and is_button else verb, names_text(refs))


def wait_text(until: Statement) -> Text:
    return _UNTIL.fill(what=until.dependent)
