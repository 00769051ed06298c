"""What an expression can stand for, and when two such things agree."""

from dataclasses import dataclass, field, replace
from typing import Literal, Protocol, cast

from pint.util import UnitsContainer

from checker.expressions.tokens import ExpressionError
from schemas.core.component import inputs_of
from schemas.core.inputs import Input
from schemas.core.messages import BadValue
from schemas.core.units import describe, describe_dimension, unit


@dataclass(frozen=True)
class Type:
    """`unit` suggests how to show a number. `constant` is the value of a number written without a unit."""

    sort: Literal["number", "condition", "text", "list", "record", "component"]
    dimension: UnitsContainer = field(default_factory=UnitsContainer)
    unit: str = ""
    constant: float | None = None
    choices: tuple[str, ...] = ()
    literal: str | None = None
    item: "Type | None" = None
    fields: dict[str, Input] = field(default_factory=dict)
    kinds: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.sort == "number":
            if self.dimension == unit("degC").dimension and not unit(self.unit).offset:
                return "temperature difference"
            return describe(unit(self.unit)) if self.unit else describe_dimension(self.dimension)
        return {"condition": "yes or no", "record": "list item"}.get(self.sort, self.sort)


NUMBER = Type("number")
CONDITION = Type("condition")
TEXT = Type("text")


@dataclass(frozen=True)
class Signature:
    """The type of a name, and of the arguments it takes."""

    result: Type
    parameters: tuple[Type, ...] = ()


class Names(Protocol):
    """The names that the expressions of one pack can use."""

    def has(self, kind: str, name: str) -> bool: ...

    def inputs(self, kind: str) -> dict[str, Input]:
        """Raises ExpressionError for an unknown kind."""

    def signature(self, kind: str, name: str) -> Signature:
        """Raises ExpressionError for an unknown name."""


def measured_in(unit_text: str) -> Type:
    try:
        return Type("number", unit(unit_text).dimension, unit_text)
    except BadValue as error:
        raise ExpressionError(error.message, error.fix) from None


def type_of_input(spec: Input) -> Type:
    if spec.many:
        return Type("list", item=type_of_input(replace(spec, many=False)))
    if spec.record:
        return Type("record", fields=inputs_of(spec.record))
    if spec.type == "reference":
        return Type("component", kinds=spec.kinds)
    if spec.type in ("text", "choice"):
        return Type("text", choices=spec.choices)
    return CONDITION if spec.type == "boolean" else measured_in(spec.unit)


def tidy(dimension: UnitsContainer) -> UnitsContainer:
    """Round away the float noise of fractional powers."""
    powers = cast(dict[str, float], dimension)
    return UnitsContainer({name: round(power, 9) for name, power in powers.items() if abs(power) > 1e-7})


def _is_any_zero(zero: Type, other: Type) -> bool:
    """A bare 0 suits any unit, but for a temperature, where zero depends on the scale."""
    return zero.constant == 0 and not unit(other.unit).offset


def _needs_unit(number: Type, other: Type) -> bool:
    """An angle or a percentage against a bare number, as in `theta <= 45`, would be read in radians."""
    if not number.constant or other.dimension or not other.unit:
        return False
    return abs(number.constant) >= 1 if other.unit in ("%", "percent") else unit(other.unit).scale != 1


def common_type(first: Type, second: Type) -> Type | None:
    """The type that two alternatives or two sides share; None if they do not agree."""
    if first.sort != second.sort:
        return None
    if first.sort == "number":
        for one, other in ((first, second), (second, first)):
            if _is_any_zero(one, other):
                return replace(other, constant=other.constant if other.constant == 0 else None)
            if _needs_unit(one, other):
                return None
        if tidy(first.dimension / second.dimension) or bool(unit(first.unit).offset) != bool(unit(second.unit).offset):
            return None
        return Type("number", first.dimension, first.unit or second.unit)
    if first.sort == "text":
        options = [side.choices or ((side.literal,) if side.literal is not None else ()) for side in (first, second)]
        return Type("text", choices=tuple(dict.fromkeys(options[0] + options[1])) if all(options) else ())
    if first.item and second.item:
        item = common_type(first.item, second.item)
        return item and Type("list", item=item)
    if first.sort == "component":
        return Type("component", kinds=tuple(dict.fromkeys(first.kinds + second.kinds)))
    return first if first.fields == second.fields else None
