"""Runs the examples of a rule through the same loader and engine as a project."""

import re
from dataclasses import dataclass, field
from typing import Any

from checker.api.loading import project_of
from checker.base.errors import InputError, Problem, Problems, refusal
from checker.evaluation.engine import ComponentRun
from checker.evaluation.rows import result_of
from checker.evaluation.scope import Session
from checker.evaluation.trace import shown
from checker.evaluation.unknown import Unknown
from checker.packs.compiled import CompiledRule, Pack, RuleExample
from checker.packs.library import Library
from checker.packs.models import Models
from checker.project.loader import Project
from checker.project.quantity_calls import name_and_arguments, read_argument, usage_of
from checker.reading.document import Document
from checker.result import Result, Status, Value
from schemas.core.component import inputs_of
from schemas.core.inputs import Input, read_boolean
from schemas.core.messages import BadValue, nearest
from schemas.core.tolerance import TOLERANCE
from schemas.core.units import conversion, unit, unit_for
from schemas.core.values import split_measure

_SUBJECT = "example"
_LOOSEST = 0.005


@dataclass
class ExampleRun:
    rule: CompiledRule
    example: RuleExample
    problems: list[Problem] = field(default_factory=list)
    result: Result | None = None
    branches: set[str] = field(default_factory=set)
    computed: set[str] = field(default_factory=set)
    """The names of the quantities and tables that were evaluated."""


class _ProjectWriter:
    """Writes an example as a project. A mapping given for a reference becomes a component; a quantity, an override."""

    def __init__(self, pack: Pack, models: Models) -> None:
        self.pack, self.models = pack, models
        self.components: list[dict[str, Any]] = []

    def component(self, given: dict[str, Any], kind: str, name: str) -> dict[str, Any]:
        kind = str(given.get("kind", kind))
        definitions = self.pack.definitions.get(kind, {})
        data: dict[str, Any] = {"id": name, "kind": kind, "overrides": {}}
        inputs = inputs_of(self.models[kind]) if kind in self.models else {}
        for key, value in given.items():
            if key in definitions:
                data["overrides"][key] = {"value": value, "reason": "given by the example"}
            else:
                data[key] = self.linked(inputs.get(key), value, f"{name}.{key}".removeprefix(f"{_SUBJECT}."))
        return data

    def linked(self, spec: Input | None, value: Any, name: str) -> Any:
        if spec and isinstance(value, list):
            return [self.linked(spec, item, f"{name}[{position + 1}]") for position, item in enumerate(value)]
        if spec and spec.record and isinstance(value, dict):
            inputs = inputs_of(spec.record)
            return {key: self.linked(inputs.get(key), item, f"{name}.{key}") for key, item in value.items()}
        if spec and spec.kinds and isinstance(value, dict):
            self.components.append(self.component(value, spec.kinds[0], name))
            return self.components[-1]["id"]
        return value

    def project(self, rule: CompiledRule, example: RuleExample) -> tuple[dict[str, Any], str]:
        """The project, and the id of the component under test."""
        given = dict(example.given)
        whole, limit_state = given.pop("bridge", None), given.pop("limit_state", None)
        others = given.pop("others", [])
        if not isinstance(others, list) or not all(isinstance(other, dict) and "kind" in other for other in others):
            raise refusal("'others' is not a list of components", "write others: [{kind: key, shaft: example}]")
        for position, other in enumerate(others, start=1):
            written = self.component(other, other["kind"], str(other.get("id", f"other-{position}")))
            self.components.append(written)
        subject = self.component(given, next(iter(rule.kinds)), _SUBJECT)
        if subject["kind"] not in rule.kinds:
            raise refusal(f"the rule is not for a {subject['kind']}", f"use {' or '.join(rule.kinds)}")
        if "cases" not in given and "loads" not in given:
            subject["cases"] = [{"limit_state": name} for name in ([limit_state] if limit_state else rule.limit_states)]
        bridge = self.component(whole, "bridge", "bridge") if isinstance(whole, dict) else whole
        if subject["kind"] == "bridge":
            bridge = subject = subject | {"id": "bridge"}
        else:
            self.components.append(subject)
        data = {"name": rule.id, "specs": [self.pack.info.address], "bridge": bridge, "components": self.components}
        return data, subject["id"]


def _last_digit(text: str) -> float:
    """The size of the last digit written; a fraction is exact."""
    match = re.match(r"\s*[+-]?[\d,]*(?:\.(\d*))?(?:[eE]([+-]?\d+))?(\s*-?\s*\d*/|\s*')?", text)
    assert match
    return 0.0 if match[3] else float(10.0 ** (int(match[2] or 0) - len(match[1] or "")))


def mismatch(expected: str, actual: Value) -> str | None:
    """What was computed, if it is not the expected value: to its last digit, and within 0.5% at the loosest."""
    if actual.value is None:
        return None if expected == "none" else "no value"
    if not isinstance(actual.value, float):
        same = read_boolean(expected) == actual.value if isinstance(actual.value, bool) else expected == actual.value
        return None if same else str(actual.value)
    number, unit_text = split_measure(expected)
    scale, offset = conversion(unit(actual.unit).native, unit_for(unit_text, actual.unit).native)
    computed = actual.value * scale + offset
    allowed = min(_last_digit(expected) / 2, _LOOSEST * abs(number)) + TOLERANCE * (abs(number) or 1)
    return None if abs(computed - number) <= allowed else f"{computed:.7g} {unit_text}".strip()


def _actual(name: str, result: Result, run: ComponentRun, rule: CompiledRule) -> Value:
    """A value of the result, of its trace, or of any other quantity of the component, as in `M(10 ft)`."""
    verdict = run.outcomes(rule)[0].verdict  # its ratio stands even where the rule shows none
    own = {"ratio": Value(verdict and verdict.ratio), "demand": result.demand, "capacity": result.capacity}
    own |= {"item": Value(result.item), "case": Value(result.case)}
    traced = {step.name: step.value for step in result.trace}
    if name in own and (name not in traced or name == "ratio"):
        return own[name] or Value(None)
    if name in traced:
        return traced[name]
    scope = run.scope(rule, run.outcomes(rule)[0].case)
    quantity, written = name_and_arguments(name)
    definition = scope.definitions.get(quantity)
    if definition is None:
        raise BadValue("there is no such value", nearest(name, [*own, "status", *traced]))
    if len(written) != len(definition.parameters):
        raise BadValue(f"it takes {len(definition.parameters)} arguments", f"write {usage_of(definition)} with values")
    typed = zip(written, definition.parameter_sorts, definition.parameters.values(), strict=True)
    value = run.session.attempt(scope.get, quantity, *(read_argument(run.part, *argument) for argument in typed))[0]
    return shown(None if isinstance(value, Unknown) else value, definition.unit)


def _compare(example: RuleExample, result: Result, run: ComponentRun, rule: CompiledRule, problems: Problems) -> None:
    status = example.expect.get("status")
    if status not in list(Status):
        problems.add("the example expects no known status", f"add 'status:' with one of {', '.join(Status)}")
    elif status != result.status:
        detail = f"ratio {result.ratio:.5g}" if result.ratio is not None else result.reason or result.comparison
        problems.add(f"expected {status}, got {result.status} ({detail})", "correct the rule or the example")
    for name, expected in example.expect.items():
        try:
            if name != "status" and (computed := mismatch(expected, _actual(name, result, run, rule))):
                fix = "correct the rule, or the expected value: it must agree to its last digit, and within 0.5%"
                problems.add(f"expected {name} = {expected}, got {computed}", fix)
        except BadValue as error:
            problems.add(f"expected {name}: {error.message}", error.fix)


def load_example(library: Library, pack: Pack, rule: CompiledRule, example: RuleExample) -> tuple[Project, str]:
    """The project of an example, and the id of the component under test."""
    data, subject = _ProjectWriter(pack, library.models(pack)).project(rule, example)
    return project_of(Document(data, example.place.file), library, (), (), Problems()), subject


def judge_example(project: Project, subject: str, rule: CompiledRule, example: RuleExample) -> ExampleRun:
    problems, run = Problems(), ComponentRun(Session(project.bridge), project.parts[subject])
    run.set_no_rule_aside()
    result = result_of(run, rule.id, project.answers)
    _compare(example, result, run, rule, problems)
    branches = set(run.session.branches_taken)
    return ExampleRun(rule, example, _placed(problems.found, rule, example), result, branches, run.session.computed)


def _placed(problems: list[Problem], rule: CompiledRule, example: RuleExample) -> list[Problem]:
    return [Problem(f"{rule.id}: {found.message}", found.fix, example.place) for found in problems]


def run_example(library: Library, pack: Pack, rule: CompiledRule, example: RuleExample) -> ExampleRun:
    try:
        return judge_example(*load_example(library, pack, rule, example), rule, example)
    except InputError as error:
        return ExampleRun(rule, example, _placed(error.problems, rule, example))


def run_examples(library: Library, pack: Pack, rules: list[CompiledRule] | None = None) -> list[ExampleRun]:
    chosen = pack.rules.values() if rules is None else rules
    return [run_example(library, pack, rule, example) for rule in chosen for example in rule.examples]
