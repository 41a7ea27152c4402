"""Finding a place or a signal from the words that a station file or drill uses."""

from stations.interlocking.errors import WordingError, unknown
from stations.interlocking.parts import Catalogue, fold
from stations.interlocking.track.graph import Mast, Track


def find_place(words: str, track: Track) -> str:
    wanted = fold(" ".join(words.split()))
    for place in track.places:
        if fold(place) in (wanted, f"track {wanted}") and (
            fold(place) == wanted or wanted not in map(fold, track.places)
        ):
            return place
    if wanted in track.aliases:
        return track.aliases[wanted]
    raise unknown("place", words, track.places)


def find_places(words: str, track: Track) -> tuple[str, ...]:
    """The place of this name, or else the "a" and "b" halves of the track that it names."""
    try:
        return (find_place(words, track),)
    except WordingError:
        whole = "track " + fold(" ".join(words.split())).removeprefix("track ")
        if halves := tuple(p for p in track.places if fold(p) in (f"{whole}a", f"{whole}b")):
            return halves
        raise


def find_mast(words: str, parts: Catalogue, track: Track) -> Mast:
    part = parts.one(words).part
    if part.id not in track.mast_of:
        raise WordingError(
            f"{part.name} is not a main signal that stands on the track",
            f"{part.name} is geen hoofdsein dat langs het spoor staat",
        )
    return track.mast_of[part.id]
