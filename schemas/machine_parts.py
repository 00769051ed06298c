"""Machinery parts that are checked from stated stresses, and the fasteners that join them."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number, reference
from schemas.fatigue_sections import CriticalSection, CyclicPart

END_CONDITIONS = ("pinned-pinned", "pinned-fixed", "fixed-fixed", "fixed-free")
BOLT_GRADES = ("A325", "A490", "A325 type 2", "A490 type 2", "SAE", "other")


class StressedSection(CriticalSection):
    """A critical section with its nominal stresses at the fatigue limit state."""

    sigma_max: Measure = measure("ksi", "greatest normal stress of the cycle", signed=True)
    sigma_min: Measure = measure("ksi", "least normal stress of the cycle", signed=True, at_most="sigma_max")
    tau_max: Measure = measure("ksi", "greatest shear stress of the cycle", signed=True)
    tau_min: Measure = measure("ksi", "least shear stress of the cycle", signed=True, at_most="tau_max")


class MachinePart(CyclicPart):
    """A link, lever, bracket or other part whose stresses come from the designer's analysis."""

    kind: Text = "machine_part"
    sigma: Measure = measure("ksi", "greatest normal stress, from axial force and bending together", signed=True)
    tau: Measure = measure("ksi", "shear stress at the same point", signed=True)
    sigma_bearing: Measure = measure("ksi", "bearing stress against a part that does not move on it", zero=True)
    P: Measure = measure("kip", "axial compression; zero if there is none", zero=True)
    from_brakes: bool | None = flag("the overload is that of motor and machinery brakes acting together")
    A: Measure = measure("in^2", "area of a part in compression")
    L_act: Measure = measure("in", "its length between supports")
    k: Measure = measure("in", "its least radius of gyration")
    ends: str | None = choice(END_CONDITIONS, "restraint of its ends")
    N: float | None = number("stress cycles in the life of the part", zero=True)
    sections: list[StressedSection] | None = items(StressedSection, "the sections that are critical in fatigue")


class MachineryBolt(Component):
    """Bolts that join machinery parts to each other or to their supports."""

    kind: Text = "machinery_bolt"
    grade: str | None = choice(BOLT_GRADES, "bolt grade")
    SAE_grade: int | None = count("grade number of an SAE bolt")
    turned: bool | None = flag("the bolts are turned")
    d: Measure = measure("in", "diameter of a turned shank")
    d_thread: Measure = measure("in", "major diameter of the thread")
    fit: str | None = choice(("LC6", "other"), "fit of a turned bolt in its hole")
    R_a: Measure = measure("uin", "roughness of the shank or the hole, whichever is rougher")
    fastens: str | None = reference("gear_pair", "the pair whose rack or ring gear they hold")
    n: int | None = count("bolts that share the load; of a rack, those of the one segment under the pinion")
    V: Measure = measure("kip", "service shear on them all; the tooth force if they hold a rack", zero=True)
    P: Measure = measure("kip", "service tension on them all, prying included; 0 if none", zero=True)
    A_t: Measure = measure("in^2", "tensile stress area of one; known for coarse threads of 5/8 to 1 1/2 in")
    sigma_proof: Measure = measure("ksi", "proof strength; known for A325 and A490 bolts up to 1 1/2 in")
