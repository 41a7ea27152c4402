"""The simulator's part in editing: see `stations.editing.services.trials.Simulator`."""

from collections.abc import Collection, Mapping

from django.utils.translation import gettext as _

from project.accounts.models import User
from stations.editing.services.trials import Objection
from stations.interlocking.errors import WordingError
from stations.interlocking.schema.procedures import ScenarioSpec
from stations.interlocking.station import CompiledStation
from stations.language import said
from training.drills.errors import DrillError
from training.drills.running import run_drill
from training.grading.model_runs import run_automatically, scenario_for
from training.runs.models import Run, Sketch
from training.runs.services.starting import try_draft

FINDINGS_TOLD = 3


def drill_objection(station: CompiledStation, name: str, text: str) -> Objection | None:
    try:
        run_drill(text, station=station)
    except DrillError as error:
        return Objection(error.message, name, error.line)
    return None


def procedure_objection(station: CompiledStation, name: str) -> str:
    return _objection(station, scenario_for(station.procedures[name]))


def scenario_objection(station: CompiledStation, name: str) -> str:
    return _objection(station, station.spec.scenarios[name])


def start_trial(
    actor: User, files: Mapping[str, str], station: CompiledStation, choice: str
) -> str:
    """`choice` is a scenario's key, or `procedure:ID`. Returns the address of the run."""
    procedure = station.procedures.get(choice.partition("procedure:")[2])
    scenario = scenario_for(procedure) if procedure else choice
    return try_draft(actor, files, scenario).get_absolute_url()


def forget_trials(digests: Collection[str]) -> None:
    """Delete the runs on the files with these digests, and all files that no run is left on."""
    runs = Run.objects.filter(sketch__in=digests)
    list(runs.select_for_update().order_by("pk").values_list("pk"))
    runs.delete()
    Sketch.objects.filter(runs=None).only("pk").delete()


def _objection(station: CompiledStation, scenario: ScenarioSpec) -> str:
    title = {"title": said(scenario.title)}
    try:
        trial = run_automatically(station, scenario)
    except WordingError as error:
        return _("“%(title)s” cannot be run: %(reason)s.") % (title | {"reason": said(error.text)})
    if trial.flawless:
        return ""
    if trial.done:
        opening = _("Working “%(title)s” by the book goes wrong.") % title
    else:
        opening = _("“%(title)s” cannot be worked to the end.") % title
    findings = trial.grade.findings[:FINDINGS_TOLD]
    return " ".join([opening, *(said(finding.text.sentence()) for finding in findings)])
