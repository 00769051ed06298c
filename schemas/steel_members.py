"""Steel members in tension or compression, with or without bending, and pins with their plates."""

from math import sqrt
from typing import Any, Self

from pydantic import model_validator

from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number, reference, text
from schemas.core.messages import BadValue, nearest
from schemas.rolled_shapes import Row, ShapedComponent, find_shape

MEMBER_TYPES = ("I", "channel", "tee", "angle", "double angle", "closed", "round tube", "laced", "rod or plate")
ELEMENT_TYPES = (
    *("rolled flange", "built-up flange", "tee stem", "outstand"),
    *("web", "box wall", "hot-formed tube wall", "cold-formed tube wall", "round tube"),
)
GIVEN_BY_A_SECTION = (
    *("shape", "F_y", "A_g", "r_x", "r_y", "J", "C_w", "s_o", "elements"),
    *("b_f", "t_f", "S_y", "Z_y", "M_n", "M_n_weak", "compact"),
)


class PlateElement(Record):
    """Like parts of a cross-section that can buckle locally."""

    name: str | None = text("what the plans call it")
    type: str | None = choice(ELEMENT_TYPES, "an angle's leg is an outstand; a cover plate is a box wall")
    b: Measure = measure("in", "width: half an I's or tee's flange, a whole leg or stem, a clear web, a diameter")
    t: Measure = measure("in", "thickness", below="b")
    n: int | None = count("how many the section has: 4 half-flanges in an I")
    web_slenderness: float | None = number("built-up flange: depth over thickness of the web that holds it")


class HoleChain(Record):
    """A line of holes along which a member can tear."""

    name: str | None = text("what its diagonals call it")
    n_holes: int | None = count("holes in the chain")
    t: Measure = measure("in", "thickness at those holes")
    staggered: bool | None = flag("it has diagonal steps, listed in `diagonals`")


class ChainDiagonal(Record):
    """One diagonal step between two holes of a chain."""

    chain: str | None = text("name of its chain")
    s: Measure = measure("in", "pitch of the two holes, along the member")
    g: Measure = measure("in", "gage of the two holes, across the member")


class AxialMember(Component):
    """What the resistance to axial force needs besides the cross-section."""

    section: str | None = reference("steel_section", "its I-section, from which its resistances are computed")
    M_weak: Measure = measure("kip*ft", "first-order moment about the weak axis; 0 if there is none", signed=True)
    l: Measure = measure("in", "unbraced length for buckling about the strong axis, and the others unless given")
    l_y: Measure = measure("in", "unbraced length for buckling about the weak axis")
    l_z: Measure = measure("in", "length between the points that are held against twist")
    K: float | None = number("effective length factor about the strong axis, and the weak one unless given")
    K_y: float | None = number("effective length factor about the weak axis")
    K_z: float | None = number("effective length factor for twist; K_y unless given")
    C_m: float | None = number("equivalent moment factor; 1, which is safe, unless given", maximum=1)
    hole_making: str | None = choice(("drilled or reamed", "punched full size", "no holes"), "how its holes are made")
    A_n: Measure = measure("in^2", "least net area; derived if there are no holes, or from a steel_member's chains")
    U: float | None = number("shear lag factor; 1 where every part of the section is connected", maximum=1)


class SteelMember(AxialMember, ShapedComponent):
    """A truss member, brace or column. The x axis is the strong one; of a tee or angles, it is along the flange."""

    kind: Text = "steel_member"
    type: str | None = choice(MEMBER_TYPES, "an I is doubly symmetric unless it names a section; 'closed' is a box")
    primary: bool | None = flag("it is a primary member, not bracing")
    l_over_r_limit: float | None = number("greatest l / r in tension; 140 if primary, else 240, unless given")
    P: Measure = measure("kip", "factored axial force; tension is positive", signed=True)
    M: Measure = measure("kip*ft", "first-order moment about the x axis; 0 if there is none", signed=True)
    F_y: Measure = measure("ksi", "yield strength", at_most="F_u")
    F_u: Measure = measure("ksi", "tensile strength")
    A_g: Measure = measure("in^2", "gross area")
    r_x: Measure = measure("in", "radius of gyration about the x axis")
    r_y: Measure = measure("in", "radius of gyration about the y axis")
    r_z: Measure = measure("in", "single angle: least radius of gyration", at_most="r_x")
    equal_legs: bool | None = flag("single angle: its legs are equal")
    J: Measure = measure("in^4", "torsional constant")
    C_w: Measure = measure("in^6", "warping constant; 0 is safe", zero=True)
    s_o: Measure = measure("in", "from the centroid to the shear center", zero=True)
    elements: list[PlateElement] | None = items(PlateElement, "every part of the section that can buckle locally")
    a: Measure = measure("in", "laced member or double angle: spacing of the connectors, which act about y")
    r_i: Measure = measure("in", "least radius of gyration of one of the parts that they join")

    d_h: Measure = measure("in", "width deducted for a hole")
    chains: list[HoleChain] | None = items(HoleChain, "every chain of holes that may govern")
    diagonals: list[ChainDiagonal] | None = items(ChainDiagonal, "the diagonal steps of the staggered chains")
    x_bar: Measure = measure("in", "from the plane of the connection to the centroid", zero=True, below="L_connection")
    L_connection: Measure = measure("in", "length between the end fasteners, or of the welds")
    n_in_line: int | None = count("angles with holes: fasteners in a line along the force")

    b_f: Measure = measure("in", "I: width of a flange")
    t_f: Measure = measure("in", "I: thickness of a flange", below="b_f")
    S_y: Measure = measure("in^3", "I: elastic modulus about the weak axis", at_most="Z_y")
    Z_y: Measure = measure("in^3", "I: plastic modulus about the weak axis")
    M_n: Measure = measure("kip*ft", "nominal resistance about the x axis, where no section gives it")
    M_n_weak: Measure = measure("kip*ft", "nominal resistance about the weak axis; derived for an I")
    compact: bool | None = flag("every element is compact in flexure, where no section tells")

    @model_validator(mode="after")
    def _check_member(self) -> Self:
        if self.section is not None:
            if self.type not in (None, "I"):
                raise BadValue("a member that names a section is an I", "remove 'type', or 'section'", "type")
            for name in GIVEN_BY_A_SECTION:
                if getattr(self, name) is not None:
                    raise BadValue(f"the section gives the member's {name}", f"remove {name}, or 'section'", name)
        if self.shape is not None:
            self.fill_from_shape(_inputs_of_shape(*find_shape(self.shape)))
        if self.hole_making == "no holes" and self.chains:
            raise BadValue("the member has holes", "say how they are made, or remove 'chains'", "hole_making")
        names = [chain.name for chain in self.chains or () if chain.staggered and chain.name]
        if len(set(names)) < len(names):
            raise BadValue("two staggered chains have one name", "rename one", "chains")
        for diagonal in self.diagonals or ():
            if diagonal.chain not in names:
                fix = nearest(diagonal.chain or "", names, otherwise="name a chain that has 'staggered: true'")
                raise BadValue(f"there is no staggered chain '{diagonal.chain or ''}'", fix, "diagonals")
        for chain in self.chains or ():
            steps = sum(diagonal.chain == chain.name for diagonal in self.diagonals or ())
            if chain.n_holes is not None and steps >= chain.n_holes:
                raise BadValue(f"{steps} diagonals join {steps + 1} holes", "correct n_holes, or the list", "diagonals")
        return self


def _element(name: str, element_type: str, width: float, thickness: float, how_many: int) -> PlateElement:
    sizes = {"b": f"{width:g} in", "t": f"{thickness:g} in"}
    return PlateElement.model_validate({"name": name, "type": element_type, "n": how_many, **sizes})


def _elements_of_shape(family: str, row: Row) -> list[PlateElement]:
    if family == "angle":
        return [_element(name, "outstand", row[leg], row["t"], 1) for name, leg in (("leg", "b"), ("other leg", "d"))]
    if family == "round tube":
        return [_element("wall", "round tube", row["OD"], row["tdes"], 1)]
    if family == "closed":
        walls = (("long wall", "h"), ("short wall", "bin"))
        return [_element(name, "cold-formed tube wall", row[flat], row["tdes"], 2) for name, flat in walls]
    half_flanges, whole = {"I": (4, 0.5), "tee": (2, 0.5), "channel": (2, 1.0)}[family]
    flange = _element("flange", "rolled flange", whole * row["bf"], row["tf"], half_flanges)
    if family == "tee":
        return [flange, _element("stem", "tee stem", row["d"], row["tw"], 1)]
    return [flange, _element("web", "web", row["h_tw"] * row["tw"], row["tw"], 1)]


def _inputs_of_shape(family: str, row: Row) -> dict[str, Any]:
    values = {"type": family, "A_g": row["A"], "r_x": row["rx"], "r_y": row["ry"]}
    values["elements"] = _elements_of_shape(family, row)
    if family in ("I", "channel", "tee"):
        values |= {"J": row["J"], "C_w": row["Cw"]}
    if family in ("channel", "tee"):
        values["s_o"] = round(row["ro"] * sqrt(1 - row["H"]), 3)
    if family == "I":
        values |= {"b_f": row["bf"], "t_f": row["tf"], "S_y": row["Sy"], "Z_y": row["Zy"]}
    if family == "angle":
        values |= {"r_z": row["rz"], "equal_legs": row["b"] == row["d"]}
    return values


class SteelPin(Component):
    """A structural pin, at the section where its moment and shear are checked together."""

    kind: Text = "steel_pin"
    D: Measure = measure("in", "diameter")
    F_y: Measure = measure("ksi", "yield strength of the pin")
    M: Measure = measure("kip*in", "factored moment", signed=True)
    V: Measure = measure("kip", "factored shear at the same section", signed=True)
    P: Measure = measure("kip", "factored force from the plate that bears hardest on it", signed=True)
    t: Measure = measure("in", "thickness of that plate")
    F_y_plate: Measure = measure("ksi", "yield strength of that plate")
    rotates: bool | None = flag("it is a new pin that turns appreciably")


class PinPlate(Component):
    """An eyebar, or a plate in tension that hangs on a pin."""

    kind: Text = "pin_plate"
    type: str | None = choice(("eyebar", "plate"), "an eyebar has a round head on a narrower body")
    pin: str | None = reference("steel_pin", "its pin")
    P: Measure = measure("kip", "factored tension", signed=True)
    F_y: Measure = measure("ksi", "yield strength", at_most="F_u")
    F_u: Measure = measure("ksi", "tensile strength")
    b: Measure = measure("in", "width of the body")
    t: Measure = measure("in", "thickness, the same at the hole and in the body", below="b")
    b_head: Measure = measure("in", "width across the hole, the hole included")
    d_h: Measure = measure("in", "diameter of the hole", below="b_head")
    a: Measure = measure("in", "from the edge of the hole to the end, along the force")
    r_transition: Measure = measure("in", "eyebar: radius between the head and the body")
