"""Searches for the ranges of an input in which no rule objects.

The input is tried over a wide grid, and each step is bisected unless one rule stops both its ends. So a narrow range
between the limits of two rules is found. One that a single rule allows only between two grid points is not.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.analysis.trials import Trials
from checker.result import Result, Status, Value
from schemas.core.inputs import Input

_DIGITS = 6
RowKey = tuple[str, str]


@dataclass(frozen=True)
class Edge:
    """The last passing value, and the result that stops the next one. With no result, no rule sets this end."""

    value: Value
    result: Result | None


def grid_for(spec: Input, present: float | None) -> list[float]:
    if spec.type == "integer":
        sizes = [*range(33), *np.unique(np.rint(np.geomspace(33, 1e6, 40)))]
    else:
        near = abs(present) * np.geomspace(0.1, 10, 33) if present else ()
        sizes = [0, *near, *(abs(present or 1) * np.geomspace(1e-6, 1e9, 46 if present else 151))]
    ends = [end for end in (present, spec.minimum, spec.maximum) if end is not None]
    values = {float(sign * size) for size in sizes for sign in (1, -1)} | set(ends)
    return sorted(value for value in values if not spec.complaint(value))


def _is_only_uncompared(result: Result) -> bool:
    return result.withholds and result.status == Status.MISSING


def _missed_alike(trials: list[list[Result]]) -> set[RowKey]:
    misses = [
        {
            (r.component, r.rule, r.status, r.comparison, r.demand, r.capacity, r.reason)
            for r in results
            if r.status.is_unmet or r.status == Status.QUERY
        }
        for results in trials
    ]
    return {miss[:2] for miss in set.intersection(*misses)} if len(misses) > 1 else set()


class RangeSearch:
    def __init__(self, trials: Trials, advisories: bool, standard: list[float]) -> None:
        self.trials, self.spec, self.standard = trials, trials.target.spec, standard
        self.unmet = {status for status in Status if status.fails(advisories) or status.leaves_incomplete()}
        self.tried: dict[float, list[Result] | None] = {}
        self.never_checked: set[RowKey] = set()
        self.never_helped: set[RowKey] = set()
        """Rules that are missed in the very same way at every value."""

    def results(self, value: float) -> list[Result] | None:
        if value not in self.tried:
            self.tried[value] = self.trials.run(value, stop_if_unusual=True)
        return self.tried[value]

    def stoppers(self, value: float) -> dict[RowKey, Result] | None:
        results = self.results(value)
        if results is None:
            return None
        unmet = sorted((result for result in results if result.status in self.unmet), key=lambda r: r.badness)
        left_out = self.never_checked | self.never_helped
        return {
            key: result
            for result in unmet
            if (key := (result.component, result.rule)) not in left_out and not _is_only_uncompared(result)
        }

    def passes(self, value: float) -> bool:
        return self.stoppers(value) == {}

    def scan(self, grid: list[float]) -> None:
        rows = [result for value in grid for result in self.results(value) or ()]
        judged = {(r.component, r.rule) for r in rows if r.status.is_decided or r.status == Status.QUERY}
        self.never_checked = {(r.component, r.rule) for r in rows if r.status == Status.MISSING} - judged
        in_full = [found for found in self.tried.values() if found and not all(row.withholds for row in found)]
        unmet = {(r.component, r.rule) for r in rows if r.status in self.unmet}
        self.never_helped = _missed_alike(in_full) & unmet
        for low, high in () if self.standard else pairwise(grid):
            self.bisect(low, high, 60)

    def is_buildable(self, value: float) -> bool:
        found = self.stoppers(value)
        return found is not None and not any(result.withholds for result in found.values())

    def bisect(self, low: float, high: float, depth: int) -> None:
        below, above = self.stoppers(low), self.stoppers(high)
        if not below and below == above:
            return
        # The end of what can be built is worth finding even among failures, since the best value may lie there.
        if below and above and below.keys() & above.keys() and self.is_buildable(low) == self.is_buildable(high):
            return
        middle = float((low + high) // 2) if self.spec.type == "integer" else (low + high) / 2
        is_rough = {} not in (below, above) and not (self.is_buildable(low) and self.is_buildable(high))
        if depth and middle != low and not math.isclose(low, high, rel_tol=1e-4 if is_rough else 1e-8):
            self.bisect(low, middle, depth - 1)
            self.bisect(middle, high, depth - 1)

    def barrier_to(self, value: float) -> Result | None:
        """The query at the next value tried on either side, if there is one."""
        values = sorted(self.tried)
        position = values.index(value)
        nearby = (self.stoppers(other) or {} for other in values[max(position - 1, 0) : position + 2])
        own = self.stoppers(value) or {}
        return next((r for found in nearby for key, r in found.items() if r.withholds and key not in own), None)

    def edge(self, inside: float, outside: float | None) -> Edge:
        stoppers = self.stoppers(outside) if outside is not None else None
        if outside is not None and self.spec.type != "integer" and not self.standard:
            rounded = float(f"{inside:.{_DIGITS}g}") if abs(inside) > 1e-20 else 0.0
            last_digit = 10.0 ** (math.floor(math.log10(abs(inside or 1))) - _DIGITS + 1)
            inwards = float(f"{rounded + math.copysign(last_digit, inside - outside):.{_DIGITS}g}")
            inside = next((value for value in (rounded, inwards) if self.passes(value)), inside)
        return Edge(Value(inside, self.spec.unit), next(iter(stoppers.values())) if stoppers else None)

    def ranges(self) -> list[tuple[Edge, Edge]]:
        values: list[float | None] = [None, *sorted(self.tried), None]
        passing = [value is not None and self.passes(value) for value in values]
        edges = []
        for position, value in enumerate(values):
            for side in (-1, 1):
                if value is not None and passing[position] and not passing[position + side]:
                    edges.append(self.edge(value, values[position + side]))
        return list(zip(edges[::2], edges[1::2], strict=True))
