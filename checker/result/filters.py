"""Chooses the rows of a report to show. A filter never changes the verdict."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from checker.base.errors import refusal
from checker.result.report import Report, Result
from checker.result.status import Status
from schemas.core.messages import nearest


def is_within(article: str, wanted: str) -> bool:
    """6.13.2.8 and C6.13.2 are within 6.13; 6.10 is not within 6.1."""
    return bool(re.match(rf"(Table |Eq\. )?C?{re.escape(wanted)}(?!\d)", article, re.IGNORECASE))


def names_rule(wanted: str, rule_id: str) -> bool:
    """A full id, an id without its spec, or either with * for any text."""
    return fnmatchcase(rule_id, wanted) or fnmatchcase(rule_id.partition("/")[2], wanted)


@dataclass(frozen=True)
class RowFilter:
    statuses: Sequence[str] = ()
    components: Sequence[str] = ()
    articles: Sequence[str] = ()
    rules: Sequence[str] = ()

    def __bool__(self) -> bool:
        return bool(self.statuses or self.components or self.articles or self.rules)

    def admits(self, result: Result) -> bool:
        return (
            (not self.statuses or result.status in self.statuses)
            and (not self.components or result.component in self.components)
            and (not self.articles or any(is_within(result.article, wanted) for wanted in self.articles))
            and (not self.rules or any(names_rule(wanted, result.rule) for wanted in self.rules))
        )

    def rows(self, report: Report) -> list[Result]:
        return [result for result in report.results if self.admits(result)]

    def refuse_unknown(self, reports: Iterable[Report]) -> None:
        """A misspelled filter would show an empty matrix, which looks like good news."""
        if not self:
            return
        components: set[str] = set()
        articles: set[str] = set()
        rules: set[str] = set()
        for result in (result for report in reports for result in report.results):
            components.add(result.component)
            articles.add(result.article)
            rules.add(result.rule)
        known = {
            "status": (self.statuses, set(map(str, Status)), str.__eq__),
            "component": (self.components, components, str.__eq__),
            "article": (self.articles, articles, lambda a, b: is_within(b, a)),
            "rule": (self.rules, rules, names_rule),
        }
        for noun, (asked, present, matches) in known.items():
            for wanted in asked:
                if not any(matches(wanted, name) for name in present):
                    names = {name if "/" in wanted else name.split("/", 1)[-1] for name in present}
                    raise refusal(f"there is no {noun} '{wanted}'", nearest(wanted, sorted(names)))
