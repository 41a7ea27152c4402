"""Making, renaming, sharing and deleting categories. A category is named by its path."""

from collections.abc import Sequence

from django.db import transaction
from django.db.models import ProtectedError, RestrictedError
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from project.accounts.models import User
from project.accounts.roles import require_role
from project.refusals import Refused
from training.classes.services.operations import account_named
from training.formats.bank import join_category
from training.questions.models import Category

Path = Sequence[str]
MAX_PATH = 500


@transaction.atomic
def add(actor: User, names: Path) -> Category:
    require_role(actor, "instructor")
    return filed_under(actor, names)


@transaction.atomic
def rename(actor: User, category_id: int, names: Path) -> None:
    """Rename or move a category. The categories below it move along."""
    category = own_category(actor, category_id)
    family = category.family()
    paths = {each: _path((*names, *each.names[len(category.names) :])) for each in family}
    others = Category.objects.filter(owner=actor).exclude(pk__in=[each.pk for each in family])
    if not names or not category.names or others.filter(path__in=paths.values()).exists():
        raise Refused(_("Choose a name that no other category has."))
    # In an order in which no category takes a path that another has yet to leave.
    deeper = len(names) > len(category.names)
    for each in sorted(family, key=lambda each: len(each.names), reverse=deeper):
        Category.objects.filter(pk=each.pk).update(path=paths[each])
    filed_under(actor, names)


@transaction.atomic
def delete(actor: User, category_id: int) -> None:
    family = [each.pk for each in own_category(actor, category_id).family()]
    try:
        Category.objects.filter(pk__in=family).delete()
    except (ProtectedError, RestrictedError):
        raise Refused(_("This category holds questions, or an exam draws from it.")) from None


@transaction.atomic
def share(actor: User, category_id: int, name: str) -> User:
    """Let the instructor with this user name or address use a category and those below it."""
    category, colleague = own_category(actor, category_id), account_named(name)
    if colleague is None or not colleague.has_role("instructor"):
        raise Refused(_("No instructor has that user name or email address."), status=400)
    if colleague == actor:
        raise Refused(_("This category is your own."), status=400)
    category.shared_with.add(colleague)
    return colleague


@transaction.atomic
def unshare(actor: User, category_id: int, user_id: int) -> None:
    """Take a category from a colleague. Their exams keep the questions that they hold."""
    shared = own_category(actor, category_id).shared_with
    shared.remove(*shared.filter(pk=user_id))


def own_category(actor: User, category_id: int) -> Category:
    require_role(actor, "instructor")
    return get_object_or_404(Category, owner=actor, pk=category_id)


def _path(names: Path) -> str:
    path = join_category(tuple(names))
    if len(path) > MAX_PATH:
        message = _("A category's name is too long: the limit is %(limit)s characters.")
        raise Refused(message % {"limit": MAX_PATH}, status=400)
    return path


def filed_under(owner: User | None, names: Path) -> Category:
    for depth in range(1, len(names)):
        Category.objects.get_or_create(owner=owner, path=_path(names[:depth]))
    return Category.objects.get_or_create(owner=owner, path=_path(names))[0]


def all_filed_under(owner: User, paths: Sequence[Path]) -> list[Category]:
    """As `filed_under` for each, in a few queries. If one is refused, none is made."""
    stored = [_path(names) for names in paths]
    above = (_path(names[:depth]) for names in paths for depth in range(1, len(names)))
    wanted = (Category(owner=owner, path=path) for path in dict.fromkeys([*above, *stored]))
    Category.objects.bulk_create(wanted, ignore_conflicts=True)
    own = {category.path: category for category in Category.objects.filter(owner=owner)}
    return [own[path] for path in stored]
