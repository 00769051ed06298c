"""A trace as an engineer reads it: one level at a time, without bookkeeping, and with carried values folded."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.result import TraceStep

_FEWEST_LINKS = 3


@dataclass(frozen=True)
class Carried:
    """A value handed from link to link, such as a torque. `links` run from the source to `step`."""

    step: TraceStep
    source: TraceStep
    links: tuple[str, ...]


def own_name(step: TraceStep) -> str:
    """Its name within its component, without arguments."""
    return step.name.removeprefix(f"{step.component}.").partition("(")[0]


class TraceReading:
    def __init__(self, steps: Sequence[TraceStep]) -> None:
        self.by_name = {step.name: step for step in steps}
        self._components = {step.component for step in steps}

    def _read(self, names: Sequence[str]) -> list[TraceStep]:
        return [self.by_name[name] for name in names if name in self.by_name]

    def _is_link(self, step: TraceStep) -> bool:
        """It only leads to other components."""
        value = step.value.value
        is_call = step.origin == "input" and step.name.endswith(")")
        return is_call or (isinstance(value, str) and value in self._components)

    def values(self, names: Sequence[str]) -> list[TraceStep]:
        """The steps of some names. A number that is bookkeeping gives way to the numbers that it was found from."""
        found: dict[str, TraceStep] = {}
        for step in self._read(names):
            if not step.bookkeeping and not self._is_link(step):
                found[step.name] = step
            elif step.bookkeeping and isinstance(step.value.value, float | None):
                beneath = self.values(step.reads)
                found |= {under.name: under for under in beneath if isinstance(under.value.value, float | None)}
        return list(found.values())

    def _next_door(self, step: TraceStep) -> Iterator[TraceStep]:
        """What a step reads of other components, itself or through steps of its own component. Nearest first."""
        waiting, seen = deque([step]), {step.name}
        while waiting:
            for read in self._read(waiting.popleft().reads):
                if read.name not in seen:
                    seen.add(read.name)
                    if read.component == step.component:
                        waiting.append(read)
                    else:
                        yield read

    def _same_before(self, step: TraceStep) -> TraceStep | None:
        """The step of the same name in the link before, which it reads directly or through one other step."""
        beside = [read for read in self._read(step.reads) if read.component != step.component]
        near = [*beside, *(under for read in beside for under in self._read(read.reads))]
        near += [
            under
            for read in self._read(step.reads)
            if read.component == step.component
            for under in self._read(read.reads)
        ]
        return next((s for s in near if s.component != step.component and own_name(s) == own_name(step)), None)

    def carried(self, step: TraceStep) -> Carried | None:
        chain = [step]
        while (before := self._same_before(chain[-1])) and before not in chain:
            chain.append(before)
        if len(chain) < _FEWEST_LINKS:
            return None
        like = (read for read in self._next_door(chain[-1]) if read.value.unit == step.value.unit)
        source = next((read for read in like if isinstance(read.value.value, float)), chain[-1])
        if not source.value.value:  # it enters part of the way along, as the torque of a brake does
            source = next((link for link in reversed(chain) if link.value.value), source)
            chain = chain[: chain.index(source) + 1] if source in chain else chain
        return Carried(step, source, tuple(link.component for link in reversed(chain) if link is not source))

    def carried_under(self, names: Sequence[str]) -> list[Carried]:
        """The carried values other than zero that some steps rest on, nearest first and one for each source."""
        found: dict[str, Carried] = {}
        waiting, seen = deque(self._read(names)), set(names)
        while waiting:
            step = waiting.popleft()
            if chain := self.carried(step):
                if chain.links and isinstance(step.value.value, float) and step.value.value and not step.bookkeeping:
                    found.setdefault(chain.source.name, chain)
                continue
            waiting += [read for read in self._read(step.reads) if read.name not in seen]
            seen.update(step.reads)
        return list(found.values())
