"""Plain lines and columns for a terminal. They go out as rich segments, in which no markup is read."""

import os
import sys
import textwrap
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import zip_longest

import rich.cells

from checker.render.safe_text import printable
from checker.result import Status

STATUS_STYLES = {
    Status.FAIL: "bold red", Status.ERROR: "bold magenta", Status.MISSING: "bold yellow", Status.ADVISORY: "yellow",
    Status.QUERY: "bold yellow",
    Status.REVIEW: "cyan", Status.WAIVED: "blue", Status.PASS: "green", Status.SUPERSEDED: "dim",
    Status.NOT_APPLICABLE: "dim",
}  # fmt: skip
VERDICT_STYLES = {"pass": "bold green", "fail": "bold red", "incomplete": "bold yellow", "unusable": "bold magenta"}

_GAP = 2
_WORD = 13
"""A column this narrow is squeezed last, and a first column this narrow never."""


def cell_len(text: str) -> int:
    return len(text) if text.isascii() else rich.cells.cell_len(text)


def wrapped(text: str, width: int) -> list[str]:
    text = printable(text)
    if cell_len(text) <= width:
        return [text]
    lines = textwrap.wrap(text, width, break_on_hyphens=" " not in text)
    return lines if text.isascii() else [piece for line in lines for piece in rich.cells.chop_cells(line, width)]


def clipped(text: str, width: int) -> str:
    """Text cut to one line of a width."""
    text = printable(text)
    return text if cell_len(text) <= width else rich.cells.set_cell_size(text, max(width - 3, 0)).rstrip() + "..."


def first_few(names: Sequence[str], most: int) -> str:
    rest = len(names) - most
    return ", ".join(names) if rest <= 1 else f"{', '.join(names[:most])} and {rest} more"


class Page:
    """Lines laid out to a width.

    A rich Table cannot run a line of detail across its columns, and is slow on hundreds of rows.
    """

    def __init__(self, width: int) -> None:
        self.width = max(width, 60)
        self._segments: list[tuple[str, str]] = []

    def _add(self, text: str, style: str) -> None:
        self._segments.append((text, style))

    def line(self, text: str = "", style: str = "", indent: int = 0, hanging: int = 0) -> None:
        for position, piece in enumerate(wrapped(text, self.width - indent - hanging)):
            self._add((" " * (indent + (hanging if position else 0)) + piece).rstrip(), style)
            self._add("\n", "")

    def brief(self, text: str, most: int, style: str = "", indent: int = 0, hanging: int = 0) -> None:
        """A line that is cut off where it would take more than so many."""
        room = self.width - indent - hanging
        pieces = wrapped(text, room)
        if len(pieces) > most:
            pieces = [*pieces[: most - 1], clipped(" ".join(pieces[most - 1 :]), room)]
        for position, piece in enumerate(pieces):
            self.line(piece, style, indent + (hanging if position else 0))

    def command(self, text: str) -> None:
        """Unwrapped, so that it can be copied."""
        self._add(f"  {printable(text)}", "cyan")
        self._add("\n", "")

    def title(self, text: str) -> None:
        self.line()
        self.line(text, "bold", hanging=2)

    def extend(self, other: "Page") -> None:
        self._segments += other._segments

    @property
    def height(self) -> int:
        return sum(text == "\n" for text, _ in self._segments)

    def rule(self) -> None:
        self.line("-" * self.width, "dim")

    def section(self, title: str, lines: Iterable[str]) -> None:
        if entries := list(lines):
            self.line()
            self.line(title, "bold")
            for entry in entries:
                self.line(entry, indent=2, hanging=2)

    def fit(self, rows: Sequence[Sequence[str]], elastic: int, most: int = 24) -> list[int]:
        """Column widths: each as wide as its text, up to `most`, and the elastic one takes what is left.

        Where that is too little, room is taken from the column in which the fewest cells would have to wrap.
        """
        lengths = [sorted(map(cell_len, column)) for column in zip(*rows, strict=True)]
        needed = [column[-1] for column in lengths]
        widths = [min(width, most) for width in needed]
        widths[elastic] = 0
        while (left := self.width - sum(widths) - _GAP * (len(widths) - 1)) < min(needed[elastic], self.width // 4):
            roomy = [column for column, width in enumerate(widths) if width > _WORD]
            roomy = roomy or [widths.index(max(widths[1:]), 1)]
            widths[max(roomy, key=lambda column: (bisect_left(lengths[column], widths[column]), widths[column]))] -= 1
        widths[elastic] = max(1, min(needed[elastic], left))
        return widths

    def row(
        self, cells: Sequence[str], widths: Sequence[int], styles: Sequence[str] = (), right: Sequence[int] = ()
    ) -> None:
        columns = [wrapped(cell, width) for cell, width in zip(cells, widths, strict=True)]
        for pieces in zip_longest(*columns, fillvalue=""):
            owed = 0
            for position, (piece, width) in enumerate(zip(pieces, widths, strict=True)):
                spare = width - cell_len(piece)
                if piece:
                    self._add(" " * (owed + (spare if position in right else 0)), "")
                    self._add(piece, styles[position] if position < len(styles) else "")
                    owed = _GAP + (0 if position in right else spare)
                else:
                    owed += width + _GAP
            self._add("\n", "")

    def heading(self, cells: Sequence[str], widths: Sequence[int], right: Sequence[int] = ()) -> None:
        self.row(cells, widths, ["bold"] * len(cells), right)
        self.line("-" * (sum(widths) + _GAP * (len(widths) - 1)), "dim")

    def table(
        self,
        head: Sequence[str],
        rows: Sequence[Sequence[str]],
        elastic: int,
        right: Sequence[int] = (),
        most: int = 44,
    ) -> None:
        widths = self.fit([head, *rows], elastic, most)
        self.heading(head, widths, right)
        for cells in rows:
            self.row(cells, widths, (), right)

    @property
    def text(self) -> str:
        return "".join(text for text, _ in self._segments)

    def show(self) -> None:
        """In color on a terminal. A pipe or a file gets the same text without loading the rest of rich."""
        if not sys.stdout.isatty() and not os.environ.get("FORCE_COLOR"):
            sys.stdout.write(self.text)
            return
        from rich.console import Console
        from rich.segment import Segment, Segments
        from rich.style import Style

        segments = (Segment(text, Style.parse(style) if style else None) for text, style in self._segments)
        Console().print(Segments(segments), crop=False, end="")
