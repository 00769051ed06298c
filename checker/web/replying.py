"""Writes the answers that are given in the review queue, each with its stamp."""

import datetime
import math
from typing import Any

from checker.analysis.stamping import stamp_answers, unstamp
from checker.base.errors import refusal
from checker.editing import ProjectEditor
from checker.editing.project_editor import Section
from checker.evaluation.rechecking import Recheck
from checker.project.loader import Project
from checker.result import Result, Status
from checker.web.asking import Reply
from checker.web.rows_view import row_named
from schemas import Review, Waiver


def can_be_waived(row: Result) -> bool:
    return row.status.is_unmet or row.status == Status.QUERY or row.waiver is not None


def _required(text: str, what: str) -> str:
    if not text.strip():
        raise refusal(f"give {what}")
    return text.strip()


def _review(row: Result, reply: Reply) -> Review:
    if row.question is None:
        raise refusal(f"'{row.title}' is computed, so a review cannot decide it", "waive it, or change the design")
    by, note = _required(reply.by, "your initials"), _required(reply.note, "the sheet that shows it, or a note")
    return Review(rule=row.rule, component=row.component, ok=reply.action == "yes", by=by, note=note)


def _waiver(row: Result, reply: Reply) -> Waiver:
    """It holds up to the ratio that was seen, rounded up."""
    if not can_be_waived(row):
        raise refusal(f"'{row.title}' is not a miss or a query, so it cannot be waived")
    ratio = math.ceil(row.ratio * 1000) / 1000 if row.ratio and row.ratio >= 1 else None
    return Waiver(
        rule=row.rule,
        component=row.component,
        reference=_required(reply.reference, "the document that grants the waiver"),
        by=_required(reply.by, "your initials"),
        reason=_required(reply.note, "the reason for the waiver"),
        ratio=ratio,
    )


def _is_elsewhere(editor: ProjectEditor, project: Project, section: Section, row: Result) -> bool:
    """Whether the row's answer is in a workbook or a checklist, which are never rewritten."""
    is_given = (row.component, row.rule) in getattr(project.answers, section)
    return is_given and not editor.has_answer(section, row.component, row.rule)


def _write(editor: ProjectEditor, project: Project, answer: Review | Waiver, row: Result) -> None:
    section: Section = "reviews" if isinstance(answer, Review) else "waivers"
    written: dict[str, Any] = answer.model_dump(exclude_none=True)
    if not _is_elsewhere(editor, project, section, row):
        return editor.set_answer(section, written)
    given = getattr(project.answers, section)[row.component, row.rule]
    if any(getattr(given, key) != value for key, value in written.items() if key != "ratio"):
        raise refusal(f"the answer for {row.component} is written in another file", "change it there")
    return None  # the same answer again, which needs only its stamp


def _withdraw(editor: ProjectEditor, project: Project, row: Result) -> None:
    """A waiver goes before the answer under it."""
    key, answers = (row.component, row.rule), project.answers
    section: Section = "waivers" if key in answers.waivers else "reviews"
    if _is_elsewhere(editor, project, section, row):
        raise refusal(f"the answer for {row.component} is written in another file", "remove it there")
    editor.remove_answer(section, *key)
    unstamp(editor, project, getattr(answers, section)[key])


def _excuse(editor: ProjectEditor, project: Project, row: Result, reply: Reply) -> None:
    if row.part is None:
        raise refusal(f"'{row.title}' is not an absent part, so it cannot be excused")
    if str(editor.path) != project.paths[0]:
        raise refusal("an excuse belongs in the project itself", "add it there, under 'excused'")
    reason, by = _required(reply.note, "the reason why it is left out"), _required(reply.by, "your initials")
    editor.append(["excused"], {"part": row.part, "component": row.component, "reason": reason, "by": by})


def write_reply(editor: ProjectEditor, checked: Recheck, reply: Reply) -> None:
    """Only these answers are stamped: another that has no stamp may have been given to an earlier design."""
    project, fresh = checked.project, []
    for row in (row_named(checked.report, name.component, name.rule) for name in reply.rows):
        if reply.action == "withdraw":
            _withdraw(editor, project, row)
        elif reply.action == "excuse":
            _excuse(editor, project, row, reply)
        else:
            answer = _waiver(row, reply) if reply.action == "waive" else _review(row, reply)
            _write(editor, project, answer, row)
            fresh.append((answer, row))
    if fresh:
        stamp_answers(editor, project, fresh, datetime.date.today().isoformat())
