"""Events as lines in the train register of the posts that would know of them."""

from collections.abc import Collection

from stations.interlocking.procedures.commands import parse_command
from stations.interlocking.station import CompiledStation
from stations.interlocking.text import Text
from stations.interlocking.vocabulary import MESSAGES, name_text
from training.simulation.events import Event, Kind

_TRAIN = {
    "due": Text(
        "trein {train} van {origin} naar {place} is op komst",
        "train {train} from {origin} to {place} is due",
    ),
    "started": Text("trein {train} vertrekt", "train {train} moves off"),
    "stopped": Text("trein {train} staat stil", "train {train} has stopped"),
    "held": Text("trein {train} staat voor {place}", "train {train} stands at {place}"),
    "arrived": Text("trein {train} staat op {place}", "train {train} stands on {place}"),
    "gone": Text("trein {train} is uit het zicht", "train {train} has gone"),
    "stabled": Text("trein {train} is weggezet", "train {train} has been put away"),
    "withdrawn": Text(
        "trein {train} is ingetrokken; wat voor hem was ingesteld ligt weer normaal",
        "train {train} has been withdrawn; what was set for it is back to normal",
    ),
    "renumbered": Text(
        "trein {train} rijdt onder een ander nummer verder",
        "train {train} goes on under another number",
    ),
}
_BY = Text.same("{post}: {what}")
_TASK = Text("te doen: {what}", "to do: {what}")
_REFUSED = Text("geweigerd: {what}", "refused: {what}")
_BELL = Text("{what} luidt", "{what} rings")
_REPAIRED = Text("{what} is hersteld", "{what} has been repaired")
_SEATS = {
    Kind.HANDOVER.value: Text(
        "{post} wordt nu automatisch bediend", "{post} is now worked automatically"
    ),
    Kind.TAKEOVER.value: Text("{post} is nu bezet", "{post} is now staffed"),
}


def line(station: CompiledStation, event: Event, posts: Collection[str]) -> Text | None:
    """The register's line for an event.

    None for what these posts cannot know, and for what is the grader's business.
    """
    text = _words(station, event, posts or station.playable)
    return text.sentence() if text else None


def _words(station: CompiledStation, event: Event, posts: Collection[str]) -> Text | None:
    kind, data, own = event.kind, event.data, event.post in posts
    if kind == Kind.TRAIN:
        return _train(station, event)
    if kind == Kind.MESSAGE and not own:
        sender, verb, receiver = data["command"].split()
        heard = MESSAGES[verb].fill(post=station.parts.names.post(sender))
        return _with_post(receiver, heard, posts) if receiver in posts else None
    if kind in (Kind.ACTION, Kind.MESSAGE) and own:
        return _BY.fill(post=event.post, what=parse_command(data["command"], station.parts).wording)
    if kind == Kind.REFUSED and own:
        return _with_post(event.post, _REFUSED.fill(what=event.text), posts)
    if kind == Kind.BELL and own:
        return _with_post(
            event.post, _BELL.fill(what=name_text(station.parts[data["part"]])), posts
        )
    if kind == Kind.REPAIR:
        return _REPAIRED.fill(what=name_text(station.parts[data["part"]]))
    if kind in _SEATS:
        return _SEATS[kind].fill(post=station.parts.names.post(event.post))
    return event.text if kind == Kind.INCIDENT else None


def _with_post(post: str, what: Text, posts: Collection[str]) -> Text:
    """Put the post before a line, if several posts share the register."""
    return _BY.fill(post=post, what=what) if len(posts) > 1 else what


def _train(station: CompiledStation, event: Event) -> Text:
    data = event.data
    what, place = data["what"], station.parts.names.place(data.get("place", ""))
    if what == "task":
        return _TASK.fill(what=station.procedures[data["procedure"]].title)
    if data.get("signal"):
        what, place = "held", name_text(station.parts[data["signal"]])
    if what == "arrived" and not place.en:
        what = "stopped"
    origin = station.parts.names.place(data.get("origin", ""))
    return _TRAIN[what].fill(train=event.train, origin=origin, place=place)
