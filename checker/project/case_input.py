"""Factored load cases: reading those listed in a project, and grouping any into columns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from checker.base.errors import Place, Problems, refusal
from checker.project.cases import CaseGroup
from checker.project.parts import Part
from checker.reading.document import KeyPath
from checker.reading.validation import unknown_key_fix, validate
from schemas import Case, Load
from schemas.core import limit_states
from schemas.core.component import orderings, out_of_order
from schemas.core.inputs import Input
from schemas.core.messages import BadValue, nearest
from schemas.core.units import unit


@dataclass
class Rows:
    """Cases before they are grouped. A numeric column holds NaN where it is empty."""

    names: Sequence[str]
    limit_states: Sequence[str]
    place: Callable[[int, str], Place]
    numbers: dict[str, Any] = field(default_factory=dict)
    others: dict[str, Sequence[Any]] = field(default_factory=dict)


def case_inputs(part: Part) -> dict[str, Input]:
    """The inputs that a case may set."""
    return {name: spec for name, spec in part.inputs.items() if not spec.many and spec.type != "reference"}


def is_effect(spec: Input) -> bool:
    """Effects are added and factored, so they must be signed, and not temperatures."""
    return spec.is_numeric and spec.above is None and spec.minimum is None and not unit(spec.unit).offset


def _limit_state(part: Part, text: str, keys: frozenset[str], place: Place) -> str | None:
    """A misspelt or absent limit state is refused: its case would silently go unchecked."""
    rules = [rule for _, rule in part.rules.values() if not rule.withholds]
    named = [name for rule in rules for name in rule.limit_states]
    if not text:
        if any(rule.limit_states and rule.kinds[part.kind].depends & keys for rule in rules):
            raise refusal("this case has no limit_state", f"give one, such as '{named[0]}'", place)
        return None
    spelling = limit_states.usual_spelling(text)
    if spelling is None:
        normal = limit_states.normal_form
        spelling = next((name for name in named if normal(name) == normal(text)), None)
    if spelling is None and not any(limit_states.selects(name, text) for name in named if " " not in name):
        raise refusal(f"'{text}' is not a limit state", nearest(text, [*named, *limit_states.EXAMPLES]), place)
    for name in named:
        if limit_states.selects(text, name) and not limit_states.selects(name, text):
            raise refusal(f"'{text}' does not say whether this is a {name} case", "add its numeral", place)
    return spelling or text


def check_geometry(part: Part, group: CaseGroup) -> None:
    for small, large, may_equal in orderings(type(part.model)):
        values = [group.columns.get(name, part.values.get(name)) for name in (small, large)]
        if {small, large} & group.columns.keys() and values[0] is not None and values[1] is not None:
            for row in np.flatnonzero(out_of_order(values[0], values[1], may_equal))[:1]:
                message = f"in this case {small} must be {'at most' if may_equal else 'less than'} {large}"
                raise refusal(message, "correct one of the two", group.place(int(row), small))


def grouped(part: Part, rows: Rows, problems: Problems) -> list[CaseGroup]:
    gaps = {name: np.isnan(column) for name, column in rows.numbers.items() if np.isnan(column).any()}
    members: dict[tuple[Any, ...], list[int]] = {}
    signatures = zip(rows.limit_states, *rows.others.values(), *(gap.tolist() for gap in gaps.values()), strict=True)
    for row, signature in enumerate(signatures):
        members.setdefault(signature, []).append(row)
    groups = []
    for chosen in members.values():
        first, selection = chosen[0], np.array(chosen)
        constants: dict[str, Any] = {name: None for name, gap in gaps.items() if gap[first]}
        columns = {name: column[selection] for name, column in rows.numbers.items() if name not in constants}
        constants |= {name: cells[first] for name, cells in rows.others.items()}
        group = CaseGroup(None, [rows.names[row] for row in chosen], _row_place(rows, chosen), constants, columns)
        with problems.collecting():
            place = rows.place(first, "limit_state")
            group.limit_state = _limit_state(part, rows.limit_states[first], group.keys, place)
            check_geometry(part, group)
        groups.append(group)
    return groups


def _row_place(rows: Rows, chosen: list[int]) -> Callable[[int, str], Place]:
    place = rows.place
    return lambda row, key: place(chosen[row], key)


def read_effects(
    part: Part, given: Case | Load, allowed: dict[str, Input], at: KeyPath, problems: Problems
) -> dict[str, Any]:
    """The inputs that one case or load sets, in the engine's units. An empty one is None."""
    values: dict[str, Any] = {}
    for name, value in (given.model_extra or {}).items():
        place = part.place(*at, name)
        if name not in allowed:
            message = f"'{name}' cannot be set here" if name in part.inputs else f"unknown key '{name}'"
            problems.add(message, unknown_key_fix(name, [*allowed, *type(given).model_fields]), place)
            continue
        try:
            values[name] = None if value is None or value == "" else allowed[name].to_base(allowed[name].read(value))
        except BadValue as error:
            problems.add(f"{name}: {error.message}", error.fix, place)
    return values


def listed_cases(part: Part, problems: Problems) -> list[CaseGroup]:
    allowed = case_inputs(part)
    by_keys: dict[frozenset[str], list[tuple[int, Case, dict[str, Any]]]] = {}
    for position, data in enumerate(part.model.cases):
        with problems.collecting():
            case = validate(Case, data, part.document, (*part.path, "cases", position))
            values = read_effects(part, case, allowed, ("cases", position), problems)
            by_keys.setdefault(frozenset(values), []).append((position, case, values))
    return [group for alike in by_keys.values() for group in grouped(part, _as_rows(part, alike), problems)]


def _as_rows(part: Part, alike: list[tuple[int, Case, dict[str, Any]]]) -> Rows:
    rows = Rows(
        [case.name or f"case {position + 1}" for position, case, _ in alike],
        [case.limit_state or "" for _, case, _ in alike],
        lambda row, key: part.place("cases", alike[row][0], key),
    )
    for name in alike[0][2]:
        cells = [values[name] for _, _, values in alike]
        if part.inputs[name].is_numeric:
            rows.numbers[name] = np.array(cells, dtype=float)
        else:
            rows.others[name] = cells
    return rows
