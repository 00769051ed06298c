"""Pretensioned beams under a composite deck: a whole beam, or one section whose properties and forces are given."""

from itertools import pairwise
from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number, reference, text
from schemas.core.messages import BadValue
from schemas.girder_cases import inches
from schemas.pretensioned_cases import cases_of_beam, cases_of_section

SHAPES = (*(f"FIB-{depth}" for depth in (36, 45, 54, 63, 72, 78, 84, 96)), "other")
CHECKS = ("losses", "transfer", "service", "fatigue", "flexure", "minimum steel", "shear", "interface", "splitting")
PLACES = ("share of span", "mark", "end of transfer", "critical section")
RELEASE_STRENGTHS = tuple(f"{tenths / 10:g} ksi" for tenths in range(35, 101))
STIRRUP_SPACINGS = tuple(f"{spacing} in" for spacing in (*range(2, 25), 30, 36, 48))
LEAST_NORMAL_WEIGHT_PCF = 135


class StrandGroup(Record):
    """Strands of one row that are treated alike. A row with debonded or draped strands is several groups."""

    name: str | None = text("what the report calls it")
    y: Measure = measure("in", "height above the soffit, at midspan")
    n: int | None = count("number of strands")
    debond: Measure = measure("ft", "debonded length at each end; 0 if bonded. Asked if the pattern has any", zero=True)
    y_end: Measure = measure("in", "height at the ends of the beam; y if straight. Asked if the pattern is draped")


class StirrupZone(Record):
    """A length of evenly spaced vertical stirrups. The zones are mirrored about midspan."""

    name: str | None = text("what the report calls it")
    A_v: Measure = measure("in^2", "area of all the legs of one stirrup")
    s: Measure = measure("in", "spacing", sizes=STIRRUP_SPACINGS)
    to: Measure = measure("ft", "from the end of the beam to the end of the zone; the last reaches midspan")


class PretensionedMember(Component):
    """What a beam and a section share."""

    shape: str | None = choice(SHAPES, "a Florida-I Beam, which gives the ten inputs from h to V_S, or another")
    h: Measure = measure("in", "depth of the precast beam")
    A_g: Measure = measure("in^2", "its gross area")
    I_g: Measure = measure("in^4", "its moment of inertia")
    y_b: Measure = measure("in", "height of its centroid", below="h")
    b_top: Measure = measure("in", "width of its top flange")
    t_top: Measure = measure("in", "depth for which the top flange has that width", at_most="h")
    b_v: Measure = measure("in", "thickness of the web", at_most="b_top")
    b_bot: Measure = measure("in", "width of the bottom flange")
    h_b: Measure = measure("in", "depth of the bottom flange, at the web", at_most="h")
    V_S: Measure = measure("in", "volume over drying surface, for refined losses")
    t_haunch: Measure = measure("in", "least build-up between the beam and the deck", zero=True)
    A_c: Measure = measure("in^2", "area of the composite section, in the beam's concrete; derived")
    I_c: Measure = measure("in^4", "its moment of inertia; derived")
    y_bc: Measure = measure("in", "height of its centroid; derived")
    A_ct: Measure = measure("in^2", "concrete below half the composite depth; 0 takes no negative strain", zero=True)

    f_c: Measure = measure("ksi", "compressive strength of the beam, f'c")
    f_ci: Measure = measure("ksi", "its strength at transfer, f'ci", at_most="f_c", sizes=RELEASE_STRENGTHS)
    concrete: str | None = choice(("normal weight", "lightweight"), "lightweight if the beam or the deck is")
    w_c: Measure = measure("pcf", "unit weight of the beam's concrete without steel; derived for normal weight")
    w_c_deck: Measure = measure("pcf", "that of the deck's; derived likewise")
    K_1: float | None = number("aggregate factor of the modulus; 1 unless tested")
    E_c: Measure = measure("ksi", "modulus of the beam; derived from K_1, w_c and f_c")
    E_ci: Measure = measure("ksi", "its modulus at transfer; derived", at_most="E_c")
    E_cd: Measure = measure("ksi", "modulus of the deck; derived")
    phi_lightweight: float | None = number("resistance factor for shear in lightweight concrete", maximum=0.9)
    a_g: Measure = measure("in", "size of the aggregate; asked only with less than the least stirrups", zero=True)
    corrosion: str | None = choice(("moderate", "severe"), "corrosion conditions, which set the limit on tension")

    strand: str | None = choice(("low relaxation", "stress relieved"), "type of strand")
    f_pu: Measure = measure("ksi", "tensile strength of the strands")
    d_b: Measure = measure("in", "diameter of a strand; 0.52 in for 1/2 in special")
    f_pbt: Measure = measure("ksi", "stress in the strands just before transfer", below="f_pu")
    losses: str | None = choice(
        ("approximate", "refined", "refined with gains", "stated"), "method; 'stated' if only f_pe or f_pt is given"
    )
    f_pt: Measure = measure("ksi", "stress in the strands just after transfer; derived", at_most="f_pbt")
    f_pe: Measure = measure("ksi", "stress after all losses, without elastic gains; derived", at_most="f_pbt")
    H: float | None = number("relative humidity in percent: 75 for 75%", minimum=1, maximum=100)
    t_i: Measure = measure("day", "age at transfer, for refined losses", below="t_d")
    t_d: Measure = measure("day", "age when the deck is placed", below="t_f")
    t_f: Measure = measure("day", "final age")

    f_y: Measure = measure("ksi", "yield strength of the stirrups and other bars")
    A_top: Measure = measure("in^2", "developed bars in the top flange, for tension at transfer; 0 if none", zero=True)
    A_splitting: Measure = measure("in^2", "vertical steel within h/4 of the end", zero=True)
    interface: str | None = choice(("roughened", "not roughened"), "top of the beam; roughened is to 1/4 in")
    b_vi: Measure = measure("in", "width of the beam in contact with the deck", at_most="b_top")
    ties: str | None = choice(("stirrups", "other"), "steel into the deck: every stirrup, or A_vf at s_vf")
    A_vf: Measure = measure("in^2", "area of one set of other ties", zero=True)
    s_vf: Measure = measure("in", "their spacing")

    M_u: Measure = measure("kip*ft", "factored moment; sagging is positive", signed=True)
    V_u: Measure = measure("kip", "factored shear", signed=True)

    @model_validator(mode="after")
    def _check_materials(self) -> Self:
        for name in ("w_c", "w_c_deck"):
            weight = getattr(self, name)
            if self.concrete == "normal weight" and weight is not None and weight.m_as("pcf") < LEAST_NORMAL_WEIGHT_PCF:
                raise BadValue(f"{weight} is lightweight concrete", "write 'concrete: lightweight'", name)
        if self.ties == "stirrups":
            self.refuse(("A_vf", "s_vf"), "ties")
        if self.losses is None and (self.f_pe is not None or self.f_pt is not None):
            self.__dict__["losses"] = "stated"
        return self

    def refuse(self, names: tuple[str, ...], setting: str) -> None:
        for name in names:
            if name in self.model_fields_set and getattr(self, name) not in (None, []):
                message = f"{name} would be ignored with '{setting}: {getattr(self, setting)}'"
                raise BadValue(message, f"remove {name}, or change '{setting}'", name)


class PretensionedSection(PretensionedMember):
    """One section of a pretensioned beam in positive bending, with its properties and forces given."""

    kind: Text = "pretensioned_section"
    checks: list[str] | None = choice(CHECKS, "the checks to make; only their inputs are asked", many=True)
    b_eff: Measure = measure("in", "effective width of the deck")
    t_s: Measure = measure("in", "structural thickness of the deck; 0 if there is none", zero=True)
    f_c_deck: Measure = measure("ksi", "compressive strength of the deck")

    A_ps: Measure = measure("in^2", "area of the strands that are bonded at the section")
    e: Measure = measure("in", "from the beam's centroid down to theirs", signed=True, below="y_b")
    d_p: Measure = measure("in", "from the top of the deck down to their centroid; derived")
    d_t: Measure = measure("in", "from the top of the deck down to the lowest of them; d_p unless given")
    debonded: bool | None = flag("the beam has debonded strands")
    developed: bool | None = flag("the strands are fully developed here, or A_pt is already reduced for it")
    l_px: Measure = measure("in", "their bonded length up to the section, if they are not")
    A_s: Measure = measure("in^2", "developed bars in flexural tension; 0 if none", zero=True)
    d_s: Measure = measure("in", "from the top of the deck down to those bars")

    M_g: Measure = measure("kip*ft", "moment of the beam's own weight at transfer", zero=True)
    M_DC1: Measure = measure("kip*ft", "moment of all dead load on the bare beam, its own weight included", zero=True)
    M_DC2: Measure = measure("kip*ft", "moment of components placed after the deck cures", zero=True)
    M_DW: Measure = measure("kip*ft", "moment of the wearing surface and utilities", zero=True)
    M_LL: Measure = measure("kip*ft", "moment of live load with impact, distributed to the beam", zero=True)
    M_fatigue: Measure = measure("kip*ft", "unfactored moment of the fatigue truck, likewise", zero=True)
    V_DC: Measure = measure("kip", "shear of all components", zero=True)
    V_DW: Measure = measure("kip", "shear of the wearing surface and utilities", zero=True)
    V_LL: Measure = measure("kip", "shear of live load with impact, distributed to the beam", zero=True)

    V_p: Measure = measure("kip", "vertical part of the prestress, against the shear; 0 if straight", zero=True)
    A_pt: Measure = measure("in^2", "strands in the lower half of the depth; A_ps if V_p is 0", at_most="A_ps")
    d_v: Measure = measure("in", "effective shear depth; derived")
    A_v: Measure = measure("in^2", "area of all the legs of one stirrup", zero=True)
    s: Measure = measure("in", "spacing of the stirrups", sizes=STIRRUP_SPACINGS)
    P_c: Measure = measure("klf", "permanent compression across the interface; 0 is safe", zero=True)

    @model_validator(mode="after")
    def _settle_cases(self) -> Self:
        if self.developed:
            self.refuse(("l_px",), "developed")
        if not self.cases and not self.loads:
            self.__dict__["cases"] = cases_of_section()  # formed, so not among the fields that the project set
        return self


class PretensionedBeam(PretensionedMember):
    """A simply supported pretensioned beam, alike at its two ends. Stations run from its left bearing."""

    kind: Text = "pretensioned_beam"
    span: str | None = reference("simple_span", "its span, which gives the deck and the dead loads")
    position: str | None = choice(("interior", "exterior"), "its place in the span's cross-section")
    forces: str | None = choice(("simple span", "factored"), "from its span, or from factored cases that give x")
    x: Measure = measure("ft", "station of a load case", zero=True)
    place: str | None = choice(PLACES, "set by the cases that the span forms; do not give it")
    share: float | None = number("likewise: the station over the span", zero=True, maximum=1)
    mark: Measure = measure("in", "likewise: a distance from the end of the beam", zero=True)

    a_end: Measure = measure("in", "from the center of a bearing to the end of the beam")
    l_bearing: Measure = measure("in", "length of a bearing, along the beam")
    unit_weight: Measure = measure("pcf", "unit weight of the beam, with its steel")
    w_extra: Measure = measure("klf", "more dead load on the bare beam: build-up over t_haunch, diaphragms", zero=True)
    span_over_deflection: float | None = number("the owner's least ratio of span to live load deflection")

    pattern: str | None = choice(("straight", "debonded", "draped", "debonded and draped"), "of the strands")
    A_strand: Measure = measure("in^2", "area of one strand; derived from d_b for Grade 270")
    strands: list[StrandGroup] | None = items(StrandGroup, "the fully stressed strands")
    hold_down: Measure = measure("ft", "from the end of the beam to where the draped strands level off")
    stirrups: list[StirrupZone] | None = items(StirrupZone, "zones of stirrups, from the end to midspan")

    A_s_end: Measure = measure("in^2", "bottom bars developed at the inside edge of a bearing; 0 if none", zero=True)
    confinement_bar: int | None = count("size of the bars around the bottom strands: 3 for a #3", maximum=18)
    s_confinement: Measure = measure("in", "their greatest spacing")
    l_confinement: Measure = measure("in", "how far they run from the end")
    A_tie: Measure = measure("in^2", "steel across the bottom flange, from the end to h/4 past the bearing", zero=True)
    b_bearing: Measure = measure("in", "width of a bearing")
    n_f: int | None = count("strands bonded at the bearing in one side of the flange, outside the web", zero=True)
    x_p: Measure = measure("in", "from the center of the web to their centroid")
    y_p: Measure = measure("in", "from the soffit to their centroid", below="h_b")

    @model_validator(mode="after")
    def _check_strands(self) -> Self:
        groups = self.strands or ()
        debonds = any(inches(group.debond for group in groups))
        drapes = any(None not in (group.y, group.y_end) and group.y_end != group.y for group in groups)
        for word, present in (("debonded", debonds), ("draped", drapes)):
            if present and self.pattern is not None and word not in self.pattern:
                raise BadValue(f"some strands are {word}", f"choose a pattern that says '{word}'", "pattern")
        ends = inches(zone.to for zone in self.stirrups or ())
        if any(right <= left for left, right in pairwise(ends)):
            raise BadValue("the zones are not in order", "give each 'to' from the end of the beam", "stirrups")
        return self

    @model_validator(mode="after")
    def _settle_cases(self) -> Self:
        self.refuse(("place", "share", "mark"), "forces")
        if self.forces == "simple span":
            self.refuse(("cases", "loads", "x", "M_u", "V_u"), "forces")
            debonded_lengths = inches(group.debond for group in self.strands or ())
            marks = inches([self.hold_down, *(zone.to for zone in (self.stirrups or [])[:-1])])
            self.__dict__["cases"] = cases_of_beam(debonded_lengths, marks)
        return self
