"""The sheets of an Excel workbook as rows of text."""

import datetime
import hashlib
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.base import limits
from checker.base.errors import InputError, Place, refusal
from checker.reading.text import read_bytes

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")


class Unreadable(str):
    """A cell that holds no usable value. It is an error only if something reads it."""

    message: str
    fix: str


def _unreadable(text: str, message: str, fix: str) -> Unreadable:
    cell = Unreadable(text)
    cell.message, cell.fix = message, fix
    return cell


@dataclass(frozen=True)
class Sheet:
    """Its rows that are not empty, each with its number."""

    name: str
    rows: list[list[str]]
    lines: list[int]


@dataclass(frozen=True)
class Workbook:
    sheets: list[Sheet]
    sha256: str


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() in (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")


def _text(cell: Any, formula: Any) -> str:
    value = cell.value
    if value is None:
        if formula is None or formula.data_type != "f" or cell.data_type in ("s", "str"):
            return ""
        message = f"cell {formula.coordinate} is a formula with no stored value"
        return _unreadable(str(formula.value), message, "open the workbook in Excel, and save it")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        fix = "Excel turns 1/2 into a date: format the cell as Text and type it again, or write 0.5"
        return _unreadable(str(value), f"cell {cell.coordinate} is a date", fix)
    if cell.data_type == "e":
        return _unreadable(value, f"cell {cell.coordinate} is the error {value}", "correct its formula")
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return f"{value * 100:.15g}%" if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format) else f"{value:.15g}"
    return str(value).strip()


def _has_formulas(archive: zipfile.ZipFile, place: Place) -> bool:
    if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        message = f"the workbook unpacks to more than {limits.WORKBOOK_UNPACKED_BYTES // 1_000_000} MB"
        raise refusal(message, "remove what is not needed, or save large tables as CSV", place)
    return any(_FORMULA.search(archive.read(name)) for name in archive.namelist() if "worksheets/" in name)


def _rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs state them wrongly, which would hide rows
    yield from sheet.iter_rows()


def _sheets(data: bytes, place: Place) -> Iterator[Sheet]:
    import openpyxl

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        has_formulas = _has_formulas(archive, place)
    values = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    formulas = openpyxl.load_workbook(io.BytesIO(data), read_only=True, keep_links=False) if has_formulas else None
    cells = 0
    for sheet in values.worksheets:
        found, written = Sheet(sheet.title, [], []), _rows(formulas[sheet.title]) if formulas else None
        for line, row in enumerate(_rows(sheet), 1):
            cells += len(row) + 1
            if cells > limits.WORKBOOK_CELLS:
                raise refusal(f"the workbook has more than {limits.WORKBOOK_CELLS:,} cells", "save it as CSV", place)
            texts = list(map(_text, row, next(written) if written else [None] * len(row)))
            if any(texts):
                found.rows.append(texts)
                found.lines.append(line)
        yield found


def read_workbook(path: Path, named_at: Place | None = None) -> Workbook:
    data, place = read_bytes(path, limits.TABLE_BYTES, named_at), Place(path.name, path=str(path))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            return Workbook(list(_sheets(data, place)), hashlib.sha256(data).hexdigest())
    except InputError:
        raise
    except Exception:  # openpyxl raises many types for a damaged file
        fix = "save it from Excel as .xlsx, with no password"
        raise refusal("this is not a workbook that can be read", fix, place) from None


def sheet_place(file: str, path: str, sheet: str, line: int | None = None, text: str = "") -> Place:
    return Place(f"{file}[{sheet}]", line, text, f"{path}[{sheet}]")
