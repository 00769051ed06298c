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
_BOUNDS = {"max": "Max", "maximum": "Max", "min": "Min", "minimum": "Min", "+ve": "Max", "-ve": "Min"}
_BRACKETED_BOUND = re.compile(r"(?i)(.*?)\s*[(\[](?:(\w+):)?(max|min)(?:imum|\.)?[)\]]")
_TRAILING_BOUND = re.compile(r"(?i)(.*\S)[ _-]+(max|min)")
_BOUND_WITHIN = re.compile(r"(?i)(.*?)(max|min)(?:imum|\.)?(.*)")
_FORCE_WORD = re.compile(r"(?i)shear|moment|axial|tors|tension|compression|(?<![a-z\d])[FMPTV][xyz123]?(?![a-z\d])")
_ANALYSIS = re.compile(r"(?i)(lin|non|nonlin)(ear)? ?(static|modal|moving|respspec|modhist|dirhist|buckling)")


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


def _bounds_in_names(column: Column | None, is_from_program: bool) -> dict[str, tuple[str, str]]:
    """Each name that holds a bound, split. Any spelling counts where two names differ only in Max and Min."""
    every_name = "\n".join(column.cells).lower() if column else ""
    if column is None or ("max" not in every_name and "min" not in every_name):
        return {}
    names = set(column.cells)
    found = {name: split for name in names if (split := split_bound(name, is_from_program))[1]}
    loose = {}
    for match in filter(None, map(_BOUND_WITHIN.fullmatch, names - found.keys())):
        stem = " ".join(filter(None, (match[1].strip(" _-,:"), match[3].strip(" _-,:"))))
        if not _FORCE_WORD.search(stem):  # a row that names the force that it maximizes is concurrent
            loose[match[0]] = (stem, match[2].title())
    splits = set(loose.values())
    return found | {
        name: (stem, bound) for name, (stem, bound) in loose.items() if {(stem, "Max"), (stem, "Min")} <= splits
    }


def _carried_down(loads: Sequence[str], bounds: Sequence[str]) -> Sequence[str]:
    """A name that is written once stands for both its Max row and its Min row."""
    if not bounds or "" not in loads:
        return loads
    carried = list(loads)
    for row in range(1, len(loads)):
        if not loads[row] and {bounds[row - 1], bounds[row]} == {"Max", "Min"}:
            carried[row] = loads[row - 1]
    return carried


def _bound(cell: str) -> str:
    return _BOUNDS.get(cell.lower().rstrip("."), "")


def _kind(case_type: str) -> str:
    word = squeezed(case_type)
    if "modhist" not in word and "history" not in word and re.search("modal|buckling|^mode", word):
        return MODE
    return COMBINATION if re.search("comb|envelope|^factored|^strength|^service|^[us]ls", word) else LOAD_CASE


def _worded(unread: TextTable) -> list[Column]:
    return [column for column in unread.columns if not any(cell[-1:].isdigit() for cell in column.cells[:5])]


def _column_of_bounds(unread: TextTable) -> Column | None:
    return next((column for column in _worded(unread) if {"Max", "Min"} <= set(map(_bound, set(column.cells)))), None)


def _column_of_kinds(unread: TextTable) -> Column | None:
    """Under any heading, words such as LinStatic tell load cases from combinations."""
    return next((column for column in _worded(unread) if any(map(_ANALYSIS.fullmatch, set(column.cells)))), None)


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
    naming = name or read.get("limit_state")
    split = _bounds_in_names(naming, bool(program))
    named_bounds = texts_of(naming, lambda cell: split.get(cell, (cell, ""))[1]) if split else ()
    loads = texts_of(name, lambda cell: split.get(cell, (cell, ""))[0]) if split else texts_of(name)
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
        texts_of(table.column(*_KINDS) or _column_of_kinds(unread), _kind),
        texts_of(table.column("Load") if program else None, midas.kind_in_name),
    )
    member = read.get("component") or (table.column(*program.member_headings) if program else None)
    varying = [column for text in _WHERE_IN_MODEL if (column := unread.column(text)) and len(set(column.cells)) > 1]
    return RowLabels(
        _carried_down(loads, bounds),
        () if maximized else bounds,
        steps,
        kinds,
        _joined(texts_of(member), *map(texts_of, varying)),
        _stations(table, unread, read, program.end_headings if program else ()),
    )
