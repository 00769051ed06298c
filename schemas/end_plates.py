"""A girder's bolted end plate, with or without a cover plate welded across the tension flange."""

from itertools import combinations
from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number
from schemas.core.messages import BadValue
from schemas.core.tolerance import TOLERANCE

METRIC_SIZES = ("12 mm", "16 mm", "20 mm", "24 mm", "27 mm", "30 mm", "36 mm")
HOLES = ("normal", "oversize", "short slot across", "long slot across", "short slot along", "long slot along")


class BoltRow(Record):
    """Bolts at one level."""

    name: Text | None = None
    h: Measure = measure("mm", "from the compressed edge of the plate")
    l_eff_cp: Measure = measure("mm", "T-stub length, circular patterns: the least, alone or as its part of a group")
    l_eff_nc: Measure = measure("mm", "T-stub length, other patterns: the least, alone or as its part of a group")


class EndPlate(Component):
    """An end plate under moment, shear and axial force. Heights are measured from its compressed edge."""

    kind: Text = "end_plate"
    model: str | None = choice(("stiff", "flexible"), "the plate turns about the compression flange, or a neutral axis")
    h_p: Measure = measure("mm", "depth of the plate")
    b_p: Measure = measure("mm", "width of the plate")
    t_p: Measure = measure("mm", "thickness of the plate; of two that differ, the thinner")
    f_y: Measure = measure("MPa", "yield strength of the plate", at_most="f_u")
    f_u: Measure = measure("MPa", "tensile strength of the plate")
    h_c: Measure = measure("mm", "height of the center of the compression flange", zero=True, below="h_p")
    exposure: str | None = choice(("exposed", "sheltered", "bare weathering steel"), "exposure to the weather")
    cover_plate: bool | None = flag("a cover plate is welded across the joint, on the tension flange")
    b_pb: Measure = measure("mm", "width of the cover plate")
    t_pb: Measure = measure("mm", "thickness of the cover plate")
    h_pb: Measure = measure("mm", "height of the center of the cover plate")
    f_y_pb: Measure = measure("MPa", "yield strength of the cover plate")

    rows: list[BoltRow] | None = items(BoltRow, "the bolt rows")
    n_row: int | None = count("bolts in each row, set symmetrically about the web", minimum=2)
    p_2: Measure = measure("mm", "spacing of the bolts in a row", below="b_p")
    d: Measure = measure("mm", "nominal bolt diameter", sizes=METRIC_SIZES, at_most="d_0")
    d_0: Measure = measure("mm", "hole diameter; of a slot, its width")
    d_m: Measure = measure("mm", "mean of the widths across flats and points, of the head or nut if that is smaller")
    bolt_class: str | None = choice(("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9"), "property class of the bolts")
    threads_excluded: bool | None = flag("the shear plane passes through the shank")
    countersunk: bool | None = flag("the bolts are countersunk")
    hole: str | None = choice(HOLES, "type of hole; a slot lies across or along the shear")
    k_hole_stated: float | None = number("factor on bearing, for an oversize hole or a slot along the shear", maximum=1)

    preloaded: bool | None = flag("the bolts are preloaded (category E)")
    category: str | None = choice(("A", "B", "C"), "in shear: A bearing, B no slip in service, C no slip at ultimate")
    surface: str | None = choice(("A", "B", "C", "D"), "class of the friction surface")
    moment_in_slip: bool | None = flag("lower the slip resistance for bolt tension from the moment, too")

    m: Measure = measure("mm", "T-stub: from the bolt center to the plastic hinge beside the web", below="p_2")
    e_min: Measure = measure("mm", "T-stub: from the bolt center to the nearer edge of either plate")
    prying: bool | None = flag("prying forces can develop")

    M_Ed: Measure = measure("kN*m", "moment; positive where it compresses the edge that heights start at", signed=True)
    V_Ed: Measure = measure("kN", "shear", signed=True)
    N_Ed: Measure = measure("kN", "axial force at the center of the bolts; tension is positive", signed=True)

    @model_validator(mode="after")
    def _check_rows(self) -> Self:
        heights = [row.h for row in self.rows or () if row.h is not None]
        if self.rows and len(self.rows) < 2:
            raise BadValue("an end plate needs at least two rows", "list every row", "rows")
        if any(abs(one - other) <= TOLERANCE * one for one, other in combinations(heights, 2)):
            raise BadValue("two rows are at the same height", "list each row once, with n_row bolts", "rows")
        if self.h_p is not None and any(height >= self.h_p for height in heights):
            raise BadValue("a row lies beyond the depth of the plate", "correct its h, or h_p", "rows")
        if self.h_pb is not None and heights and all(self.h_pb <= height for height in heights):
            raise BadValue("the cover plate is below every row", "measure it from the compressed edge", "h_pb")
        return self

    @model_validator(mode="after")
    def _check_bolts(self) -> Self:
        if self.category in ("B", "C") and self.preloaded is False:
            raise BadValue("only preloaded bolts resist slip", "write 'category: A', or preload them", "category")
        if self.k_hole_stated is not None and self.hole in ("normal", "short slot across", "long slot across"):
            raise BadValue("the rules give this hole's factor, so it would be ignored", "remove it", "k_hole_stated")
        return self
