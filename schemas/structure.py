"""The structure of a movable bridge: members, treads, rim girders and piers, and its seismic design."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure, number, reference
from schemas.core.messages import BadValue
from schemas.drive_train import DRIVE_ELEMENTS, SPANS
from schemas.steel_members import AxialMember

MEMBER_ROLES = (
    "main member",
    "secondary member",
    "deck",
    "floorbeam",
    "end floorbeam",
    "stringer",
    "tower bracing",
    "machinery support",
    "cylinder support",
    "critical connection",
)
_DOUBLED = "; for load Mo, double it for the 100% allowance"


class StructuralMember(AxialMember):
    """One section of a member or connection. Its resistances are typed, or computed from the section that it names.

    Give the load Mo as twice the machinery's force: the rules do not add its 100% dynamic allowance.
    """

    kind: Text = "structural_member"
    role: str | None = choice(MEMBER_ROLES, "a critical connection holds a trunnion, a sheave or a counterweight")
    P: Measure = measure("kip", f"axial force; tension is positive{_DOUBLED}", signed=True)
    V: Measure = measure("kip", f"shear{_DOUBLED}", signed=True)
    M: Measure = measure("kip*ft", f"moment{_DOUBLED}", signed=True)
    tapered: bool | None = flag("with a section: the web's depth or a plate changes within the unbraced length")
    P_n_tension: Measure = measure("kip", "nominal resistance in tension")
    P_n_compression: Measure = measure("kip", "nominal resistance in compression")
    V_n: Measure = measure("kip", "nominal resistance in shear")
    M_n: Measure = measure("kip*ft", "nominal resistance in bending, the lesser of the directions in which it bends")
    phi: float | None = number("least of its resistance factors at the strength limit state", maximum=1)
    eta_D: float | None = number("load modifier for ductility")
    eta_R: float | None = number("load modifier for redundancy")
    eta_I: float | None = number("load modifier for importance")
    redundant: bool | None = flag("the structure stands without it")
    IM: float | None = number("end floorbeam: dynamic allowance used, as a fraction of the live load", zero=True)
    IM_normal: float | None = number("end floorbeam: dynamic allowance of LRFD Article 3.6.2, as a fraction")
    P_columns: Measure = measure("kip", "tower bracing: total compression in the columns")
    H_bracing: Measure = measure("kip", "tower bracing: lateral force used besides the wind", zero=True)
    supports: str | None = reference(DRIVE_ELEMENTS, "the element of the drive train whose output it reacts")
    force_share: float | None = number("part of that element's tooth force that passes through this section")
    carries: str | None = reference((*SPANS, "counterweight"), "main member: what loads this section with its weight")
    weight_share: float | None = number(
        "part of that weight that passes through this section, as axial force and shear"
    )
    weight_arm: Measure = measure("ft", "lever arm of that part about this section; 0 if it gives no moment", zero=True)
    T_Mo: Measure = measure("kip*ft", "machinery support: output torque behind its load Mo, with the 100% allowance")
    T_overload: Measure = measure("kip*ft", "machinery support: output torque behind its Overload case")
    delta_f: Measure = measure(
        "ksi", "stress range of one operation, with wind and the last and first truck", zero=True
    )
    delta_F_n: Measure = measure("ksi", "allowable stress range of LRFD Article 6.6.1 for N_design cycles")
    N_design: float | None = number("cycles for which that allowable was found")
    n_o: float | None = number("stress cycles in one operation")
    ADO: float | None = number("average number of openings in a day")
    seismic: bool | None = flag("it is designed for earthquake")
    R: float | None = number("response modification factor used for the design earthquake")


class Tread(Component):
    """The tread of one web of a segmental or track girder of a rolling lift bridge."""

    kind: Text = "tread"
    type: str | None = choice(("solid plate", "flange and web casting"), "form of the tread")
    D: Measure = measure("in", "diameter of the segment")
    F_y: Measure = measure("ksi", "yield strength of the weaker of the two treads")
    t: Measure = measure("in", "thickness of the sole plate, or of the flange of the casting")
    t_edge: Measure = measure("in", "casting: thickness at the edge of the rolling flange", at_most="t")
    depth: Measure = measure("in", "least depth of the tread")
    b: Measure = measure("in", "width in contact, less any pintle holes")
    t_web: Measure = measure("in", "thickness of the girder web")
    F_y_web: Measure = measure("ksi", "yield strength of the girder web and its side plates")
    t_side: Measure = measure("in", "thickness of the side plates together; 0 if none", zero=True)
    R_side: Measure = measure("kip", "resistance of their fasteners within lines at a slope of 0.8 from the contact")
    t_casting_web: Measure = measure("in", "casting: thickness of its web where it meets the flange")
    P_rolling: Measure = measure("kip", "weight on it while rolling, with no impact", at_most="P_closed")
    P_closed: Measure = measure("kip", "dead load, live load and impact on it when closed, unfactored")
    jointed: bool | None = flag("it is made in segments")
    joint_angle: Measure = measure("deg", "angle of the joints to its centerline", maximum=90)

    @model_validator(mode="after")
    def _check_depth(self) -> Self:
        if self.type == "solid plate" and self.t is not None and self.depth is not None and self.depth > self.t * 1.001:
            raise BadValue("a solid plate is no deeper than it is thick", "leave the girder out of the depth", "depth")
        return self


class RimGirder(Component):
    """The rim girder of a rim bearing or combined swing span."""

    kind: Text = "rim_girder"
    construction: str | None = choice(("welded", "flange angles"), "how its flanges are made")
    struts: int | None = count("struts to the center pivot", zero=True)
    bearing_points: int | None = count("points at which the span bears on it")
    depth: Measure = measure("ft", "its depth")
    s_stiffeners: Measure = measure("in", "greatest distance between intermediate stiffeners")
    half_depth_stiffeners: bool | None = flag("alternate stiffeners are of half its depth")
    b_stiffener: Measure = measure("in", "width of a stiffener plate or outstanding leg")
    t_stiffener: Measure = measure("in", "thickness of that plate or leg")
    t_tread: Measure = measure("in", "thickness of the tread plate")
    t_flange: Measure = measure("in", "thickness of the flange plates or angles")
    leg_long: Measure = measure("in", "longer leg of the flange angles")
    leg_short: Measure = measure("in", "shorter leg of the flange angles", at_most="leg_long")


class Pier(Component):
    """A pier beside the channel, with its protection."""

    kind: Text = "pier"
    type: str | None = choice(("pivot", "other"), "'pivot' if a swing span turns on it")
    span: str | None = reference(SPANS, "the span that it carries")
    movement: Measure = measure("in", "predicted settlement or other movement", zero=True)
    movement_limit: Measure = measure("in", "movement that the project allows")
    H_design_vessel: Measure = measure("kip", "factored collision force of the design vessel", zero=True)
    H_r_extreme: Measure = measure("kip", "resistance of the pier or its protection, extreme event limit state")
    operating_vessel: str | None = choice(
        ("none", "chosen by the owner", "from traffic"), "how the operating vessel is chosen"
    )
    larger_vessels: float | None = number("part of the yearly passages made by larger vessels", zero=True, maximum=1)
    H_operating_vessel: Measure = measure("kip", "factored collision force of the operating vessel", zero=True)
    H_r_strength: Measure = measure("kip", "elastic resistance, with the factors of the strength limit state")
    must_operate: bool | None = flag("the bridge must work after a collision")
    collision_class: str | None = choice(("critical", "regular"), "class used for LRFD Article 3.14.5")
    L_fender: Measure = measure("ft", "pivot pier: length of the fender along the stream", zero=True)
    b_fender: Measure = measure("ft", "pivot pier: width of the fender", zero=True)
    b_protected: Measure = measure("ft", "pivot pier: width of the pier or the superstructure, whichever is more")


class SeismicDesign(Component):
    """The basis of a bridge's design for earthquake."""

    kind: Text = "seismic_design"
    zone: int | None = count("seismic zone", maximum=4)
    importance: str | None = choice(("critical", "essential", "other"), "operational class")
    analysis: str | None = choice(
        ("none", "single mode", "2D multimode", "3D multimode", "3D time history"), "method of analysis"
    )
    structure_earthquake: str | None = choice(("design", "operating"), "earthquake that the structure resists")
    restraint_earthquake: str | None = choice(
        ("design", "operating", "none"), "earthquake against which brakes, locks and restraints protect the machinery"
    )
    machinery_earthquake: str | None = choice(
        ("design", "operating", "none"), "earthquake that the operating machinery itself resists"
    )
    time_in_usual_position: float | None = number("part of the time in the usual position", minimum=0.5, maximum=1)
    k_other_position: float | None = number("factor on the design earthquake in the other position", zero=True)
    R_operating: float | None = number("greatest response modification factor for the operating earthquake")
