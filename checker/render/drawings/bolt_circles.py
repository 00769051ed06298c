"""Circles of bolts to scale. A bolt that clashes is crossed out."""

import math
from collections import Counter
from collections.abc import Iterator

from checker.render.drawings.canvas import GRAY, INK, RED, Canvas
from checker.render.numbers import printed_value
from checker.result import Value
from checker.result.drawings import Layout
from schemas.core.display import System

_CENTER, _RADIUS = 190, 178
_KEY_LEFT, _KEY_LINE = 400, 18


def _key(layout: Layout, system: System | None) -> Iterator[tuple[str, str]]:
    def length(value: float) -> str:
        return printed_value(Value(value, layout.unit), system)

    for label, diameter in sorted(layout.edges, key=lambda edge: -edge[1]):
        yield f"{label}, Ø {length(diameter)}", GRAY
    for circle in sorted(layout.circles, key=lambda circle: -circle.diameter):
        yield "", INK
        yield f"{circle.name or 'Circle'}, Ø {length(circle.diameter)}", INK
        room = f"; halo {length(circle.room)}" if circle.room else ""
        yield f"{len(circle.bolts)} bolts of {length(circle.size)}{room}", GRAY
        clashes = Counter(clash for bolt in circle.bolts for clash in bolt.clashes)
        yield from ((f"× {count} {clash}", RED) for clash, count in clashes.items())
        if not clashes:
            yield "No clash", GRAY


def _bolt(canvas: Canvas, x: float, y: float, size: float, room: float, clashes: bool) -> None:
    canvas.circle(x, y, room / 2, RED if clashes else "#14508c", fill_opacity="0.16")
    canvas.circle(x, y, size / 2, "#ffffff" if clashes else INK, stroke=RED if clashes else "none")
    reach = max(size * 0.65, 3)
    if clashes:
        for slope in (1, -1):
            canvas.line([(x - reach, y - slope * reach), (x + reach, y + slope * reach)], RED, 1.4)


def layout_svg(layout: Layout, title: str, system: System | None) -> str:
    key = list(_key(layout, system))
    canvas = Canvas(max(2 * _CENTER, _KEY_LINE * (len(key) + 2)), title)
    extents = [circle.diameter + max(circle.size, circle.room) for circle in layout.circles]
    scale = 2 * _RADIUS / max(extents + [diameter for _, diameter in layout.edges])
    for _, diameter in layout.edges:
        canvas.circle(_CENTER, _CENTER, scale * diameter / 2, stroke=INK, stroke_width=1.2)
    near, far = _CENTER - _RADIUS - 8, _CENTER + _RADIUS + 8
    for ends in ([(near, _CENTER), (far, _CENTER)], [(_CENTER, near), (_CENTER, far)]):
        canvas.line(ends, GRAY, 0.5, "14 3 2 3")
    for circle in layout.circles:
        radius = scale * circle.diameter / 2
        canvas.circle(_CENTER, _CENTER, radius, stroke=GRAY, stroke_width=0.5, stroke_dasharray="14 3 2 3")
        for bolt in circle.bolts:
            x, y = _CENTER + radius * math.cos(bolt.angle), _CENTER - radius * math.sin(bolt.angle)
            _bolt(canvas, x, y, scale * circle.size, scale * circle.room, bool(bolt.clashes))
    top = max(_KEY_LINE, _CENTER - _KEY_LINE * (len(key) - 1) / 2)
    for position, (words, color) in enumerate(key):
        if words:
            canvas.text(_KEY_LEFT, top + _KEY_LINE * position, words, fill=color, font_size="13")
    return canvas.svg
