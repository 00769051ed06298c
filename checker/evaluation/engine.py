"""Runs the rules in force on one component."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from checker.evaluation.operands import Flags
from checker.evaluation.outcomes import CASES_KEPT, Outcome, outcome_of, rows_to_run, run
from checker.evaluation.scope import Scope, Session
from checker.evaluation.unknown import Unknown, unknown_among
from checker.packs.compiled import CompiledRule, Pack
from checker.project.cases import CaseGroup, CaseRow
from checker.project.parts import Part
from checker.result import Status
from schemas.core.limit_states import selects

_COLUMNS_PAY_FROM = 2 * CASES_KEPT
_SCOPES_KEPT = 500  # of so many cases, the rules share what they compute; more would fill the memory


class ComponentRun:
    """The outcomes of each rule for one component, worst first."""

    def __init__(self, session: Session, part: Part) -> None:
        self.session, self.part = session, part
        self.rules = part.rules
        self._amenders: dict[str, list[CompiledRule]] = {}
        for _, rule in self.rules.values():
            for target in rule.supersedes:
                self._amenders.setdefault(target, []).append(rule)
        self._outcomes: dict[str, list[Outcome]] = {}
        self._scopes: dict[tuple[Pack, CaseRow], Scope] = {}

    def set_no_rule_aside(self) -> None:
        """For the examples of a rule, which test it alone."""
        self._amenders.clear()

    def scope(self, rule: CompiledRule, case: CaseRow | None) -> Scope:
        pack = self.rules[rule.id][0]
        base = self.session.scope(self.part, pack)
        if case and (pack, case) not in self._scopes:
            self._scopes[pack, case] = base.for_case(case)
        return self._scopes[pack, case] if case else base

    def groups_for(self, rule: CompiledRule) -> list[CaseGroup]:
        """A rule with no limit state runs on every case, if cases change anything that it reads."""
        part = self.part
        if rule.limit_states:
            return [group for group in part.groups if any(_is_of(name, group) for name in rule.limit_states)]
        depends = rule.kinds[part.kind].depends
        return [] if depends.isdisjoint(part.case_inputs | {"limit_state"}) else part.groups

    def outcomes(self, rule: CompiledRule) -> list[Outcome]:
        if rule.id not in self._outcomes:
            with np.errstate(all="ignore"):
                self._outcomes[rule.id] = sorted(self._all_outcomes(rule), key=lambda outcome: outcome.badness)
            if rule.withholds:  # a case that lacks inputs must not hide the query that another raises
                self._outcomes[rule.id].sort(key=lambda outcome: outcome.status != Status.QUERY)
        return self._outcomes[rule.id]

    def _all_outcomes(self, rule: CompiledRule) -> list[Outcome]:
        groups = self.groups_for(rule)
        found = [outcome for group in groups for outcome in self._group_outcomes(rule, group)]
        lacking = [name for name in rule.limit_states if not any(_is_of(name, group) for group in groups)]
        if lacking or not groups:
            found.append(self._outcome(rule, None, lacking))
        return found

    def _group_outcomes(self, rule: CompiledRule, group: CaseGroup) -> list[Outcome]:
        whole = CaseRow(group, None)
        rows = None
        if len(group) >= _COLUMNS_PAY_FROM:
            rows = rows_to_run(rule, self.scope(rule, whole), partial(self._set_aside, rule, whole))
        if rows:
            decided, undecided = ([self._outcome(rule, CaseRow(group, row)) for row in some] for some in rows)
            if all(outcome.unknown is not None for outcome in undecided):
                return decided + undecided
        scope_of = partial(self.scope, rule) if len(group) <= _SCOPES_KEPT else self.scope(rule, None).for_case
        every = (self._superseded(rule, outcome_of(rule, scope_of(CaseRow(group, row)))) for row in range(len(group)))
        kept: list[Outcome] = []
        for outcome in every:
            kept.append(outcome)
            if len(kept) > 100:
                kept = _worst_of_each_status(kept)
        return kept

    def _outcome(self, rule: CompiledRule, case: CaseRow | None, lacking: list[str] | None = None) -> Outcome:
        outcome = outcome_of(rule, self.scope(rule, case))
        if lacking and outcome.status != Status.NOT_APPLICABLE:
            needed = Unknown(tuple((self.part.id, f"a {name} case") for name in lacking))
            unknown = needed.also_needing(outcome.unknown)
            unknown = Unknown(tuple(item for item in unknown.missing if not self._cases_give(item)))
            outcome = Outcome(Status.MISSING, None, outcome.reads, unknown=unknown)
        return self._superseded(rule, outcome, lacking or [])

    def _cases_give(self, missing: tuple[str, str]) -> bool:
        return missing[0] == self.part.id and missing[1] in self.part.case_inputs

    def _superseded(self, rule: CompiledRule, outcome: Outcome, lacking: Sequence[str] = ()) -> Outcome:
        if outcome.status != Status.NOT_APPLICABLE:
            for amender in self._amenders.get(rule.id, ()):
                if self._applies(amender, outcome.case, lacking):
                    return replace(outcome, status=Status.SUPERSEDED, unknown=None, superseded_by=amender.id)
        return outcome

    def _set_aside(self, rule: CompiledRule, case: CaseRow) -> bool | Flags:
        """The cases in which some amendment takes the place of the rule."""
        aside: bool | Flags = False
        for amender in self._amenders.get(rule.id, ()):
            aside = np.logical_or(aside, self._applies(amender, case))
        return aside

    def _applies(self, amender: CompiledRule, case: CaseRow | None, lacking: Sequence[str] = ()) -> bool | Flags:
        """Whether an amendment is known to apply in a case, or with no case in all of them.

        `lacking` holds limit states in which the amended rule wanted a case and found none.
        """
        wanted = [case.group.limit_state or ""] if case else lacking
        covered = (any(selects(own, name) for own in amender.limit_states) for name in wanted)
        if (amender.limit_states and not all(covered)) or self.outcomes(amender)[0].status == Status.NOT_APPLICABLE:
            return False
        when = amender.kinds[self.part.kind].when
        if case is None and when and not when.depends.isdisjoint(self.part.case_inputs | {"limit_state"}):
            cases = [CaseRow(group, row) for group in self.groups_for(amender) for row in range(len(group))]
            base = self.scope(amender, None)
            return bool(cases) and all(run(when, base.for_case(each))[0] is True for each in cases)
        holds = run(when, self.scope(amender, case))[0]
        return False if isinstance(holds, Unknown) else holds == 1


def _is_of(limit_state: str, group: CaseGroup) -> bool:
    return selects(limit_state, group.limit_state or "")


def _worst_of_each_status(outcomes: list[Outcome]) -> list[Outcome]:
    by_status: dict[Status, list[Outcome]] = {}
    for outcome in sorted(outcomes, key=lambda outcome: outcome.badness):
        by_status.setdefault(outcome.status, []).append(outcome)
    return [outcome for same in by_status.values() for outcome in same[:CASES_KEPT]]


def everything_unknown(outcomes: list[Outcome]) -> Unknown | None:
    return unknown_among(*(outcome.unknown for outcome in outcomes))
