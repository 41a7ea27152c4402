"""Everything that changes a question bank."""

from collections.abc import Iterable

from django.db import transaction
from django.db.models import OuterRef, ProtectedError, RestrictedError, Subquery
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from stations.language import language
from stations.models import Edition
from stations.services.editions import digest_of
from training.formats.bank import join_category
from training.formats.draft import default_title
from training.formats.errors import InputError
from training.formats.marking import normalise
from training.formats.markup import to_plain
from training.formats.questions import check_shares
from training.questions import hooks
from training.questions.items import Item
from training.questions.models import Category, Question, Version
from training.questions.permissions import correctable_question, open_question, own_question
from training.questions.services import practicals
from training.questions.services.categories import Path, all_filed_under, filed_under
from training.questions.services.following import Retyped


def add(actor: User, item: Item, category: Path = (), edition: Edition | None = None) -> Question:
    require_role(actor, "instructor")
    # Before the transaction, which should not be open while the staff work a practical task.
    check(item, edition)
    with transaction.atomic():
        return _create(filed_under(actor, category), item, edition)


def add_new(
    actor: User, items: Iterable[tuple[Item, Path]], edition: Edition | None = None
) -> list[Question]:
    """Add them all or none, passing over those that their category already holds."""
    require_role(actor, "instructor")
    prepared = []
    for item, path in items:
        check(item, edition)
        prepared.append((_unsaved(item, edition, actor), tuple(path)))
    # Before the transaction too: a file can have thousands. If it fails, they are left empty.
    paths = list(dict.fromkeys(path for _version, path in prepared))
    homes = dict(zip(paths, all_filed_under(actor, paths), strict=True))
    with transaction.atomic():
        User.objects.select_for_update(no_key=True).get(pk=actor.pk)
        held = held_by(actor)
        fresh = [(v, path) for v, path in prepared if (join_category(path), v.digest) not in held]
        return _create_many([(version, homes[path]) for version, path in fresh])


def _create_many(versions: list[tuple[Version, Category]]) -> list[Question]:
    """Create many questions.

    In a few queries: on SQLite, every live run waits for this transaction.
    """
    questions = Question.objects.bulk_create(Question(category=home) for _v, home in versions)
    for question, (version, _home) in zip(questions, versions, strict=True):
        version.question = question
    Version.objects.bulk_create(version for version, _home in versions)
    first = Version.objects.filter(question=OuterRef("pk")).values("pk")[:1]
    Question.objects.filter(pk__in=[each.pk for each in questions]).update(current=Subquery(first))
    for question, (version, _home) in zip(questions, versions, strict=True):
        question.current = version
    return questions


def held_by(actor: User) -> set[tuple[str, str]]:
    own = Question.objects.filter(category__owner=actor, archived=False)
    return set(own.values_list("category__path", "current__digest"))


def identity(item: Item, category: Path, edition: Edition | None = None) -> tuple[str, str]:
    return join_category(tuple(category)), _digest(_tidy(item), edition)


def add_bundled(item: Item, category: Path, edition: Edition | None = None) -> Question:
    """A question for every instructor. Given again under its key, it is revised if it differs."""
    if not item.key:
        raise ValueError("a bundled question needs a key")
    home = filed_under(None, category)
    question = home.questions.filter(current__content__key=item.key).first()
    if question and question.version.digest == _digest(_tidy(item), edition):
        return question
    check(item, edition)
    with transaction.atomic():
        if question is None:
            return _create(home, item, edition)
        _write(question, item, edition, None)
        return question


def revise(
    actor: User,
    question_id: int,
    item: Item,
    edition: Edition | None,
    *,
    based_on: int,
    category: Path | None = None,
    respelled: Iterable[Retyped] = (),
) -> Question:
    """Add a version after number `based_on`, unless it would be the same as that one.

    A retyped option is another option, unless it is among the `respelled`. Only the question's
    owner can give it another `category`.
    """
    correctable_question(actor, question_id)
    check(item, edition)
    with transaction.atomic():
        question = correctable_question(actor, question_id, lock=True)
        if question.version.digest != _digest(_tidy(item), edition):
            if question.version.number != based_on:
                raise Refused(_("This question has been changed since you opened it."))
            _write(question, item, edition, actor, respelled)
        if category is not None and question.category.owner_id == actor.pk:
            question.category = filed_under(actor, category)
            question.save(update_fields=["category"])
        hooks.revised.call(actor, question)
    return question


@transaction.atomic
def duplicate(actor: User, question_id: int) -> Question:
    question = open_question(actor, question_id)
    version = question.version
    return _create(filed_under(actor, question.category.names), version.item, version.edition)


@transaction.atomic
def adopt(actor: User, question_id: int) -> Question:
    """Another's question, as the actor's own, with all its versions as they are."""
    origin = open_question(actor, question_id)
    home = filed_under(actor, origin.category.names)
    question = Question.objects.create(category=home, origin=origin.origin or origin)
    for version in origin.versions.all():
        version.pk, version._state.adding, version.question = None, True, question
        version.save()
        question.current = version
    question.save(update_fields=["current"])
    return question


@transaction.atomic
def move(actor: User, question_ids: Iterable[int], category: Path) -> None:
    for question_id in question_ids:
        question = own_question(actor, question_id)
        question.category = filed_under(actor, category)
        question.save(update_fields=["category"])


@transaction.atomic
def set_archived(actor: User, question_ids: Iterable[int], archived: bool) -> None:
    """Archive questions, or bring them back.

    An archived question is not listed or drawn, but stays in the exams that name it.
    """
    own = [own_question(actor, question_id).pk for question_id in question_ids]
    Question.objects.filter(pk__in=own).update(archived=archived)


@transaction.atomic
def delete(actor: User, question_ids: Iterable[int]) -> None:
    for question_id in question_ids:
        question = own_question(actor, question_id)
        try:
            question.delete()
        except (ProtectedError, RestrictedError):
            message = _("An exam uses “%(title)s”, so nothing was deleted. Archive it instead.")
            raise Refused(message % {"title": question}) from None


def check(item: Item, edition: Edition | None) -> None:
    try:
        check_shares(item.wording)
    except InputError as error:
        raise Refused(error.text(language()), status=400) from None
    if edition is None or edition.lost:
        if edition or item.needs_station:
            raise Refused(_("This question needs a station whose text is known."), status=400)
        return
    station = edition.compiled()
    if missing := set(item.targets) - set(station.appearance(station.model.initial)):
        message = _("This edition's schematic does not show %(parts)s.")
        raise Refused(message % {"parts": ", ".join(sorted(missing))}, status=400)
    if item.practical:
        practicals.require_passable(station, item.practical)


def _create(category: Category, item: Item, edition: Edition | None) -> Question:
    question = Question.objects.create(category=category)
    _write(question, item, edition, category.owner)
    return question


def _write(
    question: Question,
    item: Item,
    edition: Edition | None,
    author: User | None,
    respelled: Iterable[Retyped] = (),
) -> None:
    version = _unsaved(item, edition, author)
    version.question, version.respelled = question, [list(each) for each in respelled]
    version.number = question.current.number + 1 if question.current else 1
    version.save()
    question.current = version
    question.save(update_fields=["current"])


def _unsaved(item: Item, edition: Edition | None, author: User | None) -> Version:
    item = _tidy(item)
    wordings = (item.wording, *item.translations.values())
    said = (text for w in wordings for text in (w.title, to_plain(w.text, w.format), *w.tags))
    return Version(
        number=1,
        content=item.to_json(),
        edition=edition,
        author=author,
        type=item.type,
        points=item.wording.points,
        keeps_order=item.keeps_order,
        words="\n".join(map(normalise, said)),
        digest=_digest(item, edition),
    )


def _tidy(item: Item) -> Item:
    """Return the question as it is stored.

    With a title, and without a category: moving a question does not make a version.
    """
    wording = item.wording
    title = wording.title or default_title(wording.text, wording.format)
    tidy = wording.model_copy(update={"title": title, "category": ()})
    return item.model_copy(update={"wording": tidy})


def _digest(item: Item, edition: Edition | None) -> str:
    return digest_of([item.to_json(), edition.pk if edition else None])
