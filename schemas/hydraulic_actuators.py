"""Hydraulic motors and cylinders."""

from schemas.component import Component, Text
from schemas.drive_train import SPANS
from schemas.fields import Measure, measure, reference


class HydraulicMotor(Component):
    """A hydraulic motor at the head of a drive train."""

    kind: Text = "hydraulic_motor"
    span: str | None = reference(SPANS, "the span that it moves")
    displacement: Measure = measure("in**3", "displacement in one revolution")
    n: Measure = measure("rpm", "speed with the span at full speed")
    inertia: Measure = measure("lbm*ft**2", "WK2 of its rotating parts", zero=True)
    p_normal: Measure = measure("psi", "normal working pressure", at_most="p_max")
    p_max: Measure = measure("psi", "maximum working pressure")


class HydraulicCylinder(Component):
    """A hydraulic cylinder."""

    kind: Text = "hydraulic_cylinder"
    span: str | None = reference(SPANS, "the span that it moves")
