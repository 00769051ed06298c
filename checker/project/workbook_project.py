"""A whole project as an Excel workbook, read into the same data as a YAML file. docs/workbooks.md gives the layout."""

import re
from collections.abc import Collection
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from checker.base.errors import Place, Problems, refusal
from checker.project.case_table import REMARKS, match_key
from checker.project.row_choice import known_spelling
from checker.project.workbook_exports import EXPORTS_SHEET, as_export
from checker.reading.cells import BLANKS, Formatted, Sheet, Unreadable, is_value, with_minus, with_shown_unit, with_unit
from checker.reading.document import Document, LinedDict, LinedList
from checker.reading.table_layout import Column, TextTable, row_places, sheet_table, split_heading
from checker.reading.workbook_file import column_letters, read_workbook, sheet_place
from schemas import Bridge, Case, Excuse, Load, Review, Waiver
from schemas.core.component import CaseTable, Override, inputs_of
from schemas.core.inputs import Input
from schemas.core.messages import BadValue
from schemas.core.spelling import as_key

PROJECT_SHEET = "project"
_LOADINGS: dict[str, type[BaseModel]] = {"cases": Case, "loads": Load}
_ANSWERS: dict[str, type[BaseModel]] = {"reviews": Review, "waivers": Waiver, "excused": Excuse}
_IGNORED_SHEET = re.compile(r"#|(notes|read ?me|instructions)$")
_GRANTING = (*_ANSWERS, "overrides")
_NAMING_KEYS = ("id", "component", "name", "title", "reference", "revision", "project_number", "bridge_number")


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


def _as_typed(cell: Formatted, key: str, spec: Input | None) -> str:
    """A name is read as it is shown, 007; a number as it is stored, with any unit that its format shows."""
    if key in _NAMING_KEYS or (spec and spec.type in ("text", "reference")):
        return cell.shown
    return with_shown_unit(cell, "")


def conform(data: Any, model: type[BaseModel], document: Document, others: tuple[str, ...] = ()) -> None:
    """Match headings to a model's keys in any letter case, and split the cells that hold lists."""
    if not isinstance(data, LinedDict):
        return
    _rename(data, [*model.model_fields, *others], document)
    inputs = inputs_of(model)
    for key, value in data.items():
        spec = inputs.get(key)
        if isinstance(value, Formatted):
            data[key] = value = _as_typed(value, key, spec)
        if isinstance(value, str) and (
            key in ("specs", "loads_not_acting", "load_cases") or (spec and spec.many and not spec.record)
        ):
            data[key] = _listed(
                value, data.lines[key], ";\n" if key == "load_cases" or (spec and not spec.kinds) else ";,\n"
            )
        elif isinstance(value, list) and (inner := spec.record if spec else _LOADINGS.get(key)):
            for item in value:
                conform(item, inner, document, () if spec else tuple(inputs))


class _Reader:
    def __init__(self, path: Path, problems: Problems) -> None:
        self.file, self.path, self.problems = path.name, str(path), problems
        self.places = [Place(self.file, path=self.path)]
        self.data, self.components = LinedDict(), LinedList()
        self.notes: list[str] = []
        self.shown_ids: dict[str, str] = {}
        """By the number that is stored, an id that its format shows otherwise."""
        self.document = Document(self.data, self.file, self.path, places=self.places)

    def line_of(self, sheet: Sheet, row: int, position: int, text: str) -> int:
        cell = f"cell {column_letters(position)}{row}: {text}"
        self.places.append(sheet_place(self.file, self.path, sheet.name, row, cell))
        return len(self.places)

    def put_cell(self, into: LinedDict, key: str, unit: str, cell: str, line: int, is_prose: bool = False) -> None:
        if isinstance(cell, Unreadable) and as_key(key) in ("date", "revision") and cell.message.endswith("a date"):
            cell = str(cell)
        if as_key(key) not in _NAMING_KEYS:
            cell = with_shown_unit(cell, unit)
        if isinstance(cell, Unreadable):
            self.problems.add(cell.message, cell.fix, self.places[line - 1])
            cell = ""
        if cell in BLANKS and not is_prose:
            cell = ""
        if key in into:
            self.problems.add(f"'{key}' is given twice", "remove one", self.places[line - 1])
        with suppress(BadValue):  # the field will say what is wrong with it
            if cell and unit:
                cell = "; ".join(with_unit(with_minus(piece.strip()), unit) for piece in cell.split(";"))
            elif as_key(key) not in _NAMING_KEYS and not is_prose and is_value(cell):
                cell = with_minus(cell)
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
                line = self.line_of(sheet, number, left + 1, value)
                self.put_cell(found, *split_heading(heading), value, line, as_key(heading) == "name")
        whole = TextTable(row_places(sheet, self.file, self.path), 1, [], sheet.lines, "", sheet)
        self.notes += whole.notes_on_unseen(sheet.lines, [])
        return found

    def records(self, sheet: Sheet, table: TextTable) -> list[tuple[LinedDict, int]]:
        found, name = [], as_key(sheet.name.rpartition(".")[2])
        columns = [column for column in table.columns if as_key(column.heading) not in REMARKS or name in _ANSWERS]
        for row, number in enumerate(table.lines):
            if all(column.cells[row] in BLANKS for column in columns):
                continue
            record = LinedDict()
            for column in columns:
                line = self.line_of(sheet, number, column.position, column.cells[row])
                is_prose = as_key(column.heading) in ("reference", "reason", "note")
                self.put_cell(record, _own_key(column), column.unit, column.cells[row], line, is_prose)
            if name in _GRANTING and (name != "reviews" or record.get("ok")):
                with self.problems.collecting():
                    table.refuse_withdrawn(number)
            found.append((record, next(iter(record.lines.values()))))
        if found and name not in _GRANTING:
            self.notes += table.notes_on_unseen(table.lines, columns)
        return found

    def add_components(self, sheet: Sheet, table: TextTable) -> None:
        for record, line in self.records(sheet, table):
            if isinstance(record.get("id"), Formatted):
                self.shown_ids[str(record["id"])] = record["id"] = record["id"].shown
            if not record.get("kind"):
                _put(record, "kind", as_key(sheet.name), line)
            if record.get("specs"):  # needed before the component's model is known
                record["specs"] = _listed(record["specs"], line)
            _put(self.components, None, record, line)

    def add_to_components(self, sheet: Sheet, table: TextTable) -> None:
        name = as_key(sheet.name.rpartition(".")[2])
        owners = {record["id"]: record for record in self.components if record.get("id")}
        owners["bridge"] = self.data.setdefault("bridge", LinedDict())
        rows: dict[str, list[tuple[LinedDict, int]]] = {}
        for record, line in self.records(sheet, table):
            owner_place = self.places[record.lines["component"] - 1]
            owner = record.pop("component")
            if owner is not None:
                owner = known_spelling(owner, owners)
                owner = owner if owner in owners else self.shown_ids.get(owner, owner)
            if owner is None or owner not in owners:
                message = f"there is no component '{owner}'" if owner else "this row names no component"
                self.problems.add(message, "give the id of a component from another sheet", owner_place)
            else:
                rows.setdefault(owner, []).append((record, line))
        for owner, own in rows.items():
            if owners[owner].get(name) is not None:
                self.problems.add(f"the {name} of {owner} are given twice", "keep one", self.places[own[0][1] - 1])
            overridable = {key.lower() for key, value in owners[owner].items() if value and name == "cases"}
            overridable |= {"type"} if name == "loads" else set()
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

    def add_exports(self, sheet: Sheet) -> None:
        """The sheet `load_cases` has a row for each table file."""
        table = sheet_table(sheet, self.file, self.path, partial(_is_one_of, ("file",)))
        if table is None and sheet.rows:
            fix = "head a column 'file'; or, if it holds the cases themselves, name the sheet 'cases'"
            self.problems.add("this sheet names no table file", fix, sheet_place(self.file, self.path, sheet.name))
        for record, line in self.records(sheet, table) if table else ():
            conform(record, CaseTable, self.document)
            if EXPORTS_SHEET not in self.data:
                self.data.put(EXPORTS_SHEET, LinedList(), line)
            self.data[EXPORTS_SHEET].add(as_export(record, self.document), line)

    def add_sheet(self, sheet: Sheet, table: TextTable) -> None:
        name = as_key(sheet.name)
        if name not in _ANSWERS:
            self.add_to_components(sheet, table)
            return
        if name == "reviews" and "ok" not in map(_own_key, table.columns):
            self.problems.add("there is no column 'ok'", "head the answers 'ok'", table.place(table.header_line))
        rows = [row for row in self.records(sheet, table) if name != "reviews" or row[0].get("ok")]
        answers = _as_list(rows, _ANSWERS[name].model_fields)
        for record in answers:
            conform(record, _ANSWERS[name], self.document)
            if record.get("component") in self.shown_ids.keys() - {own.get("id") for own in self.components}:
                record["component"] = self.shown_ids[record["component"]]
        if answers and name in self.data:
            self.problems.add(f"'{name}' is given twice", "keep one", table.place(table.header_line))
        if answers:
            self.data.put(name, answers, answers.lines[0])


def _is_one_of(keys: Collection[str], heading: str) -> bool:
    return as_key(heading) in keys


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
    for sheet in (sheet for sheet in workbook.sheets if not _IGNORED_SHEET.match(sheet.name.strip().lower())):
        other = sheets.setdefault(as_key(sheet.name), sheet)
        if other is not sheet:
            problems.add(f"the sheets '{other.name}' and '{sheet.name}' have one name", "merge them", reader.places[0])
    if PROJECT_SHEET not in sheets:
        fix = "'bridgecheck init NAME.xlsx' writes a workbook to start from"
        raise refusal(f"there is no sheet '{PROJECT_SHEET}'", fix, reader.places[0])
    header = reader.pairs(sheets.pop(PROJECT_SHEET))
    for key, value in header.items():
        if value is not None:
            _put(reader.data, key, value, header.lines[key])
    conform(reader.data, Bridge, reader.document)
    if "bridge" in sheets:
        _put(reader.data, "bridge", reader.pairs(sheets.pop("bridge")), 1)
    if EXPORTS_SHEET in sheets:
        reader.add_exports(sheets.pop(EXPORTS_SHEET))
    later = []
    for sheet in (sheet for sheet in sheets.values() if sheet.rows):
        marks = ("part", "component") if as_key(sheet.name) == "excused" else ("id", "component")
        table = sheet_table(sheet, reader.file, reader.path, partial(_is_one_of, marks))
        if table is None and sheet.hidden:
            reader.notes.append(f"{reader.file}: the hidden sheet '{sheet.name}' was not read.")
        elif table is None:
            fix = "head a column 'id' or 'component'; or start the sheet's name with # to have it ignored"
            problems.add("this sheet cannot be read", fix, sheet_place(reader.file, reader.path, sheet.name))
        elif "component" in map(_own_key, table.columns) or as_key(sheet.name) in _ANSWERS:
            later.append((sheet, table))
        else:
            reader.add_components(sheet, table)
    for sheet, table in later:
        reader.add_sheet(sheet, table)
    _put(reader.data, "components", reader.components, 1)
    notes = (*workbook.notes, *reader.notes)
    return Document(reader.data, reader.file, reader.path, places=reader.places, sha256=workbook.sha256, notes=notes)
