"""Constants as exact numbers in one consistent set of units, so that a formula needs no conversion factors."""

import math
from fractions import Fraction
from functools import cache
from typing import Any, cast

import sympy

from schemas.core.units import unit

SYSTEMS = {"us": ("kip", "in", "delta_degF"), "si": ("N", "mm", "K")}
"""The units of force, length and temperature. Time is in seconds and angles are in radians."""


@cache
def size_in(system: str, unit_text: str) -> float:
    """In the engine's units, the size of a system's unit for the dimension of `unit_text`."""
    force, length, degree = (unit(text).scale for text in SYSTEMS[system])
    by_dimension = {"[mass]": force / length, "[length]": length, "[temperature]": degree}
    powers = cast(dict[str, float], unit(unit_text).dimension)
    return math.prod(math.pow(by_dimension.get(name, 1.0), power) for name, power in powers.items())


def exact(number: float) -> Any:
    """A float as a fraction, without the noise of converting units."""
    if math.isinf(number):
        return sympy.oo if number > 0 else -sympy.oo
    for factor in (sympy.S.One, sympy.pi):
        simple = Fraction(number / float(factor)).limit_denominator(10_000)
        if math.isclose(simple * float(factor), number, rel_tol=2e-15):
            return sympy.Rational(simple.numerator, simple.denominator) * factor
    return sympy.Rational(f"{number:.14g}")


def from_engine(value: float, unit_text: str, system: str) -> Any:
    return exact(value / size_in(system, unit_text))


def from_written(digits: str, unit_text: str, system: str) -> Any:
    written = unit(unit_text)
    scale, offset = (from_engine(part, unit_text, system) for part in (written.scale, written.offset))
    return sympy.Rational(digits) * scale + offset
