"""The cells of a table as text, with what a workbook shows beyond the stored value."""

import re
from dataclasses import dataclass, field

from schemas.core.messages import BadValue
from schemas.core.units import is_unit, same_unit
from schemas.core.values import DecimalMark, split_measure

BLANKS = frozenset(("", "-", "--", "---", "–", "—", "N/A", "n/a", "N/a", "N.A.", "n.a."))
MAYBE_STRUCK = "under a conditional format that strikes out"
_BRACKETED = re.compile(r"\(\s*([\d.,][^()]*?)\s*\)\s*([^\d()][^()]*)?")


class Unreadable(str):
    """A cell that holds no usable value. It is an error only if something reads it."""

    message: str
    fix: str


def unreadable(text: str, message: str, fix: str) -> Unreadable:
    cell = Unreadable(text)
    cell.message, cell.fix = message, fix
    return cell


class Formatted(str):
    """A stored number whose format adds to it: `shown` is 007 for 7, and `words` is kip for 240 kip."""

    shown: str
    words: str
    address: str


@dataclass(frozen=True)
class Sheet:
    """Rows that are not empty, each with its number: a sheet of a workbook, or a table within a file."""

    name: str
    rows: list[list[str]]
    lines: list[int]
    title: str = ""
    """The name that an analysis program gives the table."""
    hidden: bool = False
    withdrawn: dict[int, str] = field(default_factory=dict)
    """By row number, 'hidden', 'struck out' or MAYBE_STRUCK."""
    hidden_columns: frozenset[int] = frozenset()
    shows_withdrawn: bool = True
    """False for a file format in which hidden and struck-out rows cannot be seen."""


def label_of(cell: str) -> str:
    """A cell that names something, as it is shown."""
    return cell.shown if isinstance(cell, Formatted) else cell


def with_shown_unit(cell: str, column_unit: str) -> str:
    """A number with the unit that its format shows. Against another in the heading, either could be the stale one."""
    if not isinstance(cell, Formatted) or not cell.words:
        return cell
    if not column_unit:
        return f"{cell} {cell.words}" if is_unit(cell.words) else cell
    if same_unit(cell.words, column_unit):
        return cell
    message = f"cell {cell.address} shows '{cell.words}' by its number format, in a column of {column_unit}"
    return unreadable(cell, message, "correct the column's unit, or the cell's format")


def with_unit(cell: str, unit_text: str, mark: DecimalMark = "point") -> str:
    """A cell with its column's unit, unless it has one of its own."""
    return f"{cell} {unit_text}" if unit_text and not split_measure(cell, mark)[1] else cell


def with_minus(cell: str) -> str:
    """An accountant's (240.0) is -240.0."""
    match = _BRACKETED.fullmatch(cell)
    return f"-{match[1]} {match[2] or ''}".strip() if match else cell


def negated(cell: str) -> str:
    signed = with_minus(cell)
    if signed in BLANKS:
        return signed
    return signed[1:] if signed[0] in "-−–" else "-" + signed.removeprefix("+")


def is_value(cell: str) -> bool:
    """Whether a cell is a number, alone or with a unit."""
    try:
        unit_text = split_measure(with_minus(cell), "comma" if "," in cell else "point")[1]
    except BadValue:
        return False
    return not unit_text or (is_unit(unit_text) and not is_unit(cell))
