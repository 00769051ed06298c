"""Load cases as columns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from checker.base.errors import Place
from checker.packs.compiled import CompiledCombination


@dataclass(frozen=True)
class Term:
    """One load in a combined case."""

    factor: float
    load_type: str
    given_as: str
    """The type of the load in the project; another than `load_type` where this is a share of it."""
    label: str
    effects: dict[str, Any]
    place: Callable[[str], Place]


@dataclass(eq=False)
class CaseGroup:
    """Cases of one limit state that differ only in numbers. A constant of None is an input left empty."""

    limit_state: str | None
    names: Sequence[str]
    place: Callable[[int, str], Place]
    """Where an input of a row was written."""
    constants: dict[str, Any] = field(default_factory=dict)
    columns: dict[str, Any] = field(default_factory=dict)
    combination: CompiledCombination | None = None
    terms: Sequence[Sequence[Term]] = ()
    lacking: dict[str, str] = field(default_factory=dict)
    """For a combined effect that cannot be formed, what it needs."""

    @cached_property
    def keys(self) -> frozenset[str]:
        return frozenset((*self.constants, *self.columns))

    def __len__(self) -> int:
        return len(self.names)


@dataclass(frozen=True)
class CaseRow:
    """One row of a group, or with no row the whole group at once."""

    group: CaseGroup
    row: int | None

    @property
    def name(self) -> str:
        return self.group.names[self.row or 0]

    def value(self, name: str) -> Any:
        if name in self.group.columns:
            column = self.group.columns[name]
            return column if self.row is None else float(column[self.row])
        return self.group.limit_state if name == "limit_state" else self.group.constants[name]

    def describe_absent(self, name: str) -> str:
        return self.group.lacking.get(name, name)
