"""What a revision does to designs: each verdict and ratio that moves, and why."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from checker.api import Rules, library_of
from checker.api.loading import project_of
from checker.base.errors import InputError, Problem, Problems, refusal
from checker.evaluation.reporting import evaluate
from checker.packs.compiled import Pack, PackInfo
from checker.packs.library import Folder, Library, spec_of
from checker.project.finding import project_files
from checker.project.loader import Project, read_document
from checker.project.selection import EditionMismatch, addresses_named, specs_used
from checker.result import Report, Result

if TYPE_CHECKING:
    from checker.analysis.rule_changes import Difference, Rewrite, RuleChange


@dataclass(frozen=True)
class Movement:
    """One row of the matrix under both editions. A side is None where its edition lacks the rule."""

    component: str
    rule: str
    before: Result | None
    after: Result | None
    causes: tuple[str, ...]

    @property
    def status_moved(self) -> bool:
        return not (self.before and self.after and self.before.status == self.after.status)

    @property
    def newly_needed(self) -> tuple[str, ...]:
        already = self.before.missing if self.before else ()
        return tuple(name for name in (self.after.missing if self.after else ()) if name not in already)


@dataclass
class Impact:
    """One project. One that does not use the specification has no verdicts."""

    file: str
    project: str = ""
    before: str | None = None
    after: str | None = None
    movements: list[Movement] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    paths: list[str] = field(default_factory=list)
    not_compared: str | None = None
    """Why a project under some third edition cannot be moved to these."""

    @property
    def is_untouched(self) -> bool:
        """It does not use the specification."""
        return not (self.before or self.problems or self.not_compared)


@dataclass
class Diff:
    before: PackInfo
    after: PackInfo
    rules: list["RuleChange"]
    combinations: list["Difference"]
    projects: list[Impact]
    rewrites: list["Rewrite"] = field(default_factory=list)

    @property
    def is_amendment(self) -> bool:
        """The later pack is added to the earlier, and is no edition of it."""
        return self.before.spec != self.after.spec


def _has_moved(before: Result | None, after: Result | None) -> bool:
    if before is None or after is None:
        return True
    ratios = [-1.0 if result.ratio is None else result.ratio for result in (before, after)]
    return before.status != after.status or set(before.missing) != set(after.missing) or not math.isclose(*ratios)


class _Investigator:
    """Finds the changes behind a movement."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self._changes: dict[tuple[Pack, Pack, str], RuleChange | None] = {}

    def causes(
        self, projects: Sequence[Project], component: str, rule: str, results: Sequence[Result | None]
    ) -> tuple[str, ...]:
        from checker.analysis.rule_changes import Comparison

        if not rule:
            return ("what the packs cover",)
        spec = rule.partition("/")[0]
        old, new = (
            next((p for p in project.parts[component].in_force if p.info.spec == spec), None) for project in projects
        )
        if old is None or new is None or any(result and result.withholds for result in results):
            return ("the checks of the model",)
        if (old, new, rule) not in self._changes:
            self._changes[old, new, rule] = Comparison(self.library, old, new).rule_change(rule)
        change, (before, after) = self._changes[old, new, rule], results
        if not (before and after):
            return (f"rule {change.change.replace('_', ' ')}" if change and change.change != "changed" else "kinds",)
        steps = [step for result in (before, after) for step in result.trace if step.origin != "override"]
        read = {step.name.partition("(")[0].rpartition(".")[2] for step in steps}
        causes = [
            item.name for item in (change.differences if change else ()) if not item.is_definition or item.name in read
        ]
        if before.superseded_by != after.superseded_by:
            causes.append(f"precedence of {before.superseded_by or after.superseded_by}")
        combined = [
            {(step.name, step.expr) for step in result.trace if step.origin == "combination"}
            for result in (before, after)
        ]
        formed = [
            {group.combination and group.combination.name for group in project.parts[component].groups}
            for project in projects
        ]
        if (combined[0] != combined[1] or formed[0] != formed[1]) and any(
            Comparison(self.library, *pair).combination_changes()
            for pair in zip(*(project.parts[component].packs for project in projects), strict=True)
        ):
            causes.append("load combinations")
        return tuple(dict.fromkeys(causes))


def _impact(
    path: Path, library: Library, editions: tuple[str, str], allowed: Sequence[Path], investigator: _Investigator
) -> Impact:
    """Components under either edition are compared. If there are none, so are those under any other of the spec."""
    impact, problems = Impact(path.as_posix()), Problems()
    document = read_document(path, problems)
    named = {address for address in addresses_named(document) if spec_of(address) == spec_of(editions[0])}
    impact.project = str(document.data.get("name") or path.name)
    if not named and spec_of(editions[0]) not in specs_used(document, library):
        project_of(document, library, (), allowed, problems)
        return impact
    kept = sorted(named - set(editions)) if named & set(editions) else []
    try:
        projects = [project_of(document, library, [address], allowed, problems, kept) for address in editions]
    except InputError as error:
        if named & set(editions) or not all(isinstance(problem, EditionMismatch) for problem in error.problems):
            raise
        impact.not_compared = error.problems[0].message
        return impact
    reports = list(map(evaluate, projects))
    impact.before, impact.after, impact.paths = reports[0].verdict, reports[1].verdict, projects[0].paths
    old, new = ({(result.component, result.rule): result for result in report.results} for report in reports)
    for key in new | old:
        if _has_moved(*(results := (old.get(key), new.get(key)))):
            impact.movements.append(Movement(*key, *results, investigator.causes(projects, *key, results)))
    return impact


def _amended_rows(old: Report, new: Report, amendment: Pack) -> Iterator[Movement]:
    """A rule of the amendment is set beside the one whose place it takes."""
    before = {(result.component, result.rule): result for result in old.results}
    replaced: dict[tuple[str, str | None], list[Result]] = {}
    for result in new.results:
        if result.superseded_by in amendment.rules and (earlier := before.get((result.component, result.rule))):
            replaced.setdefault((result.component, result.superseded_by), []).append(earlier)
    for result in (result for result in new.results if result.superseded_by not in amendment.rules):
        key = (result.component, result.rule)
        earlier = min(replaced.get(key, ()), key=lambda row: row.badness, default=before.get(key))
        if _has_moved(earlier, result):
            cause = (
                "rule added" if earlier is None else f"supersedes {earlier.rule}" if key in replaced else "amendment"
            )
            yield Movement(*key, earlier, result, (cause,))


def _impact_of_adding(path: Path, library: Library, base: Pack, amendment: Pack, allowed: Sequence[Path]) -> Impact:
    """Each project keeps its own editions, and gains the amendment."""
    impact, problems = Impact(path.as_posix()), Problems()
    document = read_document(path, problems)
    named = set(map(spec_of, addresses_named(document)))
    impact.project = str(document.data.get("name") or path.name)
    without = project_of(document, library, (), allowed, problems)
    if amendment.info.spec in named:
        impact.not_compared = f"it names {amendment.info.spec} already"
    if impact.not_compared or base.info.spec not in named:
        return impact
    try:
        amended = project_of(document, library, [amendment.info.address], allowed, problems)
    except InputError as error:
        if not all(isinstance(problem, EditionMismatch) for problem in error.problems):
            raise
        impact.not_compared = error.problems[0].message
        return impact
    old, new = evaluate(without), evaluate(amended)
    impact.before, impact.after, impact.paths = old.verdict, new.verdict, without.paths
    impact.movements = list(_amended_rows(old, new, amendment))
    return impact


def _amendments(base: Pack, amendment: Pack) -> list["RuleChange"]:
    from checker.analysis.rule_changes import Difference, RuleChange

    changes = []
    for rule in (rule for rule in amendment.rules.values() if not rule.generated):
        old = next((base.rules[name] for name in rule.supersedes if name in base.rules), None)
        parts = [Difference(key, getattr(old, key, None), getattr(rule, key)) for key in ("when", "check", "review")]
        differences = [part for part in parts if part.before != part.after]
        note = f"It supersedes {', '.join(rule.supersedes)}" if rule.supersedes else None
        note = f"{note}, in the same words" if old and not differences else note
        articles = old.citation.article if old else None, rule.citation.article
        changes.append(RuleChange(rule.id, "added", rule.title, *articles, differences, note))
    return changes


def _amends(amendment: Pack, spec: str) -> bool:
    superseded = {name.partition("/")[0] for rule in amendment.rules.values() for name in rule.supersedes}
    return spec in superseded | {info.spec for info in amendment.used}


def diff(
    before: str, after: str, projects: Iterable[Folder] = (), *, rules: Rules = (), allow_folders: Iterable[Folder] = ()
) -> Diff:
    """Compare two editions, each `spec@edition`, and what they do to project files or folders of them.

    Where `after` is an owner's pack that amends `before`, it shows what adding that pack does.
    """
    from checker.analysis.rule_changes import Comparison  # imports SymPy, which `check` does without

    library = library_of(rules)
    old, new = library.load(before), library.load(after)
    is_amendment = old.info.spec != new.info.spec
    if is_amendment and not _amends(new, old.info.spec):
        fix = "name two editions of one; or a specification, and then a pack that amends it"
        raise refusal(f"{before} and {after} are different specifications", fix)
    investigator, allowed, impacts = _Investigator(library), list(map(Path, allow_folders)), []
    for path in project_files([projects] if isinstance(projects, str | Path) else projects):
        try:
            if is_amendment:
                impacts.append(_impact_of_adding(path, library, old, new, allowed))
            else:
                impacts.append(_impact(path, library, (before, after), allowed, investigator))
        except InputError as error:
            impacts.append(Impact(path.as_posix(), path.name, problems=error.problems))
    if is_amendment:
        return Diff(old.info, new.info, _amendments(old, new), [], impacts)
    comparison = Comparison(library, old, new)
    changes = comparison.rule_changes()
    return Diff(old.info, new.info, changes, comparison.combination_changes(), impacts, comparison.rewrites())
