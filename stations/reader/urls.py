from django.urls import path

from stations.reader import views

app_name = "reader"
urlpatterns = [
    path("stations/", views.stations, name="stations"),
    path("stations/<slug:slug>/", views.instruction, name="station"),
    path("stations/<slug:slug>/editions/<int:number>/", views.instruction, name="edition"),
    path("glossary/", views.glossary, name="glossary"),
]
