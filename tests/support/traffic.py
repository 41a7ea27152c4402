"""The bundled stations, and made-up traffic for them."""

import random

from stations.interlocking.journeys import journeys
from stations.interlocking.library import bundled_slugs, find_folder
from stations.interlocking.schema.procedures import ScenarioSpec

SHIFT = "dienst"


def editions():
    """(slug, abv) of every edition that has a text."""
    return [
        (slug, edition.abv)
        for slug in bundled_slugs()
        for edition in find_folder(slug).head.editions
        if not edition.lost
    ]


def mixed_traffic(station, hours, seed):
    """Trains between all neighbours over all tracks, as dense as the station's own shift."""
    rng, shift = random.Random(seed), station.spec.scenarios[SHIFT]
    ends = list(station.track.entries)
    # A branch line gets no greater share of the trains than it has in the shift.
    use = {end: sum(end in (t.origin, t.destination) for t in shift.trains) or 1 for end in ends}
    pairs = [(a, b) for a in ends for b in ends if a != b]
    share = {(a, b): min(use[a], use[b]) // min(use.values()) for a, b in pairs}
    ways = [way for pair in pairs for way in journeys(station, *pair) * share[pair]]
    count, trains = len(shift.trains) * hours, []
    for number in range(count):
        way = rng.choice(ways)
        tracks = [track for leg in way for track in leg.tracks]
        trains.append(
            {
                "number": str(number + 1),
                "from": way[0].origin,
                "to": way[-1].destination,
                "via": rng.choice(tracks) if tracks else "",
                "stop": rng.random() < 0.6,
                "stock": "goods" if rng.random() < 0.15 else "passenger",
                "at": round((number + rng.random()) * hours * 3600 / count),
            }
        )
    tasks = [
        {"procedure": task.procedure, "at": task.at + hour * 3600}
        for hour in range(hours)
        for task in shift.tasks
    ]
    return ScenarioSpec.model_validate({"title": "mixed", "trains": trains, "tasks": tasks})


def story(trial):
    """What went wrong, for an assertion's message."""
    found = [f"{f.time / 1000:g}s {f.post} {f.code}: {f.text.en}" for f in trial.grade.findings]
    return f"done={trial.done} at {trial.time / 1000:g}s; " + " | ".join(found)
