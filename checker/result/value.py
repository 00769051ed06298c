"""A value with its unit, and its text."""

import math
from dataclasses import dataclass
from typing import Any

from schemas.core.display import System, in_system
from schemas.core.units import unit


@dataclass(frozen=True, slots=True)
class Value:
    """A number in a unit; or text, yes or no, a list of these, or None where there is no value."""

    value: Any
    unit: str = ""

    @classmethod
    def from_base(cls, base: Any, unit_text: str) -> "Value":
        def converted(item: Any) -> Any:
            if isinstance(item, tuple):
                return tuple(map(converted, item))
            # Twelve digits drop the noise of converting to SI and back.
            return float(f"{unit(unit_text).from_base(item):.12g}") + 0.0 if isinstance(item, float) else item

        return cls(converted(base), unit_text)

    def to(self, unit_text: str) -> "Value":
        """The same value in another unit of its dimension."""
        if unit_text == self.unit:
            return self
        if unit(unit_text).dimension != unit(self.unit).dimension:
            raise ValueError(f"cannot convert {self.unit or 'a pure number'} to {unit_text}")

        def base(item: Any) -> Any:
            if isinstance(item, tuple):
                return tuple(map(base, item))
            return unit(self.unit).to_base(item) if isinstance(item, float) else item

        return Value.from_base(base(self.value), unit_text)

    def in_system(self, system: System | None) -> "Value":
        return self.to(in_system(self.unit, system))


def number_text(number: float, digits: int = 4) -> str:
    if number == 0:
        return "0"
    if not 1e-4 <= abs(number) < 1e10:
        mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    text = f"{number:,.{max(0, digits - 1 - math.floor(math.log10(abs(number))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def value_text(value: Value | None, system: System | None = None, digits: int = 4) -> str:
    if value is None or value.value is None:
        return ""
    shown = value.in_system(system)
    if isinstance(shown.value, tuple):
        items = [value_text(Value(item), None, digits) for item in shown.value]
        return f"[{', '.join(items if len(items) <= 8 else [*items[:3], '...', items[-1]])}] {shown.unit}".strip()
    if isinstance(shown.value, bool):
        return "true" if shown.value else "false"
    if isinstance(shown.value, str):
        return shown.value
    return f"{number_text(shown.value, digits)} {shown.unit.replace('percent', '%')}".strip()
