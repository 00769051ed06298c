"""The report of one project."""

from collections import Counter
from collections.abc import Sequence

from markupsafe import Markup

from checker.ordering import article_order, natural_order
from checker.render import document
from checker.render.calculations import Calculations
from checker.render.document import Row
from checker.render.drawings import pictures
from checker.render.equations.notation import MathML
from checker.render.equations.working import Line, Working
from checker.render.html.pages import page
from checker.render.wording import STATUS_WORDS, baseline_line, counts_text
from checker.result import Report, Result, Status

_OUT_OF_FORCE = (Status.NOT_APPLICABLE, Status.SUPERSEDED)


def _math(line: Line | str) -> Markup:
    """A browser breaks no line inside an equation, so each piece is one of its own."""
    pieces = [line] if isinstance(line, str) else line
    return Markup("<wbr>".join(f"<math>{piece}</math>" for piece in pieces))


def _grid(rows: Sequence[tuple[Result, Row]]) -> dict[str, list[Row]]:
    """For each component, the worst row of each article. `rows` is in order, worst first."""
    worst: dict[str, dict[str, tuple[Result, Row]]] = {}
    for result, row in rows:
        if result.status not in _OUT_OF_FORCE:
            worst.setdefault(row.component, {}).setdefault(row.citation, (result, row))
    return {
        component: [row for _, row in sorted(cells.values(), key=lambda cell: _place_of_article(cell[0]))]
        for component, cells in worst.items()
    }


def _place_of_article(result: Result) -> tuple[str, list[object]]:
    return result.publication, article_order(result.article)


def report_html(report: Report, results: Sequence[Result] | None = None) -> str:
    shown = report.results if results is None else results
    in_order = sorted(shown, key=lambda result: result.badness)
    rows = [(result, document.row_of(result, report, position)) for position, result in enumerate(in_order)]
    by_article, counts = sorted(rows, key=lambda pair: _place_of_article(pair[0])), Counter(r.status for r in shown)
    components = sorted({result.component for result in shown}, key=natural_order)
    return page(
        "report.html",
        scripted=True,
        report=report,
        counts=counts_text(report),
        notice=document.filter_notice(report, shown),
        since=report.baseline and baseline_line(report.baseline),
        changes=document.changes(report),
        rows=rows,
        grid=_grid(rows),
        statuses=[(status, STATUS_WORDS[status], counts[status]) for status in Status if counts[status]],
        components=components,
        articles=list(dict.fromkeys(row.citation for _, row in by_article if row.citation)),
        calculations=Calculations(shown),
        working=Working(MathML(), report.units),
        math=_math,
        pictures=[(picture.caption, Markup(picture.svg)) for picture in pictures(report, set(components))],
        qualifications=document.qualifications(report),
        limits=document.limits(report.coverage),
        sources=document.sources(report),
    )
