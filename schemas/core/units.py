"""Units as engineers write them, resolved with pint.

The engine works in SI floats. There an angle is a plain number of radians and a speed of rotation counts turns, so that
`pi * D * n` is a surface speed. On input an angle is a dimension of its own, so `rad/s` converts to `rpm` correctly.
"""

import math
import re
from dataclasses import dataclass
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

import pint
from pint.util import UnitsContainer

from schemas.core.messages import BadValue, nearest

_DEFINITIONS = Path(__file__).with_name("units.txt")
registry: Any = pint.UnitRegistry(_DEFINITIONS)

_SPELLINGS = {
    "inch": 'in inches "', "ft": "feet foot '", "yd": "yard yards", "mi": "mile miles", "mil": "mils",
    "uin": "µin μin microinch", "um": "µm μm micron microns micrometer", "m": "meter meters metre metres",
    "mm": "millimeter millimeters millimetre millimetres", "cm": "centimeter", "kg": "kilogram",
    "s": "sec secs second seconds", "min": "mins minute minutes", "h": "hr hrs hour hours", "day": "days",
    "yr": "year years", "deg": "° degree degrees", "rad": "radian radians", "rev": "revs turn turns revolution",
    "percent": "%", "kip": "kips kipf", "lbf": "force_pound", "ton": "tons", "N": "newton", "kN": "kilonewton",
    "Pa": "pascal", "kPa": "kilopascal", "MPa": "megapascal", "psi": "psig pound_force_per_square_inch",
    "ksi": "kip_per_square_inch", "rpm": "revolutions_per_minute", "L": "liter liters litre litres",
    "gal": "gallon gallons", "hp": "horsepower", "W": "watt watts", "V": "volt volts", "A": "amp amps ampere",
    "ohm": "ohms", "lx": "lux", "knot": "knots", "degF": "°F F degree_Fahrenheit", "degC": "°C C degree_Celsius",
    "kgf": "kilogram_force kilopond", "tonf": "tf mton mtons tonnef metric_ton_force", "tonne": "tonnes",
    "delta_degF": "", "delta_degC": "",
}  # fmt: skip
# The first reading holds in rule files; on input the field's dimension decides.
_AMBIGUOUS = dict.fromkeys(("lb", "lbs", "pound", "pounds"), ("lbf", "lbm")) | {"k": ("kip", "K")}
_WEIGHTS = {"kg": "kgf", "tonne": "tonf"}
_BASE_UNITS = ("m", "kg", "s", "K", "A")  # any power of these has a scale of 1, so it cannot overflow
_METRIC_LENGTHS = {"m", "cm", "mm"}
_PRODUCTS = {"nm": "N*m", "knm": "kN*m", "nmm": "N*mm", "kft": "kip*ft", "ftlb": "ft*lb", "lpm": "L/min"}
# Ignoring case would change these by a factor of a million or more.
_NOT_BY_CASE = {"mN", "mPa", "Mm", "nm", "MA", "Ms"}
_WHICH_TON = "write tonf for the metric ton of 1,000 kgf, or ton, with ft or in, for 2,000 lb"
_TURNS = ("rev", "rpm", "Hz")
_FACTOR = re.compile(r"([^\W\d]+|°[FC]?|[%'\"])(?:\^\(?(-?\d+(?:\.\d+)?)(?:/([1-9]))?\)?|(\d))?")


@cache
def _names() -> dict[str, tuple[str, ...]]:
    defined = re.findall(r"^(\w+) =", _DEFINITIONS.read_text(encoding="utf-8"), re.MULTILINE)
    names = {name.lower(): (name,) for name in defined if name != "pi"}
    for name, others in _SPELLINGS.items():
        names |= {spelling.lower(): (name,) for spelling in (name, *others.split())}
    return names | _AMBIGUOUS


@dataclass(frozen=True)
class Unit:
    """A unit and the straight line that takes its values to the engine's."""

    text: str
    native: Any
    scale: float
    offset: float
    dimension: UnitsContainer

    def to_base(self, value: Any) -> Any:
        return value * self.scale + self.offset

    def from_base(self, value: Any) -> Any:
        return (value - self.offset) / self.scale


def factors(text: str) -> list[tuple[str, float]]:
    """Split a unit into names and powers: `kip-ft/in2` is kip, ft and in to the -2."""
    clean = text.strip().translate(str.maketrans({"²": "^2", "³": "^3", "⁴": "^4", "·": "*", "⋅": "*", "×": "*"}))
    clean = re.sub(r"\s*(\*\*|\^)\s*", "^", clean.replace("º", "°"))
    clean = re.sub(r"(?i)(°|\bdeg(?:rees?)?\.?)\s*([FC])\b", r"deg\2", clean)
    clean = re.sub(r"(?i)\b(sq|cu)\.?\s*([a-z]+)", lambda m: f"{m[2]}^{2 if m[1].lower() == 'sq' else 3}", clean)
    clean = re.sub(r"\.(?=\^|\d$)(?<=[a-z]\.)", "", re.sub(r"(?i)\s*\bper\s+", "/", clean))
    if clean not in _NOT_BY_CASE:
        clean = _PRODUCTS.get(clean.lower(), clean)
    found: list[tuple[str, float]] = []
    for position, part in enumerate(re.split(r"/(?!\d\))", clean)):
        part = part.strip()
        bracketed = part.startswith("(") and part.endswith(")")
        pieces = re.split(r"[\s*]+|(?<!\d)\.|\.(?!\d)|(?<![\^(])-", part[1:-1] if bracketed else part)
        pieces = [piece for piece in pieces if piece and piece != "1"]
        if position and (not pieces or (len(pieces) > 1 and not bracketed)):
            raise BadValue(f"the unit '{text}' is unclear", "put brackets round a product that divides: kip/(in*ft)")
        for piece in pieces:
            match = _FACTOR.fullmatch(piece)
            if not match:
                raise BadValue(f"'{text}' is not a unit", "write a unit such as in, kip, ksi, kip-ft or N/mm2")
            power = float(match[2] or match[4] or 1) / float(match[3] or 1)
            found.append((match[1], -power if position else power))
    if len(found) > 8 or any(not power or (abs(power) > 12 and name not in _BASE_UNITS) for name, power in found):
        raise BadValue(f"'{text}' is not a unit", "write a unit such as in, kip, ksi, kip-ft or N/mm2")
    return found


def _build(text: str, powers: list[tuple[str, float]]) -> Unit:
    native = registry.dimensionless
    for name, power in powers:
        is_rate = name in ("degF", "degC") and (len(powers) > 1 or power != 1)
        native = native * registry.Unit(f"delta_{name}" if is_rate else name) ** power
    is_temperature = powers in ([("degF", 1)], [("degC", 1)])
    scale, offset = conversion(native, registry.K) if is_temperature else (registry.get_root_units(native)[0], 0.0)
    scale /= (2 * math.pi) ** sum(power for name, power in powers if name in _TURNS)
    dimension = UnitsContainer({name: power for name, power in native.dimensionality.items() if name != "[angle]"})
    return Unit(text, native, float(scale), offset, dimension)


@cache
def _readings(text: str) -> tuple[Unit, ...]:
    options, written = [], factors(text)
    is_metric = any(name.lower() in _METRIC_LENGTHS for name, _ in written)
    is_spread = any(name.lower() in _METRIC_LENGTHS and power < 0 for name, power in written)
    for name, power in written:
        if name.lower() in ("ton", "tons", "t") and is_metric and not (name.lower() == "t" and is_spread):
            raise BadValue(f"'{name}' in '{text}' could be either ton", _WHICH_TON)
        if name == "t" and is_spread:
            name = "tonne"
        if name == "t":
            raise BadValue("'t' could be either ton", _WHICH_TON)
        if name in _NOT_BY_CASE or name.lower() not in _names():
            raise BadValue(f"'{name}' is not a known unit", nearest(name, _names(), "see docs/projects.md for units"))
        readings = ("K", "kip") if name == "K" else _names()[name.lower()]
        if readings[0] == "tonne" or (readings[0] == "kg" and is_spread):  # kg/m^3 may be a unit weight
            readings = (*readings, _WEIGHTS[readings[0]])
        options.append([(reading, power) for reading in readings])
    return tuple(_build(text, list(powers)) for powers in product(*options))


def unit(text: str) -> Unit:
    """A unit that a field or a rule file declares. `lb` is a force, `degF` a temperature, `delta_degF` a rise."""
    return _readings(text)[0]


def is_unit(text: str) -> bool:
    try:
        return bool(text) and (not text[0].isdigit() or text.startswith("1/")) and bool(factors(text) and unit(text))
    except BadValue:
        return False


def same_unit(first: str, second: str) -> bool:
    """`Kip` and `kips` are one unit, and so are `kN-m` and `kN·m`."""
    if not is_unit(first) or not is_unit(second):
        return first.lower() == second.lower()
    return any(
        one.dimension == other.dimension and math.isclose(one.scale, other.scale) and one.offset == other.offset
        for one, other in product(_readings(first), _readings(second))
    )


@cache
def unit_for(text: str, wanted_text: str) -> Unit:
    """The reading of a typed unit that suits a field."""
    wanted = unit(wanted_text)
    for reading in _readings(text):
        if reading.native.dimensionality == wanted.native.dimensionality:
            if reading.offset and wanted_text.startswith("delta_"):
                return unit(f"delta_{reading.native}")
            if not (wanted.offset and text.startswith("delta_")):
                return reading
    fix = f"use a unit such as {wanted_text}" if wanted_text else "give the number alone"
    raise BadValue(f"'{text}' is not a unit of {describe(wanted)}", fix)


@cache
def conversion(source: Any, target: Any) -> tuple[float, float]:
    """Scale and offset from one pint unit to another."""
    if source == target:
        return 1.0, 0.0
    offset = registry.Quantity(0.0, source).to(target).magnitude
    far = 1e6 if offset else 1.0
    return (registry.Quantity(far, source).to(target).magnitude - offset) / far, offset


_KINDS_OF_UNIT = {
    "in": "length", "in^2": "area", "in^3": "volume or section modulus", "in^4": "moment of inertia", "kip": "force",
    "ksi": "stress or pressure", "kip*ft": "moment or torque", "kip/ft": "force per length", "pcf": "unit weight",
    "s": "time", "rpm": "speed of rotation", "fpm": "speed", "hp": "power", "gpm": "flow", "degF": "temperature",
    "lbm": "mass", "V": "voltage", "A": "current",
}  # fmt: skip


def describe_dimension(dimension: UnitsContainer) -> str:
    """A dimension in an engineer's word, where there is one."""
    if not dimension:
        return "pure number"
    return next((word for text, word in _KINDS_OF_UNIT.items() if unit(text).dimension == dimension), str(dimension))


def describe(wanted: Unit) -> str:
    is_angle = not wanted.dimension and wanted.native.dimensionality
    return "angle" if is_angle else describe_dimension(wanted.dimension)
