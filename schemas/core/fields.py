"""Constructors for the fields of a component. Every field is optional, and none has a default value.

A measure or a number must be more than zero unless it says `zero=True` (zero allowed) or `signed=True`.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, TypeAlias, TypedDict, Unpack

import pint
from pydantic import Field

from schemas.core.inputs import Input, InputType, RecordClass

if TYPE_CHECKING:
    Measure: TypeAlias = pint.Quantity[float] | None
else:
    Measure = pint.Quantity | None


class Domain(TypedDict, total=False):
    zero: bool
    signed: bool
    minimum: float
    maximum: float
    below: str
    at_most: str
    sizes: Sequence[str]
    many: bool


def field_of(spec: Input) -> Any:
    field: Any = Field(default=None, description=spec.about + (f" [{spec.unit}]" if spec.unit else ""))
    field.metadata.append(spec)
    return field


def _numeric(input_type: InputType, unit: str, about: str, domain: Domain) -> Any:
    minimum = domain.get("minimum", 0.0 if domain.get("zero") else None)
    return field_of(
        Input(
            input_type,
            about,
            unit,
            many=domain.get("many", False),
            minimum=minimum,
            above=None if minimum is not None or domain.get("signed") else 0.0,
            maximum=domain.get("maximum"),
            below=domain.get("below"),
            at_most=domain.get("at_most"),
            sizes=tuple(domain.get("sizes", ())),
        )
    )


def measure(unit: str, about: str, **domain: Unpack[Domain]) -> Any:
    """A value with a unit. Any unit of the same dimension is accepted."""
    return _numeric("measure", unit, about, domain)


def number(about: str, **domain: Unpack[Domain]) -> Any:
    return _numeric("number", "", about, domain)


def count(about: str, **domain: Unpack[Domain]) -> Any:
    return _numeric("integer", "", about, domain)


def flag(about: str) -> Any:
    return field_of(Input("boolean", about))


def text(about: str) -> Any:
    return field_of(Input("text", about))


def choice(choices: Sequence[str], about: str, *, many: bool = False) -> Any:
    return field_of(Input("choice", about, choices=tuple(choices), many=many))


def reference(kinds: str | Sequence[str], about: str, *, many: bool = False) -> Any:
    """The id of another component, or with `many` a list of ids."""
    return field_of(Input("reference", about, kinds=(kinds,) if isinstance(kinds, str) else tuple(kinds), many=many))


def items(record: RecordClass, about: str) -> Any:
    """A list of records, such as bolt circles or plies."""
    return field_of(Input("record", about, record=record, many=True))
