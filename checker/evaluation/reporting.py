"""Evaluates a project, and turns the outcomes into a report."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from checker.base.ordering import article_order, natural_order
from checker.evaluation.answering import add_answers
from checker.evaluation.engine import ComponentRun, everything_unknown
from checker.evaluation.overriding import notes_on_idle_overrides
from checker.evaluation.plotting import drawings_of, summaries_of
from checker.evaluation.queries import queries_on
from checker.evaluation.rows import result_of
from checker.evaluation.scope import Session
from checker.evaluation.trace import shown
from checker.packs.coverage import Coverage, coverage_of
from checker.project.answers import Answers
from checker.project.loader import Project
from checker.project.parts import Part
from checker.result import (
    Assumption,
    InputFile,
    RecordedOverride,
    Report,
    Result,
    Status,
)
from checker.result.ranking import ranked
from checker.result.report import AbsentPart, NotCompared, SwitchedOff
from schemas.bridge import WHOLE_BRIDGE

RowMaker = Callable[[ComponentRun, str, Answers], Result]


def _notes_on(run: ComponentRun, results: list[Result], answers: Answers) -> list[str]:
    """What was given and then not used."""
    part, notes = run.part, []
    if part.kind != "bridge" and all(result.status == Status.NOT_APPLICABLE for result in results):
        notes.append(f"{part.id}: none of its own rules applies.")
    used = (
        {group for _, rule in run.rules.values() if not rule.withholds for group in run.groups_for(rule)}
        if part.groups
        else set()
    )
    idle = sorted(
        {group.limit_state or "other" for group in part.groups if group not in used and not group.combination}
    )
    if idle and run.rules:
        notes.append(f"{part.id}: no rule in force checks its {' or '.join(idle)} cases.")
    answered = answers.rules_answered.get(part.id, set())
    for rule_id in answered - {result.rule for result in results}:
        notes.append(f"{part.id}: {rule_id} raises no query, so its answer is not used.")
    for result in (result for result in results if result.rule in answered):
        key = (part.id, result.rule)
        for name, entries, entry in (
            ("waiver", answers.waivers, result.waiver),
            ("review", answers.reviews, result.attested),
        ):
            if key in entries and entry is None and not result.lapsed:
                notes.append(f"{part.id}: the {name} of {result.rule} is not used; its status is {result.status}.")
    return notes


def _has_row(run: ComponentRun, rule_id: str, report: Report, answers: Answers) -> bool:
    """Whether a rule gets a row. What it could not compare, or found absent, is recorded in the report."""
    part, (pack, rule) = run.part, run.rules[rule_id]
    if not rule.withholds and pack in part.packs:
        return True
    if rule.derivation and (rule.derivation.stated == "any" or not part.states(rule.derivation.input)):
        return False
    outcomes, is_whole = run.outcomes(rule), report.scope == WHOLE_BRIDGE
    status = outcomes[0].status
    if status.is_unchecked and (rule.withholds or status == Status.MISSING):
        policy = rule.without_inputs or "require"
        if policy == "require" and is_whole:
            return True
        unknown = everything_unknown(outcomes)
        if policy != "skip" and unknown is not None and not rule.part:
            report.not_compared.append(NotCompared(part.id, rule.id, rule.title, unknown.reason(part.id)))
        return False
    if status == Status.QUERY and rule.part:
        report.absent.append(
            AbsentPart(part.id, rule.part, rule.id, rule.title, answers.excuses.get((part.id, rule.id)))
        )
        return is_whole
    return status == Status.QUERY or not rule.withholds


def results_for(run: ComponentRun, report: Report, answers: Answers, row_of: RowMaker = result_of) -> list[Result]:
    part = run.part
    results = [row_of(run, rule_id, answers) for rule_id in run.rules if _has_row(run, rule_id, report, answers)]
    for query in list(queries_on(run.session, part, results)):
        add_answers(query, answers)
        results.append(query)
    if part.kind != "bridge" and not any(
        pack in part.packs and not rule.withholds for pack, rule in run.rules.values()
    ):
        packs = ", ".join(pack.info.address for pack in part.packs) or "the packs in force"
        reason = f"no rule of {packs} covers a {part.kind}"
        results.append(Result(part.id, part.kind, Status.MISSING, title="Not covered", reason=reason))
    if decided := ranked(results):
        decided[0].governs = True
    return sorted(
        results,
        key=lambda result: (natural_order(result.rule.partition("/")[0]), article_order(result.article), result.rule),
    )


def _unvouched_whole_bridge(run: ComponentRun) -> list[Result]:
    """A whole bridge cannot be called complete if nothing says what one of its type needs."""
    needs = [rule for _, rule in run.rules.values() if rule.part]
    if any(run.outcomes(rule)[0].status != Status.NOT_APPLICABLE for rule in needs):
        return []
    reason = "no pack in force lists the parts of a whole bridge of this type: write 'scope: listed components'"
    return [Result(run.part.id, run.part.kind, Status.MISSING, title="Parts of a whole bridge", reason=reason)]


def _switched_off(run: ComponentRun) -> list[SwitchedOff]:
    rules_by_flag: dict[tuple[str, str, bool], list[str]] = {}
    for _, rule in run.rules.values():
        if rule.check in (None, "False") or rule.withholds or rule.bookkeeping:
            continue
        outcome = run.outcomes(rule)[0]
        if outcome.status == Status.NOT_APPLICABLE and outcome.reads:
            last = outcome.reads[-1]  # a condition stops at the part that decides it
            if last.part and last.definition is None and isinstance(last.value, bool):
                rules_by_flag.setdefault((last.part.id, last.name, last.value), []).append(rule.id)
    return [SwitchedOff(*flag, tuple(rules)) for flag, rules in rules_by_flag.items()]


def _unread(session: Session, part: Part) -> list[str]:
    read = session.names_read(part) | part.case_inputs
    written = {name: value for name, value in part.values.items() if not part.model.filled_from(name)}
    return [f"{part.id}.{name}" for name, value in written.items() if name not in read and not _is_link(value)]


def _is_link(value: object) -> bool:
    return isinstance(value[0] if isinstance(value, tuple) else value, Part)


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
    session = Session(project.bridge)
    return report_of(project, session, partial(ComponentRun, session), result_of)


def report_of(project: Project, session: Session, run_of: Callable[[Part], ComponentRun], row_of: RowMaker) -> Report:
    """A recheck passes its own `run_of` and `row_of`, which keep what an edit did not reach."""
    model = project.model
    report = Report(model.name, [], [], model.description, notes=list(project.notes), units=model.units)
    report.scope = model.scope or report.scope
    report.cover = model.model_dump(include={"project_number", "bridge_number", "date", "revision"}, exclude_none=True)
    drawn: list[ComponentRun] = []
    report.build_drawings = partial(drawings_of, drawn)
    for part in sorted(project.parts.values(), key=lambda part: natural_order(part.id)):
        run = run_of(part)
        if any(part.kind in pack.figures for pack in part.packs):
            drawn.append(run)
        results = results_for(run, report, project.answers, row_of)
        if part is project.bridge and project.is_whole_bridge:
            results += _unvouched_whole_bridge(run)
        report.switched_off += _switched_off(run)
        report.results += results
        report.notes += _notes_on(run, results, project.answers)
        report.assumptions += _assumptions(part)
        if part.model.loads_not_acting:
            report.notes.append(f"{part.id}: stated not to act: {', '.join(part.model.loads_not_acting)}.")
        for (_, name), stated in part.overrides.items():
            value = shown(stated.value, stated.unit)
            report.overrides.append(RecordedOverride(part.id, name, value, stated.reason, stated.by))
    packs = {info for part in project.parts.values() for pack in part.packs for info in (pack.info, *pack.used)}
    packs |= {p.info for part in project.parts.values() for p in part.companions if p.covers(part.kind)}
    report.unread = [name for part in project.parts.values() for name in _unread(session, part)]
    report.summaries = summaries_of(drawn)
    report.packs = sorted(packs, key=lambda info: info.address)
    shorts = Counter(short for short, _ in {(info.short, info.edition) for info in report.packs})
    for result in (result for result in report.results if shorts[result.publication] > 1):
        result.publication += f" {result.edition}"
    report.coverage = _coverage(list(project.parts.values()))
    report.files = [InputFile(read.file, read.sha256, read.path) for read in project.documents if read.path]
    report.notes += notes_on_idle_overrides(project.parts.values(), report.results)
    report.notes = sorted(set(report.notes), key=natural_order)
    return report
