"""Runs the code of a figure, and gathers all that it lacks."""

import math
from collections.abc import Sequence
from typing import Any

from checker.base import limits
from checker.evaluation.operators import finite
from checker.evaluation.runtime import function_of
from checker.evaluation.scope import Scope
from checker.evaluation.trace import shown
from checker.evaluation.unknown import Unknown, no_answer
from checker.packs.compiled import Labelled
from checker.packs.figure_code import Piece
from checker.project.cases import CaseRow
from schemas.core.limit_states import selects

Point = tuple[Any, ...]
"""A value for each variable of a figure."""


class FigureReader:
    """An unknown value reads as None."""

    def __init__(self, scope: Scope, lacking: list[Unknown] | None = None) -> None:
        self.scope = scope
        self._lacking = [] if lacking is None else lacking

    def lack(self, unknown: Unknown) -> None:
        self._lacking.append(unknown)

    @property
    def reason(self) -> str | None:
        """Why something had no value, if anything had none."""
        if not self._lacking:
            return None
        unknown = sum(self._lacking[1:], self._lacking[0])
        reason = unknown.reason(self.scope.part.id)
        return reason if unknown.errors else f"it {reason}"

    def value(self, code: str, point: Point = ()) -> Any:
        value = finite(self.scope.session.attempt(function_of(code), self.scope, *point)[0])
        if isinstance(value, Unknown):
            self.lack(value)
            return None
        return value

    def measure(self, code: str, point: Point, unit: str) -> float:
        value = self.value(code, point)
        return math.nan if value is None else float(shown(value, unit).value)

    def applies(self, line: Labelled | Piece, point: Point = ()) -> bool:
        return line.when is None or self.value(line.when, point) is True

    def is_drawable(self, count: float) -> bool:
        if count > limits.SWEEP_STEPS + 1:
            self.lack(no_answer(f"it has more than {limits.SWEEP_STEPS:,} points"))
        return count <= limits.SWEEP_STEPS + 1

    def points(self, loops: Sequence[str]) -> list[Point]:
        points: list[Point] = [()]
        for code in loops:
            points = [(*point, item) for point in points for item in self.value(code, point) or ()]
            if not self.is_drawable(len(points)):
                return []
        return points

    def repeats(self, piece: Piece) -> list[Point]:
        """The points at which a piece applies. A list that is absent is not asked for if the piece is ruled out."""
        listing = FigureReader(self.scope)
        points = listing.points(piece.loops)
        if listing._lacking:
            absent = (listing._lacking[0],) * len(piece.loops)
            if piece.when and FigureReader(self.scope).value(piece.when, absent) is False:
                return []
            self._lacking += listing._lacking
        return [point for point in points if self.applies(piece, point)]

    def cases(self, limit_states: Sequence[str]) -> list[Scope]:
        """A scope for each load case of those limit states."""
        part = self.scope.part
        groups = [g for g in part.groups if any(selects(name, g.limit_state or "") for name in limit_states)]
        if not groups:
            self.lack(Unknown(((part.id, f"a {' or '.join(limit_states)} case"),)))
        if not self.is_drawable(sum(map(len, groups))):
            return []
        base = self.scope.session.scope(part, self.scope.pack)
        return [base.for_case(CaseRow(group, row)) for group in groups for row in range(len(group))]

    def within(self, scope: Scope) -> "FigureReader":
        """A reader of another case, which adds to what this one lacks."""
        return FigureReader(scope, self._lacking)


def title_of(item: object) -> str:
    name = shown(item).value
    return name if isinstance(name, str) else ""
