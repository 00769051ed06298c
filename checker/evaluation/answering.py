"""Applies a project's reviews, waivers and excuses to a row, unless they have lapsed."""

import math

from checker.evaluation.grounds import Grounds, GroundsFinder
from checker.project.answers import Answers
from checker.result import Result, Status
from checker.result.lapse import InputChange, Lapse
from schemas import Review, Waiver
from schemas.bridge import Stamp
from schemas.core.inputs import Input
from schemas.core.messages import BadValue
from schemas.core.tolerance import exceeds

_SAME_WITHIN = 1e-5
"""A value restated in another unit to six digits is the same value."""


def _is_same(before: str | None, after: str | None) -> bool:
    if before == after or before is None or after is None:
        return before == after
    if "; " in after:
        olds, news = before.split("; "), after.split("; ")
        return len(olds) == len(news) and all(map(_is_same, olds, news))
    unit = after.partition(" ")[2]
    try:
        float(after.partition(" ")[0])
        spec = Input("measure" if unit else "number", unit=unit)
        return math.isclose(*(spec.to_base(spec.read(text)) for text in (before, after)), rel_tol=_SAME_WITHIN)
    except (BadValue, ValueError):
        return False


def changes_since(stamp: Stamp, grounds: Grounds, component: str) -> tuple[InputChange, ...]:
    """Recorded values come first, and among them the component's own: the rest often follow from those."""
    changes = [
        InputChange(owner, name, before, after)
        for owner, values in grounds.items()
        for name, after in values.items()
        if not _is_same(before := stamp.inputs.get(owner, {}).get(name), after)
    ]
    return tuple(sorted(changes, key=lambda change: (change.before is None, change.component != component)))


def ratio_name(result: Result) -> str:
    """Under which a stamp records a waived ratio, so that a change of the rules cannot widen a waiver."""
    return f"ratio of {result.rule}"


def _ratio_rise(stamp: Stamp, result: Result) -> tuple[InputChange, ...]:
    before, after = stamp.inputs.get(result.component, {}).get(ratio_name(result)), result.ratio
    try:
        rose = before is not None and after is not None and after > float(before) * (1 + 10 * _SAME_WITHIN)
    except ValueError:
        rose = True
    return (InputChange(result.component, "the ratio", before, f"{after:.5g}"),) if rose else ()


def _lapse(result: Result, answer: Review | Waiver, answers: Answers) -> Lapse | None:
    """Why an answer does not hold. If it does, the row takes the date of its stamp."""
    stamps, lapse = answers.stamps_on(answer), None
    grounds = result.build_grounds() if stamps else {}
    found = [(s, changes_since(s, grounds, result.component) or _ratio_rise(s, result)) for s in stamps]
    held = [stamp for stamp, changes in found if not changes]
    if found and not held:
        lapse = Lapse(answer, found[0][0].date, found[0][1])
    if isinstance(answer, Waiver) and answer.ratio and (result.ratio is None or exceeds(result.ratio, answer.ratio)):
        date = stamps[0].date if stamps else None
        return Lapse(answer, date, lapse.changes if lapse else (), beyond_ratio=True, ratio=result.ratio)
    if held:
        result.stamped = held[0].date or ""
    return lapse


def _reopen(result: Result, lapse: Lapse) -> None:
    result.lapsed = lapse
    result.reason = lapse.text + (f". {result.reason}" if result.reason else "")


def _add_review(result: Result, review: Review, answers: Answers) -> None:
    """A lapse never lifts a finding that a requirement is not met, since that could end a failure unseen."""
    lapse = _lapse(result, review, answers)
    if lapse and review.ok:
        _reopen(result, lapse)
        return
    unmet = Status.FAIL if result.level == "shall" else Status.ADVISORY
    result.status, result.attested, result.lapsed = Status.PASS if review.ok else unmet, review, lapse
    result.reason = f"attested by {review.by}" + (f": {review.note}" if review.note else "")
    result.reason += f" ({lapse.text if lapse else result.answer_terms})"


def _add_waiver(result: Result, waiver: Waiver, answers: Answers) -> None:
    result.stamped = None
    if lapse := _lapse(result, waiver, answers):
        _reopen(result, lapse)
        return
    result.status, result.waiver = Status.WAIVED, waiver
    result.reason = f"waived by {waiver.by} ({waiver.reference}): {waiver.reason} ({result.answer_terms})"


def add_answers(result: Result, answers: Answers) -> None:
    key, is_question = (result.component, result.rule), result.status in (Status.REVIEW, Status.QUERY)
    if result.part and (excuse := answers.excuses.get(key)):
        result.status, result.excuse, result.missing = Status.WAIVED, excuse, ()
        result.reason = f"excused{f' by {excuse.by}' if excuse.by else ''}: {excuse.reason}"
    bridge, part = answers.parts.get("bridge"), answers.parts.get(result.component)
    if bridge and part and (is_question or result.status.is_unmet):
        result.build_grounds = GroundsFinder(bridge, part, result.rule)
    if is_question:
        result.question = result.reason
    if is_question and (review := answers.reviews.get(key)):
        _add_review(result, review, answers)
    if (result.status.is_unmet or result.status == Status.QUERY) and (waiver := answers.waivers.get(key)):
        _add_waiver(result, waiver, answers)
