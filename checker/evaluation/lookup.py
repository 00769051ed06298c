"""Reading a table. A key outside it has no answer: nothing is extrapolated."""

import math
from typing import Any

import numpy as np

from checker.evaluation.operators import any_column, as_column_operand, equal, finite
from checker.evaluation.unknown import Unknown, no_answer, unknown_among
from checker.packs.compiled import Axis, Grid
from schemas.core.units import unit


def _shown(axis: Axis, key: object) -> str:
    if isinstance(key, float):
        return f"{unit(axis.unit).from_base(key):.6g} {axis.unit}".strip()
    return str(key).lower() if isinstance(key, bool) else str(key)


def _off_table(axis: Axis, key: object, keys: list[Any]) -> Unknown:
    if axis.match == "exact":
        holds = ", ".join(_shown(axis, other) for other in keys[:12]) + (", ..." if len(keys) > 12 else "")
    else:
        low, high = axis.low, axis.high
        if low is None:
            low = keys[0] if axis.match in ("from", "interpolate") else -math.inf
        if high is None:
            high = math.inf if axis.match == "from" else keys[-1]
        ends = [f"{word} {_shown(axis, end)}" for word, end in (("from", low), ("up to", high)) if math.isfinite(end)]
        holds = " ".join(ends)
    return no_answer(f"{axis.label} = {_shown(axis, key)} is outside the table, which has {holds}")


def _weights(axis: Axis, key: Any, keys: list[Any]) -> list[tuple[int, float]]:
    """The rows that a key falls on, each with its weight."""
    if axis.match == "exact":
        return [(row, 1.0) for row, other in enumerate(keys) if equal(key, other)][:1]
    key = next((end for end in (*keys, axis.low, axis.high) if end is not None and equal(key, end)), key)
    if (axis.low is not None and key < axis.low) or (axis.high is not None and key > axis.high):
        return []
    under = sum(other < key for other in keys)
    reached = under + (key in keys)
    if axis.match == "interpolate" and reached == under:
        if not 0 < under < len(keys):
            return []
        share = (key - keys[under - 1]) / (keys[under] - keys[under - 1])
        return [(under - 1, 1 - share), (under, share)]
    row = {"up_to": under, "below": reached}.get(axis.match, reached - 1)
    return [(row, 1.0)] if 0 <= row < len(keys) else []


def _descend(grid: Grid, rows: Any, keys: tuple[object, ...], depth: int) -> Any:
    if depth == len(keys):
        at = ", ".join(f"{axis.label} = {_shown(axis, key)}" for axis, key in zip(grid.axes, keys, strict=True))
        return no_answer(f"the table gives no value for {at}") if rows is None else rows
    row_keys = [key for key, _ in rows]
    weights = _weights(grid.axes[depth], keys[depth], row_keys)
    if not weights:
        return _off_table(grid.axes[depth], keys[depth], row_keys)
    values = [_descend(grid, rows[row][1], keys, depth + 1) for row, _ in weights]
    return values[0] if len(values) == 1 else values[0] * weights[0][1] + values[1] * weights[1][1]


def look_up(grid: Grid, *keys: Any) -> object:
    """The table's value at one key for each axis."""
    keys = tuple(map(finite, keys))
    if (unknown := unknown_among(*keys)) is not None:
        return unknown
    if not any_column(*keys):
        return _descend(grid, grid.rows, keys, 0)
    size = max(map(np.size, keys))
    cases = list(zip(*(key.tolist() if any_column(key) else [key] * size for key in keys), strict=True))
    found = {case: as_column_operand(look_up(grid, *case)) for case in set(cases)}
    return np.array([found[case] for case in cases])
