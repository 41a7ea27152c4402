from django.urls import path

from training.questions.api import views as api

_SHARES = "questions/categories/<int:category_id>/colleagues/"
urlpatterns = [
    path("questions/", api.Questions.as_view(), name="api-questions"),
    path(_SHARES, api.Colleagues.as_view(), name="api-category-colleagues"),
    path(f"{_SHARES}<int:user_id>/", api.OneColleague.as_view(), name="api-category-colleague"),
]
