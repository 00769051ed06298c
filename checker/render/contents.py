"""What every document says of a report, as plain text, so that HTML, PDF and XLSX cannot disagree."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.base.version import __version__
from checker.packs.coverage import Coverage
from checker.render.comparisons import labeled_sides
from checker.render.numbers import printed_value, ratio_text, sides_text, typeset_units
from checker.render.wording import (
    CHANGE_HEADINGS,
    MARKS,
    STATUS_WORDS,
    answers_text,
    case_text,
    change_cells,
    citation,
    marks,
    scope_text,
    verdict_scope,
)
from checker.result import Report, Result, Status

PROGRAM = f"bridgecheck {__version__}"
LEGEND = (
    "Ratio is demand over capacity, and is above 1 when a check is missed; for a least value, the demand is the value "
    f"required. Marks: {', '.join(f'{mark} {meaning}' for mark, meaning in MARKS.items())}."
)


@dataclass(frozen=True)
class Tabulation:
    """A titled table. `widths` are shares of the page; `if_empty` stands in for a table with no rows."""

    title: str
    head: Sequence[str]
    widths: Sequence[int]
    rows: Sequence[Sequence[str]]
    if_empty: str = "None."


@dataclass(frozen=True)
class Row:
    """A result in words."""

    key: str
    status: str
    word: str
    component: str
    citation: str
    title: str
    demand: str
    capacity: str
    ratio: str
    bar: float | None
    """The ratio, for the length of a bar."""
    marks: str
    reason: str
    conclusion: str
    facts: list[tuple[str, str]]
    found: str = ""
    """For a miss, its two sides in words."""
    is_attested: bool = False
    """A person said that it is met; nothing was computed."""


def found_text(result: Result, report: Report) -> str:
    ratio = f"ratio {ratio_text(result.ratio)}" if result.ratio is not None else ""
    return "; ".join(filter(None, [typeset_units(labeled_sides(result, report.units)), ratio, result.reason]))


def finding_text(result: Result, report: Report) -> str:
    """A comment that stands alone, in a letter or a log."""
    case = result.case and result.status != Status.MISSING and case_text(result.case)
    details = "; ".join(filter(None, [found_text(result, report), result.item and f"at {result.item}", case or ""]))
    return f"{result.title}: {details}" if details else result.title


def _facts(result: Result) -> list[tuple[str, str]]:
    equation = f", Eq. {result.equation}" if result.equation else ""
    rule = f"{result.rule}, edition {result.edition}, article {result.article}{equation} ({result.level})"
    among = f", the worst of {result.case_count}" if result.case_count > 1 else ""
    others = (f"{case.name}: {ratio_text(case.ratio) or case.status}" for case in result.cases[1:2])
    facts = {
        "Requires": result.statement,
        "Rule": result.rule and f"{rule}. Weakest basis: {result.basis}.",
        "Source": result.source if result.status != Status.NOT_APPLICABLE else None,
        "Note": result.note,
        "Requirement": result.review if result.review != result.reason else None,
        "Case": result.case and f"{result.case} ({result.limit_state or 'no limit state'}{among})",
        "Next worst": "; ".join(others),
        "Assumed": ", ".join(result.assumed),
        "Overridden": ", ".join(result.overridden),
        "Typed in": ", ".join(result.supplied),
        "Answer": result.lapsed.text if result.lapsed else result.stamp_state and result.answer_terms,
    }
    return [(label, text) for label, text in facts.items() if text]


def is_routine(result: Result) -> bool:
    """A rule that only serves the model, and has nothing to report."""
    return result.bookkeeping and result.status in (Status.PASS, Status.NOT_APPLICABLE, Status.SUPERSEDED)


def _is_attested(result: Result) -> bool:
    return result.status == Status.PASS and result.attested is not None


def status_word(result: Result) -> str:
    """A pass on a person's word never reads like a computed one."""
    if _is_attested(result):
        return "answered" if result.withholds else "attested"
    return "excused" if result.excuse else STATUS_WORDS[result.status]


def row_of(result: Result, report: Report, position: int) -> Row:
    demand, capacity = map(typeset_units, sides_text(result, report.units))
    found = "" if result.status == Status.PASS else typeset_units(labeled_sides(result, report.units))
    return Row(
        f"r{position}", result.status, status_word(result), result.component, citation(result), result.title,
        demand, capacity, ratio_text(result.ratio), result.ratio, marks(result), result.reason or "",
        found_text(result, report), _facts(result), found, _is_attested(result),
    )  # fmt: skip


def findings(results: Sequence[Result]) -> list[Result]:
    return sorted((result for result in results if result.status.is_finding), key=lambda result: result.badness)


def notice(report: Report, results: Sequence[Result]) -> str:
    """What a reader must know before taking the verdict at its word."""
    shown, total, waiting = len(results), len(report.results), report.counts[Status.REVIEW]
    parts = [f"Filtered: {shown} of {total} rows are shown. The verdict is for all of them."] if shown < total else []
    if waiting and report.verdict == "pass":
        parts.append(f"The verdict does not cover the open review items ({waiting}), which a person must answer.")
    return " ".join(filter(None, [*parts, answers_text(report)]))


def cover(report: Report) -> list[tuple[str, str]]:
    """Labels and their text, which is empty where the project gives none."""
    keys = ("project_number", "bridge_number", "date", "revision")
    given = [(key.replace("_", " ").capitalize(), report.cover.get(key, "")) for key in keys]
    return [*given, ("Scope", verdict_scope(report).removeprefix("for ").capitalize())]


def changes(report: Report) -> Tabulation:
    rows = list(map(change_cells, report.baseline.changes)) if report.baseline else []
    return Tabulation("Since the baseline", CHANGE_HEADINGS, (2, 3, 3, 6, 2, 4), rows, "Neither report has a failure.")


def sources(report: Report) -> list[Tabulation]:
    packs = [[pack.address, f"{pack.short}: {pack.title}", pack.sha256] for pack in report.packs]
    files = [[file.file, file.sha256] for file in report.files]
    files += [[f"{report.baseline.file.file} (baseline)", report.baseline.file.sha256]] if report.baseline else []
    return [
        Tabulation("Editions", ("Pack", "Title", "SHA-256"), (3, 5, 4), packs),
        Tabulation("Input files", ("File", "SHA-256"), (8, 4), files, "The project was not read from a file."),
    ]


def qualifications(report: Report) -> list[Tabulation]:
    """What the verdict rests on. No filter hides these."""
    units = report.units
    assumed = [[a.component, a.input, printed_value(a.value, units), a.reason] for a in report.assumptions]
    stated = [[o.component, o.quantity, printed_value(o.value, units), o.reason, o.by or ""] for o in report.overrides]
    waived = [
        [
            r.component, f"{citation(r)} {r.title}", ratio_text(r.ratio), r.waiver.reference,
            f"{r.waiver.reason} ({r.answer_terms})", r.waiver.by,
        ]
        for r in report.results
        if r.waiver
    ]  # fmt: skip
    lapsed = [[r.component, f"{citation(r)} {r.title}", r.lapsed.text] for r in report.results if r.lapsed]
    unstamped = [[r.component, f"{citation(r)} {r.title}"] for r in report.results if r.is_unstamped]
    stale = [
        Tabulation("Lapsed answers", ("Component", "Check", "Why"), (2, 3, 7), lapsed),
        Tabulation("Answers that are not stamped", ("Component", "Check"), (2, 10), unstamped),
    ]
    return [
        Tabulation("Assumed inputs", ("Component", "Input", "Value", "Reason"), (2, 2, 2, 6), assumed),
        Tabulation("Overrides", ("Component", "Quantity", "Value", "Reason", "By"), (2, 2, 2, 5, 1), stated),
        Tabulation("Waivers", ("Component", "Check", "Ratio", "Reference", "Reason", "By"), (2, 3, 1, 2, 3, 1), waived),
        *(listing for listing in stale if listing.rows),
        Tabulation("Notes", ("Note",), (1,), [[note] for note in report.notes]),
    ]


def limits(coverage: Sequence[Coverage]) -> list[Tabulation]:
    held = [[item.pack.address, scope_text(item)] for item in coverage]
    left_out = [
        [f"{item.pack.short} {omission.article}", omission.title, omission.reason]
        for item in coverage
        for omission in item.not_encoded
    ]
    return [
        Tabulation("What each pack holds", ("Pack", "Scope"), (1, 3), held),
        Tabulation("Provisions left out", ("Article", "Provision", "Reason"), (3, 4, 6), left_out, "None is listed."),
    ]


def _merged(rows: Sequence[Sequence[str]]) -> list[list[str]]:
    """Rows that differ only in their first cell, the component, become one."""
    components: dict[tuple[str, ...], list[str]] = {}
    for component, *rest in rows:
        components.setdefault(tuple(rest), []).append(component)
    return [[", ".join(names), *rest] for rest, names in components.items()]


def review_items(results: Sequence[Result]) -> list[Tabulation]:
    """Those that are open have a blank for the answer."""
    head, waiting, answered = ("Component", "Article", "Requirement"), [], []
    for result in results:
        basis = "" if result.basis == "primary" else f" ({result.basis})"
        cells = [result.component, citation(result), f"{result.title}. {result.review}{basis}"]
        if result.status == Status.REVIEW:
            cells[-1] += f" Reopened: {result.lapsed.text}." if result.lapsed else ""
            waiting.append([*cells, ""])
        elif result.type == "review" and result.status != Status.NOT_APPLICABLE:
            answered.append([*cells, f"{status_word(result)}: {result.reason}"])
    return [
        Tabulation("Open review items", (*head, "Met? By"), (7, 7, 30, 4), _merged(waiting)),
        Tabulation("Answered or set aside", (*head, "Status"), (3, 3, 9, 5), _merged(answered)),
    ]


def inapplicable(results: Sequence[Result]) -> Tabulation:
    rows = [[r.component, citation(r), r.title] for r in results if r.status == Status.NOT_APPLICABLE]
    return Tabulation("Rules that do not apply", ("Component", "Article", "Rule"), (4, 2, 5), _merged(rows))
