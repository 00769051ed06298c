"""What surrounds the machinery: its supports, guards, drains and elevators."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, measure
from schemas.rated_parts import RatedPart


class MachinerySupport(RatedPart):
    """A beam or pedestal under machinery, with its anchorage."""

    kind: Text = "machinery_support"
    type: str | None = choice(("beam", "pedestal"), "a beam spans between supports")
    L: Measure = measure("ft", "span of the beam")
    depth: Measure = measure("in", "depth of the beam")
    I: Measure = measure("in**4", "moment of inertia of the beam")
    I_full_depth: Measure = measure("in**4", "that of the beam that would be designed with a depth of 1/8 of its span")
    uplift: Measure = measure("kip", "greatest uplift on the anchorage; 0 if none", zero=True)
    n_anchors: int | None = count("anchors that share the uplift equally")
    R_anchor: Measure = measure("kip", "resistance of one anchor at allowable stress, its embedment included")
    rests_on: str | None = choice(("steel", "masonry"), "what the machinery base bears on")
    Ra_base: Measure = measure("uin", "roughness of the underside of the base")
    Ra_contact: Measure = measure("uin", "roughness of the faces where machinery parts are in fixed contact")


class MachineryRoom(Component):
    """What is provided for the machinery as a whole: guards, drains, lubrication and hand operation."""

    kind: Text = "machinery_room"
    drains: str | None = choice(("round", "half-round", "both", "none"), "drain holes; half-round ones are at rims")
    d_drain: Measure = measure("in", "diameter of the smallest round drain hole")
    r_drain: Measure = measure("in", "radius of the smallest half-round drain hole")
    power: str | None = choice(
        ("air", "no air"), "'air' if compressed air powers an auxiliary drive or a centering device"
    )
    p_air: Measure = measure("psi", "operating air pressure")
    fittings: str | None = choice(
        ("giant button head", "other"), "grease fittings; 'other' unless all are of one size, with check valves"
    )


class Elevator(Component):
    """A passenger elevator."""

    kind: Text = "elevator"
    A_floor: Measure = measure("ft**2", "net floor area of the car")
    rated_load: Measure = measure("lbf", "capacity")
