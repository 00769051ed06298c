"""Reinforced concrete in bending: one section, a deck on beams and a bent cap; and the development of a bar."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number, reference
from schemas.core.messages import BadValue

BAR_NUMBERS = (3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 18)
BAR_SPACINGS = tuple(f"{halves / 2:g} in" for halves in range(6, 49))
BEAM_KINDS = ("pretensioned_beam", "girder_line")
ENVIRONMENTS = ("slightly aggressive", "moderately aggressive", "extremely aggressive")
SECTION_CHECKS = (
    *("flexure", "minimum steel", "crack control", "fatigue", "skin steel", "shrinkage steel"),
    *("shear", "longitudinal steel", "torsion"),
)
DECK_PLACES = ("between the beams", "over a beam", "in the overhang")
LEAST_NORMAL_WEIGHT_PCF = 135


class WithBars(Record):
    """Inputs named `bar` or `..._bar` are US bar numbers."""

    @model_validator(mode="after")
    def _check_bar_numbers(self) -> Self:
        for name, value in self.__dict__.items():
            if name.split("_")[-1] == "bar" and isinstance(value, int) and value not in BAR_NUMBERS:
                raise BadValue(f"there is no #{value} bar", "give a US bar number: 3 to 11, 14 or 18", name)
        return self


class CastConcrete(Component, WithBars):
    """The concrete of a member."""

    f_c: Measure = measure("ksi", "specified compressive strength of the concrete, f'c")
    concrete: str | None = choice(("normal weight", "lightweight"), "normal weight is 135 pcf or more")
    w_c: Measure = measure("pcf", "unit weight of the plain concrete; derived for normal weight")
    K_1: float | None = number("aggregate factor for the modulus; 1 unless tested")
    E_c: Measure = measure("ksi", "modulus of the concrete; derived")

    @model_validator(mode="after")
    def _check_weight(self) -> Self:
        if self.concrete == "normal weight" and self.w_c is not None and self.w_c.m_as("pcf") < LEAST_NORMAL_WEIGHT_PCF:
            raise BadValue(f"{self.w_c} is lightweight concrete", "write 'concrete: lightweight'", "w_c")
        return self

    def add_case(self, limit_state: str, **inputs: bool) -> None:
        """A case for forces that are stated directly. It replaces one that only names that limit state."""
        others = [case for case in self.cases or () if case.get("limit_state") != limit_state]
        self.__dict__["cases"] = [*others, {"name": limit_state, "limit_state": limit_state, **inputs}]

    def has_forces_by_case(self) -> bool:
        """Whether it has loads, or cases that do more than name a limit state."""
        if self.loads or not isinstance(self.cases, list | None):
            return True
        return any(not isinstance(case, dict) or set(case) - {"name", "limit_state"} for case in self.cases or ())

    def refuse_unread(self, names: tuple[str, ...], reason: str) -> None:
        for name in names:
            if name in self.model_fields_set and getattr(self, name) not in (None, []):
                raise BadValue(f"{name} would be ignored: {reason}", f"remove {name}", name)


class ReinforcedConcrete(CastConcrete):
    """Concrete with bars."""

    f_y: Measure = measure("ksi", "specified yield strength of the bars")
    bars: str | None = choice(("carbon steel", "epoxy-coated", "other"), "their material; 'carbon steel' is uncoated")


class InBending(ReinforcedConcrete):
    """A member with no axial force."""

    bar_spec: str | None = choice(("A615", "A706", "other"), "ASTM specification of the bars")
    exposure_class: int | None = count("exposure class for crack control: 1, or the stricter 2", maximum=2)
    n: float | None = number("modular ratio; derived", minimum=1)
    f_ss_share: float | None = number("greatest service stress over f_y; from the specifications in force", maximum=0.8)


class WithGivenForces(InBending):
    """A member whose forces are stated, or come in load cases."""

    b: Measure = measure("in", "width; of a flanged section, that of the web")
    h: Measure = measure("in", "overall depth")
    M_u: Measure = measure("kip*ft", "factored moment, or that of a service case; sagging is positive", signed=True)
    V_u: Measure = measure("kip", "factored shear", signed=True)
    T_u: Measure = measure("kip*ft", "factored torque", signed=True)
    M_s: Measure = measure("kip*ft", "Service I moment, where there are no load cases", signed=True)
    states_M_s: bool | None = flag("follows from M_s; do not give it")
    shear_method: str | None = choice(("general", "simplified"), "procedure for beta and theta")
    s: Measure = measure("in", "spacing of the stirrups", sizes=BAR_SPACINGS)
    f_yv: Measure = measure("ksi", "yield strength of the stirrups; f_y unless given")
    a_g: Measure = measure("in", "greatest size of the aggregate; asked without the least stirrups", zero=True)
    d_v: Measure = measure("in", "effective shear depth, if it is not to be computed", below="h")
    states_d_v: bool | None = flag("follows from d_v; do not give it")
    skin_bar: int | None = count("number of the lengthwise bars in each side face")
    s_skin: Measure = measure("in", "their spacing", sizes=BAR_SPACINGS)

    @model_validator(mode="after")
    def _settle_forces(self) -> Self:
        self.refuse_unread(("states_M_s", "states_d_v"), "it follows from other inputs")
        self.__dict__["states_M_s"] = False
        listed = [case for case in self.cases if isinstance(case, dict)] if isinstance(self.cases, list) else []
        self.__dict__["states_d_v"] = self.d_v is not None or any("d_v" in case for case in listed)
        if any("M_s" in case for case in listed):
            raise BadValue("a case has no M_s", "give the moment of a Service I case as M_u", "cases")
        if self.has_forces_by_case():
            self.refuse_unread(("M_s",), "a Service I case gives its moment as M_u")
            return self
        from_beams = self.takes_forces_from_beams()
        has_factored = from_beams or self.M_u is not None or self.V_u is not None
        has_service = from_beams or self.M_s is not None
        if has_factored:
            self.add_case("Strength I")
        if has_service:
            self.add_case("Service I", states_M_s=True)
        return self

    def takes_forces_from_beams(self) -> bool:
        return False


class ReinforcedSection(WithGivenForces):
    """One section of a beam, slab or footing, with the bars that resist moment of one sign."""

    kind: Text = "reinforced_section"
    checks: list[str] | None = choice(SECTION_CHECKS, "the checks to make; only their inputs are asked", many=True)
    b_f: Measure = measure("in", "effective width of a flange in compression; leave it out for a rectangle")
    h_f: Measure = measure("in", "thickness of that flange", below="h")
    flanged: bool | None = flag("follows from b_f; do not give it")
    S_c: Measure = measure("in^3", "gross section modulus for the tension face; derived, unless that face has a flange")
    A_s: Measure = measure("in^2", "developed bars in tension")
    d_s: Measure = measure("in", "from the compression face to their centroid", below="h")
    d_t: Measure = measure("in", "from the compression face to the farthest of them; d_s unless given", below="h")
    s_tension: Measure = measure("in", "spacing of the bars nearest the tension face", sizes=BAR_SPACINGS)
    A_v: Measure = measure("in^2", "area of all the legs of one stirrup; 0 if there are none", zero=True)
    M_permanent: Measure = measure("kip*ft", "unfactored permanent moment that puts the bars in tension", zero=True)
    M_fatigue_max: Measure = measure("kip*ft", "greatest Fatigue I moment, factored, in the same sense", zero=True)
    M_fatigue_min: Measure = measure("kip*ft", "least such moment; 0 or less", signed=True, maximum=0)
    least_width: Measure = measure("in", "least width of the whole member, for shrinkage steel")
    A_face: Measure = measure("in^2/ft", "least steel in any face and direction")
    s_face: Measure = measure("in", "greatest spacing of that steel")

    @model_validator(mode="after")
    def _check_shape(self) -> Self:
        if (self.b_f is None) != (self.h_f is None):
            raise BadValue("a flange has a width and a thickness", "give both b_f and h_f, or neither", "b_f")
        if self.b_f is not None and self.b is not None and self.b_f < self.b:
            raise BadValue("the flange is narrower than the web", "give the web as b and the flange as b_f", "b_f")
        if self.d_t is not None and self.d_s is not None and self.d_t < self.d_s:
            raise BadValue("the farthest bars are nearer than the centroid", "correct d_t or d_s", "d_t")
        self.__dict__["flanged"] = self.b_f is not None
        return self


class BarLayer(WithBars):
    """One layer of like bars, evenly spaced across a cap."""

    bar: int | None = count("bar number: 9 for a #9")
    n: int | None = count("number of bars", minimum=2)
    y: Measure = measure("in", "from the nearer face, top or bottom, to their centers")


class OfSubstructure(Record):
    """What an owner's detailing rules ask of a cap or a column."""

    cover: Measure = measure("in", "least clear cover to the stirrups, ties or spiral")
    environment: str | None = choice(ENVIRONMENTS, "environmental class of the substructure")
    surface: str | None = choice(("formed", "earth or water"), "formed and dry, or cast against earth or wet")
    mass_concrete: bool | None = flag("the plans designate it mass concrete")
    f_s_construction: Measure = measure("ksi", "tension in the outer layer of bars under construction loads", zero=True)


class BentCap(WithGivenForces, OfSubstructure):
    """A rectangular cast-in-place cap, with its beams and its supports evenly spaced about its middle."""

    kind: Text = "bent_cap"
    top: list[BarLayer] | None = items(BarLayer, "layers of top bars")
    bottom: list[BarLayer] | None = items(BarLayer, "layers of bottom bars")
    stirrup_bar: int | None = count("bar number of the stirrups")
    legs: int | None = count("legs of one set of stirrups", minimum=2)
    length: Measure = measure("ft", "length of the cap")
    unit_weight: Measure = measure("pcf", "unit weight of the cap, with its bars")
    P_other: Measure = measure("kip", "other DC on the cap: pedestals, walls and an approach slab", zero=True)
    interior_beam: str | None = reference(BEAM_KINDS, "an interior beam that ends on it")
    exterior_beam: str | None = reference(BEAM_KINDS, "an exterior beam that ends on it")
    spans: int | None = count("1 at an end bent; 2 between spans, both taken as that of these beams", maximum=2)
    supports: int | None = count("number of piles or columns under it")
    s_supports: Measure = measure("ft", "their spacing along the cap")
    b_support: Measure = measure("in", "width of one, along the cap")
    hammerhead: bool | None = flag("its forces are those of its beams, at the face of a single column")

    def takes_forces_from_beams(self) -> bool:
        return bool(self.hammerhead)

    @model_validator(mode="after")
    def _check_hammerhead(self) -> Self:
        if self.hammerhead:
            self.refuse_unread(("M_u", "V_u", "M_s", "loads"), "a hammerhead takes its forces from its beams")
            if self.supports not in (None, 1):
                raise BadValue("a hammerhead has one support", "remove this, and give the forces", "hammerhead")
        self.__dict__["hammerhead"] = bool(self.hammerhead)
        return self


class ConcreteDeck(InBending):
    """A cast-in-place deck on parallel beams, with its main bars across them and outermost. Moments are per foot."""

    kind: Text = "concrete_deck"
    span: str | None = reference("simple_span", "its span, which gives the cross-section, f_c and the dead loads")
    place: str | None = choice(DECK_PLACES, "set by the cases that the deck forms; do not give it")
    S: Measure = measure("ft", "spacing of the beams")
    N_b: int | None = count("number of beams", minimum=2)
    t_s: Measure = measure("in", "structural thickness")
    t_sacrificial: Measure = measure("in", "further thickness, which counts only as weight", zero=True)
    unit_weight: Measure = measure("pcf", "unit weight of the deck, with its bars")
    q_forms: Measure = measure("psf", "weight of stay-in-place forms", zero=True)
    q_wearing: Measure = measure("psf", "weight of the wearing surface", zero=True)
    beams: str | None = choice(("steel", "precast"), "the I-beams under it")
    b_flange: Measure = measure("in", "width of their top flange; the least, if it varies")
    b_web: Measure = measure("in", "thickness of their web", at_most="b_flange")
    x_negative: Measure = measure("in", "from a beam's center to the design section; derived for steel", zero=True)

    cover_top: Measure = measure("in", "clear cover to the top bars, the sacrificial thickness included")
    cover_bottom: Measure = measure("in", "clear cover to the bottom bars")
    top_bar: int | None = count("bar number of the top main bars")
    s_top: Measure = measure("in", "their spacing", sizes=BAR_SPACINGS)
    bottom_bar: int | None = count("bar number of the bottom main bars")
    s_bottom: Measure = measure("in", "their spacing", sizes=BAR_SPACINGS)
    distribution_bar: int | None = count("bar number of the bottom bars along the bridge")
    s_distribution: Measure = measure("in", "their spacing", sizes=BAR_SPACINGS)
    temperature_bar: int | None = count("bar number of the top bars along the bridge")
    s_temperature: Measure = measure("in", "their spacing", sizes=BAR_SPACINGS)
    f_along: Measure = measure("ksi", "Service I tension along the bridge; 0 on a simple span", zero=True)

    live_load: str | None = choice(("table", "strip analysis"), "from Table A4-1, or from your analysis of a strip")
    M_strip_positive: Measure = measure("kip*ft", "sagging moment of the axles on a strip, with m and without impact")
    M_strip_negative: Measure = measure("kip*ft", "size of their hogging moment at the design section, likewise")
    M_DC: Measure = measure("kip*ft/ft", "size of the moment of components between and over the beams; derived")
    M_DW: Measure = measure("kip*ft/ft", "that of the wearing surface; derived", zero=True)

    overhang: Measure = measure("ft", "from the center of the exterior beam to the edge of the deck")
    t_overhang: Measure = measure("in", "structural thickness of the overhang; t_s unless given")
    overhang_bar: int | None = count("bar number of the top bars in the overhang; top_bar unless given")
    s_overhang: Measure = measure("in", "their mean spacing, with any added bars; s_top unless given")
    w_barrier: Measure = measure("klf", "weight of the barrier", zero=True)
    b_barrier: Measure = measure("in", "from the edge of the deck to the barrier's face")
    x_barrier: Measure = measure("in", "from the edge of the deck to its centroid", below="b_barrier")
    H_barrier: Measure = measure("in", "height of the barrier")
    R_w: Measure = measure("kip", "its transverse resistance")
    L_c: Measure = measure("ft", "critical length of its yield lines")
    M_c: Measure = measure("kip*ft/ft", "its flexural resistance at its base")
    phi_extreme: float | None = number("resistance factor for Extreme Event II, by Article 1.3.2.1", maximum=1)

    @model_validator(mode="after")
    def _settle_cases(self) -> Self:
        unread = ("place", "cases", "loads") if self.has_forces_by_case() else ("place",)
        self.refuse_unread(unread, "a deck forms its own cases")
        if self.live_load == "table":
            self.refuse_unread(("M_strip_positive", "M_strip_negative"), "the live load is from the table")
        self.__dict__["cases"] = [
            {"name": f"{limit_state} {place}", "limit_state": limit_state, "place": place}
            for limit_state in ("Strength I", "Service I")
            for place in DECK_PLACES
        ]
        return self


class BarDevelopment(ReinforcedConcrete):
    """The end of a bar in tension: straight, hooked or lapped."""

    kind: Text = "bar_development"
    end: str | None = choice(("straight", "hook", "lap"), "how the bar is developed; a hook is a standard one")
    bar: int | None = count("bar number: 8 for a #8")
    length: Measure = measure("in", "length provided: past the critical section, to the back of a hook, or of the lap")
    top_cast: bool | None = flag("more than 12 in of fresh concrete is cast below the bar")
    cover: Measure = measure("in", "least clear cover to the bar itself")
    spacing: Measure = measure("in", "distance between the centers of the bars being developed")
    c_b: Measure = measure("in", "the lesser of cover to the bar's center and half the spacing; derived")
    A_tr: Measure = measure("in^2", "ties that cross the plane of splitting, per spacing; 0 is safe", zero=True)
    s_tr: Measure = measure("in", "spacing of those ties")
    n_developed: int | None = count("number of bars developed along that plane")
    lambda_rc: float | None = number("confinement factor; derived, and 1 is safe", minimum=0.3, maximum=1)
    lambda_er: float | None = number("steel required over steel provided; 1 unless given", maximum=1)
    hook_confined: bool | None = flag("ties confine the hook as Article 5.10.8.2.4 describes")
    lap_class: str | None = choice(("A", "B"), "class of the lap")
    share_lapped: float | None = number("share of the bars that are lapped at one place; asked for Class A", maximum=1)

    @model_validator(mode="after")
    def _check_end(self) -> Self:
        if self.end not in (None, "lap"):
            self.refuse_unread(("lap_class", "share_lapped"), "the bar is not lapped")
        return self
