"""Prints the table of docs/performance.md. Run it on an idle machine: python benchmarks/run.py [PROJECTS]"""

import os
import shutil
import sys
import tempfile
from pathlib import Path
from statistics import median, quantiles

from inputs import past_the_limits, with_cases, with_components
from measuring import YARDSTICK, bridgecheck, least_cost, process_cost, show

BASCULE = Path(__file__).parent.parent / "projects" / "bascule.yaml"


def start_up(folder: Path, yardstick: float) -> None:
    command = bridgecheck("check", BASCULE)
    cold = min(process_cost(command, BRIDGECHECK_CACHE=str(folder / f"cold-{run}")) for run in range(2)).seconds
    least_cost(command, 1)
    # A near tie needs runs taken in turn, so that a slow spell of the machine weighs on both.
    pairs = [(least_cost(command, 1).seconds, least_cost(YARDSTICK, 1).seconds) for _ in range(25)]
    low, middle, high = quantiles(warm / other for warm, other in pairs)
    measured = f"{median(warm for warm, _ in pairs):.2f} s; quartiles of the figure {low:.2f} and {high:.2f}"
    show("The bascule, warm cache, in yardsticks", measured, middle, 0.75)
    show("The bascule, first run, in yardsticks", f"{cold:.2f} s", cold / yardstick, 10)


def other_commands(yardstick: float) -> None:
    version = least_cost(bridgecheck("--version"), 8).seconds
    show("`--version`, in yardsticks", f"{version:.2f} s", version / yardstick, 0.2)
    for title, name, target in (
        ("steel span", "steel-girder-span", 1),
        ("Florida-I Beam span", "florida-i-beam-span", 1.5),
    ):
        span, bascule = bridgecheck("check", BASCULE.with_stem(name)), bridgecheck("check", BASCULE)
        least_cost(span, 1)
        ratios = [least_cost(span, 1).seconds / least_cost(bascule, 1).seconds for _ in range(11)]
        show(f"The {title}, warm, in times the bascule", "", median(ratios), target)


def many_cases(folder: Path, yardstick: float) -> None:
    few, many = (least_cost(bridgecheck("check", with_cases(folder, count)), 3) for count in (20_000, 200_000))
    show("200,000 cases from CSV, in yardsticks", f"{many.seconds:.2f} s", many.seconds / yardstick, 4)
    show("The same, peak memory in MB", "", many.megabytes, 500)
    show("Ten times the cases", f"{few.seconds:.2f} s to {many.seconds:.2f} s", many.seconds / few.seconds, 11)


def many_components(folder: Path) -> None:
    few, many = (least_cost(bridgecheck("check", with_components(folder, count)), 2).seconds for count in (200, 2000))
    show("Ten times the components, 200 to 2,000", f"{few:.2f} s to {many:.2f} s", many / few, 11)


def many_projects(folder: Path, count: int) -> None:
    costs = []
    for number in (count // 10, count):
        (copies := folder / f"projects-{number}").mkdir()
        for copy in range(number):
            shutil.copy(BASCULE, copies / f"{copy}.yaml")
        costs.append(least_cost(bridgecheck("check", copies), 1))
    measured = " to ".join(f"{cost.seconds:.1f} s and {cost.megabytes:.0f} MB" for cost in costs)
    show(f"Ten times the bascules, {count // 10:,} to {count:,}", measured, costs[1].seconds / costs[0].seconds, 11)


def refusals(folder: Path) -> None:
    costs = [least_cost(bridgecheck("check", *arguments), 2, [2]) for arguments in past_the_limits(folder).values()]
    show(f"Slowest of {len(costs)} refusals past a limit, in seconds", "", max(cost.seconds for cost in costs), 2)
    show("The same, peak memory in MB", "", max(cost.megabytes for cost in costs), 300)


def main(folder: Path, projects: int) -> None:
    os.environ["BRIDGECHECK_CACHE"] = str(folder / "cache")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # the libraries of the yardstick have their bytecode too
    yardstick = least_cost(YARDSTICK, 8).seconds
    print(f"Yardstick: {yardstick:.2f} s\n\n| Measure | Measured | Figure | Target |\n|---|---|---|---|")
    start_up(folder, yardstick)
    other_commands(yardstick)
    many_cases(folder, yardstick)
    many_components(folder)
    many_projects(folder, projects)
    refusals(folder)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), int(sys.argv[1]) if sys.argv[1:] else 1000)
