"""Members whose resistances are computed, in a movable bridge and alone."""

import pytest

import checker

LIBRARY = checker.Library()
SPECS = ["aashto-movable@2006-ballot", "aashto-lrfd@2024"]
SECTION = {
    **{"id": "plates", "kind": "steel_section", "rolled": False, "F_y": "50 ksi", "flange_holes": False},
    **{"b_top": "16 in", "t_top": "1 in", "D": "48 in", "t_w": "0.625 in", "b_bot": "16 in", "t_bot": "1 in"},
    **{"composite": False, "top_braced": True, "L_b": "20 ft", "flexure_method": "6.10.8", "panel": "unstiffened"},
}
# I = 2 x (16 x 24.5^2 + 16 / 12) + 0.625 x 48^3 / 12
YIELD_MOMENT = 50 * (2 * (16 * 24.5**2 + 16 / 12) + 0.625 * 48**3 / 12) / 25 / 12


def cases(moment, states=("Strength I", "Strength BV-I", "Strength BV-II")):
    strength = [{"limit_state": state, "M": f"{moment} kip-ft"} for state in states]
    return [*strength, {"limit_state": "Service II", "M": f"{moment / 2} kip-ft"}]


def rows(specs=SPECS, **changes):
    member = {"id": "beam", "kind": "structural_member", "role": "floorbeam", "section": "plates", "tapered": False}
    member |= {"eta_D": 1, "eta_R": 1, "eta_I": 1, "P": "0 kip", "V": "100 kip", "M_weak": "0 kip-ft"}
    member |= {"cases": cases(2000), "specs": specs, **changes}
    lrfd = [spec for spec in specs if "lrfd" in spec] or ["aashto-lrfd@2024"]
    parts = [SECTION | {"specs": lrfd}, {key: value for key, value in member.items() if value is not None}]
    project = {"format": 1, "name": "x", "specs": specs, "bridge": {"type": "bascule"}, "components": parts}
    report = checker.check(project, rules=LIBRARY)
    return {row.rule.partition("/")[2]: row for row in report.results if row.component == "beam"}


def queries(found):
    return [name for name, row in found.items() if row.status == "query"]


def test_the_movable_rules_read_the_computed_resistance():
    found = rows()
    assert found["member-operating-strength"].ratio == pytest.approx(2000 / YIELD_MOMENT)
    assert not found["member-operating-strength"].supplied
    assert found["member-deck-as-bracing"].status == "review"
    assert queries(found) == []


def test_a_hogging_moment_finds_the_unbraced_flange_by_edition():
    ninth, tenth = (
        rows([SPECS[0], f"aashto-lrfd@{year}"], cases=cases(-2000))["member-strength"].ratio for year in (2020, 2024)
    )
    # r_t = 4.0316 in; F_nc = 41.99 ksi (L_p 97.09, L_r 364.58), and 39.74 ksi (L_p 106.80, L_r 431.38)
    assert ninth == pytest.approx(2000 / YIELD_MOMENT * 50 / 41.99, rel=1e-3)
    assert tenth == pytest.approx(2000 / YIELD_MOMENT * 50 / 39.74, rel=1e-3)


def test_a_typed_resistance_is_marked_and_challenged_above_the_computed_one():
    low, high = rows(M_n="4000 kip-ft"), rows(M_n="4300 kip-ft")
    assert low["member-strength"].ratio == pytest.approx(0.5)
    assert low["member-strength"].supplied
    assert (queries(low), queries(high)) == ([], ["agrees-structural_member-M_n_computed"])


def test_a_section_that_no_pack_computes_is_queried():
    assert queries(rows(SPECS[:1], M_n="9000 kip-ft", phi=1)) == ["unchecked-section-structural_member"]


def test_a_member_is_not_passed_without_the_closed_span():
    assert queries(rows(cases=cases(2000, ["Strength BV-I", "Strength BV-II"]))) == ["member-is-checked-closed"]


def test_a_direction_that_only_the_component_gives_is_checked():
    found = rows(M="-3600 kip-ft", cases=[*cases(2000), {"limit_state": "Strength III", "V": "50 kip"}])
    assert found["member-axial-and-flexure"].status == "fail"


@pytest.mark.parametrize(("specs", "status"), [(SPECS, "superseded"), (SPECS[1:], "fail")])
def test_typed_resistances_are_checked_once_under_either_pack(specs, status):
    found = rows(specs, section=None, M_n="1900 kip-ft", V_n="300 kip", phi=1)
    assert found["member-typed-strength"].status == status
