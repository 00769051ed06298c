"""Flexure and interaction diagrams beside those of concreteproperties.

In an environment of its own: pip install concreteproperties, then python benchmarks/against_concreteproperties.py
It cuts each section into polygons and balances their strains, so it shares no formula with the rules.
Units are kip and inch. Resistances are nominal.
"""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar, SteelStrand
from concreteproperties.pre import add_bar
from concreteproperties.prestressed_section import PrestressedSection
from concreteproperties.results import UltimateBendingResults
from sectionproperties.pre.geometry import Geometry
from shapely import Point, Polygon, box

import checker

Inputs = dict[str, Any]
Steel = list[tuple[float, float, float]]
"""The x, y and area of each bar or strand."""
E_P = 28500
BAR_FACETS = 16
GRADE_60 = SteelBar("bar", 0, profiles.SteelElasticPlastic(60, 29000, fracture_strain=1), "grey")


def concrete(f_c: float) -> Concrete:
    beta_1 = min(0.85, max(0.65, 0.85 - 0.05 * (f_c - 4)))
    block = profiles.RectangularStressBlock(f_c, alpha=0.85, gamma=beta_1, ultimate_strain=0.003)
    return Concrete("concrete", 0, profiles.ConcreteLinear(4000), "grey", block, flexural_tensile_strength=0.5)


def beam_strand() -> SteelStrand:
    """Grade 270 low-relaxation strand on the peer's own curve, by Devalapura and Tadros."""
    curve = profiles.StrandPCI1992(243, E_P, fracture_strain=0.05, breaking_strength=270, n_points=[10, 40, 20])
    return SteelStrand("strand", 0, curve, "black", prestress_stress=163)


def pile_strand() -> SteelStrand:
    """The same strand on the curve that the rules use for a pile."""
    strains = np.append(np.linspace(0, 0.06, 601), 1)
    stresses = np.minimum(E_P * strains * (0.025 + 0.975 / (1 + (118 * strains) ** 10) ** 0.1), 270)
    curve = profiles.StrandProfile([*-strains[:0:-1], *strains], [*-stresses[:0:-1], *stresses], yield_strength=243)
    return SteelStrand("strand", 0, curve, "black", prestress_stress=129)


def section_of(parts: list[tuple[Polygon, float]], steel: Steel, material: SteelBar = GRADE_60) -> ConcreteSection:
    geometry = Geometry(parts[0][0], concrete(parts[0][1]))
    for outline, f_c in parts[1:]:
        geometry += Geometry(outline, concrete(f_c))
    for x, y, area in steel:
        geometry = add_bar(geometry, area, material, x, y, n=BAR_FACETS)
    return PrestressedSection(geometry) if isinstance(material, SteelStrand) else ConcreteSection(geometry)


def centered(width: float, bottom: float, top: float) -> Polygon:
    return box(-width / 2, bottom, width / 2, top)


def row(area: float, count: int, width: float, y: float) -> Steel:
    return [(x, y, area / count) for x in np.linspace(-width / 2, width / 2, count)]


def ring(width: float, depth: float, across: int, down: int, area: float) -> Steel:
    xs, ys = np.linspace(-width / 2, width / 2, across), np.linspace(-depth / 2, depth / 2, down)
    return [(x, y, area) for x in xs for y in ys if x in xs[[0, -1]] or y in ys[[0, -1]]]


def florida_i_beam() -> Polygon:
    """A FIB-45, with straight lines for its fillets."""
    half = [(19, 0), (19, 7), (3.5, 14.5), (3.5, 36.5), (7, 40), (24, 41.5), (24, 45)]
    return Polygon([*half, *((-x, y) for x, y in reversed(half))])


def ours(inputs: Inputs, *quantities: str) -> list[float]:
    project = {"format": 1, "name": "peer", "specs": ["aashto-lrfd@2024"], "components": [{"id": "it", **inputs}]}
    loaded = checker.load(project)
    return [checker.quantity(loaded, "it", quantity).value.value for quantity in quantities]


def flexure_cases() -> Iterator[tuple[str, Inputs, ConcreteSection]]:
    bars = {"kind": "reinforced_section", "f_c": "4 ksi", "f_y": "60 ksi", "M_u": "1 kip*ft"}
    beam = bars | {"b": "24 in", "h": "36 in", "d_s": "32 in"}
    rectangle = [(centered(24, 0, 36), 4.0)]
    slab = bars | {"b": "12 in", "h": "8 in", "d_s": "5.69 in", "A_s": "0.62 in^2"}
    yield "Deck strip", slab, section_of([(centered(12, 0, 8), 4)], row(0.62, 2, 6, 2.31))
    yield "Cap, 0.8% steel", beam | {"A_s": "6 in^2"}, section_of(rectangle, row(6, 6, 18, 4))
    yield "Cap, 2.2% steel", beam | {"A_s": "17 in^2"}, section_of(rectangle, row(17, 6, 18, 4))
    for name, area in (("0.8%", 6), ("2.2%", 17)):
        doubly = section_of(rectangle, row(area, 6, 18, 4) + row(6, 6, 18, 32))
        yield f"Cap, {name} steel and compression bars", beam | {"A_s": f"{area} in^2"}, doubly
    tee = beam | {"b": "12 in", "b_f": "48 in", "h_f": "3 in", "A_s": "9 in^2"}
    yield "T-beam", tee, section_of([(centered(12, 0, 33) | centered(48, 33, 36), 4)], row(9, 4, 8, 4))

    strands = {"kind": "pretensioned_section", "checks": ["flexure"], "shape": "FIB-45", "strand": "low relaxation"}
    strands |= {"f_pu": "270 ksi", "f_c": "8.5 ksi", "f_c_deck": "4.5 ksi", "t_s": "8 in", "t_haunch": "0 in"}
    strands |= {"d_p": "48 in", "developed": True, "A_s": "0 in^2", "M_u": "1 kip*ft"}
    for width, area in ((120, 8.246), (72, 10), (72, 14)):
        inputs = strands | {"b_eff": f"{width} in", "A_ps": f"{area} in^2"}
        for f_c in (4.5, 8.5):
            parts = [(florida_i_beam(), f_c), (centered(width, 45, 53), 4.5)]
            name = f"FIB-45, {width} in deck, {area} in2; the peer's beam at {f_c} ksi"
            yield name, inputs, section_of(parts, row(area, 10, 30, 5), beam_strand())


def interaction_cases() -> Iterator[tuple[str, Inputs, ConcreteSection, float]]:
    column = {"kind": "reinforced_column", "f_c": "4 ksi", "f_y": "60 ksi", "bar": 8, "tie_bar": 4, "cover": "2 in"}
    tied = column | {"shape": "rectangular", "b": "18 in", "h": "24 in", "n_along_b": 3, "n_along_h": 4}
    yield "18 x 24 in column", tied, section_of([(centered(18, -12, 12), 4)], ring(12, 18, 3, 4, 0.79)), 24
    circle = [(15 * math.sin(i * math.pi / 6), 15 * math.cos(i * math.pi / 6), 0.79) for i in range(12)]
    disc = section_of([(Point(0, 0).buffer(18, quad_segs=24), 4)], circle)
    yield "36 in round column", column | {"shape": "round", "D": "36 in", "n_bars": 12}, disc, 36
    pile = {"kind": "prestressed_pile", "D": "18 in", "D_void": "0 in", "f_c": "6 ksi", "f_pe": "129 ksi"}
    pile |= {"n_strands": 12, "A_strand": "0.217 in^2", "y_strands": "3.5 in"}
    yield "18 in pile", pile, section_of([(centered(18, -9, 9), 6)], ring(11, 11, 4, 4, 0.217), pile_strand()), 18


def compare_flexure() -> None:
    print(f"{'M_n, kip-ft':62}{'ours':>9}{'peer':>9}{'ours/peer':>11}")
    for name, inputs, section in flexure_cases():
        (moment,) = ours(inputs, "M_n")
        peer = section.ultimate_bending_capacity().m_x / 12
        print(f"{name:62}{moment:9.1f}{peer:9.1f}{moment / peer:11.4f}")


def compare_interaction() -> None:
    print(f"\n{'Greatest difference at 24 depths, over the peak':50}{'P_n':>9}{'M_n':>9}")
    for name, inputs, section, depth in interaction_cases():
        depths = np.linspace(0.05, 1.2, 24) * depth
        asked = [f"{quantity}('x', {c:.4f} in)" for c in depths for quantity in ("P_n_at", "M_n_at")]
        mine = np.reshape(ours(inputs, *asked), (-1, 2))
        blanks = {c: UltimateBendingResults(section.default_units, theta=0) for c in depths}
        found = [section.calculate_ultimate_section_actions(c, blank) for c, blank in blanks.items()]
        peer = np.array([(each.n, each.m_x / 12) for each in found])
        force, moment = np.abs(mine - peer).max(axis=0) / np.abs(peer).max(axis=0)
        print(f"{name:50}{force:9.2%}{moment:9.2%}")


if __name__ == "__main__":
    compare_flexure()
    compare_interaction()
