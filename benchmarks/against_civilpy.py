"""The bolt slip check beside CivilPy's: pip install civilpy, then python benchmarks/against_civilpy.py

Give it an environment of its own. CivilPy brings SciPy, which pint then imports, so start-up times would be off.
"""

import tempfile
from itertools import product
from pathlib import Path

from civilpy.structural.aashto.lrfd.steel import bolt_slip_resistance
from inputs import JOINT, project, shears, with_cases
from measuring import least_time, show

import checker

CASES = 100_000
RULE = "aashto-lrfd/bolt-slip"


def speed(folder: Path) -> None:
    loaded, per_bolt = checker.load(with_cases(folder, CASES)), [abs(shear) / JOINT["n"] for shear in shears(CASES)]

    def theirs() -> list[object]:
        return [bolt_slip_resistance("A325", 0.875, 2, "standard", "B", shear).ok for shear in per_bolt]

    ours, other = least_time(lambda: checker.check(loaded)), least_time(theirs)
    measured = f"{ours * 1000:.1f} ms against {other * 1000:.0f} ms"
    show(f"Slip on {CASES:,} cases, times as fast as CivilPy", measured, other / ours, 5, at_least=True)
    worst = max(per_bolt) / bolt_slip_resistance("A325", 0.875, 2, "standard", "B").capacity
    print(f"\nWorst ratio: {checker.check(loaded).result('J', RULE).ratio:.9f}; by CivilPy {worst:.9f}")


def agreement() -> None:
    library, same, total, differences = checker.Library(), 0, 0, set()
    sizes = (0.625, 0.75, 0.875, 1.0, 1.125, 1.25)
    for grade, size, hole, surface in product(("A325", "A490"), sizes, ("standard", "oversize"), "ABC"):
        cases = [{"limit_state": "Service II", "V": "1 kip"}]
        joint = JOINT | {"n": 1, "grade": grade, "d": f"{size} in", "hole": hole, "surface": surface, "cases": cases}
        capacity = checker.check(project(joint), rules=library).result("J", RULE).capacity
        assert capacity
        ratio = capacity.value / bolt_slip_resistance(grade, size, 2, hole, surface).capacity
        same, total = same + (abs(ratio - 1) < 1e-9), total + 1
        differences |= {f"Class {surface}: {ratio:.4f}"} if abs(ratio - 1) >= 1e-9 else set()
    print(f"Slip resistance equals CivilPy's for {same} of {total} bolts; ours over theirs: {sorted(differences)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        speed(Path(scratch))
    agreement()
