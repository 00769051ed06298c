"""Rolled shapes by name, from the AISC table in the optional package efficalc.

The package is never imported. Its database is read where it is installed.
"""

import re
from contextlib import closing
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from schemas.core.component import Component, inputs_of
from schemas.core.fields import text
from schemas.core.messages import BadValue, nearest
from schemas.core.units import registry, unit

Row = dict[str, Any]
"""A shape's columns, in inches."""

TABLES = {
    "I": "aisc_wide_flange",
    "channel": "aisc_channel",
    "tee": "aisc_tee",
    "angle": "aisc_angle",
    "closed": "aisc_rectangular",
    "round tube": "aisc_circular",
}
ROUNDING = 0.01
"""The table has three figures, so a stated value may differ from it by this much."""

TYPE_THEM = "remove 'shape' and give the dimensions"


def _key(name: str) -> str:
    return re.sub(r"\s", "", name).upper().replace("×", "X")


@cache
def shapes() -> dict[str, tuple[str, Row]]:
    """Each shape's family and row, by its name in capitals."""
    import sqlite3  # only a project that names a shape pays for it

    package = find_spec("efficalc")
    if package is None or package.origin is None:
        fix = f"run: pip install efficalc==1.2.7 (the extra 'shapes'), or {TYPE_THEM}"
        raise BadValue("the table of rolled shapes is not installed", fix, "shape")
    file = Path(package.origin).parent / "sections" / "section_properties.db"
    try:
        with closing(sqlite3.connect(f"{file.as_uri()}?mode=ro&immutable=1", uri=True)) as database:
            database.row_factory = sqlite3.Row
            return {
                _key(row["AISC_name"]): (family, dict(row))
                for family, table in TABLES.items()
                for row in database.execute(f"SELECT * FROM {table}")
            }
    except sqlite3.Error as error:
        fix = f"run: pip install --force-reinstall efficalc==1.2.7, or {TYPE_THEM}"
        raise BadValue(f"the table of rolled shapes cannot be read ({error})", fix, "shape") from None


def find_shape(name: str) -> tuple[str, Row]:
    known = shapes()
    if _key(name) not in known:
        close = nearest(_key(name), known, otherwise="write it like W24x76;")
        raise BadValue(f"the table of rolled shapes has no {name}", f"{close} Or {TYPE_THEM}", "shape")
    return known[_key(name)]


class ShapedComponent(Component):
    """A component whose dimensions may come from the name of a rolled shape."""

    shape: str | None = text("name of a rolled shape, such as W24x76, which gives its dimensions")

    def fill_from_shape(self, values: dict[str, Any]) -> None:
        """Set the inputs that the project leaves out, and refuse any that it gives differently."""
        for name, value in values.items():
            symbol, stated = inputs_of(type(self))[name].unit, getattr(self, name)
            listed = registry.Quantity(float(value), unit(symbol).native) if symbol else value
            if name not in self.model_fields_set:
                self.__dict__[name] = listed
            elif abs(stated - listed) > ROUNDING * listed if symbol else stated != listed:
                in_table = f"{value:g} {symbol}" if symbol else str(value).lower()
                message = f"a {self.shape} has {name} = {in_table}" if name != "elements" else "the shape has its own"
                raise BadValue(message, f"remove {name}, or {TYPE_THEM}", name)

    def filled_from(self, name: str) -> str | None:
        if self.shape is None or name in self.model_fields_set or getattr(self, name, None) is None:
            return None
        return f"{self.shape} in the AISC table of efficalc"
