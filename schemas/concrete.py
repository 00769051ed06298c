"""Reinforced and prestressed concrete: a section, an exposed face, a bar in fatigue and a shear interface."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, flag, measure, number
from schemas.core.messages import BadValue
from schemas.core.tolerance import falls_short


class ConcreteSection(Component):
    """A cross-section of a beam, slab or footing, with the steel that resists moment of one sign."""

    kind: Text = "concrete_section"
    f_c: Measure = measure("ksi", "specified compressive strength of the concrete, f'c")
    f_y: Measure = measure("ksi", "specified yield strength of the longitudinal bars")
    lightweight: bool | None = flag("the concrete is lightweight")
    k_lightweight: float | None = number("reduction of sqrt(f'c) in shear, for lightweight concrete", maximum=1)
    E_s: Measure = measure("ksi", "modulus of elasticity of the bars")
    E_c: Measure = measure("ksi", "modulus of elasticity of the concrete")
    phi_f: float | None = number("resistance factor for flexure (5.5.4.2)", maximum=1)
    phi_v: float | None = number("resistance factor for shear and torsion (5.5.4.2)", maximum=1)
    phi_c: float | None = number("resistance factor for axial force (5.5.4.2)", maximum=1)

    M_u: Measure = measure("kip*in", "factored moment; tension at the bottom is positive", signed=True)
    V_u: Measure = measure("kip", "factored shear", signed=True)
    N_u: Measure = measure("kip", "factored axial force; tension is positive", signed=True)
    T_u: Measure = measure("kip*in", "factored torque; zero where 5.8.2.1 lets it be ignored", signed=True)
    f_ss: Measure = measure("ksi", "tensile stress in the bars at the service limit state", zero=True)

    h: Measure = measure("in", "overall depth")
    b: Measure = measure("in", "width of the compression face")
    flanged: bool | None = flag("the compression face is a flange, wider than the web")
    b_w: Measure = measure("in", "width of the web of a flanged section", at_most="b")
    h_f: Measure = measure("in", "depth of the compression flange", below="h")
    beta_1: float | None = number("stress block factor (5.7.2.2)", maximum=1)
    tension_face: str | None = choice(("bottom", "top"), "the face that A_s and A_ps reinforce")
    A_s: Measure = measure("in^2", "developed bars on the flexural tension side", zero=True)
    d_s: Measure = measure("in", "from the compression face to the centroid of A_s", below="h")
    A_s_comp: Measure = measure("in^2", "compression bars, A's", zero=True)
    d_s_comp: Measure = measure("in", "from the compression face to the centroid of A's", below="d_s")
    strain_compatibility: bool | None = flag("the stress in the tension bars comes from strain compatibility")
    f_s_analysis: Measure = measure("ksi", "that stress, at nominal flexural resistance", at_most="f_y")
    s_bar: Measure = measure("in", "spacing of the bars nearest the tension face")
    d_c: Measure = measure("in", "from the tension face to the center of the nearest bar", below="h")
    gamma_e: float | None = number("exposure factor for crack control (5.7.3.4)", maximum=1)
    beta_s: float | None = number("strain at the tension face over that at the nearest bars (5.7.3.4)", minimum=1)

    prestressing: str | None = choice(("none", "bonded", "unbonded"), "type of tendons")
    A_ps: Measure = measure("in^2", "prestressing steel on the flexural tension side", zero=True)
    d_p: Measure = measure("in", "from the compression face to the centroid of A_ps", below="h")
    E_p: Measure = measure("ksi", "modulus of elasticity of the tendons")
    f_pu: Measure = measure("ksi", "specified tensile strength of the tendons")
    f_ps: Measure = measure("ksi", "tendon stress at nominal resistance, as far as it is developed", at_most="f_pu")
    k: float | None = number("tendon factor of 5.7.3.1.1", maximum=1)
    transfer_share: float | None = number("part of the transfer length passed; 1 beyond it", zero=True, maximum=1)
    V_p: Measure = measure("kip", "component of the prestress; positive if it resists the shear", signed=True)

    shear_method: str | None = choice(("simplified", "general", "Vci and Vcw"), "5.8.3.4.1, 5.8.3.4.2 or 5.8.3.4.3")
    location: str | None = choice(
        ("span", "simple end", "interior bearing", "integral support"), "in the span, or the support that it is next to"
    )
    strut_and_tie: bool | None = flag("the end region is designed by the strut-and-tie model")
    footing: bool | None = flag("the member is a footing")
    x_zero_shear: Measure = measure("in", "in a footing, from the point of zero shear to the column or wall face")
    b_v: Measure = measure("in", "effective web width (5.8.2.9)", at_most="b_w")
    d_v: Measure = measure("in", "effective shear depth (5.8.2.9)", below="h")
    v_u: Measure = measure("ksi", "shear stress on the concrete (5.8.2.9), with that of any torsion", zero=True)
    A_v: Measure = measure("in^2", "all the stirrup legs within the spacing s, those for torsion included", zero=True)
    A_v_min: Measure = measure("in^2", "least transverse reinforcement within the spacing s (5.8.2.5)")
    s: Measure = measure("in", "spacing of the stirrups")
    f_yv: Measure = measure("ksi", "design yield strength of the stirrups")
    alpha: Measure = measure("deg", "angle of the stirrups to the axis of the member")
    A_c: Measure = measure("in^2", "concrete in the half-depth on the flexural tension side")
    a_g: Measure = measure("in", "maximum aggregate size", zero=True)
    A_layer: Measure = measure("in^2", "least layer of crack control bars in the web; zero if none", zero=True)
    s_layer: Measure = measure("in", "greatest distance between those layers")
    direct_compression: bool | None = flag("a reaction or load bears directly on the flexural compression face")
    M_u_peak: Measure = measure("kip*in", "size of the factored moment at that reaction or load")
    T_bearing: Measure = measure("kip", "A_s f_y + A_ps f_ps developed at the inside edge of the bearing", zero=True)

    V_d: Measure = measure("kip", "unfactored dead load shear; positive if it acts with V_u", signed=True)
    V_i: Measure = measure("kip", "factored shear from the external loads that cause M_max", zero=True)
    M_max: Measure = measure("kip*in", "size of the greatest factored moment from external loads")
    M_dnc: Measure = measure("kip*in", "dead load moment on the noncomposite section, signed as M_u", signed=True)
    S_c: Measure = measure("in^3", "composite section modulus for the tension face")
    S_nc: Measure = measure("in^3", "noncomposite section modulus for the tension face")
    f_cpe: Measure = measure("ksi", "compression at the tension face from effective prestress", signed=True)
    f_pc: Measure = measure("ksi", "compression at the centroid after all losses", zero=True)

    box: bool | None = flag("the section is a box, or cellular")
    V_u_torsion: Measure = measure("kip", "equivalent shear for shear with torsion (5.8.2.1)")
    A_o: Measure = measure("in^2", "area within the shear flow path, holes included")
    A_t: Measure = measure(
        "in^2", "one leg of the closed stirrups; in a box, all those of an outer web", zero=True, at_most="A_v"
    )
    p_h: Measure = measure("in", "perimeter of the centerline of the closed stirrups")
    A_l: Measure = measure("in^2", "longitudinal bars for torsion, beyond those for flexure", zero=True)

    @model_validator(mode="after")
    def _check_tendons(self) -> Self:
        for name in ("A_ps", "V_p"):
            value = getattr(self, name)
            if self.prestressing == "none" and value is not None and value.magnitude != 0:
                raise BadValue(
                    "a section with no tendons would ignore this", "remove it, or correct prestressing", name
                )
        return self

    @model_validator(mode="after")
    def _check_flags(self) -> Self:
        for name, switch in (("k_lightweight", "lightweight"), ("f_s_analysis", "strain_compatibility")):
            if getattr(self, name) is not None and getattr(self, switch) is False:
                raise BadValue("this value would be ignored", f"remove it, or write '{switch}: true'", name)
        if self.flanged is False and self.b is not None and self.b_w is not None and falls_short(self.b_w, self.b):
            raise BadValue("the web is narrower than the compression face", "write 'flanged: true'", "flanged")
        return self


class ConcreteFace(Component):
    """One direction of the shrinkage and temperature steel in a face of a member."""

    kind: Text = "concrete_face"
    member: str | None = choice(("wall", "buried footing", "exposed footing", "other"), "what the face belongs to")
    face: str | None = choice(("main", "edge"), "'edge' is the end face of a wall, or the side face of a footing")
    b: Measure = measure("in", "least width of the member's section")
    h: Measure = measure("in", "least thickness of the member's section", at_most="b")
    face_width: Measure = measure("in", "smaller dimension of the face itself")
    steel: str | None = choice(("bars", "tendons", "none"), "what reinforces it; 'bars' includes welded wire")
    A_s: Measure = measure("in^2/ft", "bars in this face and direction; with one layer, all of that layer")
    single_layer: bool | None = flag("one layer of bars serves both faces")
    f_y: Measure = measure("ksi", "specified yield strength of the bars")
    s: Measure = measure("in", "spacing of the bars or tendons")
    f_pc: Measure = measure("ksi", "average compression from the tendons on the gross area, after losses")
    s_tendon_max: Measure = measure("in", "greatest tendon spacing that 5.10.3.4 allows")
    L_bonded: Measure = measure("in", "extent of the bonded bars between tendons; zero if none", zero=True)

    @model_validator(mode="after")
    def _check_main_face(self) -> Self:
        if self.face != "main" or self.face_width is None or self.b is None:
            return self
        if falls_short(self.face_width, self.b):
            fix = "give the size of the face, not the thickness behind it; or write 'face: edge'"
            raise BadValue("a main face is at least as wide as b", fix, "face_width")
        return self


class ReinforcingBar(Component):
    """A straight bar or welded wire under repeated load."""

    kind: Text = "reinforcing_bar"
    type: str | None = choice(("bar", "welded wire"), "form of the reinforcement")
    f_f: Measure = measure("ksi", "stress range under the fatigue load combination", zero=True)
    f_min: Measure = measure(
        "ksi",
        "least fatigue stress plus the worse permanent stress, with or without shrinkage and creep; tension positive",
        signed=True,
    )
    r_h: float | None = number("base radius over height of the deformations, r/h; 0.3 if unknown", zero=True, maximum=1)
    flexural: bool | None = flag("the wire is flexural reinforcement")
    span: Measure = measure("ft", "span of the member")
    x_weld: Measure = measure("ft", "from the section of maximum moment to the nearest cross weld", zero=True)
    welded_where_stressed: bool | None = flag("wire that is not flexural has a cross weld where its stress is high")


class ConcreteInterface(Component):
    """A plane that carries shear by cohesion and friction."""

    kind: Text = "concrete_interface"
    type: str | None = choice(
        ("slab on girder", "within a beam", "ledge", "bracket or corbel", "other"), "where the plane lies"
    )
    surface: str | None = choice(
        ("roughened girder", "monolithic", "roughened", "not roughened", "steel", "other"),
        "a clean surface: 'roughened' is to 0.25 in, 'roughened girder' is under a cast slab, 'steel' is unpainted",
    )
    lightweight: bool | None = flag("the concrete on either side is lightweight")
    f_c: Measure = measure("ksi", "specified compressive strength of the weaker concrete, f'c")
    f_y: Measure = measure("ksi", "specified yield strength of the bars that cross the plane")
    phi_v: float | None = number("resistance factor for shear; of two concretes, the lower (5.5.4.2.1)", maximum=1)
    b_vi: Measure = measure("in", "width of the plane; on a ledge, measured along it")
    L_vi: Measure = measure("in", "length of the plane that is considered, such as 12 in of a girder")
    A_vf: Measure = measure("in^2", "all the developed bars that cross that area", zero=True)
    s: Measure = measure("in", "spacing of the rows of bars along a beam")
    V_u: Measure = measure("kip", "factored shear on the plane; for a slab on a girder, the girder's", signed=True)
    P_c: Measure = measure("kip", "permanent net force across that area; compression is positive", signed=True)
    d_v: Measure = measure("in", "from the centroid of the girder's tension steel to the middle of the slab")
    stirrups_anchored: bool | None = flag("all the girder's stirrups cross the plane and are anchored in the slab")
    S: Measure = measure("in", "spacing of the bearings on a ledge")
    W: Measure = measure("in", "width of a bearing along the ledge")
    a_v: Measure = measure("in", "from the load on a ledge to the face of the web")
    c_end: Measure = measure("in", "from the center of the bearing to the end of the ledge")

    @model_validator(mode="after")
    def _check_surface(self) -> Self:
        if self.surface == "roughened girder" and self.type not in (None, "slab on girder"):
            raise BadValue("only a slab on a girder has this surface", "write 'roughened'", "surface")
        return self
