"""Concrete in compression: a reinforced column and a square prestressed pile."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Text
from schemas.core.fields import Measure, choice, count, flag, measure, number, reference
from schemas.core.messages import BadValue
from schemas.reinforced_members import ENVIRONMENTS, CastConcrete, OfSubstructure, ReinforcedConcrete

PILE_SIZES = ("14 in", "18 in", "24 in", "30 in")
PILE_TESTING = (
    *("all dynamic", "all with embedded gauges", "all dynamic and static", "all dynamic and Statnamic"),
    *("5% dynamic", "5% dynamic and static", "5% dynamic and Statnamic"),
)
SIDES = 4


class InCompression(CastConcrete):
    """A member under axial force and moments about its two axes."""

    cap: str | None = reference("bent_cap", "the cap that it carries")
    transverse: str | None = choice(("ties", "spiral"), "its transverse steel")
    P_u: Measure = measure("kip", "factored axial force; compression is positive", signed=True)
    M_ux: Measure = measure("kip*ft", "greater factored end moment about x, which bends the depth h", signed=True)
    M_uy: Measure = measure("kip*ft", "that about y, which bends the width b", signed=True)
    slenderness: str | None = choice(
        ("magnify", "in the forces"), "magnify the moments, or they are from a second-order analysis"
    )
    l_u: Measure = measure("ft", "unbraced length; of a pile, down to its point of fixity")
    K_x: float | None = number("effective length factor for bending about x", minimum=0.5)
    K_y: float | None = number("effective length factor for bending about y", minimum=0.5)
    braced: str | None = choice(("neither", "x", "y", "both"), "the axes of bending for which sidesway is prevented")
    M1_over_M2: float | None = number(
        "ratio of the end moments when braced: positive in single curvature; 1 is safe", minimum=-1, maximum=1
    )
    beta_d: float | None = number("factored permanent moment over factored total moment", zero=True, maximum=1)
    sway_together: int | None = count("number of like members that sway together; derived from the cap")
    P_u_sum: Measure = measure("kip", "factored axial force on all of those", zero=True)

    @model_validator(mode="after")
    def _settle_cases(self) -> Self:
        if not self.has_forces_by_case() and (self.P_u is not None or self.M_ux is not None):
            self.add_case("Strength I")
        return self


class ReinforcedColumn(InCompression, ReinforcedConcrete, OfSubstructure):
    """A solid cast-in-place column, with one ring of like bars."""

    kind: Text = "reinforced_column"
    shape: str | None = choice(("rectangular", "round"), "shape of the section")
    b: Measure = measure("in", "width of a rectangle, along x")
    h: Measure = measure("in", "its depth, along y")
    D: Measure = measure("in", "diameter of a round column")
    bar: int | None = count("bar number of the main bars")
    n_bars: int | None = count("number of bars in a round column", minimum=4, maximum=200)
    n_along_b: int | None = count("bars in each face of width b, its corners included", minimum=2, maximum=100)
    n_along_h: int | None = count("bars in each face of depth h, its corners included", minimum=2, maximum=100)
    tie_bar: int | None = count("bar number of the ties or spiral")
    s_tie: Measure = measure("in", "spacing of the ties, or pitch of the spiral")
    f_yh: Measure = measure("ksi", "yield strength of the spiral; f_y unless given")

    @model_validator(mode="after")
    def _check_shape(self) -> Self:
        if self.shape == "round":
            self.refuse_unread(("b", "h", "n_along_b", "n_along_h"), "the column is round")
        if self.shape == "rectangular":
            self.refuse_unread(("D", "n_bars"), "the column is rectangular")
            if self.transverse == "spiral":
                raise BadValue("bars set in a rectangle are tied", "write 'transverse: ties'", "transverse")
        return self


class PrestressedPile(InCompression):
    """A square pile with Grade 270 low-relaxation strands, evenly spaced and one in each corner."""

    kind: Text = "prestressed_pile"
    D: Measure = measure("in", "width of the pile", sizes=PILE_SIZES)
    D_void: Measure = measure("in", "diameter of its round void; 0 if it is solid", zero=True, below="D")
    n_strands: int | None = count("number of strands", minimum=4, maximum=100)
    A_strand: Measure = measure("in^2", "area of one strand")
    f_pe: Measure = measure("ksi", "stress in the strands after losses")
    cover: Measure = measure("in", "clear cover to the spiral")
    y_strands: Measure = measure("in", "from a face to the centers of its strands", below="D")
    f_c_driving: Measure = measure("ksi", "strength of the concrete when the pile is driven", at_most="f_c")

    s: Measure = measure("in", "least distance between the centers of piles; derived from the cap")
    use: str | None = choice(("vehicular", "pedestrian"), "what the bridge carries")
    environment: str | None = choice(ENVIRONMENTS, "environmental class of the substructure")
    chlorides: bool | None = flag("chlorides make the site extremely aggressive")
    testing: str | None = choice(PILE_TESTING, "how many piles are tested dynamically, and any load test")
    R_n: Measure = measure("ton", "nominal bearing resistance that the plans require in driving")
    R_scour: Measure = measure("ton", "net scour resistance", zero=True)
    downdrag: Measure = measure("ton", "factored downdrag", zero=True)
    R_uplift: Measure = measure("ton", "nominal resistance to uplift")
    head: str | None = choice(("pinned", "fixed"), "a fixed head develops the pile's full moment")
    embedment: Measure = measure("in", "length of the pile within its cap")
    l_solid: Measure = measure("ft", "solid length at the head of a voided pile", zero=True)

    @model_validator(mode="after")
    def _check_strands(self) -> Self:
        if self.n_strands is not None and self.n_strands % SIDES:
            raise BadValue("the strands cannot be alike on the four sides", "give a multiple of 4", "n_strands")
        if self.chlorides and self.environment not in (None, "extremely aggressive"):
            raise BadValue("the site is said to be extremely aggressive", "correct one of the two", "environment")
        return self
