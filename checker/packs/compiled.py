"""A compiled pack: plain data and float code. It is what the cache holds, and using it needs no SymPy."""

import pickle
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from checker.base.errors import Place
from checker.packs.figure_code import Piece, SectionCode, TableCode
from checker.packs.link_figure import LinkCode

BASES = ("mechanics", "primary", "secondary", "reconstructed", "recalled", "judgement")
"""Strongest first."""
WITHHOLDING_BASES = ("recalled", "judgement")
"""What rests on one of these may withhold a pass, and never grant one."""


@dataclass(frozen=True)
class Citation:
    spec: str
    edition: str
    short: str
    article: str | None
    equation: str | None
    basis: str
    source: str | None
    note: str | None
    place: Place


@dataclass(frozen=True)
class Axis:
    """One key of a table. Numbers are in the engine's units."""

    label: str
    match: str
    unit: str
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class Grid:
    """A table: `(key, rest)` pairs, nested once for each axis. A cell with no value is None."""

    axes: tuple[Axis, ...]
    rows: tuple[tuple[Any, Any], ...]


@dataclass
class Program:
    """The code of a quantity or a condition, and what it reads."""

    code: str = ""
    reads: tuple[tuple[str, str], ...] = ()
    own_reads: tuple[str, ...] = ()
    branches: tuple[str, ...] = ()
    depends: frozenset[str] = frozenset()
    """Every name of its own component that it reads, directly or through quantities."""


@dataclass
class Definition:
    """A quantity or a table, for one kind of component."""

    name: str
    about: str
    citation: Citation
    expr: str
    unit: str
    sort: str
    parameters: dict[str, str]
    valid: tuple[str, ...]
    program: Program
    grid: Grid | None = None
    equations: tuple[str, ...] = ()
    parameter_sorts: tuple[str, ...] = ()
    bookkeeping: bool = False


@dataclass(frozen=True)
class RuleExample:
    given: dict[str, Any]
    expect: dict[str, str]
    source: str | None
    place: Place


@dataclass
class RuleCode:
    when: Program | None
    check: Program | None

    @property
    def programs(self) -> list[Program]:
        return [program for program in (self.when, self.check) if program]

    @property
    def depends(self) -> frozenset[str]:
        return frozenset().union(*(program.depends for program in self.programs))


@dataclass
class CompiledRule:
    id: str
    title: str
    citation: Citation
    level: str
    limit_states: tuple[str, ...]
    when: str | None
    check: str | None
    review: str | None
    valid: tuple[str, ...]
    has_ratio: bool
    supersedes: tuple[str, ...]
    packed_examples: bytes = field(repr=False)
    """Pickled apart, since they are most of a pack and a check does not need them."""
    kinds: dict[str, RuleCode]
    statement: str | None = None
    nature: str | None = None
    bookkeeping: bool = False
    withholds: bool = False
    """It can only withhold a pass: a miss is a query, and where it holds it has no row."""
    without_inputs: str | None = None
    part: str | None = None
    """The part that is absent where it is missed."""
    derivation: "Derivation | None" = None
    """For the comparison of a stated input with its derived value."""
    generated: bool = False
    """No rule file writes it out."""

    @cached_property
    def examples(self) -> tuple[RuleExample, ...]:
        return tuple(pickle.loads(self.packed_examples))

    @property
    def type(self) -> str:
        return "review" if self.check is None else "check"


@dataclass(frozen=True)
class Derivation:
    """A quantity that supplies an input which the project leaves out."""

    input: str
    quantity: str
    when: Program | None
    stated: str
    prevails: bool


@dataclass(frozen=True)
class UsualRange:
    """The sizes that an input has in real bridges, in the engine's units. `path` leads through lists to it."""

    id: str
    path: tuple[str, ...]
    low: float | None
    high: float | None
    citation: Citation


@dataclass(frozen=True)
class LeastRatio:
    """The lowest ratio at which a pass of some rule can be believed."""

    id: str
    ratio: float
    citation: Citation


@dataclass(frozen=True)
class Labelled:
    """The code of one series, limit, edge or clash of a figure."""

    label: str
    code: str
    when: str | None
    of: str | None
    x: str | None = None
    keep: str | None = None


@dataclass(frozen=True)
class PlotCode:
    """A scale is a label and a unit."""

    style: str
    loops: tuple[str, ...]
    x: str
    x_scale: tuple[str, str]
    y_scale: tuple[str, str]
    series: tuple[Labelled, ...]
    limits: tuple[Labelled, ...]
    over_cases: tuple[str, ...] = ()
    marks: tuple[Piece, ...] = ()


@dataclass(frozen=True)
class CirclesCode:
    unit: str
    loops: tuple[str, ...]
    edges: tuple[Labelled, ...]
    clashes: tuple[Labelled, ...]
    diameter: str
    count: str
    offset: str
    bolt: str
    room: str


@dataclass(frozen=True)
class CompiledFigure:
    name: str
    title: str
    citation: Citation
    when: str | None
    case_of: str | None
    content: PlotCode | CirclesCode | SectionCode | TableCode | LinkCode
    depends: frozenset[str]


@dataclass(frozen=True)
class CompiledLoadType:
    name: str
    about: str
    permanent: bool
    reversible: bool
    acts_with: str | None
    share_of: str | None
    share: float | None
    citation: Citation


@dataclass(frozen=True)
class CompiledCombination:
    name: str
    limit_state: str
    factors: dict[str, tuple[float, ...]]
    when: str | None
    when_code: str | None
    optional: bool
    citation: Citation


@dataclass(frozen=True)
class OmittedProvision:
    article: str
    title: str
    reason: str


@dataclass(frozen=True)
class PackInfo:
    """What identifies a pack in a report."""

    spec: str
    edition: str
    title: str
    short: str
    about: str | None
    sha256: str

    @property
    def address(self) -> str:
        return f"{self.spec}@{self.edition}"


@dataclass(eq=False)
class Pack:
    """One edition, with what it inherits and the definitions of the packs that it uses."""

    info: PackInfo
    used: tuple[PackInfo, ...]
    rules: dict[str, CompiledRule] = field(default_factory=dict)
    definitions: dict[str, dict[str, Definition]] = field(default_factory=dict)
    inputs: dict[str, dict[str, str]] = field(default_factory=dict)
    """By kind, the inputs that the code reads and the shape that it expects of each."""
    load_types: dict[str, CompiledLoadType] = field(default_factory=dict)
    combinations: dict[str, CompiledCombination] = field(default_factory=dict)
    extends: tuple[str, ...] = ()
    """The earlier editions that it inherits from."""
    bytecode: dict[str, bytes] = field(default_factory=dict, repr=False)
    """By the code of a program."""
    withdrawn: tuple[str, ...] = ()
    not_encoded: tuple[OmittedProvision, ...] = ()
    figures: dict[str, list[CompiledFigure]] = field(default_factory=dict)
    """By kind."""
    derivations: dict[str, list[Derivation]] = field(default_factory=dict)
    """By kind."""
    ranges: dict[str, dict[str, UsualRange]] = field(default_factory=dict)
    """By kind and input."""
    least_ratios: dict[str, LeastRatio] = field(default_factory=dict)
    """By the id of the rule that each is for."""
    supplied: dict[str, frozenset[str]] = field(default_factory=dict)
    """By kind, the code limits and resistances that the user types in."""

    def covers(self, kind: str) -> bool:
        """Whether it has anything to say of a kind."""
        return any(kind in some for some in (self.rules_by_kind, self.derivations, self.ranges, self.supplied))

    @cached_property
    def rules_by_kind(self) -> dict[str, list[CompiledRule]]:
        found: dict[str, list[CompiledRule]] = {}
        for rule in self.rules.values():
            for kind in rule.kinds:
                found.setdefault(kind, []).append(rule)
        return found

    def beneath(self, programs: Iterable[Program]) -> Iterator[tuple[str, Definition]]:
        """Every definition that some programs rest on, once each with its kind, lowest first."""
        seen: set[tuple[str, str]] = set()

        def visit(program: Program) -> Iterator[tuple[str, Definition]]:
            for kind, name in program.reads:
                if (kind, name) not in seen and (definition := self.definitions.get(kind, {}).get(name)):
                    seen.add((kind, name))
                    yield from visit(definition.program)
                    yield kind, definition

        for program in programs:
            yield from visit(program)
