"""A shrink-fitted trunnion, hub and girder: the torque on them, their fits, and the bolts that help the fit."""

from itertools import pairwise
from typing import Self

from pydantic import model_validator

from schemas.bolting import BOLT_SIZES
from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number, reference
from schemas.core.messages import BadValue

FITS = ("FN2", "FN3", "other")
STEELS = ("Grade 36", "Grade 50", "Grade 50W", "Grade 70W", "Grade 100", "Grade 100W", "other")
HOLES = ("standard", "oversize", "short slot", "long slot across", "long slot along")


def _only_with_other(record: Record, stated: str, chosen: str) -> None:
    if getattr(record, stated) is not None and getattr(record, chosen) not in (None, "other"):
        raise BadValue(
            f"{chosen} is {getattr(record, chosen)}, so this value would be ignored",
            f"remove it, or write '{chosen}: other'",
            stated,
        )


class TrunnionTorque(Component):
    """A bascule leaf on two girders, in plan two rectangles, and the torque that it puts on one trunnion assembly."""

    kind: Text = "trunnion_torque"
    a: Measure = measure("ft", "width of the part of the leaf next to the trunnion")
    c: Measure = measure("ft", "length of that part, from the trunnion", zero=True)
    d: Measure = measure("ft", "length of the rest of the leaf, to its tip")
    e: Measure = measure("ft", "width of the rest of the leaf")
    theta_o: Measure = measure("deg", "greatest angle of opening", maximum=90)
    sigma_w: Measure = measure("psf", "wind pressure on a vertical plane", zero=True)
    w_l: Measure = measure("kip", "dead load of the leaf")
    w_u: Measure = measure("kip", "unbalanced load at the tip; either sign adds to the torque", signed=True)
    mu_start: float | None = number("starting coefficient of friction of the bearing", maximum=1)
    d_b: Measure = measure("in", "diameter of the bearing")
    fits: str | None = reference("nested_cylinders", "the fits that carry this torque")
    bolts: str | None = reference("hub_bolt_pattern", "the bolts that carry this torque")


class Cylinder(Record):
    """The trunnion, the hub or the girder, as a ring."""

    name: Text | None = None
    D_o: Measure = measure("in", "nominal outer diameter, which is the bore of the next cylinder")
    E: Measure = measure("ksi", "modulus of elasticity")
    nu: float | None = number("Poisson's ratio", zero=True, maximum=0.5)
    F_y: Measure = measure("ksi", "yield strength")


class NestedCylinders(Component):
    """Three cylinders shrunk together. Interface 1 is between trunnion and hub, and 2 between hub and girder."""

    kind: Text = "nested_cylinders"
    D_bore: Measure = measure("in", "bore of the trunnion; 0 if it is solid", zero=True)
    cylinders: list[Cylinder] | None = items(Cylinder, "trunnion, hub and girder, in that order")
    fit_1: str | None = choice(FITS, "fit of the trunnion in the hub")
    fit_2: str | None = choice(FITS, "fit of the hub in the girder")
    interference_1: list[Measure] | None = measure(
        "in", "for fit_1 'other', on the diameter: the measured value, or the two limits", zero=True, many=True
    )
    interference_2: list[Measure] | None = measure(
        "in", "for fit_2 'other', on the diameter: the measured value, or the two limits", zero=True, many=True
    )
    FS_yield: float | None = number("factor of safety required against yield", minimum=1)
    mu: float | None = number("coefficient of friction at the interfaces", maximum=1)
    w_h: Measure = measure("in", "length of the hub in contact with the trunnion")
    w_g: Measure = measure("in", "thickness of the girder in contact with the hub")
    bolted: bool | None = flag("bolts, checked as a hub_bolt_pattern, carry the torque from the hub to the girder")
    T: Measure = measure("kip*in", "torque on the assembly", signed=True)

    @model_validator(mode="after")
    def _check_nesting(self) -> Self:
        _only_with_other(self, "interference_1", "fit_1")
        _only_with_other(self, "interference_2", "fit_2")
        if self.cylinders and len(self.cylinders) != 3:
            raise BadValue("there must be three cylinders", "list the trunnion, the hub and the girder", "cylinders")
        diameters = [self.D_bore, *(cylinder.D_o for cylinder in self.cylinders or ())]
        for inner, outer in pairwise(diameter for diameter in diameters if diameter is not None):
            if outer <= inner:
                raise BadValue(
                    f"a cylinder of {outer} cannot have a bore of {inner}", "list them from the inside out", "cylinders"
                )
        return self


class PatternCircle(Record):
    """Equally spaced bolts of one size on one circle."""

    name: Text | None = None
    D: Measure = measure("in", "diameter of the circle")
    n: int | None = count("bolts on the circle", minimum=2, maximum=1000)
    d: Measure = measure("in", "nominal bolt diameter", sizes=BOLT_SIZES, below="D")
    grade: str | None = choice(("A325", "A490"), "bolt grade")
    w: Measure = measure("in", "thickness of the hub flange at the circle")
    N_s: int | None = count("slip planes", maximum=2)
    hole: str | None = choice(HOLES, "type of hole; a long slot lies across or along the force")
    surface: str | None = choice(("A", "B", "C"), "class of the faying surface")


class HubBoltPattern(Component):
    """Circles of bolts that carry torque between a hub and the girder into which it is fitted."""

    kind: Text = "hub_bolt_pattern"
    circles: list[PatternCircle] | None = items(PatternCircle, "the bolt circles")
    D_Hi: Measure = measure("in", "bore of the hub", below="D_Gi")
    D_Ho: Measure = measure("in", "outer diameter of the hub flange")
    D_Gi: Measure = measure("in", "bore of the girder", below="D_Go")
    D_Go: Measure = measure("in", "outer diameter of the girder as a ring: the largest circle that lies within it")
    w_g: Measure = measure("in", "thickness of the girder")
    hub_steel: str | None = choice(STEELS, "AASHTO M270 grade of the hub")
    girder_steel: str | None = choice(STEELS, "AASHTO M270 grade of the girder")
    F_u_hub: Measure = measure("ksi", "tensile strength of a hub of steel 'other'")
    F_u_girder: Measure = measure("ksi", "tensile strength of a girder of steel 'other'")
    fit: str | None = choice(FITS, "fit of the hub in the girder")
    interference: Measure = measure("in", "least interference on the diameter, for fit 'other'", zero=True)
    E: Measure = measure("ksi", "modulus of elasticity of hub and girder")
    mu: float | None = number("coefficient of friction at the fit", maximum=1)
    count_fit: bool | None = flag("add the torque that the fit carries to that of the bolts")
    s_required: Measure = measure("in", "least spacing that the code allows, for the largest bolt")
    L_edge_required: Measure = measure("in", "least edge distance that the code allows, for the largest bolt")
    T: Measure = measure("kip*in", "service torque", signed=True)
    T_u: Measure = measure("kip*in", "factored torque, for load factor design", signed=True)

    @model_validator(mode="after")
    def _check_stated_values(self) -> Self:
        _only_with_other(self, "F_u_hub", "hub_steel")
        _only_with_other(self, "F_u_girder", "girder_steel")
        _only_with_other(self, "interference", "fit")
        return self
