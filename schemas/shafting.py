"""Shafts, trunnions and couplings."""

from schemas.component import Component, Text
from schemas.drive_train import DriveElement
from schemas.fields import number, reference


class Shaft(DriveElement):
    """A shaft of a drive train."""

    kind: Text = "shaft"
    efficiency: float | None = number("part of the torque left after the friction of its bearings", maximum=1)


class Trunnion(Component):
    """The shaft on which a leaf or a counterweight sheave turns."""

    kind: Text = "trunnion"
    span: str | None = reference(("bascule_leaf", "lift_span"), "the span that it carries")


class Coupling(DriveElement):
    """A coupling between two shafts."""

    kind: Text = "coupling"
