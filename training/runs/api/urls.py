from django.urls import path

from training.runs.api import views as api

_RUN = "runs/<uuid:run_id>/"
urlpatterns = [
    path("runs/", api.Runs.as_view(), name="api-runs"),
    path(_RUN, api.OneRun.as_view(), name="api-run"),
    path(f"{_RUN}state/", api.State.as_view(), name="api-run-state"),
    path(f"{_RUN}commands/", api.Commands.as_view(), name="api-run-commands"),
    path(f"{_RUN}directives/", api.Directives.as_view(), name="api-run-directives"),
    path(f"{_RUN}clock/", api.Clock.as_view(), name="api-run-clock"),
    path(f"{_RUN}finish/", api.Finish.as_view(), name="api-run-finish"),
    path(f"{_RUN}results/", api.Results.as_view(), name="api-run-results"),
]
