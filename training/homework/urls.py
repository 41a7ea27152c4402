from django.urls import path

from training.homework.views import plan, progress, working

_PLAN, _PROGRESS = "classes/<int:class_id>/homework/", "classes/<int:class_id>/progress/"
app_name = "homework"
urlpatterns = [
    path(_PLAN, plan.plan, name="plan"),
    path(f"{_PLAN}new/", plan.assign, name="assign"),
    path(f"{_PLAN}remind/", plan.remind, name="remind"),
    path(f"{_PLAN}<int:assignment_id>/", plan.change, name="change"),
    path(_PROGRESS, progress.grid, name="grid"),
    path(f"{_PROGRESS}findings/", progress.common_findings, name="findings"),
    path(f"{_PROGRESS}export/", progress.export, name="export"),
    path(f"{_PROGRESS}<int:user_id>/", progress.trainee, name="trainee"),
    path(f"{_PROGRESS}<int:user_id>/export/", progress.export, name="export-trainee"),
    path("homework/<int:assignment_id>/", working.assignment, name="assignment"),
    path("homework/<int:assignment_id>/start/", working.start, name="start"),
    path("homework/<int:assignment_id>/read/", working.read, name="read"),
]
