"""A question is a line of versions. Whatever was answered keeps pointing at its own."""

from __future__ import annotations

import json
from functools import cached_property, lru_cache
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from project.accounts.models import User
from stations.interlocking.station import CompiledStation
from stations.language import language
from stations.models import Edition
from stations.models.editions import compiled
from training.formats.bank import split_category
from training.questions.items import Item

# In characters. A question with pictures in it is not kept in memory.
MAX_REMEMBERED = 20_000
# The categories that come with Seinhuis are stored in English and shown in the reader's language.
_BUNDLED_NAMES = {
    "Aspects": pgettext_lazy("category", "Aspects"),
    "Locking": pgettext_lazy("category", "Locking"),
    "Parts": pgettext_lazy("category", "Parts"),
    "Procedures": pgettext_lazy("category", "Procedures"),
    "Releases": pgettext_lazy("category", "Releases"),
}


class Type(models.TextChoices):
    SINGLE_CHOICE = "single_choice", _("Single choice")
    MULTIPLE_CHOICE = "multiple_choice", _("Multiple choice")
    TRUE_FALSE = "true_false", _("True or false")
    SHORT_ANSWER = "short_answer", _("Short answer")
    NUMERICAL = "numerical", _("Numerical")
    MATCHING = "matching", _("Matching")
    ORDERING = "ordering", _("Ordering")
    POINT = "point", _("Point at a part")
    PRACTICAL = "practical", _("Practical task")
    ESSAY = "essay", _("Essay")
    DESCRIPTION = "description", _("Text without a question")


class Category(models.Model):
    """Without an owner it comes with Seinhuis: every instructor can use it, and none change it."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    # Names divided by "/", as Moodle writes them. Empty for questions that have no category.
    path = models.CharField(max_length=500, blank=True)
    # These colleagues can use it and the categories below it, but not change them.
    shared_with = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="shared_categories")

    class Meta:
        ordering = ["path", "pk"]
        constraints = [
            models.UniqueConstraint("owner", "path", name="category_once"),
            models.UniqueConstraint(
                "path", condition=models.Q(owner=None), name="bundled_category_once"
            ),
        ]

    def __str__(self) -> str:
        words = _BUNDLED_NAMES if self.owner_id is None else {}
        return " / ".join(str(words.get(name, name)) for name in self.names) or str(
            _("No category")
        )

    @property
    def names(self) -> tuple[str, ...]:
        return split_category(f"top/{self.path}")

    def name_for(self, reader: User) -> str:
        """A colleague's category is named with its owner, since anybody may have one like it."""
        return str(self) if self.owner_id in (None, reader.pk) else f"{self} ({self.owner})"

    def holds(self, other: Category) -> bool:
        """Whether another category is this one or lies below it."""
        names = self.names
        below = other.names[: len(names)] == names if names else not other.names
        return below and other.owner_id == self.owner_id

    def family(self) -> list[Category]:
        """This category and those below it."""
        near = Category.objects.filter(owner=self.owner_id, path__startswith=self.path)
        return [each for each in near if self.holds(each)] if self.names else [self]

    def pool(self) -> models.QuerySet[Question]:
        """What an exam can draw from this category and those below it."""
        questions = Question.objects.filter(category__in=self.family(), archived=False)
        return questions.exclude(current__type=Type.DESCRIPTION).select_related("current")


class Question(models.Model):
    category = models.ForeignKey(Category, models.PROTECT, related_name="questions")
    # Empty only inside the transaction that adds the question.
    current = models.OneToOneField("Version", models.SET_NULL, null=True, related_name="+")
    archived = models.BooleanField(default=False)
    # The question of another bank that this one corrects, and takes the place of in an exam.
    origin = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.version.title

    def get_absolute_url(self) -> str:
        return reverse("questions:question", args=[self.pk])

    @property
    def version(self) -> Version:
        if self.current is None:
            raise Version.DoesNotExist(f"question {self.pk} has no version")
        return self.current


class Version(models.Model):
    question = models.ForeignKey(Question, models.CASCADE, related_name="versions")
    number = models.PositiveIntegerField()
    content = models.JSONField()
    edition = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="+")
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    created_at = models.DateTimeField(default=timezone.now)
    # [column, before, after] for each retyped option of which the author said that it is the same.
    respelled = models.JSONField(default=list)

    # These repeat the content, for queries.
    type = models.CharField(max_length=20, choices=Type)
    points = models.FloatField()
    keeps_order = models.BooleanField(default=False)
    words = models.TextField()
    digest = models.CharField(max_length=64, db_index=True)

    class Meta:
        ordering = ["question_id", "number"]
        constraints = [models.UniqueConstraint("question", "number", name="version_once")]

    def __str__(self) -> str:
        return self.title

    def save(self, **kwargs: Any) -> None:
        if not self._state.adding:
            raise ValueError("a version never changes: add another")
        super().save(**kwargs)

    def get_absolute_url(self) -> str:
        return f"{reverse('questions:question', args=[self.question_id])}?version={self.number}"

    @cached_property
    def item(self) -> Item:
        text = json.dumps(self.content)
        return _item(text) if len(text) < MAX_REMEMBERED else Item.model_validate(self.content)

    @property
    def title(self) -> str:
        return self.item.worded(language()).title

    @property
    def station(self) -> CompiledStation | None:
        return None if self.edition_id is None else compiled(self.edition_id)


@lru_cache(maxsize=512)
def _item(text: str) -> Item:
    """Parse a stored question, from a cache.

    A whole class is asked the same few questions, and checking one is not cheap.
    """
    return Item.model_validate(json.loads(text))
