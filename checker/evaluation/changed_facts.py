"""Finds the facts in which two versions of a project differ."""

from collections.abc import Mapping

import numpy as np

from checker.evaluation.reach import IN_A_CIRCLE, SETUP, Fact
from checker.project.cases import CaseGroup
from checker.project.loader import Project
from checker.project.parts import Item, Part

_BEYOND_THE_MODEL = (SETUP, "Listed(", "Naming(")
"""Facts that can change while a component is written as it was. What reads its cases rests on its SETUP too."""


def _comparable(value: object) -> object:
    if isinstance(value, tuple):
        return tuple(map(_comparable, value))
    if isinstance(value, Item):
        values = {name: _comparable(each) for name, each in value.values.items()}
        return value.part.id, value.path, value.title, values
    return value.id if isinstance(value, Part) else value


def _comparable_cases(group: CaseGroup) -> object:
    columns = {name: np.asarray(column).tobytes() for name, column in group.columns.items()}
    terms = [[(t.factor, t.load_type, t.given_as, t.label, t.effects) for t in case] for case in group.terms]
    return group.limit_state, list(group.names), group.constants, columns, group.combination, terms, group.lacking


def _setup(part: Part) -> object:
    overrides = {key: _comparable(stated.value) for key, stated in part.overrides.items()}
    cases = list(map(_comparable_cases, part.groups))
    return type(part.model), part.packs, part.companions, part.model.assumed, overrides, cases


def _value(part: Part, name: str) -> object:
    if name == SETUP:
        return _setup(part)
    return _comparable(part.values[name] if name in part.values else part.about_the_project(name))


def _differs(old: Part | None, new: Part | None, name: str) -> bool:
    if old is None or new is None:
        return True
    if old.model is new.model and not name.startswith(_BEYOND_THE_MODEL):
        return False
    return _value(old, name) != _value(new, name)


def changed_facts(before: Project, after: Project, bits: Mapping[Fact, int]) -> int:
    """As a reach."""
    changed = IN_A_CIRCLE
    for (component, name), bit in bits.items():
        if _differs(before.parts.get(component), after.parts.get(component), name):
            changed |= bit
    return changed
