"""Gives the rows of a table to their components, as cases or as loads, and words what was done for the report."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from checker.base.errors import Place, Problems, refusal
from checker.project.case_input import Rows, grouped
from checker.project.case_table import LABEL_KEYS, KeyedColumn, columns_by_key, read_values
from checker.project.envelopes import bound_names, envelopes_of, paired, with_either_sign
from checker.project.parts import Part
from checker.project.row_choice import chosen_rows, known_spelling, refuse_another_header, rows_by_component
from checker.project.row_labels import STATION_INPUT, labels_of, split_bound, texts_of
from checker.project.table_loads import TableLoad, loads_in
from checker.reading.programs.program import LOAD_CASE, MODE
from checker.reading.programs.recognition import recognized
from checker.reading.table_layout import TextTable, some_of
from schemas.core.component import CaseTable
from schemas.core.limit_states import usual_spelling
from schemas.core.messages import BadValue, nearest
from schemas.core.spelling import squeezed

Meaning = TypeVar("Meaning")
_PROGRAM_SUFFIX = re.compile(r"(?i)\s*\((CB[CSR]?|ST|MV|CS|RS|SM|TH|ES|max|min|all)(:\w+)?\)")
_TENSION_POSITIVE = re.compile(r"(?i)(tension|uplift) (is )?positive|positive in tension")
_COMPRESSION_POSITIVE = re.compile(r"(?i)compression (is )?positive|positive in compression")


def _meaning(word: str, meanings: Mapping[str, Meaning]) -> Meaning | None:
    """What the project says of a load's name, which a program may follow with (max) or (CB)."""
    if not meanings:
        return None
    spellings = (word, split_bound(word, True)[0], _PROGRAM_SUFFIX.sub("", word), re.sub(r"^(\d+) .*", r"\1", word))
    by_lower = {key.lower(): value for key, value in meanings.items()}
    found = (meanings.get(spelling) or by_lower.get(spelling.lower()) for spelling in spellings)
    return next(filter(None, found), None)


def _counted(count: int, thing: str) -> str:
    return f"{count:,} {thing}{'' if count == 1 else 's'}"


class CaseImport:
    """One entry of `load_cases`; or, with an `owner`, the table that a component names as its `cases`."""

    def __init__(
        self, table: TextTable, layout: CaseTable, place: Place, inputs: Sequence[str], owner: Part | None
    ) -> None:
        self.layout, self.place, self.owner = layout, place, owner
        self.table, self.program = recognized(table) if layout.columns else (table, None)
        self.columns = columns_by_key(self.table, layout, inputs)
        for key in layout.units:
            if key not in self.columns:
                raise refusal(f"there is a unit for '{key}', but no column", nearest(key, self.columns), place)
        self._add_columns_of_program()
        self.numeric = [column for key, column in self.columns.items() if key not in LABEL_KEYS]
        self.mark = self.table.decimal_mark(self.numeric)
        is_export = bool(layout.columns or layout.rows or layout.skip_rows or layout.load_types)
        self.labels = labels_of(self.table, self.columns, self.program, is_export)
        self.kinds = set(self.labels.kinds)
        self.states = texts_of(self.columns.get("limit_state"))
        self.skipped: Counter[str] = Counter()
        self.remarks: dict[str, None] = {}
        self.notes: list[str] = []
        self.loads: dict[str, list[TableLoad]] = {}

    def _add_columns_of_program(self) -> None:
        if self.program is None:
            return
        layout, case = self.layout, self.table.column(*self.program.case_headings)
        implied = {"name": case}
        if self.owner is None or layout.components or layout.skip_other_components:
            implied["component"] = self.table.column(*self.program.member_headings)
        if case and not layout.limit_state and (layout.limit_states or any(map(usual_spelling, set(case.cells)))):
            implied["limit_state"] = case
        for key, column in implied.items():
            if column and key not in self.columns:
                self.columns[key] = KeyedColumn(column.heading, "", column.cells, column.position)

    def add_to(self, parts: Mapping[str, Part | None], problems: Problems) -> None:
        every = len(self.table.lines)
        chosen = chosen_rows(self.table, self.layout, self.place)
        self.skipped["by 'rows' or 'skip_rows'"] = every - len(chosen)
        by_component = self._by_component(chosen, parts)
        self.skipped["for other components"] = sum(
            len(rows) for name, rows in by_component.items() if name not in parts
        )
        if self.skipped.total():
            theirs = {row for name, rows in by_component.items() if name in parts for row in rows}
            refuse_another_header(self.table, self.numeric, [row for row in range(every) if row not in theirs])
        used: list[int] = []
        for name, rows in by_component.items():
            if part := parts.get(name):
                cases, loads = self._sorted_out(rows)
                used += [*cases, *loads]
                if cases:
                    part.groups += grouped(part, self._cases(part, cases, problems), problems)
                if loads:
                    self.loads[part.id] = self._loads(part, loads, self._read(part, loads, problems), rows)
        self._note_what_was_read(used, [name for name in by_component if name not in parts], set(by_component))

    def _by_component(self, rows: Sequence[int], parts: Mapping[str, Part | None]) -> Mapping[str, Sequence[int]]:
        if "component" in self.columns:
            return rows_by_component(self.table, self.columns["component"], rows, self.layout, parts)
        if self.owner is None:
            raise refusal("no column names the component", "add 'component: HEADING' under 'columns'", self.place)
        return {self.owner.id: rows}

    def _sorted_out(self, rows: Sequence[int]) -> tuple[Sequence[int], list[int]]:
        """The rows that are factored cases, and those that are unfactored loads."""
        if {LOAD_CASE, MODE}.isdisjoint(self.kinds) and not self.layout.load_types:
            return rows, []
        blank = [""] * len(self.table.lines)
        facts = (self.labels.loads or blank, self.labels.kinds or blank, self.states or blank)
        uses: dict[tuple[str, ...], str] = {}
        by_use: dict[str, list[int]] = {}
        for row in rows:
            fact = (facts[0][row], facts[1][row], facts[2][row])
            if fact not in uses:
                uses[fact] = self._use_of(*fact, self.table.lines[row])
            by_use.setdefault(uses[fact], []).append(row)
        cases, loads = by_use.pop("case", []), by_use.pop("load", [])
        for kind, own in by_use.items():
            self.skipped[f"for {kind}s ({some_of(list(dict.fromkeys(facts[0][row] for row in own)))})"] += len(own)
        if not cases and not loads:
            raise self._not_factored(facts[0][rows[0]], facts[1][rows[0]], self.table.lines[rows[0]])
        return cases, loads

    def _use_of(self, name: str, kind: str, state: str, line: int) -> str:
        """'case', 'load', or the kind of a row that is skipped."""
        layout = self.layout
        if kind == MODE:
            if _meaning(name, layout.load_types) or _meaning(state, layout.limit_states):
                raise self._not_factored(name, kind, line)
            return MODE
        if _meaning(name, layout.load_types):
            return "load"
        if kind == LOAD_CASE and _meaning(name, dict.fromkeys(layout.factored, True)):
            self.remarks[f"The project states that {some_of(layout.factored)} had factored loads."] = None
            return "case"
        has_state = layout.limit_state or _meaning(state, layout.limit_states) or usual_spelling(state)
        if layout.load_types and not has_state and kind == LOAD_CASE:
            fix = "give its type under 'load_types', or leave it out with 'skip_rows'"
            raise refusal(f"the load case '{name}' has no load type", fix, self.table.place(line))
        if layout.load_types and not has_state and kind and not layout.limit_states:
            return kind
        if kind == LOAD_CASE and has_state:
            raise self._not_factored(name, kind, line)
        return kind if kind == LOAD_CASE else "case"

    def _not_factored(self, name: str, kind: str, line: int) -> Exception:
        fix = "read only combinations, as with rows: {CaseType: Combination}"
        if kind == LOAD_CASE:
            fix += f"; or have it factored, with load_types: {{{name}: DC}}; or, if it holds factored loads, "
            fix += "list it under 'factored'"
        message = f"'{name}' is a {kind}, not a combination, so it is not a factored case"
        return refusal(message, fix, self.table.place(line))

    def _read(self, part: Part, chosen: Sequence[int], problems: Problems) -> Rows:
        table, columns, labels, states = self.table, self.columns, self.labels, self.states
        if len(chosen) < len(table.lines):
            table = replace(table, lines=[table.lines[row] for row in chosen])
            columns = {key: replace(c, cells=[c.cells[row] for row in chosen]) for key, c in columns.items()}
            labels, states = labels.taking(chosen), states and [states[row] for row in chosen]
        rows = read_values(part, table, columns, self.mark, problems)
        meant = {state: _meaning(state, self.layout.limit_states) or state for state in set(states)}
        if labels.bounds:
            meant = {state: usual_spelling(text) or text for state, text in meant.items()}
        rows.names = labels.names(table.lines)
        rows.limit_states = [meant[state] for state in states] or [self.layout.limit_state or ""] * len(chosen)
        if STATION_INPUT in rows.numbers and "component" in columns:
            rows.numbers[STATION_INPUT] += self._starts(part, columns["component"])
        return rows

    def _starts(self, part: Part, members: KeyedColumn) -> "np.ndarray | float":
        """A frame's stations start again at each frame."""
        starts, spec = self.layout.starts_at, part.inputs[STATION_INPUT]
        names = {cell: known_spelling(cell, starts) for cell in dict.fromkeys(members.cells)}
        restarts = len(set(names.values())) > 1 and squeezed(self.columns[STATION_INPUT].heading) == "station"
        if not restarts and starts.keys().isdisjoint(names.values()):
            return 0.0
        if absent := [name for name in names.values() if name not in starts]:
            message = f"{part.id} is made of several members, whose stations each start at 0"
            raise refusal(message, f"say where each begins, as with starts_at: {{'{absent[0]}': 0 ft}}", self.place)
        try:
            distances = {
                cell: spec.to_base(replace(spec, above=None).read(starts[name])) for cell, name in names.items()
            }
        except BadValue as error:
            raise refusal(f"starts_at: {error.message}", error.fix, self.place) from None
        return np.array([distances[cell] for cell in members.cells])

    def _of_unknown_sign(self, part: Part, rows: Rows) -> list[str]:
        """The inputs for which tension and compression differ, where the program's sign does not settle which it is."""
        found = []
        for key in rows.numbers if self.program else ():
            assert self.program
            about, heading = part.inputs[key].about, squeezed(self.columns[key].heading)
            is_unoriented = heading in map(squeezed, self.program.unoriented)
            is_opposed = heading in map(squeezed, self.program.tension_positive) and _COMPRESSION_POSITIVE.search(about)
            if not self.columns[key].sign and (is_opposed or (is_unoriented and _TENSION_POSITIVE.search(about))):
                found.append(key)
        return found

    def _cases(self, part: Part, chosen: Sequence[int], problems: Problems) -> Rows:
        rows = self._read(part, chosen, problems)
        bounds = [self.labels.bounds[row] for row in chosen] if self.labels.bounds else []
        if any(bounds) and self.layout.concurrent:
            rows.names = bound_names(rows, bounds, range(len(bounds)))
            self.remarks["The project states that the values of each Max or Min row act together."] = None
        elif any(bounds):
            envelopes = envelopes_of(rows, bounds)
            if len(envelopes.varying(rows)) > 1:
                self.remarks["Max and Min rows bound each column alone, so every pairing was checked."] = None
            if any(bounds[row] for row in envelopes.plain):
                self.remarks["Some Max or Min rows lack the other bound, which may be the worse one."] = None
            rows = paired(rows, bounds, envelopes)
        elif self._may_be_unmarked_envelope(rows):
            self.remarks["Rows of one name were checked apart; if they are Max and Min, add a step column."] = None
        for key in self._of_unknown_sign(part, rows):
            heading = self.columns[key].heading
            rows = with_either_sign(rows, key, heading)
            self.remarks[f"{key} was checked with both signs; to check one, write +{heading} or -{heading}."] = None
        return rows

    def _may_be_unmarked_envelope(self, rows: Rows) -> bool:
        """Whether a case comes twice, as an envelope does when its step column is deleted."""
        if not self.layout.columns or self.layout.concurrent or len(rows.numbers.keys() - {STATION_INPUT}) < 2:
            return False
        return 2 in Counter(zip(rows.names, rows.limit_states, strict=True)).values()

    def _loads(self, part: Part, chosen: list[int], rows: Rows, all_rows: Sequence[int]) -> list[TableLoad]:
        for key in self._of_unknown_sign(part, rows):
            heading = self.columns[key].heading
            message = (
                f"the sign of {heading} does not say which way it acts on {part.id} ({key}: {part.inputs[key].about})"
            )
            raise refusal(message, f"write +{heading} to keep its sign, or -{heading} to reverse it", self.place)
        labels = self.labels.taking(chosen)
        places = dict(zip(all_rows, self.labels.taking(all_rows).places(len(all_rows)), strict=True))
        known = {name: _meaning(name, self.layout.load_types) for name in set(labels.loads)}
        meanings = [meaning for name in labels.loads if (meaning := known[name])]
        return loads_in(part, rows, labels, [places[row] for row in chosen], meanings, self.layout.concurrent)

    def _note_what_was_read(self, used: list[int], others: list[str], components: set[str]) -> None:
        file, table, program = self.layout.file, self.table, self.program
        if others:
            self.notes.append(f"{file}: the rows of {some_of(others)} were skipped.")
        if absent := sorted(set(self.layout.components.values()) - components):
            self.remarks[f"No row was read for {some_of(absent)}."] = None
        names = set(self.labels.loads) if self.layout.load_types else set()
        for name, label in self.layout.load_types.items():
            if not any(_meaning(load, {name: label}) for load in names):
                raise refusal(f"{file} has no load case '{name}'", nearest(name, sorted(names)), self.place)
        if program and not self.kinds and not self.loads:
            self.remarks["It does not say which loads are combinations; all were taken as factored."] = None
        skipped = ", ".join(f"{count:,} {why}" for why, count in self.skipped.items() if count)
        read = [
            (key if key == column.sign + column.heading else f"{key} = {column.sign}{column.heading}")
            + (column.unit and f" in {column.unit}")
            for key, column in self.columns.items()
            if key not in LABEL_KEYS
        ]
        summary = (
            f"{file}{f' ({program.name})' if program else ''}: {len(used):,} of {_counted(len(table.lines), 'row')}"
        )
        summary += f" used{skipped and f'; skipped {skipped}'}."
        if read:
            summary += f" Read as {', '.join(read)}{'' if any(c.sign for c in self.numeric) else ', signs unchanged'}."
        self.notes.append(" ".join(filter(None, (summary, program.signs if program else "", *self.remarks))))
        if not table.separator:
            self.notes += table.notes_on_unseen([table.lines[row] for row in sorted(used)], self.numeric)
