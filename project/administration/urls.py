from django.urls import path

from project.administration.views import entering, people, school

app_name = "administration"
urlpatterns = [
    path("school/", people.everybody, name="people"),
    path("school/people/<int:user_id>/", people.person, name="person"),
    path("school/settings/", school.school_settings, name="settings"),
    path("school/mail/", school.mail, name="mail"),
    path("logo.png", entering.logo, name="logo"),
    path("setup/<slug:token>/", entering.set_up, name="set-up"),
    path("accounts/link/<str:token>/", entering.password, name="password"),
]
