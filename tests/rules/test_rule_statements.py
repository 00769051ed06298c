"""Every shipped provision says what it requires and what sort of check it is, which `explain` and `governs` rely on."""

import pytest
from conftest import ROOT

import checker
from checker.analysis.governing import governing


def provision_checks(pack):
    checks = (rule for rule in pack.rules.values() if rule.check is not None)
    return [rule for rule in checks if not (rule.generated or rule.withholds or rule.bookkeeping)]


@pytest.fixture(scope="module")
def shipped_checks(library):
    return {
        f"{address} {rule.id}": rule
        for address in library.addresses
        for rule in provision_checks(library.load(address))
    }


@pytest.mark.parametrize("key", ["statement", "nature"])
def test_every_check_of_a_provision_has_a_statement_and_a_nature(shipped_checks, key):
    assert len(shipped_checks) > 1000
    assert [name for name, rule in shipped_checks.items() if not getattr(rule, key)] == []


def test_a_statement_is_a_sentence_and_says_more_than_the_title(shipped_checks):
    stated = {name: rule for name, rule in shipped_checks.items() if rule.statement}
    assert len(stated) > 1000
    assert [name for name, rule in stated.items() if not rule.statement.endswith(".")] == []
    assert [name for name, rule in stated.items() if rule.statement == f"{rule.title}."] == []


def test_the_machinery_of_the_bascule_is_governed_by_checks_of_capacity():
    report = checker.check(ROOT / "projects" / "bascule.yaml")
    governs = {item.component: item.result.rule for item in governing(report) if item.result}
    expected = {
        "leaf": "prime-mover-starting",
        "pinion-shaft": "shaft-service-stress",
        "secondary-reducer": "reducer-rating",
        "trunnion-bearing": "trunnion-bushing-pressure-moving",
    }
    assert {name: governs[name].removeprefix("aashto-movable/") for name in expected} == expected
