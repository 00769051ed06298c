"""The table files that a project names: load cases, and a review checklist."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from checker.base.errors import InputError, Place, Problem, Problems, refusal
from checker.project.answers import Placed
from checker.project.case_import import CaseImport
from checker.project.case_input import case_inputs
from checker.project.case_table import bare_heading, key_of, match_key
from checker.project.parts import Part
from checker.project.table_loads import TableLoad
from checker.reading.cells import BLANKS, label_of
from checker.reading.document import Document, KeyPath
from checker.reading.table_file import WantedTable, find_table
from checker.reading.table_layout import Column, TextTable
from checker.reading.validation import validate
from checker.reading.workbook_file import is_workbook
from schemas import Review
from schemas.core.component import CaseTable

CHECKLIST_SHEET = "Review checklist"


def _in_row(problem: Problem, table: TextTable, line: int, columns: Mapping[str, Column]) -> Problem:
    """A problem with a checklist's row, worded for a table."""
    for key in Review.model_fields:
        if problem.message.startswith(f"'{key}' is required"):
            if key in columns:
                return Problem(problem.message, "fill it in", table.cell_place(line, columns[key]))
            return Problem(problem.message, f"add a column '{key}'", table.place(line))
    return replace(problem, place=table.place(line))


class Tables:
    def __init__(self, document: Document, allowed: Sequence[Path], problems: Problems) -> None:
        self.document, self.allowed, self.problems = document, allowed, problems
        self._read: dict[str, Document] = {}
        self.notes: list[str] = []
        self.loads: dict[str, list[TableLoad]] = {}
        """By component, the unfactored loads that tables give."""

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

    def _table(self, name: str, place: Place, wanted: WantedTable) -> TextTable:
        table, source = find_table(self._path(name, place), name, place, wanted)
        earlier = self._read[name].notes if name in self._read else ()
        self._read[name] = replace(source, notes=tuple(dict.fromkeys(earlier + source.notes)))
        return table

    def add_cases(self, written: Any, at: KeyPath, parts: Mapping[str, Part | None], owner: Part | None = None) -> None:
        """Read a table of the `owner`'s cases; or, with none, of any of the parts that its rows name."""
        layout = validate(CaseTable, {"file": written} if isinstance(written, str) else written, self.document, at)
        kinds = {type(part.model): part for part in parts.values() if part}
        inputs = list(dict.fromkeys(name for part in kinds.values() for name in case_inputs(part)))
        place, example = self.document.place(*at), ",".join(layout.columns.values()) or "name,limit_state,V [kip]"
        headings = len(set(map(bare_heading, layout.columns.values())))
        wanted = WantedTable(
            lambda text: bool(key_of(text, layout, inputs)), example, layout.sheet, layout.table, headings
        )
        reading = CaseImport(self._table(layout.file, place, wanted), layout, place, inputs, owner)
        reading.add_to(parts, self.problems)
        self.notes += [note for note in reading.notes if note not in self.notes]
        for name, loads in reading.loads.items():
            self.loads.setdefault(name, []).extend(loads)

    def reviews(self) -> list[Placed]:
        """The answered rows of the checklist that `reviews` names, if it names one."""
        name, place, keys = self.document.data.get("reviews"), self.document.place("reviews"), Review.model_fields
        if not isinstance(name, str) or not name:
            return []
        sheet = CHECKLIST_SHEET if is_workbook(Path(name)) else None
        table = self._table(name, place, WantedTable(lambda text: bool(match_key(text, keys)), ",".join(keys), sheet))
        columns = {key: column for column in table.columns if (key := match_key(column.heading, keys))}
        if "ok" not in columns:
            raise refusal(
                "there is no column 'ok'", f"head the columns {', '.join(keys)}", table.place(table.header_line)
            )
        for column in columns.values():
            table.refuse_unreadable(column)
        found: list[Placed] = []
        for row, line in enumerate(table.lines):
            if columns["ok"].cells[row] not in BLANKS:
                table.refuse_withdrawn(line)
                data = {key: label_of(column.cells[row]) for key, column in columns.items()}
                if data.get("by") in BLANKS:
                    del data["by"]
                try:
                    found.append((validate(Review, data, Document(None, name)), table.place(line)))
                except InputError as error:
                    self.problems.extend(_in_row(problem, table, line, columns) for problem in error.problems)
        return found
