from django.contrib import admin
from django.contrib.auth.decorators import login_not_required
from django.urls import URLPattern, URLResolver, include, path
from django.views.i18n import set_language
from drf_spectacular.views import SpectacularAPIView

from project import areas
from project.ops import health

admin.site.site_header = admin.site.site_title = "Seinhuis"

api = [path("", include(module)) for module in areas.modules("api.urls")]
api.append(path("", include("stations.api.urls")))

urlpatterns: list[URLPattern | URLResolver] = [
    *(path("", include(module)) for module in areas.modules("urls")),
    path("admin/", admin.site.urls),
    path("api/v1/", include(api)),
    path("api/schema/", SpectacularAPIView.as_view(), name="schema"),
    path("healthz", health.healthz, name="healthz"),
    path("language/", login_not_required(set_language), name="set_language"),
]

handler400 = "project.web.errors.bad_request"
handler403 = "project.web.errors.forbidden"
handler404 = "project.web.errors.not_found"
handler500 = "project.web.errors.server_error"
