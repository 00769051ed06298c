"""Which clause governs each component: by utilisation, by load case and by precedence."""

from dataclasses import dataclass

from checker.base.errors import refusal
from checker.result import CaseResult, Report, Result, Status
from schemas.core.messages import nearest


@dataclass(frozen=True)
class Governing:
    component: str
    result: Result | None
    runner_up: Result | None
    set_aside: list[list[Result]]
    """Chains of precedence: a superseded clause, what supersedes it, and so on to the one in force."""
    unchecked: list[Result]
    """Missing and error rows, any of which might govern."""
    waived: list[Result]

    @property
    def margin(self) -> float | None:
        """The share of the capacity that is left; negative where it is exceeded."""
        return None if self.result is None or self.result.ratio is None else 1 - self.result.ratio

    @property
    def next_case(self) -> CaseResult | None:
        return self.result.cases[1] if self.result and len(self.result.cases) > 1 else None


def _governing(component: str, results: list[Result]) -> Governing:
    by_rule = {result.rule: result for result in results}
    first, second, *_ = *sorted((r for r in results if r.status.is_decided), key=lambda r: r.badness), None, None
    chains = [[result] for result in results if result.status == Status.SUPERSEDED]
    for chain in chains:
        while chain[-1].superseded_by:
            chain.append(by_rule[chain[-1].superseded_by])
    unchecked = [result for result in results if result.status.is_unchecked]
    return Governing(component, first, second, chains, unchecked, [r for r in results if r.status == Status.WAIVED])


def governing(report: Report, component: str | None = None) -> list[Governing]:
    by_component: dict[str, list[Result]] = {}
    for result in report.results:
        by_component.setdefault(result.component, []).append(result)
    if component is not None and component not in by_component:
        raise refusal(f"there is no component '{component}'", nearest(component, by_component))
    return [_governing(name, results) for name, results in by_component.items() if component in (None, name)]
