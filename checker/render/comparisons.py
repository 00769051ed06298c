"""The two sides of a check in words, so that a miss cannot be read as a true statement."""

import re

from checker.render.numbers import is_missed, sides_text
from checker.result import Result
from schemas.core.display import System

_LONGEST_LABEL = 28
_SYMBOL = re.compile(r"(?:Abs\()?(?:[A-Za-z]\.)?([A-Za-z_][\w.]*)\)?")
_NUMBER = re.compile(r"-?[\d.]+(?:e[-+]?\d+)?(?: / \d+)?(?:\[[^\]]*\])?")
_BOUNDS = {(True, False): "at most", (True, True): "less than", (False, False): "at least", (False, True): "more than"}


def _written_sides(comparison: str, check: str) -> tuple[str, str, bool]:
    """The subject, its limit, and whether the limit is an upper one.

    A plain number is never the subject. Of a range, `low <= x <= high`, the middle term is.
    """
    opens_a_range = re.search(rf"{re.escape(comparison)}\s*[<>]", check)
    depth = 0
    for match in re.finditer(r"'[^']*'|[(\[]|[)\]]|[<>]=?", comparison):
        depth += {"(": 1, "[": 1, ")": -1, "]": -1}.get(match[0], 0)
        if depth == 0 and match[0][0] in "<>":
            left, right = comparison[: match.start()].strip(), comparison[match.end() :].strip()
            is_upper = match[0][0] == "<"
            return (right, left, not is_upper) if opens_a_range or _NUMBER.fullmatch(left) else (left, right, is_upper)
    return "", "", True


def _label(side: str) -> str:
    match = _SYMBOL.fullmatch(side)
    return match[1] if match and len(match[1]) <= _LONGEST_LABEL else ""


def labeled_sides(result: Result, system: System | None) -> str:
    """`S_H is 1, but must be more than 1`, or `V is 400 kip, within its limit of 468 kip (R_r)`; '' with no sides."""
    if result.demand is None:
        return ""
    subject, limit, is_upper = _written_sides(result.comparison or "", result.check or "")
    demand, capacity = sides_text(result, system)
    found, allowed = (demand, capacity) if is_upper else (capacity, demand)
    opening = f"{_label(subject) or ('the demand' if is_upper else 'the value provided')} is {found}"
    allowed += f" ({_label(limit)})" if _label(limit) else ""
    if is_missed(result):
        return f"{opening}, but must be {_BOUNDS[is_upper, result.strict]} {allowed}"
    return f"{opening}, {'within its limit' if is_upper else 'meeting its minimum'} of {allowed}"
