"""A component as the engine sees it."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from pydantic import BaseModel

from checker.base.errors import Place
from checker.base.project_names import OTHER_COMPONENTS, input_asked_for, split_call
from checker.packs.compiled import CompiledRule, Derivation, Pack
from checker.project.cases import CaseGroup, CaseRow
from checker.project.unfactored import greatest_resultant
from checker.reading.document import Document, Key, KeyPath
from schemas.core.component import Component, inputs_of
from schemas.core.inputs import Input
from schemas.core.limit_states import selects


@dataclass(frozen=True)
class StatedValue:
    """An override, in the engine's units."""

    value: Any
    unit: str
    reason: str
    by: str | None
    place: Place


@dataclass(eq=False)
class Part:
    model: Component
    document: Document
    path: KeyPath
    packs: list[Pack]
    """Those that the project names for it."""
    values: dict[str, Any] = field(default_factory=dict)
    """Floats in SI units, bools, text, other parts, and tuples of these or of items. An absent input has no key."""
    groups: list[CaseGroup] = field(default_factory=list)
    overrides: dict[tuple[str, str], StatedValue] = field(default_factory=dict)
    """By the spec that defines the quantity, and its name."""
    companions: list[Pack] = field(default_factory=list)
    """The packs that came into force with its own."""
    packs_left_out: list[Pack] = field(default_factory=list)
    """The project's packs that have rules for it, and that its own `specs` leave out."""
    peers: dict[str, list["Part"]] = field(default_factory=dict, repr=False)
    """Every component of the project, by kind."""
    named_by: dict[str, list["Part"]] = field(default_factory=dict, repr=False)
    """The components that refer to it, by `kind.input`."""

    @cached_property
    def id(self) -> str:
        return self.model.id

    @cached_property
    def kind(self) -> str:
        return self.model.kind

    @property
    def inputs(self) -> dict[str, Input]:
        return inputs_of(type(self.model))

    @cached_property
    def rules(self) -> dict[str, tuple[Pack, CompiledRule]]:
        """The rules in force for its kind, by id."""
        return {rule.id: (pack, rule) for pack in self.in_force for rule in pack.rules_by_kind.get(self.kind, ())}

    @property
    def in_force(self) -> list[Pack]:
        return [*self.packs, *self.companions]

    @cached_property
    def derivations(self) -> dict[str, list[tuple[Pack, Derivation]]]:
        """The ways to find each input that it may leave out."""
        found: dict[str, list[tuple[Pack, Derivation]]] = {}
        for pack in self.in_force:
            for derivation in pack.derivations.get(self.kind, ()):
                found.setdefault(derivation.input, []).append((pack, derivation))
        return {name: sorted(ways, key=lambda way: not way[1].prevails) for name, ways in found.items()}

    @cached_property
    def supplied(self) -> frozenset[str]:
        """Its inputs that stand for a code's limit or resistance."""
        return frozenset().union(*(pack.supplied.get(self.kind, ()) for pack in self.in_force))

    @cached_property
    def question_ids(self) -> list[str]:
        """The ids of the queries that it could raise apart from its rules."""
        found = [left_out_id(pack) for pack in self.packs_left_out]
        for pack in self.in_force:
            found += [usual.id for usual in pack.ranges.get(self.kind, {}).values()]
            found += [least.id for rule_id, least in pack.least_ratios.items() if rule_id in self.rules]
        return found

    def _case_values(self, name: str, limit_state: str = "") -> tuple[float, ...]:
        groups = (group for group in self.groups if not limit_state or selects(limit_state, group.limit_state or ""))
        return tuple(sorted({float(value) for group in groups for value in group.columns.get(name, ())}))

    def input_behind(self, name: str) -> Input | None:
        """The input of that name, or the one that a call such as `Cases(x)` asks for."""
        call = split_call(name)
        return self.inputs.get((input_asked_for(*call) or "") if call else name)

    def states(self, name: str) -> bool:
        """Whether the project gives an input, for the component or in its cases."""
        return name in self.values or name in self.case_inputs

    def about_the_project(self, name: str) -> "bool | float | tuple[float, ...] | tuple[Part, ...] | None":
        """The value of a call such as `Listed(...)`; None for any other name."""
        function, arguments = split_call(name) or ("", [])
        if not function:
            return None
        if function == "Given":
            return self.states(arguments[0])
        if function == "Unfactored":
            if arguments[0] in self.model.loads_not_acting:
                return 0.0
            return greatest_resultant(self.groups, arguments[0], arguments[1:])
        if function == "Cases":
            return self._case_values(*arguments)
        index = self.peers if function == "Listed" else self.named_by
        return tuple(dict.fromkeys(part for argument in arguments for part in index.get(argument, ())))

    def place(self, *keys: Key) -> Place:
        return self.document.place(*self.path, *keys)

    def assumption(self, name: str) -> str | None:
        """Why an input, or the list that holds it, is assumed; None if it is not."""
        assumed = self.model.assumed
        if not assumed:
            return None
        holders = (name, re.sub(r"\[\d+\]", "", name), name.partition(".")[0], name.partition("[")[0])
        return next((assumed[holder] for holder in holders if holder in assumed), None)

    @cached_property
    def reference_inputs(self) -> frozenset[str]:
        """The inputs through which another component can be reached."""
        return frozenset([OTHER_COMPONENTS, *(name for name, spec in self.inputs.items() if _refers(spec))])

    @cached_property
    def case_inputs(self) -> frozenset[str]:
        return frozenset().union(*(group.keys for group in self.groups))

    @cached_property
    def _cases_by_name(self) -> dict[tuple[str | None, str], list[CaseRow]]:
        found: dict[tuple[str | None, str], list[CaseRow]] = {}
        for group in self.groups:
            for row, name in enumerate(group.names):
                found.setdefault((group.limit_state, name), []).append(CaseRow(group, row))
        return found

    @cached_property
    def _covered(self) -> dict[tuple["Part", str | None], bool]:
        return {}

    def has_cases_of(self, other: "Part", case: CaseRow) -> bool:
        """Whether each case of the other part, in the limit state of this case, has a namesake here."""
        limit_state = case.group.limit_state
        if (other, limit_state) not in self._covered:
            theirs = (key for key in other._cases_by_name if key[0] == limit_state)
            self._covered[other, limit_state] = all(key in self._cases_by_name for key in theirs)
        return self._covered[other, limit_state]

    def uses_other_edition_than(self, pack: Pack) -> bool:
        return any(own.info.spec == pack.info.spec and own.info.edition != pack.info.edition for own in self.packs)

    def case_like(self, other: CaseRow) -> CaseRow:
        """This part's one case of the same name and limit state, or else a case that overrides nothing."""
        limit_state = other.group.limit_state
        same = self._cases_by_name.get((limit_state, other.name), [])
        return same[0] if len(same) == 1 else CaseRow(CaseGroup(limit_state, [other.name], lambda *_: self.place()), 0)


def left_out_id(pack: Pack) -> str:
    return f"{pack.info.spec}/pack-left-out"


def _refers(spec: Input) -> bool:
    return spec.type == "reference" or bool(spec.record and any(map(_refers, inputs_of(spec.record).values())))


@dataclass(eq=False)
class Item:
    """One record of a list, such as a bolt circle."""

    part: Part
    model: BaseModel
    path: KeyPath
    values: dict[str, Any] = field(default_factory=dict)

    @cached_property
    def label(self) -> str:
        """`circles[1]` for the first."""
        return "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key}" for key in self.path)[1:]

    @property
    def title(self) -> str:
        return getattr(self.model, "name", None) or self.label
