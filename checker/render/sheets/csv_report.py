"""One row for each result. Each row names its project, edition and fingerprints, so that it can be sorted or merged."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from checker.api.portfolio import Portfolio
from checker.render.contents import notice
from checker.render.json_report import ratio_data
from checker.render.safe_text import printable
from checker.render.wording import GENERAL_LIMITS, coverage_text
from checker.result import Report, Result
from checker.result.filters import RowFilter

_OF_THE_RESULT = ("component", "kind", "rule", "edition", "article", "title", "status")
_DETAILS = (
    "governs",
    "case",
    "limit_state",
    "item",
    "type",
    "level",
    "basis",
    "reason",
    "missing",
    "assumed",
    "overridden",
)
_COLUMNS = (
    *_OF_THE_RESULT, "ratio", "demand", "capacity", "unit", *_DETAILS, "since_baseline", "project", "verdict",
    "pack_sha256", "inputs", "limits", "stamp",
)  # fmt: skip
_LOSES_DIGITS = re.compile(r"\d+\.\d*0|0\d+(\.\d+)?|\d+[eE]\d+|\d{1,2}-\d{1,2}")
"""Text that a spreadsheet would read as another number, or as a date: 6.10, 007, 1E5, 3-1."""


def _cell(value: Any) -> Any:
    """A spreadsheet would run text that starts like a formula, or rewrite 6.10, unless an apostrophe goes first."""
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, str | tuple):
        return value
    text = printable(value if isinstance(value, str) else "; ".join(value))
    is_at_risk = text.lstrip().startswith(("=", "+", "-", "@")) or _LOSES_DIGITS.fullmatch(text)
    return f"'{text}" if is_at_risk else text


def _limits(report: Report, results: Sequence[Result]) -> str:
    held = map(coverage_text, report.coverage)
    return " ".join([notice(report, results), *report.notes, *held, GENERAL_LIMITS]).strip()


def _records(report: Report, results: Sequence[Result]) -> Iterator[dict[str, Any]]:
    packs = {(pack.spec, pack.edition): pack.sha256 for pack in report.packs}
    changes = {(change.component, change.rule): change for change in report.baseline.changes} if report.baseline else {}
    inputs = tuple(f"{file.file} {file.sha256}" for file in report.files)
    shared = {"project": report.project, "verdict": report.verdict, "inputs": inputs}
    for position, result in enumerate(results):
        record = shared | {key: getattr(result, key) for key in (*_OF_THE_RESULT, *_DETAILS)}
        record["ratio"] = ratio_data(result.ratio)
        record["stamp"] = result.stamp_state
        record["pack_sha256"] = packs.get((result.rule.partition("/")[0], result.edition))
        if result.demand and result.capacity:
            demand, capacity = (side.in_system(report.units) for side in (result.demand, result.capacity))
            record |= {"demand": demand.value, "capacity": capacity.value, "unit": demand.unit}
        if change := changes.get((result.component, result.rule)):
            record["since_baseline"] = change.progress
        yield record | ({} if position else {"limits": _limits(report, results)})
    for change in changes.values():
        if change.after is None:
            gone = {key: getattr(change, key) for key in ("component", "rule", "article", "title")}
            yield shared | gone | {"status": "absent", "since_baseline": change.progress}


def _text(columns: Sequence[str], records: Iterable[dict[str, Any]]) -> str:
    writer = csv.DictWriter(stream := io.StringIO(), columns)
    writer.writeheader()
    writer.writerows({key: _cell(value) for key, value in record.items()} for record in records)
    return stream.getvalue()


def report_csv(report: Report, results: Sequence[Result] | None = None) -> str:
    return _text(_COLUMNS, _records(report, report.results if results is None else results))


def portfolio_csv(portfolio: Portfolio, chosen: RowFilter) -> str:
    """A project that cannot be used has one row, which says why."""
    records: list[dict[str, Any]] = []
    for entry in portfolio.entries:
        unusable = [
            {"status": entry.verdict, "verdict": entry.verdict, "reason": p.message} for p in entry.problems[:1]
        ]
        found = _records(entry.report, chosen.rows(entry.report)) if entry.report else unusable
        records += ({"file": entry.file} | record for record in found)
    return _text(("file", *_COLUMNS), records)
