"""Finds the wanted table in a file: among its sheets, or among the tables that a program wrote one under another."""

import csv
import gc
import io
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from checker.base import limits
from checker.base.errors import Place, refusal
from checker.reading.cells import Sheet, is_value
from checker.reading.document import Document, fingerprint
from checker.reading.programs import csi, midas, staad
from checker.reading.table_layout import (
    ROWS_SEARCHED,
    IsHeading,
    TextTable,
    best_header,
    row_places,
    some_of,
    table_of,
)
from checker.reading.text import decode, read_bytes
from checker.reading.workbook_file import is_workbook, read_workbook, sheet_place
from schemas.core.messages import nearest
from schemas.core.spelling import squeezed


@dataclass(frozen=True)
class WantedTable:
    is_heading: IsHeading
    example: str
    """A header to suggest."""
    sheet: str | None = None
    title: str | None = None
    headings: int = 0
    """How many known headings it has, where the project names them."""


def _text_rows(source: Document, text: str, separator: str) -> Sheet:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    rows, lines = [], []
    was_collecting = gc.isenabled()
    gc.disable()  # rows hold no cycles, and searching them for some takes most of the time
    try:
        for row in reader:
            if row and (row[0].strip() or "".join(row).strip()):
                rows.append(row)
                lines.append(reader.line_num)
    except csv.Error as error:
        place = source.at_line(reader.line_num)
        raise refusal(f"this row cannot be read: {error}", "check its quotation marks", place) from None
    finally:
        if was_collecting:
            gc.enable()
    return Sheet("", rows, lines)


def _separator(text: str, is_heading: IsHeading) -> str:
    """The one that finds the most headings, at the top of the text or under a table's title."""
    starts = [0, *islice(csi.title_offsets(text), 200)]

    def score(separator: str) -> int:
        samples = (io.StringIO(text[start : start + 100_000]) for start in starts)
        readers = (csv.reader(sample, delimiter=separator, skipinitialspace=True) for sample in samples)
        return max(best_header(list(islice(rows, ROWS_SEARCHED)), is_heading)[0] for rows in readers)

    return max((",", ";", "\t", "|"), key=score)


def _stacked(sheet: Sheet) -> list[Sheet]:
    """A title row ends one table and starts another."""
    sheet, titles = midas.without_totals(sheet), {0: ""}
    for position, row in enumerate(sheet.rows):
        first = row[0] or next(filter(None, row))
        if first[:6].upper() == "TABLE:" and (title := csi.title_in(row)):
            titles[position] = title
    if titles == {0: ""}:
        return [sheet]
    ends = [*list(titles)[1:], len(sheet.rows)]
    return [
        replace(sheet, rows=sheet.rows[start:end], lines=sheet.lines[start:end], title=title)
        for (start, title), end in zip(titles.items(), ends, strict=True)
    ]


def _text_tables(text: str, source: Document, is_heading: IsHeading) -> tuple[list[Sheet], str]:
    for program in (csi, staad):
        if program.is_text_output(text):
            return program.text_tables(source), ","
    separator = _separator(text, is_heading)
    sheet, capitals = _text_rows(source, text, separator), text.upper()
    return _stacked(sheet) if "TABLE:" in capitals or "SUMMATION" in capitals else [sheet], separator


def _named(tables: list[Sheet], wanted: WantedTable, named_at: Place) -> list[Sheet]:
    """Those that the project's `sheet` and `table` allow. A hidden sheet must be named."""
    if wanted.sheet is not None:
        names = [table.name for table in tables]
        tables = [table for table in tables if table.name.strip().lower() == wanted.sheet.lower()]
        if not tables:
            raise refusal(f"there is no sheet '{wanted.sheet}'", nearest(wanted.sheet, names), named_at)
    else:
        tables = [table for table in tables if not table.hidden]
    if wanted.title is not None:
        titles = [table.title for table in tables if table.title]
        tables = [table for table in tables if squeezed(table.title) == squeezed(wanted.title)]
        if not tables:
            raise refusal(f"there is no table '{wanted.title}'", nearest(wanted.title, titles), named_at)
    return tables


def _chosen(tables: list[Sheet], wanted: WantedTable, named_at: Place) -> Sheet | None:
    scores = [best_header(table.rows, wanted.is_heading)[0] for table in tables]
    if not any(scores):
        return None
    enough = min(wanted.headings or 2, max(scores))
    likely = [table for table, score in zip(tables, scores, strict=True) if score >= enough]
    if len(likely) == 1 or max(scores) < wanted.headings:
        return likely[0]
    if len({table.name for table in likely}) == len(likely):
        message = f"several sheets have these columns: {', '.join(table.name for table in likely)}"
        raise refusal(message, "write {file: ..., sheet: ...}; list each under 'load_cases' to read them all", named_at)
    titles = [table.title or "one with no title" for table in likely]
    fix = "write {file: ..., table: ...}" if len(set(titles)) == len(titles) else "put each in a file of its own"
    raise refusal(f"several tables have these columns: {some_of(titles)}", fix, named_at)


def _notes_on_others(chosen: Sheet, tables: list[Sheet], table: TextTable, wanted: WantedTable) -> tuple[str, ...]:
    """Rows under a title with no header of their own may belong to the chosen table, so they are not passed over."""
    others = [other for other in tables if other.name == chosen.name and other is not chosen and other.title]
    others = [other for other in others if csi.title_in(other.rows[0])]
    for other in others:
        if len(other.rows) > 1 and any(map(is_value, other.rows[1])) and not any(map(is_value, other.rows[0])):
            fix = "remove its title row if it continues the table above, or give it a header"
            raise refusal(f"the table '{other.title}' has no header", fix, table.place(other.lines[0]))
    if not others or wanted.title:
        return ()
    file = table.place(table.header_line).file
    return (f"{file}: these tables were not read: {some_of([other.title for other in others])}.",)


def find_table(path: Path, file: str, named_at: Place, wanted: WantedTable) -> tuple[TextTable, Document]:
    """The table, and the file for its fingerprint and notes."""
    if is_workbook(path):
        workbook = read_workbook(path, named_at)
        source = Document(None, file, str(path), sha256=workbook.sha256, notes=workbook.notes)
        tables, separator = [table for sheet in workbook.sheets for table in _stacked(sheet)], ""
    else:
        text, notes = decode(read_bytes(path, limits.TABLE_BYTES, named_at), Place(file, path=str(path)))
        source = Document(None, file, str(path), text.split("\n"), sha256=fingerprint(text), notes=notes)
        tables, separator = _text_tables(text, source, wanted.is_heading)
    allowed = _named(tables, wanted, named_at)
    chosen = _chosen(allowed, wanted, named_at)
    if chosen is None:
        fix = f"head the columns like {wanted.example}, or name the file's own headings under 'columns'"
        if hidden := [table.name for table in tables if table.hidden and wanted.sheet is None]:
            fix += f"; a hidden sheet ({some_of(hidden)}) is read only if 'sheet' names it"
        first = allowed[0].name if allowed else ""
        place = sheet_place(file, str(path), first) if first else source.at_line(1)
        raise refusal("no header row was found", fix, place)
    place_of = source.at_line if separator else row_places(chosen, file, str(path))
    table = table_of(chosen, best_header(chosen.rows, wanted.is_heading)[1], separator, place_of)
    return table, replace(source, notes=source.notes + _notes_on_others(chosen, tables, table, wanted))


def read_table(
    path: Path, file: str, named_at: Place, is_heading: IsHeading, example: str, sheet: str | None = None
) -> tuple[TextTable, Document]:
    return find_table(path, file, named_at, WantedTable(is_heading, example, sheet))
