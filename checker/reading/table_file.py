"""Tables, from text or from a workbook: finds the separator, the header under any title, and the units."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from checker.base import limits
from checker.base.errors import Place, refusal
from checker.reading.document import Document, fingerprint
from checker.reading.text import decode, read_bytes
from checker.reading.workbook_file import Sheet, Unreadable, is_workbook, read_workbook, sheet_place
from schemas.core.messages import BadValue, nearest
from schemas.core.units import unit
from schemas.core.values import DecimalMark, decimal_mark_shown, split_measure

_HEADING = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\))?", re.DOTALL)
_ROWS_SEARCHED = 40
_NO_UNIT = ("", "-", "unit", "units", "text", "unitless")
IsHeading = Callable[[str], bool]
PlaceOf = Callable[[int], Place]


@dataclass(frozen=True)
class Column:
    heading: str
    unit: str
    cells: Sequence[str]
    position: int = 0


@dataclass(frozen=True)
class TextTable:
    """Columns of text. `lines` gives the line of each row."""

    place: PlaceOf
    header_line: int
    columns: list[Column]
    lines: Sequence[int]
    separator: str
    """Empty for a sheet."""

    def decimal_mark(self, numeric: Sequence[Column]) -> DecimalMark:
        """The mark that the numbers themselves show. A sheet or a comma-separated table always has points."""
        if self.separator in (",", ""):
            return "point"
        if self.separator != ";" and not any("," in "".join(column.cells) for column in numeric):
            return "point"
        shown = {decimal_mark_shown(cell) for column in numeric for cell in set(column.cells)}
        return "comma" if "comma" in shown else "point" if "point" in shown else "unknown"

    def refuse_unreadable(self, column: Column) -> None:
        if not self.separator:
            for line, cell in zip(self.lines, column.cells, strict=True):
                if isinstance(cell, Unreadable):
                    raise refusal(cell.message, cell.fix, self.place(line))


def split_heading(cell: str) -> tuple[str, str]:
    """`V [kip]` and `V (kip)` are the heading V with a unit; `V (max)` is a heading."""
    text = cell.strip()[:200]
    match = _HEADING.fullmatch(text)
    assert match
    inside = (match[2] or match[3] or "").strip()
    if inside.lower() in _NO_UNIT:
        return match[1], ""
    return (match[1], inside) if match[2] or _is_unit(inside) else (text, "")


def _best_header(rows: Sequence[Sequence[str]], is_heading: IsHeading) -> tuple[int, int]:
    """How many known headings the best of the first rows has, and its position."""
    scores = [sum(is_heading(split_heading(cell)[0]) for cell in row) for row in rows[:_ROWS_SEARCHED]]
    return (max(scores), scores.index(max(scores))) if scores else (0, 0)


def _is_unit(text: str) -> bool:
    try:
        return (not text[0].isdigit() or text.startswith("1/")) and bool(unit(text))
    except BadValue:
        return False


def _is_value(cell: str) -> bool:
    try:
        unit_text = split_measure(cell, "comma" if "," in cell else "point")[1]
    except BadValue:
        return False
    return not unit_text or _is_unit(unit_text)


def _take_units_row(rows: list[list[str]], lines: list[int], headings: list[str]) -> list[str]:
    """A first row that holds only units. A row with a name in it, even `A` or `N`, is a row of values."""
    cells = [cell.strip(" []()-") for cell in rows[0]] if rows else []
    cells = ["" if cell.lower() in _NO_UNIT else cell for cell in cells]
    named = [
        cell for cell, heading in zip(cells, headings, strict=False) if heading.lower() in ("id", "name", "component")
    ]
    if not any(cells) or any(named) or not all(map(_is_unit, filter(None, cells))):
        return [""] * len(headings)
    del rows[0], lines[0]
    return cells


def _refuse_second_header(
    headings: list[str], rows: list[list[str]], lines: list[int], position: int, place: PlaceOf
) -> None:
    """Its rows would be read under the first header, though their order or units may differ."""
    names = {split_heading(cell)[0] for cell in headings} - {""}
    for row, line in zip(rows, lines, strict=True):
        if row[position].strip() in names and len(names & {split_heading(cell)[0] for cell in row}) > len(names) / 2:
            raise refusal("a second header starts here", "put each table in a file or a sheet of its own", place(line))


def table_of(rows: list[list[str]], lines: list[int], header: int, separator: str, place: PlaceOf) -> TextTable:
    """`rows` holds no empty ones, and `header` is a position in it."""
    headings, header_line, width = rows[header], lines[header], len(rows[header])
    for row, line in zip(rows[:header], lines, strict=False):
        filled = [cell for cell in row if cell.strip()]
        if len(filled) >= max(2, min(3, width)) and any(map(_is_value, filled)):
            raise refusal("this row of values is above the header", "move it, or remove it", place(line))
    rows, lines = rows[header + 1 :], lines[header + 1 :]
    quoting = f"; if a value holds '{separator}', put it in quotes" if separator else ""
    if set(map(len, rows)) != {width}:
        for row, line in zip(rows, lines, strict=True):
            if "".join(row[width:]).strip():
                message = f"this row has {len(row)} cells, and the header {width}"
                raise refusal(message, f"give each column a heading{quoting}", place(line))
            row[:] = (row + [""] * width)[:width]
    units, columns = _take_units_row(rows, lines, headings), []
    for position, cell in enumerate(headings):
        heading, own_unit = split_heading(cell)
        cells = [row[position].strip() for row in rows] if separator else [row[position] for row in rows]
        if heading in cells:
            _refuse_second_header(headings, rows, lines, position, place)
        if own_unit and units[position] and own_unit != units[position]:
            raise refusal(f"'{heading}' has two units", "keep one", place(header_line))
        if heading:
            columns.append(Column(heading, own_unit or units[position], cells, position))
        elif any(cells):
            line = next(line for line, value in zip(lines, cells, strict=True) if value)
            raise refusal(f"column {position + 1} has a value but no heading", f"give it one{quoting}", place(line))
    return TextTable(place, header_line, columns, lines, separator)


def sheet_table(sheet: Sheet, file: str, path: str, is_heading: IsHeading) -> TextTable | None:
    """None if no row of the sheet has a known heading."""
    score, header = _best_header(sheet.rows, is_heading)
    by_line = dict(zip(sheet.lines, sheet.rows, strict=True))

    def place(line: int) -> Place:
        return sheet_place(file, path, sheet.name, line, ", ".join(filter(None, by_line.get(line, ()))))

    return table_of(sheet.rows, sheet.lines, header, "", place) if score else None


def _text_rows(source: Document, text: str, separator: str) -> tuple[list[list[str]], list[int]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    rows, lines = [], []
    try:
        for row in reader:
            if row and (row[0].strip() or "".join(row).strip()):
                rows.append(row)
                lines.append(reader.line_num)
    except csv.Error as error:
        place = source.at_line(reader.line_num)
        raise refusal(f"this row cannot be read: {error}", "check its quotation marks", place) from None
    return rows, lines


def _text_table(path: Path, file: str, named_at: Place, is_heading: IsHeading) -> tuple[TextTable | None, Document]:
    text, notes = decode(read_bytes(path, limits.TABLE_BYTES, named_at), Place(file, path=str(path)))
    source = Document(None, file, str(path), text.split("\n"), sha256=fingerprint(text), notes=notes)

    def score(separator: str) -> int:
        rows = csv.reader(io.StringIO(text[:100_000]), delimiter=separator, skipinitialspace=True)
        return _best_header(list(islice(rows, _ROWS_SEARCHED)), is_heading)[0]

    separator = max((",", ";", "\t", "|"), key=score)
    if not score(separator):
        return None, source
    rows, lines = _text_rows(source, text, separator)
    return table_of(rows, lines, _best_header(rows, is_heading)[1], separator, source.at_line), source


def _chosen_sheet(sheets: list[Sheet], wanted: str | None, is_heading: IsHeading, named_at: Place) -> Sheet:
    names = [sheet.name for sheet in sheets]
    if wanted is not None:
        if not (named := [sheet for sheet in sheets if sheet.name.lower() == wanted.lower()]):
            raise refusal(f"there is no sheet '{wanted}'", nearest(wanted, names), named_at)
        return named[0]
    scores = [_best_header(sheet.rows, is_heading)[0] for sheet in sheets]
    likely = [sheet for sheet, score in zip(sheets, scores, strict=True) if score >= min(2, max(scores)) > 0]
    if len(likely) > 1:
        message = f"several sheets have these columns: {', '.join(sheet.name for sheet in likely)}"
        raise refusal(message, "write {file: ..., sheet: ...}; list each under 'load_cases' to read them all", named_at)
    return likely[0] if likely else Sheet("", [], [])


def read_table(
    path: Path, file: str, named_at: Place, is_heading: IsHeading, example: str, sheet: str | None = None
) -> tuple[TextTable, Document]:
    """The table, and the file for its fingerprint. `example` is a header to suggest."""
    if is_workbook(path):
        workbook = read_workbook(path, named_at)
        source = Document(None, file, str(path), sha256=workbook.sha256)
        table = sheet_table(_chosen_sheet(workbook.sheets, sheet, is_heading, named_at), file, str(path), is_heading)
    else:
        table, source = _text_table(path, file, named_at, is_heading)
    if table is None:
        raise refusal("no header row was found", f"head the columns like {example}", source.at_line(1))
    return table, source
