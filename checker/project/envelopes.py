"""Max and Min rows. Each column is bounded on its own, so any bound of one may come with any bound of another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from checker.base.errors import Place, refusal
from checker.project.case_input import Rows

_MOST_PAIRINGS = 3_000_000
_MOST_COLUMNS = 12


@dataclass(frozen=True)
class Envelopes:
    """For each envelope, its first row; and by input, the rows of its greatest and its least value."""

    first: Any
    greatest: dict[str, Any]
    least: dict[str, Any]
    plain: list[int]
    """The rows that are in no envelope."""

    def pairings(self, keys: Sequence[str]) -> Iterator[tuple[str, dict[str, Any]]]:
        """Each way to take a bound of every one of these inputs: its name, and the rows that the values are in."""
        for words in product(("max", "min"), repeat=len(keys)):
            chosen = dict(zip(keys, words, strict=True))
            name = words[0].title() if len(set(words)) == 1 else " with ".join(map(" ".join, chosen.items()))
            yield name, {key: (self.least if chosen.get(key) == "min" else self.greatest)[key] for key in self.least}

    def varying(self, rows: Rows) -> list[str]:
        numbers = rows.numbers.items()
        return [key for key, values in numbers if (values[self.greatest[key]] > values[self.least[key]]).any()]


def _together(rows: Rows, bounds: Sequence[str]) -> tuple[list[list[int]], list[int]]:
    """The rows of each envelope, and those in none. Where rows of one name alternate, each pair is an envelope."""
    by_name: dict[tuple[Any, ...], list[int]] = {}
    plain = [row for row, bound in enumerate(bounds) if not bound]
    for row, identity in enumerate(zip(rows.names, rows.limit_states, *rows.others.values(), strict=True)):
        if bounds[row]:
            by_name.setdefault(identity, []).append(row)
    found = []
    for alike in by_name.values():
        words = [bounds[row] for row in alike]
        if len(set(words)) == 1:
            plain += alike
        elif words == words[:2] * (len(words) // 2):
            found += [alike[start : start + 2] for start in range(0, len(alike), 2)]
        else:
            found.append(alike)
    return found, sorted(plain)


def envelopes_of(rows: Rows, bounds: Sequence[str]) -> Envelopes:
    """An empty cell in either row leaves both bounds missing, since argmax and argmin each find a NaN."""
    together, plain = _together(rows, bounds) if bounds else ([], list(range(len(rows.names))))
    widest = max(map(len, together), default=1)
    padded = np.array([alike + alike[:1] * (widest - len(alike)) for alike in together], dtype=int).reshape(-1, widest)
    each = np.arange(len(together))
    greatest = {key: padded[each, values[padded].argmax(axis=1)] for key, values in rows.numbers.items()}
    least = {key: padded[each, values[padded].argmin(axis=1)] for key, values in rows.numbers.items()}
    return Envelopes(padded[:, 0], greatest, least, plain)


def _drawn_from(rows: Rows, names: list[str], own: Any, sources: dict[str, Any]) -> Rows:
    """Cases whose numbers come from the rows in `sources`, and whose other facts from the rows in `own`."""
    listed = own.tolist()

    def place(row: int, key: str) -> Place:
        return rows.place(int(sources.get(key, own)[row]), key)

    return Rows(
        names,
        [rows.limit_states[row] for row in listed],
        place,
        {key: values[sources[key]] for key, values in rows.numbers.items()},
        {key: [cells[row] for row in listed] for key, cells in rows.others.items()},
    )


def bound_names(rows: Rows, bounds: Sequence[str], chosen: Sequence[int]) -> list[str]:
    return [f"{rows.names[row]}, {bounds[row]}" if bounds[row] else rows.names[row] for row in chosen]


def paired(rows: Rows, bounds: Sequence[str], envelopes: Envelopes) -> Rows:
    """The plain rows, and every pairing of each envelope's bounds."""
    keys = envelopes.varying(rows)
    if len(keys) > _MOST_COLUMNS or len(envelopes.first) * 2 ** len(keys) > _MOST_PAIRINGS:
        message = f"the Max and Min rows of {len(keys)} columns have too many pairings"
        raise refusal(message, "choose fewer rows with 'rows', or read fewer columns", rows.place(0, ""))
    plain = np.array(envelopes.plain, dtype=int)
    names, own, sources = bound_names(rows, bounds, envelopes.plain), [plain], {key: [plain] for key in rows.numbers}
    for label, source in envelopes.pairings(keys):
        is_distinct = np.ones(len(envelopes.first), dtype=bool)
        for key in keys:
            if source[key] is envelopes.least[key] and label != "Min":
                is_distinct &= source[key] != envelopes.greatest[key]
        own.append(envelopes.first[is_distinct])
        names += [f"{rows.names[row]}, {label or 'Max'}" for row in own[-1].tolist()]
        for key, pieces in sources.items():
            pieces.append(source[key][is_distinct])
    return _drawn_from(rows, names, np.concatenate(own), {key: np.concatenate(p) for key, p in sources.items()})


def with_either_sign(rows: Rows, key: str, heading: str) -> Rows:
    """Each row as it is, and again with one input reversed."""
    count, again = len(rows.names), np.flatnonzero(np.abs(rows.numbers[key]) > 0)
    own = np.concatenate([np.arange(count), again])
    names = [*rows.names, *(f"{rows.names[row]}, {heading} reversed" for row in again.tolist())]
    both = _drawn_from(rows, names, own, dict.fromkeys(rows.numbers, own))
    both.numbers[key][count:] *= -1
    return both
