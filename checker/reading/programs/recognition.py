"""Tells which program wrote a table."""

import re
from dataclasses import replace

from checker.reading.programs import csi, midas, staad
from checker.reading.programs.program import ProgramTable
from checker.reading.table_layout import TextTable

_TON = re.compile(r"(?i)\btons?\b")


def recognized(table: TextTable) -> tuple[TextTable, ProgramTable | None]:
    """The table with its units as the program means them, and what is known of the program."""
    program = csi.recognize(table) or staad.recognize(table) or midas.recognize(table)
    is_metric = not any(re.search(r"(?i)\b(ft|in|kips?)\b", column.unit) for column in table.columns)
    if program and program.has_metric_ton and is_metric:
        table = replace(table, columns=[replace(c, unit=_TON.sub("tonf", c.unit)) for c in table.columns])
    return table, program
