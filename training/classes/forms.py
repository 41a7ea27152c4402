from typing import Any

from django import forms
from django.contrib.auth import password_validation
from django.utils.translation import gettext_lazy as _

from project.accounts.models import User
from training.classes.models import Classroom
from training.formats.roster import MAX_NAME


class ClassForm(forms.ModelForm[Classroom]):
    name = forms.CharField(label=_("Name of the class"), max_length=100)

    class Meta:
        model = Classroom
        fields = ["name", "joinable", "archived"]


class NewClassForm(forms.Form):
    name = forms.CharField(label=_("Name of the class"), max_length=100)


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("Class code"),
        max_length=40,
        widget=forms.TextInput({"autocomplete": "off", "placeholder": "ABCD-2345"}),
    )


class AccountNameForm(forms.Form):
    account = forms.CharField(label=_("User name or email address"), max_length=254)


class TraineeForm(forms.Form):
    name = forms.CharField(label=_("Full name"), max_length=MAX_NAME)
    email = forms.EmailField(label=_("Email address"), max_length=254)


class PasswordForm(forms.Form):
    password = forms.CharField(
        label=_("Choose a password"),
        help_text=_("At least 8 characters, and not a common one."),
        strip=False,
        max_length=200,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )
    again = forms.CharField(
        label=_("The same password again"),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )
    user: User | None = None

    def clean_password(self) -> str:
        password: str = self.cleaned_data["password"]
        user = self.user or User(email=self.cleaned_data.get("email", ""))
        password_validation.validate_password(password, user)
        return password

    def clean_again(self) -> Any:
        if self.cleaned_data["again"] != self.data.get("password"):
            raise forms.ValidationError(_("The two passwords differ."))
        return self.cleaned_data["again"]


class SignUpForm(PasswordForm, TraineeForm):
    pass
