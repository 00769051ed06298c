"""A cross-section to scale, with its overall dimensions, its levels and a key."""

from collections import Counter
from collections.abc import Iterator

from checker.render.drawings.canvas import GRAY, INK, RED, Canvas
from checker.render.numbers import printed_value
from checker.result import Value
from checker.result.drawings import Dot, SectionView
from schemas.core.display import System

_LEFT, _RIGHT, _TOP, _TALLEST = 50, 420, 40, 300
_LABELS_LEFT, _LINE, _KEY_COLUMN = 452, 16, 320
_FILLS = {"steel": "#51677e", "concrete": "#e3e6ea", "void": "#ffffff"}
_DOT_COLORS = (INK, "#b45309", "#1a7048", "#6b3fa0")
_LEVEL_COLORS = ("#14508c", RED, "#1a7048", "#6b3fa0")


class _SectionDrawer:
    def __init__(self, view: SectionView, title: str, system: System | None) -> None:
        self.view, self.system = view, system
        corners = [corner for outline in view.outlines for corner in outline.corners]
        self.across, self.up = ((min(some), max(some)) for some in zip(*corners, strict=True))
        xs = [*self.across, *(dot.x for dot in view.dots)]
        ys = [*self.up, *(dot.y for dot in view.dots), *(y for _, y in view.levels)]
        self.middle, self.highest = (min(xs) + max(xs)) / 2, max(ys)
        self.scale = min((_RIGHT - _LEFT) / (max(xs) - min(xs)), _TALLEST / (max(ys) - min(ys)))
        self.bottom = max(self.y(min(ys)), _TOP + _LINE * len(view.levels))
        self.dot_labels = list(dict.fromkeys(dot.label for dot in view.dots if not dot.hollow))
        self.entries = list(self._key_entries())
        self.canvas = Canvas(self.bottom + 26 + _LINE * ((len(self.entries) + 1) // 2), title)

    def x(self, value: float) -> float:
        return (_LEFT + _RIGHT) / 2 + self.scale * (value - self.middle)

    def y(self, value: float) -> float:
        return _TOP + self.scale * (self.highest - value)

    def length(self, value: float) -> str:
        return printed_value(Value(value, self.view.unit), self.system)

    def _key_entries(self) -> Iterator[tuple[str, str | Dot]]:
        """Words, and the material or a dot to show beside them."""
        for label, material, sizes in dict.fromkeys((o.label, o.material, o.sizes) for o in self.view.outlines):
            size = f"Ø {self.length(sizes[0])}" if len(sizes) == 1 else " × ".join(map(self.length, sizes))
            yield f"{label}, {size}" if sizes else label, material
        counts = Counter(Dot(dot.label, 0, 0, dot.diameter, dot.hollow) for dot in self.view.dots)
        yield from ((f"{dot.label}, {count} of Ø {self.length(dot.diameter)}", dot) for dot, count in counts.items())

    def polygon(self, corners: list[tuple[float, float]], material: str) -> None:
        points = " ".join(f"{x:.2f},{y:.2f}" for x, y in corners)
        self.canvas.add("polygon", points=points, fill=_FILLS[material], stroke=INK, stroke_width=0.7)

    def dot(self, x: float, y: float, radius: float, dot: Dot) -> None:
        if dot.hollow:
            self.canvas.circle(x, y, radius, "#ffffff", stroke=RED, stroke_width=0.8)
        else:
            self.canvas.circle(x, y, radius, _DOT_COLORS[self.dot_labels.index(dot.label) % len(_DOT_COLORS)])

    def section(self) -> None:
        for outline in self.view.outlines:
            self.polygon([(self.x(x), self.y(y)) for x, y in outline.corners], outline.material)
        for dot in self.view.dots:
            self.dot(self.x(dot.x), self.y(dot.y), max(self.scale * dot.diameter / 2, 1.4), dot)

    def dimensions(self) -> None:
        (left, right), (bottom, top) = map(self.x, self.across), map(self.y, self.up)
        above, beside = _TOP - 16, left - 22
        self.canvas.line([(left, above), (right, above)], GRAY, 0.7)
        self.canvas.line([(beside, bottom), (beside, top)], GRAY, 0.7)
        for x, y in ((left, above), (right, above), (beside, bottom), (beside, top)):
            self.canvas.line([(x - 3, y + 3), (x + 3, y - 3)], INK)
            self.canvas.line([(x, y - 4), (x, y + 12)] if y == above else [(x - 4, y), (x + 18, y)], GRAY, 0.5)
        self.canvas.text((left + right) / 2, above - 5, self.length(self.across[1] - self.across[0]), "middle")
        height = self.length(self.up[1] - self.up[0])
        self.canvas.text(-(top + bottom) / 2, beside - 6, height, "middle", transform="rotate(-90)")

    def levels(self) -> None:
        """Each is named at its end, with its height above the bottom of the section."""
        at, levels = float(_TOP - _LINE), sorted(self.view.levels, key=lambda level: -level[1])
        for order, (label, height) in enumerate(levels):
            y, color = self.y(height), _LEVEL_COLORS[order % len(_LEVEL_COLORS)]
            at = min(max(y, at + _LINE), self.bottom - _LINE * (len(levels) - 1 - order))
            self.canvas.line([(self.x(self.across[0]) - 8, y), (_RIGHT + 10, y)], color, 0.9, "10 3 2 3")
            self.canvas.line([(_RIGHT + 10, y), (_LABELS_LEFT - 4, at)], color, 0.5)
            self.canvas.text(_LABELS_LEFT, at + 4, f"{label}, {self.length(height - self.up[0])} up", fill=color)

    def key(self) -> None:
        for order, (words, sample) in enumerate(self.entries):
            column, line = divmod(order, (len(self.entries) + 1) // 2)
            x, y = _LEFT + _KEY_COLUMN * column, self.bottom + 26 + _LINE * line
            if isinstance(sample, Dot):
                self.dot(x + 5, y - 4, 3, sample)
            else:
                self.polygon([(x, y), (x + 10, y), (x + 10, y - 9), (x, y - 9)], sample)
            self.canvas.text(x + 16, y, words)


def section_svg(view: SectionView, title: str, system: System | None) -> str:
    drawer = _SectionDrawer(view, title, system)
    drawer.section()
    drawer.dimensions()
    drawer.levels()
    drawer.key()
    return drawer.canvas.svg
