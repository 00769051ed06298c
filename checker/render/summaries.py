"""The summary tables of a report in words, the same for every format."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from checker.result import Report, Result, Value
from checker.result.drawings import Summary, SummaryColumn
from checker.result.value import value_text
from schemas.core.display import System, in_system
from schemas.core.tolerance import TOLERANCE

_NO_VALUE = "?"


@dataclass(frozen=True)
class WordedSummary:
    """`widths` are shares of the page, `right` lists the columns of numbers, and `remarks` goes under the table."""

    title: str
    head: list[str]
    widths: list[int]
    rows: list[list[str]]
    right: list[int]
    remarks: str
    if_empty: str = "None."


def _cell(value: Value, column: SummaryColumn, system: System | None) -> str:
    shown = value.in_system(system).value
    if isinstance(shown, float) and column.round:
        nearest = math.floor(100 * shown + TOLERANCE) if column.round == "down" else math.ceil(100 * shown - TOLERANCE)
        return f"{nearest / 100:,.2f}"
    return _NO_VALUE if shown is None else value_text(Value(shown))


def _worded(summary: Summary, system: System | None) -> WordedSummary:
    columns = summary.columns
    head = [f"{c.label} ({in_system(c.unit, system)})" if c.unit else c.label for c in columns]
    rows = [[_cell(value, c, system) for value, c in zip(row, columns, strict=True)] for row in summary.rows]
    widths = [4 + max(map(len, cells)) for cells in zip(head, *rows, strict=True)]
    right = [n for n in range(len(columns)) if any(isinstance(row[n].value, float) for row in summary.rows)]
    remarks = [summary.case and f"Case {summary.case}.", summary.note]
    remarks.append(summary.reason and f"The table is not complete: {summary.reason}.")
    title = f"{summary.title}, {summary.component} ({summary.citation})"
    return WordedSummary(title, head, widths, rows, right, " ".join(filter(None, remarks)))


def worded_summaries(report: Report, results: Sequence[Result] | None = None) -> list[WordedSummary]:
    """With `results`, only the tables of their components."""
    components = {result.component for result in (report.results if results is None else results)}
    return [_worded(summary, report.units) for summary in report.summaries if summary.component in components]


def summaries_data(report: Report) -> list[dict[str, Any]]:
    """For JSON: numbers in full, and null where there is no value."""
    return [
        {key: getattr(summary, key) for key in ("component", "name", "title", "citation", "note", "case", "reason")}
        | {
            "columns": [{"label": c.label, "unit": in_system(c.unit, report.units)} for c in summary.columns],
            "rows": [[value.in_system(report.units).value for value in row] for row in summary.rows],
        }
        for summary in report.summaries
    ]
