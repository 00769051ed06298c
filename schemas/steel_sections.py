"""Steel I-girders described by their plates: one section, a whole girder, and the web at a bearing."""

from itertools import pairwise
from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number, reference, text
from schemas.core.messages import BadValue
from schemas.girder_cases import cases_along_span, cases_of_stages, inches, stations_of
from schemas.rolled_shapes import ShapedComponent, find_shape
from schemas.steel_girders import WEB_SIZES

PLATE_SIZES = tuple(f"{eighths / 8:g} in" for eighths in (*range(4, 17), 18, 20, 22, 24, 28, 32))
STAGED_INPUTS = (
    *("M_DC1", "M_DC2", "M_DW", "M_LL", "M_LL_reverse", "M_fatigue", "M_construction"),
    *("V_DC", "V_DW", "V_LL", "V_fatigue", "V_fatigue_range", "V_construction", "f_l_construction"),
)
FACTORED_INPUTS = ("M_u", "M_D1", "M_D2", "V_u", "M_range", "V_range")


class DeckBars(Record):
    """A layer of longitudinal bars in the effective width of the deck."""

    A: Measure = measure("in^2", "area of the layer")
    depth: Measure = measure("in", "from the top of the structural deck to the center of the layer")


class GirderDetail(Record):
    """A detail that is checked for fatigue."""

    name: str | None = text("what the plans call it")
    category: str | None = choice(("A", "B", "B'", "C", "C'", "D", "E", "E'"), "detail category")
    level: str | None = choice(("top of steel", "top of web", "bottom of web", "bottom of steel"), "where it is")


class GirderSegment(Record):
    """A length of one section. It starts where the one before it ends."""

    section: str | None = reference("steel_section", "its section")
    to: Measure = measure("ft", "station at which it ends")


class StudZone(Record):
    """A length with one pitch of studs. It starts where the one before it ends."""

    pitch: Measure = measure("in", "spacing of the rows along the girder")
    to: Measure = measure("ft", "station at which it ends")


class LoadedGirder(Component):
    """What a section checked alone shares with a whole girder: forces, stiffeners, studs and fatigue details."""

    continuous: bool | None = flag("the span is continuous over a support")
    flexure_method: str | None = choice(
        ("6.10.8", "A6"), "for noncomposite or negative flexure; A6 is used only where the section qualifies"
    )
    C_b: float | None = number("moment gradient modifier; 1 is always safe", minimum=1)
    f_l: Measure = measure(
        "ksi", "greatest factored first-order lateral bending stress in a flange, in the unbraced length", signed=True
    )
    f_l_construction: Measure = measure("ksi", "f_l during construction, where forces are not factored", zero=True)
    live: str | None = choice(("M_LL", "M_LL_reverse", "none"), "live load of a case that the check forms itself")

    M_u: Measure = measure("kip*ft", "factored moment of all loads; sagging is positive", signed=True)
    M_D1: Measure = measure("kip*ft", "the part of M_u that acts on the steel alone", signed=True)
    M_D2: Measure = measure("kip*ft", "the part of M_u that is permanent and acts after the deck cures", signed=True)
    V_u: Measure = measure("kip", "factored shear; in Fatigue I, with the unfactored permanent shear", signed=True)
    M_range: Measure = measure("kip*ft", "factored range of moment, in a fatigue case", signed=True)
    V_range: Measure = measure("kip", "factored range of shear, in a fatigue case", signed=True)

    b_t: Measure = measure("in", "projecting width of a transverse stiffener")
    t_p: Measure = measure("in", "thickness of a transverse stiffener", sizes=WEB_SIZES)
    F_ys: Measure = measure("ksi", "yield strength of the transverse stiffeners")
    stiffener_pairs: bool | None = flag("the transverse stiffeners are on both sides of the web")

    d_stud: Measure = measure("in", "diameter of a stud", sizes=("3/4 in", "7/8 in", "1 in"))
    h_stud: Measure = measure("in", "height of a stud")
    studs_per_row: int | None = count("studs across the flange")
    stud_gage: Measure = measure("in", "spacing of the studs across the flange")
    studs_to_end: int | None = count("fewest studs between the greatest positive moment and an end of the girder")
    studs_to_pier: int | None = count("fewest studs between the greatest positive moment and an interior support")

    details: list[GirderDetail] | None = items(GirderDetail, "details checked for fatigue, at every station")
    life: str | None = choice(("infinite", "finite"), "fatigue life that the details are designed for")
    ADTT_SL: float | None = number("trucks a day in one lane, averaged over the design life")
    n_cycles: float | None = number("stress cycles for each truck: 1.5 near an interior support", minimum=1)

    def refuse_any(self, names: tuple[str, ...], forces: str) -> None:
        for name in names:
            if getattr(self, name) not in (None, []):
                fix = f"remove {name}, or change 'forces'"
                raise BadValue(f"{name} would be ignored with 'forces: {forces}'", fix, name)

    def form_cases(self, cases: list[dict[str, str]]) -> None:
        """The cases follow from the inputs, so they are not among the fields that the project set."""
        self.__dict__["cases"] = cases

    def refuse_own_forces(self, forces: str) -> None:
        stated = ("cases",) if "cases" in self.model_fields_set else ()
        self.refuse_any((*FACTORED_INPUTS, *stated, "loads", "live"), forces)


class SteelSection(LoadedGirder, ShapedComponent):
    """A cross-section of a straight I-girder, with its deck. It is checked alone, or as part of a girder_line."""

    kind: Text = "steel_section"
    rolled: bool | None = flag("it is a rolled shape, not a welded or built-up girder")
    b_top: Measure = measure("in", "width of the top flange")
    t_top: Measure = measure("in", "thickness of the top flange", sizes=PLATE_SIZES, below="b_top")
    D: Measure = measure("in", "depth of the web, between the flanges")
    t_w: Measure = measure("in", "thickness of the web", sizes=WEB_SIZES, below="D")
    b_bot: Measure = measure("in", "width of the bottom flange")
    t_bot: Measure = measure("in", "thickness of the bottom flange", sizes=PLATE_SIZES, below="b_bot")
    F_y: Measure = measure("ksi", "yield strength of each plate that has none of its own")
    F_y_top: Measure = measure("ksi", "yield strength of the top flange")
    F_yw: Measure = measure("ksi", "yield strength of the web")
    F_y_bot: Measure = measure("ksi", "yield strength of the bottom flange")
    A_steel: Measure = measure("in^2", "area of the steel; derived from the plates")
    I_x: Measure = measure("in^4", "moment of inertia of the steel; derived from the plates")
    Z_x: Measure = measure("in^3", "plastic modulus of a rolled shape; derived from the plates")
    J: Measure = measure("in^4", "torsional constant; derived from the plates")
    flange_holes: bool | None = flag("a flange that can be in tension has holes")
    net_share: float | None = number("net area of that flange over its gross area", maximum=1)
    F_u: Measure = measure("ksi", "tensile strength of that flange")

    composite: bool | None = flag("studs join the steel to a concrete deck")
    top_braced: bool | None = flag("the finished deck braces the top flange of a noncomposite section continuously")
    b_s: Measure = measure("in", "effective width of the deck; derived from a girder's simple_span")
    t_s: Measure = measure("in", "structural thickness of the deck; derived likewise")
    f_c: Measure = measure("ksi", "compressive strength of the deck; derived likewise")
    t_haunch: Measure = measure("in", "from the top of the steel to the underside of the deck", zero=True)
    n: float | None = number("modular ratio for short-term loads", minimum=1)
    e_g: Measure = measure("in", "for K_g, from the steel's centroid to the middle of the deck; derived", zero=True)
    bars: list[DeckBars] | None = items(DeckBars, "longitudinal bars of the deck, for negative flexure")
    F_yr: Measure = measure("ksi", "yield strength of those bars")

    forces: str | None = choice(("staged", "factored"), "unfactored effects by stage (M_DC1...), or factored cases")
    M_DC1: Measure = measure("kip*ft", "moment of dead load on the steel alone; sagging is positive", signed=True)
    M_DC2: Measure = measure("kip*ft", "moment of components placed after the deck cures", signed=True)
    M_DW: Measure = measure("kip*ft", "moment of the wearing surface and utilities", signed=True)
    M_LL: Measure = measure("kip*ft", "moment of live load with impact, distributed to the girder", signed=True)
    M_LL_reverse: Measure = measure("kip*ft", "the other extreme of M_LL, where the moment reverses", signed=True)
    M_fatigue: Measure = measure("kip*ft", "range of moment under the fatigue truck, with impact", signed=True)
    M_construction: Measure = measure("kip*ft", "factored moment on the steel during construction", signed=True)
    V_DC: Measure = measure("kip", "shear of all components", signed=True)
    V_DW: Measure = measure("kip", "shear of the wearing surface and utilities", signed=True)
    V_LL: Measure = measure("kip", "greatest shear of live load with impact", signed=True)
    V_fatigue: Measure = measure("kip", "greatest shear under the fatigue truck, with impact", signed=True)
    V_fatigue_range: Measure = measure("kip", "range of shear under the fatigue truck, with impact", signed=True)
    V_construction: Measure = measure("kip", "factored shear during construction", signed=True)

    L_b: Measure = measure("in", "unbraced length, in which the section does not change")
    M_quarters: list[Measure] | None = measure(
        "kip*ft", "for C_b: the greatest moment in L_b, then those at its three quarter points", signed=True, many=True
    )
    panel: str | None = choice(("unstiffened", "end", "interior"), "web panel: unstiffened, or a stiffened one")
    d_o: Measure = measure("in", "spacing of the transverse stiffeners")
    pitch: Measure = measure("in", "spacing of the rows of studs along the girder")

    @model_validator(mode="after")
    def _take_shape(self) -> Self:
        if self.shape is not None:
            family, row = find_shape(self.shape)
            if family != "I":
                raise BadValue(f"a {self.shape} is not an I-shape", "check it as a steel_member", "shape")
            flanges = {"b_top": row["bf"], "t_top": row["tf"], "b_bot": row["bf"], "t_bot": row["tf"]}
            web = {"D": round(row["d"] - 2 * row["tf"], 3), "t_w": row["tw"]}
            properties = {"A_steel": row["A"], "I_x": row["Ix"], "Z_x": row["Zx"], "J": row["J"]}
            self.fill_from_shape({"rolled": True, **flanges, **web, **properties})
        return self

    @model_validator(mode="after")
    def _check_section(self) -> Self:
        if self.composite is False:
            for name in ("bars", "b_s", "d_stud"):
                if getattr(self, name):
                    raise BadValue(f"a noncomposite section has no {name}", "remove it, or correct 'composite'", name)
        if self.composite and self.e_g is not None:
            raise BadValue("a composite section's e_g follows from its sizes", "remove it", "e_g")
        if self.flange_holes is False and self.net_share is not None:
            raise BadValue("a flange with no holes has no net area", "write 'flange_holes: true'", "net_share")
        for layer in self.bars or ():
            if layer.depth is not None and self.t_s is not None and layer.depth >= self.t_s:
                raise BadValue(f"bars {layer.depth} down lie below the deck", "measure from the deck's top", "bars")
        if self.M_quarters:
            sizes = [abs(moment) for moment in self.M_quarters if moment is not None]
            if len(sizes) != 4 or sizes[0] < max(sizes):
                raise BadValue("it needs four moments, the greatest first", "give M_max, M_A, M_B, M_C", "M_quarters")
        return self

    @model_validator(mode="after")
    def _settle_forces(self) -> Self:
        if self.forces == "factored":
            self.refuse_any((*STAGED_INPUTS, "live"), self.forces)
        elif self.forces == "staged":
            self.refuse_own_forces(self.forces)
            self.form_cases(cases_of_stages(reverses=self.M_LL_reverse is not None))
        return self


class GirderLine(LoadedGirder):
    """A straight I-girder from end to end, checked at stations. Stations run from its left end bearing."""

    kind: Text = "girder_line"
    segments: list[GirderSegment] | None = items(GirderSegment, "its sections, from left to right")
    braces: list[Measure] | None = measure("ft", "stations of cross-frames, the supports' too", zero=True, many=True)
    stiffened: bool | None = flag("the web has transverse stiffeners between its ends")
    stiffeners: list[Measure] | None = measure("ft", "stations of those stiffeners", zero=True, many=True)
    stud_zones: list[StudZone] | None = items(StudZone, "pitches of the studs, from left to right")

    forces: str | None = choice(("simple span", "factored"), "from its span, or from factored cases that give x")
    x: Measure = measure("ft", "station of a load case", zero=True)
    span: str | None = reference("simple_span", "the span that loads it")
    position: str | None = choice(("interior", "exterior"), "its place in the span's cross-section")
    w_details: Measure = measure("klf", "weight of cross-frames, stiffeners and splices on this girder", zero=True)
    w_construction: Measure = measure("klf", "equipment, crew and removable forms during the pour", zero=True)
    span_over_deflection: float | None = number("the owner's least ratio of span to live load deflection")

    @model_validator(mode="after")
    def _check_stations(self) -> Self:
        ends = inches(segment.to for segment in self.segments or ())
        lists = {
            "segments": ends,
            "braces": inches(self.braces or ()),
            "stiffeners": inches(self.stiffeners or ()),
            "stud_zones": inches(zone.to for zone in self.stud_zones or ()),
        }
        for name, stations in lists.items():
            if any(right <= left for left, right in pairwise(stations)):
                raise BadValue("the stations are not in order", "give each as a distance from the left end", name)
            if ends and stations and stations[-1] > ends[-1] + 1e-6:
                raise BadValue("a station lies beyond the last segment", "correct it, or lengthen the segment", name)
        if self.stiffened is False and self.stiffeners:
            raise BadValue("an unstiffened web has no stiffeners", "write 'stiffened: true'", "stiffeners")
        if self.forces == "factored":
            self.refuse_any(("f_l_construction", "w_construction", "live"), self.forces)
        elif self.forces == "simple span":
            self.refuse_own_forces(self.forces)
            self.refuse_any(("x",), self.forces)
            if self.continuous:
                raise BadValue("a simple span is not continuous", "write 'forces: factored'", "continuous")
            if ends:
                marks = [*lists["braces"], *lists["stiffeners"], *lists["stud_zones"]]
                self.form_cases(cases_along_span(stations_of(ends, marks)))
        return self


class WebBearing(Component):
    """The web of an I-girder at a support or under a concentrated load, with or without bearing stiffeners."""

    kind: Text = "web_bearing"
    girder: str | None = reference("girder_line", "the girder, from which the sizes and a span's reaction are derived")
    x: Measure = measure("ft", "its station on that girder", zero=True)
    at_support: bool | None = flag("the force is a reaction on the bottom flange, not a load on the top one")
    R_u: Measure = measure("kip", "factored reaction or load", signed=True)
    rolled: bool | None = flag("the girder is a rolled shape")
    D: Measure = measure("in", "depth of the web, between the flanges")
    t_w: Measure = measure("in", "thickness of the web", sizes=WEB_SIZES)
    F_yw: Measure = measure("ksi", "yield strength of the web")
    d: Measure = measure("in", "depth of the steel")
    t_f: Measure = measure("in", "thickness of the loaded flange")
    b_f: Measure = measure("in", "width of the loaded flange")
    near_end: bool | None = flag("the force acts within one depth of the end of the steel")
    a_end: Measure = measure("in", "from the force, or the outer stiffeners, to the end of the steel", zero=True)

    stiffened: bool | None = flag("it has bearing stiffeners")
    pairs: int | None = count("pairs of bearing stiffeners")
    pair_spacing: Measure = measure("in", "spacing of the pairs")
    b_t: Measure = measure("in", "projecting width of a stiffener")
    t_p: Measure = measure("in", "thickness of a stiffener", sizes=PLATE_SIZES)
    clip: Measure = measure("in", "width clipped from a stiffener to clear the weld", zero=True, below="b_t")
    F_ys: Measure = measure("ksi", "yield strength of the stiffeners")
    web_acts: bool | None = flag("a strip of web acts with the stiffeners: not if bolted, nor in some hybrid girders")

    N: Measure = measure("in", "length of bearing")
    k: Measure = measure("in", "from the outer face of the flange to the toe of the fillet on the web")
