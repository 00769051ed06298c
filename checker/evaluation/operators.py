"""Arithmetic and logic for compiled code.

An operand is a float, a bool, text, an Unknown, or a column with one value for each load case.
"""

import math
import operator
from collections.abc import Callable, Iterable
from functools import partial, reduce
from typing import Any, TypeGuard, TypeVar, overload

import numpy as np

from checker.evaluation.operands import Column, Flags, KnownNumber, Number, Truth
from checker.evaluation.recording import Recorded
from checker.evaluation.unknown import NotForColumns, Unknown, merged_unknowns, no_answer, unknown_among
from schemas.core.tolerance import TOLERANCE

_NOISE = 4e-15
_ORDER: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.lt,
    ">": operator.gt,
    ">=": operator.gt,
    "==": operator.eq,
    "!=": operator.ne,
}
_WHEN_EQUAL = {sign: sign in ("<=", ">=", "==") for sign in _ORDER}
Lazy = Callable[[], object]
"""Compiled code that is run only if its value is needed."""
LazyTruth = Callable[[], Truth]
_Value = TypeVar("_Value")


def is_column(value: object) -> TypeGuard[Column]:
    return isinstance(value, np.ndarray)


def any_column(*values: object) -> bool:
    return np.ndarray in map(type, values)


def as_column_operand(value: object) -> KnownNumber:
    """The value as a column holds it. Text and lists have no such form."""
    if isinstance(value, Unknown):
        return math.nan
    if not isinstance(value, float | bool | np.ndarray):
        raise NotForColumns
    return value if isinstance(value, np.ndarray) else float(value)


@overload
def finite(value: Column) -> Column: ...
@overload
def finite(value: _Value) -> _Value | Unknown: ...
def finite(value: object) -> object:
    """Infinity and NaN become no answer; any other value is unchanged."""
    if type(value) is float:
        return value if math.isfinite(value) else no_answer("the result is not a finite number")
    if is_column(value):
        is_finite = np.isfinite(value)
        return value if is_finite.all() else np.where(is_finite, value, np.nan)
    return value


def equal(a: Any, b: Any) -> bool | Flags:
    """Equality within the tolerance, so that 3 in is 76.2 mm."""
    if any_column(a, b):
        same: Flags = np.abs(a - b) <= TOLERANCE * np.maximum(np.abs(a), np.abs(b))
        return same
    return math.isclose(a, b, rel_tol=TOLERANCE) if isinstance(a, float) else a == b


def _are_plain(a: object, b: object) -> bool:
    """Two finite floats: by far the usual operands, which the operators test for first."""
    return type(a) is float and type(b) is float and math.isfinite(a + b)


def _without_noise(value: KnownNumber, size: KnownNumber) -> KnownNumber:
    if isinstance(value, np.ndarray):
        return np.where(np.abs(value) < _NOISE * size, 0.0, value)
    return 0.0 if abs(value) < _NOISE * size else value


def add(*terms: Any) -> Number:
    """A sum in which 76.2 mm - 3 in is exactly zero, so that it compares with zero and cannot divide."""
    total = sum(terms[1:], terms[0])
    return total if isinstance(total, Unknown) else _without_noise(total, sum(map(abs, terms)))


def divide(a: Number, b: Number) -> Number:
    if type(a) is float and type(b) is float and b and math.isfinite(a + b):
        return finite(a / b)
    b = finite(b)
    if type(b) is float and not b:
        return no_answer("division by zero") + a
    if isinstance(a, Unknown) or isinstance(b, Unknown):
        return merged_unknowns(a, b)
    return finite(a / b)


def power(base: Any, exponent: Any) -> Number:
    if not _are_plain(base, exponent):
        base, exponent = finite(base), finite(exponent)
        if (unknown := unknown_among(base, exponent)) is not None:
            return unknown
        if any_column(base, exponent):
            raised: Column = np.power(base, exponent) + 0 * (base + exponent)  # NaN to the power 0 must stay NaN
            return finite(raised)
    try:
        return math.pow(base, exponent)
    except (ValueError, OverflowError):
        if base == 0:
            return no_answer("division by zero")
        return no_answer("root of a negative number" if base < 0 else "the result is not a finite number")


def _snapped(rounding: np.ufunc) -> Callable[[KnownNumber], KnownNumber]:
    """Rounding for which 2.9999999999999996 is 3."""
    return lambda x: np.where(equal(x, np.rint(x)), np.rint(x), rounding(x))


def _sin(angle: KnownNumber) -> KnownNumber:
    return _without_noise(np.sin(angle), np.abs(angle))


def _cos(angle: KnownNumber) -> KnownNumber:
    return _without_noise(np.cos(angle), np.abs(angle))


_FUNCTIONS: dict[str, Callable[..., KnownNumber]] = {
    "sin": _sin, "cos": _cos, "tan": lambda x: np.divide(_sin(x), _cos(x)),
    "cot": lambda x: np.divide(_cos(x), _sin(x)), "asin": np.arcsin, "acos": np.arccos,
    "atan": np.arctan, "atan2": np.arctan2, "sinh": np.sinh, "cosh": np.cosh, "tanh": np.tanh, "exp": np.exp,
    "log": np.log, "floor": _snapped(np.floor), "ceiling": _snapped(np.ceil), "Abs": np.abs, "sign": np.sign,
    "Min": lambda *xs: reduce(np.minimum, xs), "Max": lambda *xs: reduce(np.maximum, xs),
}  # fmt: skip
_QUICKER: dict[str, Callable[..., float]] = {"Abs": abs, "Min": min, "Max": max}


def apply(name: str, *operands: Any) -> Number:
    """A mathematical function, by its SymPy name."""
    if name in _QUICKER and len(operands) <= 2 and _are_plain(operands[0], operands[-1]):
        return _QUICKER[name](*operands)
    operands = tuple(map(finite, operands))
    if (unknown := unknown_among(*operands)) is not None:
        return unknown
    if any_column(*operands):
        return finite(_FUNCTIONS[name](*operands))
    result = float((_QUICKER.get(name) or _FUNCTIONS[name])(*operands))
    return result if math.isfinite(result) else no_answer(f"{name}({operands[0]:.6g}) has no value")


def compare(sign: str, a: Any, b: Any) -> Truth:
    """Compare two values of one type. Numbers within the tolerance are equal."""
    if _are_plain(a, b):
        return _WHEN_EQUAL[sign] if math.isclose(a, b, rel_tol=TOLERANCE) else _ORDER[sign](a, b)
    if type(a) is str and type(b) is str:
        return (a == b) == (sign == "==")
    a, b = finite(a), finite(b)
    if (unknown := unknown_among(a, b)) is not None:
        return unknown
    same = equal(a, b)
    if sign in ("==", "!="):
        holds = same == (sign == "==")
    else:
        ordered = a < b if "<" in sign else a > b
        holds = ordered | same if "=" in sign else ordered > same
    return np.where(np.isnan(a + b), np.nan, holds) if is_column(holds) else bool(holds)


def negation(value: Truth) -> Truth:
    return not value if isinstance(value, bool) else 1 - value


def _junction(deciding: bool, parts: tuple[LazyTruth, ...]) -> Truth:
    """`and` is decided by one false part and `or` by one true part, whatever the others are."""
    undecided = []
    for part in parts:
        value = part()
        if value is deciding:
            return deciding
        if not isinstance(value, bool):
            undecided.append(value)
    if not any_column(*undecided):
        return merged_unknowns(*undecided) if undecided else not deciding
    columns = list(map(as_column_operand, undecided))
    decided = reduce(np.logical_or, [column == deciding for column in columns])
    return np.where(decided, float(deciding), reduce(np.minimum, columns))


def both(*parts: LazyTruth) -> Truth:
    return _junction(False, parts)


def either(*parts: LazyTruth) -> Truth:
    return _junction(True, parts)


def among(value: object, options: Iterable[object] | Unknown) -> Truth:
    if isinstance(options, Unknown):
        return options + value
    return either(*(partial(compare, "==", value, option) for option in options))


def choose(condition: bool | Column, value: object, otherwise: object) -> Column:
    """For each case of a column, one of two values or verdicts."""
    chosen = [as_column_operand(getattr(option, "severity", option)) for option in (value, otherwise)]
    return np.where(condition == 1, chosen[0], np.where(condition == 0, chosen[1], np.nan))


def piecewise(scope: Recorded, conditions: str, *branches: tuple[Lazy, LazyTruth, str]) -> object:
    """The value of the first branch whose condition holds."""
    if not branches:
        return no_answer(f"no branch applies: none of these holds: {conditions}")
    (value, condition, label), *rest = branches
    holds = condition()
    if holds is True:
        scope.session.branches_taken.add(label)
        return value()
    otherwise = piecewise(scope, conditions, *rest)
    if holds is False:
        return otherwise
    return holds.also_needing(value(), otherwise) if isinstance(holds, Unknown) else choose(holds, value(), otherwise)


def within(holds: Truth, validity: str, value: Lazy) -> object:
    """A formula's value inside its range of validity, and no answer outside it."""
    if isinstance(holds, bool):
        return value() if holds else no_answer(f"outside the range in which it is valid: {validity}")
    return holds.also_needing(value()) if isinstance(holds, Unknown) else choose(holds, value(), math.nan)
