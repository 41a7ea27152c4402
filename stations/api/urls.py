from django.urls import path

from stations.api import views

app_name = "stations-api"
urlpatterns = [
    path("stations/", views.StationList.as_view(), name="stations"),
    path("stations/<slug:slug>/", views.StationDetail.as_view(), name="station"),
    path("stations/<slug:slug>/editions/", views.EditionList.as_view(), name="editions"),
    path(
        "stations/<slug:slug>/editions/<int:number>/", views.EditionDetail.as_view(), name="edition"
    ),
    path("stations/<slug:slug>/in-force/", views.InForce.as_view(), name="in-force"),
    path("stations/<slug:slug>/compare/", views.Compare.as_view(), name="compare"),
]
