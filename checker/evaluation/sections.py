"""Evaluates a cross-section into outlines, dots and levels."""

import math
from collections.abc import Iterator

from checker.evaluation.figure_reader import FigureReader, Point
from checker.evaluation.unknown import no_answer
from checker.packs.figure_code import Piece, SectionCode
from checker.result.drawings import Dot, Outline, SectionView

_CIRCLE_CORNERS = 72


def _polygon(read: FigureReader, shape: Piece, unit: str) -> Iterator[Outline]:
    """A polygon's loops give its corners, not copies of it."""
    numbers = [read.measure(code, point, unit) for point in read.repeats(shape) for code in shape.listed]
    corners = list(zip(numbers[::2], numbers[1::2], strict=True))
    if shape.mirror:
        corners += [(-x, y) for x, y in reversed(corners)]
    if corners:
        yield Outline(shape.label, shape.material, tuple(corners), ())


def _regular_shapes(read: FigureReader, shape: Piece, unit: str) -> Iterator[Outline]:
    """One with no size, such as a haunch of zero, is left out."""
    for point in read.repeats(shape):
        given = {key: read.measure(code, point, unit) for key, code in shape.values.items()}
        x, bottom = given.get("x", 0.0), given["bottom"]
        sizes = tuple(given[key] for key in ("width", "height", "diameter") if key in given)
        half, top = sizes[0] / 2, bottom + sizes[-1]
        if "diameter" in given:
            angles = (math.tau * corner / _CIRCLE_CORNERS for corner in range(_CIRCLE_CORNERS))
            corners = tuple((x + half * math.cos(angle), bottom + half * (1 + math.sin(angle))) for angle in angles)
        else:
            corners = ((x - half, bottom), (x + half, bottom), (x + half, top), (x - half, top))
        if min(sizes) > 0:
            yield Outline(shape.label, shape.material, corners, sizes)


def _dots(read: FigureReader, row: Piece, point: Point, unit: str) -> Iterator[Dot]:
    """Hollow dots are spread about the middle of the row, as the figure knows only how many there are."""
    counts = {key: read.value(row.values[key], point) or 0 for key in ("count", "hollow") if key in row.values}
    count = round(counts["count"]) if read.is_drawable(counts["count"]) else 0
    given = {key: read.measure(code, point, unit) for key, code in row.values.items() if key not in counts}
    offsets = [place - (count - 1) / 2 for place in range(count)]
    alternate_first = sorted(offsets, key=lambda offset: (math.floor(abs(offset)) % 2 == 0, abs(offset)))
    hollow = alternate_first[: max(0, round(counts.get("hollow", 0)))]
    for offset in offsets:
        x = given.get("x", 0.0) + offset * given["spacing"]
        yield Dot(
            row.hollow_label if offset in hollow else row.label, x, given["y"], given["diameter"], offset in hollow
        )


def section_of(read: FigureReader, code: SectionCode) -> SectionView:
    """A level that has no value is named and left out."""
    outlines = [
        outline
        for shape in code.shapes
        for outline in (_polygon if shape.listed else _regular_shapes)(read, shape, code.unit)
    ]
    corners = [corner for outline in outlines for corner in outline.corners]
    if not read.reason and min(len({x for x, _ in corners}), len({y for _, y in corners})) < 2:
        read.lack(no_answer("none of its shapes has a size"))
    dots = [dot for row in code.rows for point in read.repeats(row) for dot in _dots(read, row, point, code.unit)]
    levels, omitted = [], []
    for level in code.levels:
        own = FigureReader(read.scope)
        found = [(level.label, own.measure(level.values["y"], point, code.unit)) for point in own.repeats(level)]
        if own.reason:
            omitted.append((level.label, own.reason))
        else:
            levels += found
    return SectionView(code.unit, tuple(outlines), tuple(dots), tuple(levels), tuple(omitted))
