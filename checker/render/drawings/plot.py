"""Lines, bars or curves against a quantity, with their limits and marked points."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

from checker.render.drawings.canvas import FAINT, GRAY, RED, Canvas
from checker.render.numbers import typeset_units
from checker.result import Value
from checker.result.drawings import Chart, ChartAxis, Series
from checker.result.value import number_text
from schemas.core.display import System, in_system

_LEFT, _RIGHT, _TOP, _BOTTOM, _HEIGHT = 66, 462, 24, 300, 346
_COLORS = ("#14508c", "#b45309", "#1a7048", "#6b3fa0", "#444444")
_MARKERS = ((4, 0), (3, 90), (4, 45), (3, 270), (12, 0))
"""Regular polygons, as corners and a turn in degrees. They tell the series apart in black and white."""
_LABEL_HEIGHT = 15


class _Label(NamedTuple):
    y: float
    x: float
    words: str
    color: str
    marker: int | None = None


def _color(order: int) -> str:
    return _COLORS[order % len(_COLORS)]


class _Axis:
    """Round ticks that span some values."""

    def __init__(self, values: Sequence[float], start: float, end: float) -> None:
        known = [value for value in values if not math.isnan(value)]
        low, high = min(known), max(known)
        if math.isclose(low, high):
            low, high = low - (abs(low) or 1) / 2, high + (abs(high) or 1) / 2
        rough = (high - low) / 7
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
        self.ticks = [k * step for k in range(math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6) + 1)]
        self.start, self.end = start, end

    def __call__(self, value: float) -> float:
        return self.start + (self.end - self.start) * (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


def _in_system(plot: Chart, system: System | None) -> Chart:
    """Each line is given abscissas of its own, too."""

    def numbers(values: tuple[float, ...], scale: ChartAxis) -> tuple[float, ...]:
        return tuple(Value(values, scale.unit).in_system(system).value)

    def converted(lines: Sequence[Series]) -> tuple[Series, ...]:
        return tuple(
            Series(line.label, numbers(line.values, plot.y), line.of, numbers(line.positions or plot.positions, plot.x))
            for line in lines
        )

    x, y = (ChartAxis(scale.label, in_system(scale.unit, system)) for scale in (plot.x, plot.y))
    series, limits, marks = converted(plot.series), converted(plot.limits), converted(plot.marks)
    return replace(plot, x=x, y=y, positions=numbers(plot.positions, plot.x), series=series, limits=limits, marks=marks)


def _number(value: float) -> str:
    return typeset_units(number_text(value))


def _title(scale: ChartAxis) -> str:
    return f"{scale.label} ({typeset_units(scale.unit)})" if scale.unit else scale.label


class _Chart:
    def __init__(self, plot: Chart, title: str) -> None:
        self.plot, self.canvas = plot, Canvas(_HEIGHT, title)
        places = sorted(set(plot.positions))
        self.pitch = min((b - a for a, b in pairwise(places)), default=abs(places[0]) or 1.0)
        margin = self.pitch / 2 if plot.style == "bars" else 0
        lines = (*plot.series, *plot.limits, *plot.marks)
        self.x = _Axis([x + side * margin for line in lines for x in line.positions for side in (-1, 1)], _LEFT, _RIGHT)
        values = [value for line in lines for value in line.values]
        self.y = _Axis([0, *(1.04 * value for value in values)], _BOTTOM, _TOP)
        self.runs = [list(run) for _, run in groupby(range(len(plot.positions)), key=plot.groups.__getitem__)]
        self.labels: list[_Label] = []

    def frame(self) -> None:
        canvas, plot = self.canvas, self.plot
        for tick in self.y.ticks:
            canvas.line([(_LEFT, self.y(tick)), (_RIGHT, self.y(tick))], FAINT if tick else GRAY)
            canvas.text(_LEFT - 7, self.y(tick) + 4, _number(tick), "end", GRAY)
        for tick in self.x.ticks:
            canvas.line([(self.x(tick), _BOTTOM if tick else _TOP), (self.x(tick), _BOTTOM + 5)], GRAY)
            canvas.text(self.x(tick), _BOTTOM + 18, _number(tick), "middle", GRAY)
        canvas.line([(_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)], GRAY)
        canvas.text((_LEFT + _RIGHT) / 2, _HEIGHT - 8, _title(plot.x), "middle")
        canvas.text(-(_TOP + _BOTTOM) / 2, 14, _title(plot.y), "middle", transform="rotate(-90)")
        if len(self.runs) > 1:
            for run in self.runs:
                ends = [self.x(plot.positions[run[end]]) for end in (0, -1)]
                for end in ends:
                    canvas.line([(end, _TOP - 14), (end, _BOTTOM)], GRAY, 0.6, "2 3")
                canvas.text(sum(ends) / 2, _TOP - 6, plot.groups[run[0]], "middle", GRAY)

    def marker(self, x: float, y: float, order: int) -> None:
        corners, turn = _MARKERS[order % len(_MARKERS)]
        angles = (math.radians(turn + 360 * corner / corners) for corner in range(corners))
        points = " ".join(f"{x + 4.5 * math.cos(a):.1f},{y - 4.5 * math.sin(a):.1f}" for a in angles)
        self.canvas.add("polygon", points=points, fill="#ffffff", stroke=_color(order), stroke_width=1.4)

    def _points(self, line: Series) -> list[tuple[float, float]]:
        return [(self.x(x), self.y(y)) for x, y in zip(line.positions, line.values, strict=True)]

    def _stretches(self, line: Series) -> list[list[tuple[float, float]]]:
        """The unbroken parts of a line. A curve keeps the order of its sweep, and any other runs from left to right."""
        points, found = self._points(line), []
        for run in self.runs:
            along = [points[position] for position in run]
            if self.plot.style != "curve":
                along.sort(key=lambda point: point[0])
            found += [list(some) for gap, some in groupby(along, key=lambda point: math.isnan(point[1])) if not gap]
        return found

    def curve(self, line: Series, order: int) -> None:
        stretches, count = self._stretches(line), len(line.values)
        for along in stretches:
            self.canvas.line(along, _color(order), 2)
            stride = max(1, count // 6) if count > 12 and len(along) > 1 else 1
            for x, y in [] if self.plot.marks else along[(2 * order + 1) % stride :: stride]:
                self.marker(x, y, order)
        x, y = max(map(max, stretches))
        self.labels.append(_Label(y, x, line.label, _color(order), None if self.plot.marks else order))

    def limit(self, line: Series, color: str) -> None:
        stretches = self._stretches(line)
        is_level = all(value == line.values[0] for value in line.values) and self.plot.style != "curve"
        if is_level:
            stretches = [[(_LEFT, self.y(line.values[0])), (_RIGHT, self.y(line.values[0]))]]
        for along in stretches:
            self.canvas.line(
                along if len(along) > 1 else [(along[0][0] + d, along[0][1]) for d in (-4, 4)], color, 1.3, "7 4"
            )
        x, y = max(map(max, stretches))
        self.labels.append(_Label(y, x, f"{line.label}, {_number(line.values[0])}" if is_level else line.label, color))

    def marks(self, line: Series, order: int) -> None:
        points = self._points(line)
        for x, y in dict.fromkeys(points):
            self.marker(x, y, order)
        self.labels.append(_Label(max(points)[1], max(points)[0], line.label, _color(order), order))

    def bars(self, line: Series, order: int) -> None:
        count, color = len(self.plot.series), _color(order)
        width = min(36, 0.7 * (self.x(self.pitch) - self.x(0)) / count)
        bars = [bar for bar in zip(self._points(line), line.values, strict=True) if not math.isnan(bar[1])]
        points = [point for point, _ in bars]
        for (x, y), value in bars:
            left, top = x + (order - count / 2) * width, min(y, self.y(0))
            self.canvas.add("rect", x=left, y=top, width=width, height=abs(y - self.y(0)), fill=color)
            self.canvas.text(left + width / 2, top - 4, typeset_units(number_text(value, 3)), "middle", font_size="10")
        self.labels.append(_Label((max(points)[1] + self.y(0)) / 2, max(points)[0], line.label, color))

    def label_lines(self) -> None:
        """Each line is named at its end, so that no legend has to be matched by color."""
        level = float(_TOP - _LABEL_HEIGHT)
        for position, label in enumerate(sorted(self.labels, key=lambda label: label.y), 1):
            level = min(max(label.y, level + _LABEL_HEIGHT), _BOTTOM - _LABEL_HEIGHT * (len(self.labels) - position))
            self.canvas.line([(label.x, label.y), (_RIGHT + 2, label.y), (_RIGHT + 14, level)], label.color, 0.5, "1 2")
            if label.marker is not None:
                self.marker(_RIGHT + 16, level, label.marker)
            self.canvas.text(_RIGHT + 24, level + 4, label.words, fill=label.color)


def plot_svg(plot: Chart, title: str, system: System | None) -> str:
    plot = _in_system(plot, system)
    chart = _Chart(plot, title)
    chart.frame()
    for order, line in enumerate(plot.series):
        (chart.bars if plot.style == "bars" else chart.curve)(line, order)
    colors: dict[str | None, str] = {line.label: _color(order) for order, line in enumerate(plot.series)}
    for limit in plot.limits:
        chart.limit(limit, colors.get(limit.of, RED))
    for order, marks in enumerate(plot.marks, len(plot.series)):
        chart.marks(marks, order)
    chart.label_lines()
    return chart.canvas.svg
