from django.contrib.auth.decorators import login_not_required
from django.urls import path

from project.accounts import views

app_name = "accounts"
urlpatterns = [
    path("accounts/", views.account, name="account"),
    path("accounts/login/", views.SignIn.as_view(), name="sign-in"),
    path("accounts/logout/", login_not_required(views.SignOut.as_view()), name="sign-out"),
    path("accounts/guest/", views.enter_as_guest, name="guest"),
    path("accounts/password/", views.ChangePassword.as_view(), name="password"),
    path("accounts/token/", views.token, name="token"),
]
