"""Tables saved as text: finds the separator, the header under any title, and the units."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from checker import limits
from checker.errors import Place, refusal
from checker.reading.document import Document
from checker.reading.text import decode, read_bytes
from schemas.values import DecimalMark, decimal_mark_shown

_HEADING = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\))?", re.DOTALL)
_ROWS_SEARCHED = 40


@dataclass(frozen=True)
class Column:
    heading: str
    unit: str
    cells: Sequence[str]


@dataclass(frozen=True)
class Table:
    """Columns of text. `lines` gives the line of each row."""

    source: Document
    header_line: int
    columns: list[Column]
    lines: list[int]
    separator: str

    def decimal_mark(self, numeric: Sequence[Column]) -> DecimalMark:
        """The mark that the numbers themselves show; a comma-separated table always has points."""
        if self.separator == ",":
            return "point"
        if self.separator != ";" and not any("," in "".join(column.cells) for column in numeric):
            return "point"
        shown = {decimal_mark_shown(cell) for column in numeric for cell in set(column.cells)}
        return "comma" if "comma" in shown else "point" if "point" in shown else "unknown"


def split_heading(cell: str) -> tuple[str, str]:
    """`V [kip]` and `V (kip)` are the heading V with a unit."""
    match = _HEADING.fullmatch(cell.strip())
    assert match
    return match[1], (match[2] or match[3] or "").strip()


def _find_header(text: str, is_heading: Callable[[str], bool]) -> tuple[str, int] | None:
    """The separator and the row with the most known headings."""
    best, found = 0, None
    for separator in (",", ";", "\t", "|"):
        rows = csv.reader(io.StringIO(text[:100_000]), delimiter=separator, skipinitialspace=True)
        for index, row in enumerate(islice(rows, _ROWS_SEARCHED)):
            score = sum(is_heading(split_heading(cell)[0]) for cell in row)
            if score > best:
                best, found = score, (separator, index)
    return found


def _is_units_row(row: Sequence[str], is_unit: Callable[[str], bool]) -> bool:
    cells = [cell.strip(" []()-") for cell in row]
    units = [cell for cell in cells if cell and cell.lower() not in ("unit", "units", "text")]
    return bool(units) and all(map(is_unit, units))


def _rows(source: Document, text: str, separator: str, header_index: int) -> tuple[list[list[str]], list[int]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    rows, lines = [], []
    try:
        above = list(islice(reader, header_index))
        for row in reader:
            if "".join(row).strip():
                rows.append(row)
                lines.append(reader.line_num)
    except csv.Error as error:
        place = source.at_line(reader.line_num)
        raise refusal(f"this row cannot be read: {error}", "check its quotation marks", place) from None
    for line, row in enumerate(above, 1):
        filled = [cell.strip() for cell in row if cell.strip()]
        if len(filled) >= max(3, len(rows[0])) and any(re.fullmatch(r"[+-]?[\d.,]+", cell) for cell in filled):
            raise refusal("this row of values is above the header", "move it, or remove it", source.at_line(line))
    return rows, lines


def read_table(
    path: Path, file: str, named_at: Place, is_heading: Callable[[str], bool], is_unit: Callable[[str], bool]
) -> Table:
    text = decode(read_bytes(path, limits.TABLE_BYTES, named_at), Place(file, path=str(path)))
    source = Document(None, file, str(path), text.split("\n"))
    header = _find_header(text, is_heading)
    if header is None:
        raise refusal("no header row was found", "head the columns like name,limit_state,V [kip]", source.at_line(1))
    separator, header_index = header
    (headings, *rows), (header_line, *lines) = _rows(source, text, separator, header_index)
    width = len(headings)
    for row, line in zip(rows, lines, strict=True):
        if len(row) != width:
            if "".join(row[width:]).strip():
                fix = f"put a value that holds '{separator}' in quotes, or write 12000 for 12,000"
                raise refusal(f"this row has {len(row)} cells, and the header {width}", fix, source.at_line(line))
            row[:] = (row + [""] * width)[:width]
    units = [""] * width
    if rows and _is_units_row(rows[0], is_unit):
        units = [cell.strip(" []()-") for cell in rows.pop(0)]
        lines.pop(0)
    columns = []
    for position, cell in enumerate(headings):
        heading, unit = split_heading(cell)
        cells = [row[position].strip() for row in rows]
        if unit and units[position] and unit != units[position]:
            raise refusal(f"'{heading}' has two units", "keep one", source.at_line(header_line))
        if heading:
            columns.append(Column(heading, unit or units[position], cells))
        elif any(cells):
            line = next(line for line, value in zip(lines, cells, strict=True) if value)
            fix = f"give it a heading; if a value holds '{separator}', put it in quotes"
            raise refusal(f"column {position + 1} has a value but no heading", fix, source.at_line(line))
    return Table(source, header_line, columns, lines, separator)
