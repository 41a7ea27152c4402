from django.urls import path

from training.playback import views

app_name = "playback"
urlpatterns = [
    path(
        "stations/<slug:slug>/editions/<int:number>/frames/<path:key>/", views.frames, name="frames"
    ),
]
