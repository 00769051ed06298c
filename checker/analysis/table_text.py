"""The cells of a pack's table, as lines that can be read and compared."""

from collections.abc import Iterator
from typing import Any

from checker.evaluation.trace import shown
from checker.packs.compiled import Definition, Grid
from checker.result.value import value_text

_MATCH_WORDS = {"up_to": "up to ", "below": "below ", "from": "from "}


def table_rows(definition: Definition) -> list[str]:
    """One line for each cell of a table."""

    def lines(grid: Grid, rows: Any, keys: list[str]) -> Iterator[str]:
        if len(keys) == len(grid.axes):
            yield f"{', '.join(keys)}: {value_text(shown(rows, definition.unit), digits=8) or 'no value'}"
            return
        axis = grid.axes[len(keys)]
        for key, rest in rows:
            text = "any" if key in (float("inf"), float("-inf")) else value_text(shown(key, axis.unit), digits=8)
            yield from lines(grid, rest, [*keys, _MATCH_WORDS.get(axis.match, "") + text])

    return list(lines(definition.grid, definition.grid.rows, [])) if definition.grid else []
