"""What each row of an export is: its load, member, station and step, and whether it is a combination."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields

from checker.reading.cells import BLANKS, label_of
from checker.reading.programs import midas
from checker.reading.programs.program import COMBINATION, LOAD_CASE, MODE, ProgramTable
from checker.reading.table_layout import Column, TextTable
from schemas.core.spelling import squeezed

STATION_INPUT = "x"
_DISTANCES = ("Station", "Girder Distance", "Distance", "Layout Line Distance", "Dist", "Location", "x")
_STEPS = ("StepType", "ItemType", "Max/Min", "Step")
_STEP_NUMBERS = ("StepNum", "Step Number", "Step Label", "Stage")
_KINDS = ("CaseType", "Load Case Type")
_WHERE_IN_MODEL = ("BridgeObj", "Story", "FrameElem")
_BOUNDS = {"max": "Max", "maximum": "Max", "min": "Min", "minimum": "Min"}
_BRACKETED_BOUND = re.compile(r"(?i)(.*?)\s*[(\[](?:(\w+):)?(max|min)[)\]]")
_TRAILING_BOUND = re.compile(r"(?i)(.*\S)[ _-]+(max|min)")


@dataclass(frozen=True)
class RowLabels:
    """Each holds a text for every row, or is empty where the table does not say."""

    loads: Sequence[str] = ()
    """The load case or combination, less any Max or Min."""
    bounds: Sequence[str] = ()
    steps: Sequence[str] = ()
    kinds: Sequence[str] = ()
    members: Sequence[str] = ()
    stations: Sequence[str] = ()

    def taking(self, rows: Sequence[int]) -> "RowLabels":
        columns = (getattr(self, field.name) for field in fields(self))
        return RowLabels(*([cells[row] for row in rows] if cells else () for cells in columns))

    def places(self, count: int) -> list[str]:
        """Such as ' of 12 at 20 ft'. The member is named only where there are several."""
        members = self.members if len(set(self.members)) > 1 else [""] * count
        pairs = zip(members, self.stations or [""] * count, strict=True)
        return [(member and f" of {member}") + (station and f" at {station}") for member, station in pairs]

    def names(self, lines: Sequence[int]) -> Sequence[str]:
        """The name of each row, but for its Max or Min."""
        names = self.loads or [""] * len(lines)
        if "" in names:
            bounds = self.bounds or [""] * len(lines)
            unnamed = zip(names, bounds, lines, strict=True)
            names = [name or ("envelope" if bound else f"row {line}") for name, bound, line in unnamed]
        if self.stations or len(set(self.members)) > 1:
            names = [name + place for name, place in zip(names, self.places(len(lines)), strict=True)]
        if self.steps:
            names = [f"{name}, {step}" if step else name for name, step in zip(names, self.steps, strict=True)]
        return names


def texts_of(column: Column | None, reword: Callable[[str], str] = str) -> Sequence[str]:
    """A column's cells as they are shown, each reworded once; empty if that leaves nothing."""
    if column is None:
        return ()
    cells = column.cells if set(map(type, column.cells)) == {str} else list(map(label_of, column.cells))
    if reword is str and BLANKS.isdisjoint(cells):
        return cells
    words = {cell: "" if cell in BLANKS else reword(cell) for cell in set(cells)}
    return [words[cell] for cell in cells] if any(words.values()) else ()


def _joined(*columns: Sequence[str]) -> Sequence[str]:
    given = [cells for cells in columns if cells]
    return given[0] if len(given) == 1 else [" ".join(filter(None, row)) for row in zip(*given, strict=True)]


def _first_given(*columns: Sequence[str]) -> Sequence[str]:
    given = [cells for cells in columns if cells]
    return given[0] if len(given) == 1 else [next(filter(None, row), "") for row in zip(*given, strict=True)]


def split_bound(name: str, is_from_program: bool) -> tuple[str, str]:
    """`ENV(max)` is the Max of ENV, and `ENV(CB:max)` that of ENV(CB)."""
    if match := _BRACKETED_BOUND.fullmatch(name):
        return match[1] + (f"({match[2]})" if match[2] else ""), match[3].title()
    match = _TRAILING_BOUND.fullmatch(name) if is_from_program else None
    return (match[1], match[2].title()) if match else (name, "")


def _bounds_in_names(column: Column | None, is_from_program: bool) -> Sequence[str]:
    every_name = "\n".join(column.cells).lower() if column else ""
    if "max" not in every_name and "min" not in every_name:
        return ()
    return texts_of(column, lambda cell: split_bound(cell, is_from_program)[1])


def _bound(cell: str) -> str:
    return _BOUNDS.get(cell.lower().rstrip("."), "")


def _kind(case_type: str) -> str:
    word = squeezed(case_type)
    if "modhist" not in word and "history" not in word and re.search("modal|buckling|^mode", word):
        return MODE
    return COMBINATION if re.search("comb|envelope|^factored|^strength|^service|^[us]ls", word) else LOAD_CASE


def _column_of_bounds(unread: TextTable) -> Column | None:
    worded = (column for column in unread.columns if not any(cell[-1:].isdigit() for cell in column.cells[:5]))
    return next((column for column in worded if {"Max", "Min"} <= set(map(_bound, set(column.cells)))), None)


def station_column(table: TextTable, read: Mapping[str, Column]) -> Column | None:
    return read.get(STATION_INPUT) or table.column(*_DISTANCES)


def _stations(table: TextTable, unread: TextTable, read: Mapping[str, Column], ends: Sequence[str]) -> Sequence[str]:
    distance, end = station_column(table, read), unread.column(*ends)
    along = f" {distance.unit}".rstrip() if distance else ""
    joint = "joint " if end and squeezed(end.heading) in ("jt", "node") else ""
    return _joined(
        texts_of(distance, lambda cell: re.sub(r"([.,]\d{4})\d+$", r"\1", cell) + along * cell[-1].isdigit()),
        texts_of(end, lambda cell: joint + cell),
        texts_of(unread.column("LocType")),
    )


def labels_of(table: TextTable, read: Mapping[str, Column], program: ProgramTable | None, is_export: bool) -> RowLabels:
    """`read` holds the columns that the project reads. A table in the project's own headings has only names."""
    if not is_export:
        return RowLabels(texts_of(read.get("name")))
    positions = {column.position for column in read.values()}
    others = [column for column in table.columns if column.position not in positions]
    unread = TextTable(table.place, table.header_line, others, table.lines, table.separator)
    name, step = read.get("name"), table.column(*_STEPS) or _column_of_bounds(unread)
    if name and step and name.position == step.position:
        name = None
    named_bounds = _bounds_in_names(name or read.get("limit_state"), bool(program))
    maximized = unread.column("Component") if program and program.end_headings else None
    bounds = _first_given(texts_of(step, _bound), named_bounds)
    steps = _joined(
        texts_of(step, lambda cell: "" if _bound(cell) else cell),
        texts_of(unread.column(*_STEP_NUMBERS)),
        bounds if maximized else (),
        texts_of(maximized),
    )
    kinds = _first_given(
        texts_of(step, lambda cell: MODE if cell.lower() == "mode" else ""),
        texts_of(table.column(*_KINDS), _kind),
        texts_of(table.column("Load") if program else None, midas.kind_in_name),
    )
    member = read.get("component") or (table.column(*program.member_headings) if program else None)
    varying = [column for text in _WHERE_IN_MODEL if (column := unread.column(text)) and len(set(column.cells)) > 1]
    return RowLabels(
        texts_of(name, lambda cell: split_bound(cell, bool(program))[0]) if named_bounds else texts_of(name),
        () if maximized else bounds,
        steps,
        kinds,
        _joined(texts_of(member), *map(texts_of, varying)),
        _stations(table, unread, read, program.end_headings if program else ()),
    )
