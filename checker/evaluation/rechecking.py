"""Checks a project again after an edit, and evaluates only what the edit reaches."""

from collections.abc import Hashable
from dataclasses import dataclass, fields
from functools import cached_property, partial
from operator import attrgetter

import numpy as np

from checker.evaluation.changed_facts import changed_facts
from checker.evaluation.engine import ComponentRun
from checker.evaluation.grounds import GroundsFinder
from checker.evaluation.outcomes import Outcome
from checker.evaluation.reach import IN_A_CIRCLE, SETUP, ReachSession
from checker.evaluation.reporting import evaluate, report_of
from checker.evaluation.rows import result_of
from checker.evaluation.scope import Session
from checker.evaluation.steps import Step
from checker.evaluation.unknown import Unknown
from checker.packs.compiled import CompiledRule
from checker.project.answers import Answers
from checker.project.loader import Project
from checker.project.parts import Part
from checker.result import Report, Result, Trace

_RowKey = tuple[str, str]
_FIELDS_OF_A_ROW = attrgetter(*(each.name for each in fields(Result) if each.init))
_EDITS_BETWEEN_FULL_CHECKS = 100  # a kept outcome holds its whole project in memory


@dataclass(frozen=True, slots=True)
class _KeptRow:
    row: Result
    reach: int
    answers: object


def _answers_to(key: _RowKey, answers: Answers) -> object:
    """None for a row that has none."""
    review, waiver, excuse = answers.reviews.get(key), answers.waivers.get(key), answers.excuses.get(key)
    if not (review or waiver or excuse):
        return None
    return review, waiver, excuse, [answers.stamps_on(answer) for answer in (review, waiver) if answer]


class _KeepingRun(ComponentRun):
    """Takes a rule's outcomes from `kept` if they are there, and puts there those that it finds."""

    session: ReachSession

    def __init__(self, session: ReachSession, kept: dict[_RowKey, tuple[list[Outcome], int]], part: Part) -> None:
        super().__init__(session, part)
        self.kept = kept

    def outcomes(self, rule: CompiledRule) -> list[Outcome]:
        session, key = self.session, (self.part.id, rule.id)
        if key not in self.kept:
            outer, session.reach = session.reach, session.bit(self.part, SETUP)
            self.kept[key] = (super().outcomes(rule), session.reach)
            session.reach = outer
        outcomes, reach = self.kept[key]
        session.reach |= reach
        return outcomes

    def discard_earlier(self, rule_id: str) -> None:
        """A row is worded from the steps of this project, never from those of the earlier one."""
        if rule_id not in self._outcomes:
            self.kept.pop((self.part.id, rule_id), None)


class Recheck:
    """`report` equals that of a full check. `earlier` is the recheck of any other version, and is left as it was.

    Both projects must come from one Library, or nothing can be kept.
    """

    def __init__(self, project: Project, earlier: "Recheck | None" = None) -> None:
        self.project = project
        self.rows_evaluated = 0
        self._edits: int = (earlier._edits + 1) % _EDITS_BETWEEN_FULL_CHECKS if earlier else 0
        self._session: ReachSession = ReachSession(project.bridge, {}, {})
        self._outcomes: dict[_RowKey, tuple[list[Outcome], int]] = {}
        self._rows: dict[_RowKey, _KeptRow] = {}
        if earlier and self._edits:
            self._keep_from(earlier)
        run_of = partial(_KeepingRun, self._session, self._outcomes)
        self.report: Report = report_of(project, self._session, run_of, self._row)
        self.report.build_drawings = lambda: self._full_report.drawings
        self._all_read = self._session.reach

    def _keep_from(self, earlier: "Recheck") -> None:
        session = self._session
        session.bits = dict(earlier._session.bits)
        changed = changed_facts(earlier.project, self.project, session.bits)
        session.kept = {key: kept for key, kept in earlier._session.kept.items() if not kept[1] & changed}
        self._outcomes = {key: kept for key, kept in earlier._outcomes.items() if not kept[1] & changed}
        self._rows = {key: kept for key, kept in earlier._rows.items() if not kept.reach & changed}

    def _row(self, run: ComponentRun, rule_id: str, answers: Answers) -> Result:
        part, key = run.part, (run.part.id, rule_id)
        given, kept = _answers_to(key, answers), self._rows.get(key)
        if kept is None or kept.answers != given:
            kept = self._rows[key] = self._evaluated(run, rule_id, given)
        run.outcomes(run.rules[rule_id][1])  # so that what a kept row read counts as read
        row = Result(*_FIELDS_OF_A_ROW(kept.row))
        row.build_trace = partial(self._trace, part, rule_id, bool(kept.reach & IN_A_CIRCLE))
        if isinstance(row.build_grounds, GroundsFinder):
            row.build_grounds = GroundsFinder(self.project.bridge, part, rule_id)
        return row

    def _evaluated(self, run: ComponentRun, rule_id: str, given: object) -> _KeptRow:
        session, part = self._session, run.part
        self.rows_evaluated += 1
        assert isinstance(run, _KeepingRun)
        run.discard_earlier(rule_id)
        outer, session.reach = session.reach, 0
        row = result_of(run, rule_id, self.project.answers)
        reach, session.reach = session.reach, session.reach | outer
        if given:  # a stamp may record every input of its component
            for name in part.inputs:
                reach |= session.bit(part, name)
        return _KeptRow(row, reach, given)

    @cached_property
    def _full_report(self) -> Report:
        return evaluate(self.project)

    def _trace(self, part: Part, rule_id: str, depends_on_order: bool) -> Trace:
        """A kept value has lost the steps under it, so a trace is found afresh when it is asked for."""
        if depends_on_order:
            return self._full_report.result(part.id, rule_id).calculation
        run = ComponentRun(Session(self.project.bridge), part)
        return result_of(run, rule_id, self.project.answers).calculation

    def inputs_read(self, component: str) -> set[Hashable]:
        """The inputs of a component that the rules looked for, whether or not they are given."""
        self._session.reach = self._all_read
        return self._session.names_read(self.project.part(component))

    def derived_inputs(self, component: str) -> dict[str, Step]:
        """The inputs that a component leaves out and that the model can find."""
        part, session = self.project.part(component), self._session
        found = {}
        for name, ways in part.derivations.items():
            if not part.states(name):
                with np.errstate(all="ignore"):
                    value, reads = session.attempt(session.scope(part, ways[0][0]).get, name)
                if not isinstance(value, Unknown):
                    found[name] = reads[-1]
        return found
