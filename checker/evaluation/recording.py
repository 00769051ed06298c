"""Keeps what a calculation reads, and limits how much work it may do."""

from collections.abc import Callable
from typing import Protocol, TypeVar

from checker.base import limits
from checker.evaluation.steps import Step
from checker.evaluation.unknown import TooMuchWork, Unknown, no_answer

_Value = TypeVar("_Value")


class Recorder:
    def __init__(self) -> None:
        self.reads: list[Step] = []
        self.branches_taken: set[str] = set()
        self.computed: set[str] = set()
        self._work = 0

    def recording(self, function: Callable[..., _Value], *arguments: object) -> tuple[_Value, list[Step]]:
        """The value of a call, and what it read."""
        outer, self.reads = self.reads, []
        try:
            return function(*arguments), self.reads
        finally:
            self.reads = outer

    def spend(self) -> None:
        self._work += 1
        if self._work > limits.EVALUATION_STEPS:
            raise TooMuchWork

    def attempt(self, function: Callable[..., _Value], *arguments: object) -> tuple[_Value | Unknown, list[Step]]:
        """Record a whole calculation. One that takes too much work has no answer."""
        self._work = 0
        try:
            return self.recording(function, *arguments)
        except TooMuchWork:
            return no_answer(f"it needs more than {limits.EVALUATION_STEPS:,} steps"), []
        except RecursionError:
            return no_answer("its chain of references is too long"), []


class Recorded(Protocol):
    """All that the functions of compiled code need of the scope that they are given."""

    @property
    def session(self) -> Recorder: ...
