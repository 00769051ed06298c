"""Times commands and functions. The least of several runs is kept, since noise only adds time."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass

YARDSTICK = [sys.executable, "-c", "import sympy, pint, pydantic, typer; pint.UnitRegistry()"]


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    megabytes: float
    exit_code: int


def bridgecheck(*arguments: object) -> list[str]:
    return [sys.executable, "-m", "checker", *map(str, arguments)]


def process_cost(command: Sequence[str], **environment: str) -> Cost:
    """Wall time and peak memory of a whole process. It needs Linux."""
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(command, stdout=quiet, stderr=quiet, env=os.environ | environment)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024, process.returncode)


def least_cost(command: Sequence[str], runs: int = 5, exit_codes: Sequence[int] = (0, 1, 3)) -> Cost:
    cost = min(process_cost(command) for _ in range(runs))
    if cost.exit_code not in exit_codes:
        raise SystemExit(f"exit code {cost.exit_code} from {' '.join(command)}")
    return cost


def least_time(function: Callable[[], object], runs: int = 5) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        function()
        times.append(time.perf_counter() - start)
    return min(times)


def show(what: str, measured: str, figure: float, target: float, at_least: bool = False) -> None:
    met = figure >= target if at_least else figure <= target
    aim = f"{'at least' if at_least else 'at most'} {target:g}"
    print(f"| {what} | {measured} | {figure:.3g} | {aim}{'' if met else ': NOT MET'} |", flush=True)
