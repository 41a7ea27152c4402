from django.urls import path

from training.classes.views import joining, rosters
from training.classes.views import pages as views

app_name = "classes"
urlpatterns = [
    path("classes/", views.classes, name="list"),
    path("classes/<int:class_id>/", views.trainees, name="class"),
    path("classes/<int:class_id>/settings/", views.settings, name="settings"),
    path("classes/<int:class_id>/delete/", views.delete, name="delete"),
    path("classes/<int:class_id>/runs/", views.runs, name="runs"),
    path("classes/<int:class_id>/amendments/", views.amendments, name="amendments"),
    path("classes/<int:class_id>/import/", rosters.import_roster, name="import"),
    path("classes/<int:class_id>/invitations/", rosters.invitations, name="invitations"),
    path("classes/<int:class_id>/answer/", joining.answer, name="answer"),
    path("classes/<int:class_id>/trainees/<int:user_id>/link/", rosters.link, name="link"),
    path("classes/<int:class_id>/trainees/<int:user_id>/remove/", views.remove, name="remove"),
    path("classes/<int:class_id>/trainees/<int:user_id>/name/", views.rename, name="rename"),
    path("join/", joining.enter_code, name="join"),
    path("join/<slug:code>/", joining.join, name="code"),
    path("welcome/<str:token>/", joining.welcome, name="welcome"),
    path("accounts/register/", joining.register, name="register"),
    path("accounts/reset/", joining.password_reset, name="password-reset"),
]
