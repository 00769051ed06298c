"""A report as an Excel workbook: the matrix, the calculations, a comment log and a review checklist."""

from collections.abc import Iterator, Sequence
from typing import Any

from openpyxl import Workbook

from checker.render import contents, verdict_limits
from checker.render.calculations import Calculations
from checker.render.comparisons import labeled_sides
from checker.render.json_report import ratio_data
from checker.render.numbers import sides_text
from checker.render.sheets.answer_sheets import add_checklist, add_comment_log
from checker.render.sheets.styled_cells import HEADING, SheetWriter, Styled, add_table, look, new_workbook, saved_bytes
from checker.render.substitution import branches_in_words, substituted
from checker.render.summaries import WordedSummary, worded_summaries
from checker.render.wording import GENERAL_LIMITS, baseline_line, citation, counts_text, headline, marks
from checker.result import Report, Result, Status
from checker.result.value import value_text

_RED, _AMBER, _GREEN = look("9C1C14", "FBE3E0"), look("7A4A00", "FDF0D0"), look("1A6040", None, bold=False)
_STATUS_LOOKS = {
    Status.FAIL: _RED, Status.ERROR: _RED, Status.MISSING: _AMBER, Status.ADVISORY: _AMBER, Status.QUERY: _AMBER,
    Status.PASS: _GREEN,
}  # fmt: skip
_BLUE = look("14508C", None, bold=False)
_TITLE, _SUBTITLE = look("1C3550", None, size=16), look("1C3550", None, size=13)


def _status(result: Result) -> Styled:
    if result.status == Status.PASS and result.attested:
        return Styled(contents.status_word(result), _BLUE)
    return Styled(contents.status_word(result), _STATUS_LOOKS.get(result.status))


def _ratio(result: Result) -> Styled:
    """With as many decimals as a miss needs to show above 1."""
    ratio, decimals = ratio_data(result.ratio), 2
    while ratio and ratio > 1 and round(ratio, decimals) == 1:
        decimals += 1
    return Styled(ratio, number_format="0." + "0" * decimals)


def _number(value: float, printed: str) -> Styled:
    """The whole number, shown to the digits of its printed form."""
    digits = printed.partition(" ")[0]
    decimals = "0" * len(digits.partition("e")[0].partition(".")[2])
    return Styled(value, number_format=f"0.{decimals or 0}E+00" if "e" in digits else f"#,##0.{decimals}".rstrip("."))


def _sides(result: Result, report: Report) -> list[Any]:
    if not (result.demand and result.capacity):
        return [None] * 3
    sides = [side.in_system(report.units) for side in (result.demand, result.capacity)]
    return [*map(_number, (side.value for side in sides), sides_text(result, report.units)), sides[0].unit]


def _add_listing(sheet: SheetWriter, listing: contents.Tabulation | WordedSummary) -> None:
    sheet.add([])
    sheet.add_across(listing.title, _SUBTITLE)
    if not listing.rows or len(listing.head) == 1:
        for (text,) in listing.rows or [[listing.if_empty]]:
            sheet.add_across(text)
        return
    for cells in ([Styled(heading, HEADING) for heading in listing.head], *listing.rows):
        sheet.add(cells)


def _add_summary(book: Workbook, report: Report, results: Sequence[Result]) -> None:
    sheet = SheetWriter(book, "Summary", (28, 40, 40, 30, 24, 10))
    sheet.sheet.sheet_view.showGridLines = False
    sheet.add_across(report.project, _TITLE)
    sheet.add_across(headline(report), {"fail": _RED, "incomplete": _AMBER, "pass": _GREEN}[report.verdict])
    since = [baseline_line(report.baseline), *report.baseline.notes] if report.baseline else []
    about = " ".join(f"{label}: {text}." for label, text in contents.cover(report) if text)
    lines: list[str | None] = [
        counts_text(report),
        about,
        contents.notice(report, results),
        verdict_limits.counts_line(report),
    ]
    lines += [*since, report.description, GENERAL_LIMITS, contents.LEGEND]
    for text in filter(None, [*lines, f"Made by {contents.PROGRAM}."]):
        sheet.add_across(text)
    for summary in worded_summaries(report, results):
        _add_listing(sheet, summary)
        if summary.remarks:
            sheet.add_across(summary.remarks)
    for listing in (*contents.sources(report), *contents.qualifications(report)):
        _add_listing(sheet, listing)


def _add_matrix(book: Workbook, report: Report, results: Sequence[Result]) -> None:
    columns = {"Status": 12, "Component": 18, "Article": 20, "Check": 42, "Demand": 15, "Capacity": 15, "Unit": 9}
    columns |= {"Ratio": 14, "Marks": 9, "Case": 36, "Item": 14, "Reason": 56, "Basis": 14, "Rule": 38, "Edition": 12}
    columns |= {"Found": 50, "Requires": 70}
    rows = (
        [
            _status(r), r.component, citation(r), r.title, *_sides(r, report), _ratio(r), marks(r), r.case, r.item,
            r.reason, r.basis, r.rule, r.edition, labeled_sides(r, report.units), r.statement,
        ]
        for r in sorted(results, key=lambda result: result.badness)
    )  # fmt: skip
    add_table(book, "Matrix", columns, rows)


def _calculation_rows(report: Report, results: Sequence[Result]) -> Iterator[list[Any]]:
    calculations, units = Calculations(results), report.units
    for component in dict.fromkeys([*(result.component for result in results), *calculations.by_component]):
        for shared in calculations.by_component.get(component, ()):
            step, value = shared.step, shared.step.value.in_system(units)
            text = value_text(step.value, units, 6 if shared.is_given else 5)
            number = [_number(value.value, text), value.unit] if isinstance(value.value, float) else [text, None]
            equation = step.expr and branches_in_words(step.expr)
            numbers = step.expr and branches_in_words(substituted(step.expr, step.uses, units))
            reads = " ".join(read.reference(component) for read in shared.reads)
            yield [
                component, shared.number, shared.name, step.about, equation, numbers, *number, reads,
                shared.case, shared.source, shared.caution or step.note,
            ]  # fmt: skip
        for r in results:
            if r.component == component and r.check and r.status != Status.NOT_APPLICABLE:
                reads = " ".join(read.reference(component) for read in calculations.read_by(r))
                unit = None if r.ratio is None else "ratio"
                yield [
                    component, "check", _status(r), r.title, branches_in_words(r.check),
                    branches_in_words(substituted(r.check, r.calculation.uses, units)),
                    _ratio(r), unit, reads, r.case, f"{citation(r)}, {r.basis}", r.reason,
                ]  # fmt: skip


def _add_calculations(book: Workbook, report: Report, results: Sequence[Result]) -> None:
    columns = {"Component": 16, "Step": 7, "Name": 22, "Description": 36, "Equation": 46, "Substitution": 46}
    columns |= {"Value": 18, "Unit": 10, "From steps": 18, "Case": 16, "Source": 36, "Note": 50}
    add_table(book, "Calculations", columns, _calculation_rows(report, results))


def _scope_rows(report: Report) -> Iterator[list[Any]]:
    yield ["Scope", None, report.scope, None]
    for item in report.absent:
        excuse = item.excuse and f"excused{f' by {item.excuse.by}' if item.excuse.by else ''}: {item.excuse.reason}"
        yield ["Absent part", item.component, item.part, excuse or item.title]
    for skipped in report.not_compared:
        yield ["Not compared", skipped.component, skipped.title, skipped.reason]
    for flag in report.switched_off:
        yield ["Switched off", flag.component, f"{flag.input} is {str(flag.value).lower()}", ", ".join(flag.rules)]
    yield from (["Typed-in limit", component, name, None] for component, name in verdict_limits.typed_in(report))
    yield from (["Not read", component, name, None] for component, name in verdict_limits.unread_inputs(report))


def _add_scope(book: Workbook, report: Report) -> None:
    add_table(book, "Scope", {"List": 16, "Component": 22, "Item": 50, "Detail": 90}, _scope_rows(report))


def report_xlsx(report: Report, results: Sequence[Result] | None = None) -> bytes:
    book, shown = new_workbook(), report.results if results is None else results
    book.properties.creator = contents.PROGRAM
    _add_summary(book, report, shown)
    _add_matrix(book, report, shown)
    if report.baseline:
        changes = contents.changes(report)
        add_table(
            book,
            changes.title,
            {name: 9 * w for name, w in zip(changes.head, changes.widths, strict=True)},
            changes.rows,
        )
    _add_calculations(book, report, shown)
    add_comment_log(book, report, shown)
    add_checklist(book, shown)
    held, left_out = contents.limits(report.coverage)
    rows = [*([pack, "Scope of the pack", scope] for pack, scope in held.rows), *left_out.rows]
    add_table(book, "Not checked", {"Pack or article": 30, "Provision": 50, "Reason": 100}, rows)
    _add_scope(book, report)
    return saved_bytes(book)
