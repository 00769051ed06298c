"""A report, its rows and their traces."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import Any

from checker.base.errors import Place
from checker.base.ordering import natural_order
from checker.packs.compiled import PackInfo
from checker.packs.coverage import Coverage
from checker.result.drawings import Drawing, Summary
from checker.result.lapse import Lapse
from checker.result.status import EXIT_CODES, Status
from checker.result.value import Value
from schemas import Excuse, Review, Waiver
from schemas.bridge import LISTED_COMPONENTS
from schemas.core.display import System


@dataclass(frozen=True)
class TraceStep:
    """One value behind a result. `origin` is input, derived, load, combination, quantity, table or override."""

    name: str
    value: Value
    origin: str
    component: str
    about: str = ""
    expr: str | None = None
    spec: str | None = None
    edition: str | None = None
    article: str | None = None
    equation: str | None = None
    basis: str | None = None
    note: str | None = None
    place: Place | None = None
    assumed: str | None = None
    """Why the input is assumed ('' if no reason is given); None if it is not."""
    uses: dict[str, Value] = field(default_factory=dict)
    """The value of each name in `expr`, by its spelling there."""
    reads: tuple[str, ...] = ()
    """The names of the steps that this one read."""
    bookkeeping: bool = False
    """It serves the model, and is no step of an engineer's calculation."""
    supplied: bool = False
    """It is a code limit or a resistance that the user typed in."""


@dataclass(frozen=True)
class Trace:
    """Steps in the order of calculation, and the value of each name in the rule's own expressions."""

    steps: tuple[TraceStep, ...] = ()
    uses: dict[str, Value] = field(default_factory=dict)
    reads: tuple[str, ...] = ()
    """The names of the steps that the rule itself read."""


@dataclass(frozen=True)
class CaseResult:
    name: str
    status: Status
    ratio: float | None


@dataclass(slots=True)  # a portfolio holds a million
class Result:
    """One rule on one component, for its worst load case. A component that no rule covers has one with no rule."""

    component: str
    kind: str
    status: Status
    rule: str = ""
    title: str = ""
    edition: str = ""
    publication: str = ""
    """The short name of the pack, with its edition if the report has several."""
    article: str = ""
    equation: str | None = None
    type: str = "check"
    level: str = "shall"
    basis: str | None = None
    """The weakest basis among the rule and what it read."""
    source: str | None = None
    note: str | None = None
    place: Place | None = None
    when: str | None = None
    check: str | None = None
    review: str | None = None
    limit_state: str | None = None
    case: str | None = None
    case_count: int = 0
    cases: tuple[CaseResult, ...] = ()
    """The worst few, worst first."""
    item: str | None = None
    comparison: str | None = None
    """The part of `check` that decided it."""
    ratio: float | None = None
    demand: Value | None = None
    capacity: Value | None = None
    strict: bool = False
    governs: bool = False
    missing: tuple[str, ...] = ()
    superseded_by: str | None = None
    reason: str | None = None
    assumed: tuple[str, ...] = ()
    overridden: tuple[str, ...] = ()
    attested: Review | None = None
    waiver: Waiver | None = None
    statement: str | None = None
    """What the rule requires, in a sentence."""
    nature: str | None = None
    """strength, service, fatigue or detailing."""
    bookkeeping: bool = False
    supplied: tuple[str, ...] = ()
    """The code limits and resistances under it that the user typed in."""
    withholds: bool = False
    """The row is about the model, or rests on a recalled limit. It is no evidence that the bridge complies."""
    part: str | None = None
    """The part that is absent."""
    excuse: Excuse | None = None
    question: str | None = None
    """What a review item or a query asks, whether or not it is answered."""
    stamped: str | None = None
    """The date of the stamp on its answer ('' if a checklist tied it with none); None if no stamp holds."""
    lapsed: Lapse | None = None
    build_grounds: Callable[[], dict[str, dict[str, str | None]]] = field(default=dict, repr=False, compare=False)
    build_trace: Callable[[], Trace] = field(default=Trace, repr=False, compare=False)
    _calculation: Trace | None = field(default=None, init=False, repr=False, compare=False)

    @property
    def calculation(self) -> Trace:
        if self._calculation is None:
            self._calculation = self.build_trace()
        return self._calculation

    @property
    def is_unstamped(self) -> bool:
        """It rests on an answer that would outlive a change of the design."""
        return bool(self.attested or self.waiver) and self.stamped is None and self.lapsed is None

    @property
    def stamp_state(self) -> str | None:
        """stamped, unstamped or lapsed; None for a row with no answer."""
        if self.lapsed:
            return "lapsed"
        return "unstamped" if self.is_unstamped else "stamped" if self.attested or self.waiver else None

    @property
    def answer_terms(self) -> str:
        """How far its answer holds: `up to a ratio of 1.05; stamped 2026-03-04`."""
        limit = f"up to a ratio of {self.waiver.ratio:g}; " if self.waiver and self.waiver.ratio else ""
        return limit + ("not stamped" if self.stamped is None else f"stamped {self.stamped or 'by its checklist'}")

    @property
    def grounds(self) -> dict[str, dict[str, str]]:
        """By component, the inputs that a stamp on its answer records. Empty for a row that needs no answer."""
        given = {owner: {k: v for k, v in values.items() if v} for owner, values in self.build_grounds().items()}
        return {owner: values for owner, values in given.items() if values}

    @property
    def trace(self) -> tuple[TraceStep, ...]:
        return self.calculation.steps

    @property
    def badness(self) -> tuple[Any, ...]:
        """Sorts worst first. A miss with no ratio is the worst of its status, and a pass with none the best."""
        unrated = float("inf") if self.status.is_unmet else -1.0
        ratio = unrated if self.ratio is None else round(self.ratio, 9)
        return (self.status.rank, -ratio, natural_order(self.component), natural_order(self.article), self.rule)


@dataclass(frozen=True)
class Assumption:
    component: str
    input: str
    value: Value
    reason: str


@dataclass(frozen=True)
class RecordedOverride:
    component: str
    quantity: str
    value: Value
    reason: str
    by: str | None


@dataclass(frozen=True)
class AbsentPart:
    """A part that a component needs, and that the project does not list."""

    component: str
    part: str
    rule: str
    title: str
    excuse: Excuse | None


@dataclass(frozen=True)
class NotCompared:
    """A comparison that could not be made, in a project that is not a whole bridge."""

    component: str
    rule: str
    title: str
    reason: str


@dataclass(frozen=True)
class SwitchedOff:
    """A yes-or-no input, and the computed rules that do not apply because of it."""

    component: str
    input: str
    value: bool
    rules: tuple[str, ...]


@dataclass(frozen=True)
class InputFile:
    file: str
    sha256: str
    path: str


class Progress(StrEnum):
    """What became of a failure since an earlier submittal. An unresolved one neither fails nor is shown to be met."""

    NEW = "new"
    STILL_FAILING = "still_failing"
    WORSE = "worse"
    """It is waived, and its ratio is higher than it was."""
    UNRESOLVED = "unresolved"
    FIXED = "fixed"


@dataclass(frozen=True)
class Change:
    """A side is None where its report has no such row."""

    progress: Progress
    component: str
    rule: str
    article: str
    title: str
    before: Status | None
    ratio_before: float | None
    after: Result | None


@dataclass(frozen=True)
class Resubmittal:
    file: InputFile
    changes: list[Change]
    notes: list[str]


@dataclass
class Report:
    """With `strict`, an open review item makes the report incomplete and an advisory makes it fail."""

    project: str
    packs: list[PackInfo]
    results: list[Result]
    description: str | None = None
    assumptions: list[Assumption] = field(default_factory=list)
    overrides: list[RecordedOverride] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    files: list[InputFile] = field(default_factory=list)
    coverage: list[Coverage] = field(default_factory=list)
    """For each pack in force, how much of its specification it holds."""
    units: System | None = None
    strict: bool = False
    baseline: Resubmittal | None = None
    scope: str = LISTED_COMPONENTS
    cover: dict[str, str] = field(default_factory=dict)
    """Those of project_number, bridge_number, date and revision that the project gives."""
    absent: list[AbsentPart] = field(default_factory=list)
    not_compared: list[NotCompared] = field(default_factory=list)
    switched_off: list[SwitchedOff] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    """Each input that was given and that no rule read, as `component.input`."""
    build_drawings: Callable[[], list[Drawing]] = field(default=list, repr=False, compare=False)
    summaries: list[Summary] = field(default_factory=list)
    """The summary tables that the packs define, such as load ratings."""

    @cached_property
    def drawings(self) -> list[Drawing]:
        return self.build_drawings()

    @property
    def counts(self) -> Counter[Status]:
        return Counter(result.status for result in self.results)

    @property
    def checked_anything(self) -> bool:
        provisions = (result for result in self.results if not result.withholds)
        return any(result.status.is_decided or result.status == Status.WAIVED for result in provisions)

    @property
    def verdict(self) -> str:
        statuses = self.counts
        if any(status.fails(self.strict) for status in statuses):
            return "fail"
        is_open = any(status.leaves_incomplete(self.strict) for status in statuses)
        return "incomplete" if is_open or not self.checked_anything else "pass"

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.verdict]

    def result(self, component: str, rule: str) -> Result:
        """One row, by the rule's full id."""
        for result in self.results:
            if (result.component, result.rule) == (component, rule):
                return result
        raise KeyError(f"no result for {rule} on {component}")
