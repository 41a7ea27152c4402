from stations.proof import mutation
from stations.proof.counterexample.choosing import choose_run
from stations.proof.limits import Deadline
from stations.proof.search.traces import run_to_danger
from stations.proof.system.moves import RUNNING, MoveKind
from tests.support.proving import mutator_of
from training.drills.running import run_drill


def test_a_train_that_is_formed_only_to_change_ends_is_formed_the_right_way_round(monkeypatch):
    def with_a_turn(prover, trace, **options):
        system, moves = prover.system, list(choose_run(prover, trace, **options).trace.moves)
        formed = {move.passage: move for move in system.moves if move.doing is MoveKind.FORM}
        place = next(n for n, move in enumerate(moves) if move.doing is MoveKind.FORM)
        own = [move for move in system.moves if move.passage is moves[place].passage]
        turn = next(move for move in own if move.off in formed)
        onward = sorted((m for m in own if m.doing in RUNNING), key=lambda m: m.position[::-1])
        moves[place : place + 1] = [formed[turn.off], turn, *onward]
        longer = run_to_danger(system, moves, [trace.danger])
        assert turn in longer.moves
        return choose_run(prover, longer, **options)

    mutator = mutator_of("westwoud")
    monkeypatch.setattr(mutation, "choose_run", with_a_turn)
    with mutator.without("T handel B: once only"):
        _, found = mutator.verdict(Deadline())
        assert not any("changes ends" in step.text.en for step in found.steps)
        run_drill(found.drill, station=mutator.station)
