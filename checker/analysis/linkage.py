"""The inputs that must move with one that is sized, so that the project goes on agreeing with itself."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import numpy as np

from checker.analysis.targets import Target, targets_of
from checker.evaluation.scope import Session
from checker.evaluation.witness import Witness
from checker.project.loader import Project
from checker.project.parts import Part
from schemas.core.units import unit

_AGREES_WITHIN = 0.01
_PROBES = (0.5, 0.93, 1.07, 2)
"""Multiples of the present value that show which derived inputs depend on it."""


@contextmanager
def with_values(values: Mapping[Target, float | None]) -> Iterator[None]:
    """Give inputs other values, or with None leave them out, for the length of a block."""
    before = {target.holder: dict(target.holder.values) for target in values}
    for target, value in values.items():
        if value is None:
            target.holder.values.pop(target.field, None)
        else:
            target.holder.values[target.field] = value
    try:
        yield
    finally:
        for holder, old in before.items():
            holder.values.clear()
            holder.values.update(old)


def _derived(session: Session, target: Target) -> float | None:
    if target.holder is not target.part or target.field not in target.part.derivations:
        return None
    with np.errstate(all="ignore"):
        value = getattr(session.attempt(session.derived, target.part, target.field)[0], "value", None)
    return value if isinstance(value, float) else None


def _is_length(target: Target) -> bool:
    return unit(target.spec.unit).dimension == unit("in").dimension


def _neighbors(part: Part, project: Project) -> list[Part]:
    """The components that name it, and those that it names."""
    naming = [other for others in part.named_by.values() for other in others]
    return naming + [other for other in project.parts.values() if any(part in some for some in other.named_by.values())]


class Linkage:
    """`tied` inputs take the very value of the target. `followers` are derived from it, and keep in step."""

    def __init__(self, project: Project, target: Target, alone: bool = False) -> None:
        self.project, self.target = project, target
        self.present = target.stated if target.stated is not None else _derived(Session(project.bridge), target)
        self.tied, self.followers = [target], list[Target]()
        if self.present and not alone:
            for tied in self.tied:  # it grows as it is read
                alike = (*self._sources_of(tied), *self._restatements_of(tied))
                self.tied += [other for other in dict.fromkeys(alike) if other not in self.tied and self._equals(other)]
            self._find_followers(self.present)

    def _equals(self, other: Target) -> bool:
        same_dimension = unit(other.spec.unit).dimension == unit(self.target.spec.unit).dimension
        if other.stated is None or not same_dimension or other.name in other.part.case_inputs:
            return False
        return math.isclose(other.stated, self.present or 0, rel_tol=1e-5)

    def _sources_of(self, target: Target) -> list[Target]:
        """What its derivation reads, if that gives the present value: it may be a copy of one of them."""
        witness = Witness(self.project.bridge)
        derived = _derived(witness, target)
        if derived is None or not math.isclose(derived, self.present or 0, rel_tol=1e-5):
            return []
        read = [Target(*found) for found in witness.inputs() if Target(*found) in targets_of(found[0])]
        sources = []
        for source in filter(self._equals, read):
            with with_values({source: derived * 0.99}):
                after = _derived(Session(self.project.bridge), target)
            if after is not None and math.isclose(after, derived * 0.99):
                sources.append(source)
        return sources

    def _restatements_of(self, target: Target) -> list[Target]:
        """A length under one name in a component and its items, and a diameter on both sides of a reference."""
        if not _is_length(target):
            return []
        part = target.part
        namesakes = [other for other in targets_of(part) if other.field == target.field]
        found = [other for other in namesakes if part in (other.holder, target.holder)]
        if "diameter" in target.spec.about:
            nearby = (other for neighbor in _neighbors(part, self.project) for other in targets_of(neighbor))
            found += [
                other for other in nearby if "diameter" in other.spec.about and not self._is_linked(other, target)
            ]
        return found

    def _is_linked(self, *targets: Target) -> bool:
        """Whether a derivation says which input one of these restates, so that nothing need be inferred."""
        return any(_derived(Session(self.project.bridge), target) is not None for target in targets)

    def _find_followers(self, present: float) -> None:
        session = Session(self.project.bridge)
        for part in self.project.parts.values():
            for name, ways in part.derivations.items():
                target = Target(part, name)
                is_compared = any(derivation.stated == "same" for _, derivation in ways)
                if is_compared and target.spec.is_numeric and target.stated is not None and target not in self.tied:
                    derived = _derived(session, target)
                    if derived is not None and math.isclose(derived, target.stated, rel_tol=_AGREES_WITHIN):
                        self.followers.append(target)
        now = self.values_at(present)
        probes = [self.values_at(present * factor) for factor in _PROBES] if self.followers else []
        self.followers = [each for each in self.followers if any(probe[each] != now[each] for probe in probes)]

    def values_at(self, value: float) -> dict[Target, float]:
        """Of all that moves, in the engine's units. A follower that cannot be derived keeps its value."""
        values = dict.fromkeys(self.tied, value)
        with with_values({**values, **dict.fromkeys(self.followers)}):
            session = Session(self.project.bridge)
            derived = {follower: _derived(session, follower) for follower in self.followers}
        return values | {each: (each.stated or 0.0) if found is None else found for each, found in derived.items()}
