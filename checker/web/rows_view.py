"""A row of the report, and the state of a component, as the page shows them."""

from collections.abc import Sequence

from checker.base.errors import refusal
from checker.render.comparisons import labeled_sides
from checker.render.contents import status_word
from checker.render.numbers import ratio_text, typeset_units
from checker.render.wording import STATUS_WORDS, citation, outcome_text
from checker.result import Report, Result, Status
from checker.result.ranking import is_capacity
from checker.web.asking import Data


def row_named(report: Report, component: str, rule: str) -> Result:
    try:
        return report.result(component, rule)
    except KeyError:
        raise refusal(f"{component} has no row for {rule}") from None


def _outcome(row: Result, report: Report) -> str:
    """Only the numbers are typeset: the rest may hold what a user wrote."""
    sides = labeled_sides(row, report.units)
    return typeset_units(sides) + outcome_text(row, report.units).removeprefix(sides)


def row_view(row: Result, report: Report) -> Data:
    return {
        "status": row.status,
        "word": status_word(row).lower(),
        "component": row.component,
        "rule": row.rule,
        "title": row.title,
        "citation": citation(row),
        "ratio": ratio_text(row.ratio),
        "bar": row.ratio,
        "outcome": _outcome(row, report),
        "governs": row.governs,
        "is_capacity": is_capacity(row),
        "part": row.part,
    }


def rows_by_component(report: Report) -> dict[str, list[Result]]:
    found: dict[str, list[Result]] = {}
    for row in report.results:
        found.setdefault(row.component, []).append(row)
    return found


def standing_view(rows: Sequence[Result]) -> Data:
    """Open review items are counted apart, so that they hide no ratio. Only a measure of reserve is given as one."""
    statuses = [row.status for row in rows if row.status.is_in_force]
    others = [status for status in statuses if status != Status.REVIEW]
    worst = min(others or statuses, key=lambda status: status.rank, default=Status.NOT_APPLICABLE)
    ratio = next((row.ratio for row in rows if row.governs and is_capacity(row)), None)
    is_excused = worst == Status.WAIVED and all(row.excuse for row in rows if row.status == worst)
    word, waiting = "excused" if is_excused else STATUS_WORDS[worst].lower(), len(statuses) - len(others)
    return {"status": worst, "word": word, "ratio": ratio_text(ratio), "open": waiting}
