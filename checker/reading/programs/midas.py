"""MIDAS Civil: reactions and beam forces."""

import re
from collections.abc import Sequence

from checker.reading.programs.program import COMBINATION, LOAD_CASE, ProgramTable
from checker.reading.table_layout import TextTable

TOTALS = "summation of reactions"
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


def totals_in(row: Sequence[str]) -> str:
    """The title of the totals that follow a table of reactions; empty for any other row."""
    return TOTALS if "".join(row).strip().upper().startswith("SUMMATION OF REACTION") else ""


def kind_in_name(load: str) -> str:
    """`DL(ST)` is a load case and `ENV(CB:max)` a combination; empty where the name does not say."""
    match = _KIND.fullmatch(load)
    if not match:
        return ""
    return COMBINATION if match[1].upper().startswith("CB") else LOAD_CASE
