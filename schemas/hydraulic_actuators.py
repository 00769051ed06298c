"""Hydraulic motors and cylinders, and the connections of cylinders."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Text
from schemas.core.fields import Measure, choice, count, flag, measure, number, reference
from schemas.core.messages import BadValue
from schemas.core.tolerance import falls_short
from schemas.drive_train import SPANS
from schemas.hydraulics import PressureRated
from schemas.machinery_materials import MadeOfMetal

BORES = tuple(f"{size} in" for size in (2, 2.5, 3.25, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 24))
RODS = tuple(f"{size} in" for size in (1, 1.375, 1.75, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 7, 8, 9, 10, 12))


class HydraulicActuator(PressureRated):
    """Its flow and pressure come from a power unit."""

    duty: str | None = choice(("span drive", "auxiliary device"), "what it moves")
    span: str | None = reference(SPANS, "the span that it moves")
    power_unit: str | None = reference("hydraulic_power_unit", "the power unit that feeds it")
    flow_share: float | None = number(
        "part of that unit's flow that reaches this motor, or all these cylinders together", maximum=1
    )
    port_relief: bool | None = flag("it has relief valves at its own ports")
    p_relief: Measure = measure("psi", "setting of those relief valves; if adjustable, the top of their range")
    dp_cv: Measure = measure("psi", "all circuit losses and back pressure at full flow, as seen at the pump", zero=True)
    dp_start: Measure = measure("psi", "the same as the span starts to move", zero=True)

    @model_validator(mode="after")
    def _check_duty(self) -> Self:
        if self.duty == "auxiliary device" and self.span is not None:
            raise BadValue("an auxiliary device moves no span", "remove it, or write 'duty: span drive'", "span")
        if self.port_relief is False and self.p_relief is not None:
            raise BadValue("it is said to have no relief valves", "remove it, or write 'port_relief: true'", "p_relief")
        return self


class HydraulicMotor(HydraulicActuator):
    """A hydraulic motor at the head of a drive train."""

    kind: Text = "hydraulic_motor"
    type: str | None = choice(
        ("LSHT radial piston", "HSLT axial piston", "other"), "'other' includes any of variable displacement"
    )
    displacement: Measure = measure("in**3", "displacement in one revolution")
    n: Measure = measure("rpm", "speed with the span at full speed")
    inertia: Measure = measure("lbm*ft**2", "WK2 of its rotating parts", zero=True)
    E_m: float | None = number("mechanical efficiency; the lower of starting and running", maximum=1)
    E_v: float | None = number("volumetric efficiency", maximum=1)
    T_device: Measure = measure("lbf*ft", "auxiliary device: greatest torque that it needs")


class HydraulicCylinder(HydraulicActuator):
    """A set of like cylinders that work together."""

    kind: Text = "hydraulic_cylinder"
    type: str | None = choice(("mill duty", "tie rod", "other"), "construction; 'tie rod' is to ISO 6020")
    n_cylinders: int | None = count("cylinders that share the load")
    arrangement: str | None = choice(
        ("extends to open", "retracts to open", "opposed pairs"), "in an opposed pair, one pushes as the other pulls"
    )
    linkage: str | None = choice(
        ("pinned", "direct lift", "other"), "'pinned' between the pier and a span that turns about a fixed axis"
    )
    R_fixed: Measure = measure("in", "pinned: from the span's axis to the pin on the pier")
    R_moving: Measure = measure("in", "pinned: from the span's axis to the pin on the span")
    gamma_0: Measure = measure("deg", "pinned: angle between those radii when the cylinder is shortest", maximum=180)
    r_min: Measure = measure("in", "other linkage: least lever arm over the travel", at_most="r_max")
    r_max: Measure = measure("in", "other linkage: greatest lever arm over the travel")
    E_cylinder: float | None = number("efficiency of the cylinder", maximum=1)
    F_push: Measure = measure("kip", "auxiliary device: greatest push that it needs from one cylinder", zero=True)
    F_pull: Measure = measure("kip", "auxiliary device: greatest pull that it needs from one cylinder", zero=True)

    bore: Measure = measure("in", "inside diameter of the shell", sizes=BORES)
    t_shell: Measure = measure("in", "least wall thickness of the shell")
    D: Measure = measure("in", "diameter of the rod, which is solid", below="bore", sizes=RODS)
    D_root: Measure = measure("in", "least diameter of the rod, at its threads", at_most="D")
    stroke: Measure = measure("in", "full stroke", at_most="L_rod")
    L_shell: Measure = measure("in", "from the support of the shell to the rod gland")
    L_rod: Measure = measure("in", "from the gland to the pin of the rod, fully extended")
    mounting: str | None = choice(("spherical bearings", "other"), "its supports, at the blind end and the rod end")
    K: float | None = number("other mounting: effective length factor", minimum=0.5)
    E: Measure = measure("ksi", "modulus of elasticity of the rod and the shell")
    sigma_y_rod: Measure = measure("ksi", "yield strength of the rod")
    sigma_y_shell: Measure = measure("ksi", "yield strength of the shell")
    SE: Measure = measure("psi", "allowable stress of ASME B31.1 for the shell", below="sigma_y_shell")
    cushions: str | None = choice(("both ends", "one end", "none"), "where it has cushions")
    deceleration: str | None = choice(
        ("deceleration valves", "accumulators", "both", "none"), "what slows the span if the power fails"
    )
    sheltered: bool | None = flag("tie rod: it is in a controlled environment, and mounted to prevent side load")
    p_test: Measure = measure("psi", "shop test pressure of the cylinder")
    p_test_assembly: Measure = measure("psi", "shop test pressure with its manifold and piping")

    @model_validator(mode="after")
    def _check_cylinders(self) -> Self:
        if self.arrangement == "opposed pairs" and self.n_cylinders is not None and self.n_cylinders % 2:
            raise BadValue("opposed pairs need an even number", "count both cylinders of each pair", "n_cylinders")
        if self.mounting == "spherical bearings" and self.K is not None:
            raise BadValue("K is 1.0 for this mounting", "remove it, or write 'mounting: other'", "K")
        return self

    @model_validator(mode="after")
    def _check_shell_length(self) -> Self:
        if self.mounting != "spherical bearings" or self.L_shell is None or self.stroke is None:
            return self
        if self.L_shell < self.stroke:
            raise BadValue("the shell is too short to hold the stroke", "measure from the blind end's pin", "L_shell")
        return self


class CylinderConnection(MadeOfMetal):
    """The bracket and the clevis pin at one end of a cylinder. Its material is that of the pin."""

    kind: Text = "cylinder_connection"
    cylinder: str | None = reference("hydraulic_cylinder", "the cylinder that it holds")
    R_push: Measure = measure("kip", "least factored resistance of bracket, welds and bolts when the cylinder pushes")
    R_pull: Measure = measure("kip", "least factored resistance of bracket, welds and bolts when the cylinder pulls")
    d_pin: Measure = measure("in", "diameter of the pin")
    L_pin: Measure = measure("in", "distance between the centers of the two lugs that hold the pin")
    t_eye: Measure = measure("in", "width on which the cylinder's eye bears on the pin", below="L_pin")
    t_lug: Measure = measure("in", "thickness of one lug", below="L_pin")

    @model_validator(mode="after")
    def _check_lugs(self) -> Self:
        if self.L_pin is None or self.t_eye is None or self.t_lug is None:
            return self
        if falls_short(self.L_pin, self.t_eye + self.t_lug):
            raise BadValue("the eye does not fit between the lugs", "measure between the centers of the lugs", "L_pin")
        return self
