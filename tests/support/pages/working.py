"""What browser tests ask of the server's own process, through `stack.call`."""

from project.accounts.models import User
from stations.models import Station
from training.runs.models import Run
from training.runs.services import starting
from training.runs.services.turn import states
from training.simulation.hints.advice import advise


def start_paused(username, slug, scenario, posts=()):
    actor = User.objects.get(username=username)
    edition = Station.objects.get(slug=slug).current_edition()
    return starting.start(actor, edition, scenario, posts, seed=1, paused=True).get_absolute_url()


def next_command(url):
    """What the instruction asks next in the run at this address: "" to wait, None if it is done."""
    run = Run.objects.get(pk=url.split("/")[-2])
    simulation = states.simulation_of(run)
    if simulation.done:
        return None
    advised = (advice.command for post in run.posts for advice in advise(simulation, post))
    return next(filter(None, advised), "")
