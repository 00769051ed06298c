"""The outcome of a check: whether it holds, and by how much.

For a column of cases a verdict is a column of severities: above 1 where the check is missed, NaN where undecided.
"""

import math
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from checker.evaluation.lists import LoopEntry, show_only
from checker.evaluation.operands import Column, Truth
from checker.evaluation.operators import any_column, as_column_operand, compare, finite
from checker.evaluation.recording import Recorded
from checker.evaluation.unknown import Unknown, merged_unknowns, no_answer, unknown_among
from schemas.core.units import unit

_JUST_OVER = math.nextafter(1.0, 2.0)


@dataclass(frozen=True)
class Verdict:
    holds: bool
    text: str
    """The comparison that decided it."""
    ratio: float | None = None
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    strict: bool = False
    items: tuple[object, ...] = ()
    """The list items at which it was found."""
    unchecked: Unknown | None = None
    """For a miss, what its other parts lacked. A waiver must not hide that."""

    @property
    def severity(self) -> float:
        if self.ratio is None:
            return -math.inf if self.holds else math.inf
        return self.ratio


Judgement: TypeAlias = Verdict | Column | Unknown
"""What a check gives: a verdict for one case, severities for many, or what it lacks."""


def _ratio(small: float, large: float, holds: bool) -> float | None:
    """Above 1 exactly when the check is missed. Sides of opposite sign have no ratio."""
    if small >= 0 and large > 0:
        ratio = small / large
    elif small < 0 and large < 0:
        ratio = large / small
    else:
        return None
    if math.isinf(ratio):
        return None
    return min(ratio, 1.0) if holds else max(ratio, _JUST_OVER)


def _severities(small: Any, large: Any, holds: Column, has_ratio: bool) -> Column:
    ratio = np.where(
        (small >= 0) & (large > 0), small / large, np.where((small < 0) & (large < 0), large / small, np.nan)
    )
    ratio = np.where(has_ratio, ratio, np.nan)
    passing = np.where(np.isnan(ratio), -np.inf, np.minimum(ratio, 1.0))
    failing = np.where(np.isnan(ratio), np.inf, np.maximum(ratio, _JUST_OVER))
    return np.where(holds == 1, passing, np.where(holds == 0, failing, np.nan))


def limit(small: Any, large: Any, strict: bool, unit_text: str, text: str) -> Judgement:
    """The check that `small` is at most `large`, or below it if `strict`."""
    holds = compare("<" if strict else "<=", small, large)
    if isinstance(holds, Unknown):
        return holds
    has_ratio = not unit(unit_text).offset
    if isinstance(holds, np.ndarray):
        return _severities(finite(small), finite(large), holds, has_ratio)
    return Verdict(holds, text, _ratio(small, large, holds) if has_ratio else None, small, large, unit_text, strict)


def fact(holds: Truth, text: str) -> Judgement:
    """A check that is met or missed, with no ratio."""
    if isinstance(holds, np.ndarray):
        return np.where(holds == 1, -np.inf, np.where(holds == 0, np.inf, np.nan))
    return holds if isinstance(holds, Unknown) else Verdict(holds, text)


def _deciding(verdicts: tuple[Judgement, ...], worst: bool) -> Judgement:
    """One failed part decides `and`, and one passed part `or`, even where other parts are unknown."""
    if any_column(*verdicts):
        columns = [as_column_operand(getattr(verdict, "severity", verdict)) for verdict in verdicts]
        known = reduce(np.fmax if worst else np.fmin, columns)
        return np.where((known > 1) == worst, known, reduce(np.maximum if worst else np.minimum, columns))
    decided = [verdict for verdict in verdicts if isinstance(verdict, Verdict)]
    chosen = (max if worst else min)(decided, key=lambda verdict: verdict.severity, default=None)
    if chosen is None or (chosen.holds == worst and len(decided) < len(verdicts)):
        return merged_unknowns(*verdicts)
    unchecked = None if chosen.holds else unknown_among(*verdicts, *(verdict.unchecked for verdict in decided))
    return chosen if unchecked is None else replace(chosen, unchecked=unchecked)


def worst_of(*verdicts: Judgement) -> Judgement:
    return _deciding(verdicts, worst=True)


def best_of(*verdicts: Judgement) -> Judgement:
    return _deciding(verdicts, worst=False)


def _is_same(one: Judgement, other: Judgement) -> bool:
    if isinstance(one, Verdict) and isinstance(other, Verdict):
        return (one.severity, one.text) == (other.severity, other.text)
    return one is other


def worst_over(scope: Recorded, entries: list[LoopEntry]) -> Judgement:
    """The worst verdict of a loop, with the items at which it was found."""
    if not entries:
        return no_answer("no item was selected")
    worst = worst_of(*(entry.value for entry in entries))
    deciding = next((entry for entry in entries if _is_same(entry.value, worst)), None)
    show_only(scope, entries, deciding)
    return replace(worst, items=(*deciding.items, *worst.items)) if deciding and isinstance(worst, Verdict) else worst
