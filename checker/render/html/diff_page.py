"""A comparison of editions."""

from checker.analysis.impact import Diff, Impact
from checker.render.contents import Tabulation
from checker.render.html.pages import page
from checker.render.terminal.diff_pages import (
    diff_summary,
    impact_heading,
    in_reading_order,
    rewrite_heading,
    side_text,
)
from checker.render.wording import citation


def _movements(impact: Impact) -> Tabulation:
    rows = []
    for movement in in_reading_order(impact):
        result = movement.after or movement.before
        assert result
        needs = f"; now needs {', '.join(movement.newly_needed)}" if movement.newly_needed else ""
        causes = (", ".join(movement.causes) or "a change in what it reads") + needs
        sides = map(side_text, (movement.before, movement.after))
        rows.append([movement.component, citation(result), result.title, *sides, causes])
    head = ("Component", "Article", "Check", "Before", "After", "Because of")
    return Tabulation(
        impact_heading(impact), head, (3, 3, 5, 2, 2, 9), rows, "No result moves." if impact.before else ""
    )


def diff_html(diff: Diff) -> str:
    packs = [[pack.address, pack.title, pack.sha256] for pack in (diff.before, diff.after)]
    return page(
        "diff.html",
        diff=diff,
        summary=diff_summary(diff),
        rewrites=[(rewrite_heading(rewrite), rewrite) for rewrite in diff.rewrites],
        projects=[_movements(impact) for impact in diff.projects if not impact.is_untouched],
        editions=Tabulation("Editions", ("Pack", "Title", "SHA-256"), (3, 5, 4), packs),
    )
