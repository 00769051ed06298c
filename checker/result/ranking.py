"""Ranks checks of capacity apart from detailing, commentary and limits that are met exactly."""

import math
import re
from collections.abc import Iterable

from checker.result.report import Result
from checker.result.status import Status

CAPACITY = "capacity"
_COMMENTARY = re.compile(r"(Table |Eq\. )?C\d")


def category(result: Result) -> str:
    """`capacity`, or why the ratio is no measure of reserve. A rule that states no nature may be of capacity."""
    if result.bookkeeping or result.withholds:
        return "a check of the model"
    if result.type == "review":
        return "a review item"
    if _COMMENTARY.match(result.article):
        return "commentary"
    if result.nature == "detailing":
        return "detailing"
    if result.level == "should":
        return "a recommendation"
    if result.ratio is None:
        return CAPACITY if result.nature and result.status != Status.PASS else "a yes-or-no requirement"
    # A specified minimum is copied from the code, whereas a load case that lands on its limit has used it all.
    if result.status == Status.PASS and math.isclose(result.ratio, 1) and result.case is None:
        return "a limit met exactly"
    return CAPACITY


def is_capacity(result: Result) -> bool:
    return category(result) == CAPACITY


def ranked(results: Iterable[Result]) -> list[Result]:
    """The decided rows, the one that governs first: failures, then checks of capacity, then the rest."""

    def order(result: Result) -> tuple[object, ...]:
        return (result.status != Status.FAIL, not is_capacity(result), result.bookkeeping, result.badness)

    decided = (result for result in results if result.status.is_decided)
    return sorted((result for result in decided if not result.withholds or result.status.is_unmet), key=order)


def weakest(results: Iterable[Result]) -> list[Result]:
    """The checks of capacity, highest ratio first. A waiver adds no strength, so a waived miss counts."""
    answered = (result for result in results if result.status.is_decided or result.status == Status.WAIVED)
    return sorted(
        filter(is_capacity, answered), key=lambda result: -math.inf if result.ratio is None else -round(result.ratio, 9)
    )
