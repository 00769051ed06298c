"""Queries that come from no written rule: a value outside its range, a ratio too low, and a pack left out."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from checker.evaluation.scope import Scope, Session
from checker.evaluation.trace import shown, trace_of
from checker.packs.compiled import Citation, Pack, UsualRange
from checker.project.cases import CaseGroup, CaseRow
from checker.project.parts import Item, Part, left_out_id
from checker.result import Result, Status
from checker.result.value import value_text
from schemas.core.component import inputs_of
from schemas.core.tolerance import exceeds, falls_short


def _query(part: Part, pack: Pack, rule_id: str, title: str, reason: str, citation: Citation | None = None) -> Result:
    return Result(
        component=part.id,
        kind=part.kind,
        status=Status.QUERY,
        rule=rule_id,
        title=title,
        edition=pack.info.edition,
        publication=pack.info.short,
        basis="judgement",
        place=citation.place if citation else None,
        reason=reason,
        withholds=True,
    )


def _holders(holder: Part | Item, path: tuple[str, ...]) -> list[Part | Item]:
    """The component, or the items of its lists, that hold the input at the end of a path."""
    if len(path) == 1:
        return [holder]
    return [found for item in holder.values.get(path[0], ()) for found in _holders(item, path[1:])]


def _largest_case(groups: Iterable[CaseGroup], name: str) -> CaseRow | None:
    rows = [CaseRow(g, int(np.argmax(np.abs(g.columns[name])))) for g in groups if len(g.columns.get(name, ()))]
    return max(rows, key=lambda row: abs(row.value(name)), default=None)


@dataclass(frozen=True)
class _Tested:
    """A value that a range applies to."""

    label: str
    value: float | tuple[float, ...]
    holder: Part | Item
    case: CaseRow | None = None


def _largest_loads(part: Part, name: str, load_type: str) -> Iterable[_Tested]:
    """The largest effect of each type of unfactored load, or of one type, with a case that holds it."""
    found: dict[str, _Tested] = {}
    sizes: dict[str, float] = {}
    for group in part.groups:
        for row, terms in enumerate(group.terms):
            for term in (term for term in terms if load_type in ("", term.given_as)):
                effect = term.effects.get(name) or 0.0
                if abs(effect) > sizes.get(term.given_as, 0.0):
                    sizes[term.given_as] = abs(effect)
                    found[term.given_as] = _Tested(f"{name} of {term.given_as}", effect, part, CaseRow(group, row))
    return found.values()


def _tested_values(part: Part, written: str, path: tuple[str, ...]) -> Iterator[_Tested]:
    """`written` is the range's key in its rule file: `V`, `sections.d`, `cases.V`, `loads.V` or `loads.DC.V`."""
    name, (source, *rest) = path[-1], written.split(".")
    if source == "loads":
        yield from _largest_loads(part, name, rest[0] if len(rest) > 1 else "")
    elif source == "cases":
        for limit_state in dict.fromkeys(group.limit_state for group in part.groups):
            stated = (group for group in part.groups if group.limit_state == limit_state and not group.terms)
            if case := _largest_case(stated, name):
                yield _Tested(name, case.value(name), part, case)
    else:
        for holder in (holder for holder in _holders(part, path) if name in holder.values):
            yield _Tested(f"{holder.label}.{name}" if isinstance(holder, Item) else name, holder.values[name], holder)
        if len(path) == 1 and (case := _largest_case(part.groups, name)):
            yield _Tested(name, case.value(name), part, case)


def _complaint(usual: UsualRange, value: float | tuple[float, ...]) -> tuple[str, float] | None:
    """The end of the range that a value, or one of a list of values, lies beyond."""
    for size in map(abs, value if isinstance(value, tuple) else (value,)):
        if size and usual.low is not None and falls_short(size, usual.low):
            return "below", usual.low
        if usual.high is not None and exceeds(size, usual.high):
            return "above", usual.high
    return None


def _out_of_range(scope: Scope, written: str, usual: UsualRange) -> Result | None:
    part, name = scope.part, usual.path[-1]
    for tested in _tested_values(part, written, usual.path):
        label, value, holder, case = tested.label, tested.value, tested.holder, tested.case
        if complaint := _complaint(usual, value):
            spec, (side, end) = inputs_of(type(holder.model))[name], complaint
            stated, limit = (value_text(shown(each, spec.unit)) for each in (value, end))
            reason = f"{label} is {stated}, and real bridges are seldom {side} {limit}: check the value and its unit"
            result = _query(part, scope.pack, usual.id, f"Unusual {label}: {spec.about}", reason, usual.citation)
            reader = scope.for_case(case) if case else scope
            read = partial(reader.member, holder, name) if isinstance(holder, Item) else partial(reader.get, name)
            result.case = case.name if case else None
            result.build_trace = partial(trace_of, scope.session.recording(read)[1], part)
            return result
    return None


def _too_low(part: Part, pack: Pack, result: Result) -> Result | None:
    least = pack.least_ratios.get(result.rule)
    if least is None or result.status != Status.PASS or not result.ratio or not falls_short(result.ratio, least.ratio):
        return None
    reason = f"its ratio is {result.ratio:.2g}, and real designs are seldom below {least.ratio:g}: check the units"
    query = _query(part, pack, least.id, f"Too lightly loaded to believe: {result.title}", reason, least.citation)
    query.build_trace = result.build_trace
    return query


def queries_on(session: Session, part: Part, results: list[Result]) -> Iterator[Result]:
    """`results` are the component's rows."""
    for pack in part.in_force:
        for written, usual in pack.ranges.get(part.kind, {}).items():
            if part.states(usual.path[0]) and (query := _out_of_range(session.scope(part, pack), written, usual)):
                yield query
        if pack.least_ratios:
            yield from filter(None, (_too_low(part, pack, result) for result in results))
    for pack in part.packs_left_out:
        address = pack.info.address
        reason = f"its own 'specs' replace the project's, so the {part.kind} rules of {address} were not run: add it"
        yield _query(part, pack, left_out_id(pack), f"{address} was not applied", reason)
