"""Evaluates the figures of the packs in force. Drawings wait until a document asks for them; tables do not."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.evaluation.charts import chart_of
from checker.evaluation.engine import ComponentRun
from checker.evaluation.figure_reader import FigureReader, Point, title_of
from checker.evaluation.linked_figures import trains_of
from checker.evaluation.sections import section_of
from checker.evaluation.trace import shown
from checker.evaluation.unknown import no_answer
from checker.packs.compiled import CirclesCode, CompiledFigure, PlotCode
from checker.packs.figure_code import SectionCode, TableCode
from checker.packs.link_figure import LinkCode
from checker.result.drawings import Bolt, Circle, Drawing, Layout, Summary, SummaryColumn

_NO_CASE = "its values vary with the load case, and no case governs it"


def _circle(read: FigureReader, code: CirclesCode, point: Point) -> Circle:
    diameter, size, room = (read.measure(part, point, code.unit) for part in (code.diameter, code.bolt, code.room))
    count = read.value(code.count, point) or 0
    offset = read.value(code.offset, point) or 0.0
    bolts = []
    if diameter <= 0 or size <= 0:
        read.lack(no_answer("a circle or a bolt has no size"))
    for position in range(round(count) if read.is_drawable(count) else 0):
        at = (*point, offset + position * math.tau / count)
        clashes = (clash.label for clash in code.clashes if read.applies(clash, at) and read.value(clash.code, at))
        bolts.append(Bolt(at[-1], tuple(clashes)))
    return Circle(title_of(point[-1]), diameter, size, room, tuple(bolts))


def _layout(read: FigureReader, code: CirclesCode) -> Layout:
    edges = tuple((edge.label, read.measure(edge.code, (), code.unit)) for edge in code.edges if read.applies(edge))
    return Layout(code.unit, tuple(_circle(read, code, point) for point in read.points(code.loops)), edges)


def _figures(run: ComponentRun, tables: bool) -> Iterator[tuple[CompiledFigure, FigureReader]]:
    """The tables, or the other figures, that apply. Of two with one name, that of the last pack is used."""
    part = run.part
    named = {item.name: (pack, item) for pack in part.packs for item in pack.figures.get(part.kind, ())}
    for pack, figure in named.values():
        if isinstance(figure.content, TableCode) == tables:
            case = run.outcomes(run.rules[figure.case_of][1])[0].case if figure.case_of in run.rules else None
            scope = run.session.scope(part, pack)
            read = FigureReader(scope.for_case(case) if case else scope)
            applies = read.value(figure.when) if figure.when else True
            if applies or (applies is None and not tables):  # a table that may not apply would only mislead
                yield figure, read


def _lacks_a_case(figure: CompiledFigure, read: FigureReader) -> bool:
    if isinstance(figure.content, PlotCode) and figure.content.over_cases:
        return False
    return read.scope.case is None and not figure.depends.isdisjoint(read.scope.part.case_inputs)


def _cited(figure: CompiledFigure) -> str:
    return f"{figure.citation.short} {figure.citation.article}"


def _drawing(figure: CompiledFigure, read: FigureReader) -> Drawing:
    drawing = Drawing(read.scope.part.id, figure.name, figure.title, _cited(figure), figure.citation.note)
    code, case = figure.content, read.scope.case
    if _lacks_a_case(figure, read):
        return replace(drawing, reason=_NO_CASE)
    if isinstance(code, PlotCode):
        drawn = replace(drawing, content=chart_of(read, code))
    elif isinstance(code, SectionCode):
        drawn = replace(drawing, content=section_of(read, code))
    else:
        assert isinstance(code, CirclesCode)
        drawn = replace(drawing, content=_layout(read, code))
    return replace(drawing, reason=read.reason) if read.reason else replace(drawn, case=case.name if case else None)


def _summary(figure: CompiledFigure, read: FigureReader) -> Summary:
    code, case, lacks_a_case = figure.content, read.scope.case, _lacks_a_case(figure, read)
    assert isinstance(code, TableCode)
    columns = tuple(SummaryColumn(*column) for column in code.columns)
    rows = tuple(
        tuple(shown(read.value(cell, point), column.unit) for cell, column in zip(row.listed, columns, strict=True))
        for row in (() if lacks_a_case else code.rows)
        for point in read.repeats(row)
    )
    heading = (read.scope.part.id, figure.name, figure.title, _cited(figure), figure.citation.note)
    return Summary(*heading, case.name if case else None, columns, rows, _NO_CASE if lacks_a_case else read.reason)


def drawings_of(runs: Sequence[ComponentRun]) -> list[Drawing]:
    with np.errstate(all="ignore"):
        figures = [found for run in runs for found in _figures(run, tables=False)]
        links = [(figure, read) for figure, read in figures if isinstance(figure.content, LinkCode)]
        drawn = [_drawing(figure, read) for figure, read in figures if not isinstance(figure.content, LinkCode)]
        return [*drawn, *trains_of(links)]


def summaries_of(runs: Sequence[ComponentRun]) -> list[Summary]:
    with np.errstate(all="ignore"):
        return [_summary(*found) for run in runs for found in _figures(run, tables=True)]
