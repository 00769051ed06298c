"""A report as JSON: the same bytes for the same input."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from checker.api.portfolio import Portfolio
from checker.base.errors import Place, Problem
from checker.packs.coverage import Coverage
from checker.render.substitution import substituted
from checker.render.summaries import summaries_data
from checker.result import Change, Progress, Report, Resubmittal, Result, Status, TraceStep, Value
from checker.result.filters import RowFilter
from schemas.core.display import System
from schemas.core.tolerance import TOLERANCE

FORMAT = 1


def json_text(data: Any) -> str:
    return json.dumps(data, indent=2, allow_nan=False) + "\n"


def value_data(value: Value, system: System | None) -> dict[str, Any]:
    shown = value.in_system(system)
    return {"value": shown.value, "unit": shown.unit}


def ratio_data(ratio: float | None) -> float | None:
    """Ten digits, which drop the noise of converting units; a miss stays above 1."""
    if ratio is None:
        return None
    return max(float(f"{ratio:.10g}"), 1 + TOLERANCE) if ratio > 1 else float(f"{ratio:.10g}") + 0.0


def _place_data(place: Place | None) -> dict[str, Any]:
    return {"file": place and place.file, "line": place and place.line}


def step_data(step: TraceStep, system: System | None, in_full: bool) -> dict[str, Any]:
    data = {"name": step.name, **value_data(step.value, system), "expr": step.expr, "article": step.article}
    data["origin"] = step.origin
    if step.assumed is not None:
        data["assumed"] = step.assumed
    data |= {key: True for key in ("bookkeeping", "supplied") if getattr(step, key)}
    if in_full:
        data["substitution"] = step.expr and substituted(step.expr, step.uses, system)
        data |= {key: getattr(step, key) for key in ("about", "spec", "edition", "equation", "basis", "note")}
        data |= _place_data(step.place)
    return data


def _stamp_data(result: Result) -> dict[str, Any] | None:
    """None for a row with no answer."""
    if lapse := result.lapsed:
        changes = list(map(asdict, lapse.changes))
        return {"state": result.stamp_state, "date": lapse.date, "changes": changes, "beyond_ratio": lapse.beyond_ratio}
    return {"state": result.stamp_state, "date": result.stamped or None} if result.stamp_state else None


def result_data(result: Result, system: System | None, in_full: bool = False) -> dict[str, Any]:
    """`in_full` adds substitutions, files and lines. Without them, reformatting a project leaves its results alone."""
    data = {key: getattr(result, key) for key in ("component", "rule", "edition", "article", "status", "basis", "case")}
    data |= {"ratio": ratio_data(result.ratio), "governs": result.governs}
    data |= {
        key: side and value_data(side, system)
        for key, side in (("demand", result.demand), ("capacity", result.capacity))
    }
    data |= {
        key: getattr(result, key) for key in ("missing", "superseded_by", "reason", "title", "kind", "type", "level")
    }
    data |= {key: getattr(result, key) for key in ("limit_state", "item", "check", "assumed", "overridden")}
    data |= {key: getattr(result, key) for key in ("statement", "nature", "supplied", "part")}
    data["attested"] = result.attested and result.attested.model_dump(include={"ok", "by", "note"})
    data["waiver"] = result.waiver and result.waiver.model_dump(include={"reference", "by", "reason", "ratio"})
    data["stamp"] = _stamp_data(result)
    if in_full:
        data |= {key: getattr(result, key) for key in ("when", "equation", "source", "note")} | _place_data(
            result.place
        )
        data["substitution"] = result.check and substituted(result.check, result.calculation.uses, system)
        data["cases"] = [asdict(case) | {"ratio": ratio_data(case.ratio)} for case in result.cases]
    data["trace"] = [step_data(step, system, in_full) for step in result.trace]
    return data


def coverage_data(coverage: Coverage) -> dict[str, Any]:
    data = {"spec": coverage.pack.spec, "edition": coverage.pack.edition, "about": coverage.pack.about}
    counts = {"computed": coverage.computed, "review": coverage.review, "basis": coverage.bases}
    return data | counts | {"not_encoded": list(map(asdict, coverage.not_encoded))}


def _change_data(change: Change) -> dict[str, Any]:
    data = {key: getattr(change, key) for key in ("component", "rule", "article", "title", "before", "ratio_before")}
    after = change.after
    return data | {"after": after and after.status, "ratio_after": after and ratio_data(after.ratio)}


def baseline_data(baseline: Resubmittal) -> dict[str, Any]:
    data: dict[str, Any] = {"file": baseline.file.file, "sha256": baseline.file.sha256, "notes": baseline.notes}
    for progress in Progress:
        data[progress] = [_change_data(change) for change in baseline.changes if change.progress == progress]
    return data


def report_data(report: Report, results: Sequence[Result] | None = None, in_full: bool = False) -> dict[str, Any]:
    """The verdict and the summary are always of the whole report, whichever results are listed."""
    system = report.units
    return {
        "format": FORMAT,
        "project": report.project,
        "verdict": report.verdict,
        "strict": report.strict,
        "summary": {status: report.counts[status] for status in Status},
        "packs": [{"spec": p.spec, "edition": p.edition, "sha256": p.sha256, "title": p.title} for p in report.packs],
        "inputs": [{"file": file.file, "sha256": file.sha256} for file in report.files],
        "assumptions": [
            {"component": item.component, "input": item.input, **value_data(item.value, system), "reason": item.reason}
            for item in report.assumptions
        ],
        "overrides": [
            {"component": item.component, "quantity": item.quantity, **value_data(item.value, system)}
            | {"reason": item.reason, "by": item.by}
            for item in report.overrides
        ],
        "notes": report.notes,
        "scope": report.scope,
        "cover": report.cover,
        "absent": [vars(item) | {"excuse": item.excuse and item.excuse.model_dump()} for item in report.absent],
        "not_compared": list(map(asdict, report.not_compared)),
        "switched_off": list(map(asdict, report.switched_off)),
        "unread": report.unread,
        "coverage": [coverage_data(item) | {"kinds_not_checked": item.kinds_not_checked} for item in report.coverage],
        **({"summaries": summaries_data(report)} if report.summaries else {}),
        **({"baseline": baseline_data(report.baseline)} if report.baseline else {}),
        "results": [
            result_data(result, system, in_full) for result in (report.results if results is None else results)
        ],
    }


def problem_data(problem: Problem) -> dict[str, Any]:
    return {**_place_data(problem.place), "message": problem.message, "fix": problem.fix}


def portfolio_data(portfolio: Portfolio, chosen: RowFilter) -> dict[str, Any]:
    projects = [
        {"file": entry.file, "verdict": entry.verdict, "errors": list(map(problem_data, entry.problems))}
        | (report_data(entry.report, chosen.rows(entry.report)) if entry.report else {})
        for entry in portfolio.entries
    ]
    return {"format": FORMAT, "verdict": portfolio.verdict, "projects": projects}


def brief_data(result: Result) -> dict[str, Any]:
    """A result as other answers refer to it."""
    keys = ("component", "rule", "edition", "article", "title", "status", "case", "missing", "superseded_by")
    return {key: getattr(result, key) for key in keys} | {"ratio": ratio_data(result.ratio)}
