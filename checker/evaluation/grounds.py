"""The inputs under an answer, as a stamp records them."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from checker.base.project_names import THIS
from checker.evaluation.engine import ComponentRun
from checker.evaluation.trace import shown
from checker.evaluation.witness import Witness
from checker.project.cases import CaseGroup, CaseRow
from checker.project.parts import Item, Part
from schemas.core.component import inputs_of

Grounds = dict[str, dict[str, str | None]]
"""By component and input, a value as text; None for one that was looked for and is not given."""

_CASES_LISTED = 12


def _text(value: object, unit: str = "", digits: int = 7) -> str | None:
    if isinstance(value, tuple):
        if value and isinstance(value[0], Item):
            return f"{len(value)} listed"
        texts = [str(_text(item, unit, digits)) for item in value]
        return "; ".join(sorted(texts) if value and isinstance(value[0], Part) else texts) or "none"
    plain = shown(value, unit).value
    if isinstance(plain, float):
        return f"{plain:.{digits}g} {unit}".strip()
    return str(plain).lower() if isinstance(plain, bool) else plain


def _digest(lines: Iterable[str]) -> str:
    return "digest " + hashlib.sha256("\n".join(sorted(lines)).encode()).hexdigest()[:10]


def _of_cases(part: Part, groups: list[CaseGroup], name: str) -> Iterator[tuple[str, str | None]]:
    """An input in each case; or, for a limit state with many cases, its range and a digest of them all."""
    unit = part.inputs[name].unit if name in part.inputs else ""
    for limit_state in dict.fromkeys(group.limit_state for group in groups):
        same, state = [group for group in groups if group.limit_state == limit_state], limit_state or "load"
        is_few = sum(map(len, same)) <= _CASES_LISTED
        listed = same if is_few else [group for group in same if name in group.keys]
        cases = [CaseRow(group, row) for group in listed for row in range(len(group))]
        names = [case.name for case in cases]
        values = [case.value(name) if name in case.group.keys else None for case in cases]
        if is_few and len(set(names)) == len(names):
            for case, value in zip(names, values, strict=True):
                yield f"{name} in {state} case {case}", _text(value, unit)
            continue
        numbers = [value for value in values if isinstance(value, float)]
        extent = f"{_text(min(numbers), unit, 6)} to {_text(max(numbers), unit, 6)} in " if numbers else ""
        digest = _digest(f"{case} {_text(value, unit, 6)}" for case, value in zip(names, values, strict=True))
        is_given = any(value is not None for value in values)
        yield f"{name} in the {state} cases", f"{extent}{len(cases)} cases ({digest})" if is_given else None


def _of_holder(holder: Part | Item, name: str) -> tuple[str, str | None]:
    spec = inputs_of(type(holder.model)).get(name) if isinstance(holder, Item) else holder.input_behind(name)
    unit = spec.unit if spec else ""
    if isinstance(holder, Item):
        return f"{holder.label}.{name}", _text(holder.values.get(name), unit)
    asked = holder.about_the_project(name)
    by_case = sorted(value for value in asked if isinstance(value, float)) if isinstance(asked, tuple) else []
    if len(by_case) > _CASES_LISTED:
        return name, f"{len(by_case)} cases ({_digest(str(_text(value, unit, 6)) for value in by_case)})"
    return name, _text(holder.values.get(name, tuple(by_case) or asked), unit)


def _whole(holder: Part | Item, name: str) -> Iterator[tuple[str, str | None]]:
    """An input, with all that its items hold if it is a list."""
    yield _of_holder(holder, name)
    if inputs_of(type(holder.model))[name].record:
        for item in holder.values.get(name, ()):
            yield from _whole_item(item)


def _whole_item(item: Item) -> Iterator[tuple[str, str | None]]:
    for name in inputs_of(type(item.model)):
        yield from _whole(item, name)


def _stated(part: Part, names: Iterable[str]) -> dict[str, str | None]:
    entries = (entry for name in names for entry in (*_whole(part, name), *_of_cases(part, part.groups, name)))
    return dict(entries)


def _overrides(part: Part, name: str | None = None) -> str | None:
    """Those of one quantity, or all of them."""
    texts = [
        f"{'' if call == name else f'{call} = '}{_text(stated.value, stated.unit)}"
        for (_, call), stated in part.overrides.items()
        if name in (None, call.partition("(")[0])
    ]
    return "; ".join(sorted(texts)) or None


def _read_by(bridge: Part, part: Part, rule_id: str) -> Grounds:
    witness, rule = Witness(bridge), part.rules[rule_id][1]
    run = ComponentRun(witness, part)
    run.outcomes(rule)
    grounds: Grounds = {}
    for owner, name in witness.quantities():
        grounds.setdefault(owner.id, {})[f"override of {name}"] = _overrides(owner, name)
    groups = run.groups_for(rule)
    for holder, name in (found for found in witness.inputs() if found[1] not in ("limit_state", THIS)):
        own = grounds.setdefault(holder.part.id if isinstance(holder, Item) else holder.id, {})
        own.update([_of_holder(holder, name)])
        if isinstance(holder, Part):
            own.update(_of_cases(holder, (groups if holder is part else None) or holder.groups, name))
    return grounds | {part.id: grounds.get(part.id, {}) | _case_counts(groups)}


def _case_counts(groups: list[CaseGroup]) -> dict[str, str | None]:
    counts: Counter[str] = Counter()
    for group in groups:
        counts[group.limit_state or "load"] += len(group)
    return {f"number of {limit_state} cases": str(count) for limit_state, count in counts.items()}


def grounds_of(bridge: Part, part: Part, rule_id: str) -> Grounds:
    """For a rule, all that it reads in any case; for a review item, its component's own inputs as well."""
    if rule_id in part.rules:
        grounds = _read_by(bridge, part, rule_id)
        if part.rules[rule_id][1].type == "review":
            grounds[part.id] |= _stated(part, part.inputs) | _case_counts(part.groups)
            grounds[part.id]["overrides"] = _overrides(part)
        return grounds
    for pack in part.in_force:
        for usual in pack.ranges.get(part.kind, {}).values():
            if usual.id == rule_id:
                stated = _stated(part, usual.path[:1]).items()
                is_of_items = len(usual.path) > 1
                return {part.id: {k: v for k, v in stated if not is_of_items or k.endswith(f".{usual.path[-1]}")}}
        for checked, least in pack.least_ratios.items():
            if least.id == rule_id and checked in part.rules:
                return _read_by(bridge, part, checked)
    return {part.id: {"specs": "; ".join(sorted(part.model.specs or ())) or None}}


@dataclass(frozen=True)
class GroundsFinder:
    """Finds the inputs under a row when they are asked for."""

    bridge: Part
    part: Part
    rule_id: str

    def __call__(self) -> Grounds:
        return grounds_of(self.bridge, self.part, self.rule_id)

    def __reduce__(self) -> tuple[object, ...]:
        """A row that leaves its process does not take the project along."""
        return (partial, (dict,))
