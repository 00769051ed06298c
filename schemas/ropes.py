"""Wire ropes, and the sheaves and drums that they run over."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure, number, reference
from schemas.core.unused_inputs import refuse_unused
from schemas.drive_train import DRIVE_ELEMENTS

ROPE_SIZES = tuple(f"{eighths / 8} in" for eighths in range(6, 21))


class WireRope(Component):
    """A set of like ropes that share a load, with their sockets."""

    kind: Text = "wire_rope"
    duty: str | None = choice(("counterweight", "auxiliary counterweight", "operating"), "what the ropes do")
    span: str | None = reference("lift_span", "the span; it gives d_rope, D_sheave and D_drum")
    runs_over: list[str] | None = reference("sheave", "every sheave that they bend round", many=True)
    d: Measure = measure("in", "nominal diameter of an operating or auxiliary rope", sizes=ROPE_SIZES)
    L: Measure = measure("ft", "length of one rope between its sockets")
    grade: str | None = choice(("IPS", "EIPS", "other"), "improved or extra improved plow steel")
    construction: str | None = choice(("6x25 filler wire", "other"), "strands, and wires in each")
    core: str | None = choice(("fiber", "IWRC", "other"), "hard fiber, or independent wire rope core")
    galvanized: bool | None = flag("the wires are galvanized")
    preformed: bool | None = flag("the rope is preformed")
    lay: str | None = choice(("right regular", "other"), "direction and type of lay")
    lay_length: Measure = measure("in", "greatest length of one lay")
    oversize: Measure = measure("in", "most by which the unstressed rope may exceed its nominal diameter", zero=True)
    undersize: Measure = measure("in", "most by which it may fall short of its nominal diameter", zero=True)

    P_ut_specified: Measure = measure("lbf", "maker's minimum breaking load, unless bright 6x25 with a fiber core")
    A_specified: Measure = measure("in**2", "maker's metallic area, unless 6x25 with a fiber core")
    w_specified: Measure = measure("lbf/ft", "maker's weight per length, unless 6x25 with a fiber core")
    E_R_specified: Measure = measure("psi", "maker's modulus of the rope, unless 6x25 with a fiber core")
    d_w_specified: Measure = measure("in", "diameter of the outer wires, for construction 'other'")

    load_from: str | None = choice(("model", "stated"), "'model' takes the load from the span's weight or the drum")
    n_ropes: int | None = count("ropes that share the load: all that hold the span, or all that one drum pulls at once")
    counterweights: list[str] | None = reference("counterweight", "all the main counterweights", many=True)
    drum: str | None = reference("sheave", "the drum that pulls operating ropes")
    P_takeup: Measure = measure("lbf", "tension that the take-up leaves in one operating rope", zero=True)
    a: Measure = measure("ft/s**2", "greatest acceleration or braking of a counterweight", zero=True)
    P_stated: Measure = measure("lbf", "direct load on one rope, if stated; always for an auxiliary counterweight")
    P_o_stated: Measure = measure("lbf", "larger of starting and inertia load on one operating rope", zero=True)

    slope_transverse: float | None = number("greatest slope out of the groove's plane: 0.025 for 1 in 40", zero=True)
    slope_longitudinal: float | None = number("greatest slope from the vertical tangent to the sheave", zero=True)
    offset: Measure = measure("in", "greatest sideways distance of a rope from its groove's plane", zero=True)
    clearance: Measure = measure("in", "from roadway to counterweight with the span open, before any stretch")

    socket: str | None = choice(("RR-S-550", "A148 80-50", "other"), "standard of the sockets")
    socket_slip: Measure = measure("in", "slip allowed in a socket at 80% of the breaking load", zero=True)
    P_socket: Measure = measure("lbf", "least breaking load of a socket")

    @model_validator(mode="after")
    def _check_sources(self) -> Self:
        if self.duty == "counterweight":
            refuse_unused(self, ["d"], "main counterweight ropes take d_rope from their span")
        if self.load_from == "model" and self.duty in ("counterweight", "operating"):
            refuse_unused(self, ["P_stated", "P_o_stated"], "the load comes from the model")
        if self.duty in ("counterweight", "auxiliary counterweight"):
            refuse_unused(self, ["P_o_stated"], "the operating load of a counterweight rope comes from 'a'")
        if self.construction == "6x25 filler wire":
            refuse_unused(self, ["d_w_specified"], "the rules give the outer wires of this rope")
        if self.construction == "6x25 filler wire" and self.core == "fiber":
            refuse_unused(self, ["A_specified", "w_specified", "E_R_specified"], "the rules describe this rope")
            if self.galvanized is False and self.grade in ("IPS", "EIPS"):
                refuse_unused(self, ["P_ut_specified"], "the rules give the strength of this rope")
        return self


class Sheave(Component):
    """A counterweight sheave, a deflector sheave or an operating drum."""

    kind: Text = "sheave"
    type: str | None = choice(("counterweight", "auxiliary counterweight", "deflector", "drum"), "what it does")
    rope: str | None = reference("wire_rope", "the ropes that it carries")
    D: Measure = measure("in", "pitch diameter, between rope centers, of a deflector or auxiliary sheave")
    groove_spacing: Measure = measure("in", "distance between the centers of the grooves")
    groove_depth: Measure = measure("in", "depth of the grooves of a deflector sheave")
    pitch_tolerance: Measure = measure("in", "variation allowed, either way, in the grooves' pitch diameter")
    wrap: Measure = measure("deg", "greatest arc of contact of a deflector sheave", maximum=360)
    D_curvature: Measure = measure("in", "on a short arc, twice the rope's radius of bend; the tread diameter is safe")
    bearings: str | None = choice(("rolling", "plain"), "bearings of a deflector sheave")
    driven_by: str | None = reference(DRIVE_ELEMENTS, "the element that turns a drum")
    share: float | None = number("part of that element's output torque that the drum takes", maximum=1)
    dead_turns: float | None = number("fewest turns of rope left on a drum, open or closed", zero=True)

    construction: str | None = choice(("welded", "cast", "forged"), "how it is made")
    steel: str | None = choice(("M183", "M222", "M223", "M102 D", "other"), "AASHTO grade of a weldment")
    rim_plates: int | None = count("pieces of plate in the rim")
    web_plates: int | None = count("pieces of plate in each web")
    sigma_max: Measure = measure("psi", "greatest tension, turning under dead load and impact", signed=True)
    sigma_min: Measure = measure("psi", "greatest compression under that load, with either sign", signed=True)
    sigma_range: Measure = measure("psi", "greatest range of normal stress at one point", zero=True)
    tau_max: Measure = measure("psi", "greatest shear under that load", signed=True)
    tau_range: Measure = measure("psi", "greatest range of shear at one point", zero=True)

    @model_validator(mode="after")
    def _check_diameter(self) -> Self:
        if self.type in ("counterweight", "drum"):
            refuse_unused(self, ["D"], "the span of its ropes gives D_sheave and D_drum")
        return self
