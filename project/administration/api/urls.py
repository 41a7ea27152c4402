from django.urls import path

from project.administration.api import people, school

urlpatterns = [
    path("account/", people.Account.as_view(), name="api-account"),
    path("account/reset/", people.Reset.as_view(), name="api-account-reset"),
    path("people/", people.People.as_view(), name="api-people"),
    path("people/<int:user_id>/", people.Person.as_view(), name="api-person"),
    path("people/<int:user_id>/link/", people.Link.as_view(), name="api-person-link"),
    path("school/", school.OneSchool.as_view(), name="api-school"),
    path("school/logo/", school.Logo.as_view(), name="api-school-logo"),
    path("school/demo/", school.Demo.as_view(), name="api-school-demo"),
    path("school/setup/<slug:token>/", school.SetUp.as_view(), name="api-school-set-up"),
    path("mail/", school.Mail.as_view(), name="api-mail"),
    path("mail/failures/", school.Failures.as_view(), name="api-mail-failures"),
]
