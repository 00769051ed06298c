"""The record that evaluation leaves, from which a trace is built when one is asked for."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from checker.packs.compiled import Definition

if TYPE_CHECKING:
    from checker.project.cases import CaseRow
    from checker.project.parts import Item, Part

Mark = tuple[Literal["assumed", "overridden", "supplied", "basis"], str, str]
"""What a value rests on: the sort of mark, a component id, and a name or a basis."""


@dataclass(slots=True, eq=False)
class Step:
    name: str
    value: object
    part: "Part | None"
    marks: frozenset[Mark] = frozenset()
    definition: Definition | None = None
    arguments: tuple[object, ...] = ()
    reads: Sequence["Step"] = ()
    case: "CaseRow | None" = None
    item: "Item | None" = None
    overridden: bool = False


def marks_of(steps: Sequence[Step]) -> frozenset[Mark]:
    return frozenset().union(*{step.marks for step in steps})


def unlisted(steps: Sequence[Step]) -> Step:
    """Stands for steps that are left out of the trace, so that their assumptions still count."""
    return Step("", None, None, marks_of(steps))
