"""Anchored walls and their ground anchors."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, flag, measure, number


class AnchoredWall(Component):
    """One vertical element, such as a soldier pile. Earth pressure is given unfactored, since its factor is a rule."""

    kind: Text = "anchored_wall"
    H_AEP: Measure = measure("kip", "unfactored load on the embedded part from apparent earth pressure", zero=True)
    H_other: Measure = measure("kip", "factored load on the embedded part from water and surcharge", zero=True)
    H_passive: Measure = measure("kip", "nominal passive resistance")
    M_AEP: Measure = measure("kip*ft", "size of the unfactored moment from apparent earth pressure", zero=True)
    M_other: Measure = measure("kip*ft", "size of the factored moment from water and surcharge", zero=True)
    M_n: Measure = measure("kip*ft", "nominal flexural resistance")


class GroundAnchor(Component):
    """A grouted anchor, and the tests that the contract requires of it."""

    kind: Text = "ground_anchor"
    T_AEP: Measure = measure("kip", "unfactored load from apparent earth pressure")
    T_other: Measure = measure("kip", "factored load from water and surcharge", zero=True)
    T_other_unfactored: Measure = measure("kip", "the same load, unfactored", zero=True, at_most="T_other")
    Q_n: Measure = measure("kip", "nominal pullout resistance")
    phi_pullout: float | None = number("resistance factor for pullout, from Table 11.5.6-1", maximum=1)
    tendon: str | None = choice(("strand", "bar"), "type of tendon")
    T_n: Measure = measure("kip", "nominal tensile resistance of the tendon")
    phi_tendon: float | None = number("resistance factor for the tendon, from Table 11.5.6-1", maximum=1)
    tests: str | None = choice(
        ("every production anchor", "sacrificial and every production anchor", "other"),
        "anchors that are load tested; sacrificial ones are needed in each soil unit to count",
    )
    T_test: Measure = measure("kip", "load of the proof or performance test", zero=True)
    T_lock: Measure = measure("kip", "lock-off load", zero=True)
    ground: str | None = choice(("cohesive soil", "soft weathered rock", "other"), "ground of the bond zone")
    PI: float | None = number("plasticity index, in percent", zero=True, at_most="LL")
    LL: float | None = number("liquid limit, in percent")
    creep_tests: bool | None = flag("the contract requires creep tests")
