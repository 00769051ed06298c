"""A comparison of editions, for a terminal and as JSON."""

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from checker.analysis.impact import Diff, Impact, Movement
from checker.render.json_report import FORMAT, problem_data, ratio_data
from checker.render.numbers import ratio_text
from checker.render.terminal.page import Page
from checker.render.wording import STATUS_WORDS, citation
from checker.result import Result, Status

if TYPE_CHECKING:
    from checker.analysis.rule_changes import Difference, Rewrite, RuleChange


def _differences_data(differences: Sequence["Difference"]) -> list[dict[str, Any]]:
    return [{"name": item.name, "before": item.before, "after": item.after} for item in differences]


def _movement_data(impact: Impact, movement: Movement) -> dict[str, Any]:
    data: dict[str, Any] = {
        "project": impact.project,
        "file": impact.file,
        "component": movement.component,
        "rule": movement.rule,
    }
    for side, result in (("before", movement.before), ("after", movement.after)):
        data |= {side: result and result.status, f"ratio_{side}": result and ratio_data(result.ratio)}
    return data | {"causes": movement.causes, "newly_needed": movement.newly_needed}


def diff_data(diff: Diff) -> dict[str, Any]:
    packs = {
        side: {"spec": p.spec, "edition": p.edition, "sha256": p.sha256}
        for side, p in (("before", diff.before), ("after", diff.after))
    }
    return {
        "format": FORMAT,
        **packs,
        "rules": [vars(change) | {"differences": _differences_data(change.differences)} for change in diff.rules],
        "rewrites": [vars(rewrite) for rewrite in diff.rewrites],
        "combinations": _differences_data(diff.combinations),
        "projects": [
            {"project": item.project, "file": item.file, "before": item.before, "after": item.after}
            | {"not_compared": item.not_compared, "errors": list(map(problem_data, item.problems))}
            for item in diff.projects
        ],
        "results": [_movement_data(impact, movement) for impact in diff.projects for movement in impact.movements],
    }


def change_heading(change: "RuleChange") -> str:
    articles = " -> ".join(dict.fromkeys(filter(None, (change.article_before, change.article_after))))
    return f"{change.change.replace('_', ' ').upper()}  {articles} {change.title} [{change.rule}]"


def rewrite_heading(rewrite: "Rewrite") -> str:
    how = "proved the same" if rewrite.equivalence == "proved" else "the same where sampled, not proved"
    return f"{rewrite.name}: {how} [{rewrite.rule}]"


def side_text(result: Result | None) -> str:
    return f"{STATUS_WORDS[result.status]} {ratio_text(result.ratio)}".strip() if result else "no rule"


def impact_heading(impact: Impact) -> str:
    if impact.problems:
        return f"{impact.file}: cannot be checked: {impact.problems[0].message}"
    if impact.not_compared:
        return f"{impact.project} ({impact.file}): not compared: {impact.not_compared}"
    outcome = f"{impact.before} -> {impact.after}" if impact.before else "does not use this specification"
    return f"{impact.project} ({impact.file}): {outcome}"


def in_reading_order(impact: Impact) -> list[Movement]:
    """Changes of status first, worst first. A rule that applies under neither edition is left out."""
    shown = [m for m in impact.movements if any(r and r.status != Status.NOT_APPLICABLE for r in (m.before, m.after))]
    return sorted(shown, key=lambda m: (not m.status_moved, not (m.before and m.after), (m.after or m.before).badness))  # type: ignore[union-attr]


def diff_summary(diff: Diff) -> str:
    counts = Counter(change.change.replace("_", " ") for change in diff.rules)
    text = ", ".join(f"{count} {change}" for change, count in sorted(counts.items())) or "none differs"
    text = f"Rules: {text}." + (f" Load combinations: {len(diff.combinations)} differ." if diff.combinations else "")
    if diff.rewrites:
        proved = sum(rewrite.equivalence == "proved" for rewrite in diff.rewrites)
        text += f" Rewrites: {proved} proved the same, {len(diff.rewrites) - proved} only sampled."
    movements = [movement for impact in diff.projects for movement in in_reading_order(impact)]
    moved = sum(movement.status_moved for movement in movements)
    verdicts = sum(impact.before != impact.after for impact in diff.projects)
    if diff.projects:
        text += f" Results: {moved} change status, {len(movements) - moved} more move."
        text += f" Projects: {verdicts} of {len(diff.projects)} change verdict."
    if untouched := sum(impact.is_untouched for impact in diff.projects):
        text += f" {untouched} {'does' if untouched == 1 else 'do'} not use {diff.before.spec}."
    if passed_over := sum(bool(impact.problems or impact.not_compared) for impact in diff.projects):
        text += f" {passed_over} could not be compared."
    return text


def _add_side_by_side(page: Page, differences: Sequence["Difference | Rewrite"]) -> None:
    side = (page.width - 20) // 2
    for item in differences:
        page.row(
            ["", item.name, item.before or "-", item.after or "-"], [0, 14, side, side], ["", "dim", "red", "green"]
        )


def _add_impact(page: Page, impact: Impact) -> None:
    page.line()
    page.line(impact_heading(impact), "bold", hanging=2)
    if not (movements := in_reading_order(impact)):
        if impact.before:
            page.line("No result moves.", "dim", indent=4)
        return
    head = ["Component", "Article", "Check", "Before", "After"]
    results = [result for movement in movements if (result := movement.after or movement.before)]
    rows = [
        [m.component, citation(r), r.title, side_text(m.before), side_text(m.after)]
        for m, r in zip(movements, results, strict=True)
    ]
    widths = page.fit([head, *rows], elastic=2)
    page.heading(head, widths)
    for movement, cells in zip(movements, rows, strict=True):
        page.row(cells, widths, ["", "", "", "", "bold" if movement.status_moved else ""])
        needs = f"; now needs {', '.join(movement.newly_needed)}" if movement.newly_needed else ""
        page.line(
            f"because of: {', '.join(movement.causes) or 'a change in what it reads'}{needs}",
            "dim",
            indent=4,
            hanging=2,
        )


def diff_page(diff: Diff, width: int, full: bool = False) -> Page:
    page, side = Page(width), (max(width, 60) - 20) // 2
    shown = [impact for impact in diff.projects if full or not impact.is_untouched]
    if shown:
        page.line(diff_summary(diff), "bold")
        for impact in shown:
            _add_impact(page, impact)
        page.line()
    page.heading(
        ["", "", *(f"{pack.address} ({pack.sha256[:8]})" for pack in (diff.before, diff.after))], [0, 14, side, side]
    )
    for change in diff.rules:
        page.line(change_heading(change), "bold", hanging=2)
        if change.note:
            page.line(f"{change.note}.", indent=2)
        _add_side_by_side(page, change.differences)
        page.line()
    for rewrite in diff.rewrites:
        page.line(f"REWRITTEN  {rewrite_heading(rewrite)}", "bold", hanging=2)
        _add_side_by_side(page, [rewrite])
        page.line()
    if diff.combinations:
        page.line("LOAD COMBINATIONS", "bold")
        _add_side_by_side(page, diff.combinations)
    page.line()
    page.line(diff_summary(diff), "bold")
    return page
