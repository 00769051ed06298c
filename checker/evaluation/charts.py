"""Evaluates a plot: over a sweep, or over a component's load cases."""

import math
from collections.abc import Sequence
from dataclasses import replace

from checker.evaluation.figure_reader import FigureReader, Point, title_of
from checker.evaluation.scope import Scope
from checker.evaluation.unknown import no_answer
from checker.packs.compiled import Labelled, PlotCode
from checker.packs.figure_code import Piece
from checker.result.drawings import Chart, ChartAxis, Series

_Sample = tuple[Scope, Point]


def _values(read: FigureReader, line: Labelled, code: str, samples: Sequence[_Sample], unit: str) -> tuple[float, ...]:
    readers = ((read.within(scope), point) for scope, point in samples)
    return tuple(at.measure(code, point, unit) if at.applies(line, point) else math.nan for at, point in readers)


def _envelope(positions: Sequence[float], values: Sequence[float], keep: str) -> tuple[float, ...]:
    """One value for each abscissa, in rising order of abscissa."""
    found: dict[float, list[float]] = {position: [] for position in sorted(positions)}
    for position, value in zip(positions, values, strict=True):
        if not math.isnan(value):
            found[position].append(value)
    choose = max if keep in ("max", "largest") else min
    size = abs if keep in ("largest", "smallest") else float
    return tuple(choose(some, key=size, default=math.nan) for some in found.values())


def _marks(read: FigureReader, mark: Piece, x: ChartAxis, y: ChartAxis) -> list[Series]:
    readers = [read.within(scope) for scope in read.cases(mark.over_cases)] if mark.over_cases else [read]
    samples = [(at, point) for at in readers for point in at.repeats(mark)]
    positions = tuple(at.measure(mark.values["x"], point, x.unit) for at, point in samples)
    values = tuple(at.measure(mark.values["y"], point, y.unit) for at, point in samples)
    return [Series(mark.label, values, None, positions)] if samples else []


def chart_of(read: FigureReader, code: PlotCode) -> Chart:
    """A limit or a mark that has no value is named and left out, as the series are still worth seeing."""
    x, y = ChartAxis(*code.x_scale), ChartAxis(*code.y_scale)
    scopes = read.cases(code.over_cases) if code.over_cases else [read.scope]
    samples = [(scope, point) for point in read.points(code.loops) for scope in scopes]
    positions = tuple(read.within(scope).measure(code.x, point, x.unit) for scope, point in samples)

    def drawn(reader: FigureReader, line: Labelled, keep: str) -> list[Series]:
        values = _values(reader, line, line.code, samples, y.unit)
        if code.over_cases:
            values = _envelope(positions, values, line.keep or keep)
        own = _values(reader, line, line.x, samples, x.unit) if line.x else ()
        return [] if all(map(math.isnan, values)) else [Series(line.label, values, line.of, own)]

    series = tuple(found for line in code.series for found in drawn(read, line, "largest"))
    if not series and not read.reason:
        read.lack(no_answer("none of its series applies"))
    limits, marks, omitted = [], [], []
    extras: list[Labelled | Piece] = [*code.limits, *code.marks]
    for extra in extras:
        own = FigureReader(read.scope)
        found = _marks(own, extra, x, y) if isinstance(extra, Piece) else drawn(own, extra, "smallest")
        if own.reason:
            omitted.append((extra.label, own.reason))
        elif isinstance(extra, Piece):
            marks += found
        else:
            limits += found
    groups = tuple(title_of(point[0]) if len(point) > 1 else "" for _, point in samples)
    chart = Chart(code.style, x, y, positions, groups, series, tuple(limits), tuple(omitted), tuple(marks))
    stations = tuple(sorted(set(positions)))
    return replace(chart, positions=stations, groups=("",) * len(stations)) if code.over_cases else chart
