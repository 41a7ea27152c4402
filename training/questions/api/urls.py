from django.urls import path

from training.questions.api import views as api

urlpatterns = [path("questions/", api.Questions.as_view(), name="api-questions")]
