"""MIDAS Civil: reactions and beam forces."""

import re
from dataclasses import replace

from checker.reading.cells import Sheet
from checker.reading.programs.program import COMBINATION, LOAD_CASE, ProgramTable
from checker.reading.table_layout import TextTable

_KIND = re.compile(r"(?i).*\((CB[CSR]?|ST|MV|CS|RS|SM|TH|ES)(?::\w+)?\)(?:\s*\(\w+\))?")
_REACTIONS = ProgramTable(
    "MIDAS reactions",
    "A reaction acts on the structure: FZ is positive upward, and uplift is negative.",
    ("Node",),
    ("Load",),
    unoriented=("FX", "FY", "FZ"),
    has_metric_ton=True,
)
_BEAM_FORCES = ProgramTable(
    "MIDAS element forces",
    "The program's Axial is taken as positive in tension, and Shear-z goes with Moment-y.",
    ("Elem", "Element"),
    ("Load",),
    end_headings=("Part", "Node"),
    tension_positive=("Axial",),
    has_metric_ton=True,
)


def recognize(table: TextTable) -> ProgramTable | None:
    if not table.column("Load"):
        return None
    if table.column("Elem", "Element") and table.column("Part", "Node", "Axial"):
        return _BEAM_FORCES
    return _REACTIONS if table.column("Node") and table.column("FX", "FY", "FZ", "MX", "MY", "MZ") else None


def without_totals(sheet: Sheet) -> Sheet:
    """The totals under a table of reactions have no node. They end at a row that has one, or at another header."""
    kept: list[int] = []
    in_totals, load_column = False, None
    for position, row in enumerate(sheet.rows):
        column = 0 if row[0].strip() else next(column for column, cell in enumerate(row) if cell.strip())
        first = row[column].strip().upper()
        if first.startswith("SUMMATION OF REACTION"):
            in_totals, load_column = True, None
        elif in_totals and load_column is None and first == "LOAD":
            load_column = column
        elif in_totals:
            has_node = first.isdigit() if load_column is None else column < load_column
            in_totals = not (has_node or first in ("NODE", "ELEM") or first.startswith("TABLE:"))
        if not in_totals:
            kept.append(position)
    if len(kept) == len(sheet.rows):
        return sheet
    return replace(sheet, rows=[sheet.rows[row] for row in kept], lines=[sheet.lines[row] for row in kept])


def kind_in_name(load: str) -> str:
    """`DL(ST)` is a load case and `ENV(CB:max)` a combination; empty where the name does not say."""
    match = _KIND.fullmatch(load)
    if not match:
        return ""
    return COMBINATION if match[1].upper().startswith("CB") else LOAD_CASE
