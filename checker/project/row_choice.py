"""Which rows of a table are read: those that the project chooses, and whose component each is."""

import re
import unicodedata
from collections.abc import Collection, Sequence

from checker.base.errors import Place, refusal
from checker.project.case_table import column_headed, other_unit_among
from checker.reading.cells import BLANKS, Unreadable, is_value, label_of, with_minus, with_shown_unit
from checker.reading.table_layout import Column, TextTable, some_of, split_heading
from schemas.core.component import CaseTable
from schemas.core.messages import BadValue, nearest
from schemas.core.units import is_unit, unit, unit_for
from schemas.core.values import DecimalMark, split_measure

_NEAR = 1e-4
"""Stations are exported to a few decimals, and may be asked for in another unit."""
_FORCE_HEADING = re.compile(r"(?i)[FMPTV][xyz123]?|.*(force|shear|moment|axial|torsion).*")


def _amount(text: str, column_unit: str, mark: DecimalMark) -> float | None:
    """A cell or a wanted value in the column's unit; None if it is not a number."""
    try:
        number, own_unit = split_measure(with_minus(text), mark)
        if not own_unit:
            return number
        return float(unit(column_unit).from_base(unit_for(own_unit, column_unit).to_base(number)))
    except BadValue:
        return None


def _matching(wanted: str, column: Column, cells: Collection[str], mark: DecimalMark) -> set[str]:
    """The cells that a value stands for: itself, a pattern with *, an equal number, or a range such as `0 to 20 ft`."""
    pattern = re.compile(".*".join(map(re.escape, wanted.split("*"))), re.IGNORECASE)
    found = {cell for cell in cells if pattern.fullmatch(cell) or pattern.fullmatch(label_of(cell))}
    ends = wanted.split(" to ", 1)
    if len(ends) == 2 and is_value(ends[0]) and is_value(ends[1]) and not split_measure(ends[0].replace(",", ""))[1]:
        ends[0] += " " + split_measure(ends[1].replace(",", ""))[1]
    bounds = [amount for end in ends if (amount := _amount(end, column.unit, "point")) is not None]
    if len(bounds) == len(ends):
        slack = _NEAR * max(map(abs, bounds)) if column.unit else 0.0
        amounts = {cell: _amount(with_shown_unit(cell, column.unit), column.unit, mark) for cell in cells}
        low, high = min(bounds) - slack, max(bounds) + slack
        found |= {cell for cell, amount in amounts.items() if amount is not None and low <= amount <= high}
    return found


def chosen_rows(table: TextTable, layout: CaseTable, place: Place) -> Sequence[int]:
    """The rows that `rows` and `skip_rows` leave. A value that no row has is refused: it may be a misspelling."""
    chosen: Sequence[int] = range(len(table.lines))
    for is_kept, choices in ((True, layout.rows), (False, layout.skip_rows)):
        for heading, values in choices.items():
            column = column_headed(table, split_heading(heading)[0])
            table.refuse_unreadable(column)
            cells, mark, matched = dict.fromkeys(column.cells), table.decimal_mark([column]), set()
            for wanted in values:
                if not (found := _matching(wanted, column, cells, mark)):
                    fix = f"its values are {some_of([cell for cell in cells if cell])} {column.unit}".strip()
                    raise refusal(f"no row of {layout.file} has '{wanted}' under {column.heading}", fix, place)
                matched |= found
            chosen = [row for row in chosen if (column.cells[row] in matched) == is_kept]
    if table.lines and not chosen:
        raise refusal(f"no row of {layout.file} meets all of 'rows' and 'skip_rows'", "choose fewer", place)
    return chosen


def _loosely(name: str) -> str:
    """`b-01`, `B1` and `B 1.0` could be one name."""
    name = unicodedata.normalize("NFKC", name)
    if re.fullmatch(r"\d{1,3}(,\d{3})+(\.0*)?", name):
        name = name.replace(",", "")
    plain = re.sub(r"(?<=\d)(\.\d*?)0+$", r"\1", name).rstrip(".")
    pieces = re.findall(r"\d+|[^\W\d_]+", plain.lower())
    return " ".join(piece.lstrip("0") or "0" for piece in pieces)


def known_spelling(cell: str, known: Collection[str]) -> str:
    """A name as it is shown; or, if only that is known, as it is stored, or 31 for 31.0."""
    shown = label_of(cell)
    return next((name for name in (shown, str(cell), re.sub(r"^(\d+)\.0$", r"\1", cell)) if name in known), shown)


def rows_by_component(
    table: TextTable, column: Column, rows: Sequence[int], layout: CaseTable, known: Collection[str]
) -> dict[str, list[int]]:
    """The rows of each component. Those of a name that is no component come under that name."""
    names, cells = {*layout.components, *known}, column.cells
    if not table.separator:
        table.refuse_unreadable(column)
        cells = [cell if type(cell) is str else known_spelling(cell, names) for cell in cells]
    by_name: dict[str, list[int]] = {}
    for row in rows:
        by_name.setdefault(cells[row], []).append(row)
    alike = {_loosely(name): name for name in sorted(names)}
    found: dict[str, list[int]] = {}
    for cell, own in by_name.items():
        name = known_spelling(cell, names)
        component = layout.components.get(name, name)
        if component not in known:
            place = table.cell_place(table.lines[own[0]], column)
            if name in BLANKS:
                raise refusal(f"this row has nothing under {column.heading}", "fill it in, or remove the row", place)
            if name not in names and (meant := alike.get(_loosely(name))):
                fix = f"spell them alike, map it under 'components', or add skip_rows: {{{column.heading}: {name}}}"
                raise refusal(f"there is no component '{name}', but it looks like '{meant}'", fix, place)
            if name in layout.components or not layout.skip_other_components:
                fix = nearest(component, known, "map it under 'components', or add 'skip_other_components: true'")
                raise refusal(f"there is no component '{component}'", fix, place)
        found.setdefault(component, []).extend(own)
    return {component: sorted(own) for component, own in found.items()}


def _unit_in_subtitle(table: TextTable, numeric: Sequence[Column], row: int, stated: str) -> str:
    """Another unit than the stated one, in a row of words such as `Units: kip` or `Pier 2 (kips)`."""
    if any(column.cells[row] not in BLANKS for column in numeric):
        return ""
    texts = [column.cells[row] for column in table.columns if column.cells[row]]
    if not any("unit" in text.lower() for text in texts):
        texts = re.findall(r"[(\[](..+?)[)\]]", " ".join(texts))
    return other_unit_among(texts, stated)


def refuse_another_header(table: TextTable, numeric: Sequence[Column], skipped: Sequence[int]) -> None:
    """A skipped row that holds headings or units changes the meaning of the rows under it."""
    for column in numeric:
        for row in skipped:
            cell = column.cells[row]
            if cell in BLANKS and (other := _unit_in_subtitle(table, numeric, row, column.unit)):
                message = f"this row says {other}, and {column.heading} is in {column.unit}"
                raise refusal(message, "put each table in a file or a sheet of its own", table.place(table.lines[row]))
            if (cell[:1].isalpha() or cell[:1] in "[(") and cell not in BLANKS and not isinstance(cell, Unreadable):
                follows_gap = row and table.lines[row] > table.lines[row - 1] + 1 and not is_value(cell)
                if follows_gap or is_unit(cell) or split_heading(cell)[1] or _FORCE_HEADING.fullmatch(cell):
                    fix = "put each table in a file or a sheet of its own, with its units in or under its header"
                    message = f"'{cell}' stands among the numbers of {column.heading}, as if another table starts here"
                    raise refusal(message, fix, table.place(table.lines[row]))
