"""Form fields for values that go into a station's schema."""

from typing import Annotated, Any

from django import forms
from pydantic import Field, TypeAdapter, ValidationError


class PatternField(forms.CharField):
    """Matched as the schema will match it: Python's own patterns take ² and ½ for digits."""

    def __init__(self, pattern: str, **options: Any) -> None:
        super().__init__(**options)
        self._schema: TypeAdapter[str] = TypeAdapter(Annotated[str, Field(pattern=pattern)])

    def validate(self, value: str) -> None:
        super().validate(value)
        try:
            if value:
                self._schema.validate_python(value)
        except ValidationError:
            raise forms.ValidationError(self.error_messages["invalid"], "invalid") from None
