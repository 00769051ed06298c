"""Which inputs move the ratio of a check most, found by running the check again with each one changed."""

import math
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from checker.base.errors import refusal
from checker.evaluation.engine import ComponentRun
from checker.evaluation.outcomes import Outcome
from checker.evaluation.scope import Session
from checker.evaluation.steps import Step
from checker.evaluation.trace import shown
from checker.packs.compiled import CompiledRule
from checker.project.loader import Project
from checker.project.parts import Part
from checker.result import Value
from checker.result.filters import names_rule
from schemas.core.component import inputs_of
from schemas.core.inputs import Input
from schemas.core.messages import nearest
from schemas.core.units import unit

_STEP = 0.1
_NO_EFFECT = 1e-6


@dataclass(frozen=True)
class Influence:
    """What one input does to a ratio, with every other stated input held."""

    component: str
    input: str
    about: str
    value: Value
    tried: Value
    """A tenth more, or a tenth less where more is not allowed. A count moves by a whole number."""
    ratio: float
    """The ratio with the input at `tried`."""
    elasticity: float
    """The relative change of the ratio over that of the input: 1 if in proportion, negative if more of it helps."""


def _outcome(project: Project, part: Part, rule: CompiledRule) -> Outcome:
    return ComponentRun(Session(project.bridge), part).outcomes(rule)[0]


def _stated_numbers(reads: Sequence[Step]) -> Iterator[Step]:
    """The inputs under a check, nearest first."""
    waiting, visited, named = deque(reads), set(), set()
    while waiting:
        step = waiting.popleft()
        if step.part is None or step in visited:
            continue
        visited.add(step)
        waiting += step.reads
        if (
            step.definition is None
            and isinstance(step.value, float)
            and step.value
            and (step.part, step.name) not in named
        ):
            named.add((step.part, step.name))
            yield step


def _factors(spec: Input, value: float) -> list[float]:
    """By how much to scale an input, in order of preference."""
    step = max(1, round(abs(value) * _STEP)) / abs(value) if spec.type == "integer" else _STEP
    in_own_unit = unit(spec.unit).from_base(value)
    allowed = [factor for factor in (1 + step, 1 - step) if factor > 0]
    return [factor for factor in allowed if spec.maximum is None or in_own_unit * factor <= spec.maximum]


@contextmanager
def _scaled(step: Step, field: str, factor: float) -> Iterator[None]:
    """An input that load cases set is scaled in all of them."""
    assert step.part
    holders: list[dict[str, Any]] = [(step.item or step.part).values]
    if step.case:
        holders = [holder for group in step.part.groups for holder in (group.columns, group.constants)]
    before = [(holder, holder[field]) for holder in holders if holder.get(field) is not None]
    try:
        for holder, value in before:
            holder[field] = value * factor
        yield
    finally:
        for holder, value in before:
            holder[field] = value


def _influence(project: Project, part: Part, rule: CompiledRule, step: Step, ratio: float) -> Influence | None:
    assert step.part
    assert isinstance(step.value, float)
    field = step.name.rpartition(".")[2]
    spec = (inputs_of(type(step.item.model)) if step.item else step.part.inputs).get(field)
    if spec is None or unit(spec.unit).offset:  # a tenth of a temperature has no meaning
        return None
    for factor in _factors(spec, step.value):
        with _scaled(step, field, factor):
            verdict = _outcome(project, part, rule).verdict
        if verdict and verdict.ratio is not None:
            elasticity = (verdict.ratio / ratio - 1) / (factor - 1)
            value, tried = shown(step.value, spec.unit), shown(step.value * factor, spec.unit)
            return Influence(step.part.id, step.name, spec.about, value, tried, verdict.ratio, elasticity)
    return None


def influences(project: Project, component: str, rule: str) -> list[Influence]:
    """The inputs that move a rule's ratio, strongest first; none where it has no ratio. `rule` is a full or short id.

    The project is changed while this runs and then put back, so no other thread may use it meanwhile.
    """
    part = project.part(component)
    named = [found for name, (_, found) in part.rules.items() if names_rule(rule, name)]
    if len(named) != 1:
        raise refusal(f"'{rule}' is not one rule of {part.id}", nearest(rule, part.rules))
    outcome = _outcome(project, part, named[0])
    if not (named[0].has_ratio and outcome.verdict and (ratio := outcome.verdict.ratio)):
        return []
    found = (_influence(project, part, named[0], step, ratio) for step in list(_stated_numbers(outcome.reads)))
    moving = [item for item in found if item and abs(item.elasticity) > _NO_EFFECT]
    return sorted(moving, key=lambda item: -round(_strength(item, ratio), 3))


def _strength(item: Influence, ratio: float) -> float:
    """On a log scale, so that a divisor ranks level with a multiplier and the nearer of the two comes first."""
    if item.ratio <= 0:
        return abs(item.elasticity)
    return abs(math.log(item.ratio / ratio) / math.log(item.tried.value / item.value.value))
