"""Computed quantities on their own: one in full, a profile, or a list."""

from collections.abc import Sequence
from typing import Any

from checker.analysis.quantities import Calculation
from checker.render.json_report import FORMAT, step_data, value_data
from checker.render.terminal.explanation import add_steps
from checker.render.terminal.page import Page
from checker.result.value import value_text
from schemas.core.display import System


def quantities_data(found: Sequence[Calculation], system: System | None) -> dict[str, Any]:
    entries = [
        {"name": item.name, **value_data(item.value, system), "about": item.about, "case": item.case}
        | {"arguments": {name: value_data(value, system) for name, value in item.arguments.items()}}
        | {"missing": item.missing, "reason": item.reason}
        | ({"trace": [step_data(step, system, in_full=True) for step in item.trace]} if len(found) == 1 else {})
        for item in found
    ]
    return {"format": FORMAT, "quantities": entries}


def quantities_page(found: Sequence[Calculation], system: System | None, width: int, others: Sequence[str]) -> Page:
    """`others` are the quantities that take arguments, named under a list."""

    def answer(item: Calculation) -> str:
        return value_text(item.value, system, 6) or f"no value: {item.reason}"

    page = Page(width)
    if cases := {item.case for item in found if item.case}:
        page.line(f"Case: {', '.join(cases)}")
    if len(found) == 1 and not others:
        add_steps(page, found[0].trace, system)
        page.line()
        page.line(f"{found[0].name} = {answer(found[0])}", "bold", hanging=2)
    elif found and found[0].arguments:
        rows = [[*(value_text(value, system, 6) for value in item.arguments.values()), answer(item)] for item in found]
        head = [*found[0].arguments, found[0].name]
        page.line(found[0].about, "bold")
        page.table(head, rows, elastic=len(head) - 1, right=range(len(head)))
    else:
        page.table(
            ["Quantity", "Value", "Meaning"], [[item.name, answer(item), item.about] for item in found], 2, most=30
        )
    page.section("With arguments", others)
    return page
