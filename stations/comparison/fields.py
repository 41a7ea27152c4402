"""The entries of a station's files in words, for those that the locking does not speak for."""

from collections.abc import Collection, Iterator
from typing import Any

from pydantic import BaseModel

from stations.comparison.changes import paired
from stations.interlocking.text import Text

_NAMES = {
    "actions": Text("de lijst van handelingen", "the list of actions"),
    "after": Text("het begin", "the start"),
    "aliases": Text("de lijst van andere namen", "the list of other names"),
    "at": Text("de plaats", "the place"),
    "back_does": Text("de werking bij terugleggen", "the effect when put back"),
    "behind": Text(
        "de lijst van seinen waarachter dit geldt", "the list of signals beyond which it applies"
    ),
    "bends": Text("het verloop in de tekening", "the course in the drawing"),
    "clause": Text("het artikel", "the clause"),
    "colour": Text("de kleur", "the colour"),
    "colours": Text("het kleurenpaar", "the pair of colours"),
    "columns": Text("de lijst van gevallen", "the list of cases"),
    "delay": Text("de vertraging in seconden", "the delay in seconds"),
    "does": Text("de werking", "the effect"),
    "end": Text("het eindpunt", "the end"),
    "facing": Text("de rijrichting", "the direction"),
    "field": Text("het veld", "the field"),
    "frame": Text("het soort toestel", "the kind of frame"),
    "frees": Text("wat het vrijmaakt", "what it frees"),
    "hand_shunting": Text(
        "waar op handseinen wordt gerangeerd", "where shunting is by hand signals"
    ),
    "keeps": Text("wat vast blijft", "what is kept"),
    "km": Text("de kilometrering", "the kilometre"),
    "left": Text("de linkerstand", "the left-hand position"),
    "left_alone": Text(
        "wat voor een trein niet wordt omgelegd", "what is not moved ahead of a train"
    ),
    "length": Text("de lengte in meters", "the length in metres"),
    "name": Text("de naam", "the name"),
    "no_entry": Text("waar geen trein binnenkomt", "where no train enters"),
    "no_stock": Text("waar geen materieel staat", "where no stock stands"),
    "note": Text("de aantekening", "the note"),
    "only_if": Text("de voorwaarde", "the condition"),
    "period": Text("de tijd waarin dit geldt", "the time during which it applies"),
    "pieces": Text("de lijst van spoorstukken", "the list of pieces of track"),
    "plate": Text("het opschrift", "the plate"),
    "position": Text("de plaats in de tekening", "the place in the drawing"),
    "provenance": Text("de herkomst", "the provenance"),
    "purpose": Text("het doel", "the purpose"),
    "rest": Text("de ruststand", "the normal position"),
    "right": Text("de rechterstand", "the right-hand position"),
    "sealed": Text("de verzegeling", "the sealing"),
    "seals": Text("de regel dat zegels heel blijven", "the rule that seals stay whole"),
    "seconds": Text("de looptijd in seconden", "the running time in seconds"),
    "seen_free": Text(
        "wat pas veilig komt als de weg vrij is gezien",
        "what is cleared only once the way is seen free",
    ),
    "shows": Text("wat het toont", "what it shows"),
    "speed": Text("de snelheid in km/h", "the speed in km/h"),
    "start": Text("het beginpunt", "the start"),
    "switched_out": Text("wat buiten dienst kan", "what can be switched out"),
    "thrown": Text("wat het omlegt", "what throws it"),
    "title": Text("de titel", "the title"),
    "together": Text("waarmee het samengaat", "what is worked with it"),
    "track": Text("het spoor", "the track"),
    "unlocked": Text("wat niet met de seinen is gekoppeld", "what is not interlocked"),
    "until": Text("het einde", "the end"),
}
_FROM_TO = Text("{name} verandert van ‘{old}’ in ‘{new}’", "{name} changes from ‘{old}’ to ‘{new}’")
_SET = Text("{name} is nu ‘{new}’", "{name} is now ‘{new}’")
_UNSET = Text("{name} was ‘{old}’ en vervalt", "{name} was ‘{old}’ and is dropped")
_NOTHING = Text.same("")


def differences(old: BaseModel, new: BaseModel, skip: Collection[str] = ()) -> Iterator[Text]:
    for key, was, now in paired(dict(old), dict(new)):
        before, after = worded(was, skip), worded(now, skip)
        if key not in skip and before != after:
            pattern = _SET if before == _NOTHING else _UNSET if after == _NOTHING else _FROM_TO
            yield pattern.fill(name=_name(key), old=before, new=after)


def worded(value: Any, skip: Collection[str] = ()) -> Text:
    if isinstance(value, Text):
        return value
    if isinstance(value, BaseModel):
        fields = type(value).model_fields
        value = {k: v for k, v in value if k not in skip and v != fields[k].default}
    if isinstance(value, dict):
        entries = (Text.same(": ").join([_label(k), worded(v, skip)]) for k, v in value.items())
        return Text.same("; ").join(entries)
    if isinstance(value, tuple | list):
        return Text.same(", ").join(worded(item, skip) for item in value)
    if isinstance(value, bool):
        return Text("ja", "yes") if value else Text("nee", "no")
    if value is None:
        return _NOTHING
    return Text.same(str(value).removesuffix(".0") if isinstance(value, float) else str(value))


def _label(key: str) -> Text:
    """A name before a colon, where it needs no article."""
    name = _NAMES.get(key) or Text.same(key.replace("_", " "))
    return Text(name.nl.removeprefix("de ").removeprefix("het "), name.en.removeprefix("the "))


def _name(key: str) -> Text:
    return _NAMES.get(key) or Text("de waarde van ‘{key}’", "the value of ‘{key}’").fill(key=key)
