from django.urls import path

from training.classes.api import views as api

_CLASS = "classes/<int:class_id>/"
urlpatterns = [
    path("classes/", api.Classes.as_view(), name="api-classes"),
    path("classes/attended/", api.Attended.as_view(), name="api-classes-attended"),
    path(_CLASS, api.OneClass.as_view(), name="api-class"),
    path(f"{_CLASS}amendments/", api.Amendments.as_view(), name="api-class-amendments"),
    path(f"{_CLASS}trainees/", api.Trainees.as_view(), name="api-class-trainees"),
    path(f"{_CLASS}trainees/<int:user_id>/", api.OneTrainee.as_view(), name="api-class-trainee"),
    path(f"{_CLASS}trainees/<int:user_id>/link/", api.Link.as_view(), name="api-class-link"),
]
