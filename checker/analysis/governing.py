"""Which clause governs each component: by utilization, by load case and by precedence."""

from dataclasses import dataclass, field

from checker.base.errors import refusal
from checker.result import CaseResult, Report, Result, Status
from checker.result.filters import is_within
from checker.result.ranking import category, is_capacity, ranked
from schemas.core.messages import nearest


@dataclass(frozen=True)
class Governing:
    component: str
    result: Result | None
    """Its worst failure; or else the check of capacity with the highest ratio; or else its tightest other check."""
    runner_up: Result | None
    set_aside: list[list[Result]]
    """Chains of precedence: a superseded clause, what supersedes it, and so on to the one in force."""
    unchecked: list[Result]
    """Missing and error rows, any of which might govern."""
    waived: list[Result]
    capacity: list[Result] = field(default_factory=list)
    """The decided checks of strength, service and fatigue, highest ratio first."""
    others: list[Result] = field(default_factory=list)
    """The other decided checks, worst first: detailing, commentary, and limits that are met exactly."""

    @property
    def why(self) -> str:
        """Why `result` governs, in a sentence."""
        first = self.result
        if first is None:
            return "No check was decided."
        failures = sum(result.status == Status.FAIL for result in (*self.capacity, *self.others))
        if failures:
            sort = "" if is_capacity(first) else f" It is {category(first)}, and says nothing of reserve."
            among = (
                " of capacity" if is_capacity(first) and self.others and self.others[0].status == Status.FAIL else ""
            )
            rank = "the only check that fails" if failures == 1 else f"the worst failure{among}, of {failures} in all"
            return f"It is {rank}.{sort}"
        if not is_capacity(first):
            return f"No check of capacity was decided. This is {category(first)}, and says nothing of reserve."
        if len(self.capacity) == 1:
            return "It is the only check of capacity that was decided."
        lead = (first.ratio or 0) - (self.capacity[1].ratio or 0)
        gap = f"{lead:.2f} above the next" if lead >= 0.01 else "within 0.01 of the next"
        return f"It has the highest ratio of {len(self.capacity)} checks of capacity, {gap}."

    @property
    def margin(self) -> float | None:
        """The share of the capacity that is left; negative where it is exceeded."""
        return None if self.result is None or self.result.ratio is None else 1 - self.result.ratio

    @property
    def next_case(self) -> CaseResult | None:
        return self.result.cases[1] if self.result and len(self.result.cases) > 1 else None


def _governing(component: str, results: list[Result]) -> Governing:
    by_rule = {result.rule: result for result in results}
    in_order = [result for result in ranked(results) if result.status.is_unmet or not result.bookkeeping]
    first, second, *_ = *in_order, None, None
    chains = [[result] for result in results if result.status == Status.SUPERSEDED]
    for chain in chains:
        while chain[-1].superseded_by:
            chain.append(by_rule[chain[-1].superseded_by])
    unchecked = [result for result in results if result.status.is_unchecked]
    waived = [result for result in results if result.status == Status.WAIVED and not result.withholds]
    others = [result for result in in_order if not is_capacity(result)]
    return Governing(component, first, second, chains, unchecked, waived, list(filter(is_capacity, in_order)), others)


def governing(report: Report, component: str | None = None) -> list[Governing]:
    by_component: dict[str, list[Result]] = {}
    for result in report.results:
        by_component.setdefault(result.component, []).append(result)
    if component is not None and component not in by_component:
        raise refusal(f"there is no component '{component}'", nearest(component, by_component))
    return [_governing(name, results) for name, results in by_component.items() if component in (None, name)]


@dataclass(frozen=True)
class ArticleStanding:
    """How the worst check of an article stands among the checks of one component."""

    result: Result
    governs: bool
    rival: Result | None
    """If the article governs, the worst check of capacity outside it; otherwise the check that does govern."""

    @property
    def lead(self) -> float | None:
        """Its ratio less that of the rival."""
        if self.rival is None or self.rival.ratio is None or self.result.ratio is None:
            return None
        return self.result.ratio - self.rival.ratio


def article_standings(report: Report, article: str) -> list[ArticleStanding]:
    """One for each component on which a check of the article was decided, waived or left without an answer."""
    found = []
    for item in governing(report):
        decided = ranked([*item.capacity, *item.others])
        within = [result for result in (*decided, *item.waived, *item.unchecked) if is_within(result.article, article)]
        if within:
            governs = within[0] is item.result
            outside = (result for result in item.capacity if not is_within(result.article, article))
            found.append(ArticleStanding(within[0], governs, next(outside, None) if governs else item.result))
    return found
