"""The planted mistakes that are caught stay caught."""

import runpy
from pathlib import Path

import pytest

RUNNER = runpy.run_path(str(Path(__file__).parent.parent.parent / "benchmarks" / "planted_mistakes.py"))
MISTAKES = {mistake.id: mistake for name in ("first", "second") for mistake in RUNNER["read_set"](name)}
GET_THROUGH = {
    "weak-brake",
    "no-ice",
    "anchor-in-kN",
    "one-way-rack",
    "heat-understated",
    "lock-in-kN",
    "pier-in-kN",
    "reducer-one-stage",
    "sled-runner-keyway",
    "need-not-operate",
    "seated-imbalance",
    "beam-force",
}
REFUSED = {"bearing-no-thrust-factor", "cylinders-as-auxiliary"}


def outcome(name):
    return RUNNER["outcome"](RUNNER["planted"](MISTAKES[name]))


def test_every_mistake_changes_its_bridge():
    assert len(MISTAKES) == 120
    assert MISTAKES.keys() >= GET_THROUGH | REFUSED
    for mistake in MISTAKES.values():
        assert RUNNER["planted"](mistake) != RUNNER["sound_project"](mistake.bridge), mistake.id


def test_a_load_that_is_said_not_to_act_is_still_compared():
    verdict, reason = outcome("brace-without-wind")
    assert verdict == "incomplete"
    assert "query tower-brace plausibility-movable/bracing-takes-the-wind" in reason


@pytest.mark.slow
@pytest.mark.parametrize("bridge", ["bascule", "swing", "vertical-lift"])
def test_the_bridge_passes_without_a_mistake(bridge):
    assert RUNNER["outcome"](RUNNER["sound_project"](bridge)) == ("pass", "")


@pytest.mark.slow
@pytest.mark.parametrize("name", sorted(MISTAKES.keys() - GET_THROUGH))
def test_a_caught_mistake_stays_caught(name):
    verdict, reason = outcome(name)
    assert verdict in (("refused",) if name in REFUSED else ("fail", "incomplete")), reason
