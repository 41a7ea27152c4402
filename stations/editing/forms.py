"""The forms of the editing pages."""

from collections.abc import Mapping
from typing import Any, cast

from django import forms
from django.utils import timezone
from django.utils.html import format_html
from django.utils.text import slugify
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from project.refusals import Refused
from stations.editing.services import contents
from stations.editing.services.articles import Article, flowing
from stations.fields import PatternField
from stations.interlocking.schema.base import Provenance
from stations.interlocking.schema.station import Clause, EditionSpec
from stations.interlocking.text import Text
from stations.language import said
from stations.models import Draft, Edition
from stations.services.editions import current_editions, entry_of

SOURCES = [
    (Provenance.DOCUMENTED.value, _("Documented: the source says so")),
    (Provenance.RECONSTRUCTED.value, _("Reconstructed: worked out from other facts")),
    (Provenance.ILLEGIBLE.value, _("Illegible: the source is hard to read here")),
]
DATES = [
    ("now", _("Today")),
    ("day", _("Another day")),
    ("year", _("Only the year is known")),
    ("unknown", _("The date is not known")),
]


class Prose(forms.CharField):
    def __init__(self, *, rows: int = 0, language: str = "", **options: Any) -> None:
        attrs = {"lang": language} if language else {}
        box = forms.Textarea({**attrs, "rows": rows}) if rows else forms.TextInput(attrs)
        super().__init__(widget=box, **options)

    def to_python(self, value: Any) -> str:
        try:
            return contents.typed(super().to_python(value) or "").strip()
        except Refused as refusal:
            raise forms.ValidationError(str(refusal)) from refusal


class SourcedForm(forms.Form):
    provenance = forms.ChoiceField(label=_("How sure is this?"), choices=SOURCES)
    note_nl = Prose(label=_("Note in Dutch"), language="nl", required=False, max_length=2000)
    note_en = Prose(label=_("Note in English"), language="en", required=False, max_length=2000)

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if data.get("provenance", Provenance.DOCUMENTED) != Provenance.DOCUMENTED and not (
            data.get("note_nl") or data.get("note_en")
        ):
            self.add_error("note_en", gettext("Say in a note what this rests on."))
        return data

    def source(self) -> dict[str, Any]:
        nl, en = self.cleaned_data["note_nl"], self.cleaned_data["note_en"]
        note = Text(nl or en, en or nl) if nl or en else None
        return {"provenance": self.cleaned_data["provenance"], "note": note}


class ArticleForm(SourcedForm):
    number = Prose(label=_("Article number"), required=False, max_length=40)
    after = forms.ChoiceField(label=_("Comes after"), required=False)
    title_nl = Prose(label=_("Heading in Dutch"), language="nl", max_length=200)
    title_en = Prose(label=_("Heading in English"), language="en", max_length=200)
    nl = Prose(label=_("Text in Dutch"), language="nl", rows=12, max_length=50_000)
    en = Prose(label=_("Text in English"), language="en", rows=12, max_length=50_000)

    def __init__(self, data: Any, known: Mapping[str, Article], clause_id: str) -> None:
        order = ["", *known]
        initial = {"after": order[-1]}
        if clause_id in known:
            initial = _flat(known[clause_id].clause.model_dump(mode="json"))
            initial |= {language: flowing(initial[language]) for language in ("nl", "en")}
            initial["after"] = order[order.index(clause_id) - 1]
        super().__init__(data, initial=initial)
        self.known, self.clause_id = known, clause_id
        others = [(key, heading(a.clause)) for key, a in known.items() if key != clause_id]
        self.fields["after"] = forms.ChoiceField(
            label=self.fields["after"].label,
            required=False,
            choices=[("", gettext("Nothing: it comes first")), *others],
        )

    def clause(self) -> Clause:
        data, old = self.cleaned_data, self.known.get(self.clause_id)
        bodies = {}
        for language in ("nl", "en"):
            before = old.clause.body.get(language) if old else ""
            untouched = flowing(before).strip() == data[language]
            bodies[language] = before if untouched else f"{data[language]}\n"
        title = Text(data["title_nl"], data["title_en"])
        head = {"id": self.clause_id or self._new_id(), "number": data["number"], "title": title}
        return Clause.model_validate(head | bodies | self.source())

    def _new_id(self) -> str:
        words = self.cleaned_data["number"] or self.cleaned_data["title_nl"]
        stem = slugify(words.replace("_", " "))[:50].strip("-") or "art"
        names = (f"{stem}-{n}" if n > 1 else stem for n in range(1, len(self.known) + 2))
        return next(name for name in names if name not in self.known)


class PublishForm(SourcedForm):
    summary_nl = Prose(label=_("What changes, in Dutch"), language="nl", rows=3, max_length=2000)
    summary_en = Prose(label=_("What changes, in English"), language="en", rows=3, max_length=2000)
    abv = PatternField(
        r"^[\w.-]*$",
        label=_("Abv number"),
        required=False,
        max_length=20,
        error_messages={"invalid": _("Use only letters, digits, dots and dashes.")},
    )
    sheet = Prose(label=_("Sheet number"), required=False, max_length=20)
    when = forms.ChoiceField(label=_("In force from"), widget=forms.RadioSelect, choices=DATES)
    day = forms.DateField(
        label=_("Day"), required=False, widget=forms.DateInput({"type": "date"}, "%Y-%m-%d")
    )
    year = forms.IntegerField(label=_("Year"), required=False, min_value=1800, max_value=9999)
    correction = forms.BooleanField(required=False)
    # Set by the page's script, which fills in what a correction keeps.
    filled = forms.BooleanField(required=False, widget=forms.HiddenInput)

    def __init__(self, data: Any, draft: Draft) -> None:
        last = draft.reviews.exclude(entry={}).first()
        old = entry_of(draft.based_on) if draft.based_on else None
        correction = bool(old and last and last.corrects_id)
        initial = _flat(draft.entry) | {"when": "now", "correction": correction}
        usual = old.date if old and correction else str(timezone.localdate())
        if draft.entry and (date := draft.entry.get("date", "")) != usual:
            when = {0: "unknown", 4: "year"}.get(len(date), "day")
            initial |= {"when": when, when: date}
        was = _flat(old.model_dump(mode="json")) if old else {}
        self.kept = {name: was[name] for name in self.base_fields if was.get(name)}
        if data and data.get("correction") and not data.get("filled"):
            data = self._with_kept(data)
        super().__init__(data, initial=initial)
        self.corrects = draft.based_on
        if draft.based_on:
            self._offer_correction(draft.based_on)

    def _with_kept(self, data: Any) -> Any:
        data = data.copy()
        for name, value in self.kept.items():
            if data.get(name, "").strip() in ("", Provenance.DOCUMENTED):
                data[name] = value
        return data

    def _offer_correction(self, edition: Edition) -> None:
        """The usual date of a correction is that of its edition. The page shows what applies."""
        label = gettext("This corrects a mistake in %(edition)s, and takes its place in the record")
        self.fields["correction"].label = label % {"edition": edition}
        usual = format_html(
            '<span class="for-amendment">{}</span><span class="for-correction">{}</span>',
            gettext("Today"),
            gettext("As it was: %(date)s") % {"date": edition.date_shown},
        )
        choices = [("now", usual), ("today", gettext("Today")), *DATES[1:]]
        cast(forms.ChoiceField, self.fields["when"]).choices = choices

    def clean(self) -> dict[str, Any]:
        data = super().clean()
        if (when := data.get("when")) in ("day", "year") and data.get(when, True) is None:
            self.add_error(when, self.fields[when].error_messages["required"])
        return data

    def entry(self) -> EditionSpec:
        data, today = self.cleaned_data, timezone.localdate()
        usual = self.corrects.date if self.corrects and data["correction"] else today
        dates = {"now": usual, "today": today, "day": data["day"], "year": data["year"]}
        return EditionSpec(
            abv=data["abv"],
            sheet=data["sheet"],
            date=str(dates.get(data["when"], "")),
            summary=Text(data["summary_nl"], data["summary_en"]),
            **self.source(),
        )


class NewStationForm(forms.Form):
    name = Prose(label=_("Name of the station"), max_length=100)
    slug = forms.RegexField(
        r"^[a-z0-9][a-z0-9-]*$",
        label=_("Short name"),
        help_text=_("For its web address. Leave it empty to have one made from the name."),
        strip=True,
        required=False,
        max_length=60,
        error_messages={"invalid": _("Use only small letters, digits and dashes.")},
    )

    def __init__(self, data: Any) -> None:
        super().__init__(data, initial={"model": ""})
        self.models = {str(edition.pk): edition for edition in current_editions()}
        copy = gettext("A copy of %(station)s")
        self.fields["model"] = forms.ChoiceField(
            label=gettext("Start from"),
            required=False,
            choices=[
                ("", gettext("The template: one post, one signal and a level crossing")),
                *((key, copy % {"station": e.station}) for key, e in self.models.items()),
            ],
        )

    def clean_slug(self) -> str:
        made = slugify(self.cleaned_data.get("name", "").replace("_", " ").replace("=", " "))
        return str(self.cleaned_data["slug"] or made[:60] or "station")


def heading(clause: Clause) -> str:
    return f"{clause.number} {said(clause.title)}".strip()


def _flat(data: Mapping[str, Any]) -> dict[str, Any]:
    """{"title": {"nl": ...}} as {"title_nl": ...}, to fill a form with."""
    flat = dict(data)
    for key, value in data.items():
        if isinstance(value, dict):
            flat |= {f"{key}_{language}": words for language, words in value.items()}
    return flat
