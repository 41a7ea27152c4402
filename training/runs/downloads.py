"""A run written out as a drill, which `manage.py drill` replays without a database."""

from django.core.exceptions import PermissionDenied
from django.utils import timezone
from django.utils.translation import gettext as _

from training.runs import log
from training.runs.access import Access
from training.simulation.drills.writing import write_drill


def as_drill(access: Access) -> tuple[str, str]:
    """The file's name and text."""
    # A drill lists every train and failure of the scenario, also those still to come.
    if not access.sees_past or (access.run.live and not access.may_direct):
        raise PermissionDenied(_("This run cannot be downloaded yet."))
    run, slug = access.run, access.run.station.slug
    abv = run.edition.abv if run.edition else ""
    text = write_drill(slug, abv, run.spec, run.seed, log.commands_of(run), run.time, run.station)
    return f"{slug}-{timezone.localtime(run.started_at):%Y%m%d-%H%M%S}.drill", text
