"""Forms factored cases from unfactored loads, by the combinations of the packs in force.

A permanent load takes each of its factors. A transient load is absent or takes each of its alternatives, in both
directions if it is reversible. A load type that a combination names must be given, or stated not to act.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from checker.base import limits
from checker.base.errors import Problems, refusal
from checker.packs.compiled import CompiledCombination, CompiledLoadType, Pack
from checker.project.case_input import check_geometry, is_effect, read_effects
from checker.project.cases import CaseGroup, Term
from checker.project.parts import Part
from checker.project.table_loads import TableLoad, as_alternatives
from schemas.core.messages import nearest

Applies = Callable[[Pack, CompiledCombination], bool | str]
"""Whether a combination suits the bridge; or, as text, what is needed to tell."""


@dataclass(frozen=True)
class _Load:
    term: Term
    alternative: str | None
    position: str | None


def _read_loads(part: Part, types: dict[str, CompiledLoadType], problems: Problems) -> list[_Load]:
    effects = {name: spec for name, spec in part.inputs.items() if is_effect(spec)}
    for name in part.model.loads_not_acting:
        if name not in types:
            problems.add(f"'{name}' is not a load type", nearest(name, types), part.place("loads_not_acting"))
    loads: list[_Load] = []
    spellings: dict[str, str] = {}

    def label(text: str | None) -> str | None:
        return text and spellings.setdefault(" ".join(text.lower().split()), text)

    for position, load in enumerate(part.model.loads):
        at = ("loads", position)
        values = read_effects(part, load, effects, at, problems)
        if load.type not in types:
            fix = "give factored 'cases' instead" + (f", or use {', '.join(types)}" if types else "")
            problems.add(f"'{load.type}' is not a load type of the packs in force", fix, part.place(*at, "type"))
        elif load.type in part.model.loads_not_acting:
            problems.add(f"{load.type} is given, yet listed as not acting", "remove one", part.place(*at))
        elif not load.model_extra:
            problems.add("this load has no effects", f"give {' or '.join(effects)}", part.place(*at))
        else:
            term = Term(1.0, load.type, load.type, label(load.alternative) or "", values, partial(part.place, *at))
            loads.append(_Load(term, label(load.alternative), label(load.position)))
    return loads


def _with_shares(part: Part, loads: list[_Load], types: dict[str, CompiledLoadType]) -> list[_Load]:
    """Add the loads that are a share of another, such as a dynamic allowance, unless the project states them."""
    stated = {load.term.load_type for load in loads} | set(part.model.loads_not_acting)
    return loads + [
        replace(load, term=replace(load.term, factor=kind.share, load_type=kind.name))
        for kind in types.values()
        if kind.share is not None and kind.name not in stated
        for load in loads
        if load.term.load_type == kind.share_of
    ]


def _alternatives(leader: CompiledLoadType, loads: list[_Load]) -> list[list[Term]]:
    """The ways in which the loads of one type, with their companions, can act."""
    labels = dict.fromkeys(load.alternative for load in loads)
    own = [load for load in loads if load.term.load_type == leader.name]
    may_not_add = not leader.permanent and sum(load.term.given_as == leader.name for load in own) > 1
    if None in labels and (len(labels) > 1 or may_not_add):
        unlabelled = next(load for load in loads if load.alternative is None)
        fix = "give each an 'alternative': one label if they add, different labels if they never act together"
        raise refusal(f"it is unclear how the {leader.name} loads combine", fix, unlabelled.term.place("type"))
    for load, other in product(loads, loads):
        wanted = (other.term.load_type, load.alternative)
        if not any((each.term.load_type, each.alternative) == wanted for each in loads):
            message = f"no {wanted[0]} load has the alternative '{load.alternative}'"
            raise refusal(message, "add one, with zero effects if it does not act", load.term.place("alternative"))
    return [[load.term for load in loads if load.alternative == label] for label in labels]


def _options(combination: CompiledCombination, leader: CompiledLoadType, loads: list[_Load]) -> Iterator[list[Term]]:
    present = list(dict.fromkeys(load.term.load_type for load in loads))
    for terms in _alternatives(leader, loads):
        for chosen in product(*(combination.factors[name] for name in present)):
            factors = dict(zip(present, chosen, strict=True))
            for sign in (1, -1) if leader.reversible else (1,):
                yield [replace(term, factor=sign * factors[term.load_type] * term.factor) for term in terms]
    if not leader.permanent:
        yield []


def _formula(terms: list[Term], types: dict[str, CompiledLoadType]) -> str:
    def written(term: Term) -> str:
        factor = term.factor if term.load_type == term.given_as else term.factor / (types[term.load_type].share or 1)
        size = f"{abs(factor):.4f}".removesuffix("0").removesuffix("0")
        label = f" ({term.label})" if term.label else ""
        return f"{'-' if factor < 0 else '+'} {size} {term.load_type}{label}"

    return " ".join(dict.fromkeys(map(written, terms))).removeprefix("+ ") or "no load"


def _types_in(combination: CompiledCombination) -> list[str]:
    return [name for name, factors in combination.factors.items() if any(factors)]


class _Combiner:
    def __init__(self, part: Part, types: dict[str, CompiledLoadType], loads: list[_Load], station: str) -> None:
        self.part, self.types, self.station = part, types, station
        self.effects = list(dict.fromkeys(name for load in loads for name in load.term.effects))
        self.loads = _with_shares(part, loads, types)

    def loads_of(self, combination: CompiledCombination, position: str | None) -> list[_Load]:
        wanted = _types_in(combination)
        return [load for load in self.loads if load.position in (None, position) and load.term.load_type in wanted]

    def positions_of(self, combination: CompiledCombination) -> list[str | None]:
        """Where to form a combination. One with no loads is still formed, as missing, unless it is optional."""
        wanted = _types_in(combination)
        loads = [load for load in self.loads if load.term.load_type in wanted]
        if any(load.position for load in loads):
            positions = sorted({load.position for load in self.loads if load.position})
            return [position for position in positions if self.loads_of(combination, position)]
        return [None] if loads or (self.absent(combination, []) and not combination.optional) else []

    def absent(self, combination: CompiledCombination, loads: list[_Load]) -> list[str]:
        known = {load.term.load_type for load in loads} | set(self.part.model.loads_not_acting)
        return [name for name in _types_in(combination) if name not in known and not self.is_derived(name, combination)]

    def is_derived(self, name: str, combination: CompiledCombination) -> bool:
        """Whether a load follows from another one of the combination. Stated anywhere, it must be stated everywhere."""
        whole = self.types[name].share_of
        is_known = whole in _types_in(combination) or whole in self.part.model.loads_not_acting
        return is_known and all(load.term.given_as != name for load in self.loads)

    def group(self, combination: CompiledCombination, position: str | None, undecided: str) -> CaseGroup:
        loads = self.loads_of(combination, position)
        title = combination.name + self.station + (f", {position}" if position else "")
        absent = self.absent(combination, loads)
        needs = undecided or (absent and f"loads {', '.join(absent)} for {title} (or 'loads_not_acting')")
        rows = [] if needs else self.rows(combination, loads, title)
        names = [f"{title}: {_formula(terms, self.types)}" for terms in rows]
        group = CaseGroup(combination.limit_state, names or [title], lambda *_: self.part.place("loads"))
        group.combination, group.terms = combination, rows
        for name in self.effects:
            silent = [load.term.load_type for load in loads if load.term.effects.get(name) is None]
            if needs or silent:
                group.constants[name] = None
                group.lacking[name] = needs or f"{name} of load {silent[0]}"
            else:
                sums = [math.fsum(term.factor * term.effects[name] for term in terms) for terms in rows]
                group.columns[name] = np.array(sums)
        return group

    def rows(self, combination: CompiledCombination, loads: list[_Load], title: str) -> list[list[Term]]:
        by_leader: dict[str, list[_Load]] = {}
        for name in combination.factors:
            if same_type := [load for load in loads if load.term.load_type == name]:
                by_leader.setdefault(self.types[name].acts_with or name, []).extend(same_type)
        options = [list(_options(combination, self.types[name], group)) for name, group in by_leader.items()]
        if math.prod(map(len, options)) > limits.COMBINED_CASES:
            message = f"{title} has more than {limits.COMBINED_CASES:,} cases"
            raise refusal(message, "give fewer alternatives, or factored 'cases'", self.part.place("loads"))
        return [[term for terms in chosen for term in terms] for chosen in product(*options)]


def _in_force(
    part: Part, problems: Problems
) -> tuple[dict[str, CompiledLoadType], list[tuple[Pack, CompiledCombination]]]:
    types: dict[str, CompiledLoadType] = {}
    combinations: dict[Any, tuple[Pack, CompiledCombination]] = {}
    for pack in part.packs:
        for name, kind in pack.load_types.items():
            first = types.setdefault(name, kind)
            if replace(first, about="", citation=kind.citation) != replace(kind, about=""):
                message = f"the load type {name} is defined differently at {first.citation.place}"
                problems.add(message, "make the two agree, or rename one", kind.citation.place)
        for name, combination in pack.combinations.items():
            key = (name, combination.limit_state, combination.when, *sorted(combination.factors.items()))
            combinations.setdefault(key, (pack, combination))
    return types, list(combinations.values())


def _add_constants(part: Part, group: CaseGroup, constants: dict[str, Any], loads: list[_Load]) -> None:
    if constants:
        group.constants |= constants
        group.place = lambda _, key: loads[-1].term.place(key)
        numbers = {key: np.array([value]) for key, value in constants.items() if isinstance(value, float)}
        check_geometry(part, replace(group, columns=numbers))


def _by_station(
    part: Part, listed: list[_Load], tabled: Sequence[TableLoad], types: dict[str, CompiledLoadType]
) -> Iterator[tuple[str, list[_Load], dict[str, Any]]]:
    """Each station's name, its loads, and the inputs that are not factored. Listed loads have no station."""
    stations: dict[str, list[TableLoad]] = {}
    for load in tabled:
        kind, place = load.label.type, load.term.place("")
        if kind not in types:
            raise refusal(f"'{kind}' is not a load type of the packs in force", nearest(kind, types), place)
        if kind in part.model.loads_not_acting:
            raise refusal(f"{kind} is given, yet listed as not acting on {part.id}", "remove one", place)
        stations.setdefault(load.station, []).append(load)
    if listed and len(stations) > 1:
        message = f"a table gives the loads of {part.id} at several stations, and these have no station"
        raise refusal(message, "move them to the table, or choose one station with 'rows'", part.place("loads"))
    leaders = {name: kind.acts_with or name for name, kind in types.items()}
    transient = [name for name, kind in types.items() if not kind.permanent]
    for station, own in (stations or {"": []}).items():
        if lacking := {load.name for load in tabled} - {load.name for load in own}:
            message = f"{part.id} has no row of the load case {min(lacking)}{station}"
            raise refusal(message, "export every load case at the same stations", own[0].term.place(""))
        constants = {key: value for load in own for key, value in load.constants.items()}
        for load in own:
            if differing := [key for key, value in load.constants.items() if value != constants[key]]:
                message = f"{differing[0]} differs between the loads of {part.id}{station}, and it is not a load effect"
                raise refusal(message, "give it one value, or use factored cases", load.term.place(differing[0]))
        yield station, [*listed, *(_Load(*each) for each in as_alternatives(own, leaders, transient))], constants


def combined_cases(
    part: Part, applies: Applies, problems: Problems, notes: list[str], tabled: Sequence[TableLoad] = ()
) -> list[CaseGroup]:
    types, combinations = _in_force(part, problems)
    suited = [(combination, applies(pack, combination)) for pack, combination in combinations]
    loads: list[_Load] = []
    groups: list[CaseGroup] = []
    for station, own, constants in _by_station(part, _read_loads(part, types, problems), tabled, types):
        combiner, loads = _Combiner(part, types, own, station), loads or own
        for combination, suits in suited:
            for position in combiner.positions_of(combination) if suits is not False else ():
                groups.append(combiner.group(combination, position, "" if suits is True else str(suits)))
                _add_constants(part, groups[-1], constants, own)
    used = {name for group in groups if group.combination for name in _types_in(group.combination)}
    for load in (load for load in loads if load.term.load_type not in used):
        message = f"no combination in force for this bridge uses {load.term.load_type}"
        problems.add(message, "remove the load, and give it in factored 'cases'", load.term.place("type"))
    formed = dict.fromkeys(group.combination.name for group in groups if group.combination and group.terms)
    notes.append(f"{part.id}: its loads were combined as {'; '.join(formed) or 'nothing'}, and in no other way.")
    return groups
