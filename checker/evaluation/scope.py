"""The values of names for one component, one pack and one load case. Each is computed once, when first read."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Any

from checker.evaluation.operators import any_column, finite
from checker.evaluation.overriding import overridden_step
from checker.evaluation.recording import Recorder
from checker.evaluation.runtime import function_of
from checker.evaluation.steps import Mark, Step, marks_of
from checker.evaluation.unknown import NotForColumns, Unknown, no_answer, unknown_among
from checker.packs.compiled import Definition, Pack
from checker.project.cases import CaseRow
from checker.project.parts import Item, Part


def _same_in_every_case(named: object, pack: Pack) -> bool:
    """Whether it is a component with no cases, which reads no limit state and leads to no other component."""
    if not isinstance(named, Part) or named.groups or any(map(named.states, named.reference_inputs)):
        return False
    varying = named.reference_inputs | {"limit_state"}
    return all(varying.isdisjoint(each.program.depends) for each in pack.definitions.get(named.kind, {}).values())


class Session(Recorder):
    """What the scopes of one run share."""

    def __init__(self, bridge: Part) -> None:
        super().__init__()
        self.bridge = bridge
        self._scopes: dict[tuple[Part, Pack], Scope] = {}
        self._packs: set[Pack] = set()
        self._deriving: set[tuple[Part, str]] = set()
        self._reaching: dict[tuple[Part, Pack], frozenset[str]] = {}

    def scope(self, part: Part, pack: Pack) -> "Scope":
        """The scope of a component's own inputs, with no load case."""
        if (part, pack) not in self._scopes:
            self._scopes[part, pack] = self.new_scope(part, pack)
            self._packs.add(pack)
        return self._scopes[part, pack]

    def new_scope(self, part: Part, pack: Pack) -> "Scope":
        return Scope(self, part, pack)

    def reaching_cases(self, part: Part, pack: Pack) -> frozenset[str]:
        """The names through which a value can vary with the case, beside the case's own inputs."""
        if (part, pack) not in self._reaching:
            varying = (name for name in part.reference_inputs if not _same_in_every_case(part.values.get(name), pack))
            self._reaching[part, pack] = frozenset(("limit_state", *varying))
        return self._reaching[part, pack]

    def derived(self, part: Part, name: str) -> Step:
        """An input that the project leaves out, from the first of its derivations that has a value."""
        absent = Step(name, Unknown(((part.id, name),)), part)
        if (part, name) in self._deriving:  # two inputs that derive each other, and neither is stated
            return replace(absent, part=None)
        self._deriving.add((part, name))
        try:
            for pack, derivation in part.derivations[name]:
                scope = self.scope(part, pack)
                applies, tested = (
                    self.recording(function_of(derivation.when.code), scope) if derivation.when else (True, [])
                )
                if applies is not True:
                    continue
                value, (step,) = self.recording(scope.get, derivation.quantity)
                if not isinstance(value, Unknown):
                    return replace(step, name=name, marks=step.marks | marks_of(tested))
                if value.missing and all(owner != part.id for owner, _ in value.missing):
                    absent.value = value  # the link is there, so what is lacking lies beyond it
                elif value.errors and not value.missing:
                    errors = tuple((where, f"{what}; state {name}") for where, what in value.errors)
                    absent.value = Unknown(((part.id, name),), errors)
            return absent
        finally:
            self._deriving.remove((part, name))

    def names_read(self, part: Part) -> set[Hashable]:
        """What has been read of a component so far, with no load case."""
        scopes = (self._scopes.get((part, pack)) for pack in self._packs)
        return {key for scope in scopes if scope for key in scope._steps}

    def run(self, code: str, scope: "Scope") -> tuple[Any, list[Step]]:
        """The value of a whole program, and what it read."""
        return self.attempt(function_of(code, scope.pack.bytecode.get(code)), scope)


class Scope:
    def __init__(
        self,
        session: Session,
        part: Part,
        pack: Pack,
        case: CaseRow | None = None,
        peers: dict[Part, "Scope"] | None = None,
    ) -> None:
        self.session, self.part, self.pack, self.case = session, part, pack, case
        self.definitions = pack.definitions.get(part.kind, {})
        self._steps: dict[Hashable, Step] = {}
        self._open: set[Hashable] = set()
        self._peers = {} if peers is None else peers
        """The other components' scopes for the same case."""
        self._varying = case.group.keys | session.reaching_cases(part, pack) if case else frozenset()

    def for_case(self, case: CaseRow) -> "Scope":
        scope = type(self)(self.session, self.part, self.pack, case)
        scope._peers[self.part] = scope
        return scope

    def get(self, name: str, *arguments: object) -> Any:
        """The value of an input or a quantity. The reading is recorded for the trace."""
        step = (None if arguments else self._steps.get(name)) or self._step(name, arguments)
        self.session.reads.append(step)
        return step.value

    def bridge(self) -> Part:
        return self.session.bridge

    def member(self, owner: Part | Item | Unknown, name: str, *arguments: object) -> object:
        """`owner.name`, for a list item or another component."""
        if isinstance(owner, Unknown):
            return owner.also_needing(*arguments)
        if isinstance(owner, Item):
            if (step := self._steps.get((owner, name))) is None:
                step = self._given(f"{owner.label}.{name}", owner.values.get(name), owner.part, item=owner)
                self._steps[owner, name] = step
            self.session.reads.append(step)
            return step.value
        other = self.session.scope(owner, self.pack)
        definition = other.definitions.get(name)
        depends = definition.program.depends if definition else {name}
        by_case = not owner.case_inputs.isdisjoint(depends)
        if self.case and (by_case or "limit_state" in depends or not owner.reference_inputs.isdisjoint(depends)):
            other = self._peer(owner, self.case)
        if by_case and not (other.case and other.case.group.keys and self._reader.has_cases_of(owner, other.case)):
            return no_answer(f"{owner.id}.{name} varies with the cases of {owner.id}; give both the same case names")
        if definition and owner.uses_other_edition_than(self.pack):
            return no_answer(f"{owner.id} is under another edition of {self.pack.info.spec}, so {name} is unclear")
        return other.get(name, *arguments)

    @property
    def _reader(self) -> Part:
        """The component whose case this is."""
        return next(iter(self._peers), self.part)

    def _peer(self, part: Part, case: CaseRow) -> "Scope":
        if case.row is None:
            raise NotForColumns
        if part not in self._peers:
            self._peers[part] = type(self)(self.session, part, self.pack, part.case_like(case), self._peers)
        return self._peers[part]

    def _step(self, name: str, arguments: tuple[object, ...]) -> Step:
        definition = self.definitions.get(name)
        if definition and arguments and any_column(*arguments):
            return self._compute(definition, arguments)
        key = (name, *arguments) if arguments else name
        if key in self._steps:
            return self._steps[key]
        if self.case and self._varying.isdisjoint(definition.program.depends if definition else (name,)):
            step = self.session.scope(self.part, self.pack)._step(name, arguments)
            if step.part is None:
                return step
        elif definition is None and (name not in self.part.derivations or self.part.states(name)):
            step = self._input(name)
        elif definition is None:
            step = self.session.derived(self.part, name)
            if step.part is None:
                return step
        elif key in self._open:
            return Step(name, no_answer(f"{self.part.id}.{name} depends on itself"), None)
        else:
            self._open.add(key)
            try:
                step = self._compute(definition, arguments)
            finally:
                self._open.remove(key)
        self._steps[key] = step
        return step

    def _input(self, name: str) -> Step:
        case = self.case
        if case and (name in case.group.keys or name == "limit_state"):
            return self._given(name, case.value(name), self.part, case=case)
        value = self.part.values.get(name)
        return self._given(name, self.part.about_the_project(name) if value is None else value, self.part)

    def _given(
        self, name: str, value: object, part: Part, case: CaseRow | None = None, item: Item | None = None
    ) -> Step:
        if value is None:
            label = case.describe_absent(name) if case else name
            return Step(name, Unknown(((part.id, label),)), part, case=case, item=item)
        marks: list[Mark] = [("assumed", part.id, name)] if part.assumption(name) is not None else []
        if name in part.supplied:
            marks.append(("supplied", part.id, name))
        if case and case.group.combination:
            marks.append(("basis", "", case.group.combination.citation.basis))
        return Step(name, value, part, frozenset(marks), case=case, item=item)

    def _compute(self, definition: Definition, arguments: tuple[object, ...]) -> Step:
        name, part = definition.name, self.part
        self.session.spend()
        if stated := overridden_step(part, definition, arguments):
            return stated
        self.session.computed.add(name)
        code = definition.program.code
        value, reads = self.session.recording(function_of(code, self.pack.bytecode.get(code)), self, *arguments)
        value = finite(value)
        if (unknown := unknown_among(*arguments, value)) is not None:
            value = unknown.arising_in(name)
        basis: Mark = ("basis", "", definition.citation.basis)
        marks = marks_of(reads) | {basis}
        return Step(name, value, part, marks, definition, arguments, reads)
