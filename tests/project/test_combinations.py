"""Factored cases formed from loads."""

import pytest

INPUTS = "M: {unit: kip*ft}\nH: {unit: kip*ft}"
RULES = """
    load_types:
      DC: {permanent: true}
      DW: {permanent: true}
      LL: {}
      IM: {acts_with: LL}
      WS: {reversible: true}
    combinations:
      Strength I: {article: '3.4', factors: {DC: [1.25, 0.90], DW: [1.50, 0.65], LL: 1.75, IM: 1.75}}
      Strength III: {article: '3.4', when: bridge.type == 'fixed', factors: {DC: [1.25, 0.90], WS: 1.0}}
    rules:
      - {id: sagging, article: '1', limit_state: Strength, check: "M + 9000[kip*ft] <= 20000[kip*ft]"}
      - {id: hogging, article: '2', limit_state: Strength, check: "9000[kip*ft] - M <= 20000[kip*ft]"}
"""


def load(kind, moment, **others):
    return {"type": kind, "M": f"{moment} kip-ft", **others}


@pytest.fixture
def girder(shop):
    return shop.pack(INPUTS, RULES)


def extremes(girder, loads, not_acting=(), bridge="bascule"):
    report = girder.check({"loads": loads, "loads_not_acting": list(not_acting)}, bridge={"type": bridge})
    return report.result("S1", "demo/sagging"), report.result("S1", "demo/hogging")


def test_published_envelope(girder):
    """The reference design in CivilPy's splice tests: Strength I is +4,771.25 and -2,767.5 kip-ft."""
    live = [load("LL", 2469, alternative="positive"), load("LL", -1754, alternative="negative")]
    sagging, hogging = extremes(girder, [load("DC", 248), load("DC", 50), load("DW", 52), *live], ["IM"])
    assert (sagging.demand.value - 9000, 9000 - hogging.demand.value) == pytest.approx((4771.25, -2767.5))
    assert hogging.case == "Strength I: 0.90 DC + 0.65 DW + 1.75 LL (negative)"
    assert [step.place.line for step in hogging.trace if step.origin == "load"] == [10, 12, 14, 19]


def test_relieving_transient_is_left_out_and_wind_reverses(girder):
    loads = [load("DC", 100), load("LL", -40), load("IM", -10), load("WS", 300)]
    assert extremes(girder, loads[:-1], ["DW"])[0].case == "Strength I: 1.25 DC"
    assert extremes(girder, loads, ["DW"], "fixed")[1].case == "Strength III: 0.90 DC - 1.00 WS"


def test_loads_of_different_positions_never_add(girder):
    loads = [load("DC", 100, position="closed"), load("DC", 120, position="open"), load("DW", 10)]
    assert extremes(girder, loads, ["LL", "IM"])[0].demand.value == pytest.approx(9165)


@pytest.mark.parametrize(
    ("loads", "not_acting", "bridge", "needed"),
    [
        ([load("DC", 1)], ["DW"], "bascule", "loads LL, IM for Strength I"),
        ([load("WS", 1)], ["DC"], "fixed", "loads DW, LL, IM for Strength I"),
        ([load("DC", 1), {"type": "DW", "H": "1 kip-ft"}], ["LL", "IM"], "bascule", "M of load DW"),
        ([load("DC", 1)], ["DW", "LL", "IM", "WS"], None, "bridge.type"),
    ],
)
def test_absent_load_is_missing_not_zero(girder, loads, not_acting, bridge, needed):
    sagging, _ = extremes(girder, loads, not_acting, bridge)
    assert sagging.status == "missing"
    assert needed in sagging.reason


@pytest.mark.parametrize(
    ("loads", "said"),
    [
        ([load("LL", 5), load("LL", -5)], "unclear how the LL loads combine"),
        ([load("LL", 5, alternative="a"), load("IM", 1)], "unclear how the LL loads combine"),
        ([load("LL", 5, alternative="a"), load("IM", 1, alternative="b")], "no LL load has the alternative 'b'"),
        ([load("LL", 5, alternative="a"), load("LL", 1, alternative="b")], "no IM load has the alternative 'b'"),
        ([load("EQ", 5)], "'EQ' is not a load type"),
        ([{"type": "DC"}], "no effects"),
    ],
)
def test_unclear_loads_are_refused(girder, loads, said):
    assert said in girder.refusal(
        {"loads": [load("DC", 1), *loads, load("IM", 0, alternative="a")], "loads_not_acting": "DW"}
    )


def test_labels_ignore_letter_case(girder):
    loads = [load("DC", 100, position="Open"), load("DC", 100, position="open")]
    assert extremes(girder, loads, ["DW", "LL", "IM"])[0].demand.value == pytest.approx(9250)


def test_blank_effect_does_not_fall_back_on_the_component(girder):
    given = {"M": "1 kip-ft", "loads": [{"type": "DC", "M": None}], "loads_not_acting": ["DW", "LL", "IM"]}
    assert girder.check(given, bridge={"type": "bascule"}).verdict == "incomplete"


def test_load_that_no_combination_uses_is_refused(girder):
    assert "uses WS" in girder.refusal({"loads": [load("WS", 1)]}, bridge={"type": "bascule"})


def test_share_stated_in_one_position_is_needed_in_all(shop):
    rules = """
        load_types: {D: {permanent: true}, DAD: {share_of: D, share: 0.2}}
        combinations: {Strength I: {article: '1', factors: {D: 1, DAD: 1}}}
        rules: [{id: r, article: '1', limit_state: Strength, check: "M <= 200[kip*ft]"}]
    """
    loads = [load("D", 10, position="a"), load("D", 100, position="b")]
    assert shop.pack(INPUTS, rules).check({"loads": loads}).results[0].demand.value == pytest.approx(120)
    assert shop.check({"loads": [*loads, load("DAD", 1, position="a")]}).results[0].status == "missing"
