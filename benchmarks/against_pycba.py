"""The simple-span envelopes beside PyCBA's: pip install pycba, then python benchmarks/against_pycba.py

PyCBA rolls each vehicle across a stiffness model, so it shares no formula with the closed forms.
Give it an environment of its own. PyCBA brings SciPy, which pint then imports, so start-up times would be off.
"""

from collections import defaultdict
from functools import partial

import numpy as np
import pycba
from numpy.typing import NDArray

import checker

Values = NDArray[np.float64]
Train = tuple[list[float], list[float]]
SPANS = (20, 40, 60, 100, 160, 200)
BESIDE = 1e-6
"""An axle stops this far to each side of a station, in feet, since the shear jumps there."""
TANDEM: Train = ([25, 25], [4])
RATING_VEHICLES: dict[str, Train] = {
    "FL120": ([40 / 3, 160 / 3, 160 / 3], [14, 14]),
    "Type 3": ([16, 17, 17], [15, 4]),
    "Type 3S2": ([10, 15.5, 15.5, 15.5, 15.5], [11, 4, 22, 4]),
    "Type 3-3": ([12, 12, 12, 16, 14, 14], [15, 4, 15, 16, 4]),
    "EV2": ([24, 33.5], [15]),
    "EV3": ([24, 31, 31], [15, 4]),
}


def truck(gap: float) -> Train:
    return [8, 32, 32], [14, gap]


def analyzed(length: int, loads: list[list[float]]) -> Values:
    """Moment, shear and downward deflection at the tenth points, for EI = 1."""
    beam = pycba.BeamAnalysis([length], 1.0, [-1, 0, -1, 0], loads)
    beam.analyze(npts=100)
    found = beam.beam_results.results
    return np.array([found.M[1:-1:10], found.V[1:-1:10], -found.D[1:-1:10]])


def rolled(length: int, train: Train) -> Values:
    """The analysis of each position, a foot apart, with the vehicle facing each way."""
    axles, behind = train[0], np.cumsum([0, *train[1]])
    found = []
    for front in range(length + int(behind[-1]) + 1):
        for nudge in (-BESIDE, BESIDE):
            for places in (front - behind + nudge, length - front + behind + nudge):
                loads = [[1, 2, load, at, 0] for load, at in zip(axles, places, strict=True) if 0 < at < length]
                found += [analyzed(length, loads)] if loads else []
    return np.array(found)


def lane(length: int) -> tuple[Values, Values]:
    """The moment with the whole span loaded, and the shear with the load beyond each station."""
    starts = np.linspace(0, length, 11)[:-1]
    shears = [analyzed(length, [[1, 3, 0.64, x, length - x]])[1, tenth] for tenth, x in enumerate(starts)]
    return analyzed(length, [[1, 1, 0.64, 0, 0]])[0], np.array([*shears, 0])


def ours(project: checker.Project, length: int, name: str, *first: str) -> Values:
    found = checker.profile(project, "span", name, *first, f"0 ft to {length} ft")
    return np.array([each.value.value for each in found])


def pairs(length: int) -> list[tuple[str, Values, Values]]:
    """What is compared, our values, and PyCBA's."""
    span = {"id": "span", "kind": "simple_span", "L": f"{length} ft"}
    project = checker.load({"name": "Span", "specs": ["aashto-lrfd@2024"], "components": [span]})
    along = partial(ours, project, length)
    short, middling, fatigue = (rolled(length, truck(gap)) for gap in (14, 22, 30))
    design, (lane_moment, lane_shear) = np.vstack([short, middling, fatigue, rolled(length, TANDEM)]), lane(length)
    deflection = checker.quantity(project, "span", "EI_delta_truck").value.value
    found = [
        ("HL-93 moment", along("M_HL93"), 1.33 * design[:, 0].max(0) + lane_moment),
        ("HL-93 shear", along("V_HL93_positive"), 1.33 * design[:, 1].max(0) + lane_shear),
        ("Fatigue moment", along("M_fatigue"), 1.15 * fatigue[:, 0].max(0)),
        ("Fatigue shear range", along("V_fatigue_range"), 1.15 * np.ptp(fatigue[:, 1], axis=0)),
        ("Truck deflection at midspan", np.array([deflection]), np.array([short[:, 2, 5].max()])),
    ]
    for name, train in RATING_VEHICLES.items():
        theirs = 1.33 * np.abs(rolled(length, train)).max(0)
        found.append(("Rating vehicles, moment", along("M_vehicle", name), theirs[0]))
        found.append(("Rating vehicles, shear", along("V_vehicle", name), theirs[1]))
    return found


if __name__ == "__main__":
    differences: dict[str, list[float]] = defaultdict(list)
    for span_length in SPANS:
        for subject, own, other in pairs(span_length):
            differences[subject] += list(np.abs(own - other) / other.max())
    print(f"PyCBA {pycba.__version__}; spans of {SPANS} ft. Greatest difference, as a share of the envelope's peak:")
    for subject, shares in differences.items():
        print(f"{subject:<30}{len(shares):>5} values  {max(shares):.1e}")
