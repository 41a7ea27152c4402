"""State words and verbs as they are said in each language. Apparatus keeps its Dutch name."""

from stations.interlocking.parts import Part
from stations.interlocking.text import Text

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
    "local": Text("ter plaatse bedienbaar", "worked locally"),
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
    "+": Text("in de plusstand", "lying +"),
    "-": Text("in de minstand", "lying -"),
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
    "crank": Text("draai aan de {what}", "crank the {what}"),
    "unseal": Text("ontzegel {what}", "break the seal of {what}"),
    "unlock": Text("ontsluit {what}", "unlock {what}"),
    "lock": Text("sluit {what} af", "lock {what}"),
    "take": Text("neem {what} uit het slot", "take {what} from its lock"),
    "insert": Text("breng {what} in het slot", "put {what} into its lock"),
    "close": Text("sluit {what}", "close {what}"),
    "open": Text("open {what}", "open {what}"),
    "route": Text("stel {what} in", "set {what}"),
    "check": Text("controleer {what}", "check {what}"),
    "announce": Text("kondig {what} de trein aan", "announce the train to {what}"),
    "request": Text("vraag {what} ontblokking", "ask {what} for a release"),
    "ring": Text("wek {what}", "ring {what}"),
    "report": Text("sein de trein binnen aan {what}", "report the train's arrival to {what}"),
    "authorise": Text(
        "geef trein {what} lastgeving om het sein voorbij te rijden",
        "order train {what} to pass the signal at stop",
    ),
}

MESSAGES = {
    "announce": Text("{post} kondigt een trein aan", "{post} announces a train"),
    "request": Text("{post} vraagt ontblokking", "{post} asks for a release"),
    "ring": Text("{post} wekt", "{post} rings"),
    "report": Text("{post} seint de trein binnen", "{post} reports the train's arrival"),
}
STATES = tuple(_STATES)
VERBS = tuple(_VERBS)


def state_text(word: str, part: Part | None = None) -> Text:
    if part and part.is_derailer:
        word = DERAILER_LIES.get(word, word)
    return _STATES.get(word, Text.same(word))


def name_text(part: Part) -> Text:
    """Its name in a sentence. Files and commands call a derailer `wissel`, but people do not."""
    if part.is_derailer:
        return Text(f"ontspoorblok {part.label}", f"derailer {part.label}")
    return Text.same(part.name)


def order_text(verb: str, what: Text | str) -> Text:
    """An action in the imperative: "pull trekker 2"."""
    return _VERBS[verb].fill(what=what)
