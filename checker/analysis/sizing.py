"""The values of an input at which every rule passes, and the clause that sets each limit.

The input is tried over a wide grid, and each step across which any one rule changes its answer is bisected. So a narrow
range between the limits of two rules is found. One that a single rule allows only between two grid points is not.
"""

import math
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from checker.analysis.trials import Target, Trials, find_target
from checker.base import limits
from checker.base.errors import refusal
from checker.evaluation.engine import ComponentRun
from checker.evaluation.rows import result_of
from checker.evaluation.scope import Session
from checker.project.loader import Project
from checker.result import Result, Status, Value
from schemas.core.inputs import Input
from schemas.core.messages import BadValue
from schemas.core.tolerance import TOLERANCE
from schemas.core.units import unit

_DIGITS = 6
Key = tuple[str, str]


@dataclass(frozen=True)
class Edge:
    """The last passing value, and the result that stops the next one. With no result, no rule sets this end."""

    value: Value
    result: Result | None


@dataclass
class Sizing:
    """`edge` is the answer: the end of a passing range that is nearest the present value."""

    component: str
    input: str
    present: Value
    edge: Edge | None = None
    ranges: list[tuple[Edge, Edge]] = field(default_factory=list)
    blocking: list[Result] = field(default_factory=list)
    """Where no value works, what fails at the best one, or whatever the value."""
    unchecked: list[Result] = field(default_factory=list)
    """Rules that read the input but lack others, and so were left out."""
    reason: str | None = None

    @property
    def value(self) -> Value | None:
        return self.edge.value if self.edge else None

    @property
    def rule(self) -> str | None:
        return self.edge.result.rule if self.edge and self.edge.result else None

    @property
    def exit_code(self) -> int:
        return 0 if self.edge else 1 if self.blocking else 3


def _own_value(spec: Input, text: object) -> float:
    try:
        return float(f"{unit(spec.unit).from_base(spec.to_base(spec.read(text))):.12g}")
    except BadValue as error:
        raise refusal(error.message, error.fix) from None


def _present(target: Target) -> float | None:
    base = target.holder.values.get(target.field)
    return None if base is None else float(f"{unit(target.spec.unit).from_base(base):.12g}")


def _grid(spec: Input, present: float | None) -> list[float]:
    if spec.type == "integer":
        sizes = [*range(33), *np.unique(np.rint(np.geomspace(33, 1e6, 40)))]
    else:
        near = abs(present) * np.geomspace(0.1, 10, 33) if present else ()
        sizes = [0, *near, *(abs(present or 1) * np.geomspace(1e-6, 1e9, 46 if present else 151))]
    ends = [end for end in (present, spec.minimum, spec.maximum) if end is not None]
    values = {float(sign * size) for size in sizes for sign in (1, -1)} | set(ends)
    return sorted(value for value in values if not spec.complaint(value))


class _Search:
    def __init__(self, trials: Trials, advisories: bool, standard: list[float]) -> None:
        self.trials, self.spec, self.standard = trials, trials.target.spec, standard
        self.unmet = {status for status in Status if status.fails(advisories) or status.is_unchecked}
        self.tried: dict[float, list[Result] | None] = {}
        self.never_checked: set[Key] = set()

    def results(self, value: float) -> list[Result] | None:
        if value not in self.tried:
            self.tried[value] = self.trials.run(value)
        return self.tried[value]

    def stoppers(self, value: float) -> dict[Key, Result] | None:
        results = self.results(value)
        if results is None:
            return None
        unmet = sorted((result for result in results if result.status in self.unmet), key=lambda r: r.badness)
        return {key: result for result in unmet if (key := (result.component, result.rule)) not in self.never_checked}

    def passes(self, value: float) -> bool:
        return self.stoppers(value) == {}

    def scan(self, grid: list[float]) -> None:
        rows = [result for value in grid for result in self.results(value) or ()]
        judged = {(r.component, r.rule) for r in rows if r.status.is_decided}
        self.never_checked = {(r.component, r.rule) for r in rows if r.status == Status.MISSING} - judged
        for low, high in () if self.standard else pairwise(grid):
            self.bisect(low, high, 60)

    def bisect(self, low: float, high: float, depth: int) -> None:
        ends = [None if (found := self.stoppers(end)) is None else set(found) for end in (low, high)]
        middle = float((low + high) // 2) if self.spec.type == "integer" else (low + high) / 2
        is_settled = middle == low or math.isclose(low, high, rel_tol=1e-4 if all(ends) and ends[0] & ends[1] else 1e-8)  # type: ignore[operator]
        if ends[0] != ends[1] and depth and not is_settled:
            self.bisect(low, middle, depth - 1)
            self.bisect(middle, high, depth - 1)

    def edge(self, inside: float, outside: float | None) -> Edge:
        stoppers = self.stoppers(outside) if outside is not None else None
        if outside is not None and self.spec.type != "integer" and not self.standard:
            rounded = float(f"{inside:.{_DIGITS}g}") if abs(inside) > 1e-20 else 0.0
            last_digit = 10.0 ** (math.floor(math.log10(abs(inside or 1))) - _DIGITS + 1)
            inwards = float(f"{rounded + math.copysign(last_digit, inside - outside):.{_DIGITS}g}")
            inside = next((value for value in (rounded, inwards) if self.passes(value)), inside)
        return Edge(Value(inside, self.spec.unit), next(iter(stoppers.values())) if stoppers else None)

    def ranges(self) -> list[tuple[Edge, Edge]]:
        values: list[float | None] = [None, *sorted(self.tried), None]
        passing = [value is not None and self.passes(value) for value in values]
        edges = []
        for position, value in enumerate(values):
            for side in (-1, 1):
                if value is not None and passing[position] and not passing[position + side]:
                    edges.append(self.edge(value, values[position + side]))
        return list(zip(edges[::2], edges[1::2], strict=True))


def _failing_regardless(project: Project, trials: Trials) -> list[Result]:
    part = trials.target.part
    run = ComponentRun(Session(project.bridge), part)
    results = [result_of(run, rule_id, project.answers) for rule_id in run.rules]
    return [r for r in results if r.status == Status.FAIL and r.rule not in trials.affected[part]]


def _answer(sizing: Sizing, search: _Search, present: float | None) -> None:
    set_by_rules = [edge for pair in sizing.ranges for edge in pair if edge.result]
    if search.standard and sizing.ranges and not sizing.ranges[0][0].result:
        set_by_rules = set_by_rules or [sizing.ranges[0][0]]
    if sizing.blocking:
        sizing.reason = f"no value works: a rule that does not read {sizing.input} fails"
    elif set_by_rules:
        sizing.edge = min(set_by_rules, key=lambda edge: abs(edge.value.value - (present or 0)))
    elif sizing.ranges:
        sizing.reason = f"no rule that could be checked limits {sizing.input}"
    else:
        tried = [found for value in list(search.tried) if (found := search.stoppers(value))]
        best = min(tried, key=lambda found: max(r.ratio or math.inf for r in found.values()), default={})
        sizing.blocking = list(best.values())
        sizing.reason = f"no {'standard size' if search.standard else 'value'} works"


def size(
    project: Project, component: str, name: str, *, advisories: bool = True, standard_sizes: bool = True
) -> Sizing:
    target = find_target(project.part(component), name)
    spec, present, trials = target.spec, _present(target), Trials(project, target)
    standard = sorted(_own_value(spec, text) for text in spec.sizes) if standard_sizes else []
    search = _Search(trials, advisories, standard)
    search.scan(standard or _grid(spec, present))
    unchecked = {
        (result.component, result.rule): result
        for value in sorted(search.tried, key=lambda value: -abs(value - (present or 0)))
        for result in search.tried[value] or ()
        if (result.component, result.rule) in search.never_checked and result.status == Status.MISSING
    }
    sizing = Sizing(component, target.name, Value(present, spec.unit), unchecked=list(unchecked.values()))
    if any(
        result.status in (Status.PASS, *search.unmet - {Status.MISSING})
        for found in search.tried.values()
        for result in found or ()
    ):
        sizing.ranges = search.ranges()
        sizing.blocking = _failing_regardless(project, trials)
        _answer(sizing, search, present)
    else:
        sizing.reason = f"no rule that reads {target.name} applies and could be checked"
    return sizing


@dataclass(frozen=True)
class SweepRow:
    value: Value
    results: list[Result] | None
    """None where the input cannot have the value."""


def sweep(
    project: Project, component: str, name: str, first: object, last: object, step: object = None
) -> list[SweepRow]:
    """With no step: each standard size, each whole number, or ten intervals."""
    target = find_target(project.part(component), name)
    spec, trials = target.spec, Trials(project, target)
    unbounded = Input(spec.type, unit=spec.unit)
    low, high = sorted(_own_value(unbounded, end) for end in (first, last))
    values = [value for value in (_own_value(spec, text) for text in spec.sizes) if low <= value <= high]
    if step is not None or not values:
        usual = max(1, math.ceil((high - low) / 40)) if spec.type == "integer" else (high - low) / 10 or 1
        rise = Input(spec.type, unit=f"delta_{spec.unit}" if unit(spec.unit).offset else spec.unit, above=0)
        stride = usual if step is None else _own_value(rise, step)
        if (high - low) / stride > limits.SWEEP_STEPS:
            raise refusal(f"that is more than {limits.SWEEP_STEPS:,} steps", "use a larger step")
        values = [float(f"{low + index * stride:.12g}") for index in range(int((high - low) / stride + TOLERANCE) + 1)]
    return [SweepRow(Value(value, spec.unit), trials.run(value)) for value in values]
