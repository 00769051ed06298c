"""Which unit to show a value in, for US or SI reports."""

from functools import cache
from typing import Literal, cast

from pint.util import UnitsContainer

from schemas.core.units import factors, unit

System = Literal["us", "si"]

# Where several pairs share a unit, the first gives its counterpart.
_PAIRS = [
    pair.split(":")
    for pair in """in:mm ft:m uin:um mil:um in:cm mi:km kip:kN lbf:N kip:MN lbf:daN ton:kN ksi:MPa psi:MPa psi:bar
    psf:kPa ksf:kPa psf:Pa ksi:GPa Msi:GPa kip*ft:kN*m kip*in:kN*m lbf*ft:N*m lbf*in:N*m kip/ft:kN/m kip/in:kN/mm
    lbf/in:N/mm lbf/ft:N/m pcf:kN/m^3 kcf:kN/m^3 fpm:m/s fps:m/s mph:km/h hp:kW gpm:L/min gal:L cfm:m^3/min lbm:kg
    degF:degC delta_degF:delta_degC fc:lx in^2:mm^2 in^3:mm^3 in^4:mm^4 ft^2:m^2 ft^3:m^3 in^2/ft:mm^2/m""".split()  # noqa: SIM905
]
_SI_BASE = {
    "[length]": "m",
    "[mass]": "kg",
    "[time]": "s",
    "[temperature]": "delta_degC",
    "[current]": "A",
    "[illuminance]": "lx",
}


def _product(powers: list[tuple[str, float]]) -> str:
    def raised(name: str, power: float) -> str:
        name = f"{name}^{abs(power):.9g}" if abs(power) != 1 else name
        return name if power > 0 else f"/{name}"

    above = "*".join(raised(name, power) for name, power in powers if power > 0)
    return (above or "1") + "".join(raised(name, power) for name, power in powers if power < 0)


def usual_unit(dimension: UnitsContainer) -> str:
    """A unit for a dimension that no name in an expression carries."""
    usual = (us for us, _ in _PAIRS if unit(us).dimension == dimension)
    return next(usual, None) or _product([(_SI_BASE[name], cast(float, power)) for name, power in dimension.items()])


@cache
def in_system(text: str, system: System | None) -> str:
    """The counterpart of a unit in a system; the unit itself if it is already there, or common to both."""
    if system is None or not text:
        return text
    own, other = (0, 1) if system == "us" else (1, 0)
    native = unit(text).native
    if any(unit(pair[own]).native == native for pair in _PAIRS):
        return text
    if found := [pair[own] for pair in _PAIRS if unit(pair[other]).native == native]:
        return found[0]
    parts = factors(text)
    if len(parts) == 1 and parts[0][1] == 1:
        wholes = {"plf": "N/m", "klf": "kN/m", "yd": "m"} if system == "si" else {}
        return wholes.get(text, text)
    if unit(text).dimension == unit("ksi").dimension:
        return "ksi" if system == "us" else "MPa"
    swapped = [(part, power * inner) for name, power in parts for part, inner in factors(in_system(name, system))]
    return _product(swapped)
