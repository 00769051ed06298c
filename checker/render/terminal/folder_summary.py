"""The verdict and worst check of each of several projects."""

from dataclasses import dataclass

from checker.api.portfolio import Portfolio, PortfolioEntry
from checker.render.numbers import ratio_text
from checker.render.terminal.matrix import add_rows, worth_showing
from checker.render.terminal.page import VERDICT_STYLES, Page
from checker.render.wording import citation, counts_text, reservations, tally_text, verdict_scope, worst_first
from checker.result import Status
from checker.result.filters import RowFilter
from checker.result.ranking import ranked


@dataclass(frozen=True)
class _Summary:
    """Text alone, so that no report is held while the others are read."""

    verdict: str
    cells: list[str]
    detail: str
    rows: Page


def _summary(entry: PortfolioEntry, width: int, chosen: RowFilter, full: bool) -> _Summary:
    page, report = Page(width), entry.report
    if report is None:
        return _Summary(
            entry.verdict, [entry.verdict.upper(), "", "", ""], f"{entry.file}: {entry.problems[0].message}", page
        )
    admitted = chosen.rows(report)
    worst = next(iter(ranked(admitted)), None)
    check = f"{worst.component}: {citation(worst)} {worst.title}" if worst else ""
    verdict = "PASS, open" if report.verdict == "pass" and reservations(report) else report.verdict.upper()
    applies = chosen.statuses or any(result.status != Status.NOT_APPLICABLE for result in admitted)
    if chosen and admitted and (full or applies):
        page.title(report.project)
        add_rows(page, report, sorted(admitted, key=lambda r: r.badness) if full else worth_showing(admitted, chosen))
    cells = [verdict, report.project, check, ratio_text(worst.ratio if worst else None)]
    detail = entry.file if chosen and not full else f"{entry.file}: {counts_text(report)}; {verdict_scope(report)}"
    return _Summary(report.verdict, cells, detail, page)


def portfolio_summary(portfolio: Portfolio, width: int, chosen: RowFilter, full: bool = False) -> Page:
    page, head = (
        Page(width),
        ["Verdict", "Project", "Worst check of those chosen" if chosen else "Worst check", "Ratio"],
    )
    summaries = [_summary(entry, width, chosen, full) for entry in worst_first(portfolio)]
    widths = page.fit([head, *(summary.cells for summary in summaries)], elastic=2, most=page.width // 3)
    page.heading(head, widths, [3])
    for summary in summaries:
        page.row(summary.cells, widths, [VERDICT_STYLES[summary.verdict]], [3])
        page.line(summary.detail, "dim", indent=widths[0] + 2)
    for summary in summaries:
        page.extend(summary.rows)
    page.line()
    page.line(f"{portfolio.verdict.upper()}: {tally_text(portfolio)}", VERDICT_STYLES[portfolio.verdict])
    return page
