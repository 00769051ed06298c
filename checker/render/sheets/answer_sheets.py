"""The sheets that people fill in: the comment log, and the review checklist that a project can read back."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from openpyxl import Workbook

from checker.project.answers import stamp_cell
from checker.project.named_tables import CHECKLIST_SHEET
from checker.render import contents
from checker.render.sheets.styled_cells import LONGEST_TEXT, TO_FILL_IN, Styled, add_table, look
from checker.render.wording import STATUS_WORDS, citation
from checker.result import Report, Result, Status
from schemas.bridge import Stamp

_FAINT = look("8A939C", None, bold=False)
_LOG_COLUMNS = {"Number": 10, "Component": 18, "Article": 22, "Finding": 80, "Response": 56, "Status": 11}
_CHECKLIST_COLUMNS = {
    "component": 18, "article": 20, "title": 30, "requirement": 76, "ok": 7, "by": 10, "note": 36, "rule": 38,
    "state": 40, "stamp": 12,
}  # fmt: skip


def add_comment_log(book: Workbook, report: Report, results: Sequence[Result]) -> None:
    """What is open comes first, and then what was waived or excused and the queries that were answered."""
    settled = [r for r in results if r.status == Status.WAIVED or (r.withholds and r.attested and r.attested.ok)]
    rows = []
    for number, result in enumerate([*contents.findings(results), *settled], 1):
        finding, response, state = contents.finding_text(result, report), None, "open"
        if not result.status.is_finding:
            finding = contents.finding_text(replace(result, reason=result.question), report)
            response, state = result.reason, "answered"
        word = STATUS_WORDS[Status.QUERY if result.status == Status.PASS else result.status]
        answer = [Styled(response, TO_FILL_IN), Styled(state, TO_FILL_IN)]
        rows.append([number, result.component, citation(result), f"{word}. {finding}", *answer])
    add_table(book, "Comment log", _LOG_COLUMNS, rows).offer("F", ("open", "answered", "closed"))


def _stamp_of(result: Result) -> str | None:
    """An open item is tied to the inputs of this report, which are what its reviewer sees."""
    if result.attested and (result.stamped is None or result.lapsed):
        return None
    cell = stamp_cell(Stamp(date=result.stamped or None, inputs=result.grounds))
    return cell if len(cell) <= LONGEST_TEXT else None


def _state_of(result: Result) -> str:
    if result.lapsed:
        return result.lapsed.text
    return f"{result.stamp_state} {result.stamped or ''}".strip() if result.attested else "open"


def _checklist_row(result: Result) -> list[Any]:
    given = result.attested
    answer = ("yes" if given.ok else "no", given.by, given.note) if given else (None, None, None)
    return [
        result.component, citation(result), result.title, result.question,
        *(Styled(cell, TO_FILL_IN, "@") for cell in answer),
        result.rule, _state_of(result), Styled(_stamp_of(result), _FAINT, sets_height=False),
    ]  # fmt: skip


def add_checklist(book: Workbook, results: Sequence[Result]) -> None:
    """Review items and queries. Answers that hold are written in, so that this checklist can replace the last."""
    rows = (_checklist_row(r) for r in results if r.status in (Status.REVIEW, Status.QUERY) or r.attested)
    add_table(book, CHECKLIST_SHEET, _CHECKLIST_COLUMNS, rows).offer("E", ("yes", "no"))
