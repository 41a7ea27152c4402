"""Motion in closed form: metres, seconds and metres a second."""

from dataclasses import dataclass
from math import sqrt

Phases = list[list[float]]
"""Stretches of constant acceleration, each as [seconds, acceleration]."""

_ROUNDING = 1 + 1e-6


@dataclass(frozen=True, slots=True)
class Stock:
    length: float
    speed: float
    acceleration: float
    braking: float
    emergency: float

    def stopping_distance(self, speed: float) -> float:
        return speed * speed / (2 * self.braking)


# Round figures of our own choosing; the instructions give none.
STOCK = {
    "passenger": Stock(90, 100 / 3.6, 0.6, 0.65, 1.1),
    "goods": Stock(200, 60 / 3.6, 0.25, 0.35, 0.6),
    "shunt": Stock(30, 30 / 3.6, 0.4, 0.6, 1.0),
}


def run_over(
    distance: float, speed: float, top: float, final: float, stock: Stock
) -> tuple[Phases, float]:
    """The quickest way to cover a distance and end no faster than `final`, and the end speed.

    If even the emergency brake cannot manage that, the train ends faster.
    """
    if distance <= 0:
        return [], speed
    up, down, final = stock.acceleration, stock.braking, min(final, top)
    needed = (speed * speed - final * final) / (2 * distance)
    if needed >= down:
        if needed > stock.emergency * _ROUNDING:
            needed = stock.emergency
            final = sqrt(speed * speed - 2 * needed * distance)
        return [[(speed - final) / needed, -needed]], final
    reachable = sqrt(speed * speed + 2 * up * distance)
    if reachable <= final:
        return [[(reachable - speed) / up, up]], reachable
    summit = (2 * up * down * distance + down * speed * speed + up * final * final) / (up + down)
    peak = min(top, sqrt(summit))
    first = up if peak >= speed else -down
    level = distance - (peak * peak - speed * speed) / (2 * first)
    level -= (peak * peak - final * final) / (2 * down)
    phases = [[(peak - speed) / first, first], [level / peak, 0.0], [(peak - final) / down, -down]]
    return [phase for phase in phases if phase[0] > 1e-9], final


def after(seconds: float, speed: float, phases: Phases) -> tuple[float, float, Phases]:
    """The distance covered after some time, the speed then, and the phases that are left."""
    distance = 0.0
    for index, (lasts, acceleration) in enumerate(phases):
        spent = min(seconds, lasts)
        distance += speed * spent + acceleration * spent * spent / 2
        speed = max(speed + acceleration * spent, 0.0)
        if seconds < lasts:
            return distance, speed, [[lasts - spent, acceleration], *phases[index + 1 :]]
        seconds -= lasts
    return distance, speed, []
