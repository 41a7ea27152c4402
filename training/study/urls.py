from django.urls import path

from training.study.views import cards, runs, stations

app_name = "study"
urlpatterns = [
    path("begin/", stations.begin, name="begin"),
    path("study/<slug:slug>/", stations.path, name="path"),
    path("study/<slug:slug>/start/", stations.start, name="start"),
    path("study/<slug:slug>/failures/", stations.failures, name="failures"),
    path("study/<slug:slug>/recall/", cards.cards, name="recall"),
    path("runs/<uuid:run_id>/guide/", runs.guide, name="guide"),
    path("runs/<uuid:run_id>/hint/", runs.hint, name="hint"),
    path("runs/<uuid:run_id>/back/", runs.back, name="back"),
    path("runs/<uuid:run_id>/steps/", runs.steps, name="steps"),
]
