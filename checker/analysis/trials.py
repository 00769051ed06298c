"""Runs the rules that one input can affect, with other values of that input."""

import re
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel, ValidationError

from checker.base.errors import refusal
from checker.evaluation.engine import ComponentRun
from checker.evaluation.rows import result_of
from checker.evaluation.scope import Session
from checker.packs.compiled import CompiledRule, Pack
from checker.project.answers import Answers
from checker.project.loader import Project
from checker.project.parts import Item, Part
from checker.result import Result
from schemas.core.component import inputs_of
from schemas.core.inputs import Input
from schemas.core.messages import nearest
from schemas.core.units import registry, unit


@dataclass(frozen=True)
class Target:
    """A numeric input of a component, or of one of its list items."""

    part: Part
    holder: Part | Item
    field: str
    name: str

    @property
    def spec(self) -> Input:
        return inputs_of(type(self.holder.model))[self.field]

    @property
    def top_name(self) -> str:
        return str(self.holder.path[0]) if isinstance(self.holder, Item) else self.field


def _targets(part: Part, holder: Part | Item) -> dict[str, Target]:
    prefix, found = f"{holder.label}." if isinstance(holder, Item) else "", {}
    for field, spec in inputs_of(type(holder.model)).items():
        if spec.is_numeric:
            found[prefix + field] = Target(part, holder, field, prefix + field)
        elif spec.record:
            for item in holder.values.get(field, ()):
                found |= _targets(part, item)
    return found


def find_target(part: Part, name: str) -> Target:
    """`n`, `circles[2].n` for the second circle, or `circles[outer].n` for the one of that name."""
    targets = _targets(part, part)
    for target in targets.values():
        by_name = re.sub(r"\[\d+\](?=\.\w+$)", lambda _: f"[{getattr(target.holder, 'title', '')}]", target.name)  # noqa: B023
        if name in (target.name, by_name):
            if target.name in part.case_inputs:
                raise refusal(
                    f"'{name}' is set by the load cases of {part.id}", "size an input of the component itself"
                )
            return target
    raise refusal(f"'{name}' is not a numeric input of {part.id}", nearest(name, targets))


def _reads(pack: Pack, rule: CompiledRule, kind: str, wanted: tuple[str, str]) -> bool:
    programs = rule.kinds[kind].programs
    return any(wanted in program.reads for program in (*programs, *(d.program for _, d in pack.beneath(programs))))


def _leads_to(part: Part, goal: Part) -> bool:
    def referred(values: Any) -> list[Part]:
        found = [item for value in values for item in (value if isinstance(value, tuple) else (value,))]
        items = [item for item in found if isinstance(item, Item)]
        return [item for item in found if isinstance(item, Part)] + [
            p for i in items for p in referred(i.values.values())
        ]

    seen, waiting = {part}, [part]
    while waiting:
        new = set(referred(waiting.pop().values.values())) - seen
        seen |= new
        waiting += new
    return goal in seen or goal.kind == "bridge"


def _as_given(model: BaseModel, path: tuple[Any, ...], value: Any) -> dict[str, Any]:
    data, (field, *deeper) = {name: item for name, item in model if name in model.model_fields_set}, path
    if deeper:
        items = list(data[field])
        items[deeper[0]] = _as_given(items[deeper[0]], tuple(deeper[1:]), value)
        value = items
    return data | {field: value}


class Trials:
    def __init__(self, project: Project, target: Target) -> None:
        self.project, self.target = project, target
        wanted = (target.part.kind, target.top_name)
        self.affected: dict[Part, list[str]] = {}
        for part in (part for part in project.parts.values() if _leads_to(part, target.part)):
            rules = part.rules
            direct = [name for name, (pack, rule) in rules.items() if _reads(pack, rule, part.kind, wanted)]
            amended = [other for name in direct for other in rules[name][1].supersedes if other in rules]
            self.affected[part] = [
                name
                for name in dict.fromkeys(direct + amended)
                if rules[name][1].check and not rules[name][1].withholds
            ]

    def _is_sane(self, value: float) -> bool:
        target, spec = self.target, self.target.spec
        given = registry.Quantity(value, unit(spec.unit).native) if spec.unit else value
        path = (*(target.holder.path if isinstance(target.holder, Item) else ()), target.field)
        try:
            type(target.part.model).model_validate(_as_given(target.part.model, path, given))
        except ValidationError:
            return False
        return True

    def run(self, value: float) -> list[Result] | None:
        """The results with the input at a value in its own unit, waivers apart; None if it cannot have that value."""
        if not self._is_sane(value):
            return None
        values, field = self.target.holder.values, self.target.field
        before = dict(values)
        values[field] = float(unit(self.target.spec.unit).to_base(value))
        try:
            session = Session(self.project.bridge)
            runs = {part: ComponentRun(session, part) for part, names in self.affected.items() if names}
            return [result_of(run, name, Answers()) for part, run in runs.items() for name in self.affected[part]]
        finally:
            values.clear()
            values |= before
