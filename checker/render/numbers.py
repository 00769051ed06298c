"""Numbers to sensible digits, never rounded so that a miss looks met."""

import math
import re

from checker.result import Result, Value
from checker.result.value import value_text
from schemas.core.display import System

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def ratio_text(ratio: float | None) -> str:
    """Two decimals; a ratio above 1 is never shown as 1.00."""
    if ratio is None:
        return ""
    if 1 < ratio < 1.01:
        return "1.01"
    return f"{ratio:.2f}" if ratio < 1000 else f"{ratio:.1e}"


def is_missed(result: Result) -> bool:
    if result.ratio is not None or not (result.demand and result.capacity):
        return (result.ratio or 0) > 1
    if math.isclose(result.demand.value, result.capacity.value):
        return result.strict
    return bool(result.demand.value > result.capacity.value)


def sides_text(result: Result, system: System | None) -> tuple[str, str]:
    """Demand and capacity, with enough digits to tell them apart if the check is missed."""
    for digits in range(4, 12):
        sides = value_text(result.demand, system, digits), value_text(result.capacity, system, digits)
        if sides[0] != sides[1] or not is_missed(result) or result.demand == result.capacity:
            break
    return sides


def inequality_text(result: Result, system: System | None) -> str:
    """What was found, as a true statement: `400 kip <= 468 kip`."""
    if result.demand is None:
        return ""
    sign = (">=" if result.strict else ">") if is_missed(result) else ("<" if result.strict else "<=")
    return f" {sign} ".join(sides_text(result, system))


def typeset_units(text: str) -> str:
    """A number and its unit as a document prints them, with raised powers and true signs."""
    text = re.sub(r"(?<=\d)[eE]\+?(-?\d+)", r"×10^\1", text)
    text = re.sub(r"(?:\^|\*\*)(-?\d+)(?![\d.])", lambda match: match[1].translate(_RAISED), text)
    text = re.sub(r"(?<![\w)])-(?=[\d.])", "−", text).replace("**", "^").replace("*", "·")
    text = re.sub(r"\bu(in|m)\b", r"µ\1", text)
    return re.sub(r"(delta_)?deg([CF])\b", lambda match: f"{'Δ' if match[1] else ''}°{match[2]}", text)


def printed_value(value: Value | None, system: System | None, digits: int = 4) -> str:
    """`value_text` for a document. Text is left as the user wrote it."""
    items = (value.value if isinstance(value.value, tuple) else (value.value,)) if value else ()
    text = value_text(value, system, digits)
    return text if any(isinstance(item, str) for item in items) else typeset_units(text)
