"""Evaluates a project, and turns the outcomes into a report."""

from collections import Counter
from dataclasses import replace
from functools import partial

from checker.base.ordering import article_order, natural_order
from checker.evaluation.engine import ComponentRun, everything_unknown
from checker.evaluation.outcomes import CASES_KEPT, Outcome
from checker.evaluation.plotting import drawings_of
from checker.evaluation.scope import Session
from checker.evaluation.steps import marks_of
from checker.evaluation.trace import shown, trace_of
from checker.expressions.tokens import NAME
from checker.packs.compiled import BASES, CompiledRule, Pack
from checker.packs.coverage import Coverage, coverage_of
from checker.project.answers import Answers
from checker.project.loader import Project
from checker.project.parts import Part
from checker.result import (
    Assumption,
    CaseResult,
    InputFile,
    RecordedOverride,
    Report,
    Result,
    Status,
)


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


def _add_answers(result: Result, answers: Answers) -> None:
    key = (result.component, result.rule)
    if result.status == Status.REVIEW and (review := answers.reviews.get(key)):
        unmet = Status.FAIL if result.level == "shall" else Status.ADVISORY
        result.status, result.attested = Status.PASS if review.ok else unmet, review
        result.reason = f"attested by {review.by}" + (f": {review.note}" if review.note else "")
    if result.status.is_unmet and (waiver := answers.waivers.get(key)):
        result.status, result.waiver = Status.WAIVED, waiver
        result.reason = f"waived by {waiver.by} ({waiver.reference}): {waiver.reason}"


def result_of(run: ComponentRun, rule_id: str, answers: Answers) -> Result:
    part, (pack, rule) = run.part, run.rules[rule_id]
    outcomes = run.outcomes(rule)
    if (part.id, rule.id) in answers.waivers:  # a waiver covers a miss, never what could not be checked
        outcomes = [left for outcome in outcomes if (left := outcome.unwaivable())] or outcomes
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
    _add_answers(result, answers)
    return result


def _notes_on(run: ComponentRun, results: list[Result], answers: Answers) -> list[str]:
    """What was given and then not used."""
    part, notes = run.part, []
    if part.kind != "bridge" and all(result.status == Status.NOT_APPLICABLE for result in results):
        notes.append(f"{part.id}: none of its own rules applies.")
    used = {group for _, rule in run.rules.values() for group in run.groups_for(rule)} if part.groups else set()
    idle = sorted(
        {group.limit_state or "other" for group in part.groups if group not in used and not group.combination}
    )
    if idle and run.rules:
        notes.append(f"{part.id}: no rule in force checks its {' or '.join(idle)} cases.")
    for result in results:
        key = (part.id, result.rule)
        for name, entries, entry in (
            ("waiver", answers.waivers, result.waiver),
            ("review", answers.reviews, result.attested),
        ):
            if key in entries and entry is None:
                notes.append(f"{part.id}: the {name} of {result.rule} is not used; its status is {result.status}.")
    return notes


def results_for(run: ComponentRun, answers: Answers) -> list[Result]:
    part = run.part
    results = [result_of(run, rule_id, answers) for rule_id in run.rules]
    if not results and part.kind != "bridge":
        packs = ", ".join(pack.info.address for pack in part.packs) or "the packs in force"
        reason = f"no rule of {packs} covers a {part.kind}"
        return [Result(part.id, part.kind, Status.MISSING, title="Not covered", reason=reason)]
    if decided := [result for result in results if result.status.is_decided]:
        min(decided, key=lambda result: result.badness).governs = True
    return sorted(
        results,
        key=lambda result: (natural_order(result.rule.partition("/")[0]), article_order(result.article), result.rule),
    )


def _assumptions(part: Part) -> list[Assumption]:
    def value(name: str) -> object:
        return None if name in part.case_inputs else part.values.get(name)

    return [
        Assumption(part.id, name, shown(value(name), part.inputs[name].unit if name in part.inputs else ""), reason)
        for name, reason in part.model.assumed.items()
    ]


def _coverage(parts: list[Part]) -> list[Coverage]:
    in_force = {pack.info.address: pack for part in parts for pack in part.packs}
    checked = {(pack.info.address, part.kind) for part in parts for pack in part.packs}
    found = []
    for address, pack in sorted(in_force.items()):
        idle = sorted(kind for kind in pack.rules_by_kind if (address, kind) not in checked)
        found.append(replace(coverage_of(pack), kinds_not_checked=tuple(idle)))
    return found


def evaluate(project: Project) -> Report:
    model, session = project.model, Session(project.bridge)
    report = Report(model.name, [], [], model.description, notes=list(project.notes), units=model.units)
    drawn: list[ComponentRun] = []
    report.build_drawings = partial(drawings_of, drawn)
    for part in sorted(project.parts.values(), key=lambda part: natural_order(part.id)):
        run = ComponentRun(session, part)
        if any(part.kind in pack.figures for pack in part.packs):
            drawn.append(run)
        results = results_for(run, project.answers)
        report.results += results
        report.notes += _notes_on(run, results, project.answers)
        report.assumptions += _assumptions(part)
        if part.model.loads_not_acting:
            report.notes.append(f"{part.id}: stated not to act: {', '.join(part.model.loads_not_acting)}.")
        for (_, name), stated in part.overrides.items():
            value = shown(stated.value, stated.unit)
            report.overrides.append(RecordedOverride(part.id, name, value, stated.reason, stated.by))
    packs = {info for part in project.parts.values() for pack in part.packs for info in (pack.info, *pack.used)}
    report.packs = sorted(packs, key=lambda info: info.address)
    shorts = Counter(info.short for info in report.packs)
    for result in (result for result in report.results if shorts[result.publication] > 1):
        result.publication += f" {result.edition}"
    report.coverage = _coverage(list(project.parts.values()))
    report.files = [InputFile(read.file, read.sha256, read.path) for read in project.documents if read.path]
    report.notes = sorted(set(report.notes), key=natural_order)
    return report
