"""What pydantic finds wrong with a value, in words for an author who is no programmer."""

from typing import Any

from stations.interlocking.errors import WordingError
from stations.interlocking.schema.documents import Where
from stations.interlocking.text import Text

NAME = r"^[\w./+-]{1,40}$"
ALIAS = r"^[\w.,/+-]{1,40}$"
SLUG = r"^[a-z0-9][a-z0-9-]{0,59}$"

_PATTERNS = {
    NAME: Text(
        "gebruik tot 40 letters, cijfers en . / + - zonder spaties",
        "use up to 40 letters, digits and . / + - without spaces",
    ),
    SLUG: Text(
        "gebruik tot 60 kleine letters a-z, cijfers en streepjes",
        "use up to 60 small letters a-z, digits and dashes",
    ),
}
_BY_TYPES = {
    "model_type dict_type dataclass_type": Text(
        "hieronder horen ingesprongen regels 'sleutel: waarde'",
        "this should be a set of 'key: value' entries, indented under it",
    ),
    "unexpected_keyword_argument": Text(
        "hier horen alleen 'nl' en 'en'; zet tekst met een komma erin tussen aanhalingstekens",
        "only 'nl' and 'en' belong here; put quotes around text with a comma in it",
    ),
    "tuple_type": Text("schrijf een lijst, zoals [a, b]", "write a list, as in [a, b]"),
    "string_type": Text(
        "hier hoort één stuk tekst; zet het tussen aanhalingstekens als er ': ' of [ in staat",
        "write one piece of text, in quotes if it has ': ' or [ in it",
    ),
    "float_parsing float_type finite_number": Text(
        "schrijf alleen een getal, zoals 1500 of 2.5", "write just a number, as in 1500 or 2.5"
    ),
    "int_parsing int_type": Text("schrijf een heel getal", "write a whole number"),
    "bool_parsing bool_type": Text("schrijf true of false", "write true or false"),
    "literal_error enum": Text("kies uit {expected}", "choose from {expected}"),
    "greater_than": Text("dit moet meer zijn dan {gt}", "this must be more than {gt}"),
    "greater_than_equal": Text("dit is ten minste {ge}", "this must be at least {ge}"),
    "less_than_equal": Text("dit is ten hoogste {le}", "this must be at most {le}"),
    "string_too_short too_short": Text("dit mag niet leeg zijn", "this cannot be empty"),
    "string_too_long": Text(
        "gebruik ten hoogste {max_length} tekens", "use at most {max_length} characters"
    ),
    "too_long": Text("geef er ten hoogste {max_length}", "give at most {max_length}"),
    "string_pattern_mismatch": Text(
        "gebruik één kort woord van letters, cijfers en streepjes",
        "use one short word of letters, digits and dashes",
    ),
}
_ADVICE = {kind: text for kinds, text in _BY_TYPES.items() for kind in kinds.split()}
_MISSING = Text("'{name}' ontbreekt", "'{name}' is missing")
_IN_NO_FILE = Text("'{name}' ontbreekt in alle bestanden", "'{name}' is missing from every file")
_TOO_FEW = Text("'{name}' heeft een waarde te weinig", "'{name}' is a value short")
_FOUND = Text("'{name}': {advice} (er staat '{found}')", "'{name}': {advice} (found '{found}')")


def complaint(error: Any, place: Where) -> Text:
    name = next((key for key in reversed(place) if isinstance(key, str) and key != "[key]"), "")
    if error["type"] == "missing":
        told = _TOO_FEW if isinstance(place[-1], int) else _MISSING if place[1:] else _IN_NO_FILE
        return told.fill(name=name)
    if isinstance(found := error["input"], str) and found:
        return _FOUND.fill(name=name, advice=_advice(error), found=found[:60])
    return Text.same("'{name}': {advice}").fill(name=name, advice=_advice(error))


def _advice(error: Any) -> Text:
    context = error.get("ctx", {})
    if isinstance(cause := context.get("error"), WordingError):
        return cause.text
    if advice := _PATTERNS.get(context.get("pattern")) or _ADVICE.get(error["type"]):
        fields = {key: str(value).removesuffix(".0") for key, value in context.items()}
        return advice.fill(
            **{key: words.replace("' or '", "', '") for key, words in fields.items()}
        )
    return Text.same(error["msg"])
