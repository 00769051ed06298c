"""What governs each component."""

import math
from collections.abc import Sequence
from typing import Any

from checker.analysis.governing import Governing
from checker.analysis.weakest_links import WeakestLink
from checker.render.comparisons import labeled_sides
from checker.render.json_report import FORMAT, brief_data, ratio_data
from checker.render.numbers import ratio_text
from checker.render.terminal.matrix import add_heading
from checker.render.terminal.page import STATUS_STYLES, Page, clipped, first_few
from checker.render.wording import STATUS_WORDS, citation, clause, counted, outcome_text, summary_line
from checker.result import Report, Result
from checker.result.ranking import category, is_capacity
from schemas.bridge import WHOLE_BRIDGE

_APART_SHOWN = 2
_CHAIN_NAMES = {"driven_by": "drive train", "source": "power supply"}


def _link_data(link: WeakestLink) -> dict[str, Any]:
    return {
        "of": _chain_name(link),
        "components": link.components,
        "weakest": brief_data(link.results[0]) if link.results else None,
        "unchecked": link.unchecked,
    }


def governing_data(report: Report, found: Sequence[Governing], links: Sequence[WeakestLink] = ()) -> dict[str, Any]:
    components = [
        (brief_data(item.result) if item.result else {"component": item.component, "rule": None})
        | {
            "margin": None if item.margin is None else round(item.margin, 10),
            "runner_up": item.runner_up and brief_data(item.runner_up),
            "next_case": item.next_case and {"case": item.next_case.name, "ratio": ratio_data(item.next_case.ratio)},
            "superseded": [brief_data(chain[0]) | {"chain": [link.rule for link in chain]} for chain in item.set_aside],
            "why": item.why,
            "category": item.result and category(item.result),
            "capacity_check": brief_data(item.capacity[0]) if item.capacity else None,
            "tightest_other": brief_data(item.others[0]) if item.others else None,
            "waived": list(map(brief_data, item.waived)),
            "unchecked": list(map(brief_data, item.unchecked)),
        }
        for item in found
    ]
    data = {"format": FORMAT, "project": report.project, "verdict": report.verdict, "components": components}
    return data | {"weakest_links": list(map(_link_data, links))}


def _found(result: Result) -> str:
    ratio = f", ratio {ratio_text(result.ratio)}" if result.ratio is not None else ""
    return f"{clause(result)}: {STATUS_WORDS[result.status]}{ratio}"


def margin_text(ratio: float) -> str:
    if ratio <= 1:
        return f"{math.floor(1000 * (1 - ratio) + 1e-6) / 10:.1f}% in reserve"
    return f"{max(ratio - 1, 0.001):.1%} over" if ratio < 2 else f"{ratio_text(ratio)} times its limit"


def _facts(item: Governing, report: Report) -> list[tuple[str, str]]:
    facts = [("Governs", _found(item.result) if item.result else "nothing was decided")]
    if item.result:
        facts.append(("Why", item.why))
    if item.result and item.result.ratio is not None:
        facts.append(("Margin", f"{margin_text(item.result.ratio)}: {labeled_sides(item.result, report.units)}"))
    if item.result and item.result.case:
        following = (
            item.next_case
            and f"; next is {item.next_case.name}, {ratio_text(item.next_case.ratio) or item.next_case.status}"
        )
        facts.append(("Load case", f"{item.result.case}{following or ''}"))
    if item.runner_up:
        sort = "" if is_capacity(item.runner_up) else f" ({category(item.runner_up)})"
        facts.append(("Runner-up", _found(item.runner_up) + sort))
    if item.capacity and item.capacity[0] not in (item.result, item.runner_up):
        facts.append(("Capacity", _found(item.capacity[0])))
    apart = [other for other in item.others if other not in (item.result, item.runner_up)]
    for other in [other for other in apart if other.status.is_unmet or other.ratio is not None][:_APART_SHOWN]:
        facts.append(("Apart", f"{_found(other)} ({category(other)})"))
    for first, *later in item.set_aside:
        ratio = f" (ratio {ratio_text(first.ratio)})" if first.ratio is not None else ""
        facts.append(("Set aside", f"{clause(first)}{ratio}, by " + ", itself set aside by ".join(map(clause, later))))
    facts += [("Waived", _found(result)) for result in item.waived]
    if item.unchecked:
        facts.append(("NOT CHECKED", f"{len(item.unchecked)} missing or in error; any of them might govern"))
    return facts


def _chain_name(link: WeakestLink) -> str:
    if link.linked_by is None:
        return "bridge"
    name = _CHAIN_NAMES.get(link.linked_by, f"chain of '{link.linked_by}'")
    return f"{name} from {link.ends[0]} to {link.ends[1]}"


def _add_links(page: Page, report: Report, links: Sequence[WeakestLink]) -> None:
    for link in links:
        of = "listed components" if link.linked_by is None and report.scope != WHOLE_BRIDGE else _chain_name(link)
        page.title(f"Weakest link of the {of}")
        if not link.results:
            page.line("No check of capacity was decided.", indent=2)
        for first in link.results[:1]:
            ratio = "" if first.ratio is None else f", ratio {ratio_text(first.ratio)}, {margin_text(first.ratio)}"
            named = f"{first.component}: {citation(first)} {first.title}: {STATUS_WORDS[first.status]}{ratio}"
            page.line(named, STATUS_STYLES[first.status], 2, 2)
            page.line(outcome_text(first, report.units), indent=4)
        if following := [f"{result.component} {ratio_text(result.ratio)}".strip() for result in link.results[1:4]]:
            page.line(f"Then {', '.join(following)}.", indent=2, hanging=2)
        if link.unchecked:
            page.line(f"NOT CHECKED: {link.unchecked} missing or in error; any of them might be weaker", "yellow", 2, 2)


def _add_table(page: Page, title: str, rows: Sequence[tuple[Governing, Result]]) -> None:
    if not rows:
        return
    head = ["Component", "Ratio", "Status", "Check", "Next"]
    table = [
        [
            item.component + (" ?" if item.unchecked else ""),
            ratio_text(result.ratio),
            STATUS_WORDS[result.status],
            f"{result.article} {result.title}".strip(),
            ratio_text(item.capacity[1].ratio) if is_capacity(result) and len(item.capacity) > 1 else "",
        ]
        for item, result in sorted(rows, key=lambda row: row[1].badness)
    ]
    widths = page.fit([head, *table], elastic=3, most=26)
    page.title(title)
    page.heading(head, widths, (1, 4))
    for cells in table:
        page.row([*cells[:3], clipped(cells[3], widths[3]), cells[4]], widths, (), (1, 4))


def governing_summary(report: Report, found: Sequence[Governing], links: Sequence[WeakestLink], width: int) -> Page:
    page = Page(width)
    page.line(report.project, "bold")
    _add_links(page, report, links)
    strongest_first = [(item, item.capacity[0]) for item in found if item.capacity]
    _add_table(page, "Capacity (strength, service, fatigue): the highest ratio of each component", strongest_first)
    missed = [(item, result) for item in found for result in item.others if result.status.is_unmet]
    _add_table(page, "Ranked apart, and not met: detailing, commentary and the like", missed)
    _add_table(page, "Waived", [(item, result) for item in found for result in item.waived])
    page.line()
    if without := [item.component for item in found if not item.capacity]:
        page.line(f"No check of capacity was decided for: {first_few(without, 40)}.", hanging=2)
    if any(item.unchecked for item in found):
        unchecked = sum(len(item.unchecked) for item in found)
        page.line(f"? NOT CHECKED: {unchecked} missing or in error; any of them might govern.", "yellow", hanging=2)
    if aside := sum(len(item.set_aside) for item in found):
        page.line(f"Amendments set aside {counted(aside, 'check')}.")
    page.line("Name a component to see why its check governs; --full does so for all.", "dim")
    page.line(summary_line(report), "bold", hanging=2)
    return page


def governing_page(report: Report, found: Sequence[Governing], width: int, links: Sequence[WeakestLink] = ()) -> Page:
    page = Page(width)
    if len(found) > 1:
        add_heading(page, report)
    else:
        page.line(report.project, "bold")
    _add_links(page, report, links)
    for item in found:
        page.line()
        page.line(item.component, "bold")
        for label, text in _facts(item, report):
            page.row(["", label, text], [0, 11, page.width - 15], ["", "dim"])
    page.line()
    page.line(summary_line(report), "bold", hanging=2)
    return page
