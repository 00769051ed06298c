"""The figures of a report as plain numbers. A renderer only scales and draws them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ChartAxis:
    label: str
    unit: str


@dataclass(frozen=True)
class Series:
    """One value for each point. `of` is the label of the series that a limit holds for."""

    label: str
    values: tuple[float, ...]
    of: str | None = None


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
class Drawing:
    """Where there is no `content`, `reason` says why."""

    component: str
    name: str
    title: str
    citation: str
    note: str | None
    case: str | None = None
    content: Chart | Layout | None = None
    reason: str | None = None
