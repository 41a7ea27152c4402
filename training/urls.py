from django.urls import path

from training import home

urlpatterns = [path("", home.home, name="home")]
