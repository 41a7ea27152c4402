"""What a person has chosen about their language and mail."""

from project.accounts.models import User


def change(
    actor: User, *, language: str | None = None, wants_reminders: bool | None = None
) -> None:
    given = {"language": language, "wants_reminders": wants_reminders}
    changes = {name: value for name, value in given.items() if value is not None}
    for name, value in changes.items():
        setattr(actor, name, value)
    actor.save(update_fields=changes)
