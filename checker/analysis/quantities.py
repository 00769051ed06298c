"""The computed quantities of a component, on their own."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from checker.base import limits
from checker.base.errors import refusal
from checker.evaluation.scope import Scope, Session
from checker.evaluation.trace import shown, trace_of
from checker.evaluation.unknown import Unknown
from checker.packs.compiled import Definition, Pack
from checker.project.cases import CaseRow
from checker.project.loader import Project
from checker.project.parts import Part
from checker.project.quantity_calls import name_and_arguments, read_argument, usage_of
from checker.result import TraceStep, Value
from schemas.core.messages import BadValue, nearest


@dataclass(frozen=True)
class Calculation:
    """One quantity. Where it has no value, `missing` and `reason` say why."""

    name: str
    about: str
    value: Value
    arguments: dict[str, Value]
    case: str | None
    missing: tuple[str, ...]
    reason: str | None
    trace: tuple[TraceStep, ...]


def definitions_of(part: Part) -> dict[str, tuple[Pack, Definition]]:
    """By `spec/name`, and by the name alone where only one pack defines it."""
    found: dict[str, tuple[Pack, Definition]] = {}
    for pack in part.in_force:
        for name, definition in pack.definitions.get(part.kind, {}).items():
            key = f"{definition.citation.spec}/{name}"
            if key not in found or definition.citation.spec == pack.info.spec:
                found[key] = (pack, definition)
    names = [definition.name for _, definition in found.values()]
    return {entry[1].name: entry for entry in found.values() if names.count(entry[1].name) == 1} | found


def _case_for(part: Part, definition: Definition, wanted: str | None) -> CaseRow | None:
    if wanted is None and definition.program.depends.isdisjoint(part.case_inputs):
        return None
    cases = [CaseRow(group, row) for group in part.groups for row in range(len(group))]
    named = [case for case in cases if wanted in (None, case.name)]
    if len(named) != 1:
        message = (
            f"'{wanted}' is not the name of one case" if wanted else f"{definition.name} varies with the load case"
        )
        raise refusal(message, "pass --case; " + nearest(wanted or "", (case.name for case in cases[:200])))
    return named[0]


def _argument_values(part: Part, given: Any, sort: str, unit: str, intervals: int) -> list[Any]:
    """The one value of an argument, or those of a range written `FROM to TO`."""
    written = given.split(" to ", 1) if sort == "number" and isinstance(given, str) else [given]
    ends = [read_argument(part, end, sort, unit) for end in written]
    return ends if len(ends) == 1 else list(map(float, np.linspace(ends[0], ends[1], intervals + 1)))


def _calculate(scope: Scope, definition: Definition, arguments: Sequence[Any]) -> Calculation:
    with np.errstate(all="ignore"):
        value, reads = scope.session.attempt(scope.get, definition.name, *arguments)
    missing: tuple[str, ...] = ()
    reason = None
    if isinstance(value, Unknown):
        missing, reason = value.missing_names(scope.part.id), value.reason(scope.part.id)
    parameters = zip(definition.parameters.items(), arguments, strict=True)
    return Calculation(
        definition.name,
        definition.about,
        shown(value, definition.unit),
        {name: shown(argument, unit) for (name, unit), argument in parameters},
        scope.case.name if scope.case else None,
        missing,
        reason or None,
        trace_of(reads, scope.part).steps,
    )


def with_arguments(part: Part) -> list[str]:
    """How to ask for each quantity that takes arguments, and what it is."""
    found = {definition.name: definition for _, definition in definitions_of(part).values() if definition.parameters}
    return [f"{name}({', '.join(item.parameters)}): {item.about}" for name, item in found.items()]


def names_quantity(part: Part, text: str) -> bool:
    name, _ = name_and_arguments(text)
    return any(name in (key, entry[1].name) for key, entry in definitions_of(part).items())


def calculations(
    project: Project, component: str, text: str, given: Sequence[Any] = (), case: str | None = None, intervals: int = 10
) -> list[Calculation]:
    """`name` or `name(10 in, 2)`: one calculation, or one for each step of each range among the arguments."""
    part, (name, in_brackets) = project.part(component), name_and_arguments(text)
    known = definitions_of(part)
    if name not in known:
        several = [key for key in known if key.endswith(f"/{name}")]
        fix = f"write {' or '.join(several)}" if several else nearest(name, known)
        raise refusal(f"'{name}' is not {'just one' if several else 'a'} quantity of {part.id}", fix)
    pack, definition = known[name]
    written = [*in_brackets, *given]
    if len(written) != len(definition.parameters):
        fix = f'write "{usage_of(definition)}" with values'
        raise refusal(f"{name} takes {len(definition.parameters)} arguments", fix)
    try:
        options = [
            _argument_values(part, value.strip() if isinstance(value, str) else value, sort, unit, intervals)
            for value, sort, unit in zip(
                written, definition.parameter_sorts, definition.parameters.values(), strict=True
            )
        ]
    except BadValue as error:
        raise refusal(f"{name}: {error.message}", error.fix) from None
    if np.prod([len(values) for values in options]) > limits.SWEEP_STEPS + 1:
        raise refusal(f"that is more than {limits.SWEEP_STEPS:,} values", "use fewer steps")
    scope, chosen = Session(project.bridge).scope(part, pack), _case_for(part, definition, case)
    scope = scope.for_case(chosen) if chosen else scope
    return [_calculate(scope, definition, arguments) for arguments in product(*options)]


def all_quantities(project: Project, component: str, case: str | None = None) -> dict[str, Calculation]:
    """Every quantity that takes no arguments. Without `case`, those that vary by case have no value."""
    part, session = project.part(component), Session(project.bridge)
    one_case = case is not None or sum(map(len, part.groups)) == 1
    found: dict[str, Calculation] = {}
    for key, (pack, definition) in (known := definitions_of(part)).items():
        if definition.parameters or (key != definition.name and definition.name in known):
            continue
        scope = session.scope(part, pack)
        if not one_case and not definition.program.depends.isdisjoint(part.case_inputs):
            found[key] = Calculation(key, definition.about, Value(None), {}, None, (), "varies with the load case", ())
        else:
            chosen = _case_for(part, definition, case)
            found[key] = _calculate(scope.for_case(chosen) if chosen else scope, definition, ())
    return found
