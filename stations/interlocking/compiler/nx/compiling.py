"""Compiles the tables under `nx`. Other parts' conditions may then name what they declare."""

from stations.interlocking.building.builder import Builder
from stations.interlocking.compiler.nx import holding, points, setting, signals
from stations.interlocking.compiler.nx.crossings import Crossing
from stations.interlocking.compiler.nx.declaring import declare_panel
from stations.interlocking.compiler.nx.releases import Release
from stations.interlocking.compiler.nx.routes import approach_empty
from stations.interlocking.errors import WordingError
from stations.interlocking.logic import FALSE, any_of, both, either, negate
from stations.interlocking.parts import spec_of
from stations.interlocking.schema.nx import EntranceSpec
from stations.interlocking.track.graph import Track
from stations.interlocking.track.routes import Machine, Panel, unlocked


def compile_panels(b: Builder, track: Track) -> None:
    panels = []
    for code, spec in b.spec.nx.items():
        with b.at("nx", code):
            post = b.parts.post(code)
            panel = Panel(post, spec, b.source(spec, b.source(b.spec.posts[post])))
            b.source(spec.cancelling)
            declare_panel(b, track, panel)
            crossings, releases = _declare_tables(b, panel)
            b.stop_on_problems()
            _wire_controls(b, panel, releases)
            _wire_circuits(b, track, panel, crossings, releases)
            panels.append(panel)
    b.stop_on_problems()
    setting.wire_diamonds(panels)


def _declare_tables(b: Builder, panel: Panel) -> tuple[list[Crossing], list[Release]]:
    here, crossings, releases = b.where, [], []
    for label, machine in panel.spec.points.items():
        with b.at(*here, "points", label):
            sends: dict[Machine, str] = {
                points.machine_named(panel, n): lie for n, lie in machine.sends.items()
            }
            panel.machines[label].sends = sends
    for label, crossing in panel.spec.crossings.items():
        with b.at(*here, "crossings", label):
            crossings.append(Crossing(b, panel, label, crossing))
    for index, release in enumerate(panel.spec.releases):
        with b.at(*here, "releases", index):
            releases.append(Release(b, panel, release))
    return crossings, releases


def _describe(machine: Machine, releases: list[Release]) -> None:
    """Say when these points count as `locked` and as `local`."""
    held = (both(r.taken, machine.lying(r.holds[machine])) for r in releases if machine in r.holds)
    locked = either(negate(unlocked(machine.sections)), any_of(held))
    local = any_of(release.given for release in releases if machine in release.local)
    for end in machine.ends:
        end.deferred.clear()
        end.states |= {"locked": both(locked, end.var.is_("+", "-")), "local": local}


def _wire_controls(b: Builder, panel: Panel, releases: list[Release]) -> None:
    for machine in panel.machines.values():
        _describe(machine, releases)
    for machine in panel.machines.values():
        points.wire_key(panel, machine.key, machine)
    for entrance in panel.entrances.values():
        setting.wire_entrance(b, panel, entrance)
    for route in panel.routes:
        setting.wire_route(b, panel, route)
    for release in releases:
        release.wire()


def _wire_circuits(
    b: Builder, track: Track, panel: Panel, crossings: list[Crossing], releases: list[Release]
) -> None:
    approaches = {
        entrance: approach_empty(entrance, track, metres) if metres else FALSE
        for entrance in panel.entrances.values()
        for metres in [spec_of(entrance, EntranceSpec).approach]
    }
    for machine in panel.machines.values():
        points.wire_motor(b, machine)
    for section, routes in panel.users.items():
        holding.wire_section(b, section, routes)
    for entrance, approach in approaches.items():
        holding.wire_locking(b, entrance)
        holding.wire_letting_go(b, panel, entrance, approach)
        delays = sum(entrance in crossing.delays for crossing in crossings)
        if delays > 1:
            raise WordingError(
                f"{entrance.signal.name} can wait for one crossing only",
                f"{entrance.signal.name} kan maar op één overweg wachten",
            )
        white = any_of(release.given for release in releases if entrance in release.white)
        called = entrance.stage.is_("due" if delays else "set")
        signals.wire_signal(b, entrance, called, white)
    for crossing in crossings:
        crossing.wire(approaches)
