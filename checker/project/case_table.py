"""Factored load cases from the columns of a table."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from checker.base.errors import Problems, refusal
from checker.project.case_input import Rows, case_inputs, grouped
from checker.project.parts import Part
from checker.reading.table_file import Column, TextTable, split_heading
from schemas.core.component import CaseTable
from schemas.core.inputs import Input
from schemas.core.messages import BadValue, nearest
from schemas.core.spelling import as_key, squeezed
from schemas.core.units import conversion, unit, unit_for
from schemas.core.values import DecimalMark, split_measure

_OWN_HEADINGS = {
    "name": "name",
    "case": "name",
    "loadcase": "name",
    "limitstate": "limit_state",
    "component": "component",
}
REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks", "description")
_ERRORS_PER_COLUMN = 5


def match_key(heading: str, keys: Iterable[str]) -> str | None:
    """The key that a heading names. Letter case matters only where it tells two keys apart."""
    alike = [key for key in keys if key.lower() == as_key(heading)]
    return heading if heading in alike else alike[0] if len(alike) == 1 else None


def key_of(heading: str, layout: CaseTable, inputs: Iterable[str]) -> str | None:
    if layout.columns:
        headings = {split_heading(text)[0]: key for key, text in layout.columns.items()}
        alike = [text for text in headings if text.lower() == heading.lower()]
        return headings.get(heading) or (headings[alike[0]] if len(alike) == 1 else None)
    return match_key(heading, inputs) or _OWN_HEADINGS.get(squeezed(heading))


def with_unit(cell: str, unit_text: str, mark: DecimalMark = "point") -> str:
    """A cell with its column's unit, unless it has one of its own."""
    return f"{cell} {unit_text}" if unit_text and not split_measure(cell, mark)[1] else cell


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


def _cells(table: TextTable, column: Column, spec: Input, mark: DecimalMark, problems: Problems) -> list[Any]:
    known: dict[str, Any] = {"": None}
    errors = 0
    for line, cell in zip(table.lines, column.cells, strict=True):
        if cell not in known:
            try:
                text = with_unit(cell, column.unit, mark) if spec.is_numeric else cell
                known[cell] = spec.to_base(spec.read(text, mark))
            except BadValue as error:
                lacks_unit = error.message.endswith("has no unit")
                fix = (
                    f"head the column '{column.heading} [{spec.unit}]', or with your unit" if lacks_unit else error.fix
                )
                problems.add(f"{column.heading}: {error.message}", fix, table.place(line))
                errors += _ERRORS_PER_COLUMN if lacks_unit else 1
                if errors >= _ERRORS_PER_COLUMN:
                    break
    return [known.get(cell) for cell in column.cells]


def columns_by_key(table: TextTable, layout: CaseTable, inputs: Sequence[str]) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    header, problems = table.place(table.header_line), Problems()
    for column in table.columns:
        key = key_of(column.heading, layout, inputs)
        if key is None:
            if not layout.columns and column.heading.lower() not in REMARKS:
                fix = nearest(
                    column.heading, ["name", "limit_state", *inputs], "remove it, or name the ones to read in 'columns'"
                )
                problems.add(f"unknown column '{column.heading}'", fix, header)
            continue
        stated = layout.units.get(key) or split_heading(layout.columns.get(key, ""))[1]
        if key in columns:
            problems.add(f"two columns are '{key}'", "remove one", header)
        elif stated and column.unit and stated.lower() != column.unit.lower():
            message = f"'{column.heading}' is in {column.unit} here, and in {stated} in the project"
            problems.add(message, "correct the project, or leave the unit to the table", header)
        table.refuse_unreadable(column)
        columns[key] = replace(column, unit=column.unit or stated)
    for key in [key for key in layout.columns if key not in columns]:
        heading = layout.columns[key]
        problems.add(f"there is no column '{heading}'", nearest(heading, (c.heading for c in table.columns)), header)
    if layout.limit_state and "limit_state" in columns:
        problems.add("the limit state is given both by a column and in the project", "keep one", header)
    problems.raise_any()
    return columns


def rows_by_component(
    table: TextTable, column: Column, layout: CaseTable, known: Mapping[str, Any]
) -> dict[str, list[int]]:
    """The rows of each component. Those of a name that is no component come under that name."""
    by_name: dict[str, list[int]] = {}
    for row, cell in enumerate(column.cells):
        by_name.setdefault(cell, []).append(row)
    found: dict[str, list[int]] = {}
    for name, rows in by_name.items():
        component = layout.components.get(name, name)
        if component not in known and (not name or name in layout.components or not layout.skip_other_components):
            fix = nearest(component, known, "map it under 'components', or add 'skip_other_components: true'")
            raise refusal(f"there is no component '{component}'", fix, table.place(table.lines[rows[0]]))
        found.setdefault(component, []).extend(rows)
    return found


def add_rows(
    part: Part, table: TextTable, columns: dict[str, Column], layout: CaseTable, mark: DecimalMark, problems: Problems
) -> None:
    """Give a part the cases of a table that holds only its rows."""
    inputs, lines, header = case_inputs(part), table.lines, table.place(table.header_line)
    names, states = (columns[key].cells if key in columns else [""] * len(lines) for key in ("name", "limit_state"))
    if "" in names:
        names = [name or f"row {line}" for name, line in zip(names, lines, strict=True)]
    if layout.limit_state or layout.limit_states:
        states = [layout.limit_state or layout.limit_states.get(state, state) for state in states]
    rows = Rows(names, states, lambda row, _: table.place(lines[row]))
    for key, column in columns.items():
        if key in _OWN_HEADINGS.values() or (
            "component" in columns and not any(column.cells) and key not in part.values
        ):
            continue
        if key not in inputs:
            problems.add(f"'{key}' is not an input of {part.id}, a {part.kind}", nearest(key, inputs), header)
        elif not inputs[key].is_numeric:
            rows.others[key] = _cells(table, column, inputs[key], mark, problems)
        elif error := _unit_error(column, inputs[key]):
            problems.add(f"{column.heading}: {error.message}", error.fix, header)
        elif mark == "point" and (plain := _plain_numbers(column, inputs[key])) is not None:
            rows.numbers[key] = plain
        else:
            rows.numbers[key] = np.array(_cells(table, column, inputs[key], mark, problems), dtype=float)
    part.groups += grouped(part, rows, problems)


def _unit_error(column: Column, spec: Input) -> BadValue | None:
    try:
        unit_for(column.unit or spec.unit, spec.unit)
    except BadValue as error:
        return error
    return None
