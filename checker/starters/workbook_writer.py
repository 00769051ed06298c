"""Writes a project, or a starter, as a workbook in the layout that checker.project.workbook_project reads."""

import io
from collections.abc import Mapping
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from checker.packs.models import Models
from checker.project.workbook_project import PROJECT_SHEET
from checker.starters.outline import Outline, describe
from schemas.core.component import inputs_of
from schemas.core.inputs import Input
from schemas.core.values import split_measure

Row = dict[str, Any]
_PREPARED_ROWS = 60
_ANSWER_COLUMNS = {
    "reviews": ("component", "rule", "ok", "by", "note"),
    "waivers": ("component", "rule", "reference", "by", "reason"),
}


def _blank(inputs: Mapping[str, Input]) -> Row:
    return {name: [_blank(inputs_of(spec.record))] if spec.record else None for name, spec in inputs.items()}


def starter_data(outline: Outline, name: str) -> Row:
    components = [
        {"id": f"{section.kind}-1", "kind": section.kind, "specs": section.specs or None, **_blank(section.inputs)}
        | {"cases": [{"name": state.lower(), "limit_state": state} for state in section.limit_states]}
        for section in outline.sections
    ]
    bridge = _blank(outline.bridge.inputs) | ({"type": outline.bridge_type} if outline.bridge_type else {})
    return {"format": "1", "name": name, "specs": outline.specs, "bridge": bridge, "components": components}


def _put(sheet: Any, row: int, column: int, value: Any) -> Any:
    cell = sheet.cell(row, column, "; ".join(map(str, value)) if isinstance(value, list) else value)
    if not isinstance(value, float):
        cell.number_format = "@"  # so that Excel keeps 1/2 as typed
        cell.data_type = "s" if value is not None else "n"  # and text that starts with = is not a formula
    return cell


def _column_unit(spec: Input | None, values: list[Any]) -> tuple[str, list[Any]]:
    """The unit for the heading, and the values as numbers where they all share it."""
    if spec is None or not spec.is_numeric:
        return "", values
    parts = [None if value is None else split_measure(str(value)) for value in values]
    units = {part[1] for part in parts if part} or {spec.unit}
    if len(units) > 1:
        return spec.unit, values
    return units.pop(), [part[0] if part else None for part in parts]


def _write_table(sheet: Any, rows: list[Row], inputs: Mapping[str, Input], always: tuple[str, ...] = ()) -> None:
    for column, key in enumerate(dict.fromkeys([*always, *(key for row in rows for key in row)]), 1):
        spec, letter = inputs.get(key), get_column_letter(column)
        unit, values = _column_unit(spec, [row.get(key) for row in rows])
        heading = _put(sheet, 1, column, f"{key} [{unit}]" if unit else key)
        heading.font, heading.fill = Font(bold=True), PatternFill("solid", fgColor="DDE5F0")
        for number, value in enumerate(values, 2):
            _put(sheet, number, column, value)
        sheet.column_dimensions[letter].number_format = "@"
        sheet.column_dimensions[letter].width = min(50, 3 + max(len(str(v or "")) for v in (heading.value, *values)))
        if spec:
            heading.comment = Comment(describe(spec), "bridgecheck", height=90, width=320)
        options = ""
        if spec:
            options = "true,false" if spec.type == "boolean" else ",".join(spec.choices)
        if spec and not spec.many and 0 < len(options) < 250 and not any("," in choice for choice in spec.choices):
            validation = DataValidation(type="list", formula1=f'"{options}"', allow_blank=True)
            validation.add(f"{letter}2:{letter}{len(rows) + _PREPARED_ROWS}")
            sheet.add_data_validation(validation)
    sheet.freeze_panes = "B2"


def _write_pairs(sheet: Any, data: Row, inputs: Mapping[str, Input]) -> None:
    for number, (key, value) in enumerate(data.items(), 1):
        _put(sheet, number, 1, key).font = Font(bold=True)
        _put(sheet, number, 2, value)
        _put(sheet, number, 3, describe(inputs[key]) if key in inputs else None)
    for letter, width in zip("ABC", (26, 60, 80), strict=True):
        sheet.column_dimensions[letter].width = width


class _Tables:
    """Rows and their inputs, by the name of their sheet."""

    def __init__(self, components: list[Row]) -> None:
        self.varied: dict[str, dict[str, None]] = {}
        """By kind, the keys that any case sets."""
        for component in components:
            cases = component["cases"] if isinstance(component.get("cases"), list) else []
            self.varied.setdefault(component["kind"], {}).update({key: None for case in cases for key in case})
        self.rows: dict[str, list[Row]] = {}
        self.inputs: dict[str, dict[str, Input]] = {}

    def add(self, name: str, rows: list[Row], inputs: Mapping[str, Input], owner: str | None = None) -> None:
        self.rows.setdefault(name, []).extend(({"component": owner} if owner else {}) | row for row in rows)
        self.inputs.setdefault(name, {}).update(inputs)

    def without_lists(self, component: Row, inputs: Mapping[str, Input]) -> Row:
        """Move what needs rows of its own to other sheets."""
        own, owner, kind = dict(component), component["id"], component["kind"]
        for key, value in component.items():
            record = inputs[key].record if key in inputs else None
            name = f"{kind[: 30 - len(key)]}.{key}"
            if key == "assumed":
                reasons = value if isinstance(value, dict) else dict.fromkeys(value or ())
                self.add(key, [{"input": name, "reason": reason} for name, reason in reasons.items()], {}, owner)
            elif key == "overrides":
                self.add(key, [{"quantity": name, **stated} for name, stated in (value or {}).items()], {}, owner)
            elif key == "cases" and isinstance(value, list):
                # In a sheet an empty cell is a missing value, so each case states what any other overrides.
                shared = {field: component[field] for field in self.varied[kind] if component.get(field) is not None}
                self.add(name, [{"name": None, "limit_state": None} | shared | case for case in value], inputs, owner)
            elif record or key == "loads":
                self.add(name, value or [], inputs_of(record) if record else inputs, owner)
            else:
                continue
            del own[key]
        return own


def workbook_bytes(data: Row, models: Models) -> bytes:
    """`data` is laid out like a project file."""
    book, tables = Workbook(), _Tables(data["components"])
    header = {key: value for key, value in data.items() if key not in ("bridge", "components", *_ANSWER_COLUMNS)}
    book.worksheets[0].title = PROJECT_SHEET
    _write_pairs(book.worksheets[0], header, {})
    if data.get("bridge"):
        inputs = inputs_of(models["bridge"])
        facts = tables.without_lists({"id": "bridge", "kind": "bridge"} | data["bridge"], inputs)
        _write_pairs(book.create_sheet("bridge"), {k: v for k, v in facts.items() if k not in ("id", "kind")}, inputs)
    for component in data["components"]:
        kind, inputs = component["kind"], inputs_of(models[component["kind"]])
        tables.add(kind[:31], [], inputs)
        own = tables.without_lists(component, inputs)
        tables.add(kind[:31], [{key: value for key, value in own.items() if key != "kind" or len(kind) > 31}], inputs)
    for name, rows in tables.rows.items():
        if rows:
            _write_table(book.create_sheet(name), rows, tables.inputs[name])
    for name, columns in _ANSWER_COLUMNS.items():
        _write_table(book.create_sheet(name), data.get(name) or [], {}, columns)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
