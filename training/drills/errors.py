"""The two ways in which a drill can go wrong."""


class DrillError(Exception):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(f"line {line}: {message}")
        self.line = line
        self.message = message


class DrillUnreadable(DrillError):
    """A statement makes no sense."""


class DrillFailed(DrillError):
    """A statement makes sense, and does not hold."""


class Unmet(Exception):
    """What was expected, and what was found. The runner adds the line."""
