"""A saved run is read by number only while the numbers mean the same."""

from tests.support.runs import Hands
from training.runs.models import Run
from training.runs.services import starting
from training.runs.services.turn import states
from training.simulation import snapshot


def shifted(data):
    """As a compiler with one variable more would have saved it."""
    return data | {"values": [[var + 1, value] for var, value in data["values"]]}


def test_a_snapshot_of_another_model_is_rebuilt_from_the_commands(library, trainee, client_of):
    run = starting.start(trainee, library["westwoud"], "stoptrein-oost", paused=True)
    hands = Hands(client_of(trainee), run)
    hands.do("T reverse handel 1", "T reverse handel G1", "T pull trekker 2")
    saved, right = hands.run.snapshot, states.simulation_of(hands.run).engine.values
    Run.objects.filter(pk=run.pk).update(snapshot=shifted(saved) | {"key": "another"})
    assert states.simulation_of(hands.run).engine.values == right


def test_a_snapshot_of_the_first_release_fits_only_the_models_of_that_release(library):
    assert snapshot.fits(library["hembrug"].compiled(), {}, 3)
    assert not snapshot.fits(library["hembrug"].compiled(), {}, 2)
    assert not snapshot.fits(library["zaandam"].compiled(), {}, 3)
