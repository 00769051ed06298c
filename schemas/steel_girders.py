"""Steel I-girders and box girders, and their stiffeners and bracing."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, flag, measure, number
from schemas.core.messages import BadValue

WEB_SIZES = ("3/8 in", "7/16 in", "1/2 in", "9/16 in", "5/8 in", "11/16 in", "3/4 in", "7/8 in", "1 in")


class SteelGirder(Component):
    """One unbraced length of an I-girder. Where the section changes, the plate sizes are those of the larger one."""

    kind: Text = "steel_girder"
    D: Measure = measure("in", "depth of the web")
    t_w: Measure = measure("in", "thickness of the web", sizes=WEB_SIZES)
    b_fc: Measure = measure("in", "width of the compression flange")
    t_fc: Measure = measure("in", "thickness of the compression flange")
    b_ft: Measure = measure("in", "width of the tension flange")
    t_ft: Measure = measure("in", "thickness of the tension flange")
    F_yw: Measure = measure("ksi", "yield strength of the web")
    E: Measure = measure("ksi", "modulus of elasticity")
    panel: str | None = choice(("unstiffened", "end", "interior"), "web panel: unstiffened, or a stiffened one")
    d_o: Measure = measure("in", "spacing of the transverse stiffeners")
    longitudinal_stiffeners: bool | None = flag("the web has longitudinal stiffeners")
    V_u: Measure = measure("kip", "factored shear", signed=True)

    prismatic: bool | None = flag("the section is the same throughout the unbraced length")
    flexure_method: str | None = choice(("6.10.8", "A6"), "article by which the flexural resistance is found")
    L_b: Measure = measure("in", "unbraced length")
    transition_ignored: bool | None = flag("the buckling resistance is found as if the section did not change")
    x_transition: Measure = measure("in", "from the brace with the smaller moment to the transition", at_most="L_b")
    b_fc_small: Measure = measure("in", "width of the compression flange of the smaller section")
    t_fc_small: Measure = measure("in", "thickness of the compression flange of the smaller section")
    b_ft_small: Measure = measure("in", "width of the tension flange of the smaller section")
    t_ft_small: Measure = measure("in", "thickness of the tension flange of the smaller section")
    C_b: float | None = number("moment gradient modifier used for the buckling resistance", minimum=1)
    K_b: float | None = number("effective length factor applied to L_b; 1 if none")
    phi_f: float | None = number("resistance factor for flexure", maximum=1)
    f_bu: Measure = measure("ksi", "greatest factored flange stress in the length, plus f_l / 3", signed=True)
    F_nc_sections: list[Measure] | None = measure("ksi", "buckling resistance of each section in the length", many=True)
    M_u: Measure = measure("kip*ft", "factored moment at the section checked, plus f_l S_xc / 3", signed=True)
    S_xc: Measure = measure("in^3", "section modulus to the compression flange at the section checked")
    M_nc_least: Measure = measure("kip*ft", "least lateral-torsional buckling resistance in the length")
    S_xc_least: Measure = measure("in^3", "section modulus of the section with that resistance")

    @model_validator(mode="after")
    def _check_transition(self) -> Self:
        if self.prismatic and (self.transition_ignored or self.x_transition is not None):
            raise BadValue("a length with a transition is not prismatic", "write 'prismatic: false'", "prismatic")
        return self


class SteelBox(Component):
    """A box flange of a tub or closed box, with one of its webs."""

    kind: Text = "steel_box"
    stiffened: bool | None = flag("the flange has longitudinal stiffeners")
    k: float | None = number("plate-buckling coefficient for uniform normal stress")
    full_tension_field: bool | None = flag("the shear resistance counts on the full tension field")
    D: Measure = measure("in", "depth of the web, along its slope")
    t_w: Measure = measure("in", "thickness of the web", sizes=WEB_SIZES)
    b_f: Measure = measure("in", "width of the box flange between the webs")
    b_eff: Measure = measure("in", "effective width of the box flange, by Article 6.11.1.1", at_most="b_f")
    t_f: Measure = measure("in", "thickness of the box flange")
    A_other: Measure = measure("in^2", "area of the other flange that acts with this web, within Article 6.11.9")


class WebStiffener(Component):
    """A transverse stiffener."""

    kind: Text = "web_stiffener"
    t_w: Measure = measure("in", "thickness of the web", sizes=WEB_SIZES)
    weld_gap: Measure = measure("in", "from the end of the stiffener's weld to the near edge of the flange weld")
