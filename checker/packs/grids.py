"""Turns the rows of a table into a grid in the engine's units."""

import math
from typing import Any

from checker.base.errors import refusal
from checker.expressions.types import Type
from checker.packs import format as fmt
from checker.packs.compiled import Axis, Grid
from checker.packs.gathering import Located
from checker.reading.document import KeyPath
from schemas.core.inputs import Input, match_choice, read_boolean
from schemas.core.messages import BadValue
from schemas.core.units import unit
from schemas.core.values import split_measure


def _number(text: Any, unit_text: str) -> float:
    """A number in the stated unit, or with a unit of its own."""
    if not isinstance(text, str):
        raise BadValue("one value is wanted here", "nest the rows once for each key in 'by'")
    number, own_unit = split_measure(text)
    if not own_unit:
        return float(unit(unit_text).to_base(number))
    spec = Input("measure", unit=unit_text)
    return float(spec.to_base(spec.read(text)))


class _GridReader:
    def __init__(self, located: Located[fmt.Table], name: str, key_types: list[Type]) -> None:
        self.located, self.table, self.key_types = located, located.entry, key_types
        self.position = list(self.table.gives).index(name) if self.table.gives else None
        self.value_unit = value_unit(self.table, name)

    def key(self, text: str, depth: int) -> Any:
        typed, key = self.key_types[depth], self.table.by[depth]
        if typed.sort == "condition":
            return read_boolean(text)
        if typed.sort == "text":
            return match_choice(text, typed.choices) if typed.choices else text
        if text in ("inf", "-inf") and key.match in ("up_to", "below", "from"):
            return float(text)
        return _number(text, key.unit)

    def cell(self, value: Any) -> Any:
        if self.position is not None:
            if not isinstance(value, list) or len(value) != len(self.table.gives):
                raise BadValue(f"this row needs {len(self.table.gives)} values", f"give {list(self.table.gives)}")
            value = value[self.position]
        if value is None or value == "-":
            return None
        if self.value_unit == "boolean":
            return read_boolean(value)
        return str(value) if self.value_unit == "text" else _number(value, self.value_unit)

    def level(self, rows: Any, depth: int, path: KeyPath) -> Any:
        try:
            return self.cell(rows) if depth == len(self.key_types) else self.pairs(rows, depth, path)
        except BadValue as error:
            raise refusal(error.message, error.fix, self.located.place(*path)) from None

    def pairs(self, rows: Any, depth: int, path: KeyPath) -> tuple[tuple[Any, Any], ...]:
        columns = self.table.columns
        if columns and depth == len(self.key_types) - 1 and isinstance(rows, list):
            if len(rows) != len(columns):
                raise BadValue(f"this row has {len(rows)} values for {len(columns)} columns", "write ~ for a gap")
            rows = dict(zip(columns, rows, strict=True))
        if not isinstance(rows, dict) or not rows:
            raise BadValue(f"values by {self.table.by[depth].of} are wanted here", "write {key: value, ...}")
        pairs = [(self.key(text, depth), self.level(rest, depth + 1, (*path, text))) for text, rest in rows.items()]
        pairs.sort(key=lambda pair: pair[0])
        for (first, _), (second, _) in zip(pairs, pairs[1:], strict=False):  # noqa: RUF007
            if first == second or (isinstance(first, float) and math.isclose(first, second)):
                raise BadValue(f"two rows have the same {self.table.by[depth].of}", "remove one")
        return tuple(pairs)


def value_unit(table: fmt.Table, name: str) -> str:
    """The unit of a table's values, or 'text' or 'boolean'."""
    declared = table.gives.get(name) or table.unit or ""
    return "" if declared in ("1", "number") else declared


def _axis(key: fmt.TableKey) -> Axis:
    low, high = (None if end is None else unit(key.unit).to_base(end) for end in (key.min, key.max))
    return Axis(key.of, key.match, key.unit, low, high)


def read_grid(located: Located[fmt.Table], name: str, key_types: list[Type]) -> Grid:
    table = located.entry
    for key, typed in zip(table.by, key_types, strict=True):
        if typed.sort not in ("number", "text", "condition") or (key.match != "exact" and typed.sort != "number"):
            raise refusal(f"'{key.of}' cannot be matched '{key.match}'", "use a number as the key", located.place("by"))
        if key.match == "interpolate" and value_unit(table, name) in ("text", "boolean"):
            raise refusal("only numbers can be interpolated", "use match: up_to or from", located.place("by"))
    return Grid(tuple(map(_axis, table.by)), _GridReader(located, name, key_types).level(table.rows, 0, ("rows",)))
