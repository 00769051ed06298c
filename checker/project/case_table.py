"""Factored load cases from a table file."""

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from checker.errors import Problems
from checker.project.case_input import Rows, case_inputs, grouped
from checker.project.cases import CaseGroup
from checker.project.parts import Part
from checker.reading.table_file import Column, Table, read_table
from schemas.inputs import Input
from schemas.messages import BadValue, nearest
from schemas.units import conversion, unit, unit_for
from schemas.values import DecimalMark, split_measure

_OWN_HEADINGS = {"name": "name", "case": "name", "loadcase": "name", "limitstate": "limit_state"}
_ERRORS_PER_COLUMN = 5


def _key_of(heading: str, inputs: dict[str, Input]) -> str | None:
    """The input that a heading names. Letter case matters only where it tells two inputs apart."""
    if heading in inputs:
        return heading
    alike = [name for name in inputs if name.lower() == re.sub(r"[\s-]+", "_", heading.lower())]
    return _OWN_HEADINGS.get(re.sub(r"[\s_-]", "", heading.lower())) or (alike[0] if len(alike) == 1 else None)


def _is_unit(text: str) -> bool:
    try:
        return not text[0].isdigit() and bool(unit(text))
    except BadValue:
        return False


def _plain_numbers(column: Column, spec: Input) -> Any | None:
    """A whole column at once, when every cell is a plain number in range."""
    if spec.type == "measure" and not column.unit:
        return None
    with suppress(ValueError):
        scale, offset = conversion(unit_for(column.unit, spec.unit).native, unit(spec.unit).native)
        values = np.array(column.cells, dtype=float) * scale + offset
        is_plain = (np.abs(values) < 1e100).all() and "_" not in "".join(column.cells)
        is_whole = spec.type != "integer" or (values == np.rint(values)).all()
        if is_plain and is_whole and not spec.complaint(values.min()) and not spec.complaint(values.max()):
            return unit(spec.unit).to_base(values)
    return None


def _cell_reader(column: Column, spec: Input, mark: DecimalMark) -> Callable[[str], Any]:
    def read(cell: str) -> Any:
        if spec.is_numeric and column.unit and not split_measure(cell, mark)[1]:
            cell = f"{cell} {column.unit}"
        return spec.to_base(spec.read(cell, mark))

    return read


def _cells(table: Table, column: Column, spec: Input, mark: DecimalMark, problems: Problems) -> list[Any]:
    read, errors = _cell_reader(column, spec, mark), 0
    known: dict[str, Any] = {"": None}
    for line, cell in zip(table.lines, column.cells, strict=True):
        if cell not in known:
            try:
                known[cell] = read(cell)
            except BadValue as error:
                lacks_unit = error.message.endswith("has no unit")
                fix = (
                    f"head the column '{column.heading} [{spec.unit}]', or with your unit" if lacks_unit else error.fix
                )
                problems.add(f"{column.heading}: {error.message}", fix, table.source.at_line(line))
                errors += _ERRORS_PER_COLUMN if lacks_unit else 1
                if errors >= _ERRORS_PER_COLUMN:
                    break
    return [known.get(cell) for cell in column.cells]


def _columns_by_key(table: Table, inputs: dict[str, Input], problems: Problems) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    header = table.source.at_line(table.header_line)
    for column in table.columns:
        key = _key_of(column.heading, inputs)
        if key is None:
            fix = nearest(column.heading, ["name", "limit_state", *inputs])
            problems.add(f"unknown column '{column.heading}'", fix, header)
        elif columns.setdefault(key, column) is not column:
            problems.add(f"two columns are '{key}'", "remove one", header)
        elif column.unit and key in inputs and inputs[key].is_numeric:
            try:
                unit_for(column.unit, inputs[key].unit)
            except BadValue as error:
                problems.add(f"{column.heading}: {error.message}", error.fix, header)
                del columns[key]
    return columns


def table_cases(part: Part, path: Path, problems: Problems) -> list[CaseGroup]:
    inputs = case_inputs(part)
    table = read_table(path, part.model.cases, part.place("cases"), lambda text: bool(_key_of(text, inputs)), _is_unit)
    part.tables.append(table.source)
    columns, lines = _columns_by_key(table, inputs, problems), table.lines
    names, states = (columns.pop(key).cells if key in columns else [""] * len(lines) for key in ("name", "limit_state"))
    if "" in names:
        names = [name or f"row {line}" for name, line in zip(names, lines, strict=True)]
    rows = Rows(names, states, lambda row, _: table.source.at_line(lines[row]))
    mark = table.decimal_mark([column for key, column in columns.items() if inputs[key].is_numeric])
    for key, column in columns.items():
        if not inputs[key].is_numeric:
            rows.others[key] = _cells(table, column, inputs[key], mark, problems)
        elif mark == "point" and (plain := _plain_numbers(column, inputs[key])) is not None:
            rows.numbers[key] = plain
        else:
            rows.numbers[key] = np.array(_cells(table, column, inputs[key], mark, problems), dtype=float)
    return grouped(part, rows, problems)
