"""Every row that needs a person, or that a person has answered."""

from checker.base.ordering import article_order, natural_order
from checker.evaluation.rechecking import Recheck
from checker.project.answers import Answers
from checker.result import Report, Result, Status
from checker.web.asking import Data
from checker.web.disciplines import discipline_of, discipline_order
from checker.web.replying import can_be_waived
from checker.web.rows_view import row_view


def _sort_of(row: Result) -> str:
    if row.part:
        return "part"
    if row.question is None:
        return "miss"
    return "query" if row.withholds else "review"


def _finding(outcome: str, question: str | None) -> str:
    """What the check found, without the question, which is shown above it."""
    return outcome.removesuffix(question or "").rstrip("; ")


def _item(row: Result, report: Report, answers: Answers) -> Data:
    """An answer that has lapsed is offered again, so that it can be renewed as it stands."""
    key = (row.component, row.rule)
    review, waiver = answers.reviews.get(key), answers.waivers.get(key)
    is_answered = row.attested or row.status == Status.WAIVED
    view = row_view(row, report)
    return view | {
        "sort": _sort_of(row),
        "discipline": discipline_of(row),
        "question": row.question or row.statement,
        "finding": _finding(view["outcome"], row.question),
        "note": row.note,
        "is_open": bool(row.lapsed or not is_answered),
        "can_waive": can_be_waived(row) and not row.part,
        "stamp": row.stamp_state,
        "review": review and review.model_dump(include={"ok", "by", "note"}),
        "waiver": waiver and waiver.model_dump(include={"reference", "by", "reason"}),
    }


def _order(row: Result) -> tuple[object, ...]:
    """What holds up the verdict comes first. Like items lie together, in the order of the specification."""
    cited = (row.publication, article_order(row.article))
    return (
        _sort_of(row) == "review",
        discipline_order(discipline_of(row)),
        cited,
        row.rule,
        natural_order(row.component),
    )


def queue_view(checked: Recheck) -> Data:
    report = checked.report
    rows = [row for row in report.results if row.question is not None or row.part or can_be_waived(row)]
    return {
        "items": [_item(row, report, checked.project.answers) for row in sorted(rows, key=_order)],
        "disciplines": sorted(set(map(discipline_of, rows)), key=discipline_order),
    }
