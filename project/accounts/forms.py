from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth import password_validation
from django.utils.translation import gettext_lazy as _

from project.accounts.models import User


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


class MailPreferencesForm(forms.Form):
    language = forms.ChoiceField(
        label=_("Language of your pages and mail"), choices=settings.LANGUAGES
    )
    wants_reminders = forms.BooleanField(
        label=_("Send me reminders"),
        required=False,
        help_text=_("Results and password links are always sent."),
    )


def language_of_newcomer() -> forms.ChoiceField:
    choices = [("", _("The school's")), *settings.LANGUAGES]
    return forms.ChoiceField(
        label=_("Language of their pages and mail"), required=False, choices=choices
    )
