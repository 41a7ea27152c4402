from django.urls import URLPattern, URLResolver, include, path

from stations.reader.views import edition as edition_views
from stations.reader.views import general as views
from stations.reader.views import history as history_views

app_name = "reader"

_edition = [
    path("", edition_views.edition, name="edition"),
    path("parts/<path:key>/", edition_views.part, name="part"),
    path("procedures/", edition_views.procedures, name="procedures"),
    path("procedures/<slug:family>/", edition_views.procedure, name="procedure"),
    path("play/<path:key>/", edition_views.play, name="play"),
    path("locking/", edition_views.locking, name="locking"),
    path("signals/", edition_views.signals, name="signals"),
    path("proof/", edition_views.proof, name="proof"),
    path("sources/", edition_views.sources, name="sources"),
    path("booklet/", edition_views.booklet, name="booklet"),
    path("sheet/", history_views.sheet, name="sheet"),
    path("sign/", history_views.sign, name="sign"),
]
_station: list[URLPattern | URLResolver] = [
    path("", edition_views.station, name="station"),
    path("history/", history_views.timeline, name="history"),
    path("compare/", history_views.comparison, name="compare"),
    path("clauses/<slug:key>/", history_views.clause, name="clause"),
    path("editions/<int:number>/", include(_edition)),
]
urlpatterns = [
    path("stations/", views.stations, name="stations"),
    path("stations/<slug:slug>/", include(_station)),
    path("amendments/", history_views.amendments, name="amendments"),
    path("search/", views.search, name="search"),
    path("glossary/", views.glossary, name="glossary"),
]
