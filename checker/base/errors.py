"""Unusable input, reported with its file, line, text and a fix."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """A line of a file. `file` is short and the same on every machine; `path` is where it was opened."""

    file: str
    line: int | None = None
    text: str = ""
    path: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True)
class Problem:
    message: str
    fix: str = ""
    place: Place | None = None

    @property
    def where(self) -> str:
        if self.place is None:
            return ""
        return (self.place.path or self.place.file) + (f":{self.place.line}" if self.place.line else "")

    def __str__(self) -> str:
        lines = [f"{self.where}: {self.message}" if self.where else self.message]
        if self.place and self.place.text:
            lines.append(f"    {self.place.line} | {self.place.text[:200]}")
        if self.fix:
            lines.append(f"    fix: {self.fix}")
        return "\n".join(lines)


class InputError(Exception):
    """A project, pack or option cannot be used. `problems` holds everything that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = sorted(dict.fromkeys(problems), key=_reading_order)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def _reading_order(problem: Problem) -> tuple[str, int]:
    return (problem.place.file, problem.place.line or 0) if problem.place else ("", 0)


class Problems:
    """Collects problems, so that all the errors of a file come in one run."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, message: str, fix: str = "", place: Place | None = None) -> None:
        self.found.append(Problem(message, fix, place))

    def extend(self, problems: Iterable[Problem]) -> None:
        self.found.extend(problems)

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.extend(error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*self.found)


def refusal(message: str, fix: str = "", place: Place | None = None) -> InputError:
    return InputError(Problem(message, fix, place))
