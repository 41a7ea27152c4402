from django.urls import path

from training.runs.views import choosing, json_routes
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
    path("runs/<uuid:run_id>/state/", json_routes.state, name="state"),
    path("runs/<uuid:run_id>/past/", json_routes.past, name="past"),
    path("runs/<uuid:run_id>/commands/", json_routes.commands, name="commands"),
    path("runs/<uuid:run_id>/directives/", json_routes.directives, name="directives"),
    path("runs/<uuid:run_id>/clock/", json_routes.clock, name="clock"),
    path("runs/<uuid:run_id>/finish/", json_routes.finish, name="finish"),
]
