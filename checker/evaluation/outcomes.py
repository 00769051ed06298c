"""Runs one rule on one case, and finds the worst cases of a group by running it on their columns."""

import heapq
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.evaluation.operands import Column, Flags
from checker.evaluation.operators import as_column_operand
from checker.evaluation.scope import Scope
from checker.evaluation.steps import Step
from checker.evaluation.unknown import NotForColumns, Unknown
from checker.evaluation.verdicts import Verdict
from checker.packs.compiled import CompiledRule, Program
from checker.project.cases import CaseRow
from checker.result import Status

CASES_KEPT = 5


@dataclass
class Outcome:
    status: Status
    case: CaseRow | None
    reads: list[Step]
    verdict: Verdict | None = None
    unknown: Unknown | None = None
    superseded_by: str | None = None

    def unwaivable(self) -> "Outcome | None":
        """What would be left unchecked if a miss here were waived."""
        unknown = self.verdict.unchecked if self.verdict and self.status == Status.FAIL else self.unknown
        if unknown is None:
            return None
        return Outcome(Status.ERROR if unknown.errors else Status.MISSING, self.case, self.reads, unknown=unknown)

    @property
    def badness(self) -> tuple[int, float, str]:
        severity = self.verdict.severity if self.verdict else -math.inf
        return (self.status.rank, -severity, self.case.name if self.case else "")


def run(program: Program | None, scope: Scope) -> tuple[Any, list[Step]]:
    return scope.session.run(program.code, scope) if program else (True, [])


def status_if_missed(rule: CompiledRule) -> Status:
    if rule.withholds:
        return Status.QUERY
    return Status.FAIL if rule.level == "shall" else Status.ADVISORY


def outcome_of(rule: CompiledRule, scope: Scope) -> Outcome:
    code = rule.kinds[scope.part.kind]
    applies, reads = run(code.when, scope)
    if applies is False:
        return Outcome(Status.NOT_APPLICABLE, scope.case, reads)
    verdict, more = run(code.check, scope)
    if isinstance(applies, Unknown):
        verdict = applies.also_needing(verdict)
    if isinstance(verdict, Unknown):
        return Outcome(Status.ERROR if verdict.errors else Status.MISSING, scope.case, reads + more, unknown=verdict)
    if code.check is None:
        return Outcome(Status.REVIEW, scope.case, reads)
    status = Status.PASS if verdict.holds else status_if_missed(rule)
    return Outcome(status, scope.case, reads + more, verdict)


def _worst_rows(rows: NDArray[np.intp], severity: Column, names: Sequence[str]) -> list[int]:
    """Ties go by name, so that the order of the cases changes nothing."""
    if len(rows) > CASES_KEPT:
        rows = rows[severity[rows] >= np.partition(severity[rows], -CASES_KEPT)[-CASES_KEPT]]
    ranked = zip((-severity[rows]).tolist(), (names[row] for row in rows.tolist()), rows.tolist(), strict=True)
    return [row for _, _, row in heapq.nsmallest(CASES_KEPT, ranked)]


def rows_to_run(
    rule: CompiledRule, columns: Scope, set_aside: Callable[[], bool | Flags]
) -> tuple[list[int], list[int]] | None:
    """The rows that could be reported: the worst decided ones, and a sample of the undecided.

    Every reported row is then run on its own. None means that all the rows must be.
    """
    assert columns.case
    names, code = columns.case.group.names, rule.kinds[columns.part.kind]
    try:
        applies = np.broadcast_to(as_column_operand(run(code.when, columns)[0]), len(names))
        verdict = run(code.check, columns)[0] if (applies != 0).any() else True
        aside = np.broadcast_to(set_aside(), len(names))
    except NotForColumns:
        return None
    severity = np.where(applies == 1, as_column_operand(getattr(verdict, "severity", verdict)), np.nan)
    decided, level = ~np.isnan(severity), np.zeros(len(names))
    chosen = _worst_rows(np.flatnonzero(decided & ~aside), severity, names)
    undecided = _worst_rows(np.flatnonzero(~decided & ~aside & (applies != 0)), level, names)
    if not chosen and not undecided:
        chosen = _worst_rows(np.flatnonzero(applies != 0), np.nan_to_num(severity), names)
        chosen = chosen or _worst_rows(np.arange(len(names)), level, names)
    return chosen, undecided
