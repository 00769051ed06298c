"""The pass/fail matrix for a terminal."""

from checker.api.portfolio import Portfolio
from checker.render.numbers import inequality_text, ratio_text, sides_text
from checker.render.terminal.page import STATUS_STYLES, VERDICT_STYLES, Page
from checker.render.wording import (
    CHANGE_HEADINGS,
    GENERAL_LIMITS,
    MARKS,
    STATUS_WORDS,
    assumption_text,
    baseline_line,
    change_cells,
    citation,
    counts_text,
    coverage_text,
    marks,
    override_text,
    summary_line,
    tally_text,
    worst_first,
    worst_result,
)
from checker.result import Report, Resubmittal, Result, Status
from checker.result.filters import RowFilter

_WIDE = 110
_INAPPLICABLE_SHOWN = 12
_REVIEW_TEXTS_SHOWN = 20
_ROWS_WITHOUT_RECAP = 80


def _cells(result: Result, report: Report, wide: bool) -> list[str]:
    sides = sides_text(result, report.units) if wide else ()
    status = STATUS_WORDS[result.status]
    return [status, result.component, citation(result), result.title, *sides, ratio_text(result.ratio), marks(result)]


def _detail(result: Result, report: Report, wide: bool) -> str:
    has_numbers = result.status not in (Status.MISSING, Status.NOT_APPLICABLE)
    parts = [
        "" if wide else inequality_text(result, report.units),
        result.item and f"at {result.item}",
        result.case and has_numbers and f"case {result.case}",
        result.reason,
    ]
    return "; ".join(part for part in parts if part)


def add_heading(page: Page, report: Report) -> None:
    page.line(report.project, "bold")
    for pack in report.packs:
        page.line(f"{pack.short} = {pack.address} ({pack.sha256[:8]}): {pack.title}", indent=2, hanging=2)


def add_rows(page: Page, report: Report, rows: list[Result], review_texts: bool = True) -> None:
    wide = page.width >= _WIDE
    head = ["Status", "Component", "Article", "Check", *(("Demand", "Capacity") if wide else ()), "Ratio", "Marks"]
    table = [_cells(result, report, wide) for result in rows]
    widths, numeric = page.fit([head, *table], elastic=3), range(4, len(head) - 1)
    page.heading(head, widths, numeric)
    for result, cells in zip(rows, table, strict=True):
        page.row(cells, widths, [STATUS_STYLES[result.status]], numeric)
        if (review_texts or result.status != Status.REVIEW) and (detail := _detail(result, report, wide)):
            page.line(detail, "dim" if result.status.rank >= Status.PASS.rank else "", indent=widths[0] + 2)
    used = "".join(cells[-1] for cells in table)
    if legend := ", ".join(f"{mark} {meaning}" for mark, meaning in MARKS.items() if mark in used):
        page.line()
        page.line(legend, "dim")


def add_qualifications(page: Page, report: Report) -> None:
    page.section("Assumed inputs", (assumption_text(assumption, report) for assumption in report.assumptions))
    page.section("Overrides", (override_text(override, report) for override in report.overrides))
    page.section("Notes", report.notes)
    page.section("Limits", [*map(coverage_text, report.coverage), GENERAL_LIMITS])


def _add_changes(page: Page, baseline: Resubmittal) -> None:
    rows = list(map(change_cells, baseline.changes))
    page.line()
    page.line(baseline_line(baseline), "bold", hanging=2)
    for note in baseline.notes:
        page.line(note, indent=2, hanging=2)
    if rows:
        page.table(CHANGE_HEADINGS, rows, elastic=3, most=24)


def _recap(result: Result) -> str:
    check = f"{citation(result)} {result.title} {ratio_text(result.ratio)}"
    return f"{STATUS_WORDS[result.status]} {result.component}: {check}"


def matrix(report: Report, width: int, chosen: RowFilter, show_all: bool = False) -> Page:
    page, rows = Page(width), sorted(chosen.rows(report), key=lambda result: result.badness)
    folded = not (show_all or chosen) and report.counts[Status.NOT_APPLICABLE] > _INAPPLICABLE_SHOWN
    if folded:
        rows = [result for result in rows if result.status != Status.NOT_APPLICABLE]
    review_texts = bool(show_all or chosen) or report.counts[Status.REVIEW] <= _REVIEW_TEXTS_SHOWN
    add_heading(page, report)
    if report.description:
        page.line()
        page.line(report.description)
    page.line()
    if rows:
        add_rows(page, report, rows, review_texts)
    add_qualifications(page, report)
    if len(rows) > _ROWS_WITHOUT_RECAP:  # the top of the matrix has scrolled away
        page.section("Not met", (_recap(result) for result in rows if result.status.is_unmet))
    if report.baseline:
        _add_changes(page, report.baseline)
    page.line()
    if chosen:
        page.line(f"Filtered: {len(rows)} of {len(report.results)} rows are shown. The verdict is for all of them.")
    elif folded:
        page.line("Rules that do not apply are not listed; --all lists them.")
    if not review_texts:
        page.line("--status review shows what each review item asks.")
    page.line(summary_line(report), VERDICT_STYLES[report.verdict], hanging=2)
    return page


def portfolio_summary(portfolio: Portfolio, width: int, chosen: RowFilter) -> Page:
    page, head = Page(width), ["Verdict", "Project", "Worst check", "Ratio"]
    entries = worst_first(portfolio)
    table = []
    for entry in entries:
        worst = worst_result(entry)
        check = f"{worst.component}: {citation(worst)} {worst.title}" if worst else ""
        table.append(
            [
                entry.verdict.upper(),
                entry.report.project if entry.report else "",
                check,
                ratio_text(worst.ratio if worst else None),
            ]
        )
    widths = page.fit([head, *table], elastic=2, most=page.width // 3)
    page.heading(head, widths, [3])
    for entry, cells in zip(entries, table, strict=True):
        page.row(cells, widths, [VERDICT_STYLES[entry.verdict]], [3])
        detail = counts_text(entry.report) if entry.report else entry.problems[0].message
        page.line(f"{entry.file}: {detail}", "dim", indent=widths[0] + 2)
    for entry in entries:
        if chosen and entry.report and (rows := chosen.rows(entry.report)):
            page.line()
            page.line(entry.report.project, "bold")
            add_rows(page, entry.report, sorted(rows, key=lambda result: result.badness))
    page.line()
    page.line(f"{portfolio.verdict.upper()}: {tally_text(portfolio)}", VERDICT_STYLES[portfolio.verdict])
    return page
