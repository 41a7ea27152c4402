from django.urls import path

from training.competence.views import certificates, qualifications, records, register

app_name = "competence"
_ONE = "competence/<int:qualification_id>/"
urlpatterns = [
    path("competence/", register.register, name="register"),
    path("competence/new/", qualifications.new, name="new"),
    path(_ONE, qualifications.candidates, name="qualification"),
    path(f"{_ONE}settings/", qualifications.settings, name="settings"),
    path(f"{_ONE}people/<int:user_id>/", records.record, name="record"),
    path(
        "competence/certificates/<slug:certificate>/", certificates.certificate, name="certificate"
    ),
    path("check/", certificates.check, name="check"),
]
