"""One input of a component: its type, unit and domain, and how a typed value is read."""

import re
from dataclasses import dataclass
from numbers import Real
from typing import Any, Literal

import pint
from pydantic import BaseModel, GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from schemas.core.messages import BadValue, nearest
from schemas.core.spelling import squeezed
from schemas.core.tolerance import exceeds, falls_short
from schemas.core.units import conversion, describe, registry, unit, unit_for
from schemas.core.values import DecimalMark, split_measure

InputType = Literal["measure", "number", "integer", "boolean", "text", "choice", "reference", "record"]

_TYPE_WORDS = {"boolean": "true or false", "integer": "whole number", "text": "text"}
_TRUTH = dict.fromkeys(("true", "yes", "y", "1"), True) | dict.fromkeys(("false", "no", "n", "0"), False)


def read_boolean(value: Any) -> bool:
    word = str(value).strip().lower()
    if word not in _TRUTH:
        raise BadValue(f"'{value}' is neither yes nor no", "write true or false")
    return _TRUTH[word]


def match_choice(value: Any, choices: tuple[str, ...]) -> str:
    """Match `a 325` or `class b` to a choice, where only one fits."""
    text = str(value).strip()
    if text in choices:
        return text
    for spelling in (text, re.sub(r"(?i)^(astm|class|grade|type|category|zone)\s*", "", text)):
        found = [choice for choice in choices if squeezed(choice) == squeezed(spelling)]
        if len(found) == 1:
            return found[0]
    raise BadValue(f"'{text}' is not one of the choices", nearest(text, choices))


@dataclass(frozen=True)
class Input:
    """What a field accepts. Limits are in the field's own unit; `below` and `at_most` name a sibling field."""

    type: InputType
    about: str = ""
    unit: str = ""
    choices: tuple[str, ...] = ()
    kinds: tuple[str, ...] = ()
    record: "RecordClass | None" = None
    many: bool = False
    minimum: float | None = None
    above: float | None = None
    maximum: float | None = None
    below: str | None = None
    at_most: str | None = None
    sizes: tuple[str, ...] = ()
    sign_unstated: bool = False
    """It may be negative only because its pack does not say."""

    @property
    def is_numeric(self) -> bool:
        return self.type in ("measure", "number", "integer") and not self.many

    @property
    def type_words(self) -> str | None:
        """How to give an input that has neither a unit nor choices."""
        return _TYPE_WORDS.get(self.type)

    def read(self, value: Any, mark: DecimalMark = "point") -> Any:
        """One typed value as the model holds it: a pint quantity, a number, a boolean or text."""
        if isinstance(value, dict | list | tuple):
            raise BadValue("one value is wanted here", "write it on one line, without brackets")
        if self.type == "boolean":
            return read_boolean(value)
        if self.type == "choice":
            return match_choice(value, self.choices)
        if self.type in ("text", "reference"):
            return str(value).strip()
        number, unit_text = self._split(value, mark)
        if self.type == "measure" and not unit_text:
            wanted = describe(unit(self.unit))
            raise BadValue(f"'{value}' has no unit", f"add a unit of {wanted}, as in '{value} {self.unit}'")
        native = unit_for(unit_text, self.unit).native
        scale, offset = conversion(native, unit(self.unit).native)
        own = number * scale + offset
        if complaint := self.complaint(own):
            raise BadValue(f"'{value}' is out of range", complaint)
        if self.type == "measure":
            return registry.Quantity(number, native)
        return int(own) if self.type == "integer" else own

    def _split(self, value: Any, mark: DecimalMark) -> tuple[float, str]:
        if isinstance(value, pint.Quantity):
            # Symbols are what another registry shares with ours.
            name = f"{value.units:C}" if isinstance(value, registry.Quantity) else f"{value.units:~C}"
            name = name.replace("dimensionless", "").replace("Δ°", "delta_deg")
            return split_measure(repr(float(value.magnitude)))[0], name
        if isinstance(value, Real) and not isinstance(value, bool):
            return split_measure(repr(float(value)))
        return split_measure(str(value), mark)

    def complaint(self, value: float) -> str:
        """Why a value in the field's own unit is outside its domain; empty if it is inside."""
        if self.type == "integer" and value != int(value):
            return "it must be a whole number"
        if self.above is not None and value <= self.above:
            return f"it must be more than {self.above:g} {self.unit}".rstrip()
        if self.minimum is not None and falls_short(value, self.minimum):
            return f"it must be at least {self.minimum:g} {self.unit}".rstrip()
        if self.maximum is not None and exceeds(value, self.maximum):
            return f"it must be at most {self.maximum:g} {self.unit}".rstrip()
        return ""

    def to_base(self, value: Any) -> Any:
        """One value of the model as the engine holds it."""
        if self.type == "measure":
            own = unit(self.unit)
            scale, offset = conversion(value.units, own.native)
            return own.to_base(value.magnitude * scale + offset)
        return float(value) if self.type in ("number", "integer") else value

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        if self.record:
            one = handler.generate_schema(self.record)
        else:
            written = core_schema.plain_serializer_function_ser_schema(_written, when_used="json")
            one = core_schema.no_info_plain_validator_function(
                self.read, json_schema_input_schema=self._typed_form(), serialization=written
            )
        return core_schema.nullable_schema(core_schema.list_schema(one) if self.many else one)

    def _typed_form(self) -> CoreSchema:
        if self.choices:
            return core_schema.literal_schema(list(self.choices))
        forms: dict[str, Any] = {"boolean": core_schema.bool_schema, "integer": core_schema.int_schema}
        if self.type == "number":
            return core_schema.union_schema([core_schema.float_schema(), core_schema.str_schema()])
        form: CoreSchema = forms.get(self.type, core_schema.str_schema)()
        return form


RecordClass = type[BaseModel]


def _written(value: Any) -> Any:
    return f"{value.magnitude!r} {value.units:C}" if isinstance(value, pint.Quantity) else value
