from django.urls import path

from training.competence.api import views as api

_ONE = "qualifications/<int:qualification_id>/"
_PERSON = f"{_ONE}people/<int:user_id>/"
urlpatterns = [
    path("register/", api.Register.as_view(), name="api-register"),
    path("qualifications/", api.Qualifications.as_view(), name="api-qualifications"),
    path(_ONE, api.OneQualification.as_view(), name="api-qualification"),
    path(f"{_ONE}amendments/", api.Amendments.as_view(), name="api-qualification-amendments"),
    path(f"{_ONE}people/", api.Candidates.as_view(), name="api-qualification-people"),
    path(_PERSON, api.OneRecord.as_view(), name="api-qualification-record"),
    path(f"{_PERSON}entries/", api.Entries.as_view(), name="api-qualification-entries"),
    path("certificates/<slug:certificate>/", api.Check.as_view(), name="api-certificate"),
]
