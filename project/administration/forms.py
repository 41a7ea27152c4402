from typing import Any

from django import forms
from django.conf import settings
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from project.accounts import demo
from project.accounts.forms import PasswordForm, language_of_newcomer
from project.accounts.models import User
from project.accounts.names import MAX_NAME
from project.administration.services import people, school
from project.refusals import Refused

MAX_SCHOOL_NAME = 80


class LogoField(forms.FileField):
    def clean(self, data: Any, initial: Any = None) -> bytes | None:
        try:
            return school.read_logo(file) if (file := super().clean(data, initial)) else None
        except Refused as refusal:
            raise forms.ValidationError(str(refusal)) from None


class SchoolForm(forms.Form):
    school_name = forms.CharField(label=_("Name of the school"), max_length=MAX_SCHOOL_NAME)
    logo = LogoField(
        label=_("Logo"),
        required=False,
        help_text=_("PNG, JPEG, WebP or GIF, of at most 2 MB."),
        widget=forms.FileInput({"accept": "image/png,image/jpeg,image/webp,image/gif"}),
    )
    language = forms.ChoiceField(
        label=_("Language"),
        required=False,
        choices=[*settings.LANGUAGES, ("", _("As each browser asks"))],
        help_text=_("Of pages and mail, until somebody chooses their own."),
    )
    time_zone = forms.ChoiceField(
        label=_("Time zone"),
        choices=lambda: [(zone, zone.replace("_", " ")) for zone in school.time_zones()],
        help_text=_("All times are shown and typed in it. Changing it moves no exam or deadline."),
    )


class SetUpForm(SchoolForm, PasswordForm):
    name = forms.CharField(label=_("Full name"), max_length=MAX_NAME)
    email = forms.EmailField(label=_("Email address"), max_length=254)
    retire_demo = forms.BooleanField(label=_("Retire the demo accounts"), required=False)
    field_order = ["name", "email", "password", "again"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if accounts := demo.accounts():
            self.fields["retire_demo"].help_text = format_lazy(
                _("Nobody can then sign in as {names}. What they made is kept."),
                names=", ".join(account.username for account in accounts),
            )
        else:
            del self.fields["retire_demo"]

    def about_you(self) -> list[forms.BoundField]:
        return [field for field in self if field.name in self.field_order]

    def about_the_school(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in self.field_order]


class _Person(forms.Form):
    name = forms.CharField(label=_("Full name"), max_length=MAX_NAME)
    email = forms.EmailField(label=_("Email address"), max_length=254)
    is_instructor = forms.BooleanField(
        label=_("Instructor: runs classes and exams"), required=False
    )
    is_editor = forms.BooleanField(label=_("Editor: amends the instructions"), required=False)
    is_superuser = forms.BooleanField(label=_("Administrator: runs the school"), required=False)


class InvitationForm(_Person):
    language = language_of_newcomer()


class PersonForm(_Person):
    is_active = forms.BooleanField(
        label=_("Can sign in"),
        required=False,
        help_text=_("Untick to deactivate: their sessions, token and links end. Their work stays."),
    )
    successor = forms.ModelChoiceField(
        User.objects.none(),
        label=_("Who takes over their classes"),
        required=False,
        empty_label=None,
    )

    def __init__(self, person: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in people.CHANGEABLE:
            self.initial[name] = getattr(person, name)
            self.fields[name].show_hidden_initial = True
        self.fields["name"].required = bool(person.name)
        self.fields["email"].required = False
        classes, others = people.taught_alone(person), people.successors(person)
        if classes and person.has_role("instructor") and others.exists():
            self.fields["successor"].queryset = others  # type: ignore[attr-defined]
            self.fields["successor"].help_text = format_lazy(
                _("Only if they stop teaching. Nobody else teaches {classes}."),
                classes=", ".join(classes),
            )
        else:
            del self.fields["successor"]

    def changes(self) -> dict[str, Any]:
        """What was changed on the page, so that a page left open undoes nobody else's change."""
        changed = {name: self.cleaned_data[name] for name in self.changed_data}
        changed.pop("successor", None)
        successor = self.cleaned_data.get("successor")
        return changed | {"successor_id": successor and successor.pk}
