"""The answer of `size`, and a sweep."""

from collections.abc import Sequence
from typing import Any

from checker.analysis.sizing import Edge, Moved, Sizing, SweepRow
from checker.render.json_report import FORMAT, brief_data, value_data
from checker.render.numbers import ratio_text
from checker.render.terminal.page import Page
from checker.render.wording import STATUS_WORDS, clause, outcome_text, whole_inputs
from checker.result import Result, Status, Value
from checker.result.value import value_text
from schemas.core.display import System

_COLUMN = 9


def _edge_data(edge: Edge, system: System | None) -> dict[str, Any]:
    return {**value_data(edge.value, system), "rule": edge.result and edge.result.rule}


def sizing_data(sizing: Sizing, system: System | None) -> dict[str, Any]:
    result = sizing.edge and sizing.edge.result
    return {
        "format": FORMAT,
        "component": sizing.component,
        "input": sizing.input,
        **value_data(sizing.value or Value(None, sizing.present.unit), system),
        "rule": sizing.rule,
        "article": result and result.article,
        "present": sizing.present.in_system(system).value,
        "ranges": [{"from": _edge_data(low, system), "to": _edge_data(high, system)} for low, high in sizing.ranges],
        "blocking": list(map(brief_data, sizing.blocking)),
        "unchecked": list(map(brief_data, sizing.unchecked)),
        "reason": sizing.reason,
        "moved": [
            {"component": moved.component, "input": moved.input, **value_data(moved.value, system)}
            | {"present": moved.present.in_system(system).value}
            for moved in sizing.moved
        ],
        "unrelated": list(map(brief_data, sizing.unrelated)),
        "best": sizing.best and value_data(sizing.best, system),
        "barrier": sizing.barrier and brief_data(sizing.barrier),
    }


def _range_text(sizing: Sizing, ends: tuple[Edge, Edge], system: System | None) -> str:
    def end(word: str, edge: Edge) -> str:
        why = clause(edge.result, sizing.component) if edge.result else "no rule sets this end"
        is_open = not edge.result and not 1e-4 < abs(edge.value.value) / abs(sizing.present.value or 1) < 1e3
        return "" if is_open else f"{word} {value_text(edge.value, system, 7)} ({why})"

    return ", ".join(filter(None, [end("from", ends[0]), end("up to", ends[1])])) or "any value"


def _moved_text(moved: Moved, system: System | None) -> str:
    present, value = (value_text(each, system, 6) for each in (moved.present, moved.value))
    change = f"from {present} to {value}" if value and value != present else f"stays {present}" if value else present
    return f"{moved.component}.{moved.input}: {change}"


def _miss_text(result: Result, sizing: Sizing, system: System | None) -> str:
    ratio = "" if result.withholds else ratio_text(result.ratio)
    return f"{clause(result, sizing.component)}: {ratio or outcome_text(result, system) or result.status}"


def sizing_page(sizing: Sizing, system: System | None, width: int) -> Page:
    page, name = Page(width), f"{sizing.component}.{sizing.input}"
    if edge := sizing.edge:
        page.line(f"{name} = {value_text(edge.value, system, 7)}", "bold")
        page.line(
            f"Set by {clause(edge.result, sizing.component)}." if edge.result else "The least size that it can have."
        )
        if edge.result and (resting := [*edge.result.assumed, *edge.result.overridden]):
            names = ", ".join(whole_inputs(resting))
            page.line(f"That check rests on assumed or overridden values: {names}.", hanging=2)
    else:
        page.line(f"{name}: {sizing.reason}.", "bold red", hanging=2)
    page.line(f"The project has {value_text(sizing.present, system, 7) or 'no value'}.")
    page.section("These move with it", (_moved_text(moved, system) for moved in sizing.moved))
    page.section(
        f"The rules that read {sizing.input} pass", (_range_text(sizing, ends, system) for ends in sizing.ranges)
    )
    best = f"Not met at the best value tried, {value_text(sizing.best, system, 4)}"
    page.section(best, (_miss_text(result, sizing, system) for result in sizing.blocking))
    if barrier := sizing.barrier:
        page.section("Going further raises a query", [f"{clause(barrier, sizing.component)}: {barrier.reason}"])
    page.section(
        f"Not met whatever {sizing.input} is", (_miss_text(result, sizing, system) for result in sizing.unrelated)
    )
    lacking = (f"{clause(result, sizing.component)}: {result.reason}" for result in sizing.unchecked)
    page.section("NOT CHECKED, so the answer may not be enough", lacking)
    return page


def _row_verdict(results: list[Result] | None) -> str:
    if results is None:
        return "not possible"
    counted = (result for result in results if not result.withholds or result.status == Status.QUERY)
    worst = min((result.status for result in counted), key=lambda status: status.rank, default=Status.NOT_APPLICABLE)
    return STATUS_WORDS[worst]


def sweep_data(sizing: Sizing, rows: Sequence[SweepRow], system: System | None) -> dict[str, Any]:
    steps = [
        {**value_data(row.value, system), "results": row.results and list(map(brief_data, row.results))} for row in rows
    ]
    return sizing_data(sizing, system) | {"sweep": steps}


def add_sweep(page: Page, sizing: Sizing, rows: Sequence[SweepRow], system: System | None) -> None:
    """A column for each rule that is ever decided, in as many tables as the width needs."""
    decided = [result for row in rows for result in row.results or () if result.status.is_decided]
    decided = [result for result in decided if not result.withholds]
    columns = list({(r.component, r.rule): r for r in sorted(decided, key=lambda r: r.badness)}.items())
    per_table = max(1, (page.width - 30) // _COLUMN)
    for start in range(0, max(1, len(columns)), per_table):
        chosen, table = columns[start : start + per_table], []
        for row in rows:
            found = {(result.component, result.rule): result for result in row.results or ()}
            cells = [
                ratio_text(r.ratio) or STATUS_WORDS[r.status][:7] if (r := found.get(key)) else "" for key, _ in chosen
            ]
            table.append([value_text(row.value, system, 6), *cells, _row_verdict(row.results)])
        head = [sizing.input, *(f"({start + number})" for number in range(1, len(chosen) + 1)), "Worst of all"]
        page.line()
        page.table(head, table, elastic=len(head) - 1, right=range(len(head) - 1))
    keys = (f"({number}) {clause(result, sizing.component)}" for number, (_, result) in enumerate(columns, 1))
    page.section("Ratios", keys)
