"""Rules about the model: queries, absent parts, derived inputs, ranges and packs that come with others."""

from textwrap import dedent

import pytest

import checker

INPUTS = """
    V: {unit: kip}
    d: {unit: in}
    R: {unit: kip}
    keyed: {type: boolean}
    theta: {unit: deg}
    base: {refers_to: [part]}
    holes: {items: {D: {unit: in}}}
"""
RULES = """
    supplied: {part: [R]}
    quantities:
      d_of_holder:
        basis: mechanics
        about: diameter of what it is on
        expr: base.d
        unit: in
        derives: {input: d, without_inputs: list}
    rules:
      - {id: shear, article: "1", check: "Abs(V) <= R * d / 1[in]"}
      - {id: key, article: "2", when: keyed, check: "d >= 1[in]"}
    not_encoded:
      - {article: "9", title: Rotation, reason: No source gives it., component: part, reads: [theta]}
"""
SANITY = """
    basis: judgement
    component: part
    ranges: {part: {V: [1 kip, 1000 kip], holes.D: [0.1 in, 10 in]}}
    least_ratios: {demo/shear: 0.05}
    rules:
      - {id: holds-something, part: pin, note: n, when: keyed, check: "Count(Naming('part.base')) >= 1"}
      - {id: thin, note: n, statement: It is too thick., check: "All(p.d >= d / 10 for p in Listed('part'))"}
      - {id: typed, component: bridge, part: anything, note: n, when: "type == 'fixed'",
         check: "Count(Listed('part')) >= 1"}
"""
SOUND = {"V": "50 kip", "R": "50 kip", "d": "2 in", "keyed": False}
WHOLE = {"scope": "whole bridge", "bridge": {"type": "fixed"}}


@pytest.fixture
def demo(shop):
    shop.pack(INPUTS, RULES)
    header = "format: 1\nspec: sanity\nedition: '1'\ntitle: Sanity\nuses: [demo@2020]\naccompanies: [demo]\n"
    shop.write("rules/sanity/1/pack.yaml", header)
    shop.write("rules/sanity/1/rules.yaml", SANITY)
    return shop


def statuses(report, status):
    return [(result.component, result.rule) for result in report.results if result.status == status]


def test_a_sound_project_passes_with_no_row_of_judgement(demo):
    report = demo.check(SOUND)
    assert (report.verdict, [result.rule for result in report.results]) == ("pass", ["demo/shear", "demo/key"])
    assert report.scope == "listed components"
    assert "sanity@1" in [pack.address for pack in report.packs]


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"V": "-500 lb", "R": "1 kip"}, "sanity/range-V"),
        ({"cases": [{"V": "1 lb"}, {"V": "-2000 kip"}], "R": "2000 kip"}, "sanity/range-V"),
        ({"holes": [{"D": "1 in"}, {"D": "1 ft"}]}, "sanity/range-holes.D"),
        ({"V": "4.9 kip"}, "sanity/low-shear"),
        ({"theta": "1 deg"}, "demo/unchecked-theta-part"),
    ],
)
def test_a_query_withholds_the_pass_until_it_is_answered(demo, change, rule):
    report = demo.check(SOUND | change)
    assert (report.verdict, report.exit_code, statuses(report, "query")) == ("incomplete", 3, [("S1", rule)])
    assert (report.result("S1", rule).basis, report.result("S1", rule).article) == ("judgement", "")
    for ok, verdict in ((True, "pass"), (False, "fail")):
        answer = {"component": "S1", "rule": rule, "ok": ok, "by": "JD"}
        assert demo.check(SOUND | change, reviews=[answer]).verdict == verdict


def test_one_small_case_among_usual_ones_is_no_query(demo):
    assert demo.check(SOUND | {"cases": [{"V": "1 lb"}, {"V": "50 kip"}]}).verdict == "pass"


def test_a_rule_can_read_every_listed_component(demo):
    report = demo.check(SOUND | {"d": "21 in", "R": "5 kip"}, SOUND)
    assert statuses(report, "query") == [("S1", "sanity/thin")]
    assert report.result("S1", "sanity/thin").reason == "It is too thick."


def test_an_input_that_is_left_out_is_derived(demo):
    report = demo.check(SOUND, SOUND | {"d": None, "base": "S1", "V": "80 kip"})
    shear = report.result("S2", "demo/shear")
    assert (report.verdict, shear.ratio) == ("pass", pytest.approx(0.8))
    assert [(step.origin, step.expr) for step in shear.trace if step.name == "d"] == [("derived", "base.d")]
    assert [(item.component, item.reason) for item in report.not_compared] == [("S1", "needs base")]


@pytest.mark.parametrize(("stated", "verdict"), [("2.019 in", "pass"), ("2.021 in", "incomplete")])
def test_a_stated_input_is_used_and_compared(demo, stated, verdict):
    report = demo.check(SOUND, SOUND | {"d": stated, "base": "S1"})
    assert report.verdict == verdict
    assert report.result("S2", "demo/shear").ratio == pytest.approx(1 / float(stated[:-3]))


def test_inputs_that_derive_each_other_are_missing(demo):
    report = demo.check(SOUND | {"d": None, "base": "S2"}, SOUND | {"d": None, "base": "S1"})
    assert statuses(report, "missing") == [("S1", "demo/shear"), ("S2", "demo/shear")]


def test_an_absent_part_is_missing_only_in_a_whole_bridge(demo):
    keyed = SOUND | {"keyed": True}
    listed, whole = demo.check(keyed), demo.check(keyed, **WHOLE)
    assert (listed.verdict, [item.part for item in listed.absent]) == ("pass", ["pin"])
    assert (whole.verdict, statuses(whole, "missing")) == ("incomplete", [("S1", "sanity/holds-something")])
    assert demo.check(keyed, SOUND | {"base": "S1"}, **WHOLE).verdict == "pass"
    excused = demo.check(keyed, **WHOLE, excused=[{"part": "pin", "reason": "by others"}])
    assert (excused.verdict, excused.result("S1", "sanity/holds-something").reason) == ("pass", "excused: by others")
    assert "did you mean 'pin'" in demo.refusal(keyed, excused=[{"part": "pins", "reason": "by others"}])


def test_a_whole_bridge_of_a_type_that_no_pack_knows_is_incomplete(demo):
    assert demo.check(SOUND, scope="whole bridge", bridge={"type": "swing"}).verdict == "incomplete"
    assert demo.check(SOUND, scope="whole bridge").verdict == "incomplete"


def test_the_report_lists_flags_supplied_limits_and_unread_inputs(demo):
    report = demo.check(SOUND)
    assert [(item.input, item.value, item.rules) for item in report.switched_off] == [("keyed", False, ("demo/key",))]
    assert report.result("S1", "demo/shear").supplied == ("R",)
    assert demo.check(SOUND | {"holes": [{"D": "1 in"}]}).unread == ["S1.holes"]


def test_own_specs_that_leave_out_a_pack_of_the_project_raise_a_query(demo):
    demo.pack("", "rules: [{id: big, article: '1', check: 'd >= 3[in]'}]", "owner@1", uses=["demo@2020"])
    report = demo.check(SOUND | {"specs": ["demo@2020"]})
    assert statuses(report, "query") == [("S1", "owner/pack-left-out")]


@pytest.mark.parametrize(
    ("rules", "complaint"),
    [
        ("rules: [{id: a, article: '1', check: 'Given(V)'}]", "cannot rest on Given(V)"),
        (
            "quantities: {k: {basis: recalled, expr: 2}}\nrules: [{id: a, article: '1', check: 'V <= k * R'}]",
            "rest on k",
        ),
        ("rules: [{id: a, basis: judgement, article: '1', check: 'V <= R'}]", "cites no article"),
        ("rules: [{id: a, check: 'V <= R'}]", "has no article"),
        ("rules: [{id: a, basis: recalled, supersedes: [b], check: 'V <= R'}]", "cannot set a rule aside"),
        ("quantities: {k: {basis: recalled, expr: 2 * R, derives: V}}", "cannot supply an input"),
        ("ranges: {part: {V: [1 in, 2 in]}}", "is not a unit of force"),
    ],
)
def test_a_pack_cannot_grant_a_pass_on_what_is_recalled_or_judged(shop, rules, complaint):
    shop.pack(INPUTS, dedent(rules))
    with pytest.raises(checker.InputError, match=complaint.replace("(", r"\(").replace(")", r"\)")):
        shop.check(SOUND)


def test_a_recalled_limit_that_holds_is_no_pass(shop):
    shop.pack(INPUTS, "rules: [{id: a, basis: recalled, article: '1', check: 'V <= R'}]")
    assert (shop.check(SOUND).verdict, statuses(shop.check(SOUND), "pass")) == ("incomplete", [])
    assert statuses(shop.check(SOUND | {"V": "51 kip"}), "query") == [("S1", "demo/a")]


@pytest.mark.parametrize("suffix", ["txt", "json", "html", "csv", "xlsx"])
def test_every_format_takes_these_rows(demo, cli, suffix):
    path = demo.project(SOUND | {"keyed": True, "V": "1 lb"}, SOUND | {"d": None, "base": "S3"}, SOUND, **WHOLE)
    assert cli("check", path, "--rules", demo.rules, "-o", demo.folder / f"report.{suffix}").code == 3


def test_a_rule_can_read_the_values_of_the_cases(shop):
    cases = [
        {"limit_state": state, "d": d}
        for state, d in (("Strength I", "3 in"), ("Strength II", "1 in"), ("Service I", "9 in"))
    ]
    result = shop.judge("Max(Cases(d, 'Strength')) <= Min(Cases(d)) + 3[in]", INPUTS, cases=cases)
    assert (result.demand.value, result.capacity.value) == (3, 4)


def test_a_rule_can_read_an_unfactored_load(shop):
    extra = "load_types: {DC: {permanent: true}}\ncombinations: {Strength I: {article: '1', factors: {DC: 1.25}}}"
    loads = [{"type": "DC", "V": "3 kip", "R": "-4 kip"}]
    assert shop.judge("Unfactored('DC', V, R) <= 10[kip]", INPUTS, extra, loads=loads).ratio == pytest.approx(0.5)


def test_a_used_pack_lends_its_derived_inputs(shop):
    shop.pack(INPUTS, RULES).pack(
        "", "rules: [{id: big, article: '1', check: 'd >= 1[in]'}]", "owner@1", uses=["demo@2020"]
    )
    report = shop.check(SOUND, {"base": "S1"}, specs=["owner@1"])
    assert report.result("S2", "owner/big").ratio == pytest.approx(0.5)


@pytest.mark.parametrize("check", ["d <= 1[in] / 1e-320", "d <= d" + " / 1.5" * 150, "d**13 <= d**13"])
def test_a_contrived_expression_is_refused_or_judged(shop, check):
    try:
        assert shop.judge(check, INPUTS, d="1 in").status in ("pass", "fail", "error")
    except checker.InputError as error:
        assert "rules.yaml" in str(error)


def test_an_input_that_cannot_be_derived_says_why(shop):
    derived = "quantities:\n  k: {basis: mechanics, expr: 2 * V, unit: kip, valid: 'V < 9[kip]', derives: R}"
    result = shop.judge("V <= R", INPUTS, derived, V="10 kip")
    assert (result.status, result.missing) == ("error", ("R",))
    assert result.reason == "k: outside the range in which it is valid: V < 9[kip]; state R"


@pytest.mark.parametrize(("prevails", "ratio"), [("false", 0.5), ("true", 0.25)])
def test_an_amendment_s_derivation_can_prevail(shop, prevails, ratio):
    amendment = f"quantities: {{d_owner: {{expr: 2 * base.d, derives: {{input: d, prevails: {prevails}}}}}}}"
    shop.pack(INPUTS, RULES).pack("", amendment, "owner@1", uses=["demo@2020"])
    report = shop.check(SOUND, SOUND | {"d": None, "base": "S1"})
    assert report.result("S2", "demo/shear").ratio == pytest.approx(ratio)
