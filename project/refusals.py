"""How an operation says no."""


class Refused(Exception):
    """An operation that cannot be done as asked. Its text is for the user, in their language.

    Pages and the API answer with the text and the status, unless the view catches it first.
    """

    def __init__(self, message: str, *, status: int = 409) -> None:
        super().__init__(message)
        self.status = status


class Blocked(Refused):
    """Something else has to be finished first. Its page has a heading, and a link to that."""

    def __init__(
        self, message: str, *, title: str, label: str, url: str, status: int = 409
    ) -> None:
        super().__init__(message, status=status)
        self.title, self.link = title, (label, url)
