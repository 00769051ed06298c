"""One rule, or one value, on a screen: the answer first, then the equation and the values directly under it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from checker.analysis.sensitivity import Influence
from checker.analysis.trace_reading import Carried, TraceReading, own_name
from checker.expressions.tokens import NAME
from checker.render.comparisons import labeled_sides
from checker.render.numbers import ratio_text
from checker.render.substitution import branches_in_words, certain_uses, substituted
from checker.render.terminal.page import STATUS_STYLES, Page, first_few
from checker.render.wording import STATUS_WORDS, case_text, citation, counted, short_id, whole_inputs
from checker.result import Result, Status, TraceStep, Value
from checker.result.value import value_text
from schemas.core.display import System

MOST_LINES = 50
Opener = Callable[[str], str]
"""Gives the command that opens the value of a name."""


@dataclass(frozen=True)
class _Detail:
    """How much is shown: lines for a text, lines for the formula of a value, and entries of each list."""

    text: int
    formula: int
    values: int
    carried: int
    influences: int


_DETAILS = (
    _Detail(6, 3, 30, 3, 5),
    _Detail(4, 2, 30, 2, 5),
    _Detail(3, 1, 30, 2, 4),
    _Detail(3, 0, 30, 1, 4),
    _Detail(3, 0, 12, 1, 3),
    _Detail(2, 0, 7, 1, 3),
    _Detail(2, 0, 3, 1, 3),
)


def _fitted(build: Callable[[_Detail], Page]) -> Page:
    for detail in _DETAILS:
        if (page := build(detail)).height <= MOST_LINES:
            break
    return page


def _stated(step: TraceStep, system: System | None) -> str:
    absent = "MISSING" if step.origin == "input" else "no value"
    return f"{step.name} = {value_text(step.value, system, 5) or absent}"


def _origin(step: TraceStep) -> str:
    if step.origin in ("input", "load", "override"):
        marks = [
            step.origin == "override" and f"OVERRIDDEN: {step.note}",
            step.assumed is not None and "ASSUMED",
            step.supplied and "a limit that you typed in",
        ]
        return ", ".join(text for text in [*marks, str(step.place or "")] if text)
    cited = [step.origin == "derived" and "derived", step.article, step.equation and f"Eq. {step.equation}"]
    return ", ".join(text for text in [*cited, step.basis != "primary" and step.basis] if text)


def _carried_text(chain: Carried, system: System | None) -> str:
    return f"carried through {counted(len(chain.links), 'link')} from {_stated(chain.source, system)}"


def _add_equation(page: Page, expr: str, numbers: str, most: int, indent: int, sign: str = "") -> None:
    page.brief(f"{sign}{branches_in_words(expr)}", most, indent=indent, hanging=2)
    if numbers != expr:
        page.brief(f"{sign}{branches_in_words(numbers)}", most, indent=indent, hanging=2)


def _add_formula(page: Page, step: TraceStep, reading: TraceReading, most: int, system: System | None) -> None:
    if chain := reading.carried(step):
        page.brief(_carried_text(chain, system), 2, indent=6)
    elif most and step.expr and step.origin != "table":
        numbers, value = substituted(step.expr, step.uses, system), value_text(step.value, system, 5)
        if step.expr != value:
            _add_equation(page, step.expr, step.expr if numbers == value else numbers, most, 6, "= ")


def _add_values(
    page: Page, steps: Sequence[TraceStep], reading: TraceReading, detail: _Detail, system: System | None
) -> None:
    if steps:
        page.title("Where")
    for step in steps[: detail.values]:
        origin = f" [{text}]" if (text := _origin(step)) else ""
        page.line(f"{_stated(step, system)}  {step.about}".rstrip() + origin, indent=2, hanging=4)
        _add_formula(page, step, reading, detail.formula, system)
    if rest := [step.name for step in steps[detail.values :]]:
        page.brief(f"and {first_few(rest, 12)}", 2, indent=2, hanging=4)
    deeper = [chain for chain in reading.carried_under([step.name for step in steps]) if chain.step not in steps]
    for chain in deeper[: detail.carried]:
        page.brief(f"Under these, {_stated(chain.step, system)}, {_carried_text(chain, system)}", 2, "", 2, 4)


def _add_influences(page: Page, result: Result, found: Sequence[Influence], most: int, system: System | None) -> None:
    """Like inputs of several links, which move the ratio alike, share a line."""
    alike: dict[tuple[str, float], list[Influence]] = {}
    for item in found:
        key = item.input if item.component != result.component else f"own {item.input}"
        alike.setdefault((key, round(item.elasticity, 3)), []).append(item)
    rows = []
    for first, *others in list(alike.values())[:most]:
        name = first.input if first.component == result.component else f"{first.component}.{first.input}"
        name += f" (or {len(others)} like it)" if others else ""
        change = f"{value_text(first.value, system)} to {value_text(first.tried, system)}"
        rows.append(["", name, change, f"ratio {ratio_text(first.ratio)}"])
    if rows:
        page.title("What moves the ratio most, one input at a time")
        widths = page.fit(rows, elastic=1, most=34)
        for cells in rows:
            page.row(cells, widths)


def _add_opener(page: Page, steps: Sequence[TraceStep], opener: Opener) -> None:
    page.line()
    if not steps:
        page.line("--full gives the whole trail.", "dim")
        return
    page.line("Open any value by its name, as here; --full gives the whole trail.", "dim")
    page.command(opener(next((step for step in steps if step.reads), steps[0]).name))


def _add_answer(page: Page, result: Result, detail: _Detail, system: System | None) -> None:
    ratio = f", ratio {ratio_text(result.ratio)}" if result.ratio is not None else ""
    status = "ATTESTED" if result.attested and result.status == Status.PASS else STATUS_WORDS[result.status].upper()
    page.line(f"{status}{ratio}  {result.component}: {result.title}", STATUS_STYLES[result.status], hanging=2)
    among = f", the worst of {result.case_count}" if result.case_count > 1 else ""
    is_said_below = result.status == Status.NOT_APPLICABLE or result.reason in (result.review, result.statement)
    for text in (
        "; ".join(filter(None, [labeled_sides(result, system), result.item and f"at {result.item}"])),
        result.case and f"{case_text(result.case)}{among}",
        not is_said_below and result.reason,
        result.assumed and f"rests on assumed inputs: {first_few(whole_inputs(result.assumed), 4)}",
        result.overridden and f"rests on overrides: {first_few(result.overridden, 4)}",
        result.supplied and f"rests on limits that you typed in: {first_few(result.supplied, 4)}",
    ):
        if text:
            page.brief(text, detail.text, indent=2, hanging=2)


def _add_provision(page: Page, result: Result, detail: _Detail) -> None:
    equation = f", Eq. {result.equation}" if result.equation else ""
    edition = "" if result.edition in result.publication else f"edition {result.edition}"
    facts = ", ".join(filter(None, [edition, result.level, result.nature, f"basis {result.basis}"]))
    page.title(f"{citation(result)}{equation} ({facts}) [{short_id(result)}]")
    if result.statement:
        page.brief(result.statement, detail.text + 1, indent=2)
    if result.review:
        page.line(f"To confirm: {result.review}", indent=2)


def _shown_condition(result: Result) -> tuple[str, str, Mapping[str, Value]]:
    """The heading and text of what decided a row, and the values that may be put into it."""
    uses = result.calculation.uses
    if result.when and (result.status == Status.NOT_APPLICABLE or result.check == "False"):
        return "Not allowed when" if result.status.is_unmet else "Applies only when", result.when, uses
    if result.check and result.comparison and len(result.comparison) < len(result.check) - 2:
        return "Check (the part that decides)", result.comparison, certain_uses(result.check, uses)
    return "Check", result.check or "", uses


def rule_page(result: Result, moving: Sequence[Influence], system: System | None, width: int, opener: Opener) -> Page:
    reading, (heading, expr, uses) = TraceReading(result.trace), _shown_condition(result)
    written = set(NAME.findall(expr))
    direct = [reading.by_name[name] for name in result.calculation.reads if name in reading.by_name]
    steps = reading.values([s.name for s in direct if not expr or own_name(s).rpartition(".")[2] in written])
    if result.item:  # of the items of a list, only the one that decides
        steps = [step for step in steps if "(" not in step.name or result.item in step.name] or steps

    def build(detail: _Detail) -> Page:
        page = Page(width)
        _add_answer(page, result, detail, system)
        if result.rule:
            _add_provision(page, result, detail)
        if expr:
            page.title(heading)
            _add_equation(page, expr, substituted(expr, uses, system), detail.text, 2)
        _add_values(page, steps, reading, detail, system)
        _add_influences(page, result, moving, detail.influences, system)
        _add_opener(page, steps, opener)
        return page

    return _fitted(build)


def value_page(
    step: TraceStep,
    trace: Sequence[TraceStep],
    remarks: Sequence[str],
    system: System | None,
    width: int,
    opener: Opener,
) -> Page:
    """One step of a trace. `remarks` go under its value: the load case, or why it has no value."""
    reading = TraceReading(trace)
    steps, chain = reading.values(step.reads), reading.carried(step)

    def build(detail: _Detail) -> Page:
        page = Page(width)
        page.line(_stated(step, system), "bold", hanging=2)
        assumed = step.assumed and f"assumed because: {step.assumed}"
        note = step.origin != "override" and step.note and f"Note: {step.note}"
        for text in (f"{step.about} [{_origin(step) or step.origin}]".strip(), assumed, *remarks, note):
            if text:
                page.brief(text, detail.text, indent=2, hanging=2)
        if chain:
            page.brief(f"{_carried_text(chain, system)}: {', '.join(chain.links)}", detail.text + 1, "", 2, 2)
        if step.expr:
            page.line()
            page.line(step.name, "bold")
            _add_equation(page, step.expr, substituted(step.expr, step.uses, system), 2 * detail.text, 2, "= ")
        _add_values(page, steps, reading, replace(detail, carried=0) if chain else detail, system)
        _add_opener(page, steps, opener)
        return page

    return _fitted(build)
