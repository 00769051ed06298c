"""Applies a project's reviews, waivers and excuses to a row."""

from checker.project.answers import Answers
from checker.result import Result, Status


def add_answers(result: Result, answers: Answers) -> None:
    key = (result.component, result.rule)
    if result.part and (excuse := answers.excuses.get(key)):
        result.status, result.excuse, result.missing = Status.WAIVED, excuse, ()
        result.reason = f"excused{f' by {excuse.by}' if excuse.by else ''}: {excuse.reason}"
    if result.status in (Status.REVIEW, Status.QUERY) and (review := answers.reviews.get(key)):
        unmet = Status.FAIL if result.level == "shall" else Status.ADVISORY
        result.status, result.attested = Status.PASS if review.ok else unmet, review
        result.reason = f"attested by {review.by}" + (f": {review.note}" if review.note else "")
    if (result.status.is_unmet or result.status == Status.QUERY) and (waiver := answers.waivers.get(key)):
        result.status, result.waiver = Status.WAIVED, waiver
        result.reason = f"waived by {waiver.by} ({waiver.reference}): {waiver.reason}"
