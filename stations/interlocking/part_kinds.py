"""The kinds of apparatus, and the traits by which the rest of the code tells them apart.

How each kind works is in `apparatus`, and what it looks like in `stations.drawing`.
"""

from dataclasses import dataclass
from enum import Enum, StrEnum, auto


class Mount(Enum):
    """Where a part is drawn."""

    LEVER_FRAME = auto()
    HANDLE_ROW = auto()
    BLOCK_CASE = auto()
    WALL = auto()
    """On a board, unless it belongs with a window or a handle."""
    NX_TRACK = auto()
    DIAGRAM = auto()
    """Outdoors. A station file lists these under `outdoors`, and the others under a post."""
    NOWHERE = auto()


class Sound(StrEnum):
    """The noises that `static/js/run/sounds.js` can make for a part. Without one, it clicks."""

    LEVER = auto()
    SLIDE = auto()
    WINDOW = auto()
    WINCH = auto()


@dataclass(frozen=True, slots=True)
class Traits:
    mount: Mount
    other_names: tuple[str, ...] = ()
    """What an instruction may call it: in English, or in Dutch that does not end in its name."""
    needs_no_post: bool = False
    """It belongs in a post, but may stand outdoors too."""
    lies_reversed: bool = False
    """People speak of it as normal or reversed."""
    restored_by_hand: bool = False
    """A drill's `restore` puts it back."""
    springs_back: bool = False
    """One that has failed is left as it is, and the steps after it are the way out."""
    stays_put: bool = False
    """No passing event changes it, so a wait for it has to hold still."""
    has_way_round: bool = False
    """If it fails, a seal or an order may get round it without a fitter."""
    is_lock: bool = False
    """It holds a control until a train or another post frees it."""
    is_sper: bool = False
    """A lock that the train frees."""
    is_lamp: bool = False
    """A lamp or small window that may stand over a handle."""
    is_gate: bool = False
    """It lies across the track, and a train needs it closed."""
    is_landmark: bool = False
    """A procedure can wait until the train is past it."""
    draws_attention: bool = False
    """It changes by itself in a post, so the run page points the change out."""
    sound: Sound | None = None


class PartKind(StrEnum):
    """Equal to the word for it in station files, commands and ids.

    Reading `traits` is quick. Looking up a member is not, so keep that out of the event loop.
    """

    traits: Traits

    HANDEL = (
        "handel",
        Traits(
            Mount.LEVER_FRAME,
            ("lever",),
            lies_reversed=True,
            restored_by_hand=True,
            sound=Sound.LEVER,
        ),
    )
    SCHAKELAAR = (
        "schakelaar",
        Traits(Mount.WALL, ("switch",), lies_reversed=True, restored_by_hand=True),
    )
    TREKKER = "trekker", Traits(Mount.HANDLE_ROW, restored_by_hand=True, sound=Sound.SLIDE)
    KRUKJE = "krukje", Traits(Mount.HANDLE_ROW, lies_reversed=True, restored_by_hand=True)
    KNOP = "knop", Traits(Mount.HANDLE_ROW, ("knob",), lies_reversed=True, restored_by_hand=True)
    SLEUTEL = "sleutel", Traits(Mount.WALL, ("key",), sound=Sound.SLIDE)
    SLOT = "slot", Traits(Mount.WALL)

    VENSTER = (
        "venster",
        Traits(
            Mount.BLOCK_CASE,
            ("window",),
            stays_put=True,
            has_way_round=True,
            is_lock=True,
            draws_attention=True,
            sound=Sound.WINDOW,
        ),
    )
    BLOKKNOPSPER = (
        "blokknopsper",
        Traits(Mount.WALL, has_way_round=True, is_lock=True, is_sper=True, draws_attention=True),
    )
    SPER = (
        "sper",
        Traits(
            Mount.WALL,
            ("spervenster",),
            has_way_round=True,
            is_lock=True,
            is_sper=True,
            draws_attention=True,
        ),
    )

    DRUKKNOP = "drukknop", Traits(Mount.WALL, springs_back=True)
    NOODKNOP = "noodknop", Traits(Mount.WALL)
    INHAALKNOP = "inhaalknop", Traits(Mount.WALL)
    ONTGRENDELKNOP = "ontgrendelknop", Traits(Mount.WALL)
    HAAK = "haak", Traits(Mount.LEVER_FRAME, sound=Sound.SLIDE)
    INDUCTOR = "inductor", Traits(Mount.WALL, springs_back=True, sound=Sound.WINDOW)

    LAMPJE = (
        "lampje",
        Traits(Mount.WALL, ("lamp",), needs_no_post=True, is_lamp=True, draws_attention=True),
    )
    VENSTERTJE = "venstertje", Traits(Mount.WALL, is_lamp=True, draws_attention=True)
    KOPPELSTROOMVENSTER = "koppelstroomvenster", Traits(Mount.WALL)
    SCHEL = "schel", Traits(Mount.WALL, draws_attention=True)
    RELAIS = "relais", Traits(Mount.WALL, needs_no_post=True)

    SEIN = (
        "sein",
        Traits(
            Mount.DIAGRAM,
            ("signal", "distant", "lantern", "lantaarn"),
            has_way_round=True,
            is_landmark=True,
        ),
    )
    WISSEL = "wissel", Traits(Mount.DIAGRAM, ("points",), stays_put=True, is_landmark=True)
    GRENDEL = "grendel", Traits(Mount.DIAGRAM, stays_put=True)
    OVERWEG = (
        "overweg",
        Traits(
            Mount.DIAGRAM,
            ("crossing", "ahob"),
            stays_put=True,
            is_gate=True,
            is_landmark=True,
            sound=Sound.WINCH,
        ),
    )
    BRUG = (
        "brug",
        Traits(Mount.DIAGRAM, stays_put=True, is_gate=True, is_landmark=True, sound=Sound.WINCH),
    )
    RAIL = "rail", Traits(Mount.DIAGRAM, ("spoorstaaf",))
    TRACK = "track", Traits(Mount.DIAGRAM)

    BEGINKNOP = "beginknop", Traits(Mount.NX_TRACK, restored_by_hand=True)
    EINDKNOP = "eindknop", Traits(Mount.NX_TRACK)
    ROUTE = "route", Traits(Mount.NOWHERE)
    AANKONDIGING = "aankondiging", Traits(Mount.NOWHERE)

    def __new__(cls, word: str, *traits: Traits) -> "PartKind":
        kind = str.__new__(cls, word)
        kind._value_ = word
        (kind.traits,) = traits
        return kind

    def __repr__(self) -> str:
        """That of the plain word, because fingerprints are digests of reprs."""
        return repr(self._value_)


BY_HAND = tuple(kind for kind in PartKind if kind.traits.restored_by_hand)
LOCKS = tuple(kind for kind in PartKind if kind.traits.is_lock)
SPRINGS_BACK = tuple(kind for kind in PartKind if kind.traits.springs_back)
WITH_A_WAY_ROUND = tuple(kind for kind in PartKind if kind.traits.has_way_round)
