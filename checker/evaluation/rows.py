"""Turns the outcomes of one rule on one component into a row of the report."""

from dataclasses import replace
from functools import partial

from checker.evaluation.answering import add_answers
from checker.evaluation.engine import ComponentRun, everything_unknown
from checker.evaluation.outcomes import CASES_KEPT, Outcome
from checker.evaluation.scope import Scope
from checker.evaluation.steps import marks_of
from checker.evaluation.trace import shown, trace_of
from checker.expressions.tokens import NAME
from checker.packs.compiled import BASES, CompiledRule, Pack
from checker.project.answers import Answers
from checker.project.parts import Part
from checker.result import CaseResult, Result, Status
from checker.result.value import value_text


def _relative(part: Part, owner: str, name: str) -> str:
    return name if owner == part.id else f"{owner}.{name}"


def _blank_result(part: Part, pack: Pack, rule: CompiledRule, status: Status) -> Result:
    citation = rule.citation
    return Result(
        component=part.id,
        kind=part.kind,
        status=status,
        rule=rule.id,
        title=rule.title,
        edition=pack.info.edition,
        publication=pack.info.short,
        article=citation.article or "",
        equation=citation.equation,
        type=rule.type,
        level=rule.level,
        basis=citation.basis,
        source=citation.source,
        note=citation.note,
        place=citation.place,
        when=rule.when,
        check=rule.check,
        review=rule.review,
        limit_state=" and ".join(rule.limit_states) or None,
        statement=rule.statement,
        nature=rule.nature,
        bookkeeping=rule.bookkeeping,
        withholds=rule.withholds,
    )


def _add_numbers(result: Result, outcome: Outcome, part: Part) -> None:
    if verdict := outcome.verdict:
        result.ratio, result.comparison, result.strict = verdict.ratio, verdict.text, verdict.strict
        if verdict.demand is not None:
            result.demand, result.capacity = shown(verdict.demand, verdict.unit), shown(verdict.capacity, verdict.unit)
        names = [shown(item).value for item in verdict.items]
        result.item = ", ".join(name for name in names if isinstance(name, str)) or None
    marks = sorted(marks_of(outcome.reads))
    result.assumed = tuple(_relative(part, owner, name) for sort, owner, name in marks if sort == "assumed")
    result.overridden = tuple(_relative(part, owner, name) for sort, owner, name in marks if sort == "overridden")
    result.supplied = tuple(_relative(part, owner, name) for sort, owner, name in marks if sort == "supplied")
    result.basis = max([str(result.basis), *(name for sort, _, name in marks if sort == "basis")], key=BASES.index)
    result.build_trace = partial(trace_of, outcome.reads, part)


def _choices_in(text: str, outcome: Outcome, part: Part) -> str:
    """The component's own choices that an expression names."""
    names = set(NAME.findall(text))
    chosen = [
        step for step in outcome.reads if step.part is part and step.name in names and isinstance(step.value, str)
    ]
    return ", ".join(dict.fromkeys(f"{step.name} is {step.value}" for step in chosen))


def _add_reason(result: Result, outcomes: list[Outcome], part: Part) -> None:
    if result.status.is_unchecked and (unknown := everything_unknown(outcomes)) is not None:
        result.missing, result.reason = unknown.missing_names(part.id), unknown.reason(part.id)
    elif result.status == Status.NOT_APPLICABLE:
        result.reason = f"applies only when {result.when}"
    elif result.status == Status.SUPERSEDED:
        result.reason = f"set aside by {result.superseded_by}"
    elif result.status == Status.REVIEW:
        result.reason = result.review
    elif result.status.is_unmet and result.demand is None:
        text = result.when if result.check == "False" else result.comparison
        result.reason = f"{'not allowed' if result.check == 'False' else 'not met'}: {text}"
        if choices := _choices_in(text or "", outcomes[0], part):
            result.reason += f" ({choices})"


def _word_query(result: Result, rule: CompiledRule, scope: Scope) -> None:
    result.reason = rule.statement or rule.citation.note or rule.title
    if rule.part:
        result.status, result.part, result.missing = Status.MISSING, rule.part, (f"part {rule.part}",)
        result.demand = result.capacity = None
        result.reason = f"the part '{rule.part}' is absent: list it, or name it under 'excused' with a reason"
    elif rule.derivation:
        name, derived = rule.derivation.input, scope.definitions[rule.derivation.quantity]
        unit = scope.part.inputs[name].unit
        stated, found = (value_text(shown(scope.get(each), unit)) for each in (name, derived.name))
        result.demand = result.capacity = None
        result.reason = f"{name} is stated as {stated}, and derived as {found}: {derived.about or derived.name}"


def _row(run: ComponentRun, rule_id: str, outcomes: list[Outcome]) -> Result:
    part, (pack, rule) = run.part, run.rules[rule_id]
    worst = outcomes[0]
    result = _blank_result(part, pack, rule, worst.status)
    result.superseded_by = worst.superseded_by
    if worst.case and rule.check and worst.status != Status.NOT_APPLICABLE:
        result.case, result.limit_state = worst.case.name, worst.case.group.limit_state
        result.case_count = sum(map(len, run.groups_for(rule)))
        result.cases = tuple(
            CaseResult(outcome.case.name, outcome.status, outcome.verdict.ratio if outcome.verdict else None)
            for outcome in outcomes[:CASES_KEPT]
            if outcome.case and outcome.status.is_in_force
        )
    _add_numbers(result, worst, part)
    if not rule.has_ratio:
        result.ratio, result.cases = None, tuple(replace(case, ratio=None) for case in result.cases)
    _add_reason(result, outcomes, part)
    if result.status == Status.QUERY:
        _word_query(result, rule, run.scope(rule, worst.case))
    return result


def result_of(run: ComponentRun, rule_id: str, answers: Answers) -> Result:
    rule = run.rules[rule_id][1]
    outcomes = run.outcomes(rule)
    result = _row(run, rule_id, outcomes)
    add_answers(result, answers)
    # A waiver covers a miss, never what could not be checked.
    if result.waiver and not rule.withholds and (left := [o for each in outcomes if (o := each.unwaivable())]):
        return _row(run, rule_id, left)
    return result
