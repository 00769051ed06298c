"""Writes rows to a worksheet: numbers as numbers, and text that can never be a formula."""

import io
import textwrap
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from checker.render.safe_text import printable

LONGEST_TEXT = 32_767
_NO_DATE = datetime(1980, 1, 1)
_LINE_HEIGHT, _TALLEST_ROW = 15, 400
_ALIGNMENTS = {
    "Report text": Alignment(vertical="top", wrap_text=True),
    "Report number": Alignment(vertical="top", horizontal="right", indent=1),
}
_RULED = Border(bottom=Side("thin", color="DDE2E7"))


@dataclass(frozen=True)
class Look:
    font: Font
    fill: PatternFill


def look(ink: str, paper: str | None, bold: bool = True, size: int = 11) -> Look:
    fill = PatternFill("solid", fgColor=paper) if paper else PatternFill()
    return Look(Font(name="Calibri", size=size, bold=bold, color=ink), fill)


HEADING = look("FFFFFF", "1C3550")
TO_FILL_IN = look("000000", "FFFBE6", bold=False)


@dataclass(frozen=True)
class Styled:
    value: Any
    look: Look | None = None
    number_format: str | None = None
    sets_height: bool = True


def new_workbook() -> Workbook:
    """With no sheet. A named style is much quicker to give a cell than its parts are."""
    book = Workbook()
    book.remove(book.worksheets[0])
    for name, alignment in _ALIGNMENTS.items():
        book.add_named_style(NamedStyle(name, Font(name="Calibri", size=11), alignment=alignment, border=_RULED))
    return book


def saved_bytes(book: Workbook) -> bytes:
    """The same from run to run: neither the workbook nor its archive holds the time."""
    book.properties.created = book.properties.modified = _NO_DATE
    timed, timeless = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(timed, "w")).save()
    with zipfile.ZipFile(timed) as source, zipfile.ZipFile(timeless, "w") as archive:
        for name in source.namelist():
            archive.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return timeless.getvalue()


def _lines(value: Any, width: int) -> int:
    return len(textwrap.wrap(value[:LONGEST_TEXT], width)) if isinstance(value, str) and len(value) > width else 1


class SheetWriter:
    def __init__(self, book: Workbook, title: str, widths: Iterable[int]) -> None:
        self.sheet: Worksheet = book.create_sheet(title)
        self.widths, self.rows = list(widths), 0
        for position, width in enumerate(self.widths, 1):
            self.sheet.column_dimensions[get_column_letter(position)].width = width
        self.sheet.page_setup.orientation, self.sheet.page_setup.fitToHeight = "landscape", 0
        assert self.sheet.sheet_properties.pageSetUpPr is not None and self.sheet.oddFooter is not None
        self.sheet.sheet_properties.pageSetUpPr.fitToPage = True
        self.sheet.page_margins.left = self.sheet.page_margins.right = 0.4
        self.sheet.oddFooter.center.text = "&A, page &P of &N"

    def _put(self, column: int, content: Any) -> None:
        styled = content if isinstance(content, Styled) else Styled(content)
        cell: Any = self.sheet.cell(self.rows, column)
        cell.style = "Report number" if isinstance(styled.value, int | float) else "Report text"
        if not isinstance(styled.value, str):
            cell.value = styled.value
        elif styled.value:
            cell.value, cell.data_type = printable(styled.value)[:LONGEST_TEXT], "s"
            if styled.value.startswith(("=", "+", "-", "@")):
                cell.quotePrefix = True  # so that it stays text when someone edits the cell
        if not styled.sets_height:
            cell.alignment = Alignment(horizontal="fill", vertical="top")
        if styled.look:
            cell.font, cell.fill = styled.look.font, styled.look.fill
        if styled.number_format:
            cell.number_format = styled.number_format

    def add(self, cells: Sequence[Any]) -> None:
        self.rows += 1
        for column, content in enumerate(cells, 1):
            self._put(column, content)
        styled = [content if isinstance(content, Styled) else Styled(content) for content in cells]
        values = [content.value if content.sets_height else None for content in styled]
        self._fit(max(map(_lines, values, self.widths), default=1))

    def _fit(self, lines: float) -> None:
        """Not every program makes a row grow to its text, so its height is estimated."""
        height = min(_TALLEST_ROW, lines * _LINE_HEIGHT + 2) if lines > 1 else None
        self.sheet.row_dimensions[self.rows].height = height

    def add_across(self, text: str, style: Look | None = None) -> None:
        """Text over all the columns."""
        self.add([Styled(text, style)])
        self.sheet.merge_cells(start_row=self.rows, end_row=self.rows, start_column=1, end_column=len(self.widths))
        scale = (style.font.sz or 11) / 11 if style else 1
        self._fit(_lines(text, round(sum(self.widths) / scale)) * scale)

    def offer(self, column: str, choices: Sequence[str]) -> None:
        if self.rows > 1:
            validation = DataValidation(type="list", formula1=f'"{",".join(choices)}"', allow_blank=True)
            validation.add(f"{column}2:{column}{self.rows}")
            self.sheet.add_data_validation(validation)


def add_table(book: Workbook, title: str, columns: Mapping[str, int], rows: Iterable[Sequence[Any]]) -> SheetWriter:
    """A sheet of one table, with its header frozen and filters on. `columns` gives each heading its width."""
    table = SheetWriter(book, title, columns.values())
    table.add([Styled(heading, HEADING) for heading in columns])
    for cells in rows:
        table.add(cells)
    table.sheet.freeze_panes, table.sheet.print_title_rows = "A2", "1:1"
    table.sheet.auto_filter.ref = table.sheet.dimensions
    return table
