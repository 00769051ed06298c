"""Runs the rules that one input can affect, with other values of that input and of those linked to it."""

from collections.abc import Iterable, Mapping
from typing import Any

from pydantic import BaseModel, ValidationError

from checker.analysis.linkage import Linkage, with_values
from checker.analysis.targets import Target
from checker.base.project_names import input_asked_for, split_call
from checker.evaluation.engine import ComponentRun
from checker.evaluation.queries import queries_on
from checker.evaluation.rows import result_of
from checker.evaluation.scope import Session
from checker.evaluation.witness import Witness
from checker.packs.compiled import CompiledRule
from checker.project.answers import Answers
from checker.project.loader import Project
from checker.project.parts import Item, Part
from checker.result import Result, Status
from schemas.core.units import registry, unit


def _as_given(holder: Part | Item, values: Mapping[Target, float]) -> dict[str, Any]:
    model: BaseModel = holder.model
    data = {name: item for name, item in model if name in model.model_fields_set}
    for name, held in holder.values.items():
        if isinstance(held, tuple) and held and isinstance(held[0], Item):
            data[name] = [_as_given(item, values) for item in held]
    for target in (target for target in values if target.holder is holder):
        own = unit(target.spec.unit)
        number = float(f"{own.from_base(values[target]):.12g}")
        data[target.field] = registry.Quantity(number, own.native) if target.spec.unit else number
    return data


def _is_possible(values: Mapping[Target, float]) -> bool:
    try:
        for part in dict.fromkeys(target.part for target in values):
            type(part.model).model_validate(_as_given(part, values))
    except ValidationError:
        return False
    return True


def _can_object(part: Part, rule: CompiledRule) -> bool:
    derivation = rule.derivation
    if derivation and (derivation.stated == "any" or not part.states(derivation.input)):
        return False
    return bool(rule.check) and not rule.part


def _says_something(result: Result, rule: CompiledRule) -> bool:
    """A rule about the model counts where it raises a query, or should have been compared and could not be."""
    is_left_open = result.status == Status.MISSING and rule.without_inputs != "skip"
    return not rule.withholds or result.status in (Status.QUERY, Status.PASS) or is_left_open


class Trials:
    def __init__(self, project: Project, target: Target, alone: bool = False) -> None:
        self.project, self.target = project, target
        self.linkage = Linkage(project, target, alone)
        self.moving = [*self.linkage.tied, *self.linkage.followers]
        answers = project.answers
        self._accepted = {*answers.waivers, *(key for key, review in answers.reviews.items() if review.ok)}
        self.affected: dict[Part, list[str]] = {}
        for part in project.parts.values():
            names = [name for name, (_, rule) in part.rules.items() if _can_object(part, rule)]
            if self._reads_what_moves(part, names):
                self.affected[part] = [name for name in names if self._reads_what_moves(part, [name])]

    def _reads_what_moves(self, part: Part, rule_ids: Iterable[str]) -> bool:
        """What reads none of those inputs at their present values cannot come to read them at others."""
        witness = Witness(self.project.bridge)
        run = ComponentRun(witness, part)
        for rule_id in rule_ids:
            run.outcomes(part.rules[rule_id][1])
        read = {
            (holder, input_asked_for(*call) if (call := split_call(name)) else name)
            for holder, name in witness.inputs()
        }
        return any((target.holder, target.field) in read for target in self.moving)

    def _unusual(self, session: Session) -> list[Result]:
        """The queries on moving inputs that lie outside their usual ranges."""
        found = []
        for part in dict.fromkeys(target.part for target in self.moving):
            paths = {target.path for target in self.moving if target.part is part}
            ranges = (usual for pack in part.in_force for usual in pack.ranges.get(part.kind, {}).values())
            ids = {usual.id for usual in ranges if usual.path in paths}
            found += [query for query in queries_on(session, part, []) if query.rule in ids] if ids else []
        return self._unanswered(found)

    def _unanswered(self, results: list[Result]) -> list[Result]:
        return [r for r in results if not r.withholds or (r.component, r.rule) not in self._accepted]

    def _results_for(self, session: Session, part: Part) -> list[Result]:
        run = ComponentRun(session, part)
        rows = [result_of(run, name, Answers()) for name in self.affected[part]]
        low = {pack.least_ratios[r.rule].id for pack in part.in_force for r in rows if r.rule in pack.least_ratios}
        queries = [query for query in queries_on(session, part, rows) if query.rule in low] if low else []
        return self._unanswered([row for row in rows if _says_something(row, part.rules[row.rule][1])] + queries)

    def values_at(self, value: float) -> dict[Target, float]:
        """Of all that moves, with the target at a value in its own unit."""
        return self.linkage.values_at(float(unit(self.target.spec.unit).to_base(value)))

    def run(self, value: float, stop_if_unusual: bool = False) -> list[Result] | None:
        """The results with the input at a value in its own unit, waivers apart; None if it cannot have that value."""
        if not _is_possible(values := self.values_at(value)):
            return None
        with with_values(values):
            session = Session(self.project.bridge)
            results = self._unusual(session)
            if not (results and stop_if_unusual):
                results += [result for part in self.affected for result in self._results_for(session, part)]
            return results
