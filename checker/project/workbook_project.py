"""A whole project as an Excel workbook, read into the same data as a YAML file. docs/workbooks.md gives the layout."""

import re
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from checker.base.errors import Place, Problems, refusal
from checker.project.case_table import REMARKS, match_key, with_unit
from checker.reading.document import Document, LinedDict, LinedList
from checker.reading.table_file import Column, TextTable, sheet_table, split_heading
from checker.reading.workbook_file import Sheet, Unreadable, read_workbook, sheet_place
from schemas import Bridge, Case, Excuse, Load, Review, Waiver
from schemas.core.component import Override, inputs_of
from schemas.core.messages import BadValue
from schemas.core.spelling import as_key

PROJECT_SHEET = "project"
_LOADINGS: dict[str, type[BaseModel]] = {"cases": Case, "loads": Load}
_ANSWERS: dict[str, type[BaseModel]] = {"reviews": Review, "waivers": Waiver, "excused": Excuse}


def _put(into: LinedDict | LinedList, key: str | None, value: Any, line: int) -> None:
    if isinstance(into, LinedList):
        into.add(value, line)
    elif key is not None:
        into.put(key, value, line)


def _listed(text: str, line: int, separators: str = ";,\n") -> LinedList:
    found = LinedList()
    for piece in filter(None, map(str.strip, re.split(f"[{separators}]", text))):
        _put(found, None, piece, line)
    return found


def _rename(data: LinedDict, keys: list[str], document: Document) -> None:
    for heading in [heading for heading in data if heading not in keys]:
        key = match_key(heading, keys)
        if key and key in data:
            raise refusal(f"'{key}' is given twice", "remove one", document.at_line(data.lines[heading]))
        if key:
            line = data.lines[heading]
            data.put(key, data.pop(heading), line)
        elif as_key(heading) in REMARKS or data[heading] is None:
            del data[heading]


def conform(data: Any, model: type[BaseModel], document: Document, others: tuple[str, ...] = ()) -> None:
    """Match headings to a model's keys in any letter case, and split the cells that hold lists."""
    if not isinstance(data, LinedDict):
        return
    _rename(data, [*model.model_fields, *others], document)
    inputs = inputs_of(model)
    for key, value in data.items():
        spec = inputs.get(key)
        if isinstance(value, str) and (
            key in ("specs", "loads_not_acting") or (spec and spec.many and not spec.record)
        ):
            data[key] = _listed(value, data.lines[key], ";\n" if spec and not spec.kinds else ";,\n")
        elif isinstance(value, list) and (inner := spec.record if spec else _LOADINGS.get(key)):
            for item in value:
                conform(item, inner, document, () if spec else tuple(inputs))


class _Reader:
    def __init__(self, path: Path, problems: Problems) -> None:
        self.file, self.path, self.problems = path.name, str(path), problems
        self.places = [Place(self.file, path=self.path)]
        self.data, self.components = LinedDict(), LinedList()
        self.document = Document(self.data, self.file, self.path, places=self.places)

    def line_of(self, sheet: Sheet, row: int, position: int, text: str) -> int:
        from openpyxl.utils import get_column_letter

        cell = f"cell {get_column_letter(position + 1)}{row}: {text}"
        self.places.append(sheet_place(self.file, self.path, sheet.name, row, cell))
        return len(self.places)

    def put_cell(self, into: LinedDict, key: str, unit: str, cell: str, line: int) -> None:
        if isinstance(cell, Unreadable):
            self.problems.add(cell.message, cell.fix, self.places[line - 1])
            cell = ""
        if key in into:
            self.problems.add(f"'{key}' is given twice", "remove one", self.places[line - 1])
        with suppress(BadValue):  # the field will say what is wrong with it
            cell = "; ".join(with_unit(piece.strip(), unit) for piece in cell.split(";")) if cell and unit else cell
        _put(into, key, cell or None, line)

    def pairs(self, sheet: Sheet) -> LinedDict:
        """A key in the first cell of each row, and its value in the second. Later cells are remarks."""
        found = LinedDict()
        left = min((next(i for i, cell in enumerate(row) if cell) for row in sheet.rows), default=0)
        for row, number in zip(sheet.rows, sheet.lines, strict=True):
            heading, value, *_ = *row[left:], ""
            if as_key(heading) in ("specs", "load_cases"):  # a list may run along the row
                value = "; ".join(filter(None, row[left + 1 :]))
            is_header = as_key(value) == "value"
            if value and not is_header:
                self.put_cell(found, *split_heading(heading), value, self.line_of(sheet, number, left + 1, value))
        return found

    def records(self, sheet: Sheet, table: TextTable) -> list[tuple[LinedDict, int]]:
        found = []
        for row, number in enumerate(table.lines):
            record = LinedDict()
            for column in table.columns:
                if as_key(column.heading) not in REMARKS or as_key(sheet.name) in _ANSWERS:
                    line = self.line_of(sheet, number, column.position, column.cells[row])
                    self.put_cell(record, _own_key(column), column.unit, column.cells[row], line)
            found.append((record, next(iter(record.lines.values()))))
        return found

    def add_components(self, sheet: Sheet, table: TextTable) -> None:
        for record, line in self.records(sheet, table):
            if not record.get("kind"):
                _put(record, "kind", as_key(sheet.name), line)
            if record.get("specs"):  # needed before the component's model is known
                record["specs"] = _listed(record["specs"], line)
            _put(self.components, None, record, line)

    def add_to_components(self, sheet: Sheet, table: TextTable) -> None:
        name = as_key(sheet.name.rpartition(".")[2])
        owners = {record.get("id"): record for record in self.components}
        owners["bridge"] = self.data.setdefault("bridge", LinedDict())
        rows: dict[str, list[tuple[LinedDict, int]]] = {}
        for record, line in self.records(sheet, table):
            owner_place = self.places[record.lines["component"] - 1]
            owner = record.pop("component")
            if owner is None or owner not in owners:
                fix = "give the id of a component from another sheet"
                self.problems.add(f"there is no component '{owner or ''}'", fix, owner_place)
            else:
                rows.setdefault(owner, []).append((record, line))
        for owner, own in rows.items():
            if owners[owner].get(name) is not None:
                self.problems.add(f"the {name} of {owner} are given twice", "keep one", self.places[own[0][1] - 1])
            overridable = {key.lower() for key, value in owners[owner].items() if value and name == "cases"}
            value = self.by_name(name, own) if name in ("assumed", "overrides") else _as_list(own, overridable)
            _put(owners[owner], name, value, own[0][1])

    def by_name(self, section: str, rows: list[tuple[LinedDict, int]]) -> LinedDict:
        found, label = LinedDict(), "input" if section == "assumed" else "quantity"
        for record, line in rows:
            conform(record, Override, self.document, (label,))
            name = record.pop(label, None)
            if not name or name in found:
                self.problems.add(
                    f"each row needs its own '{label}'", f"name it in a column '{label}'", self.places[line - 1]
                )
            _put(found, name, record.get("reason") if section == "assumed" else record, line)
        return found

    def add_sheet(self, sheet: Sheet, table: TextTable) -> None:
        name = as_key(sheet.name)
        if name not in _ANSWERS:
            self.add_to_components(sheet, table)
            return
        if name == "reviews" and "ok" not in map(_own_key, table.columns):
            self.problems.add("there is no column 'ok'", "head the answers 'ok'", table.place(table.header_line))
        answers = _as_list([row for row in self.records(sheet, table) if name != "reviews" or row[0].get("ok")])
        for record in answers:
            conform(record, _ANSWERS[name], self.document)
        if answers and name in self.data:
            self.problems.add(f"'{name}' is given twice", "keep one", table.place(table.header_line))
        if answers:
            self.data.put(name, answers, answers.lines[0])


def _own_key(column: Column) -> str:
    return (
        as_key(column.heading)
        if as_key(column.heading) in ("id", "kind", "specs", "component", "ok")
        else column.heading
    )


def _as_list(rows: list[tuple[LinedDict, int]], kept: Collection[str] = ()) -> LinedList:
    """A column that is empty in all of a component's rows is meant for other components.

    Those in `kept` stay, as missing values: without them the component's own value would stand in for an empty cell.
    """
    found = LinedList()
    used = {key for record, _ in rows for key, value in record.items() if value is not None}
    for record, line in rows:
        for key in [key for key in record if key not in used and key.lower() not in kept]:
            del record[key]
        _put(found, None, record, line)
    return found


def read_workbook_project(path: Path, problems: Problems) -> Document:
    workbook, reader = read_workbook(path), _Reader(path, problems)
    sheets: dict[str, Sheet] = {}
    for sheet in (sheet for sheet in workbook.sheets if not re.match(r"#|(notes|read ?me)$", sheet.name.lower())):
        other = sheets.setdefault(as_key(sheet.name), sheet)
        if other is not sheet:
            problems.add(f"the sheets '{other.name}' and '{sheet.name}' have one name", "merge them", reader.places[0])
    if PROJECT_SHEET not in sheets:
        fix = "'bridgecheck init NAME.xlsx' writes a workbook to start from"
        raise refusal(f"there is no sheet '{PROJECT_SHEET}'", fix, reader.places[0])
    header = reader.pairs(sheets.pop(PROJECT_SHEET))
    for key, value in header.items():
        _put(reader.data, key, value, header.lines[key])
    conform(reader.data, Bridge, reader.document)
    if "bridge" in sheets:
        _put(reader.data, "bridge", reader.pairs(sheets.pop("bridge")), 1)
    later = []
    for sheet in (sheet for sheet in sheets.values() if sheet.rows):
        table = sheet_table(sheet, reader.file, reader.path, lambda text: as_key(text) in ("id", "component"))
        if table is None:
            fix = "head a column 'id' or 'component'; or start the sheet's name with # to have it ignored"
            problems.add("this sheet cannot be read", fix, sheet_place(reader.file, reader.path, sheet.name))
        elif "component" in map(_own_key, table.columns):
            later.append((sheet, table))
        else:
            reader.add_components(sheet, table)
    for sheet, table in later:
        reader.add_sheet(sheet, table)
    _put(reader.data, "components", reader.components, 1)
    return Document(reader.data, reader.file, reader.path, places=reader.places, sha256=workbook.sha256)
