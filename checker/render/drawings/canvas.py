"""An SVG picture, built as a tree so that text cannot become markup."""

from collections.abc import Iterable
from xml.etree import ElementTree

from checker.render.safe_text import printable

WIDTH = 680
INK, GRAY, FAINT, RED = "#1c2530", "#5b6672", "#dde2e7", "#b3261e"
_FONTS = "Arial, Helvetica, 'Liberation Sans', 'Libertinus Serif', sans-serif"


class Canvas:
    def __init__(self, height: float, title: str) -> None:
        frame = {"viewBox": f"0 0 {WIDTH} {height:.0f}", "role": "img", "font-family": _FONTS, "font-size": "12"}
        self._root = ElementTree.Element("svg", {"xmlns": "http://www.w3.org/2000/svg"} | frame)
        self.add("title").text = printable(title)

    def add(self, tag: str, **attributes: str | float) -> ElementTree.Element:
        written = {
            name.replace("_", "-"): value if isinstance(value, str) else f"{round(value, 1):g}"
            for name, value in attributes.items()
        }
        return ElementTree.SubElement(self._root, tag, written)

    def text(self, x: float, y: float, words: str, anchor: str = "start", fill: str = INK, **style: str) -> None:
        self.add("text", x=x, y=y, text_anchor=anchor, fill=fill, **style).text = printable(words)

    def line(self, points: Iterable[tuple[float, float]], stroke: str, width: float = 1, dashes: str = "none") -> None:
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        self.add("polyline", points=path, fill="none", stroke=stroke, stroke_width=width, stroke_dasharray=dashes)

    def circle(self, x: float, y: float, radius: float, fill: str = "none", **style: str | float) -> None:
        self.add("circle", cx=x, cy=y, r=max(radius, 0), fill=fill, **style)

    @property
    def svg(self) -> str:
        return ElementTree.tostring(self._root, encoding="unicode")
