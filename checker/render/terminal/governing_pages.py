"""What governs each component."""

from collections.abc import Sequence
from typing import Any

from checker.analysis.governing import Governing
from checker.render.json_report import FORMAT, brief_data, ratio_data
from checker.render.numbers import inequality_text, ratio_text
from checker.render.terminal.matrix import add_heading
from checker.render.terminal.page import Page
from checker.render.wording import STATUS_WORDS, clause, summary_line
from checker.result import Report, Result


def governing_data(report: Report, found: Sequence[Governing]) -> dict[str, Any]:
    components = [
        (brief_data(item.result) if item.result else {"component": item.component, "rule": None})
        | {
            "margin": None if item.margin is None else round(item.margin, 10),
            "runner_up": item.runner_up and brief_data(item.runner_up),
            "next_case": item.next_case and {"case": item.next_case.name, "ratio": ratio_data(item.next_case.ratio)},
            "superseded": [brief_data(chain[0]) | {"chain": [link.rule for link in chain]} for chain in item.set_aside],
            "waived": list(map(brief_data, item.waived)),
            "unchecked": list(map(brief_data, item.unchecked)),
        }
        for item in found
    ]
    return {"format": FORMAT, "project": report.project, "verdict": report.verdict, "components": components}


def _found(result: Result) -> str:
    ratio = f", ratio {ratio_text(result.ratio)}" if result.ratio is not None else ""
    return f"{clause(result)}: {STATUS_WORDS[result.status]}{ratio}"


def _facts(item: Governing, report: Report) -> list[tuple[str, str]]:
    facts = [("Governs", _found(item.result) if item.result else "nothing was decided")]
    if item.result and item.margin is not None:
        facts.append(("Margin", f"{item.margin:.1%} ({inequality_text(item.result, report.units)})"))
    if item.result and item.result.case:
        following = (
            item.next_case
            and f"; next is {item.next_case.name}, {ratio_text(item.next_case.ratio) or item.next_case.status}"
        )
        facts.append(("Load case", f"{item.result.case}{following or ''}"))
    if item.runner_up:
        facts.append(("Runner-up", _found(item.runner_up)))
    for first, *later in item.set_aside:
        ratio = f" (ratio {ratio_text(first.ratio)})" if first.ratio is not None else ""
        facts.append(("Set aside", f"{clause(first)}{ratio}, by " + ", itself set aside by ".join(map(clause, later))))
    facts += [("Waived", _found(result)) for result in item.waived]
    if item.unchecked:
        facts.append(("NOT CHECKED", f"{len(item.unchecked)} missing or in error; any of them might govern"))
    return facts


def governing_page(report: Report, found: Sequence[Governing], width: int) -> Page:
    page = Page(width)
    add_heading(page, report)
    for item in found:
        page.line()
        page.line(item.component, "bold")
        for label, text in _facts(item, report):
            page.row(["", label, text], [0, 11, page.width - 15], ["", "dim"])
    page.line()
    page.line(summary_line(report), "bold", hanging=2)
    return page
