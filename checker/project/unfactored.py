"""Reads a component's unfactored loads back out of the cases that were formed from them."""

import math
from collections.abc import Iterable, Sequence

from checker.project.cases import CaseGroup


def greatest_resultant(groups: Iterable[CaseGroup], load_type: str, effects: Sequence[str]) -> float | None:
    """The greatest resultant of some effects of one type of load, over every case; None if no case holds that load."""
    resultants = []
    for group in groups:
        for terms in group.terms:
            loads = [term.effects for term in terms if term.load_type == load_type]
            if loads:
                resultants.append(math.hypot(*(sum(load.get(name) or 0.0 for load in loads) for name in effects)))
    return max(resultants, default=None)
