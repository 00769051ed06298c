"""The report of one project."""

from collections import Counter
from collections.abc import Sequence

from markupsafe import Markup

from checker.base.ordering import article_order, natural_order
from checker.render import contents, verdict_limits
from checker.render.calculations import Calculations
from checker.render.contents import Row
from checker.render.drawings import pictures
from checker.render.drawings.train import train_pictures
from checker.render.equations.notation import MathML
from checker.render.equations.working import Line, Working
from checker.render.html.pages import page
from checker.render.summaries import worded_summaries
from checker.render.wording import STATUS_WORDS, baseline_line, counts_text, headline
from checker.result import Report, Result, Status


def _math(line: Line | str) -> Markup:
    """A browser breaks no line inside an equation, so each piece is one of its own."""
    pieces = [line] if isinstance(line, str) else line
    bare = (piece.removeprefix("<mrow>").removesuffix("</mrow>") for piece in pieces)  # math is a row itself
    return Markup("<wbr>".join(f"<math>{piece}</math>" for piece in bare))


def _grid(rows: Sequence[tuple[Result, Row]]) -> dict[str, list[tuple[Row, bool]]]:
    """For each component, the worst row of each article, and whether it has an open review item besides.

    `rows` is in order, worst first. A review item does not hide the ratio of a check.
    """
    found: dict[str, dict[str, list[tuple[Result, Row]]]] = {}
    for result, row in rows:
        if result.status.is_in_force and not contents.is_routine(result):
            found.setdefault(row.component, {}).setdefault(row.citation, []).append((result, row))
    return {
        component: [_cell(some) for some in sorted(articles.values(), key=lambda some: _place_of_article(some[0][0]))]
        for component, articles in found.items()
    }


def _cell(rows: Sequence[tuple[Result, Row]]) -> tuple[Row, bool]:
    others = [row for result, row in rows if result.status != Status.REVIEW]
    return (others[0], len(others) < len(rows)) if others else (rows[0][1], False)


def _place_of_article(result: Result) -> tuple[str, list[object]]:
    return result.publication, article_order(result.article)


def report_html(report: Report, results: Sequence[Result] | None = None) -> str:
    shown = report.results if results is None else results
    in_order = sorted(shown, key=lambda result: result.badness)
    rows = [(result, contents.row_of(result, report, position)) for position, result in enumerate(in_order)]
    by_article, counts = sorted(rows, key=lambda pair: _place_of_article(pair[0])), Counter(r.status for r in shown)
    components = sorted({result.component for result in shown}, key=natural_order)
    return page(
        "report.html",
        scripted=True,
        report=report,
        headline=headline(report),
        cover=[(label, text) for label, text in contents.cover(report) if text],
        reach_line=verdict_limits.counts_line(report),
        reach=verdict_limits.listings(report),
        findings=[row for result, row in rows if result.status.is_finding and not result.status.is_unchecked],
        trains=[(train.caption, Markup(train.svg)) for train in train_pictures(report)],
        counts=counts_text(report),
        notice=contents.notice(report, shown),
        since=report.baseline and baseline_line(report.baseline),
        changes=contents.changes(report),
        rows=rows,
        grid=_grid(rows),
        statuses=[(status, STATUS_WORDS[status], counts[status]) for status in Status if counts[status]],
        components=components,
        articles=list(dict.fromkeys(row.citation for _, row in by_article if row.citation)),
        calculations=Calculations(shown),
        working=Working(MathML(), report.units),
        math=_math,
        pictures=[(picture.caption, Markup(picture.svg)) for picture in pictures(report, set(components))],
        summaries=worded_summaries(report, shown),
        qualifications=contents.qualifications(report),
        limits=contents.limits(report.coverage),
        sources=contents.sources(report),
    )
