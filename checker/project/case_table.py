"""The columns of a table of load cases: which is which, and their values."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.base.errors import Place, Problems, refusal
from checker.project.case_input import Rows, case_inputs
from checker.project.parts import Part
from checker.reading.cells import BLANKS, negated, with_minus, with_shown_unit, with_unit
from checker.reading.table_layout import Column, TextTable, split_heading
from schemas.core.component import CaseTable
from schemas.core.inputs import Input
from schemas.core.messages import BadValue, nearest
from schemas.core.spelling import as_key, squeezed
from schemas.core.units import conversion, is_unit, same_unit, unit, unit_for
from schemas.core.values import DecimalMark

_OWN_HEADINGS = {
    "name": "name",
    "case": "name",
    "loadcase": "name",
    "limitstate": "limit_state",
    "component": "component",
}
LABEL_KEYS = ("component", "name", "limit_state")
REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks", "description")
_ERRORS_PER_COLUMN = 5


@dataclass(frozen=True)
class KeyedColumn(Column):
    """A column that the project reads. `sign` is the + or - written before its heading, if any."""

    sign: str = ""


def match_key(heading: str, keys: Iterable[str]) -> str | None:
    """The key that a heading names. Letter case matters only where it tells two keys apart."""
    alike = [key for key in keys if key.lower() == as_key(heading)]
    return heading if heading in alike else alike[0] if len(alike) == 1 else None


def bare_heading(written: str) -> str:
    """`-F3 [kN]` names the column F3."""
    return split_heading(written)[0].lstrip("+-− ")


def key_of(heading: str, layout: CaseTable, inputs: Iterable[str]) -> str | None:
    if layout.columns:
        wanted = squeezed(bare_heading(heading))
        return next((key for key, text in layout.columns.items() if squeezed(bare_heading(text)) == wanted), None)
    return match_key(heading, inputs) or _OWN_HEADINGS.get(squeezed(heading))


def column_headed(table: TextTable, heading: str) -> Column:
    """Letter case and spaces matter only where they tell two columns apart."""
    header = table.place(table.header_line)
    for spelled in (str, str.lower, squeezed):
        found = [column for column in table.columns if spelled(column.heading) == spelled(heading)]
        if len(found) > 1:
            raise refusal(f"two columns are '{heading}'", "remove one, or change its heading", header)
        if found:
            return found[0]
    raise refusal(f"there is no column '{heading}'", nearest(heading, (c.heading for c in table.columns)), header)


def other_unit_among(texts: Iterable[str], stated: str) -> str:
    """The unit in a text such as `Units: kip, ft` that contradicts the stated one; empty if none does."""
    words = [word for text in texts for word in re.split(r"[\s,;:=()\[\]]+", text) if word]
    if not is_unit(stated):
        return ""
    alike = [
        word for word in words if word != "in" and is_unit(word) and unit(word).dimension == unit(stated).dimension
    ]
    return "" if not alike or any(is_unit(word) and same_unit(word, stated) for word in words) else alike[0]


def _other_unit_in_title(table: TextTable, stated: str) -> str:
    above = (" ".join(row) for row in table.sheet.rows[: table.sheet.lines.index(table.header_line)])
    return other_unit_among((text for text in above if "unit" in text.lower()), stated)


def _named_column(table: TextTable, key: str, written: str, layout: CaseTable) -> KeyedColumn:
    heading, stated = split_heading(written)
    is_signed = heading != bare_heading(written) and all(c.heading.lower() != heading.lower() for c in table.columns)
    column = column_headed(table, bare_heading(written) if is_signed else heading)
    stated = layout.units.get(key) or stated
    if stated and column.unit and not same_unit(stated, column.unit):
        message = f"'{column.heading}' is in {column.unit} here, and in {stated} in the project"
        raise refusal(message, "correct the project, or leave the unit to the table", table.place(table.header_line))
    if stated and not column.unit and (titled := _other_unit_in_title(table, stated)):
        message = f"the title says {titled}, and the project has '{column.heading}' in {stated}"
        raise refusal(message, "correct the project, or put the unit in the heading", table.place(table.header_line))
    sign = heading[0].replace("−", "-") if is_signed else ""
    return KeyedColumn(column.heading, column.unit or stated, column.cells, column.position, sign)


def _own_headings(table: TextTable, layout: CaseTable, inputs: Sequence[str], problems: Problems) -> dict[str, str]:
    """The heading of each key, in a table that is headed with the project's own names."""
    found: dict[str, str] = {}
    header, choosing = table.place(table.header_line), {squeezed(text) for text in (*layout.rows, *layout.skip_rows)}
    for column in table.columns:
        key = key_of(column.heading, layout, inputs)
        if key in found:
            problems.add(f"two columns are '{key}'", "remove one", header)
        elif key:
            found[key] = column.heading
        elif column.heading.lower() not in REMARKS and squeezed(column.heading) not in choosing:
            otherwise = "remove it, or name the ones to read in 'columns'"
            fix = nearest(column.heading, ["name", "limit_state", *inputs], otherwise)
            problems.add(f"unknown column '{column.heading}'", fix, header)
    return found


def columns_by_key(table: TextTable, layout: CaseTable, inputs: Sequence[str]) -> dict[str, KeyedColumn]:
    columns: dict[str, KeyedColumn] = {}
    problems = Problems()
    for key, written in (layout.columns or _own_headings(table, layout, inputs, problems)).items():
        with problems.collecting():
            columns[key] = _named_column(table, key, written, layout)
    if layout.limit_state and "limit_state" in columns:
        message = "the limit state is given both by a column and in the project"
        problems.add(message, "keep one", table.place(table.header_line))
    problems.raise_any()
    return columns


def _plain_numbers(column: KeyedColumn, spec: Input) -> Any | None:
    """A whole column at once, when every cell is a plain number in range."""
    if spec.type == "measure" and not column.unit:
        return None
    with suppress(ValueError):
        scale, offset = conversion(unit_for(column.unit, spec.unit).native, unit(spec.unit).native)
        values = np.array(column.cells, dtype=float) * (-scale if column.sign == "-" else scale) + offset
        is_plain = (np.abs(values) < 1e100).all() and "_" not in "".join(column.cells)
        is_whole = spec.type != "integer" or (values == np.rint(values)).all()
        if is_plain and is_whole and not spec.complaint(values.min()) and not spec.complaint(values.max()):
            return unit(spec.unit).to_base(values)
    return None


def _cells(table: TextTable, column: KeyedColumn, spec: Input, mark: DecimalMark, problems: Problems) -> list[Any]:
    known: dict[str, Any] = dict.fromkeys(BLANKS)
    signed = negated if column.sign == "-" else with_minus
    errors = 0
    for line, cell in zip(table.lines, column.cells, strict=True):
        if cell not in known:
            try:
                text = with_unit(signed(cell), column.unit, mark) if spec.is_numeric else cell
                known[cell] = spec.to_base(spec.read(text, mark))
            except BadValue as error:
                lacks_unit = error.message.endswith("has no unit")
                heading_fix = f"head the column '{column.heading} [{spec.unit}]', or with your unit"
                place = table.cell_place(line, column)
                problems.add(f"{column.heading}: {error.message}", heading_fix if lacks_unit else error.fix, place)
                errors += _ERRORS_PER_COLUMN if lacks_unit else 1
                if errors >= _ERRORS_PER_COLUMN:
                    break
    return [known.get(cell) for cell in column.cells]


def _unit_error(column: Column, spec: Input) -> BadValue | None:
    try:
        unit_for(column.unit or spec.unit, spec.unit)
    except BadValue as error:
        return error
    return None


def _numbers(table: TextTable, column: KeyedColumn, spec: Input, mark: DecimalMark, problems: Problems) -> Any:
    if not table.separator:
        column = replace(column, cells=[with_shown_unit(cell, column.unit) for cell in column.cells])
        table.refuse_unreadable(column)
    if mark == "point" and (plain := _plain_numbers(column, spec)) is not None:
        return plain
    return np.array(_cells(table, column, spec, mark, problems), dtype=float)


def read_values(
    part: Part, table: TextTable, columns: dict[str, KeyedColumn], mark: DecimalMark, problems: Problems
) -> Rows:
    """The inputs in a table that holds only this part's rows. The rows are yet to be named."""
    inputs, lines, header = case_inputs(part), table.lines, table.place(table.header_line)

    def place(row: int, _: str) -> Place:
        return table.place(lines[row])

    rows = Rows((), (), place)
    for key, column in columns.items():
        table.refuse_unreadable(column)
        is_for_others = "component" in columns and key not in part.values and BLANKS.issuperset(column.cells)
        if key in LABEL_KEYS or is_for_others:
            continue
        if key not in inputs:
            problems.add(f"'{key}' is not an input of {part.id}, a {part.kind}", nearest(key, inputs), header)
        elif not inputs[key].is_numeric and column.sign:
            problems.add(f"'{key}' is not a number, so it has no sign", f"remove the {column.sign}", header)
        elif not inputs[key].is_numeric:
            rows.others[key] = _cells(table, column, inputs[key], mark, problems)
        elif error := _unit_error(column, inputs[key]):
            problems.add(f"{column.heading}: {error.message}", error.fix, header)
        else:
            rows.numbers[key] = _numbers(table, column, inputs[key], mark, problems)
    return rows
