"""Rows to columns: finds the header under any title, and the units."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from checker.base.errors import Place, refusal
from checker.reading.cells import BLANKS, MAYBE_STRUCK, Sheet, Unreadable, is_value
from checker.reading.workbook_file import column_letters, sheet_place
from schemas.core.spelling import squeezed
from schemas.core.units import is_unit, same_unit
from schemas.core.values import DecimalMark, decimal_mark_shown

_HEADING = re.compile(r"(.*?)\s*(?:\(?\[(.*)\]\)?|\((.*)\))?", re.DOTALL)
_BARE_FORCE = re.compile(r"(?i)(.*[^\s,]),? ((?:kips?|kN|kNm|lbf|lbs?|tonf|mton|kgf)(?:[-·*.](?:ft|in|m|mm|cm))?)")
ROWS_SEARCHED = 40
_ROWS_SAMPLED = 20
_NO_UNIT = ("", "-", "unit", "units", "units:", "text", "unitless", "yes/no", "n/a", "–", "—")
_TITLE_WORD = re.compile(
    r"(?i).*[:=#]|(job|project|contract|fpid|bridge|structure|calc|calculation|sheet|page|of|date|rev|revision|version"
    r"|run|file|model|by|client|drawing|dwg)\.?( ?(no|number|id)\.?)?"
)
IsHeading = Callable[[str], bool]
PlaceOf = Callable[[int], Place]


@dataclass(frozen=True)
class Column:
    heading: str
    unit: str
    cells: Sequence[str]
    position: int = 0

    def taking(self, rows: Sequence[int]) -> "Column":
        return replace(self, cells=[self.cells[row] for row in rows])


@dataclass(frozen=True)
class TextTable:
    """Columns of text. `lines` gives the line of each row."""

    place: PlaceOf
    header_line: int
    columns: list[Column]
    lines: Sequence[int]
    separator: str
    """Empty for a sheet."""
    sheet: Sheet = field(default_factory=lambda: Sheet("", [], []))
    """What it was read from."""

    def column(self, *headings: str) -> Column | None:
        """The first of these that the table has, in any letter case and spacing."""
        return next((c for text in headings for c in self.columns if squeezed(c.heading) == squeezed(text)), None)

    def decimal_mark(self, numeric: Sequence[Column]) -> DecimalMark:
        """The mark that the numbers themselves show. A sheet or a comma-separated table always has points."""
        if self.separator in (",", ""):
            return "point"
        if self.separator != ";" and not any("," in "".join(column.cells) for column in numeric):
            return "point"
        shown = {decimal_mark_shown(cell.strip("()")) for column in numeric for cell in set(column.cells)}
        return "comma" if "comma" in shown else "point" if "point" in shown else "unknown"

    def cell_place(self, line: int, column: Column) -> Place:
        place = self.place(line)
        if self.separator:
            return place
        return replace(place, text=f"cell {column_letters(column.position)}{line} of {place.text}")

    def refuse_unreadable(self, column: Column) -> None:
        if not self.separator:
            for line, cell in zip(self.lines, column.cells, strict=True):
                if isinstance(cell, Unreadable):
                    raise refusal(cell.message, cell.fix, self.place(line))

    def refuse_withdrawn(self, line: int) -> None:
        """For a row that grants something, such as a waiver: one that seems deleted must not count."""
        if state := "on a hidden sheet" if self.sheet.hidden else self.sheet.withdrawn.get(line):
            fix = "delete the row if it is withdrawn; if it stands, show it plainly and clear any filter"
            if state == MAYBE_STRUCK:
                fix = "remove that conditional format, and delete the rows that are withdrawn"
            raise refusal(f"this row is {state}, so it is unclear whether it counts", fix, self.place(line))
        if not self.sheet.shows_withdrawn:
            message = "in this file format it cannot be seen whether the row is hidden or struck out"
            raise refusal(message, "save the workbook as .xlsx", self.place(line))

    def notes_on_unseen(self, lines: Sequence[int], columns: Sequence[Column]) -> list[str]:
        """What was read, though a person who looks at the sheet would take it as left out."""
        unseen = ["it is a hidden sheet"] if self.sheet.hidden else []
        for state in ("hidden", "struck out") if self.sheet.withdrawn else ():
            if rows := [str(line) for line in lines if self.sheet.withdrawn.get(line) == state]:
                unseen.append(f"row {rows[0]} is {state}" if len(rows) == 1 else f"rows {some_of(rows)} are {state}")
        hidden = [column.heading for column in columns if column.position in self.sheet.hidden_columns]
        unseen += [f"the column {heading} is hidden" for heading in dict.fromkeys(hidden)]
        file = self.place(self.header_line).file
        return [f"{file} was read in full, though {' and '.join(unseen)}."] if unseen else []


def some_of(names: Sequence[str]) -> str:
    return ", ".join(names[:10]) + (f" and {len(names) - 10:,} more" if len(names) > 10 else "")


def split_heading(cell: str) -> tuple[str, str]:
    """`V [kip]`, `V (kip)` and `V kip` are the heading V with a unit; `V (max)` is a heading."""
    text = " ".join(cell.split())[:200]
    if bare := _BARE_FORCE.fullmatch(text):
        return bare[1], bare[2]
    match = _HEADING.fullmatch(text)
    assert match
    inside = (match[2] or match[3] or "").strip()
    if inside.lower() in _NO_UNIT:
        return match[1], ""
    return (match[1], inside) if match[2] or is_unit(inside) else (text, "")


def _units_in(row: Sequence[str], headings: Sequence[str]) -> list[str]:
    """The cells of a row taken as units. A heading that is merged down over the row is no unit."""
    cells = [cell.strip() for cell in row]
    cells = [cell[1:-1].strip() if cell[:1] + cell[-1:] in ("[]", "()") else cell for cell in cells]
    return [
        "" if cell.lower() in _NO_UNIT or (cell == heading.strip() and not is_unit(cell)) else cell
        for cell, heading in zip(cells, headings, strict=False)
    ]


def best_header(rows: Sequence[Sequence[str]], is_heading: IsHeading) -> tuple[int, int]:
    """How many known headings the best of the first rows has, and its position."""
    scores = [sum(is_heading(split_heading(cell)[0]) for cell in row if cell) for row in rows[:ROWS_SEARCHED]]
    if not any(scores):
        return 0, 0
    best = scores.index(max(scores))
    if scores[best + 1 : best + 2] == [scores[best]]:  # meanings in words above the symbols
        below = rows[best + 1]
        pairs = zip(rows[best], below, strict=False)
        lines_up = any(all(is_heading(split_heading(cell)[0]) for cell in pair) for pair in pairs)
        holds_units = all(map(is_unit, filter(None, _units_in(below, rows[best]))))
        if lines_up and not holds_units and not any(map(is_value, below)):
            best += 1
    return scores[best], best


def _holds_numbers(rows: Sequence[Sequence[str]], position: int) -> bool:
    return any(is_value(cell) for row in rows[:_ROWS_SAMPLED] for cell in row[position : position + 1])


def _is_units_row(rows: list[list[str]], headings: list[str]) -> bool:
    """Whether the first row holds units, known or not. A row with an id in it, even `A` or `N`, holds values."""
    cells = _units_in(rows[0], headings)
    pairs = zip(cells, headings, strict=True)
    if any(cell and heading.lower() in ("id", "name", "component") for cell, heading in pairs):
        return False
    if any(map(is_value, cells)):
        return False
    if {"text", "unitless"} & {cell.strip().lower() for cell in rows[0]} or all(map(is_unit, filter(None, cells))):
        return True
    over_numbers = [cell for position, cell in enumerate(cells) if cell and _holds_numbers(rows[1:], position)]
    return any(map(is_unit, over_numbers)) or bool(over_numbers and not cells[0])


def _refuse_values_above(above: list[list[str]], lines: list[int], below: list[list[str]], place: PlaceOf) -> None:
    """A title block has numbers too, but each follows a word such as 'Job no.', or stands over a column of text."""
    for row, line in zip(above, lines, strict=False):
        filled = [(position, cell.strip()) for position, cell in enumerate(row) if cell.strip()]
        if len(filled) < max(2, min(3, sum(map(bool, below[0])))):
            continue
        for (position, cell), (_, before) in zip(filled, [(0, ""), *filled], strict=False):
            fits = len(below) < 2 or _holds_numbers(below[1:], position)
            if is_value(cell) and fits and not _TITLE_WORD.fullmatch(before):
                fix = "move it under the header; if it is a title, put it in one cell"
                raise refusal("this row of values is above the header", fix, place(line))


def _refuse_second_header(
    headings: list[str], rows: list[list[str]], lines: list[int], position: int, place: PlaceOf
) -> None:
    """Its rows would be read under the first header, though their order or units may differ."""
    names = {split_heading(cell)[0] for cell in headings} - {""}
    for row, line in zip(rows, lines, strict=True):
        if row[position].strip() in names and len(names & {split_heading(cell)[0] for cell in row}) > len(names) / 2:
            raise refusal("a second header starts here", "put each table in a file or a sheet of its own", place(line))


def _without_repeats(
    rows: list[list[str]], lines: list[int], top: list[list[str]]
) -> tuple[list[list[str]], list[int]]:
    """Leaves out the header and its units row where both come again unchanged, as on each page of a printout."""
    if top[0] not in rows:
        return rows, lines
    starts = [start for start in range(len(rows)) if rows[start : start + len(top)] == top]
    repeated = {start + offset for start in starts for offset in range(len(top))}
    kept = [row for row in range(len(rows)) if row not in repeated]
    return [rows[row] for row in kept], [lines[row] for row in kept]


def table_of(sheet: Sheet, header: int, separator: str, place: PlaceOf) -> TextTable:
    """`header` is a position in the sheet's rows."""
    headings, header_line, width = sheet.rows[header], sheet.lines[header], len(sheet.rows[header])
    _refuse_values_above(sheet.rows[:header], sheet.lines, sheet.rows[header : header + _ROWS_SAMPLED], place)
    rows, lines = sheet.rows[header + 1 :], sheet.lines[header + 1 :]
    quoting = f"; if a value holds '{separator}', put it in quotes" if separator else ""
    if set(map(len, rows)) != {width}:
        for row, line in zip(rows, lines, strict=True):
            if "".join(row[width:]).strip():
                message = f"this row has {len(row)} cells, and the header {width}"
                raise refusal(message, f"give each column a heading{quoting}", place(line))
            row[:] = (row + [""] * width)[:width]
    units, columns, top = [""] * width, [], [headings]
    if rows and _is_units_row(rows, headings):
        top.append(rows[0])
        units, rows, lines = _units_in(rows[0], headings), rows[1:], lines[1:]
    if any(units) or any(split_heading(cell)[1] for cell in headings):  # with none, the parts may differ in units
        rows, lines = _without_repeats(rows, lines, top)
    for position, cell in enumerate(headings):
        heading, own_unit = split_heading(cell)
        cells = [row[position].strip() for row in rows] if separator else [row[position] for row in rows]
        if heading in cells:
            _refuse_second_header(headings, rows, lines, position, place)
        if own_unit and units[position] and not same_unit(own_unit, units[position]):
            raise refusal(f"'{heading}' has two units", "keep one", place(header_line))
        if heading:
            columns.append(Column(heading, own_unit or units[position], cells, position))
        elif not BLANKS.issuperset(cells):
            line = next(line for line, value in zip(lines, cells, strict=True) if value not in BLANKS)
            name = position + 1 if separator else column_letters(position)
            raise refusal(f"column {name} has a value but no heading", f"give it one{quoting}", place(line))
    return TextTable(place, header_line, columns, lines, separator, sheet)


def row_places(sheet: Sheet, file: str, path: str) -> PlaceOf:
    by_line = dict(zip(sheet.lines, sheet.rows, strict=True))
    return lambda line: sheet_place(file, path, sheet.name, line, ", ".join(filter(None, by_line.get(line, ()))))


def sheet_table(sheet: Sheet, file: str, path: str, is_heading: IsHeading) -> TextTable | None:
    """None if no row of the sheet has a known heading."""
    score, header = best_header(sheet.rows, is_heading)
    return table_of(sheet, header, "", row_places(sheet, file, path)) if score else None
