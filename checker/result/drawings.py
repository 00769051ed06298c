"""The figures of a report as plain numbers. A renderer only scales and draws them."""

from dataclasses import dataclass

from checker.result.trains import Train
from checker.result.value import Value


@dataclass(frozen=True)
class ChartAxis:
    label: str
    unit: str


@dataclass(frozen=True)
class Series:
    """One value for each point, or nan where it does not apply. `of` is the label of the series that a limit is for."""

    label: str
    values: tuple[float, ...]
    of: str | None = None
    positions: tuple[float, ...] = ()
    """Its own abscissas, where they are not the chart's."""


@dataclass(frozen=True)
class Chart:
    """`groups` names the item of the outer list that each point belongs to; '' where there is one list."""

    style: str
    x: ChartAxis
    y: ChartAxis
    positions: tuple[float, ...]
    groups: tuple[str, ...]
    series: tuple[Series, ...]
    limits: tuple[Series, ...]
    omitted: tuple[tuple[str, str], ...] = ()
    """The label of each limit that has no value, and why."""
    marks: tuple[Series, ...] = ()
    """Points that no line joins."""


@dataclass(frozen=True)
class Bolt:
    angle: float
    """In radians."""
    clashes: tuple[str, ...]


@dataclass(frozen=True)
class Circle:
    """`size` is the diameter of a bolt, and `room` that of the space it needs."""

    name: str
    diameter: float
    size: float
    room: float
    bolts: tuple[Bolt, ...]


@dataclass(frozen=True)
class Layout:
    """Concentric circles of bolts. `edges` holds labels and diameters."""

    unit: str
    circles: tuple[Circle, ...]
    edges: tuple[tuple[str, float], ...]


@dataclass(frozen=True)
class Outline:
    """`sizes` holds the width and height of a rectangle, or the diameter of a circle."""

    label: str
    material: str
    corners: tuple[tuple[float, float], ...]
    sizes: tuple[float, ...]


@dataclass(frozen=True)
class Dot:
    """A bar or a strand. A hollow one has a label of its own."""

    label: str
    x: float
    y: float
    diameter: float
    hollow: bool


@dataclass(frozen=True)
class SectionView:
    """`levels` holds labels and heights; `omitted`, the label of each level that has no value, and why."""

    unit: str
    outlines: tuple[Outline, ...]
    dots: tuple[Dot, ...]
    levels: tuple[tuple[str, float], ...]
    omitted: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class SummaryColumn:
    """`round` is 'down' or 'up' for two decimals that never flatter; otherwise a number shows four digits."""

    label: str
    unit: str
    round: str | None = None


@dataclass(frozen=True)
class Summary:
    """A table of a component. A cell that has no value holds None, and `reason` says why."""

    component: str
    name: str
    title: str
    citation: str
    note: str | None
    case: str | None
    columns: tuple[SummaryColumn, ...]
    rows: tuple[tuple[Value, ...], ...]
    reason: str | None = None


@dataclass(frozen=True)
class Drawing:
    """Where there is no `content`, `reason` says why."""

    component: str
    name: str
    title: str
    citation: str
    note: str | None
    case: str | None = None
    content: Chart | Layout | SectionView | Train | None = None
    reason: str | None = None
