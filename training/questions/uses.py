"""What the areas that use questions tell the bank, each from a `question_hooks` module.

`shared(user)`              a condition on questions: those that this user opens through that area
`in_use(question)`          whether anybody has answered it, or is going to
`corrections(user, question)`  for a bundled one, (name, address) of each place to correct it for
"""

from typing import Any

from project import areas


def ask(name: str, *subjects: object) -> list[Any]:
    return [getattr(hooks, name)(*subjects) for hooks in areas.modules("question_hooks")]
