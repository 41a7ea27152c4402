from django.contrib import admin
from django.urls import URLPattern, URLResolver, include, path

from project.accounts.views import choose_language
from project.ops import health
from project.web.lanes import marks
from project.web.schema_view import Schema

admin.site.site_header = admin.site.site_title = "Seinhuis"

api = [
    path("", include("project.administration.api.urls")),
    path("", include("stations.api.urls")),
    path("", include("training.runs.api.urls")),
    path("", include("training.classes.api.urls")),
    path("", include("training.competence.api.urls")),
    path("", include("training.questions.api.urls")),
    path("", include("training.exams.api.urls")),
    path("", include("training.homework.api.urls")),
]

urlpatterns: list[URLPattern | URLResolver] = [
    path("", include("project.accounts.urls")),
    path("", include("project.administration.urls")),
    path("", include("stations.reader.urls")),
    path("", include("training.playback.urls")),
    path("", include("training.urls")),
    path("", include("training.study.urls")),
    path("", include("training.runs.urls")),
    path("", include("training.classes.urls")),
    path("", include("training.competence.urls")),
    path("", include("training.questions.urls")),
    path("", include("training.exams.urls")),
    path("", include("training.desk.urls")),
    path("", include("training.visits.urls")),
    path("", include("training.homework.urls")),
    path("admin/", admin.site.urls),
    path("api/v1/", include(api)),
    path("api/schema/", Schema.as_view(), name="schema"),
    path("healthz", marks.urgent(health.healthz), name="healthz"),
    path("language/", choose_language, name="set_language"),
]

handler400 = "project.web.errors.bad_request"
handler403 = "project.web.errors.forbidden"
handler404 = "project.web.errors.not_found"
handler500 = "project.web.errors.server_error"
