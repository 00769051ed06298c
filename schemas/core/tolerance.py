"""When two numbers count as equal. Converting units leaves noise, and 3 in must equal 76.2 mm."""

from typing import Any

TOLERANCE = 1e-9
"""Relative."""


def exceeds(value: Any, limit: Any) -> Any:
    """Whether a value is above a limit by more than noise. It takes floats, columns of them, or pint quantities."""
    return value > limit + TOLERANCE * abs(limit)


def falls_short(value: Any, limit: Any) -> Any:
    return value < limit - TOLERANCE * abs(limit)
