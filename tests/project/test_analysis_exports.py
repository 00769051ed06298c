"""Exports of CSI programs, MIDAS and STAAD. The files are invented, and the expected values are separate arithmetic."""

import pytest

import checker

INPUTS = """
    V: {unit: kip}
    P: {unit: kip, about: axial force; tension is positive}
    x: {unit: ft}
"""
RULES = """
    load_types:
      DC: {permanent: true}
      LL: {}
    combinations:
      Strength I: {article: '3.4', factors: {DC: [1.25, 0.90], LL: 1.75}}
    rules:
      - {id: shear, article: '1', limit_state: Strength, check: "Abs(V) <= 200[kip]"}
      - {id: pull, article: '2', limit_state: Strength, check: "P <= 200[kip]"}
      - {id: both, article: '3', limit_state: Strength, check: "Abs(V) + P <= 200[kip]"}
      - {id: along, article: '4', limit_state: Strength, check: "Abs(V) * x <= 5000[kip*ft]"}
"""
KN = 1 / 4.4482216152605
FRAMES = """TABLE:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,StepType,P,V2
Text,ft,Text,Text,Text,Kip,Kip
S1,0,STR,Combination,Max,90,20
S1,10,STR,Combination,Max,60,10
S1,0,STR,Combination,Min,-10,-130
S1,10,STR,Combination,Min,-5,-70
S1,0,DEAD,LinStatic,,1,-40
S1,10,DEAD,LinStatic,,1,-20
S1,0,TRUCK,LinMoving,Max,8,5
S1,10,TRUCK,LinMoving,Max,8,30
S1,0,TRUCK,LinMoving,Min,0,-60
S1,10,TRUCK,LinMoving,Min,0,-32
S1,0,MODAL,LinModal,Mode,999,999
"""
COMBINED = {"columns": {"V": "V2", "P": "P", "x": "Station"}, "limit_states": {"STR": "Strength I"}}
UNFACTORED = {"columns": COMBINED["columns"], "load_types": {"DEAD": "DC", "TRUCK": "LL"}}
STAAD = """
    12. LOAD 1 LOADTYPE DEAD
    15. LOAD COMBINATION 21 STRENGTH
  MEMBER END FORCES    STRUCTURE TYPE = SPACE
  ALL UNITS ARE -- KIP  FEET     (LOCAL )
 MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z
      7    1     3      5.00    500.00     0.00      0.00      0.00       1.00
                 4     -5.00   -500.00     0.00      0.00      0.00       1.00
          21     3   -120.00     90.00     0.00      0.00      0.00      35.00
     STAAD SPACE                                          -- PAGE NO.    4
  MEMBER END FORCES    STRUCTURE TYPE = SPACE
  ALL UNITS ARE -- KN   METE     (LOCAL )
 MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z
                 4    500.00-1000.00     0.00      0.00      0.00      61.00
    57. PRINT JOINT DISPLACEMENTS
      7   21   900.00    900.00     0.00      0.00      0.00      35.00
"""
S2K = """File a.$br was saved
TABLE:  "JOINT REACTIONS"
   Joint=S1   OutputCase="Strength I"   CaseType=Combination   F2=0 _
        F1=12,5
TABLE:  "PROGRAM CONTROL"
   ProgramName=CSiBridge   CurrUnits="Ton, m, C"
END TABLE DATA
"""
MIDAS = """Elem,Load,Part,Axial (kN),Shear-z (kN)
S1,ENV(CB:max),I[3],400,50
S1,ENV(CB:min),I[3],-20,-300
S1,DL(ST),I[3],9000,9000
"""
STRENGTH = {"limit_state": "Strength I"}
JOINTS = {"columns": {"component": "Joint", "name": "Case", "V": "F1"}, "skip_other_components": True, **STRENGTH}


@pytest.fixture
def beam(shop):
    return shop.pack(INPUTS, RULES)


def read(beam, text, layout, is_own=False):
    table = {"file": beam.write("forces.txt", text).name, **layout}
    return beam.check({"cases": table}) if is_own else beam.check({}, load_cases=[table])


def worst(report, rule):
    result = report.result("S1", f"demo/{rule}")
    return pytest.approx(result.demand.value), result.case


def test_max_and_min_rows_are_paired_at_each_station(beam):
    report = read(beam, FRAMES, COMBINED)
    assert worst(report, "both") == (130 + 90, "STR at 0 ft, V min with P max")
    assert worst(report, "along")[0] == 70 * 10
    said = "4 of 11 rows used; skipped 6 for load cases (DEAD, TRUCK), 1 for modes (MODAL). Read as V = V2 in Kip"
    assert any(said in note for note in report.notes)


def test_envelope_with_no_case_column(beam):
    text = "Girder Distance,ItemType,P,V2\nm,,Kip,Kip\n2,Max,90,20\n4,Max,0,1\n2,Min,0,-130\n4,Min,0,-1\n"
    report = read(beam, text, {"columns": {"V": "V2", "P": "P"}, **STRENGTH}, is_own=True)
    assert worst(report, "both") == (220, "envelope at 2 m, V min with P max")


def test_concurrent_rows_are_not_paired(beam):
    assert worst(read(beam, FRAMES, COMBINED | {"concurrent": True}), "both") == (120, "STR at 0 ft, Min")


@pytest.mark.parametrize(
    "choice",
    [{"rows": {"Station": value}} for value in (10, "10.0", "3.048 m", "5 to 20 ft", ["1*"])]
    + [{"skip_rows": {"station": 0}}],
)
def test_rows_are_chosen_by_any_column(beam, choice):
    assert worst(read(beam, FRAMES, COMBINED | choice), "both")[0] == 70 + 60


def test_load_cases_are_factored_station_by_station(beam):
    report = read(beam, FRAMES, UNFACTORED)
    assert worst(report, "shear")[0] == 1.25 * 40 + 1.75 * 60
    assert worst(report, "both")[0] == 1.25 * 41 + 1.75 * 68
    assert worst(report, "along")[0] == (1.25 * 20 + 1.75 * 32) * 10
    assert worst(report, "along")[1].startswith("Strength I at 10 ft: 1.25 DC + 1.75 LL")
    assert {step.name: step.origin for step in report.result("S1", "demo/along").trace}["x"] == "input"


def test_stations_of_several_frames_need_their_starts(beam):
    text = FRAMES.replace("S1,10", "2,10").replace("S1,0", "1,0")
    layout = COMBINED | {"components": {"1": "S1", "2": "S1"}}
    beam.write("forces.txt", text)
    assert "starts_at" in beam.refusal({}, load_cases=[{"file": "forces.txt", **layout}])
    report = read(beam, text, layout | {"starts_at": {"1": "0 ft", "2": "30 ft"}})
    assert worst(report, "along")[0] == 70 * 40


@pytest.mark.parametrize(("heading", "tension"), [("F3", 500), ("-F3", 500), ("+F3", 30)])
def test_sign_of_a_reaction(beam, heading, tension):
    text = "Joint,OutputCase,F3 (kip)\nS1,A,(500)\nS1,B,30\n"
    assert worst(read(beam, text, {"columns": {"P": heading}, **STRENGTH}), "pull")[0] == tension


def test_staad_output(beam):
    layout = {
        "columns": {"V": "SHEAR-Y", "P": "AXIAL"},
        "components": {"7": "S1"},
        "limit_states": {"21": "Strength I"},
    }
    report = read(beam, STAAD, layout)
    assert worst(report, "shear") == (1000 * KN, "21 at joint 4")
    assert worst(report, "pull") == (120, "21 at joint 3")


def test_csi_text_file_in_metric_tons(beam):
    assert worst(read(beam, S2K, {"columns": {"V": "F1"}}), "shear")[0] == 12.5 * 9.80665 * KN


def test_midas_envelope_and_rows_by_max_value(beam):
    layout = {"columns": {"V": "Shear-z", "P": "Axial"}, "limit_states": {"ENV": "Strength I"}}
    assert worst(read(beam, MIDAS, layout), "both")[0] == 700 * KN
    by_value = MIDAS.replace("Part,", "Part,Component,").replace("[3],", "[3],Axial,")
    assert worst(read(beam, by_value, layout), "both")[0] == 450 * KN


@pytest.mark.parametrize(
    "text",
    [
        "Job no.,20417,Sheet,3\nJoint,Case,F1 [kip]\nS1,a,240\n",
        'Joint,"Case\n",F1\nText,Text,Kips\nS1,a,-240\n',
        "Joint,Case,F1 kip\nS1,a,240\n",
        "Joint,Case,Fixed,F1\nName,Load,Yes/No,Kip\nS1,a,Yes,240\n",
        "TABLE:  Links\nLink,Combo,V2\nS1,a,900\nTABLE:  Reactions\nJoint;Case;F1 [kip]\nS1;a;240\n",
        "Joint,Case,F1 [kip]\nS1,a,240\nSUMMATION OF REACTION FORCES PRINTOUT\n,Case,F1 [kip]\n,a,900\n",
    ],
)
def test_layouts(beam, text):
    assert worst(read(beam, text, JOINTS), "shear") == (240, "a")


@pytest.mark.parametrize(
    ("text", "layout", "said"),
    [
        (FRAMES, {"columns": {"V": "V2"}, **STRENGTH}, "'DEAD' is a load case"),
        (FRAMES, COMBINED | {"limit_states": {"STR": "Strength I", "MODAL": "Strength I"}}, "'MODAL' is a mode"),
        (FRAMES, COMBINED | {"rows": {"Station": 11}}, "its values are 0, 10 ft"),
        (FRAMES, UNFACTORED | {"load_types": {"DEAD": "DC"}}, "'TRUCK' has no load type"),
        (FRAMES, UNFACTORED | {"load_types": {"DEAD": "LL", "TRUCK": "LL"}}, "unclear how the LL loads combine"),
        (FRAMES + "S1,0,DEAD,LinStatic,,1,-40\n", UNFACTORED, "DEAD comes twice at 0 ft"),
        (FRAMES.replace("S1,10,DEAD,LinStatic,,1,-20\n", ""), UNFACTORED, "no row of the load case DEAD at 10 ft"),
        (STAAD.replace(" 90.00", "******"), {"columns": {"V": "SHEAR-Y"}}, "cannot be read"),
        ("Joint,Case,F1 [kip]\nS1,a,1\ns-01,a,240\n", JOINTS, "looks like 'S1'"),
        ("Joint,Case,F1 [kN]\nS1,a,1\nLink,Combo,V2\nS1,a,240\n", JOINTS, "as if another table starts"),
        ("Joint,Case,F1 [kN]\nS1,a,1\nTable: more\nS1,b,2400\n", JOINTS, "has no header"),
        ("Joint,Case,F1\nText,Text,Stone\nS1,a,1\n", JOINTS, "'Stone' is not a known unit"),
        ("Units: kip, ft\nJoint,Case,F1\nS1,a,240\n", JOINTS | {"units": {"V": "kN"}}, "the title says kip"),
    ],
)
def test_refusals(beam, text, layout, said):
    beam.write("forces.txt", text)
    assert said in beam.refusal({}, load_cases=[{"file": "forces.txt", **layout}])


@pytest.mark.parametrize("blank", ["", "N/A", "-"])
def test_blank_bound_is_missing(beam, blank):
    report = read(beam, FRAMES.replace("-10,-130", f"-10,{blank}"), COMBINED)
    assert report.result("S1", "demo/shear").status == "missing"


def test_text_cut_by_a_hash_is_noted(beam):
    text = "name: Bridge #8603 hub\nspecs: [demo@2020] # 1 pack\ndescription: a\u2028b\nrevision: #2\n"
    notes = [note for note in checker.check(beam.write("p.yaml", text), rules=beam.rules).notes if "comment" in note]
    assert [note.partition(" was ")[0] for note in notes] == ["p.yaml:1: '#8603 hub'", "p.yaml:4: '#2'"]
