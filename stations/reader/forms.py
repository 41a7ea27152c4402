from django import forms
from django.utils.translation import gettext_lazy as _


class DayForm(forms.Form):
    on = forms.DateField(
        input_formats=["%Y-%m-%d", "%d-%m-%Y"],
        error_messages={"invalid": _("That is not a date. Write it as 1966-05-31.")},
    )
