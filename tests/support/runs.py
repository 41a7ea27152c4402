"""Working a run through its HTTP endpoints, under a wall clock that the test moves."""

import itertools
from datetime import timedelta

from django.urls import reverse
from django.utils import timezone

from training.runs.models import Run
from training.runs.services import ticking
from training.runs.services.turn import log, states
from training.simulation.hints.advice import advise

_ids = itertools.count()


class Wall:
    """Stands in for the time of day."""

    def __init__(self, monkeypatch):
        self.now = timezone.now()
        monkeypatch.setattr(timezone, "now", lambda: self.now)

    def jump(self, seconds):
        """Time passes while no worker runs."""
        self.now += timedelta(seconds=seconds)

    def wait(self, seconds, every=1):
        """Time passes while a worker ticks."""
        for _ in range(round(seconds / every)):
            self.jump(every)
            ticking.advance_due()


class Hands:
    """One person's browser at one run."""

    def __init__(self, client, run):
        self.client, self.id = client, run.pk

    @property
    def run(self):
        return Run.objects.get(pk=self.id)

    def url(self, name):
        return reverse(f"runs:{name}", args=[self.id])

    def get(self, name, **query):
        return self.client.get(self.url(name), query, headers={"Accept": "application/json"})

    def post(self, name, **body):
        headers = {"Accept": "application/json"}
        return self.client.post(self.url(name), body, "application/json", headers=headers)

    def send(self, text, to="commands"):
        return self.post(to, id=f"c{next(_ids)}", text=text)

    def do(self, *lines):
        for line in lines:
            answer = self.send(line).json()
            assert answer.get("accepted"), (line, answer)

    def state(self):
        return self.get("state").json()

    def events(self):
        return log.events_of(self.run)

    def work(self, post):
        """Follow the instruction to the end, skipping the waits."""
        for _ in range(500):
            simulation = states.simulation_of(self.run)
            if simulation.done:
                return
            if lines := [each.command for each in advise(simulation, post) if each.command]:
                self.do(lines[0])
            else:
                assert self.post("clock", skip=True).status_code == 200
        raise AssertionError("the work never ends")

    def finish(self):
        assert self.post("finish").status_code == 200
        return self.run.seats.select_related("grade").get(user=self.client.session["_auth_user_id"])
