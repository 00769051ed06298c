"""What a sheet shows apart from its values."""

from dataclasses import dataclass, field

Position = tuple[int, int]
"""Row and column, each from 0."""
Block = tuple[Position, Position]
"""Its first cell and its last."""
PARTLY_STRUCK = ("is partly struck out", "delete the part that is struck out")


@dataclass
class Looks:
    formats: dict[Position, str] = field(default_factory=dict)
    faults: dict[Position, tuple[str, str]] = field(default_factory=dict)
    """What is wrong with a cell, and the fix."""
    struck: set[Position] = field(default_factory=set)
    struck_on_condition: list[Block] = field(default_factory=list)
    """Where a conditional format strikes out. Its condition is not worked out."""
    merged: list[Block] = field(default_factory=list)
    """Those that calamine does not give."""
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    has_formulas: bool = False
    height: int = 0
    width: int = 0
