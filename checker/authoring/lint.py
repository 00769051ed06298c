"""Finds what makes a pack that loads hard to trust."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from checker.authoring.rule_examples import ExampleRun, run_example, run_examples
from checker.base.errors import InputError, Problem
from checker.evaluation.outcomes import status_if_missed
from checker.packs.compiled import Citation, CompiledRule, Pack
from checker.packs.library import Library
from checker.result import Result, Status
from schemas.core.component import inputs_of
from schemas.core.messages import nearest

_NEAR_LIMIT = 0.15


@dataclass(frozen=True)
class Findings:
    errors: list[Problem]
    warnings: list[Problem]


def _citations(pack: Pack) -> Iterator[tuple[str, Citation]]:
    yield from ((rule.id, rule.citation) for rule in pack.rules.values())
    yield from ((name, item.citation) for kind in pack.definitions.values() for name, item in kind.items())
    yield from ((name, combination.citation) for name, combination in pack.combinations.items())


def _unsupported_bases(pack: Pack) -> Iterator[Problem]:
    for name, citation in _citations(pack):
        if citation.basis == "secondary" and not citation.source:
            yield Problem(f"{name} is secondary, and has no source", "add 'source'", citation.place)
        if citation.basis == "judgement" and not citation.note:
            yield Problem(f"{name} is our judgment, and gives no reason", "add 'note'", citation.place)
        if citation.basis == "reconstructed" and not citation.note:
            yield Problem(f"{name} is reconstructed, and does not say how", "add 'note'", citation.place)


def _rules_of_its_spec(library: Library, rule_id: str) -> dict[str, CompiledRule]:
    known: dict[str, CompiledRule] = {}
    for address in library.editions_of(rule_id.partition("/")[0]):
        with suppress(InputError):
            known |= library.load(address).rules
    return known


def _unknown_low_ratios(library: Library, pack: Pack) -> Iterator[Problem]:
    for rule_id, least in pack.least_ratios.items():
        known = [rule.id for rule in _rules_of_its_spec(library, rule_id).values() if rule.check and rule.has_ratio]
        if rule_id not in known:
            yield Problem(f"no pack has a rule '{rule_id}' with a ratio", nearest(rule_id, known), least.citation.place)


def _unknown_targets(library: Library, pack: Pack) -> Iterator[Problem]:
    for rule in pack.rules.values():
        for target in rule.supersedes:
            known = _rules_of_its_spec(library, target)
            if target not in known:
                fix = nearest(target, known, "write spec/id; 'bridgecheck rules list' gives them")
                yield Problem(f"{rule.id} supersedes '{target}', which no pack has", fix, rule.citation.place)


def _is_near_limit(result: Result) -> bool:
    if result.ratio is None or abs(result.ratio - 1) <= _NEAR_LIMIT:
        return True
    sides = [side.value for side in (result.demand, result.capacity) if side and not side.unit]
    return len(sides) == 2 and all(side.is_integer() for side in sides) and abs(sides[0] - sides[1]) <= 1


def _thin_examples(rule: CompiledRule, runs: list[ExampleRun]) -> Iterator[Problem]:
    unmet = Status.MISSING if rule.part else status_if_missed(rule)
    for status in (Status.NOT_APPLICABLE if rule.check == "False" else Status.PASS, unmet):
        results = [run.result for run in runs if run.result and run.result.status == status]
        if not results:
            yield Problem(f"{rule.id} has no example with status {status}", "add one", rule.citation.place)
        elif not any(map(_is_near_limit, results)):
            fix = f"add one with a ratio within {_NEAR_LIMIT:.0%} of 1"
            yield Problem(f"{rule.id} has no {status} example near its limit", fix, rule.citation.place)


def _negated(given: dict[str, Any], name: str) -> dict[str, Any]:
    """An example's inputs, with one of them made negative there and in its cases."""
    changed = dict(given)
    if isinstance(value := given.get(name), str) and value[:1].isdigit():
        changed[name] = f"-{value}"
    if isinstance(cases := given.get("cases"), list):
        changed["cases"] = [_negated(case, name) for case in cases]
    return changed


def _passes_by_sign(library: Library, pack: Pack, runs: list[ExampleRun]) -> Iterator[Problem]:
    """A shear of -30 kip meets `V <= 20[kip]`, which its author will seldom have meant."""
    for run in runs:
        if not run.result or not run.result.status.is_unmet:
            continue
        for name, spec in inputs_of(library.models(pack)[run.result.kind]).items():
            if spec.sign_unstated and (given := _negated(run.example.given, name)) != run.example.given:
                result = run_example(library, pack, run.rule, replace(run.example, given=given)).result
                if result and result.status == Status.PASS:
                    message = f"{run.rule.id} turns from {run.result.status} to pass when {name} is negative"
                    fix = f"write Abs({name}), or declare {name} with 'min: 0'; if the sign counts, with 'signed: true'"
                    yield Problem(message, fix, run.rule.citation.place)


def _untaken_branches(pack: Pack, runs: list[ExampleRun]) -> Iterator[Problem]:
    taken = {branch for run in runs if run.result and not run.result.missing for branch in run.branches}
    programs = [
        (rule.id, rule.citation, program)
        for rule in pack.rules.values()
        for code in rule.kinds.values()
        for program in code.programs
    ]
    programs += [
        (item.name, item.citation, item.program) for kind in pack.definitions.values() for item in kind.values()
    ]
    for name, citation, program in programs:
        if citation.spec == pack.info.spec:
            for branch in program.branches:
                if branch not in taken:
                    yield Problem(f"no example takes the branch {branch} of {name}", "add one", citation.place)


def lint(library: Library, address: str) -> Findings:
    """Raises InputError if the pack does not load."""
    pack = library.load(address)
    runs = run_examples(library, pack)
    by_rule: dict[str, list[ExampleRun]] = {}
    for run in runs:
        by_rule.setdefault(run.rule.id, []).append(run)
    errors = [*_unsupported_bases(pack), *_unknown_targets(library, pack), *_unknown_low_ratios(library, pack)]
    checks = [rule for rule in pack.rules.values() if rule.type == "check" and not rule.generated]
    warnings = [problem for rule in checks for problem in _thin_examples(rule, by_rule.get(rule.id, []))]
    warnings += _untaken_branches(pack, runs)
    warnings += _passes_by_sign(library, pack, runs)
    warnings += [problem for run in runs for problem in run.problems]
    return Findings(list(dict.fromkeys(errors)), list(dict.fromkeys(warnings)))
