"""Fields that take text and numbers as people type them."""

from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext, pgettext
from django.utils.translation import gettext_lazy as _

from training.formats.bank import split_category
from training.formats.numbers import parse_number, percent_from_weight

_SHARES = ("90", "80", "75", "70", "66.66667", "60", "50", "40", "33.33333", "30", "25", "20", "10")


class Lines(forms.CharField):
    def __init__(self, *, rows: int = 2, required: bool = False, **options: Any) -> None:
        super().__init__(widget=forms.Textarea({"rows": rows}), required=required, **options)

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").replace("\r\n", "\n")


class Number(forms.CharField):
    """With a decimal comma or point, whatever the language of the browser."""

    def __init__(self, *, most: float = 1e99, **options: Any) -> None:
        super().__init__(
            widget=forms.TextInput({"inputmode": "decimal", "class": "short"}), **options
        )
        self.most = most

    def prepare_value(self, value: Any) -> Any:
        return f"{Decimal(repr(value)).normalize():f}" if isinstance(value, int | float) else value

    def clean(self, value: Any) -> Any:
        text = super().clean(value)
        number = parse_number(text) if text else Decimal(0)
        if number is None or number < 0:
            raise forms.ValidationError(_("Enter a number that is not negative."))
        if number > self.most:
            raise forms.ValidationError(_("The most is %(most)s."), params={"most": self.most})
        return number


class CategoryName(forms.CharField):
    def __init__(self, **options: Any) -> None:
        super().__init__(
            widget=forms.TextInput({"list": "categories", "autocomplete": "off"}),
            max_length=500,
            required=False,
            **{"label": _("Category"), **options},
        )

    def clean(self, value: Any) -> Any:
        return split_category(f"top/{super().clean(value)}")


class Weight(forms.CharField):
    """Moodle's list of grades. Any other that came with an import is added to it."""

    widget = forms.Select

    def offer(self, current: object, *, right_or_wrong: bool = False) -> None:
        shares = ["100", *_SHARES, "0", *(f"-{share}" for share in (*_SHARES[::-1], "100"))]
        if isinstance(current, str) and current not in shares and parse_number(current):
            shares.insert(0, current)
        grades = {share: f"{float(parse_number(share) or 0):.4g}%" for share in shares}
        verdicts = {
            "100": pgettext("an option is", "Right"),
            "0": pgettext("an option is", "Wrong"),
        }
        own = [(share, grades[share]) for share in shares if share not in verdicts]
        marked = [*verdicts.items(), (gettext("A grade of your own"), own)]
        self.widget.choices = marked if right_or_wrong else list(grades.items())

    @staticmethod
    def of(weight: float) -> str:
        return percent_from_weight(weight)
