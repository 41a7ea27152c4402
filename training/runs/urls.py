from django.urls import path

from training.runs.views import choosing, endpoints
from training.runs.views import pages as views

app_name = "runs"
urlpatterns = [
    path("runs/", views.my_runs, name="list"),
    path("runs/new/<slug:slug>/", choosing.choose, name="choose"),
    path("runs/<uuid:run_id>/", views.page, name="page"),
    path("runs/<uuid:run_id>/result/", views.result, name="result"),
    path("runs/<uuid:run_id>/left/", views.left, name="left"),
    path("runs/<uuid:run_id>/drill/", views.drill, name="drill"),
    path("runs/<uuid:run_id>/again/", views.again, name="again"),
    path("runs/<uuid:run_id>/discard/", views.discard, name="discard"),
    path("runs/<uuid:run_id>/state/", endpoints.state, name="state"),
    path("runs/<uuid:run_id>/past/", endpoints.past, name="past"),
    path("runs/<uuid:run_id>/commands/", endpoints.commands, name="commands"),
    path("runs/<uuid:run_id>/directives/", endpoints.directives, name="directives"),
    path("runs/<uuid:run_id>/clock/", endpoints.clock, name="clock"),
    path("runs/<uuid:run_id>/finish/", endpoints.finish, name="finish"),
]
