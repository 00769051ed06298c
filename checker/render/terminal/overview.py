"""The short page of `check`: the verdict, what is not met, what is open, and each component."""

from collections.abc import Sequence

from checker.render.numbers import ratio_text
from checker.render.terminal.component_table import add_components
from checker.render.terminal.matrix import add_changes
from checker.render.terminal.open_items import missing_inputs, missing_lines, parts_owed
from checker.render.terminal.page import STATUS_STYLES, VERDICT_STYLES, Page, first_few
from checker.render.terminal.summary_tables import add_summaries
from checker.render.wording import (
    STATUS_WORDS,
    answers_text,
    citation,
    counted,
    headline,
    outcome_text,
    short_id,
    summary_line,
)
from checker.result import Report, Result, Status

MOST_LINES = 100
_LEAST_FOR_COMPONENTS = 8
_ALL = 10_000
_FEW_COMPONENTS = 3
_ALLOWANCES = ((_ALL, _ALL), (_ALL, 24), (24, 12), (16, 8), (12, 5), (8, 4), (4, 3), (2, 3))
"""The entries of a list and the names in an entry, cut step by step until the page fits."""
_LIMITS = "Only encoded provisions were checked. An AI model encoded them, and no licensed engineer has checked that."


def _add_finding(page: Page, result: Result, report: Report, detail: str = "") -> None:
    status = f"{STATUS_WORDS[result.status]} {ratio_text(None if result.withholds else result.ratio)}".strip()
    cited = f" ({citation(result)})" if result.article else ""
    is_claim = result.status == Status.QUERY and result.check not in (None, "False")  # its title says what should hold
    title = f"in doubt: {result.title}" if is_claim else result.title
    page.line(f"{status}  {result.component}: {title}{cited}", STATUS_STYLES[result.status], 2, 4)
    name = f" [{short_id(result)}]" if result.rule else ""
    page.line((detail or outcome_text(result, report.units)) + name, indent=6)


def _add_left_out(page: Page, left_out: int, status: Status) -> None:
    if left_out > 0:
        page.line(f"and {left_out} more: --status {status} lists them all", "dim", indent=2)


def _add_findings(page: Page, title: str, rows: Sequence[Result], report: Report, most: int = _ALL) -> None:
    if rows:
        page.title(title)
        for result in rows[:most]:
            _add_finding(page, result, report)
        _add_left_out(page, len(rows) - most, rows[-1].status)


def _add_errors(page: Page, rows: Sequence[Result], report: Report, most: int) -> None:
    """One fault can leave many checks with no answer, so each reason is given once."""
    by_reason: dict[tuple[str, str | None], list[Result]] = {}
    for result in rows:
        if result.status == Status.ERROR or (result.status == Status.MISSING and not result.missing):
            by_reason.setdefault((result.component, result.reason), []).append(result)
    if by_reason:
        page.title("No answer")
    for first, *others in list(by_reason.values())[:most]:
        also = f"; so too {counted(len(others), 'other check')}" if others else ""
        _add_finding(page, first, report, f"{first.reason}{also}")
    if len(by_reason) > most:
        page.line(f"and {len(by_reason) - most} more: --status error,missing lists them all", "dim", indent=2)


def _add_missing(page: Page, report: Report, most: int, names: int) -> None:
    if parts := parts_owed(report):
        page.title("Parts absent: list each, or name it under 'excused' with a reason")
        for line in parts[:most]:
            page.line(line, indent=2, hanging=2)
        _add_left_out(page, len(parts) - most, Status.MISSING)
    if not (needed := missing_inputs(report.results, report)):
        return
    page.title(f"Missing inputs ({sum(map(len, needed.values()))})")
    lines = missing_lines(report.results, report, names)[: 3 * most]
    for line in lines:
        page.line(line, indent=2, hanging=2)
    if rest := list(needed)[len(lines) :]:
        page.line(f"and those of {first_few(rest, names)}", indent=2, hanging=2)
    if lines != missing_lines(report.results, report):
        page.line("--status missing lists them all", "dim", indent=2)


def _add_lapsed(page: Page, rows: Sequence[Result], most: int, names: int) -> None:
    """One changed input can reopen many review items, so each reason is given once."""
    by_reason: dict[tuple[str, str], list[str]] = {}
    for result in rows:
        by_reason.setdefault((result.component, result.lapsed.text if result.lapsed else ""), []).append(
            short_id(result)
        )
    if by_reason:
        page.title("Review items that are open again")
    for (component, reason), ids in list(by_reason.items())[:most]:
        page.line(f"{component}: {reason} [{first_few(ids, names)}]", indent=2, hanging=4)
    _add_left_out(page, len(by_reason) - most, Status.REVIEW)


def _findings(report: Report, width: int, most: int, names: int) -> Page:
    """No allowance ever cuts a failure."""
    page, rows = Page(width), sorted(report.results, key=lambda result: result.badness)

    def having(status: Status) -> list[Result]:
        return [result for result in rows if result.status == status]

    unmet = having(Status.FAIL) + having(Status.ADVISORY)
    _add_findings(page, "Not met", unmet, report, len(having(Status.FAIL)) + most)
    _add_errors(page, rows, report, most)
    asking = "Queries: correct the input, or answer the [id] under 'reviews'"
    _add_findings(page, asking, having(Status.QUERY), report, most)
    _add_missing(page, report, most, names)
    _add_lapsed(page, [result for result in having(Status.REVIEW) if result.lapsed], most, names)
    _add_findings(page, "Waived or excused", having(Status.WAIVED), report, most)
    if report.baseline:
        add_changes(page, report.baseline)
    return page


def _closing(report: Report, width: int) -> Page:
    page = Page(width)
    add_summaries(page, report)
    supplied = {(result.component, name) for result in report.results for name in result.supplied if "." not in name}
    lists = [
        (len(report.assumptions), "assumed input", ""),
        (len(report.overrides), "override", ""),
        (len(supplied), "limit that you typed in", "limits that you typed in"),
        (len(report.absent), "absent part", ""),
        (len(report.not_compared), "comparison not made", "comparisons not made"),
        (sum(len(item.rules) for item in report.switched_off), "rule switched off", "rules switched off"),
        (len(report.unread), "input that no rule read", "inputs that no rule read"),
        (len(report.notes), "note", ""),
    ]
    also = ", ".join(counted(*entry) for entry in lists if entry[0])
    page.line()
    page.line(f"--full gives every row{f', and: {also}' if also else ''}.", hanging=2)
    if report.counts[Status.REVIEW]:
        page.line("--status review shows what each review item asks.")
    page.line(_LIMITS, "dim", hanging=2)
    page.line(summary_line(report), VERDICT_STYLES[report.verdict], hanging=2)
    return page


def _is_blank(report: Report) -> bool:
    """No component has any input yet, as in a starter that was not filled in."""
    steps = (step for result in report.results for step in result.trace if step.component != "bridge")
    given = (step.value.value for step in steps if step.origin in ("input", "load") and "(" not in step.name)
    if any(isinstance(value, float | bool | str) for value in given) or report.counts[Status.ERROR]:
        return False
    return all(name.startswith("bridge.") for name in report.unread)


def _add_first_steps(page: Page, report: Report) -> None:
    needed = missing_inputs(report.results, report)
    page.line()
    if any(result.component != "bridge" for result in report.results):
        first = "Nothing is filled in yet. Give each component the values that you have; delete what the bridge lacks."
    else:
        first = "No component is listed yet. Add each part of the bridge: in a workbook, as a row on its kind's sheet."
    page.line(f"{first} Then check again: the check names what it still needs.")
    _add_missing(page, report, 1, _ALL if len(needed) <= _FEW_COMPONENTS else 6)


def overview(report: Report, width: int) -> Page:
    page, closing = Page(width), _closing(report, width)
    page.line(report.project, "bold")
    page.line(headline(report), VERDICT_STYLES[report.verdict], hanging=2)
    if answers := answers_text(report):
        page.line(answers, "yellow", hanging=2)
    page.line(f"Under {', '.join(item.pack.address for item in report.coverage)}", "dim", hanging=2)
    if report.verdict == "incomplete" and _is_blank(report):
        _add_first_steps(page, report)
        return page
    room = MOST_LINES - page.height - closing.height
    for most, names in _ALLOWANCES:
        findings = _findings(report, width, most, names)
        if findings.height + _LEAST_FOR_COMPONENTS <= room:
            break
    page.extend(findings)
    add_components(page, report, max(room - findings.height, _LEAST_FOR_COMPONENTS))
    page.extend(closing)
    return page
