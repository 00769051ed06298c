"""Arithmetic and logic for compiled code.

An operand is a float, a bool, text, an Unknown, or a column with one value for each load case. In a column, true is 1,
false is 0, and NaN marks a case with no answer.
"""

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from checker.evaluation.recording import Recorded
from checker.evaluation.unknown import NotForColumns, Unknown, no_answer, unknown_among
from schemas.core.tolerance import TOLERANCE

_NOISE = 4e-15
_ORDER = {
    "<": operator.lt,
    "<=": operator.lt,
    ">": operator.gt,
    ">=": operator.gt,
    "==": operator.eq,
    "!=": operator.ne,
}
_WHEN_EQUAL = {sign: sign in ("<=", ">=", "==") for sign in _ORDER}
Lazy = Callable[[], Any]


def is_column(value: Any) -> bool:
    return isinstance(value, np.ndarray)


def any_column(*values: Any) -> bool:
    return np.ndarray in map(type, values)


def as_column_operand(value: Any) -> Any:
    if isinstance(value, Unknown):
        return math.nan
    if not isinstance(value, float | bool | np.ndarray):
        raise NotForColumns
    return value if is_column(value) else float(value)


def finite(value: Any) -> Any:
    if type(value) is float:
        return value if math.isfinite(value) else no_answer("the result is not a finite number")
    if is_column(value):
        is_finite = np.isfinite(value)
        return value if is_finite.all() else np.where(is_finite, value, np.nan)
    return value


def equal(a: Any, b: Any) -> Any:
    """Equality within the tolerance, so that 3 in is 76.2 mm."""
    if any_column(a, b):
        return np.abs(a - b) <= TOLERANCE * np.maximum(np.abs(a), np.abs(b))
    return math.isclose(a, b, rel_tol=TOLERANCE) if isinstance(a, float) else a == b


def _are_plain(a: Any, b: Any) -> bool:
    """Two finite floats: by far the usual operands, which the operators test for first."""
    return type(a) is float and type(b) is float and math.isfinite(a + b)


def _without_noise(value: Any, size: Any) -> Any:
    if type(value) is np.ndarray:
        return np.where(np.abs(value) < _NOISE * size, 0.0, value)
    return 0.0 if abs(value) < _NOISE * size else value


def add(*terms: Any) -> Any:
    """A sum in which 76.2 mm - 3 in is exactly zero, so that it compares with zero and cannot divide."""
    total = sum(terms[1:], terms[0])
    return total if isinstance(total, Unknown) else _without_noise(total, sum(map(abs, terms)))


def divide(a: Any, b: Any) -> Any:
    if _are_plain(a, b) and b:
        return finite(a / b)
    b = finite(b)
    if type(b) is float and not b:
        return no_answer("division by zero") + a
    unknown = unknown_among(a, b)
    return finite(a / b) if unknown is None else unknown


def power(base: Any, exponent: Any) -> Any:
    if not _are_plain(base, exponent):
        base, exponent = finite(base), finite(exponent)
        if (unknown := unknown_among(base, exponent)) is not None:
            return unknown
        if any_column(base, exponent):
            return finite(np.power(base, exponent) + 0 * (base + exponent))  # NaN to the power 0 must stay NaN
    try:
        return math.pow(base, exponent)
    except (ValueError, OverflowError):
        if base == 0:
            return no_answer("division by zero")
        return no_answer("root of a negative number" if base < 0 else "the result is not a finite number")


def _snapped(rounding: Any) -> Callable[[Any], Any]:
    """Rounding for which 2.9999999999999996 is 3."""
    return lambda x: np.where(equal(x, np.rint(x)), np.rint(x), rounding(x))


def _sin(angle: Any) -> Any:
    return _without_noise(np.sin(angle), abs(angle))


def _cos(angle: Any) -> Any:
    return _without_noise(np.cos(angle), abs(angle))


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sin": _sin, "cos": _cos, "tan": lambda x: np.divide(_sin(x), _cos(x)),
    "cot": lambda x: np.divide(_cos(x), _sin(x)), "asin": np.arcsin, "acos": np.arccos,
    "atan": np.arctan, "atan2": np.arctan2, "sinh": np.sinh, "cosh": np.cosh, "tanh": np.tanh, "exp": np.exp,
    "log": np.log, "floor": _snapped(np.floor), "ceiling": _snapped(np.ceil), "Abs": np.abs, "sign": np.sign,
    "Min": lambda *xs: reduce(np.minimum, xs), "Max": lambda *xs: reduce(np.maximum, xs),
}  # fmt: skip
_QUICKER: dict[str, Callable[..., float]] = {"Abs": abs, "Min": min, "Max": max}


def apply(name: str, *operands: Any) -> Any:
    if name in _QUICKER and len(operands) <= 2 and _are_plain(operands[0], operands[-1]):
        return _QUICKER[name](*operands)
    operands = tuple(map(finite, operands))
    if (unknown := unknown_among(*operands)) is not None:
        return unknown
    if any_column(*operands):
        return finite(_FUNCTIONS[name](*operands))
    result = float((_QUICKER.get(name) or _FUNCTIONS[name])(*operands))
    return result if math.isfinite(result) else no_answer(f"{name}({operands[0]:.6g}) has no value")


def compare(sign: str, a: Any, b: Any) -> Any:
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


def negation(value: Any) -> Any:
    return not value if isinstance(value, bool) else 1 - value


def _junction(deciding: bool, parts: tuple[Lazy, ...]) -> Any:
    """`and` is decided by one false part and `or` by one true part, whatever the others are."""
    undecided = []
    for part in parts:
        value = part()
        if value is deciding:
            return deciding
        if not isinstance(value, bool):
            undecided.append(value)
    if not any_column(*undecided):
        return unknown_among(*undecided) if undecided else not deciding
    columns = list(map(as_column_operand, undecided))
    decided = reduce(np.logical_or, [column == deciding for column in columns])
    return np.where(decided, float(deciding), reduce(np.minimum, columns))


def both(*parts: Lazy) -> Any:
    return _junction(False, parts)


def either(*parts: Lazy) -> Any:
    return _junction(True, parts)


def among(value: Any, options: Any) -> Any:
    if isinstance(options, Unknown):
        return options + value
    return either(*(lambda option=option: compare("==", value, option) for option in options))


def choose(condition: Any, value: Any, otherwise: Any) -> Any:
    """For each case of a column, one of two values or verdicts."""
    chosen = [as_column_operand(getattr(option, "severity", option)) for option in (value, otherwise)]
    return np.where(condition == 1, chosen[0], np.where(condition == 0, chosen[1], np.nan))


def piecewise(scope: Recorded, conditions: str, *branches: tuple[Lazy, Lazy, str]) -> Any:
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


def within(holds: Any, validity: str, value: Lazy) -> Any:
    if isinstance(holds, bool):
        return value() if holds else no_answer(f"outside the range in which it is valid: {validity}")
    return holds.also_needing(value()) if isinstance(holds, Unknown) else choose(holds, value(), math.nan)
