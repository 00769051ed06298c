"""A train drawn from its source downward, with the values and the result of each link beside it."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.render.drawings.canvas import FAINT, GRAY, INK, WIDTH, Canvas
from checker.render.numbers import printed_value, ratio_text
from checker.result import Report, Result, Status
from checker.result.ranking import weakest
from checker.result.trains import Link, Train

_BOX_LEFT, _BOX_WIDTH, _INDENT = 14, 178, 12
_VALUES_LEFT, _VALUES_RIGHT, _BAR_LEFT, _BAR_WIDTH, _WORDS_LEFT = 200, 372, 386, 60, 486
_LINK_HEIGHT, _FITTED_HEIGHT, _GAP, _TOP = 30, 16, 11, 24
_BAR_END = 1.25
_RED, _AMBER, _BLUE, _GREEN = (
    ("#a8231b", "#fbe6e3"),
    ("#7a4a00", "#fdf0d0"),
    ("#14508c", "#e6effa"),
    ("#1a6545", "#e7f4ec"),
)
_LOOKS = {
    Status.FAIL: ("FAIL", _RED),
    Status.ERROR: ("ERROR", _RED),
    Status.MISSING: ("MISSING", _AMBER),
    Status.QUERY: ("QUERY", _AMBER),
    Status.ADVISORY: ("ADVISORY", _AMBER),
    Status.WAIVED: ("waived", _BLUE),
    Status.PASS: ("pass", _GREEN),
}
_UNCHECKED = ("no check", (GRAY, "#f1f3f5"))
_KEY = (
    "Utilization is the highest ratio among a component's checks of capacity; the tick is at 1. "
    "The mark is its worst result of any kind, leaving aside open review items."
)


@dataclass(frozen=True)
class TrainPicture:
    """Each component of the SVG is a rect with its id in `data-component` and its status in `data-status`."""

    caption: str
    svg: str
    components: tuple[str, ...]


@dataclass(frozen=True)
class _LinkResult:
    worst: Result | None
    utilized: Result | None


def _standing(rows: Sequence[Result]) -> _LinkResult:
    """An attested item or an answered query is no computed pass."""
    told = [row for row in rows if row.status in _LOOKS]
    told = [row for row in told if row.status != Status.PASS or not (row.attested or row.withholds)]
    rated = (row for row in weakest(rows) if row.ratio is not None)
    return _LinkResult(min(told, key=lambda row: row.badness, default=None), next(rated, None))


def _cut(words: str, most: int) -> str:
    return words if len(words) <= most else words[: most - 1].rstrip() + "…"


class _TrainDrawer:
    def __init__(self, train: Train, title: str, report: Report) -> None:
        self.train, self.units = train, report.units
        rows: dict[str, list[Result]] = {name: [] for link in train.links for name in (link.component, *link.fitted)}
        for result in report.results:
            rows.get(result.component, []).append(result)
        self.standings = {name: _standing(own) for name, own in rows.items()}
        rated = weakest(standing.utilized for standing in self.standings.values() if standing.utilized)
        self.weakest = next(iter(rated), None)
        self.labels = list(dict.fromkeys(label for link in train.links for label, _ in link.values))
        self.tops: dict[str, float] = {}
        bottom = _TOP
        for link in train.links:
            self.tops[link.component] = bottom
            bottom += _LINK_HEIGHT + _FITTED_HEIGHT * len(link.fitted) + _GAP
        self.canvas = Canvas(bottom - _GAP + 4, title)

    def column(self, label: str) -> float:
        return _VALUES_LEFT + (_VALUES_RIGHT - _VALUES_LEFT) * (self.labels.index(label) + 1) / len(self.labels)

    def headings(self) -> None:
        headings = [(self.column(label), label, "end") for label in self.labels]
        for x, words, anchor in (*headings, (_BAR_LEFT, "Utilization", "start"), (_WORDS_LEFT, "Set by", "start")):
            self.canvas.text(x, 12, words, anchor, GRAY, font_size="11", font_weight="bold")
        self.canvas.line([(_VALUES_LEFT, 17), (WIDTH, 17)], GRAY, 0.6)

    def arrow(self, link: Link, previous: Link) -> None:
        """Straight down from the link above; a branch goes round by the margin."""
        top, start = self.tops[link.component], self.tops[link.after or ""]
        if link.after == previous.component:
            x = _BOX_LEFT + _INDENT / 2
            self.canvas.line([(x, start + _LINK_HEIGHT), (x, top - 5)], INK, 1.8)
            head = f"{x - 4},{top - 6} {x + 4},{top - 6} {x},{top}"
        else:
            y, leaving = top + _LINK_HEIGHT / 2, start + _LINK_HEIGHT - 6
            self.canvas.line([(_BOX_LEFT, leaving), (2, leaving), (2, y), (_BOX_LEFT - 5, y)], INK, 1.8)
            head = f"{_BOX_LEFT - 6},{y - 4} {_BOX_LEFT - 6},{y + 4} {_BOX_LEFT},{y}"
        self.canvas.add("polygon", points=head, fill=INK)

    def box(self, component: str, left: float, top: float, height: float) -> None:
        worst, right = self.standings[component].worst, _BOX_LEFT + _BOX_WIDTH
        word, (ink, wash) = _LOOKS[worst.status] if worst else _UNCHECKED
        self.canvas.add(
            "rect", x=left, y=top, width=right - left, height=height, rx=3, fill=wash, stroke=ink,
            stroke_width=2 if ink == _RED[0] else 0.8, stroke_dasharray="4 2" if ink == _AMBER[0] else "none",
            data_component=component, data_status=worst.status if worst else "none",
        )  # fmt: skip
        self.canvas.text(right - 5, top + height - 4, word, "end", ink, font_size="10", font_weight="bold")

    def utilization(self, component: str, middle: float, lines: int) -> None:
        if (result := self.standings[component].utilized) is None or result.ratio is None:
            self.canvas.text(_BAR_LEFT, middle + 4, "no ratio of capacity", fill=GRAY, font_size="10")
            return
        ink, scale = _LOOKS[result.status][1][0], _BAR_WIDTH / _BAR_END
        for width, fill in ((_BAR_WIDTH, FAINT), (scale * min(max(result.ratio, 0), _BAR_END), ink)):
            self.canvas.add("rect", x=_BAR_LEFT, y=middle - 4, width=width, height=8, fill=fill)
        self.canvas.line([(_BAR_LEFT + scale, middle - 6), (_BAR_LEFT + scale, middle + 6)], INK, 1.2)
        weight = "bold" if result is self.weakest else "normal"
        self.canvas.text(_BAR_LEFT + _BAR_WIDTH + 6, middle + 4, ratio_text(result.ratio), fill=ink, font_weight=weight)
        wrapped = textwrap.wrap(result.title, 33, max_lines=lines, placeholder="…")
        for order, words in enumerate(wrapped):
            y = middle + 3.5 + 11 * (order - (len(wrapped) - 1) / 2)
            self.canvas.text(_WORDS_LEFT, y, words, font_size="10", font_weight=weight)

    def link(self, link: Link) -> None:
        top = self.tops[link.component]
        self.box(link.component, _BOX_LEFT, top, _LINK_HEIGHT)
        self.canvas.text(_BOX_LEFT + 6, top + 13, _cut(link.component, 25), font_weight="bold")
        self.canvas.text(_BOX_LEFT + 6, top + 26, _cut(link.kind.replace("_", " "), 20), fill=GRAY, font_size="10")
        for label, value in link.values:
            words = printed_value(value, self.units) or "?"
            self.canvas.text(self.column(label), top + _LINK_HEIGHT / 2 + 4, words, "end")
        self.utilization(link.component, top + _LINK_HEIGHT / 2, lines=2)
        for order, component in enumerate(link.fitted):
            own = top + _LINK_HEIGHT + _FITTED_HEIGHT * order + 2
            self.box(component, _BOX_LEFT + _INDENT, own, _FITTED_HEIGHT - 2)
            self.canvas.text(_BOX_LEFT + _INDENT + 5, own + 10, _cut(component, 21), font_size="10")
            self.utilization(component, own + _FITTED_HEIGHT / 2 - 1, lines=1)

    def svg(self) -> str:
        self.headings()
        for link in self.train.links:
            self.link(link)
        for previous, link in zip(self.train.links, self.train.links[1:], strict=False):
            self.arrow(link, previous)
        return self.canvas.svg

    def remarks(self) -> Iterator[str]:
        if self.weakest:
            yield f"The weakest link is {self.weakest.component}, at {ratio_text(self.weakest.ratio)}."
        if any(standing.worst and standing.worst.status.is_unchecked for standing in self.standings.values()):
            yield "Some checks have no answer, and any of them may be weaker."


def train_pictures(report: Report) -> list[TrainPicture]:
    """Each train of the project. No filter hides a link, since its neighbors would then seem to be joined."""
    found = []
    for drawing in report.drawings:
        if isinstance(drawing.content, Train):
            title = f"{drawing.title} from {drawing.component} ({drawing.citation})"
            drawer = _TrainDrawer(drawing.content, title, report)
            caption = " ".join(filter(None, [f"{title}.", *drawer.remarks(), drawing.note, _KEY]))
            found.append(TrainPicture(caption, drawer.svg(), tuple(drawer.standings)))
    return found
