"""Phrases that every format shares."""

from checker.packs.coverage import Coverage
from checker.render.figures import value_text
from checker.result import Assumption, RecordedOverride, Report, Result, Status, TraceStep

STATUS_WORDS = {status: status.upper() for status in Status} | {
    Status.PASS: "pass",
    Status.REVIEW: "review",
    Status.WAIVED: "waived",
    Status.SUPERSEDED: "superseded",
    Status.NOT_APPLICABLE: "n/a",
}
GENERAL_LIMITS = (
    "Only the listed components and the encoded provisions were checked; 'bridgecheck rules coverage' gives them by "
    "article. The encodings are model-labelled, and no licensed engineer has checked them. "
    "No structural analysis was done."
)
_COUNTED = {Status.REVIEW: "open review", Status.NOT_APPLICABLE: "not applicable"}


def citation(result: Result) -> str:
    return f"{result.publication} {result.article}".strip()


def step_citation(step: TraceStep) -> str:
    parts = [step.spec and f"{step.spec}@{step.edition}", step.article, step.equation and f"Eq. {step.equation}"]
    return " ".join(filter(None, parts))


def counts_text(report: Report) -> str:
    counts = report.counts
    parts = [f"{counts[status]} {_COUNTED.get(status, status)}" for status in Status if counts[status]]
    return ", ".join(parts if report.checked_anything else ["nothing was checked", *parts])


def summary_line(report: Report) -> str:
    return f"{report.verdict.upper()}{' (strict)' if report.strict else ''}: {counts_text(report)}"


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


def coverage_text(coverage: Coverage) -> str:
    return f"{coverage.pack.address}: {coverage_counts_text(coverage)}. {coverage.pack.about or ''}".strip()
