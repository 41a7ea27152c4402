"""The prover against the engine: the same verdicts, the same steps, and true invariants."""

import random
from collections import deque
from itertools import chain

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from stations.interlocking.engine import Engine
from stations.interlocking.library import bundled_slugs
from stations.interlocking.logic import holds, negate
from stations.proof import Verdict, verify
from stations.proof.counterexample.shortening import shortest
from stations.proof.limits import Deadline
from stations.proof.search.backward import BackwardSearch, Recipes
from stations.proof.search.prover import Prover
from stations.proof.system.dangers import Danger
from stations.proof.system.transitions import build_system, first_danger_met
from tests.support.proving import mutator_of


def nearest_danger(system, dangers):
    """Visits every state through the engine. The fewest steps to a danger, or None."""
    depths, queue = {system.initial: 0}, deque([system.initial])
    while queue:
        state = queue.popleft()
        for move in (each for each in system.moves if system.allows(state, each)):
            after = system.step(state, move)
            if first_danger_met(dangers, state, after):
                return depths[state] + 1
            if after not in depths:
                depths[after] = depths[state] + 1
                queue.append(after)
    return None


def test_exhaustive_search_finds_the_junction_safe_too():
    station = mutator_of("junction").station
    system = build_system(station)
    assert verify(station).proved
    assert nearest_danger(system, system.dangers) is None


@pytest.mark.parametrize("hunts", [True, False], ids=["hunting", "solver alone"])
def test_verdicts_on_every_mutant_agree_with_exhaustive_search(monkeypatch, hunts):
    if not hunts:
        monkeypatch.setattr(BackwardSearch, "moves", lambda *_: None)
    mutator, verdicts = mutator_of("junction"), set()
    for lock in mutator.locks:
        with mutator.without(lock):
            system = build_system(mutator.station)
            safe = nearest_danger(system, system.dangers) is None
            expected = Verdict.PROVED if safe else Verdict.UNSAFE
            assert verify(mutator.station).verdict == mutator.verdict(Deadline())[0] == expected, (
                lock
            )
            verdicts.add(expected)
    assert verdicts == {Verdict.PROVED, Verdict.UNSAFE}


def test_bounded_model_checking_finds_the_fewest_steps():
    mutator, lengths = mutator_of("junction"), []
    for lock in mutator.locks:
        with mutator.without(lock):
            own = Prover(build_system(mutator.station), Deadline())
        if trace := own.find_counterexample():
            lengths.append(len(shortest(own, trace).moves))
            assert lengths[-1] == nearest_danger(own.system, [trace.danger]), lock
    assert len(set(lengths)) > 1


def allowed(system, state):
    return [move for move in system.moves if system.allows(state, move)]


def with_a_train(own, recipes, passage):
    """The states on the way to a train on this way. Random steps alone would rarely get there."""
    goal = Danger("", "", negate(passage.empty))
    return list(
        own.system.states(BackwardSearch(recipes, own.pairs, own.realisms[0], goal).moves() or ())
    )


def encoded_step(own, solver, state, number):
    """Whether the circuit makes this move, and the state that it leads to."""
    encoding = own.encoding
    after = {var: [solver.of(wire) for wire in own.settling.next(var)] for var in encoding.state}
    made = solver.of(encoding.made(number))
    fixed = [wires[state[var]] for var, wires in encoding.state.items()]
    fixed += [wire if number >> n & 1 else -wire for n, wire in enumerate(encoding.choice)]
    assert solver.allows(*fixed), "an invariant does not hold"
    true = set(solver.model())
    return made in true, {
        v: [k for k, n in enumerate(own) if n in true] for v, own in after.items()
    }


@pytest.mark.parametrize("slug", ["junction", *bundled_slugs()])
def test_the_encoding_takes_the_engines_steps(slug):
    own = mutator_of(slug).whole
    system, moves, solver = own.system, own.encoding.moves, own.encoding.solver()
    recipes = Recipes(system, moves, own.pairs)
    passages = system.traffic.passages
    passages = random.Random(1).sample(passages, 6) if own.is_large else passages
    starts = [with_a_train(own, recipes, passage)[-1] for passage in passages]

    @settings(max_examples=8 if own.is_large else 25, deadline=None)
    @given(st.sampled_from([system.initial, *starts]), st.randoms(use_true_random=True))
    def walk(state, chance):
        for _ in range(12):
            possible = [n for n, move in enumerate(moves) if system.allows(state, move)]
            number = chance.choice(possible if chance.random() < 0.9 else range(len(moves)))
            made, after = encoded_step(own, solver, state, number)
            assert made == (number in possible)
            state = system.step(state, moves[number]) if made else state
            assert after == {var: [state[var]] for var in own.encoding.state}

    walk()


def assert_pairs_hold(pairs, state):
    bits = [base + state[var] for var, base in pairs.base.items()]
    together = sum(1 << bit for bit in bits)
    assert all(pairs.rows[bit] & together == together for bit in bits)


@pytest.mark.parametrize("slug", bundled_slugs())
def test_a_round_of_every_move_and_rule_adds_no_pair(slug):
    """Growing skips the changes that news cannot bear on. This one skips nothing."""
    pairs = mutator_of(slug).whole.pairs
    twin = pairs.extended(pairs.system, [], Deadline())
    twin._supports.clear()
    twin._grow_to_fixpoint(chain(*twin._own.values(), twin._rules), Deadline())
    assert twin.rows == pairs.rows


def assert_hands_are_the_stations_own(system, state, move):
    model = system.station.model
    engine = Engine(model)
    engine.values = list(state[: len(model.vars)])
    assert engine.allows(move.action)
    engine.perform(move.action, 0)
    assert tuple(engine.values) == system.step(state, move)[: len(model.vars)]


@pytest.mark.parametrize("slug", bundled_slugs())
def test_the_invariants_hold_on_the_engines_runs(slug):
    own, chance = mutator_of(slug).whole, random.Random(1)
    system, traffic = own.system, own.system.traffic
    recipes, trains = Recipes(system, own.encoding.moves, own.pairs), 0
    for passage in chance.sample(traffic.passages, min(8, len(traffic.passages))):
        states = with_a_train(own, recipes, passage)
        trains += len(states) > 1
        for _ in range(25):
            state, moves = states[-1], allowed(system, states[-1])
            running = [move for move in moves if move.passage and chance.random() < 0.5]
            move = chance.choice(running if running and chance.random() < 0.5 else moves)
            if move.action:
                assert_hands_are_the_stations_own(system, state, move)
            states.append(system.step(state, move))
        for state in states:
            assert_pairs_hold(own.pairs, state)
            for rail in traffic.rails:
                assert holds(rail.var.is_("free"), state) == holds(traffic.none_on(rail), state)
    assert trains >= 2
