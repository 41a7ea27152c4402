from django.urls import path

from training.visits.views import kiosk

app_name = "visits"
urlpatterns = [
    path("kiosk/", kiosk.screen, name="kiosk"),
    path("kiosk/start/", kiosk.start, name="start"),
    path("kiosk/leave/<uuid:run_id>/", kiosk.leave, name="leave"),
]
