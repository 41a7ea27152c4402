"""The entries of a station's files in words, for those that the locking does not speak for."""

from collections.abc import Collection, Iterator
from typing import Any

from pydantic import BaseModel

from stations.comparison.changes import paired
from stations.interlocking.text import Text

_NAMES = {
    "actions": Text("handelingen", "actions"),
    "after": Text("geldt vanaf", "holds from"),
    "aliases": Text("andere namen", "other names"),
    "at": Text("plaats", "place"),
    "back_does": Text("werking bij terugleggen", "effect when put back"),
    "behind": Text("voor treinen voorbij", "for trains past"),
    "bends": Text("bochten in de tekening", "bends in the drawing"),
    "clause": Text("artikel", "clause"),
    "colour": Text("kleur", "colour"),
    "colours": Text("kleuren", "colours"),
    "columns": Text("gevallen", "cases"),
    "delay": Text("vertraging in seconden", "delay in seconds"),
    "does": Text("werking", "effect"),
    "end": Text("eindpunt", "end"),
    "facing": Text("rijrichting", "direction"),
    "field": Text("veld", "field"),
    "frame": Text("soort toestel", "kind of frame"),
    "frees": Text("maakt vrij", "frees"),
    "hand_shunting": Text("rangeren op handseinen", "shunting by hand signals"),
    "keeps": Text("wat vast blijft", "what is kept"),
    "km": Text("kilometrering", "kilometre"),
    "left": Text("naar links", "to the left"),
    "left_alone": Text("niet omgelegd voor een trein", "not moved before a train"),
    "length": Text("lengte in meters", "length in metres"),
    "name": Text("naam", "name"),
    "no_entry": Text("geen trein komt binnen van", "no train enters from"),
    "no_stock": Text("geen materieel op", "no stock stands on"),
    "note": Text("aantekening", "note"),
    "only_if": Text("alleen als", "only if"),
    "period": Text("zolang", "while"),
    "pieces": Text("spoorstukken", "pieces of track"),
    "plate": Text("opschrift", "plate"),
    "position": Text("plaats in de tekening", "place in the drawing"),
    "provenance": Text("herkomst", "provenance"),
    "purpose": Text("doel", "purpose"),
    "rest": Text("ruststand", "normal position"),
    "right": Text("naar rechts", "to the right"),
    "sealed": Text("verzegeld", "sealed"),
    "seals": Text("zegels blijven heel", "seals stay whole"),
    "seconds": Text("looptijd in seconden", "running time in seconds"),
    "seen_free": Text(
        "pas veilig als de weg vrij is gezien", "cleared only once the way is seen free"
    ),
    "shows": Text("toont", "shows"),
    "speed": Text("snelheid in km/h", "speed in km/h"),
    "start": Text("beginpunt", "start"),
    "switched_out": Text("buiten dienst", "switched out"),
    "thrown": Text("ligt om bij", "thrown by"),
    "title": Text("titel", "title"),
    "together": Text("gaat samen met", "worked together with"),
    "track": Text("spoor", "track"),
    "unlocked": Text("niet met de seinen gekoppeld", "not interlocked"),
    "until": Text("geldt tot", "holds until"),
}
_FROM_TO = Text("{name} was ‘{old}’ en is nu ‘{new}’", "{name} was ‘{old}’ and is now ‘{new}’")
_SET = Text("{name} is nu ‘{new}’", "{name} is now ‘{new}’")
_UNSET = Text("{name} ‘{old}’ vervalt", "{name} ‘{old}’ is dropped")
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
        entries = (Text.same(": ").join([_name(k), worded(v, skip)]) for k, v in value.items())
        return Text.same("; ").join(entries)
    if isinstance(value, tuple | list):
        return Text.same(", ").join(worded(item, skip) for item in value)
    if isinstance(value, bool):
        return Text("ja", "yes") if value else Text("nee", "no")
    if value is None:
        return _NOTHING
    return Text.same(str(value).removesuffix(".0") if isinstance(value, float) else str(value))


def _name(key: str) -> Text:
    return _NAMES.get(key) or Text.same(key.replace("_", " "))
