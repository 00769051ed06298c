"""The calculation behind a result, for a terminal: equation, substitution, result and origin of each value."""

from collections.abc import Sequence

from checker.render.comparisons import labeled_sides
from checker.render.numbers import ratio_text
from checker.render.substitution import substituted
from checker.render.terminal.matrix import add_heading
from checker.render.terminal.page import STATUS_STYLES, Page
from checker.render.wording import STATUS_WORDS, step_citation
from checker.result import Report, Result, Status, TraceStep
from checker.result.value import value_text
from schemas.core.display import System


def _add_inputs(page: Page, steps: Sequence[TraceStep], system: System | None) -> None:
    rows = []
    for step in steps:
        assumed = "" if step.assumed is None else f" ASSUMED{': ' if step.assumed else ''}{step.assumed}"
        value = value_text(step.value, system, 6) or "MISSING"
        rows.append(
            ["", f"{step.name} = {value}", str(step.place or ""), step.about + ("." if assumed else "") + assumed]
        )
    if rows:
        page.line()
        page.line("Inputs", "bold")
        widths = page.fit(rows, elastic=3, most=page.width // 3)
        for cells in rows:
            page.row(cells, widths, ["", "", "dim"])


def _add_computed(page: Page, step: TraceStep, system: System | None) -> None:
    value = value_text(step.value, system, 5) or "no value"
    origin = ", ".join(filter(None, [step_citation(step), step.basis, str(step.place or "")]))
    page.line()
    page.line(f"{step.about or step.name} [{origin}]", "dim", indent=2)
    if step.expr is None:
        page.line(f"{step.name} = {value}  OVERRIDDEN: {step.note}", indent=2, hanging=4)
        return
    page.line(f"{step.name} = {step.expr}", indent=2, hanging=4)
    indent = 3 + min(len(step.name), 12)
    if (numbers := substituted(step.expr, step.uses, system)) not in (step.expr, value):
        page.line(f"= {numbers}", indent=indent, hanging=2)
    if value != step.expr:
        page.line(f"= {value}", "bold", indent=indent)
    if step.note:
        page.line(f"Note: {step.note}", "dim", indent=4)


def add_steps(page: Page, steps: Sequence[TraceStep], system: System | None) -> None:
    _add_inputs(page, [step for step in steps if step.origin in ("input", "load")], system)
    if computed := [step for step in steps if step.origin not in ("input", "load")]:
        page.line()
        page.line("Calculation", "bold")
        for step in computed:
            _add_computed(page, step, system)


def _add_condition(page: Page, title: str, expr: str, result: Result, system: System | None) -> None:
    page.line()
    page.line(title, "bold")
    page.line(expr, indent=2, hanging=2)
    if (numbers := substituted(expr, result.calculation.uses, system)) != expr:
        page.line(numbers, indent=2, hanging=2)


def _add_result(page: Page, result: Result, system: System | None) -> None:
    page.line()
    page.rule()
    status = STATUS_WORDS[result.status].upper()
    page.line(f"{status}  {result.component}: {result.title}", STATUS_STYLES[result.status], hanging=2)
    if result.rule:
        equation = f", Eq. {result.equation}" if result.equation else ""
        article = f", article {result.article}" if result.article else ""
        page.line(f"{result.rule}, edition {result.edition}{article}{equation} ({result.level})")
        page.line(f"Weakest basis: {result.basis}. Rule at {result.place}.")
    for label, text in (("Requires", result.statement), ("Source", result.source), ("Note", result.note)):
        if text:
            page.line(f"{label}: {text}", "dim", hanging=2)
    if result.case:
        among = f", the worst of {result.case_count}" if result.case_count > 1 else ""
        page.line(f"Case: {result.case} ({result.limit_state or 'no limit state'}{among})", hanging=2)
    add_steps(page, result.trace, system)
    if result.when:
        _add_condition(page, "Applies when", result.when, result, system)
    if result.check and result.status != Status.NOT_APPLICABLE:
        _add_condition(page, f"Check{f', at {result.item}' if result.item else ''}", result.check, result, system)
    if len(result.cases) > 1:
        lines = (f"{ratio_text(case.ratio):>5}  {case.status}  {case.name}" for case in result.cases)
        page.section("Worst cases", lines)
    ratio = f"ratio {ratio_text(result.ratio)}" if result.ratio is not None else ""
    found = "; ".join(filter(None, [labeled_sides(result, system), ratio, result.reason]))
    page.line()
    page.line(f"{status}: {found}" if found else status, STATUS_STYLES[result.status], hanging=2)


def explanation(report: Report, results: Sequence[Result], width: int) -> Page:
    page = Page(width)
    add_heading(page, report)
    for result in results:
        _add_result(page, result, report.units)
    return page
