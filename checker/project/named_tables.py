"""The table files that a project names: load cases, and a review checklist."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from checker.base.errors import InputError, Place, Problems, refusal
from checker.project.answers import Placed
from checker.project.case_input import case_inputs
from checker.project.case_table import add_rows, columns_by_key, key_of, match_key, rows_by_component
from checker.project.parts import Part
from checker.reading.document import Document, KeyPath
from checker.reading.table_file import IsHeading, TextTable, read_table
from checker.reading.validation import validate
from checker.reading.workbook_file import is_workbook
from schemas import Review
from schemas.core.component import CaseTable
from schemas.core.messages import nearest

CHECKLIST_SHEET = "Review checklist"


class Tables:
    def __init__(self, document: Document, allowed: Sequence[Path], problems: Problems) -> None:
        self.document, self.allowed, self.problems = document, allowed, problems
        self._read: dict[str, Document] = {}
        self.notes: list[str] = []

    @property
    def documents(self) -> list[Document]:
        return [self._read[name] for name in sorted(self._read)]

    def _path(self, name: str, place: Place) -> Path:
        """A submitted project must not reach outside its own folder, nor make Windows call another machine."""
        folder, forward = Path(self.document.path).parent, name.replace("\\", "/")
        path = folder / forward
        try:
            is_remote = forward.startswith("//") and not any(map(path.is_relative_to, self.allowed))
            if not is_remote and any(path.resolve().is_relative_to(root.resolve()) for root in (folder, *self.allowed)):
                return path
        except (OSError, ValueError, RuntimeError):
            raise refusal(f"'{name}' is not a usable file name", "correct it", place) from None
        raise refusal(f"'{name}' is outside the project's folder", "move it there, or pass --allow-folder DIR", place)

    def _table(self, name: str, place: Place, is_heading: IsHeading, example: str, sheet: str | None) -> TextTable:
        table, self._read[name] = read_table(self._path(name, place), name, place, is_heading, example, sheet)
        return table

    def add_cases(self, written: Any, at: KeyPath, parts: Mapping[str, Part | None], owner: Part | None = None) -> None:
        """Read a table of the `owner`'s cases; or, with none, of any of the parts that its rows name."""
        layout = validate(CaseTable, {"file": written} if isinstance(written, str) else written, self.document, at)
        if len(set(layout.columns.values())) < len(layout.columns):
            raise refusal("one column is named for two keys", "give each its own", self.document.place(*at, "columns"))
        kinds = {type(part.model): part for part in parts.values() if part}
        inputs = list(dict.fromkeys(name for part in kinds.values() for name in case_inputs(part)))
        place, example = self.document.place(*at), ",".join(layout.columns.values()) or "name,limit_state,V [kip]"
        table = self._table(layout.file, place, lambda text: bool(key_of(text, layout, inputs)), example, layout.sheet)
        columns = columns_by_key(table, layout, inputs)
        for key in (key for key in layout.units if key not in columns):
            raise refusal(f"there is a unit for '{key}', but no column", nearest(key, columns), place)
        mark = table.decimal_mark([column for key, column in columns.items() if key in inputs])
        if "component" not in columns:
            if owner is None:
                raise refusal("no column names the component", "add 'component: HEADING' under 'columns'", place)
            return add_rows(owner, table, columns, layout, mark, self.problems)
        by_component = rows_by_component(table, columns["component"], layout, parts)
        for name, rows in by_component.items():
            if part := parts.get(name):
                own = {
                    key: replace(column, cells=[column.cells[row] for row in rows]) for key, column in columns.items()
                }
                add_rows(
                    part, replace(table, lines=[table.lines[row] for row in rows]), own, layout, mark, self.problems
                )
        if skipped := [name for name in by_component if name not in parts]:
            shown = ", ".join(skipped[:10]) + (f" and {len(skipped) - 10} more" if len(skipped) > 10 else "")
            self.notes.append(f"{layout.file}: the rows of {shown} were skipped.")
        return None

    def reviews(self) -> list[Placed]:
        """The answered rows of the checklist that `reviews` names, if it names one."""
        name, place, keys = self.document.data.get("reviews"), self.document.place("reviews"), Review.model_fields
        if not isinstance(name, str) or not name:
            return []
        sheet = CHECKLIST_SHEET if is_workbook(Path(name)) else None
        table = self._table(name, place, lambda text: bool(match_key(text, keys)), ",".join(keys), sheet)
        columns = {key: column for column in table.columns if (key := match_key(column.heading, keys))}
        if "ok" not in columns:
            raise refusal(
                "there is no column 'ok'", f"head the columns {', '.join(keys)}", table.place(table.header_line)
            )
        for column in columns.values():
            table.refuse_unreadable(column)
        found: list[Placed] = []
        for row, line in enumerate(table.lines):
            if columns["ok"].cells[row]:
                data = {key: column.cells[row] for key, column in columns.items()}
                try:
                    found.append((validate(Review, data, Document(None, name)), table.place(line)))
                except InputError as error:
                    self.problems.extend(replace(problem, place=table.place(line)) for problem in error.problems)
        return found
