from django.urls import path

from training.study.views import cards, course, runs, stations

app_name = "study"
urlpatterns = [
    path("begin/", stations.begin, name="begin"),
    path("course/", course.contents, name="course"),
    path("course/skip/", course.skip, name="skip-course"),
    path("course/<slug:chapter>/", course.chapter, name="chapter"),
    path("course/<slug:chapter>/start/", course.start, name="start-chapter"),
    path("course/<slug:chapter>/read-on/", course.read_on, name="read-on"),
    path("course/<slug:chapter>/answer/", course.answer, name="answer-chapter"),
    path("study/<slug:slug>/", stations.path, name="path"),
    path("study/<slug:slug>/start/", stations.start, name="start"),
    path("study/<slug:slug>/failures/", stations.failures, name="failures"),
    path("study/<slug:slug>/recall/", cards.cards, name="recall"),
    path("runs/<uuid:run_id>/guide/", runs.guide, name="guide"),
    path("runs/<uuid:run_id>/hint/", runs.hint, name="hint"),
    path("runs/<uuid:run_id>/back/", runs.back, name="back"),
    path("runs/<uuid:run_id>/steps/", runs.steps, name="steps"),
]
