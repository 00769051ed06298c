"""The compiled code of marked points, cross-sections and summary tables."""

from dataclasses import dataclass, field


@dataclass
class Piece:
    """A mark, shape, row or level. Its code takes the scope, and an item of each of its loops."""

    label: str
    loops: tuple[str, ...]
    when: str | None
    values: dict[str, str] = field(default_factory=dict)
    """By the key that the rule file uses."""
    listed: tuple[str, ...] = ()
    """The cells of a table's row; or x and y of each corner of an outline, in turn."""
    over_cases: tuple[str, ...] = ()
    material: str = ""
    mirror: bool = False
    hollow_label: str = ""


@dataclass(frozen=True)
class SectionCode:
    unit: str
    shapes: tuple[Piece, ...]
    rows: tuple[Piece, ...]
    levels: tuple[Piece, ...]


@dataclass(frozen=True)
class TableCode:
    """A column is a label, a unit and a way of rounding."""

    columns: tuple[tuple[str, str, str | None], ...]
    rows: tuple[Piece, ...]
