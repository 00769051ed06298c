"""The pass/fail matrix for a terminal."""

from dataclasses import replace

from checker.render.numbers import ratio_text, sides_text
from checker.render.terminal.open_items import absent_lines, missing_lines
from checker.render.terminal.page import STATUS_STYLES, VERDICT_STYLES, Page
from checker.render.terminal.summary_tables import add_summaries
from checker.render.wording import (
    CHANGE_HEADINGS,
    GENERAL_LIMITS,
    MARKS,
    STATUS_WORDS,
    assumption_text,
    baseline_line,
    change_cells,
    citation,
    coverage_text,
    headline,
    marks,
    outcome_text,
    override_text,
    short_id,
    summary_line,
)
from checker.result import Report, Resubmittal, Result, Status
from checker.result.filters import RowFilter
from checker.result.report import SwitchedOff

_ANSWERABLE = (Status.FAIL, Status.ADVISORY, Status.QUERY, Status.REVIEW)
_WIDE = 110
_INAPPLICABLE_SHOWN = 12
_REVIEW_TEXTS_SHOWN = 20
_ROWS_WITHOUT_RECAP = 80


def _cells(result: Result, report: Report, wide: bool) -> list[str]:
    sides = sides_text(result, report.units) if wide else ()
    status = STATUS_WORDS[result.status]
    return [status, result.component, citation(result), result.title, *sides, ratio_text(result.ratio), marks(result)]


def _detail(result: Result, report: Report, wide: bool) -> str:
    """Where the sides have columns, only a miss repeats them."""
    without_sides = wide and not result.status.is_unmet
    text = outcome_text(replace(result, demand=None) if without_sides else result, report.units)
    return f"{text} [{short_id(result)}]" if text and result.rule and result.status in _ANSWERABLE else text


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
        if (review_texts or result.lapsed or result.status != Status.REVIEW) and (
            detail := _detail(result, report, wide)
        ):
            page.line(detail, "dim" if result.status.rank >= Status.PASS.rank else "", indent=widths[0] + 2)
    used = "".join(cells[-1] for cells in table)
    if legend := ", ".join(f"{mark} {meaning}" for mark, meaning in MARKS.items() if mark in used):
        page.line()
        page.line(legend, "dim")


def _switched_off_text(item: SwitchedOff) -> str:
    rules = ", ".join(rule.partition("/")[2] for rule in item.rules)
    return f"{item.component}.{item.input} is {str(item.value).lower()}: {rules}"


def add_qualifications(page: Page, report: Report) -> None:
    page.section("Assumed inputs", (assumption_text(assumption, report) for assumption in report.assumptions))
    page.section("Overrides", (override_text(override, report) for override in report.overrides))
    page.section("Parts absent", absent_lines(report))
    page.section("Not compared", (f"{item.component}: {item.title}: {item.reason}" for item in report.not_compared))
    page.section("Switched off by a yes-or-no input", map(_switched_off_text, report.switched_off))
    page.section("Inputs that no rule read", filter(None, [", ".join(report.unread)]))
    page.section("Notes", report.notes)
    page.section("Limits", [*map(coverage_text, report.coverage), GENERAL_LIMITS])


def add_changes(page: Page, baseline: Resubmittal) -> None:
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
    page.line(headline(report), VERDICT_STYLES[report.verdict], hanging=2)
    if report.description:
        page.line()
        page.line(report.description)
    page.line()
    if rows:
        add_rows(page, report, rows, review_texts)
    page.section("Missing inputs", missing_lines(rows, report))
    add_summaries(page, report, rows if chosen else None)
    add_qualifications(page, report)
    if len(rows) > _ROWS_WITHOUT_RECAP:  # the top of the matrix has scrolled away
        page.section("Not met", (_recap(result) for result in rows if result.status.is_unmet))
    if report.baseline:
        add_changes(page, report.baseline)
    page.line()
    if chosen:
        page.line(f"Filtered: {len(rows)} of {len(report.results)} rows are shown. The verdict is for all of them.")
    elif folded:
        page.line("Rules that do not apply are not listed; --all lists them.")
    if not review_texts:
        page.line("--status review shows what each review item asks.")
    page.line(summary_line(report), VERDICT_STYLES[report.verdict], hanging=2)
    return page


def chosen_rows(report: Report, width: int, chosen: RowFilter) -> Page:
    """The rows that a filter admits, without the lists that belong to the whole report."""
    page, admitted = Page(width), chosen.rows(report)
    rows = worth_showing(admitted, chosen)
    page.line(report.project, "bold")
    page.line(headline(report), VERDICT_STYLES[report.verdict], hanging=2)
    page.line()
    if rows:
        add_rows(page, report, rows)
    page.section("Missing inputs", missing_lines(rows, report))
    add_summaries(page, report, rows)
    if report.baseline:
        add_changes(page, report.baseline)
    page.line()
    page.line(f"Filtered: {len(rows)} of {len(report.results)} rows are shown. The verdict is for all of them.")
    if len(rows) < len(admitted):
        page.line(f"Left out as not applicable: {len(admitted) - len(rows)}; --full lists them.")
    page.line(summary_line(report), VERDICT_STYLES[report.verdict], hanging=2)
    return page


def worth_showing(admitted: list[Result], chosen: RowFilter) -> list[Result]:
    """Worst first. Rules that do not apply are left out, unless they were asked for or there is nothing else."""
    applying = [result for result in admitted if chosen.statuses or result.status != Status.NOT_APPLICABLE]
    return sorted(applying or admitted, key=lambda result: result.badness)
