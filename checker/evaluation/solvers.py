"""A bracketed root and a small linear system, for compiled code."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from checker.evaluation.operands import Column, Number
from checker.evaluation.operators import any_column, finite
from checker.evaluation.recording import Recorded
from checker.evaluation.unknown import NotForColumns, Unknown, no_answer, unknown_among

_HALVINGS = 60


class _Undecided(Exception):
    def __init__(self, unknown: Unknown) -> None:
        self.unknown = unknown


def _known(*values: Any) -> list[float]:
    checked: list[Any] = [finite(value) for value in values]
    if any_column(*checked):
        raise NotForColumns
    if (unknown := unknown_among(*checked)) is not None:
        raise _Undecided(unknown)
    return checked


def root(scope: Recorded, residual: Callable[[float | Unknown], Number], low: Any, high: Any) -> float | Unknown:
    """Bisection, which cannot leave the bracket. Only the last trial goes in the trace."""

    def trial(x: float) -> float:
        scope.session.spend()
        return _known(scope.session.recording(residual, x)[0])[0]

    try:
        _known(low, high)
        at_low, at_high = trial(low), trial(high)
        if at_low == 0 or at_high == 0:
            low = high = low if at_low == 0 else high
        elif (at_low > 0) == (at_high > 0):
            residual(low)
            return no_answer("there is no root between the two bounds")
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if (trial(middle) > 0) == (at_low > 0) else (low, middle)
        if abs(_known(residual(high))[0]) > 1e-7 * max(abs(at_low), abs(at_high)):
            return no_answer("the sign changes at a jump, not at a root")
    except _Undecided as undecided:
        return undecided.unknown.also_needing(residual(undecided.unknown))
    return float(high)


def solve(
    scope: Recorded, sides: Callable[..., Iterable[tuple[Number, Number]]], scales: tuple[float, ...], wanted: int
) -> float | Unknown:
    """One unknown of a linear system. `scales` holds a usual size of each unknown."""

    def evaluate(point: Column) -> Column:
        pairs = scope.session.recording(sides, *map(float, point * scales))[0]
        return np.reshape(_known(*(side for pair in pairs for side in pair)), (-1, 2))

    def residuals(point: Column) -> Column:
        return evaluate(point) @ (1.0, -1.0)

    size = len(scales)
    try:
        point: Column = np.zeros(size)
        constant = residuals(point)
        matrix = np.column_stack([residuals(direction) - constant for direction in np.eye(size)])
        rows = np.abs(matrix).max(axis=1)
        balanced = matrix / np.where(rows > 0, rows, 1)[:, None]
        columns = np.abs(balanced).max(axis=0)
        if not columns.all() or np.linalg.cond(balanced / columns) > 1e11:
            return no_answer("the equations have no single solution")
        for _ in range(3):  # the repeats remove the rounding of the differences above
            point = point - np.linalg.solve(matrix, residuals(point))
        probe = point + 1.5 + np.abs(point)
        expected = constant + matrix @ probe
        if (np.abs(residuals(probe) - expected) > 1e-5 * (np.abs(matrix) @ np.abs(probe) + np.abs(constant))).any():
            return no_answer("the equations are not linear")
    except _Undecided as undecided:
        sides(*scales)
        return undecided.unknown
    sides(*map(float, point * scales))
    return float(point[wanted] * scales[wanted])
