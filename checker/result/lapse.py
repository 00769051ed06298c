"""Why a waiver or a review answer has stopped holding."""

from dataclasses import dataclass

from schemas import Review, Waiver

_CHANGES_NAMED = 3


@dataclass(frozen=True)
class InputChange:
    """`before` is None for an input that was not under the answer, and `after` for one that is not given."""

    component: str
    input: str
    before: str | None
    after: str | None

    def text(self, seen_from: str) -> str:
        name = self.input if self.component == seen_from else f"{self.component}.{self.input}"
        if self.before is None:
            return f"{name} ({self.after}) was not under it before"
        if self.after is None:
            return f"{name} was {self.before}, and is not given"
        return f"{name} changed from {self.before} to {self.after}"


@dataclass(frozen=True)
class Lapse:
    answer: Review | Waiver
    date: str | None
    changes: tuple[InputChange, ...]
    beyond_ratio: bool = False
    """The waiver gives a ratio, and the row's `ratio` is above it or is None."""
    ratio: float | None = None

    @property
    def text(self) -> str:
        answer, more = self.answer, len(self.changes) - _CHANGES_NAMED
        causes = [change.text(answer.component) for change in self.changes[:_CHANGES_NAMED]]
        causes += [f"and {more} more"] if more > 0 else []
        if self.beyond_ratio and isinstance(answer, Waiver):
            found = "this row has none" if self.ratio is None else f"the ratio is {self.ratio:.6g}"
            causes.insert(0, f"it holds up to a ratio of {answer.ratio:g}, and {found}")
        what = f"the waiver ({answer.reference})" if isinstance(answer, Waiver) else "the answer"
        state = "has lapsed" if isinstance(answer, Waiver) or answer.ok else "needs another look"
        return f"{what} by {answer.by}{f' of {self.date}' if self.date else ''} {state}: {'; '.join(causes)}"
