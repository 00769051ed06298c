"""Bridge bearings: elastomeric bearings and pads, and the machined parts of other types."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure, number, reference
from schemas.core.messages import BadValue

LAYER_SIZES = ("1/4 in", "5/16 in", "3/8 in", "7/16 in", "1/2 in", "5/8 in", "3/4 in")


class ElastomericBearing(Component):
    """A rectangular bearing or pad, with inner layers of one thickness. Loads are service loads without impact."""

    kind: Text = "elastomeric_bearing"
    type: str | None = choice(
        ("steel-reinforced", "PEP", "FGP", "CDP"), "steel-reinforced, or a plain, fiberglass or cotton-duck pad"
    )
    method: str | None = choice(("A", "B"), "design method; pads use Method A")
    L: Measure = measure("in", "plan dimension along the bridge")
    W: Measure = measure("in", "plan dimension across the bridge")
    h_ri: Measure = measure("in", "thickness of an inner layer; of a PEP or CDP, the whole pad", sizes=LAYER_SIZES)
    n: int | None = count("number of inner layers; 1 for a PEP or CDP")
    h_cover: Measure = measure("in", "thickness of each of the two cover layers; 0 if there are none", zero=True)
    h_s: Measure = measure("in", "thickness of a steel laminate")
    F_y: Measure = measure("ksi", "yield strength of the laminates")
    holes: bool | None = flag("the laminates have holes")
    net_width_ratio: float | None = number("least net width of a laminate over its gross width", maximum=1)
    A_holes: Measure = measure("in^2", "plan area of the holes")
    perimeter_holes: Measure = measure("in", "total perimeter of the holes")
    specified_by: str | None = choice(("shear modulus", "hardness"), "how the plans call out the elastomer")
    G: Measure = measure("ksi", "specified shear modulus at 73 F")
    hardness: float | None = number("nominal Shore A hardness", maximum=100)
    grade: int | None = count("low-temperature grade of the elastomer", zero=True, maximum=5)
    zone: str | None = choice(("A", "B", "C", "D", "E", "site data"), "low-temperature zone, or find it from site data")
    T_low: Measure = measure("degF", "50-year low temperature", signed=True)
    days_freezing: int | None = count("longest run of days that stay at or below 32 F", zero=True)
    force_provisions: str | None = choice(
        ("none", "with slider", "without slider"), "special force provisions that allow a lower grade"
    )
    H_bu: Measure = measure("kip", "shear force of Article 14.6.3.1", zero=True)
    H_design: Measure = measure("kip", "shear force from the bearing that the bridge is designed for", zero=True)
    P_D: Measure = measure("kip", "compression from permanent load", zero=True)
    P_L: Measure = measure("kip", "compression from live load", zero=True)
    beam: str | None = reference(("pretensioned_beam", "girder_line"), "the beam on it, which gives P_D and P_L")
    shear_fixed: bool | None = flag("the bearing is fixed against shear deformation")
    deck_fixed: bool | None = flag("the deck is fixed against moving along the bridge")
    deck_fixed_across: bool | None = flag("the deck is fixed against moving across the bridge")
    Delta_st: Measure = measure("in", "static shear deformation, with its load factor", zero=True)
    Delta_cy: Measure = measure("in", "cyclic shear deformation", zero=True)
    theta_st: Measure = measure("rad", "static rotation, with the allowance for uncertainty", zero=True)
    theta_cy: Measure = measure("rad", "cyclic rotation", zero=True)
    restrained: bool | None = flag("the bearing is secured against horizontal movement")
    at_joint: bool | None = flag("the bearing lies under a deck joint")
    strain_from: str | None = choice(("estimate", "data"), "compressive strains: from G and S, or stated from data")
    eps_s: float | None = number("initial strain of the thickest layer under total load, from data", maximum=1)
    eps_d: float | None = number("initial strain of the thickest layer under dead load, from data", at_most="eps_s")
    eps_L: float | None = number("strain of the thickest layer under live load, from data", zero=True, at_most="eps_s")
    a_cr_stated: float | None = number("creep over initial deflection, where no hardness gives it")
    delta_lt_limit: Measure = measure("in", "long-term deflection that the joint tolerates")
    grab_strength: Measure = measure("lb/in", "tensile strength of the cotton duck by the grab method")
    fill_threads: float | None = number("threads per inch in the fill of the cotton duck")
    warp_threads: float | None = number("threads per inch in the warp of the cotton duck")

    @model_validator(mode="after")
    def _check_bearing(self) -> Self:
        if self.method == "B" and self.type not in (None, "steel-reinforced"):
            raise BadValue("Method B is only for steel-reinforced bearings", "write 'method: A'", "method")
        if self.type in ("PEP", "CDP") and (self.n not in (None, 1) or (self.h_cover is not None and self.h_cover.m)):
            raise BadValue("this pad is one layer", "give its thickness as h_ri, with n: 1 and h_cover: 0 in", "n")
        if self.holes is False and any(v is not None for v in (self.net_width_ratio, self.A_holes)):
            raise BadValue("holes are described, but said to be absent", "write 'holes: true'", "holes")
        if self.A_holes is not None and self.L is not None and self.W is not None and self.A_holes >= self.L * self.W:
            raise BadValue("the holes are as large as the bearing", "correct A_holes, L or W", "A_holes")
        return self


PARTS = (
    *("single roller", "nested roller", "rocker", "pin", "bushing"),
    *("pot bearing", "pot depth", "pot wall", "pot base", "piston rim", "piston face", "pot elastomer"),
    *("disc bearing", "shear restrictor", "disc machined part", "urethane disc"),
    *("flat PTFE", "flat stainless", "flat bronze", "convex PTFE", "concave PTFE", "convex bronze", "concave bronze"),
    *("guide surface", "guide gap", "load plate", "laminated bearing", "inner layer", "cover layer", "pad"),
)


class BearingPart(Component):
    """A fabricated bearing or one part of it, as measured. A deviation is the measured size less the design size."""

    kind: Text = "bearing_part"
    part: str | None = choice(PARTS, "row of the table of fabrication tolerances")
    thickness_deviation: Measure = measure("in", "deviation of the thickness", signed=True)
    size_deviation: Measure = measure("in", "deviation of the plan size, diameter, radius, depth or gap", signed=True)
    out_of_round: Measure = measure("in", "departure from a true circle", zero=True)
    out_of_flat: Measure = measure("in", "departure from a plane", zero=True)
    size: Measure = measure("in", "nominal dimension over which flatness is measured")
    finish: Measure = measure("uin", "rms roughness")
    slope_deviation: Measure = measure("rad", "error in a bevel, or in parallel guides or faces", signed=True)
    side_deviation: Measure = measure("rad", "departure of the sides from parallel", signed=True)
    h_design: Measure = measure("in", "design thickness of an inner layer")
