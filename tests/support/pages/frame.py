"""Works the run page as a person does: `Frame(page).do("T pull trekker 2")` clicks trekker 2."""

import re

from playwright.sync_api import expect

from stations.interlocking.library import load_station
from stations.interlocking.parts import Ref
from stations.interlocking.procedures.commands import parse_command
from stations.interlocking.vocabulary import MESSAGES

MOST_SKIPS = 200
_GRIPS_FOR = """(node, command) => {
  const shows = (word) => node.dataset.state.split(" ").includes(word);
  const offers = JSON.parse(node.dataset.moves)
    .filter((move) => move.when.every(shows) && !move.unless.some(shows));
  const clicked = (grip) => offers.find((move) => move.grips.includes(grip)).command === command;
  return offers.find((move) => move.command === command)?.grips.filter(clicked);
}"""


class Frame:
    """`station` is needed only if the page shows something other than the latest bundled one."""

    def __init__(self, page, station=None):
        self.page = page
        panel = page.locator("#run [data-panel][data-ready]")
        self.station = station or load_station(panel.get_attribute("data-station"))
        self.settle()

    def do(self, *lines):
        """Click each command, written as in a drill but without shorthands. None may be refused."""
        for line in lines:
            assert self.attempt(line), f"{line}: {self.outcome.inner_text()}"

    def attempt(self, line):
        """Click one command, and say whether it was accepted."""
        command = parse_command(line, self.station.parts)
        tab = self.page.locator(f'[data-show-post="{command.post}"]')
        if tab.get_attribute("aria-pressed") != "true":
            tab.click()
        if command.verb in MESSAGES:
            self.page.locator(f'#run-send [name=to][value="{command.target}"]').check()
            return self._click(self.page.locator(f'#run-send button[value="{command.verb}"]'))
        if command.request:
            return all(
                self._work(command.post, verb, Ref(part))
                for single in command.request.singly()
                for verb, part in (
                    (single.verb, single.routes[0].entrance),
                    ("push", single.routes[0].exit),
                )
            )
        if command.verb == "authorise":
            self.page.locator(f'[data-authorise="{command.target}"]').click()
            return self._click(self.page.locator("#run-confirm [value=yes]"))
        done = set()
        for ref in command.refs:
            if ref.part.id in done:
                continue
            if not self._work(command.post, command.verb, ref):
                return False
            if command.verb == "operate":
                done |= {part.id for part in (r.part for r in command.refs) if self._blocked(part)}
        return True

    @property
    def outcome(self):
        return self.page.locator("#run-outcome")

    def part(self, name):
        """The drawing of `T handel A1` or `sein A1`; of a gate, the one that is worked."""
        return self._drawn(self.station.parts.one(name).part)

    def shows(self, name, word):
        return word in self.part(name).get_attribute("data-state").split()

    def expect(self, name, word):
        """Wait, in real time, until a part shows a state word."""
        pattern = re.compile(rf"(^| ){re.escape(word)}( |$)")
        expect(self.part(name)).to_have_attribute("data-state", pattern)

    def train(self, number):
        """The status of a train in the timetable."""
        row = self.page.locator(f'#run-timetable tr:has([data-authorise="{number}"])')
        return row.get_attribute("data-status")

    def has_logged(self, words):
        return words in self.page.locator("#run-log").inner_text()

    def skip(self):
        self.page.locator("#run-skip").click()
        self.settle()

    def skip_until(self, condition, word=None):
        """Press Skip until a part shows a word, or until a function gives something true."""
        holds = condition if callable(condition) else lambda: self.shows(condition, word)
        for _ in range(MOST_SKIPS):
            if holds():
                return
            self.skip()
        raise AssertionError(f"still not so after {MOST_SKIPS} skips: {condition} {word or ''}")

    def pause(self):
        if self.page.locator("#run-pause").get_attribute("data-paused") != "true":
            self.page.locator("#run-pause").click()
            self.settle()

    def finish(self):
        """Press Finish, confirm if work is left, and wait for the result page."""
        done = self.page.locator("#run-finish.primary").count()
        self.page.locator("#run-finish").click()
        if not done:
            self.page.locator("#run-confirm [value=yes]").click()
        self.page.wait_for_url(lambda url: not re.search(r"/runs/[-0-9a-f]{36}/$", url))

    def settle(self):
        """Wait until the server has answered every click."""
        self.page.locator('#run[data-waiting="0"]').wait_for()

    def _drawn(self, part):
        drawn = self.page.locator(f'#run .part[data-part="{part.id}"]')
        return drawn.last

    def _blocked(self, part):
        return "blocked" in self._drawn(part).get_attribute("data-state").split()

    def _work(self, post, verb, ref):
        drawn = self._drawn(ref.part)
        if verb == "check":
            return self._click(drawn.locator("[data-grip=look]"))
        text = f"{post} {verb} {ref.name}"
        grips = drawn.evaluate(_GRIPS_FOR, text)
        halfway = f"{post} half {ref.name}"
        if grips is None and verb != "half" and drawn.evaluate(_GRIPS_FOR, halfway) is not None:
            return self._work(post, "half", ref) and self._work(post, verb, ref)
        if grips is None and verb in ("half", "normal") and not ref.side:
            side = "L" if self.shows(ref.part.full_name, "left") else "R"
            half = self._work(post, "half", type(ref)(ref.part, side))
            return half and (verb == "half" or self._work(post, verb, ref))
        assert grips is not None, f"the page does not offer '{text}'"
        if grips:
            return self._click(drawn.locator(f'[data-grip="{grips[0]}"]'))
        drawn.locator(".grip").first.click(button="right")
        return self._click(self.page.locator(f'#run-actions [data-command="{text}"]'))

    def _click(self, target):
        self.outcome.evaluate("node => delete node.dataset.tone")
        target.click()
        self.page.locator("#run-outcome[data-tone]").wait_for()
        self.settle()
        return self.outcome.get_attribute("data-tone") == "done"
