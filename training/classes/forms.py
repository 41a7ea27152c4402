from django import forms
from django.utils.translation import gettext_lazy as _

from project.accounts.forms import PasswordForm, language_of_newcomer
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


class NewTraineeForm(TraineeForm):
    language = language_of_newcomer()


class SignUpForm(PasswordForm, TraineeForm):
    pass


class DeadlineForm(forms.Form):
    station = forms.SlugField()
    edition = forms.IntegerField()
    deadline = forms.DateField()
