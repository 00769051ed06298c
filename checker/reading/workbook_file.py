"""The sheets of a workbook as rows of text, read as they show."""

import datetime
import hashlib
import io
import re
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.base import limits
from checker.base.errors import InputError, Place, refusal
from checker.reading.cells import MAYBE_STRUCK, Sheet, unreadable
from checker.reading.looks import Looks
from checker.reading.number_formats import hides_text, shown_number
from checker.reading.text import read_bytes

if TYPE_CHECKING:
    from checker.reading.ods_looks import OdsPackage
    from checker.reading.xlsx_looks import XlsxPackage

_ESCAPED_BREAK = re.compile(r"(?i)(?:_x000D_|\r)\n?")
_UNSEEN = "hidden or struck-out rows, units and scaling in number formats, and uncalculated formulas"


@dataclass(frozen=True)
class Workbook:
    sheets: list[Sheet]
    sha256: str
    notes: tuple[str, ...] = ()


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() in (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")


def column_letters(position: int) -> str:
    """A for 0, AA for 26."""
    more, last = divmod(position, 26)
    return (column_letters(more - 1) if more else "") + chr(65 + last)


def _address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


def _text(value: Any, number_format: str | None, row: int, column: int) -> str:
    if isinstance(value, str):
        return _ESCAPED_BREAK.sub("\n", value).strip()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return shown_number(value, number_format, _address(row, column)) if number_format else f"{value:.15g}"
    is_day = isinstance(value, datetime.datetime) and value.time() == datetime.time()
    fix = "Excel turns 1/2 into a date: format the cell as Text and type it again, or write 0.5"
    return unreadable(str(value.date() if is_day else value), f"cell {_address(row, column)} is a date", fix)


def _spread_merged(grid: list[list[str]], ranges: Any, looks: Looks) -> None:
    """A merged cell covers its rows. What lies under it is not shown, so it is not read."""
    for (top, left), (bottom, right) in ranges or ():
        if top >= len(grid) or left >= len(grid[top]):
            continue
        for row in range(top, min(bottom + 1, len(grid))):
            covered = len(grid[row][left : right + 1])
            first, grid[row][left : right + 1] = grid[top][left], [""] * covered
            if row == top or any(grid[row]):
                grid[row][left] = first
                if (top, left) in looks.struck:
                    looks.struck.add((row, left))


def _withdrawn(grid: list[list[str]], looks: Looks) -> dict[int, str]:
    """By row number, how a row seems to be deleted."""
    found: dict[int, str] = {}
    for (top, left), (bottom, right) in looks.struck_on_condition:
        rows = range(top, min(bottom + 1, len(grid)))
        found |= {row + 1: MAYBE_STRUCK for row in rows if any(grid[row][left : right + 1])}
    found |= {row + 1: "struck out" for row, column in looks.struck if grid[row][column]}
    blanked = {at for at, number_format in looks.formats.items() if hides_text(number_format)}
    for row, cells in enumerate(grid) if blanked or looks.hidden_columns else ():
        filled = (column for column, cell in enumerate(cells) if cell)
        if all(column in looks.hidden_columns or (row, column) in blanked for column in filled):
            found[row + 1] = "hidden"
    return found | {row + 1: "hidden" for row in looks.hidden_rows}


def _sheet(source: Any, is_hidden: bool, looks: Looks, is_seen: bool) -> Sheet:
    values = source.to_python(skip_empty_area=False) if source.start else []
    width = max(looks.width, len(values[0]) if values else 0)
    grid = [[""] * width for _ in range(max(looks.height, len(values)))]
    for row, cells in enumerate(values):
        for column, value in enumerate(cells):
            if value != "":
                grid[row][column] = _text(value, looks.formats.get((row, column)), row, column)
    for (row, column), (fault, fix) in looks.faults.items():
        grid[row][column] = unreadable(grid[row][column] or "#", f"cell {_address(row, column)} {fault}", fix)
    _spread_merged(grid, source.merged_cell_ranges or looks.merged, looks)
    lines = [line for line, cells in enumerate(grid, 1) if any(cells)]
    rows = [grid[line - 1] for line in lines]
    return Sheet(
        source.name, rows, lines, "", is_hidden, _withdrawn(grid, looks), frozenset(looks.hidden_columns), is_seen
    )


def _package(data: bytes, place: Place) -> "XlsxPackage | OdsPackage | None":
    """None for the formats whose looks are not read: .xls and .xlsb."""
    from checker.reading.ods_looks import OdsPackage
    from checker.reading.xlsx_looks import XlsxPackage

    if not data.startswith(b"PK"):
        return None
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        message = f"the workbook unpacks to more than {limits.WORKBOOK_UNPACKED_BYTES // 1_000_000} MB"
        raise refusal(message, "remove what is not needed, or save large tables as CSV", place)
    if "content.xml" in archive.namelist():
        return OdsPackage(archive)
    return None if "xl/workbook.bin" in archive.namelist() else XlsxPackage(archive)


def _refuse_oversize(cells: int, sheet: str, place: Place) -> None:
    if cells > limits.WORKBOOK_CELLS:
        fix = f"clear any stray cell far from the table on '{sheet}', or save the table as CSV"
        raise refusal(f"the workbook has more than {limits.WORKBOOK_CELLS:,} cells", fix, place)


def _workbook(data: bytes, place: Place) -> Workbook:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    package = _package(data, place)
    all_looks = dict(package.sheets()) if package else {}
    book, sheets, cells = CalamineWorkbook.from_filelike(io.BytesIO(data)), [], 0
    for entry in book.sheets_metadata:
        if entry.typ == SheetTypeEnum.WorkSheet:
            looks = all_looks[entry.name] if package else Looks()
            _refuse_oversize(cells + looks.height * looks.width, entry.name, place)
            source = book.get_sheet_by_name(entry.name)
            cells += (source.end[0] + 1) * (source.end[1] + 1) if source.end else 0
            _refuse_oversize(cells, entry.name, place)
            sheets.append(_sheet(source, entry.visible != SheetVisibleEnum.Visible, looks, package is not None))
    notes = []
    if package is None:
        notes.append(f"{place.file}: in this format {_UNSEEN} cannot be seen. Save it as .xlsx to have them checked.")
    elif package.is_manual and any(looks.has_formulas for looks in all_looks.values()):
        notes.append(f"{place.file} is set to manual calculation. Its formulas were read as they were last saved.")
    return Workbook(sheets, hashlib.sha256(data).hexdigest(), tuple(notes))


def read_workbook(path: Path, named_at: Place | None = None) -> Workbook:
    data, place = read_bytes(path, limits.TABLE_BYTES, named_at), Place(path.name, path=str(path))
    try:
        return _workbook(data, place)
    except (InputError, KeyboardInterrupt, SystemExit, ImportError):
        raise
    except BaseException as error:  # a damaged file raises many types, and calamine's panic is not an Exception
        reason = " ".join(str(error).split())[:120] or "it is damaged"
        fix = "save it from Excel as .xlsx, with no password"
        raise refusal(f"this is not a workbook that can be read ({reason})", fix, place) from None


def sheet_place(file: str, path: str, sheet: str, line: int | None = None, text: str = "") -> Place:
    return Place(f"{file}[{sheet}]", line, text, f"{path}[{sheet}]")
