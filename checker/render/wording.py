"""Phrases that every format shares."""

from collections import Counter
from collections.abc import Iterable

from checker.api.portfolio import Portfolio, PortfolioEntry
from checker.packs.coverage import Coverage
from checker.render.comparisons import labeled_sides
from checker.render.numbers import ratio_text
from checker.result import (
    Assumption,
    Change,
    Progress,
    RecordedOverride,
    Report,
    Resubmittal,
    Result,
    Status,
    TraceStep,
)
from checker.result.filters import RowFilter
from checker.result.ranking import ranked
from checker.result.value import value_text
from schemas.bridge import WHOLE_BRIDGE
from schemas.core.display import System

STATUS_WORDS = {status: status.upper() for status in Status} | {
    Status.PASS: "pass",
    Status.REVIEW: "review",
    Status.WAIVED: "waived",
    Status.SUPERSEDED: "superseded",
    Status.NOT_APPLICABLE: "n/a",
}
GENERAL_LIMITS = (
    "Only the listed components and the encoded provisions were checked; 'bridgecheck rules coverage' gives them by "
    "article. The encodings are model-labelled: an AI model wrote them, and no licensed engineer has checked them. "
    "No structural analysis was done."
)
MARKS = {
    "*": "governs its component",
    "A": "assumed inputs",
    "O": "overridden quantity",
    "U": "a limit or resistance that the user typed in",
    "N": "an answer that is not stamped",
    "S": "secondary source",
    "R": "reconstructed text",
}
PROGRESS_WORDS = {progress: progress.replace("_", " ") for progress in Progress} | {Progress.WORSE: "waived and worse"}
CHANGE_HEADINGS = ("Change", "Component", "Article", "Check", "Before", "Now")
_VERDICTS = ("unusable", "fail", "incomplete", "pass")
_COUNTED = {Status.REVIEW: "open review", Status.NOT_APPLICABLE: "not applicable"}


def citation(result: Result) -> str:
    """A rule of our own judgment has no article, and is cited by its pack alone."""
    return f"{result.publication} {result.article}".strip()


def marks(result: Result) -> str:
    found = (
        result.governs,
        result.assumed,
        result.overridden,
        result.supplied,
        result.is_unstamped,
        result.basis == "secondary",
        result.basis == "reconstructed",
    )
    return "".join(mark for mark, present in zip(MARKS, found, strict=True) if present)


def step_citation(step: TraceStep) -> str:
    parts = [step.spec and f"{step.spec}@{step.edition}", step.article, step.equation and f"Eq. {step.equation}"]
    return " ".join(filter(None, parts))


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def short_id(result: Result) -> str:
    return result.rule.partition("/")[2]


def _counted_as(result: Result) -> str:
    if result.status == Status.PASS:
        return "answered query" if result.withholds else "attested" if result.attested else "computed pass"
    return "excused" if result.excuse else _COUNTED.get(result.status, result.status)


def counts_text(report: Report) -> str:
    """What a person attested is counted apart from what was computed."""
    in_order = sorted(report.results, key=lambda result: (result.status.rank, result.withholds, bool(result.attested)))
    parts = [f"{count} {words}" for words, count in Counter(map(_counted_as, in_order)).items()]
    return ", ".join(parts if report.checked_anything else ["nothing was checked", *parts])


def reservations(report: Report) -> list[str]:
    """What a verdict of pass leaves open or unmet."""
    counts = Counter(map(_counted_as, report.results))
    found = [
        (counts["open review"], "review item open", "review items open"),
        (counts[Status.ADVISORY], "advisory", "advisories"),
        (counts[Status.WAIVED], "waiver", "waivers"),
        (counts["excused"], "part excused", "parts excused"),
    ]
    return [counted(*entry) for entry in found if entry[0]]


def answers_text(report: Report) -> str:
    """The waivers and review answers that no longer hold, or that would outlive a change of the design."""
    lapsed = sum(result.lapsed is not None for result in report.results)
    unstamped = sum(result.is_unstamped for result in report.results)
    parts = [lapsed and f"{lapsed} lapsed", unstamped and f"{unstamped} not stamped, which would outlive a change"]
    return f"Waivers and answers: {'; '.join(part for part in parts if part)}." if lapsed or unstamped else ""


def verdict_text(report: Report) -> str:
    """Never a bare PASS while anything is open: `PASS with 47 review items open, 1 waiver`."""
    verdict = report.verdict.upper() + (" (strict)" if report.strict else "")
    left = reservations(report) if report.verdict == "pass" else []
    return f"{verdict} with {', '.join(left)}" if left else verdict


def verdict_scope(report: Report) -> str:
    """What the verdict is for: `for the 11 listed components only (6 parts absent)`."""
    if report.scope == WHOLE_BRIDGE:
        return "for the whole bridge"
    listed = len({result.component for result in report.results if result.kind != "bridge"})
    absent = sum(part.excuse is None for part in report.absent)
    lacking = f" ({counted(absent, 'part')} absent)" if absent else ""
    return f"for the {counted(listed, 'listed component')} only{lacking}"


def headline(report: Report) -> str:
    return f"{verdict_text(report)}, {verdict_scope(report)}"


def summary_line(report: Report) -> str:
    verdict, _, left = verdict_text(report).partition(" with ")
    return f"{verdict}{' with reservations' if left else ''}: {counts_text(report)}; {verdict_scope(report)}"


def outcome_text(result: Result, system: System | None) -> str:
    """What was found, with its sides labeled, and where; or why nothing was."""
    has_numbers = result.status not in (Status.MISSING, Status.NOT_APPLICABLE)
    parts = [
        labeled_sides(result, system),
        result.item and f"at {result.item}",
        result.case and has_numbers and case_text(result.case),
        result.reason,
    ]
    return "; ".join(part for part in parts if part)


def assumption_text(assumption: Assumption, report: Report) -> str:
    value = value_text(assumption.value, report.units)
    stated = f"{assumption.component}.{assumption.input}" + (f" = {value}" if value else "")
    return f"{stated}: {assumption.reason}" if assumption.reason else stated


def override_text(override: RecordedOverride, report: Report) -> str:
    stated = f"{override.component}.{override.quantity} = {value_text(override.value, report.units)}"
    return f"{stated}: {override.reason}" + (f" ({override.by})" if override.by else "")


def clause(result: Result, component: str | None = None) -> str:
    """A result by its article and title, and by its component too if that is not the one named."""
    elsewhere = f" of {result.component}" if component not in (None, result.component) else ""
    return f"{citation(result)} {result.title} [{result.rule}]{elsewhere}"


def coverage_counts_text(coverage: Coverage) -> str:
    bases = ", ".join(f"{count} {basis}" for basis, count in coverage.bases.items())
    counts = f"{coverage.computed} computed rules and {coverage.review} review items ({bases or 'none'})"
    return f"{counts}; {len(coverage.not_encoded)} provisions listed as left out"


def scope_text(coverage: Coverage) -> str:
    """It names the kinds that went unchecked, so that a reviewer can see a component that was left out."""
    kinds = ", ".join(coverage.kinds_not_checked)
    idle = kinds and f"No component of these kinds was checked against it: {kinds}."
    return " ".join(filter(None, [f"{coverage_counts_text(coverage)}.", coverage.pack.about, idle]))


def coverage_text(coverage: Coverage) -> str:
    return f"{coverage.pack.address}: {scope_text(coverage)}"


def _before_text(change: Change) -> str:
    return f"{STATUS_WORDS[change.before]} {ratio_text(change.ratio_before)}".strip() if change.before else "absent"


def _after_text(change: Change) -> str:
    """It names what a fix rests on, since an assumption or an override can make a failure go away."""
    if not (result := change.after):
        return "absent"
    grounds = {"assumed inputs": result.assumed, "an override": result.overridden, "an attestation": result.attested}
    resting = " and ".join(name for name, found in grounds.items() if found and change.progress == Progress.FIXED)
    return f"{STATUS_WORDS[result.status]} {ratio_text(result.ratio)}".strip() + (f", on {resting}" if resting else "")


def change_cells(change: Change) -> list[str]:
    """Under CHANGE_HEADINGS."""
    article = citation(change.after) if change.after else change.article
    return [
        PROGRESS_WORDS[change.progress],
        change.component,
        article,
        change.title,
        _before_text(change),
        _after_text(change),
    ]


def baseline_line(baseline: Resubmittal) -> str:
    counts = Counter(change.progress for change in baseline.changes)
    told = [progress for progress in Progress if counts[progress] or progress != Progress.WORSE]
    text = ", ".join(f"{counts[progress]} {PROGRESS_WORDS[progress]}" for progress in told)
    meaning = " An unresolved check failed before, and is not shown to pass now." if counts[Progress.UNRESOLVED] else ""
    return f"Since {baseline.file.file}: {text}.{meaning}"


def worst_first(portfolio: Portfolio) -> list[PortfolioEntry]:
    return sorted(portfolio.entries, key=lambda entry: _VERDICTS.index(entry.verdict))


def worst_result(entry: PortfolioEntry, chosen: RowFilter | None = None) -> Result | None:
    """The check that governs a project, among the rows that a filter admits."""
    rows = (chosen or RowFilter()).rows(entry.report) if entry.report else []
    return next(iter(ranked(rows)), None)


def tally_text(portfolio: Portfolio) -> str:
    counts = Counter(entry.verdict for entry in portfolio.entries)
    text = ", ".join(f"{counts[verdict]} {verdict}" for verdict in _VERDICTS if counts[verdict])
    passed = (entry.report for entry in portfolio.entries if entry.verdict == "pass")
    qualified = sum(bool(report and reservations(report)) for report in passed)
    return f"{text} ({qualified} with reservations)" if qualified else text


def whole_inputs(names: Iterable[str]) -> list[str]:
    """A list once, in place of each of its items."""
    return list(dict.fromkeys(name.partition("[")[0] for name in names))


def case_text(name: str) -> str:
    """A case with no name of its own is already called `case 1`."""
    return name if name.startswith("case ") else f"case {name}"
