"""The summary of several projects."""

from dataclasses import replace
from typing import Any

from checker.api.portfolio import Portfolio, PortfolioEntry
from checker.render import contents
from checker.render.html.pages import page
from checker.render.wording import counts_text, tally_text, worst_first, worst_result
from checker.result.filters import RowFilter


def _project(entry: PortfolioEntry, chosen: RowFilter) -> dict[str, Any]:
    if not (report := entry.report):
        return {"entry": entry, "worst": None, "counts": entry.problems[0].message}
    listed = sorted(chosen.rows(report), key=lambda r: r.badness) if chosen else contents.findings(report.results)
    worst = worst_result(entry, chosen)
    return {
        "entry": entry,
        "worst": worst and contents.row_of(worst, report, 0),
        "counts": counts_text(report),
        "rows": [contents.row_of(result, report, position) for position, result in enumerate(listed)],
        "listings": [item for item in (*contents.qualifications(report), *contents.sources(report)) if item.rows],
    }


def portfolio_html(portfolio: Portfolio, chosen: RowFilter) -> str:
    """Each project opens into its findings; or, with a filter, into the rows that it admits."""
    coverage = {item.pack: item for entry in portfolio.entries if entry.report for item in entry.report.coverage}
    return page(
        "portfolio.html",
        verdict=portfolio.verdict,
        tally=tally_text(portfolio),
        filtered=bool(chosen),
        projects=[_project(entry, chosen) for entry in worst_first(portfolio)],
        limits=contents.limits([replace(item, kinds_not_checked=()) for item in coverage.values()]),
    )
