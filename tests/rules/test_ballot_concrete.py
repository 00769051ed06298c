"""Section 5 of the 2006 ballot: the circular shear tables, published figures, and what the ballot changes."""

import math
import random

import pytest
import yaml
from conftest import ROOT

import checker

OLD, NEW = "aashto-lrfd@2005", "aashto-lrfd@2006-ballot"
TABLES = yaml.safe_load((ROOT / "rules/aashto-lrfd/2005/5.8.3.4.2-general-procedure.yaml").read_text())["tables"]

BEAM = yaml.safe_load("""
    {kind: concrete_section, shear_method: general, location: span, f_c: 4 ksi, lightweight: false, b_v: 12 in,
     d_v: 30 in, A_v: 0.4 in2, A_v_min: 0.2 in2, s: 12 in, f_yv: 60 ksi, alpha: 90 deg, phi_v: 0.9, v_u: 0 ksi,
     N_u: 0 kip, T_u: 0 kip*in, tension_face: bottom, A_s: 4 in2, E_s: 29000 ksi, prestressing: bonded, A_ps: 1 in2,
     f_pu: 270 ksi, E_p: 28500 ksi, transfer_share: 1, V_p: 0 kip, E_c: 3600 ksi, A_c: 216 in2, a_g: 0.75 in,
     A_layer: 0 in2}""")


def check(library, edition, *components):
    numbered = [{"id": f"C{position}", **component} for position, component in enumerate(components)]
    return checker.check({"name": "Test", "specs": [edition], "components": numbered}, rules=library)


def traced(result):
    return {step.name: step.value.value for step in result.trace}


def strength(shear, moment):
    return {"name": f"{shear}, {moment}", "limit_state": "Strength I", "V_u": f"{shear} kip", "M_u": f"{moment} kip*in"}


def resistance_by_hand(shear, moment, stirrups):
    """Of BEAM, from the first cell that holds its own strain; None if there is none."""
    thetas, betas = (TABLES[f"{name}_{1 if stirrups else 2}"] for name in ("theta", "beta_table"))
    key = shear / 0.9 / 360 / 4 if stirrups else 30
    row = min(row for row in thetas["rows"] if row >= key)
    steel = 29000 * 4 + 28500
    for heading, theta, beta in zip(thetas["columns"], thetas["rows"][row], betas["rows"][row], strict=True):
        cot = 1 / math.tan(math.radians(theta))
        force = max(moment / 30, shear) + 0.5 * shear * cot - 189
        stiffness = 2 * (steel + 3600 * 216) if force < 0 else 2 * steel if stirrups else steel
        if 1000 * force / stiffness <= heading:
            return 0.9 * min(0.0316 * beta * 2 * 360 + stirrups * 60 * 30 * cot / 12, 360)
    return None


@pytest.mark.parametrize("stirrups", [0, 0.4])
def test_general_procedure_takes_the_first_cell_that_holds(library, stirrups):
    draw = random.Random(5).randint
    loads = [(draw(10, 300), draw(0, 14000)) for _ in range(40)]
    beams = [BEAM | {"A_v": f"{stirrups} in2", "cases": [strength(*load)]} for load in loads]
    report = check(library, NEW, *beams)
    statuses = set()
    for position, load in enumerate(loads):
        result = report.result(f"C{position}", "aashto-lrfd/concrete-shear")
        expected = resistance_by_hand(*load, stirrups)
        statuses.add(result.status)
        if expected is None:
            assert result.status == "error"
        else:
            assert result.capacity.value == pytest.approx(expected, rel=1e-9)
    assert statuses == {"pass", "fail", "error"}


def test_each_of_many_cases_finds_its_own_cell(library):
    loads = [(shear, moment) for shear in range(20, 130, 7) for moment in range(0, 9000, 450)]
    report = check(library, NEW, BEAM | {"cases": [strength(*load) for load in loads]})
    worst = max(shear / resistance_by_hand(shear, moment, 0.4) for shear, moment in loads)
    assert report.result("C0", "aashto-lrfd/concrete-shear").ratio == pytest.approx(worst, rel=1e-9)


@pytest.mark.parametrize("table", ["1", "2"])
def test_the_last_column_has_the_steepest_angle(table):
    """So a strain that is off the table with that angle is off it with every other."""
    rows = TABLES[f"theta_{table}"]["rows"].values()
    assert rows and all(row[-1] == max(row) for row in rows)


@pytest.mark.parametrize("edition", [OLD, NEW])
def test_footing_of_fhwa_nhi_04_041_step_8_9(library, edition):
    footing = BEAM | {"shear_method": "simplified", "footing": True, "x_zero_shear": "10 ft", "A_v": "0 in2"}
    footing |= {"b_v": "54 in", "d_v": f"{0.72 * 186} in", "cases": [strength(500, 0)]}
    result = check(library, edition, footing).result("C0", "aashto-lrfd/concrete-shear")
    assert traced(result)["V_c"] == pytest.approx(914.08, abs=0.005)


def test_the_vci_method_has_no_answer_before_the_ballot(library):
    beam = BEAM | {"shear_method": "Vci and Vcw", "cases": [strength(10, 0)]}
    assert check(library, OLD, beam).result("C0", "aashto-lrfd/concrete-shear").status == "error"


def test_interface_shear_is_checked_in_an_extreme_event(library):
    joint = yaml.safe_load("""
        {kind: concrete_interface, type: other, surface: not roughened, lightweight: false, f_c: 4 ksi, f_y: 60 ksi,
         phi_v: 0.9, b_vi: 20 in, L_vi: 12 in, A_vf: 1 in2, P_c: 0 kip,
         cases: [{name: traffic, limit_state: Strength I, V_u: 40 kip},
                 {name: impact, limit_state: Extreme Event II, V_u: 55 kip, phi_v: 1}]}""")
    result = check(library, NEW, joint).result("C0", "aashto-lrfd/interface-shear")
    assert (result.status, result.case, result.capacity.value) == ("fail", "impact", pytest.approx(54))


CHANGES = yaml.safe_load("""
    - [bar-fatigue, fail, pass,
       {kind: reinforcing_bar, type: bar, r_h: 0.3, f_f: 20.4 ksi, f_min: 10 ksi, cases: [{limit_state: Fatigue}]}]
    - [column-lap-splice, pass, fail,
       {kind: concrete_column, seismic_zone: 4, splice: lap, H: 24 ft, y_lap: 9 ft, L_lap: 60 in, d_b: 1 in}]
    - [seismic-column-flexure, pass, fail,
       {kind: concrete_column, seismic_zone: 3, f_c: 4 ksi, A_g: 324 in2, P_u_max: 60 kip, phi_f: 0.88,
        M_n: 475 kip*ft, cases: [{limit_state: Extreme Event I, M_ux: 380 kip*ft, M_uy: 0 kip*ft}]}]
    - [continuity-joint-effective, fail, pass,
       {kind: continuous_girder, continuity: all limit states, f_joint: 0.05 ksi, age: 90 day,
        restraint: 90-day option}]
    - [shrinkage-steel-provided, fail, not_applicable,
       {kind: concrete_face, member: buried footing, face: edge, h: 30 in, face_width: 30 in, steel: none}]
    - [concrete-flexure, pass, error,
       {kind: concrete_section, prestressing: none, f_c: 4 ksi, f_y: 60 ksi, beta_1: 0.85, b: 12 in, flanged: false,
        A_s: 12 in2, d_s: 30 in, A_s_comp: 0 in2, strain_compatibility: false, tension_face: bottom, phi_f: 0.75,
        cases: [{limit_state: Strength I, N_u: 0 kip, M_u: 9000 kip*in}]}]""")


@pytest.mark.parametrize(("rule", "before", "after", "component"), CHANGES, ids=[change[0] for change in CHANGES])
def test_verdicts_that_the_ballot_changes(library, rule, before, after, component):
    statuses = [check(library, edition, component).result("C0", f"aashto-lrfd/{rule}").status for edition in (OLD, NEW)]
    assert statuses == [before, after]


@pytest.mark.parametrize(
    ("component", "message"),
    [
        (BEAM | {"prestressing": "none"}, "no tendons"),
        ({"kind": "concrete_interface", "type": "ledge", "surface": "roughened girder"}, "only a slab on a girder"),
    ],
)
def test_inputs_that_contradict_each_other_are_refused(library, component, message):
    with pytest.raises(checker.InputError, match=message):
        check(library, NEW, component)
