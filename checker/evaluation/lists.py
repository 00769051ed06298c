"""Sums, extremes and sweeps over lists, for compiled code."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from checker.base import limits
from checker.evaluation.operands import Number, Truth
from checker.evaluation.operators import add, any_column, apply, both, either, equal, finite
from checker.evaluation.recording import Recorded
from checker.evaluation.steps import Step, unlisted
from checker.evaluation.unknown import NotForColumns, Unknown, no_answer, unknown_among

_ENTRIES_TRACED = 8


@dataclass(frozen=True)
class LoopEntry:
    """What a loop gave for one item, and what it read to get it."""

    items: tuple[object, ...]
    value: Any
    reads: list[Step]


class _Entries(list[LoopEntry]):
    """Tells the result of an inner loop from a value."""


def each(
    scope: Recorded,
    source: Iterable[object] | Unknown,
    body: Callable[[object], object],
    keep: Callable[[object], Truth] | None,
) -> list[LoopEntry]:
    """Run `body` on every item that `keep` selects. Nested loops give one flat list."""
    if isinstance(source, Unknown):
        return _Entries([LoopEntry((), source.also_needing(body(source)), [])])
    entries = _Entries()
    for item in source:
        scope.session.spend()
        kept, tested = scope.session.recording(keep, item) if keep else (True, [])
        if any_column(kept):
            raise NotForColumns
        if kept is False:
            scope.session.reads.append(unlisted(tested))
            continue
        value, reads = scope.session.recording(body, item)
        inner = value if isinstance(value, _Entries) else [LoopEntry((), value, [])]
        if isinstance(kept, Unknown):
            inner = [LoopEntry((), kept.also_needing(*(entry.value for entry in inner)), [])]
        entries += [LoopEntry((item, *entry.items), entry.value, tested + reads + entry.reads) for entry in inner]
    return entries


def show_only(scope: Recorded, entries: list[LoopEntry], shown: LoopEntry | None) -> None:
    """Put one entry in the trace, or all of them if none is named."""
    for entry in entries:
        scope.session.reads += entry.reads if shown is None or entry is shown else [unlisted(entry.reads)]


def _values(scope: Recorded, entries: list[LoopEntry]) -> list[Any]:
    show_only(scope, entries, None)
    return [entry.value for entry in entries]


def total(scope: Recorded, entries: list[LoopEntry]) -> Number:
    return add(*_values(scope, entries)) if entries else no_answer("no item was selected")


def count(scope: Recorded, entries: list[LoopEntry]) -> float | Unknown:
    unknown = unknown_among(*_values(scope, entries))
    return float(len(entries)) if unknown is None else unknown


def _deferred(value: Truth) -> Callable[[], Truth]:
    return lambda: value


def every(scope: Recorded, entries: list[LoopEntry]) -> Truth:
    if not entries:
        return no_answer("no item was selected")
    return both(*(_deferred(value) for value in _values(scope, entries)))


def some(scope: Recorded, entries: list[LoopEntry]) -> Truth:
    return either(*(_deferred(value) for value in _values(scope, entries)))


def extreme(scope: Recorded, function: str, entries: list[LoopEntry]) -> object:
    """Min, Max, ArgMin or ArgMax."""
    if not entries:
        return no_answer("no item was selected")
    values = [finite(entry.value) for entry in entries]
    if (unknown := unknown_among(*values)) is not None:
        show_only(scope, entries, entries[0] if len(entries) > _ENTRIES_TRACED else None)
        return unknown
    if any_column(*values):
        if function.startswith("Arg"):
            raise NotForColumns
        return apply(function, *values) if len(values) > 1 else values[0]
    deciding = (max if function.endswith("Max") else min)(entries, key=lambda entry: entry.value)
    show_only(scope, entries, deciding if len(entries) > _ENTRIES_TRACED else None)
    return deciding.items[0] if function.startswith("Arg") else deciding.value


def _whole(value: float, most: int) -> int | None:
    return round(value) if 0.5 < value < most + 0.5 and equal(value, float(round(value))) else None


def steps(first: Any, last: Any, intervals: Any) -> tuple[float, ...] | Unknown:
    """Evenly spaced values, with both ends."""
    if (unknown := unknown_among(*map(finite, (first, last, intervals)))) is not None:
        return unknown
    if any_column(first, last, intervals):
        raise NotForColumns
    if intervals == 0 and equal(first, last):
        return (first,)
    whole = _whole(intervals, limits.SWEEP_STEPS)
    if whole is None:
        return no_answer(f"a sweep needs a whole number of intervals from 1 to {limits.SWEEP_STEPS}, not {intervals:g}")
    return (*(first + (last - first) * step / whole for step in range(whole)), last)


def pick(source: Any, position: Any) -> object:
    """An item of a list, counting from 1."""
    if (unknown := unknown_among(source, position)) is not None:
        return unknown
    if any_column(position):
        raise NotForColumns
    whole = _whole(position, len(source))
    if whole is None:
        return no_answer(f"there is no item {position:g} in a list of {len(source)}")
    return source[whole - 1]
