from django.urls import path

from training.homework.api import views as api

_PLAN, _PROGRESS = "classes/<int:class_id>/homework/", "classes/<int:class_id>/progress/"
urlpatterns = [
    path(_PLAN, api.Plan.as_view(), name="api-class-homework"),
    path(f"{_PLAN}<int:assignment_id>/", api.OneAssignment.as_view(), name="api-class-assignment"),
    path(f"{_PLAN}copy/", api.PlanCopy.as_view(), name="api-class-homework-copy"),
    path(f"{_PLAN}reminders/", api.Reminders.as_view(), name="api-class-reminders"),
    path(_PROGRESS, api.Progress.as_view(), name="api-class-progress"),
    path(f"{_PROGRESS}<int:user_id>/", api.OneTrainee.as_view(), name="api-class-progress-of"),
    path("classes/<int:class_id>/findings/", api.Findings.as_view(), name="api-class-findings"),
    path("homework/", api.OwnHomework.as_view(), name="api-homework"),
    path("homework/work/", api.Works.as_view(), name="api-homework-work"),
    path("homework/<int:assignment_id>/start/", api.Start.as_view(), name="api-homework-start"),
    path("homework/<int:assignment_id>/read/", api.Read.as_view(), name="api-homework-read"),
    path("to-do/", api.ToDo.as_view(), name="api-to-do"),
]
