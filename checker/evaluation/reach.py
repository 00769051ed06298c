"""Records which facts of a project each value rests on, and reuses the values whose facts have not changed.

A fact is one input of one component, one call such as `Listed(...)`, or a component's SETUP. A reach is a set of facts,
held as the bits of an integer. Components are named by id, since each edit makes a project of new objects.
"""

from collections.abc import Hashable
from typing import Any

from checker.evaluation.scope import Scope, Session
from checker.evaluation.steps import Step
from checker.evaluation.unknown import Unknown
from checker.packs.compiled import Pack
from checker.project.parts import Item, Part

SETUP = "(setup)"
"""All of a component but its inputs: kind, packs, load cases, assumptions and overrides."""
IN_A_CIRCLE = 1
"""The reach of a value that was met while it was being found. What rests on it depends on the order of evaluation."""

Fact = tuple[str, str]
KeptValues = dict[tuple[str, Pack, Hashable], tuple[Step, int]]
_PLAIN = (float, bool, str, Unknown)


def _is_plain(value: object) -> bool:
    """Whether it holds no component or item, which would be one of the earlier project."""
    return isinstance(value, _PLAIN) or (isinstance(value, tuple) and all(map(_is_plain, value)))


class ReachSession(Session):
    """`reach` gathers all that is read, also what a trace leaves out. Empty it to measure one calculation."""

    def __init__(self, bridge: Part, bits: dict[Fact, int], kept: KeptValues) -> None:
        super().__init__(bridge)
        self.bits, self.kept = bits, kept
        self.reach = 0
        self.reaches: dict[Step, int] = {}

    def bit(self, part: Part, name: str) -> int:
        return self.bits.get((part.id, name)) or self.bits.setdefault((part.id, name), 2 << len(self.bits))

    def new_scope(self, part: Part, pack: Pack) -> Scope:
        return _ReachScope(self, part, pack)

    def names_read(self, part: Part) -> set[Hashable]:
        return {name for name in part.inputs if self.bits.get((part.id, name), 0) & self.reach}


class _ReachScope(Scope):
    session: ReachSession

    def get(self, name: str, *arguments: object) -> Any:
        session = self.session
        step = (None if arguments else self._steps.get(name)) or self._step(name, arguments)
        session.reach |= session.reaches[step]
        session.reads.append(step)
        return step.value

    def member(self, owner: Part | Item | Unknown, name: str, *arguments: object) -> object:
        session = self.session
        if isinstance(owner, Item):
            session.reach |= session.bit(owner.part, str(owner.path[0])) | session.bit(owner.part, SETUP)
        elif isinstance(owner, Part):
            session.reach |= session.bit(owner, SETUP)
        return super().member(owner, name, *arguments)

    def _step(self, name: str, arguments: tuple[object, ...]) -> Step:
        session, key = self.session, (name, *arguments) if arguments else name
        can_keep = self.case is None and _is_plain(arguments)
        if can_keep and key not in self._steps and (kept := session.kept.get((self.part.id, self.pack, key))):
            old, reach = kept
            step = Step(old.name, old.value, self.part, old.marks, old.definition, old.arguments)
            self._steps[key], session.reaches[step] = step, reach
            return step
        outer, session.reach = session.reach, 0
        try:
            step = super()._step(name, arguments)
            if step not in session.reaches:
                self._record(step, name, key if can_keep else None)
            return step
        finally:
            session.reach |= outer

    def _record(self, step: Step, name: str, key: Hashable) -> None:
        session = self.session
        reach = session.reach | session.bit(self.part, SETUP)
        if name not in self.definitions:
            reach |= session.bit(self.part, name)
        if step.part is None:
            reach |= IN_A_CIRCLE
        session.reaches[step] = reach
        if key and step.definition and not reach & IN_A_CIRCLE and _is_plain(step.value):
            bare = Step(step.name, step.value, None, step.marks, step.definition, step.arguments)
            session.kept[self.part.id, self.pack, key] = (bare, reach)
