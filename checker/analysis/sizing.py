"""The values of an input at which every rule that reads it passes, and the clause that sets each limit."""

import math
from dataclasses import dataclass, field

from checker.analysis.range_search import Edge, RangeSearch, RowKey, grid_for
from checker.analysis.targets import find_target
from checker.analysis.trials import Trials
from checker.base import limits
from checker.base.errors import refusal
from checker.evaluation.engine import ComponentRun
from checker.evaluation.rows import result_of
from checker.evaluation.scope import Session
from checker.evaluation.trace import shown
from checker.project.loader import Project
from checker.result import Result, Status, Value
from schemas.core.inputs import Input
from schemas.core.messages import BadValue
from schemas.core.tolerance import TOLERANCE
from schemas.core.units import unit


@dataclass(frozen=True)
class Moved:
    """An input that moves with the one that is sized."""

    component: str
    input: str
    present: Value
    value: Value


@dataclass
class Sizing:
    """`edge` is the answer: the end of a passing range that is nearest the present value."""

    component: str
    input: str
    present: Value
    edge: Edge | None = None
    ranges: list[tuple[Edge, Edge]] = field(default_factory=list)
    blocking: list[Result] = field(default_factory=list)
    """Where no value works, what is not met at the `best` one."""
    unchecked: list[Result] = field(default_factory=list)
    """Rules that read the input but lack others, and so were left out."""
    reason: str | None = None
    moved: list[Moved] = field(default_factory=list)
    unrelated: list[Result] = field(default_factory=list)
    """What is not met whatever the value, and so was left out."""
    best: Value | None = None
    barrier: Result | None = None
    """The query that bars the values just beyond `best`."""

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


def _failing_regardless(project: Project, trials: Trials) -> list[Result]:
    """On the components that move."""
    session, failing = Session(project.bridge), []
    for part in dict.fromkeys(target.part for target in trials.moving):
        run, affected = ComponentRun(session, part), trials.affected.get(part, ())
        rows = (result_of(run, rule_id, project.answers) for rule_id in run.rules if rule_id not in affected)
        failing += [row for row in rows if row.status == Status.FAIL]
    return failing


def _moved(trials: Trials, value: float | None) -> list[Moved]:
    """With no value, what was tried along with the input."""
    values = {} if value is None else trials.values_at(value)
    return [
        Moved(each.part.id, each.titled_name, *(shown(v, each.spec.unit) for v in (each.stated, values.get(each))))
        for each in trials.moving[1:]
    ]


def _distance_from_passing(stoppers: dict[RowKey, Result]) -> tuple[bool, float]:
    """A value that can be built comes before any that cannot."""
    provisions = [result for result in stoppers.values() if not result.withholds]
    return len(provisions) < len(stoppers), max((result.ratio or math.inf for result in provisions), default=math.inf)


def _answer(sizing: Sizing, search: RangeSearch, present: float | None) -> None:
    edges = [edge for pair in sizing.ranges for edge in pair]
    answers = [edge for edge in edges if edge.result and not edge.result.withholds]
    if not answers and search.standard and edges:
        answers = edges[:1]
    if not answers and (present is None or not search.passes(present)):
        # The provisions set their limits among values that cannot be built, so the nearest that can is the answer.
        answers = [edge for edge in edges if edge.result]
    if answers:
        sizing.edge = min(answers, key=lambda edge: abs(edge.value.value - (present or 0)))
    elif any(edge.result for edge in edges):
        sizing.reason = f"no provision limits {sizing.input} among the values that raise no query"
    elif edges:
        sizing.reason = f"no rule that could be checked limits {sizing.input}"
    else:
        tried = {value: found for value in list(search.tried) if (found := search.stoppers(value))}
        sizing.reason = f"no {'standard size' if search.standard else 'value'} works"
        if tried:
            best = min(tried, key=lambda value: (*_distance_from_passing(tried[value]), abs(value - (present or 0))))
            sizing.best, sizing.blocking = Value(float(f"{best:.6g}"), search.spec.unit), list(tried[best].values())
            sizing.barrier = search.barrier_to(best)


def size(
    project: Project,
    component: str,
    name: str,
    *,
    advisories: bool = True,
    standard_sizes: bool = True,
    alone: bool = False,
) -> Sizing:
    target = find_target(project.part(component), name)
    spec, trials = target.spec, Trials(project, target, alone)
    present = shown(trials.linkage.present, spec.unit).value
    listed = next((each.spec.sizes for each in trials.linkage.tied if each.spec.sizes), ()) if standard_sizes else ()
    standard = sorted(_own_value(spec, text) for text in listed)
    search = RangeSearch(trials, advisories, standard)
    search.scan(standard or grid_for(spec, present))
    nearest_last = sorted(search.tried, key=lambda value: -abs(value - (present or 0)))
    rows = [result for value in nearest_last for result in search.tried[value] or ()]
    latest = {(result.component, result.rule): result for result in rows if result.status != Status.NOT_APPLICABLE}
    sizing = Sizing(component, target.name, Value(present, spec.unit))
    sizing.unchecked = [result for key, result in latest.items() if key in search.never_checked]
    sizing.unrelated = [result for key, result in latest.items() if key in search.never_helped]
    sizing.unrelated += _failing_regardless(project, trials)
    if any(not row.withholds and (row.status.is_decided or row.status == Status.ERROR) for row in rows):
        sizing.ranges = search.ranges()
        _answer(sizing, search, present)
    else:
        sizing.reason = f"no rule that reads {target.name} applies and could be checked"
    sizing.moved = _moved(trials, sizing.value.value if sizing.value else None)
    return sizing


@dataclass(frozen=True)
class SweepRow:
    value: Value
    results: list[Result] | None
    """None where the input cannot have the value."""


def sweep(
    project: Project,
    component: str,
    name: str,
    first: object,
    last: object,
    step: object = None,
    *,
    alone: bool = False,
) -> list[SweepRow]:
    """With no step: each standard size, each whole number, or ten intervals."""
    target = find_target(project.part(component), name)
    spec, trials = target.spec, Trials(project, target, alone)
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


__all__ = ["Edge", "Moved", "Sizing", "SweepRow", "size", "sweep"]
