"""What every question's form has. A form builds an `Item`, and `bank` stores it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from project.accounts.models import User
from stations.instruction.mentions import finder
from stations.language import language, said
from stations.models import Edition
from stations.services.editions import current_editions
from training.formats.errors import InputError
from training.formats.markup import to_plain
from training.formats.questions import check_shares
from training.questions.forms.fields import CategoryName, Lines, Number
from training.questions.items import Basis, Item, Wording
from training.questions.models import Type, Version
from training.questions.services.following import Retyped

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

_FORMATS = [("plain", _("Plain text")), ("markdown", "Markdown"), ("html", "HTML")]
_RULES = ("points", "shuffle", "case_sensitive", "order_grading", "units")
_FEEDBACK = ("correct_feedback", "partial_feedback", "incorrect_feedback")


class QuestionForm(forms.Form):
    """A field with the name of one of `Wording`'s is read from it and written to it."""

    type: str
    about: StrOrPromise
    # The type of the wording, where that differs.
    worded_as = ""
    needs_station = False
    left_out: tuple[str, ...] = ()

    text = Lines(label=_("Question text"), rows=4, required=True)
    title = forms.CharField(
        label=_("Question name"),
        max_length=255,
        required=False,
        help_text=_(
            "For your own list; trainees do not see it. Left empty, it is the first words."
        ),
    )
    category = CategoryName(help_text=_("Choose one or type a new one, such as Signals/Distant."))
    points = Number(label=_("Default mark"), initial=1, most=1_000_000)
    format = forms.ChoiceField(label=_("Text format"), choices=_FORMATS, initial="plain")
    article = forms.ChoiceField(
        label=_("Rests on"),
        required=False,
        help_text=_("An amendment to this article, or to a part that the text names, flags it."),
    )
    tags = forms.CharField(label=_("Tags"), required=False, help_text=_("Divided by commas."))
    general_feedback = Lines(label=_("General feedback"))
    correct_feedback = Lines(label=_("Feedback on a correct answer"))
    partial_feedback = Lines(label=_("Feedback on a partly correct answer"))
    incorrect_feedback = Lines(label=_("Feedback on an incorrect answer"))
    based_on = forms.IntegerField(widget=forms.HiddenInput, initial=0)

    def __init__(
        self,
        data: QueryDict | None,
        version: Version | None = None,
        edition: Edition | None = None,
        category: str = "",
        *,
        author: User | None = None,
    ) -> None:
        super().__init__(data, initial={"category": category})
        self.author = author
        self.old = version.item if version else None
        self.edition = edition or (version.edition if version else None)
        for name in self.left_out:
            del self.fields[name]
        self._editions = self._offer_articles()
        if version:
            own = self.initial_of(version.item)
            self.initial.update(own, based_on=version.number, category=category)

    @property
    def label(self) -> StrOrPromise:
        return Type(self.type).label

    @property
    def sections(self) -> dict[str, list[forms.BoundField]]:
        names = {
            "general": ("text", "title"),
            "feedback": ("general_feedback", *_FEEDBACK),
            "filing": ("category", "points", "article", "tags", "format"),
            "weights": tuple(name for name in self.fields if name.startswith("weight-")),
            "failure": tuple(name for name in self.fields if name.startswith("fault_")),
        }
        placed = {"based_on", *(name for group in names.values() for name in group)}
        names["own"] = tuple(name for name in self.fields if name not in placed)
        return {key: [self[n] for n in group if n in self.fields] for key, group in names.items()}

    def initial_of(self, item: Item) -> dict[str, Any]:
        wording = item.worded(language())
        clause = next(iter(item.basis.clauses), "")
        known = self.edition and clause in self.edition.compiled().clauses
        article = f"{self.edition.pk}:{clause if known else ''}" if self.edition else ""
        return {**wording.to_json(), "tags": ", ".join(wording.tags), "article": article}

    def wording_fields(self) -> dict[str, Any]:
        """What this type adds to the wording. May raise `InputError`."""
        return {}

    def item_fields(self) -> dict[str, Any]:
        return {}

    def retyped(self) -> list[Retyped]:
        """Of a valid form: the options that have other words than before."""
        return []

    def clean(self) -> None:
        if self.errors:
            return
        chosen, _colon, clause = self.cleaned_data["article"].partition(":")
        if not self.needs_station:
            self.edition = self._editions.get(chosen)
        try:
            self.item = self._item(self._wording(), clause)
            check_shares(self.item.wording)
        except InputError as error:
            raise forms.ValidationError(error.text(language())) from None

    def _wording(self) -> Wording:
        kept = self.old.worded(language()).to_json() if self.old else {}
        typed = {k: v for k, v in self.cleaned_data.items() if k in Wording.model_fields}
        typed["tags"] = [tag.strip() for tag in typed["tags"].split(",") if tag.strip()]
        typed |= {"type": self.worded_as or self.type, "category": ()}
        return Wording.from_json({**kept, **typed, **self.wording_fields()})

    def _item(self, wording: Wording, clause: str) -> Item:
        own, old = self.item_fields(), self.old
        if old and (keyed := _keyed_as(old, wording)).worded(language()) == wording:
            # The words are as they were, so their translations still hold.
            same = "article" not in self.changed_data
            basis = old.basis if same else self._basis(wording, clause)
            same_key = "targets" not in self.changed_data and _weights(old) == _weights(keyed)
            key = old.key if same_key else ""
            return keyed.model_copy(update={**own, "basis": basis, "key": key})
        return Item(wording=wording, basis=self._basis(wording, clause), **own)

    def _basis(self, wording: Wording, clause: str) -> Basis:
        if self.edition is None:
            return Basis()
        texts = [wording.text, *(f"{answer.text}. {answer.match}" for answer in wording.answers)]
        words = ". ".join(to_plain(text, wording.format) for text in texts)
        named = [each.part.id for each in finder(self.edition.compiled()).find(words, clause)]
        kept = self.old.basis if self.old and "article" not in self.changed_data else Basis()
        return Basis(
            clauses=kept.clauses or ((clause,) if clause else ()),
            parts=tuple(dict.fromkeys([*kept.parts, *named])),
            procedures=kept.procedures,
        )

    def _offer_articles(self) -> dict[str, Edition]:
        others = [] if self.needs_station else current_editions()
        editions = {str(each.pk): each for each in [self.edition, *others] if each}
        groups = [(str(edition), _articles(edition)) for edition in editions.values()]
        none = [] if self.needs_station else [("", gettext("No station"))]
        offer(self.fields["article"], [*none, *groups])
        return editions


def _keyed_as(item: Item, typed: Wording) -> Item:
    """The item in all its languages, with whatever of `typed` is not words."""
    if len(item.wording.answers) != len(typed.answers):
        return item

    def keyed(wording: Wording) -> Wording:
        answers = tuple(
            old.model_copy(update={"weight": new.weight, "tolerance": new.tolerance})
            for old, new in zip(wording.answers, typed.answers, strict=True)
        )
        rules = {name: getattr(typed, name) for name in _RULES}
        return wording.model_copy(update={**rules, "answers": answers})

    others = {code: keyed(each) for code, each in item.translations.items()}
    return item.model_copy(update={"wording": keyed(item.wording), "translations": others})


def _weights(item: Item) -> list[float]:
    return [answer.weight for answer in item.wording.answers]


def offer(field: forms.Field, choices: list[Any]) -> None:
    assert isinstance(field, forms.ChoiceField)
    field.choices = choices


def _articles(edition: Edition) -> list[tuple[str, str]]:
    name = edition.station.name
    return [(f"{edition.pk}:", name)] + [
        (f"{edition.pk}:{clause.id}", f"{name}: {clause.number} {said(clause.title)}")
        for clause in edition.compiled().clauses.values()
    ]
