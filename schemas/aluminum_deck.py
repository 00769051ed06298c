"""An extruded aluminum deck, the steel stringers bolted under it, and the shop record of one panel."""

from math import isclose
from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number, reference
from schemas.core.messages import BadValue

REGIONS = ("span", "support", "overhang", "top plate", "weld zone")


class DeckElement(Record):
    """A flat part of the extrusion, held on both edges, on one side of the neutral axis."""

    name: Text | None = None
    half: str | None = choice(("top", "bottom"), "side of the neutral axis")
    n: int | None = count("number of such elements in one extrusion")
    b: Measure = measure("in", "clear width")
    t: Measure = measure("in", "thickness; of a tapered element, the average")
    A_g: Measure = measure("in^2", "gross area, with its fillets")
    A_wz: Measure = measure("in^2", "area within 1 in of the center of a weld", zero=True, at_most="A_g")


class DeckResponse(Record):
    """Finite-element results for one region and vehicle. The rules scale them to each factored wheel."""

    name: Text | None = None
    region: str | None = choice(REGIONS, "where the deck bends as a whole, or the top plate under the tire")
    vehicle: str | None = choice(("truck", "tandem"), "arrangement of the wheels")
    P: Measure = measure("kip", "load on each tire patch in the analysis")
    f_t: Measure = measure("ksi", "greatest tensile stress")
    f_c: Measure = measure("ksi", "greatest compressive stress, as a positive number")
    delta: Measure = measure("in", "greatest deflection; not needed for the top plate or the weld zone")


class DeckFatigueDetail(Record):
    """A finite-element stress range. The rules scale it to the factored fatigue wheel."""

    name: Text | None = None
    category: str | None = choice(("A", "B", "C", "D", "E", "F"), "detail category for aluminum")
    P: Measure = measure("kip", "load on each tire patch in the analysis")
    delta_f: Measure = measure("ksi", "stress range")
    n: float | None = number("cycles for each truck; needed only for the equivalent traffic")


class AluminumDeck(Component):
    """Hollow extrusions, welded into panels, that span across the stringers. Section properties are per unit width."""

    kind: Text = "aluminum_deck"
    alloy: str | None = choice(("6063-T6", "other"), "alloy and temper of the ASTM B221 extrusions")
    profile: str | None = choice(("Gen II", "other"), "extrusion: the 5 in AlumaBridge Gen II, or another")
    I_x: Measure = measure("in^4/ft", "moment of inertia for bending between stringers")
    y_top: Measure = measure("in", "from the neutral axis to the top face")
    y_bottom: Measure = measure("in", "from the neutral axis to the bottom face")
    t_top: Measure = measure("in", "least thickness of the top plate")
    t_web: Measure = measure("in", "least thickness of the inclined webs")
    elements: list[DeckElement] | None = items(DeckElement, "the elements of one extrusion, top and bottom")
    A_top: Measure = measure("in^2/ft", "area of the top plate that acts with a stringer")
    A_bottom: Measure = measure("in^2/ft", "area of the bottom plate that acts with a stringer")
    I_top: Measure = measure("in^4/ft", "moment of inertia of the top plate about its own centroid", zero=True)
    I_bottom: Measure = measure("in^4/ft", "moment of inertia of the bottom plate about its own centroid", zero=True)
    h_top: Measure = measure("in", "height of the top plate's centroid above the stringer")
    h_bottom: Measure = measure("in", "height of the bottom plate's centroid above the stringer", below="h_top")
    S: Measure = measure("ft", "stringer spacing")
    N_stringers: int | None = count("stringers under one panel", minimum=2)
    overhang: Measure = measure("ft", "from the center of the outer stringer to the edge of the deck", zero=True)
    wheel_on_overhang: bool | None = flag("a wheel can stand outside the outer stringer")
    panel_length: Measure = measure("ft", "longest panel, along the extrusions")
    panel_width: Measure = measure("ft", "widest welded panel, along the traffic")
    end_trim: Measure = measure("in", "width trimmed from an end extrusion", zero=True)
    joint_opening: Measure = measure("in", "gap between panels")
    coats: int | None = count("coats of epoxy wearing surface")
    t_overlay: Measure = measure("in", "thickness of the wearing surface")
    w_overlay: Measure = measure("psf", "weight of the wearing surface")
    analysis: list[DeckResponse] | None = items(DeckResponse, "finite-element results, with the truck in every region")
    fatigue_details: list[DeckFatigueDetail] | None = items(DeckFatigueDetail, "stress ranges at the details")

    @model_validator(mode="after")
    def _check_overhang(self) -> Self:
        if self.wheel_on_overhang is False and any(result.region == "overhang" for result in self.analysis or ()):
            raise BadValue(
                "the analysis has a wheel on the overhang, whose deflection would go unchecked",
                "write 'wheel_on_overhang: true', or remove those results",
                "wheel_on_overhang",
            )
        return self


class PitchZone(Record):
    """A length of stringer with one bolt pitch. The other half of the span is its mirror image."""

    name: Text | None = None
    start: float | None = number("where it starts, as a fraction of the span", zero=True, below="end")
    end: float | None = number("where it ends, as a fraction of the span", maximum=0.5)
    pitch: Measure = measure("in", "distance between rows of bolts")


class DeckStringer(Component):
    """A simply supported, doubly symmetric steel stringer, and the bolts that hold an aluminum deck to it."""

    kind: Text = "deck_stringer"
    deck: str | None = reference("aluminum_deck", "the deck that it carries")
    position: str | None = choice(("interior", "exterior"), "its place under the panel")
    steel: str | None = choice(("A709 Grade 36", "A709 Grade 50", "other"), "grade of the stringer")
    L: Measure = measure("ft", "span")
    A: Measure = measure("in^2", "area of the steel section")
    I_x: Measure = measure("in^4", "moment of inertia of the steel section")
    depth: Measure = measure("in", "depth of the steel section")
    midspan_joint: bool | None = flag("the deck has a joint at midspan, as well as over each floorbeam")
    grade: str | None = choice(("A325", "A490", "other"), "grade of the deck bolts")
    d: Measure = measure("in", "diameter of the deck bolts", at_most="d_h")
    d_h: Measure = measure("in", "diameter of the round holes in deck and flange")
    surface: str | None = choice(("A", "B", "mill finish", "other"), "class of the faying surface")
    N_b: int | None = count("bolts in each row")
    zones: list[PitchZone] | None = items(PitchZone, "bolt pitches, in order from the end to midspan")

    @model_validator(mode="after")
    def _check_zones(self) -> Self:
        if not self.zones:
            return self
        ends = [0.0, *(zone.end for zone in self.zones)]
        starts = [*(zone.start for zone in self.zones), 0.5]
        for end, start in zip(ends, starts, strict=True):
            if end is not None and start is not None and not isclose(end, start):
                raise BadValue(
                    f"the zones leave a gap or overlap between {end:g} and {start:g} of the span",
                    "run them from 0 to 0.5, each starting where the last one ends",
                    "zones",
                )
        return self


class DeckPanel(Component):
    """What the shop measured on one aluminum deck panel."""

    kind: Text = "deck_panel"
    length_error: Measure = measure("in", "measured less nominal length, at 70 F", signed=True)
    width_error: Measure = measure("in", "measured less nominal width, at 70 F", signed=True)
    diagonal_difference: Measure = measure("in", "difference between the diagonals", zero=True)
    out_of_flat: Measure = measure("in", "departure from flat", zero=True)
    out_of_straight: Measure = measure("in", "departure of an edge from straight", zero=True)
    ultrasonic_share: float | None = number("fraction of the weld length tested by ultrasound", zero=True, maximum=1)
    bond: Measure = measure("psi", "pull-off strength of the wearing surface on the companion piece, ASTM C1583")
    T_coating: Measure = measure("degF", "air temperature while the wearing surface is laid and cured", signed=True)
    humidity: float | None = number("relative humidity at that time, as a fraction", zero=True, maximum=1)
    cure_time: Measure = measure("h", "time for which the wearing surface is left undisturbed")
    T_deck: Measure = measure("degF", "temperature of the panel when it is drilled", signed=True)
    T_steel: Measure = measure("degF", "temperature of the stringers at that time", signed=True)
