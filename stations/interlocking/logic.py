"""Boolean expressions over variables with few values, in negation normal form."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

Values = Sequence[int]
Test = Callable[[Values], int]


@dataclass(frozen=True, slots=True)
class Is:
    """Variable `var`, which has `size` values, holds one of those whose bit is set in `mask`."""

    var: int
    mask: int
    size: int


@dataclass(frozen=True, slots=True)
class All:
    terms: tuple["Expr", ...]


@dataclass(frozen=True, slots=True)
class AnyOf:
    terms: tuple["Expr", ...]


Expr = Is | All | AnyOf
TRUE = All(())
FALSE = AnyOf(())


def all_of(terms: Iterable[Expr]) -> Expr:
    return _combine(All, FALSE, terms)


def any_of(terms: Iterable[Expr]) -> Expr:
    return _combine(AnyOf, TRUE, terms)


def both(*terms: Expr) -> Expr:
    return all_of(terms)


def either(*terms: Expr) -> Expr:
    return any_of(terms)


def _combine(shape: type[All] | type[AnyOf], absorbing: Expr, terms: Iterable[Expr]) -> Expr:
    flat: dict[Expr, None] = {}
    for term in terms:
        if term == absorbing:
            return absorbing
        flat.update(dict.fromkeys(term.terms if isinstance(term, shape) else (term,)))
    return next(iter(flat)) if len(flat) == 1 else shape(tuple(flat))


def negate(expr: Expr) -> Expr:
    if isinstance(expr, Is):
        return Is(expr.var, ~expr.mask & ((1 << expr.size) - 1), expr.size)
    flipped = map(negate, expr.terms)
    return any_of(flipped) if isinstance(expr, All) else all_of(flipped)


def substitute(expr: Expr, known: Mapping[int, int]) -> Expr:
    """What is left of `expr` once the variables in `known` have those values."""
    if isinstance(expr, Is):
        if expr.var not in known:
            return expr
        return TRUE if expr.mask >> known[expr.var] & 1 else FALSE
    rest = (substitute(term, known) for term in expr.terms)
    return all_of(rest) if isinstance(expr, All) else any_of(rest)


def literals(expr: Expr) -> Iterator[Is]:
    if isinstance(expr, Is):
        yield expr
    else:
        for term in expr.terms:
            yield from literals(term)


def variables(expr: Expr) -> frozenset[int]:
    return frozenset(literal.var for literal in literals(expr))


def holds(expr: Expr, values: Values) -> bool:
    if isinstance(expr, Is):
        return bool(expr.mask >> values[expr.var] & 1)
    decisive = isinstance(expr, AnyOf)
    for term in expr.terms:
        if holds(term, values) is decisive:
            return decisive
    return not decisive


def tester(expr: Expr) -> Test:
    """`holds` as a closure, for expressions that are evaluated often."""
    if isinstance(expr, Is):
        var, mask = expr.var, expr.mask
        return lambda values: mask >> values[var] & 1
    plain = tuple((term.var, term.mask) for term in expr.terms if isinstance(term, Is))
    nested = tuple(tester(term) for term in expr.terms if not isinstance(term, Is))

    def every(values: Values) -> int:
        for var, mask in plain:
            if not mask >> values[var] & 1:
                return 0
        for test in nested:
            if not test(values):
                return 0
        return 1

    def some(values: Values) -> int:
        for var, mask in plain:
            if mask >> values[var] & 1:
                return 1
        for test in nested:
            if test(values):
                return 1
        return 0

    if len(plain) == 2 and not nested:
        (one, first), (other, second) = plain
        if isinstance(expr, All):
            return lambda values: first >> values[one] & second >> values[other] & 1
        return lambda values: (first >> values[one] | second >> values[other]) & 1
    return every if isinstance(expr, All) else some
