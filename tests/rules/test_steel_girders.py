"""Steel girders: published sections, a whole span, an exported continuous girder, and the two editions."""

import pytest
import yaml
from conftest import ROOT

import checker

NINTH, TENTH = "aashto-lrfd@2020", "aashto-lrfd@2024"
SPAN = ROOT / "projects" / "steel-girder-span.yaml"
EXAMPLE_1 = yaml.safe_load("""
    {kind: steel_section, rolled: false, b_top: 16 in, t_top: 1 in, D: 69 in, t_w: 0.5 in, b_bot: 18 in, t_bot: 1.75 in,
     F_y: 50 ksi, composite: false, top_braced: false, flange_holes: false}""")
POUR = EXAMPLE_1 | yaml.safe_load("""
    {forces: factored, L_b: 24 ft, f_l: 8.33 ksi, cases: [{limit_state: Construction, M_u: 3611 kip-ft}]}""")
GIRDER = yaml.safe_load("""
    {id: G1, kind: girder_line, forces: factored, segments: [{section: S1, to: 100 ft}], continuous: true,
     braces: [0 ft, 20 ft, 50 ft, 80 ft, 100 ft], C_b: 1, f_l: 0 ksi, flexure_method: "6.10.8", stiffened: false,
     cases: forces.csv}""")


@pytest.fixture
def check(shop, library):
    return lambda *parts, spec=TENTH: checker.check(shop.project(*parts, specs=[spec]), rules=library)


@pytest.fixture(scope="module")
def span(library):
    return checker.check(SPAN, rules=library)


def queries(report):
    return {result.rule.partition("/")[2] for result in report.results if result.status == "query"}


def test_deck_placement_of_the_nsba_example(check):
    """NSBA Steel Bridge Design Handbook, example 1, to the 10th edition. Its 2,889 kip-ft is factored by 1.25."""
    report = check(POUR | {"M_quarters": [f"{moment} kip-ft" for moment in (2889, 2869, 2843, 2775)]})
    rows = [report.result("S1", f"aashto-lrfd/construction-{name}") for name in ("flange-yield", "flange-buckling")]
    rows.append(report.result("S1", "aashto-lrfd/construction-web-buckling"))
    assert [row.ratio for row in rows] == pytest.approx([0.819, 0.880, 0.769], rel=0.003)
    assert rows[1].capacity.value == pytest.approx(35.62, rel=0.003)


def test_the_ninth_edition_gives_that_girder_more(check):
    row = check(POUR | {"C_b": 1.016}, spec=NINTH).result("S1", "aashto-lrfd/construction-flange-buckling")
    assert row.capacity.value == pytest.approx(39.21, rel=0.003)


def test_stud_pitch_of_the_nsba_example(check):
    studs = {"composite": True, "d_stud": "7/8 in", "studs_per_row": 3, "pitch": "14 in", "ADTT_SL": 1600}
    studs |= {"n_cycles": 1.5, "forces": "staged", "V_fatigue_range": "50 kip"}
    studs["overrides"] = {"V_sr": {"value": "0.56 kip/in", "reason": "as published"}}
    row = check(EXAMPLE_1 | studs).result("S1", "aashto-lrfd/stud-fatigue")
    assert row.capacity.value == pytest.approx(14.0, rel=0.005)


def test_the_whole_span_passes_with_no_query(span):
    assert {result.status for result in span.results} <= {"pass", "review", "waived", "not_applicable"}
    assert len({result.rule for result in span.results if result.status == "pass"}) >= 40


def test_the_worst_station_may_be_beside_a_change_of_section(span):
    row = span.result("interior-girder", "aashto-lrfd/construction-flange-buckling")
    assert row.case in ("Construction left of 24 ft", "Construction right of 96 ft")


def test_the_span_is_drawn(span):
    drawn = {drawing.name for drawing in span.drawings if drawing.content}
    assert {"girder-moment", "girder-shear", "girder-construction", "steel-section"} <= drawn


def test_a_whole_bridge_needs_its_bearing_stiffeners(library):
    project = yaml.safe_load(SPAN.read_text(encoding="utf-8"))
    project["components"] = [part for part in project["components"] if part["id"] != "exterior-support"]
    row = checker.check(project, rules=library).result("exterior-girder", "plausibility-steel/girder-has-a-support")
    assert row.status == "missing"


@pytest.mark.parametrize(("left_out", "raised"), [(None, set()), (80, {"stations-at-braces", "stations-close-enough"})])
def test_an_export_is_checked_at_its_stations(shop, check, left_out, raised):
    moments = {x: 900 * (1 - ((abs(x - 50) - 30) / 20) ** 2) for x in range(0, 101, 10) if x != left_out}
    rows = [f"at {x},Strength I,{x},{moment},100" for x, moment in moments.items()]
    shop.write("forces.csv", "\n".join(["name,limit_state,x [ft],M_u [kip-ft],V_u [kip]", *rows]))
    report = check(EXAMPLE_1, GIRDER)
    row = report.result("G1", "aashto-lrfd/girder-lateral-torsional-buckling")
    # The top flange, on the brace, takes the 30 ft length: 50 - 25 x (360 - 102.3) / (413.0 - 102.3), times R_b = 0.944
    assert (row.case, row.status) == ("at 20", "pass")
    assert row.capacity.value == pytest.approx(27.62, rel=0.003)
    assert queries(report) == raised


def test_the_tenth_edition_fails_each_design_that_the_ninth_passes(library):
    path = ROOT / "projects" / "tenth-edition.yaml"
    before, after = (checker.check(path, rules=library, specs=spec) for spec in (NINTH, TENTH))
    assert {result.status for result in before.results} <= {"pass", "review", "not_applicable"}
    failed = {result.component for result in after.results if result.status == "fail"}
    assert failed == {"plate-girder", "floor-beam", "bearing", "hooked-bar", "lapped-bar"}


@pytest.mark.parametrize(
    ("part", "said"),
    [
        (EXAMPLE_1 | {"forces": "staged", "M_u": "1 kip-ft"}, "M_u would be ignored"),
        (EXAMPLE_1 | {"forces": "factored", "M_LL": "1 kip-ft"}, "M_LL would be ignored"),
        (POUR | {"forces": "staged"}, "cases would be ignored"),
        (EXAMPLE_1 | {"M_quarters": ["1 kip-ft", "2 kip-ft", "1 kip-ft", "1 kip-ft"]}, "the greatest first"),
        ({"kind": "girder_line", "braces": ["20 ft", "20 ft"]}, "not in order"),
        ({"kind": "girder_line", "segments": [{"to": "9 ft"}], "stiffeners": ["10 ft"]}, "beyond the last segment"),
        ({"kind": "girder_line", "forces": "simple span", "continuous": True}, "not continuous"),
    ],
)
def test_inputs_that_would_mislead_are_refused(check, part, said):
    with pytest.raises(checker.InputError, match=said):
        check(part)
