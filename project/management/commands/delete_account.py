"""`delete_account`: a person's account and everything that they did."""

from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import Error
from django.db.models import Q

from project.accounts.deletion import erase
from project.accounts.models import User


class Command(BaseCommand):
    help = "Delete an account with its runs, grades, exam attempts and progress, for good."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="the user name or email address")
        parser.add_argument("--yes", action="store_true", help="do not ask for confirmation")

    def handle(self, *args: Any, **options: Any) -> None:
        user = _find(options["name"].strip())
        if not options["yes"] and not _confirmed(user):
            raise CommandError("Nothing was deleted.")
        self.stdout.write(f"Deleting the data of {user.username}...")
        if erase(user):
            self.stdout.write("Done. Earlier backups still hold it.")
        else:
            self.stdout.write(
                "Done. Their editions and questions stay, under a nameless account. "
                "Earlier backups still hold everything."
            )


def _find(name: str) -> User:
    try:
        found = list(User.objects.filter(Q(username__iexact=name) | Q(email__iexact=name))[:2])
    except Error as error:
        raise CommandError(f"The database cannot be read: {error}.") from error
    if not name or not found:
        raise CommandError(f"No account has the user name or email address {name!r}.")
    return min(found, key=lambda user: user.username.lower() != name.lower())


def _confirmed(user: User) -> bool:
    try:
        typed = input(f"This deletes {user} for good. Type {user.username} to go ahead: ")
    except EOFError:
        return False
    return typed.strip() == user.username
