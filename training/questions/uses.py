"""What the areas that use questions tell the bank, each from a `question_hooks` module.

`shared(user)`                  a condition on questions: those that this user may read
`set_together(user, question)`  whether this user sets it together with its owner
`in_use(question)`              whether anybody has answered it, or is going to
`corrections(user, question)`   the name and address of each place where a copy can replace it
"""

from typing import Any

from project import areas


def ask(name: str, *subjects: object) -> list[Any]:
    return [getattr(hooks, name)(*subjects) for hooks in areas.modules("question_hooks")]
