"""Every shipped rule's examples, and that the packs lint clean."""

import pytest

import checker
from checker.packs.examples import mismatch
from checker.packs.lint import lint

ADDRESSES = checker.Library().addresses


@pytest.mark.parametrize("address", ADDRESSES)
def test_examples_hold_and_reach_both_sides_of_each_limit_and_every_branch(library, address):
    findings = lint(library, address)
    assert [str(problem) for problem in findings.errors + findings.warnings] == []


@pytest.mark.parametrize(
    ("expected", "actual", "agrees"),
    [("23.4 kip", 23.44, True), ("23.4 kip", 23.46, False), ("2 kip", 2.02, False), ("104.1 kN", 23.4, True)],
)
def test_expected_values_hold_to_their_last_digit(expected, actual, agrees):
    assert (mismatch(expected, checker.Value(actual, "kip")) is None) == agrees
