"""Writes a project as a workbook, in the layout that checker.project.workbook_project reads."""

from collections.abc import Mapping
from typing import Any

from checker.packs.models import Models
from checker.project.workbook_project import PROJECT_SHEET
from checker.starters.input_sheets import ANSWER_SHEETS, Heading, InputBook, Row, headings_for, list_sheet
from checker.starters.outline import StarterPlan, about_kind
from schemas.core.component import inputs_of
from schemas.core.inputs import Input


def starter_data(outline: StarterPlan, name: str) -> Row:
    """A starter laid out like a project file, with no components."""
    bridge = dict.fromkeys(outline.bridge.inputs) | ({"type": outline.bridge_type} if outline.bridge_type else {})
    return {"format": "1", "name": name, "specs": outline.specs, "bridge": bridge, "components": []}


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
            name = list_sheet(kind, key)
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
    book, tables = InputBook(), _Tables(data["components"])
    header = {key: value for key, value in data.items() if key not in ("bridge", "components", *ANSWER_SHEETS)}
    book.add_project(PROJECT_SHEET, header)
    if data.get("bridge"):
        inputs = inputs_of(models["bridge"])
        facts = tables.without_lists({"id": "bridge", "kind": "bridge"} | data["bridge"], inputs)
        del facts["id"], facts["kind"]
        book.add_pairs("bridge", [(Heading(key, spec=inputs.get(key)), value) for key, value in facts.items()])
    for component in data["components"]:
        kind, inputs = component["kind"], inputs_of(models[component["kind"]])
        tables.add(kind[:31], [], inputs)
        own = tables.without_lists(component, inputs)
        tables.add(kind[:31], [{key: value for key, value in own.items() if key != "kind" or len(kind) > 31}], inputs)
    for name, rows in tables.rows.items():
        if rows and name not in ANSWER_SHEETS:
            keys = dict.fromkeys(key for row in rows for key in row)
            about = about_kind(name)
            book.add_table(name, about, headings_for(keys, tables.inputs[name]), rows)
    answers: dict[str, Any] = data | tables.rows
    book.add_answer_sheets(answers)
    return book.saved(str(data.get("name", "")))
