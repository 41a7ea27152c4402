"""Proofs that are kept with a station's files, so that reading about one never means proving it."""

import hashlib
import json
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path

from stations.interlocking.fingerprint import of_model
from stations.interlocking.library import LIBRARY
from stations.interlocking.station import CompiledStation
from stations.proof.report import Report

FILE = "proofs.json"
_PROVED = {"slug", "posts", "layout", "apparatus", "outdoors", "nx", "blocks", "single_lines"}
_PROVED |= {"circuits", "forbidden", "assumptions", "promises"}
METHOD = 2
"""Raise this whenever the proof comes to look for more, so that every edition is proved again."""


@lru_cache(maxsize=48)
def fingerprint(station: CompiledStation) -> str:
    """A digest of all that a report may depend on, in the files or in their model."""
    legs = [
        (leg.title.nl, leg.title.en, leg.origin, leg.via, leg.destination, leg.mast and leg.mast.id)
        for leg in station.procedures.values()
    ]
    facts = station.spec.model_dump_json(include=_PROVED) + json.dumps([METHOD, legs])
    return hashlib.sha256((facts + of_model(station.model)).encode()).hexdigest()


def write(folder: Path, reports: Mapping[CompiledStation, Report]) -> None:
    data = {fingerprint(station): report.to_json() for station, report in reports.items()}
    text = json.dumps(data, ensure_ascii=False, indent=1)
    (folder / FILE).write_text(text + "\n", encoding="utf-8")


def bundled(station: CompiledStation) -> Report | None:
    """What was recorded for a bundled edition, unless its files or its model have changed since."""
    try:
        data = json.loads((LIBRARY / station.slug / FILE).read_text(encoding="utf-8"))
    except FileNotFoundError:
        return None
    found = data.get(fingerprint(station))
    return Report.from_json(found) if found else None
