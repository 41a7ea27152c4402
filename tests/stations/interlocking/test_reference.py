"""The format's reference against the format."""

import re

from stations.interlocking.compiler.station import compile_station
from stations.interlocking.library import find_folder
from stations.interlocking.schema.base import Spec
from tests.support.stack import ROOT

PAGE = (ROOT / "docs" / "station-format.md").read_text()
EXAMPLE = re.compile(r"^```yaml\n(.*?)^```", re.M | re.S)


def shapes(parent):
    for shape in parent.__subclasses__():
        if shape.__module__.startswith("stations.interlocking.schema"):
            yield from (shape, *shapes(shape))


def test_every_key_is_described():
    described = set(re.findall(r"\w+", " ".join(re.findall(r"`(.+?)`", EXAMPLE.sub("", PAGE)))))
    keys = {info.alias or key for s in shapes(Spec) for key, info in s.model_fields.items()}
    assert len(keys) > 100
    assert keys - described == set()


def test_its_examples_fit_the_station_that_they_are_about():
    folder = find_folder("westwoud")
    examples = {f"z{n}.yaml": text for n, text in enumerate(EXAMPLE.findall(PAGE))}
    station = compile_station(folder.files(folder.edition()) | examples)
    assert "stuck-sper" in station.spec.scenarios
    assert len(station.assumptions) == len(folder.compile().assumptions) + 1
