"""Evaluates the figures of the packs in force into plain series. It runs only when a document asks for them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from checker.base import limits
from checker.evaluation.engine import ComponentRun
from checker.evaluation.operators import finite
from checker.evaluation.runtime import function_of
from checker.evaluation.scope import Scope
from checker.evaluation.trace import shown
from checker.evaluation.unknown import Unknown, no_answer
from checker.packs.compiled import CirclesCode, CompiledFigure, Labelled, Pack, PlotCode
from checker.result.drawings import Bolt, Chart, ChartAxis, Circle, Drawing, Layout, Series

Point = tuple[Any, ...]
"""A value for each variable of a figure."""


class _FigureReader:
    """Runs a figure's code, and gathers all that it lacks. An unknown value reads as None."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.lacking: Unknown | None = None

    def lack(self, unknown: Unknown) -> None:
        self.lacking = unknown if self.lacking is None else self.lacking + unknown

    def value(self, code: str, point: Point = ()) -> Any:
        value = finite(self.scope.session.attempt(function_of(code), self.scope, *point)[0])
        if isinstance(value, Unknown):
            self.lack(value)
            return None
        return value

    def measure(self, code: str, point: Point, unit: str) -> float:
        value = self.value(code, point)
        return math.nan if value is None else float(shown(value, unit).value)

    def applies(self, line: Labelled, point: Point = ()) -> bool:
        return line.when is None or self.value(line.when, point) is True

    def is_drawable(self, count: float) -> bool:
        if count > limits.SWEEP_STEPS + 1:
            self.lack(no_answer(f"it has more than {limits.SWEEP_STEPS:,} points"))
        return count <= limits.SWEEP_STEPS + 1

    def points(self, loops: Sequence[str]) -> list[Point]:
        points: list[Point] = [()]
        for code in loops:
            points = [(*point, item) for point in points for item in self.value(code, point) or ()]
            if not self.is_drawable(len(points)):
                return []
        return points


def _title(item: object) -> str:
    name = shown(item).value
    return name if isinstance(name, str) else ""


def _series(read: _FigureReader, line: Labelled, points: Sequence[Point], unit: str) -> list[Series]:
    if not all(read.applies(line, point) for point in points):
        return []
    return [Series(line.label, tuple(read.measure(line.code, point, unit) for point in points), line.of)]


def _plot(read: _FigureReader, code: PlotCode) -> Chart:
    """A limit that has no value is named and left out, as the series are still worth seeing."""
    points, x, y = read.points(code.loops), ChartAxis(*code.x_scale), ChartAxis(*code.y_scale)
    positions = tuple(read.measure(code.x, point, x.unit) for point in points)
    groups = tuple(_title(point[0]) if len(point) > 1 else "" for point in points)
    series = tuple(found for line in code.series for found in _series(read, line, points, y.unit))
    if not series:
        read.lack(no_answer("none of its series applies"))
    drawn, omitted = [], []
    for line in code.limits:
        own = _FigureReader(read.scope)
        found = _series(own, line, points, y.unit)
        if own.lacking is None:
            drawn += found
        else:
            omitted.append((line.label, _reason(own.lacking, read.scope.part.id)))
    return Chart(code.style, x, y, positions, groups, series, tuple(drawn), tuple(omitted))


def _circle(read: _FigureReader, code: CirclesCode, point: Point) -> Circle:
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
    return Circle(_title(point[-1]), diameter, size, room, tuple(bolts))


def _layout(read: _FigureReader, code: CirclesCode) -> Layout:
    edges = tuple((edge.label, read.measure(edge.code, (), code.unit)) for edge in code.edges if read.applies(edge))
    return Layout(code.unit, tuple(_circle(read, code, point) for point in read.points(code.loops)), edges)


def _reason(unknown: Unknown, component: str) -> str:
    reason = unknown.reason(component)
    return reason if unknown.errors else f"it {reason}"


def _drawing(run: ComponentRun, pack: Pack, figure: CompiledFigure) -> Drawing | None:
    part, citation, code = run.part, figure.citation, figure.content
    drawing = Drawing(part.id, figure.name, figure.title, f"{citation.short} {citation.article}", citation.note)
    case = run.outcomes(run.rules[figure.case_of][1])[0].case if figure.case_of in run.rules else None
    scope = run.session.scope(part, pack)
    read = _FigureReader(scope.for_case(case) if case else scope)
    if figure.when and read.value(figure.when) is False:
        return None
    if case is None and not figure.depends.isdisjoint(part.case_inputs):
        return replace(drawing, reason="its values vary with the load case, and no case governs it")
    content = _plot(read, code) if isinstance(code, PlotCode) else _layout(read, code)
    if read.lacking is not None:
        return replace(drawing, reason=_reason(read.lacking, part.id))
    return replace(drawing, case=case.name if case else None, content=content)


def _drawings(run: ComponentRun) -> Iterator[Drawing]:
    """Of two packs that give a figure the same name, the one that the project names last draws it."""
    figures = {item.name: (pack, item) for pack in run.part.packs for item in pack.figures.get(run.part.kind, ())}
    yield from filter(None, (_drawing(run, pack, figure) for pack, figure in figures.values()))


def drawings_of(runs: Sequence[ComponentRun]) -> list[Drawing]:
    with np.errstate(all="ignore"):
        return [drawing for run in runs for drawing in _drawings(run)]
