"""The steps behind the rows of a report, each once. Results share long chains, so a document links to a step.

Bookkeeping is left out. What reads a number of that sort is linked to the numbers that it was found from.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from checker.base.ordering import natural_order
from checker.render.wording import step_citation
from checker.result import Result, TraceStep


@dataclass(eq=False)
class SharedStep:
    """`number` counts the steps of its component. `case` is set where the name has another value elsewhere."""

    key: str
    number: int
    name: str
    step: TraceStep
    reads: list["SharedStep"]
    case: str | None

    @property
    def is_given(self) -> bool:
        return self.step.origin in ("input", "load")

    @property
    def is_bookkeeping(self) -> bool:
        """So is a question about the model, such as `Given(d)`. An override is shown wherever it stands."""
        value = self.step.value.value
        has_numbers = any(isinstance(item, float) for item in (value if isinstance(value, tuple) else (value,)))
        is_question = self.step.origin == "input" and self.name.endswith(")") and not has_numbers
        return is_question or (self.step.bookkeeping and self.step.origin != "override")

    @property
    def likeness(self) -> tuple[str | None, ...]:
        """Steps that share this differ only in their numbers."""
        return (self.step.expr or self.key, self.step.about, self.source, self.step.note)

    def reference(self, seen_from: str) -> str:
        return f"({self.number})" if self.step.component == seen_from else f"({self.step.component}, {self.number})"

    @property
    def source(self) -> str:
        """The line of the input, or the article and its basis."""
        step = self.step
        if self.is_given or step.origin == "override":
            return str(step.place or "")
        return ", ".join(filter(None, [step_citation(step), step.basis]))

    @property
    def caution(self) -> str:
        step = self.step
        if step.origin == "override":
            return f"OVERRIDDEN: {step.note}"
        if step.assumed is not None:
            return f"ASSUMED: {step.assumed}" if step.assumed else "ASSUMED"
        if self.is_given and step.value.value is None:
            return "MISSING"
        return "LIMIT TYPED IN BY THE USER" if step.supplied else ""


def _without_bookkeeping(reads: Iterable[SharedStep]) -> list[SharedStep]:
    """The reads of `reads` are free of bookkeeping already."""
    found: list[SharedStep] = []
    for read in reads:
        if not read.is_bookkeeping:
            found.append(read)
        elif isinstance(read.step.value.value, float | tuple | None):
            found += [under for under in read.reads if isinstance(under.step.value.value, float | None)]
    return list(dict.fromkeys(found))


def _in_reading_order(steps: list[SharedStep]) -> list[SharedStep]:
    """The inputs by name; then the steps, with like ones together."""
    given = sorted((shared for shared in steps if shared.is_given), key=lambda s: natural_order(s.name.lower()))
    alike: dict[tuple[str | None, ...], list[SharedStep]] = {}
    for shared in steps:
        if not shared.is_given:
            alike.setdefault(shared.likeness, []).append(shared)
    return [*given, *(shared for like in alike.values() for shared in like)]


class Calculations:
    def __init__(self, results: Iterable[Result]) -> None:
        self.by_component: dict[str, list[SharedStep]] = {}
        self._steps: dict[Any, SharedStep] = {}
        self._reads = {(result.component, result.rule): self._add(result) for result in results}
        names = Counter((shared.step.component, shared.name) for shared in self._steps.values())
        for shared in self._steps.values():
            if names[shared.step.component, shared.name] == 1:
                shared.case = None
        for shared in self._steps.values():  # in the order of calculation
            shared.reads = _without_bookkeeping(shared.reads)
            if not shared.is_bookkeeping:
                self.by_component.setdefault(shared.step.component, []).append(shared)
        for steps in self.by_component.values():
            steps[:] = _in_reading_order(steps)
            for number, shared in enumerate(steps, 1):
                shared.number = number

    def read_by(self, result: Result) -> list[SharedStep]:
        return _without_bookkeeping(self._reads[result.component, result.rule])

    def _add(self, result: Result) -> list[SharedStep]:
        named: dict[str, SharedStep] = {}
        for step in result.trace:
            name = step.name if step.component == result.component else step.name.removeprefix(f"{step.component}.")
            reads = [named[read] for read in step.reads if read in named]
            identity = (step.component, name, step.value, step.expr, step.place, *reads)
            if identity not in self._steps:
                self._steps[identity] = SharedStep(f"s{len(self._steps)}", 0, name, step, reads, result.case)
            named[step.name] = self._steps[identity]
        return [named[name] for name in result.calculation.reads if name in named]
