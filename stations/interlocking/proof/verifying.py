"""From a station to a report."""

from stations.interlocking.proof.report import Report, Verdict
from stations.interlocking.station import Station
from stations.interlocking.text import Text

DEFAULT_SECONDS = 300.0
_UNDECIDED = Text("Veiligheid is niet bewezen.", "Safety has not been proved.")


def verify(station: Station, *, abv: str = "", seconds: float = DEFAULT_SECONDS) -> Report:
    """What is not settled within `seconds` is undecided. A drill names `abv` as its edition."""
    return Report(verdict=Verdict.UNDECIDED, summary=_UNDECIDED)
