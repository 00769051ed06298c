"""Railings."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, flag, measure


class Railing(Component):
    """A railing, fence or barrier."""

    kind: Text = "railing"
    bicycles: bool | None = flag("it protects bicyclists")
    height: Measure = measure("in", "height above the riding surface", sizes=("42 in", "48 in", "54 in"))
