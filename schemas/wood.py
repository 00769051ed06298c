"""Wood members and their steel fasteners."""

from math import pi
from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, flag, measure, number
from schemas.core.messages import BadValue

PRODUCTS = ("dimension lumber", "beam or stringer", "post or timber", "MSR", "MEL", "glulam", "round pile")
SPECIES = ("Southern Pine", "Pacific Coast Douglas-fir", "red oak", "red pine", "other")
_PILE_VALUES = ("F_bo", "F_vo", "F_co", "F_cpo", "E_o")
_ROUNDING = 1.001


class WoodMember(Component):
    """A rectangular member bent about one axis, or a round pile. Give its factored loads as cases."""

    kind: Text = "wood_member"
    role: str | None = choice(("beam", "deck", "column", "truss member", "other"), "what the member does")
    product: str | None = choice(PRODUCTS, "size class of visually graded lumber, or another product")
    species: str | None = choice(SPECIES, "species; sawn Mixed Southern Pine counts as Southern Pine")
    grade: str | None = choice(("Select Structural", "No. 1", "No. 2", "Decking", "other"), "visual grade")
    deck: str | None = choice(
        ("none", "stressed", "spike or nail laminated", "plank", "other"),
        "deck that it is part of; 'none' if it only carries one",
    )
    b: Measure = measure("in", "net width, across the load")
    d: Measure = measure("in", "net depth, along the load; of a pile, the diameter")
    t_nominal: Measure = measure("in", "nominal thickness of dimension lumber", maximum=4, at_most="w_nominal")
    w_nominal: Measure = measure("in", "nominal width of dimension lumber")
    vertical_laminations: bool | None = flag("the load on a glulam is parallel to the wide faces of its laminations")
    layup: str | None = choice(("bending combination", "uniform grade"), "glulam of Table 8.4.1.2.3-1, or of -2")
    tension_laminations: bool | None = flag("the glulam has special tension laminations")
    plain_shear: bool | None = flag("the glulam is prismatic, with no notch, shear connection, impact or cyclic load")
    moisture: Measure = measure("%", "moisture content in service")
    moisture_installed: Measure = measure("%", "moisture content when installed")
    incising: str | None = choice(
        ("none", "standard", "other"), "'standard' is up to 0.4 in deep, 3/8 in long and 1100 to the square foot"
    )
    C_i_tested: float | None = number("least incising factor of any property, for incising 'other'", maximum=1)
    preservative: str | None = choice(("heavy oil", "oil in light solvent", "water-borne", "none"), "preservative")
    pedestrian_contact: bool | None = flag("pedestrians can touch it")

    F_bo: Measure = measure("ksi", "reference value in flexure")
    F_vo: Measure = measure("ksi", "reference value in shear")
    F_to: Measure = measure("ksi", "reference value in tension")
    F_co: Measure = measure("ksi", "reference value in compression along the grain")
    F_cpo: Measure = measure("ksi", "reference value in compression across the grain")
    E_o: Measure = measure("ksi", "reference modulus of elasticity")
    F_b_nominal: Measure = measure("ksi", "2005 rules: modified resistance in flexure")
    F_v_nominal: Measure = measure("ksi", "2005 rules: modified resistance in shear")
    F_t_nominal: Measure = measure("ksi", "2005 rules: modified resistance in tension")
    F_c_nominal: Measure = measure("ksi", "2005 rules: modified resistance in compression along the grain")
    F_cp_nominal: Measure = measure("ksi", "2005 rules: modified resistance in compression across the grain")
    E_nominal: Measure = measure("ksi", "2005 rules: modified modulus of elasticity")
    phi_v: float | None = number("2005 rules: resistance factor for shear", maximum=1)
    phi_t: float | None = number("2005 rules: resistance factor for tension", maximum=1)

    M_u: Measure = measure("kip*in", "factored moment", signed=True)
    V_u: Measure = measure("kip", "factored shear at d from the support, with live load placed by 8.7", signed=True)
    P_u: Measure = measure("kip", "factored axial force; compression is positive", signed=True)
    R_u: Measure = measure("kip", "factored load that bears across the grain", zero=True)
    L_u: Measure = measure("in", "distance between lateral supports; 0 if held throughout and at bearings", zero=True)
    L_zero: Measure = measure("ft", "length of a glulam between points of zero moment")
    KL_d: Measure = measure("in", "effective length for buckling along d; 0 if fully braced", zero=True)
    KL_b: Measure = measure("in", "effective length for buckling along b; 0 if fully braced", zero=True)
    A_n: Measure = measure("in^2", "least net area")
    A_b: Measure = measure("in^2", "bearing area")
    L_bearing: Measure = measure("in", "length of the bearing along the grain")
    L_end: Measure = measure("in", "from the bearing area to the end of the member", zero=True)
    high_flexure: bool | None = flag("the bearing lies where the bending stress is high")

    span: Measure = measure("ft", "span of a beam")
    s_brace: Measure = measure("ft", "greatest spacing of the transverse braces", at_most="span")
    d_brace: Measure = measure("in", "depth of the transverse braces")
    x_brace: Measure = measure("in", "from the center of a bearing to the nearest brace", zero=True)
    camber: Measure = measure("in", "camber", zero=True)
    Delta_D: Measure = measure("in", "deflection under service dead load")

    @model_validator(mode="after")
    def _check_member(self) -> Self:
        if self.product == "round pile" and self.species not in (None, "other"):
            for name in _PILE_VALUES:
                if getattr(self, name) is not None:
                    raise BadValue("the rules give this value for piles", "remove it, or write 'species: other'", name)
        if self.role is not None and self.deck is not None and (self.role == "deck") == (self.deck == "none"):
            fix = "write 'deck: none' for a member that only carries a deck, and 'role: deck' for the deck itself"
            raise BadValue("role and deck disagree", fix, "deck")
        return self

    @model_validator(mode="after")
    def _check_areas(self) -> Self:
        if self.d is None:
            return self
        if self.product == "round pile":
            gross, widest = pi * self.d**2 / 4, self.d
        elif self.b is not None:
            gross, widest = self.b * self.d, max(self.b, self.d)
        else:
            return self
        if self.A_n is not None and self.A_n > gross * _ROUNDING:
            raise BadValue("the net area is more than the gross area", "correct A_n", "A_n")
        if self.A_b is not None and self.L_bearing is not None and self.A_b > self.L_bearing * widest * _ROUNDING:
            raise BadValue("the bearing area is wider than the member", "correct A_b or L_bearing", "A_b")
        return self

    @model_validator(mode="after")
    def _check_nominal_sizes(self) -> Self:
        """The size, flat-use and deck factors are read by nominal size, so it must be that of the piece."""
        if self.b is None or self.d is None:
            return self
        one_piece = self.deck in ("none", "plank")
        width = max(self.b, self.d) if one_piece else self.d
        if self.w_nominal is not None and width > self.w_nominal:
            raise BadValue("the piece is wider than its nominal width", "correct w_nominal, b or d", "w_nominal")
        for name, net in (("t_nominal", min(self.b, self.d)), ("w_nominal", max(self.b, self.d))):
            nominal = getattr(self, name)
            if one_piece and nominal is not None and (nominal - net).m_as("in") >= 1:
                raise BadValue("dressing takes less than 1 in off a nominal size", f"correct {name}, b or d", name)
        return self


class WoodFastener(Component):
    """Steel hardware that joins wood."""

    kind: Text = "wood_fastener"
    type: str | None = choice(
        ("SAE-429 bolt", "other bolt or lag screw", "drift pin", "nail or spike", "toothed plate", "other"), "type"
    )
    F_y: Measure = measure("ksi", "yield strength; of a drift pin, in flexure")
    F_u: Measure = measure("ksi", "tensile strength")
    elongation: Measure = measure("%", "elongation in 2 in")
