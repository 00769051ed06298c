"""Every shipped pack: its examples hold, pin its constants down, and agree with their export to SymPy."""

from contextlib import contextmanager, suppress

import pytest
from direct_evaluation import Direct, Undecided, in_kip_and_inches, size_of

import checker
from checker.authoring.lint import lint
from checker.authoring.mutation import LEAST_CAUGHT, mutants_of
from checker.authoring.rule_examples import load_example, mismatch
from checker.evaluation.engine import ComponentRun
from checker.evaluation.scope import Session
from checker.evaluation.unknown import Unknown

every_pack = pytest.mark.parametrize("address", checker.Library().addresses)


@every_pack
def test_examples_hold_and_reach_both_sides_of_each_limit_and_every_branch(library, address):
    findings = lint(library, address)
    assert [str(problem) for problem in findings.errors + findings.warnings] == []


@pytest.mark.slow
@every_pack
def test_examples_catch_a_wrong_constant_or_comparison(library, address):
    mutants = mutants_of(library, address, inherited=False)
    assert sum(mutant.caught for mutant in mutants) >= LEAST_CAUGHT * len(mutants)


@contextmanager
def unless_an_item_is_chosen():
    """SymPy has no form for an input of the item that a search finds, such as the section at a station."""
    try:
        yield
    except checker.InputError as error:
        if "of an item chosen by a condition" not in str(error):
            raise


def check_quantities(library, run, scope, steps, done):
    """Each quantity once for each branch that it takes."""
    for step in steps:
        if step in done:  # many quantities read one step, and walking every path to it takes hours
            continue
        done.add(step)
        with unless_an_item_is_chosen():
            check_quantity(library, run, scope, step, done)


def check_quantity(library, run, scope, step, done):
    check_quantities(library, run, scope, step.reads, done)
    definition = step.definition
    if not definition or step.overridden or definition.equations or isinstance(step.value, Unknown):
        return
    if definition.name not in scope.pack.definitions.get(step.part.kind, {}):  # another pack derived it
        return
    key = (step.part.kind, step.name, *sorted({read.name for read in step.reads}))
    if key not in done and (step.part is scope.part or not scope.case or not step.part.groups):
        done.add(key)
        own = scope if step.part is scope.part else run.session.scope(step.part, scope.pack)
        try:
            direct = Direct(library, own).quantity(definition, step.arguments)
        except Undecided:
            assert own is not scope, step.name  # another component is read here without the load case
            return
        expected = in_kip_and_inches(step.value, definition.unit)
        if isinstance(expected[0] if isinstance(expected, tuple) and expected else expected, float):
            expected = pytest.approx(expected, rel=1e-8, abs=1e-9 * size_of(definition.unit))
        assert direct == expected, step.name


@pytest.mark.slow
@every_pack
def test_compiled_code_agrees_with_direct_evaluation(library, address):
    pack, done = library.load(address), set()
    for rule in (rule for rule in pack.rules.values() if rule.check):
        if rule.derivation and rule.derivation.stated == "any":  # it compares nothing
            continue
        if rule.derivation and not rule.examples:  # another kind that shares the quantity has them
            continue
        if rule.id.partition("/")[2].startswith("unchecked-"):  # it stands for an omitted provision
            continue
        compared = 0
        for example in rule.examples:
            project, subject = load_example(library, pack, rule, example)
            run = ComponentRun(Session(project.bridge), project.parts[subject])
            run.set_no_rule_aside()
            outcome = run.outcomes(rule)[0]
            scope = run.scope(rule, outcome.case)
            check_quantities(library, run, scope, outcome.reads, done)
            if outcome.verdict:
                with suppress(Undecided), unless_an_item_is_chosen():
                    direct = Direct(library, scope)
                    assert (direct.condition(rule.when or "True"), direct.condition(rule.check)) == (
                        True,
                        outcome.verdict.holds,
                    ), example.place
                    compared += 1
        assert compared, rule.id


@pytest.mark.parametrize(
    ("expected", "actual", "agrees"),
    [("23.4 kip", 23.44, True), ("23.4 kip", 23.46, False), ("2 kip", 2.02, False), ("104.1 kN", 23.4, True)],
)
def test_expected_values_hold_to_their_last_digit(expected, actual, agrees):
    assert (mismatch(expected, checker.Value(actual, "kip")) is None) == agrees
