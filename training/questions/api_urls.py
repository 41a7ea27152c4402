from django.urls import path

from training.questions import api

urlpatterns = [path("questions/", api.Questions.as_view(), name="api-questions")]
