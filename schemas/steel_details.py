"""Steel connection details other than the bolts: plates, fillet welds, flange splices and fatigue details."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number, reference
from schemas.core.messages import BadValue
from schemas.core.tolerance import exceeds

STEELS = ("Grade 36", "Grade 50", "Grade 50W", "HPS 70W", "other")
WELD_SIZES = ("1/4 in", "5/16 in", "3/8 in", "7/16 in", "1/2 in", "5/8 in", "3/4 in")


class HoledSteel(Component):
    """Plate steel with a line of holes across it."""

    steel: str | None = choice(STEELS, "grade of the steel; of a splice, the flange's")
    F_y_specified: Measure = measure("ksi", "yield strength of steel 'other'", at_most="F_u_specified")
    F_u_specified: Measure = measure("ksi", "tensile strength of steel 'other'")
    n_holes: int | None = count("holes in one line across the width; count staggered holes as in line", zero=True)
    d_h: Measure = measure("in", "hole diameter; of a slot, its size across the force")
    hole_making: str | None = choice(("drilled or reamed", "punched full size", "no holes"), "how the holes are made")

    @model_validator(mode="after")
    def _check_steel(self) -> Self:
        for name in ("F_y_specified", "F_u_specified"):
            if getattr(self, name) is not None and self.steel not in (None, "other"):
                message = f"the rules give the strength of {self.steel}, so this value would be ignored"
                raise BadValue(message, "remove it, or write 'steel: other'", name)
        if self.hole_making == "no holes" and self.n_holes:
            raise BadValue("the plate has holes", "say how they are made, or correct n_holes", "hole_making")
        return self


class ShearBlock(Record):
    """One way in which a block can tear out. Add the areas of blocks that tear out together."""

    name: Text | None = None
    A_vg: Measure = measure("in^2", "gross area of the planes in shear")
    A_vn: Measure = measure("in^2", "net area of the planes in shear", at_most="A_vg")
    A_tn: Measure = measure("in^2", "net area of the planes in tension", zero=True)
    uniform: bool | None = flag("the tension stress is uniform")


class ConnectionPlate(HoledSteel):
    """A splice, gusset or other connecting plate, checked at one section."""

    kind: Text = "connection_plate"
    b: Measure = measure("in", "effective width of the section")
    t: Measure = measure("in", "thickness")
    P: Measure = measure("kip", "force normal to the section; tension is positive", signed=True)
    V: Measure = measure("kip", "shear along the section", signed=True)
    blocks: list[ShearBlock] | None = items(ShearBlock, "every block that can tear out")


class FlangeSplice(HoledSteel):
    """A bolted splice of one girder flange, with an outer plate and two inner plates."""

    kind: Text = "flange_splice"
    b_f: Measure = measure("in", "width of the weaker flange")
    t_f: Measure = measure("in", "thickness of the weaker flange")
    bolts: str | None = reference("bolted_connection", "the bolts on one side of the splice")
    plate_steel: str | None = choice(STEELS, "grade of the splice plates")
    F_y_plate_specified: Measure = measure("ksi", "yield strength of plates 'other'", at_most="F_u_plate_specified")
    F_u_plate_specified: Measure = measure("ksi", "tensile strength of plates 'other'")
    b_outer: Measure = measure("in", "width of the outer plate")
    t_outer: Measure = measure("in", "thickness of the outer plate")
    b_inner: Measure = measure("in", "width of each of the two inner plates", below="b_outer")
    t_inner: Measure = measure("in", "thickness of the inner plates")

    @model_validator(mode="after")
    def _check_splice(self) -> Self:
        if self.n_holes == 0:
            raise BadValue("a bolted splice has holes", "count the holes across the flange", "n_holes")
        widths = [width for width in (self.b_f, self.b_outer) if width is not None]
        if self.b_inner is not None and widths and exceeds(2 * self.b_inner, max(widths)):
            raise BadValue("two such plates do not fit under the flange", "give the width of one plate", "b_inner")
        for name in ("F_y_plate_specified", "F_u_plate_specified"):
            if getattr(self, name) is not None and self.plate_steel not in (None, "other"):
                message = f"the rules give the strength of {self.plate_steel}, so this value would be ignored"
                raise BadValue(message, "remove it, or write 'plate_steel: other'", name)
        return self


class FilletWeld(Component):
    """Equal-leg fillet welds at right angles, loaded through their centroid."""

    kind: Text = "fillet_weld"
    w: Measure = measure("in", "leg size", sizes=WELD_SIZES)
    L: Measure = measure("in", "effective length of all the welds together")
    F_exx: Measure = measure("ksi", "classification strength of the weld metal")
    t_thicker: Measure = measure("in", "thickness of the thicker part joined")
    V: Measure = measure("kip", "resultant force on the welds", signed=True)


class FatigueDetail(Component):
    """A steel detail under load-induced fatigue."""

    kind: Text = "fatigue_detail"
    category: str | None = choice(("A", "B", "B'", "C", "C'", "D", "E", "E'"), "detail category")
    life: str | None = choice(("infinite", "finite"), "fatigue life that the detail is designed for")
    delta_f: Measure = measure("ksi", "stress range from the fatigue truck; factored, in a case", signed=True)
    ADTT_SL: float | None = number("trucks a day in one lane, averaged over the design life")
    location: str | None = choice(
        ("near interior support", "elsewhere", "other"),
        "place on a girder: within a tenth of the span of an interior support, or elsewhere; 'other' for other members",
    )
    n_specified: float | None = number("stress cycles for each truck, at location 'other'", minimum=1)
