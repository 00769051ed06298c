"""Other spellings of what an export means."""

import pytest
from test_analysis_exports import INPUTS, JOINTS, RULES, S2K, STRENGTH, read, worst

import checker

BOTH = JOINTS | {"columns": JOINTS["columns"] | {"P": "F3"}}
HEADER = "Node,Load,FX (kips)\n"
TOTALS = "SUMMATION OF REACTION FORCES PRINTOUT\n,Load,FX (kips)\n,A,999\n"


@pytest.fixture
def beam(shop):
    return shop.pack(INPUTS, RULES)


@pytest.mark.parametrize(
    ("greatest", "least", "expected"),
    [
        ("S Max,", "S Min,", 130 + 90),
        ("Max S,", "Min S,", 130 + 90),
        ("S (Maximum),", "S (Minimum),", 130 + 90),
        ("S_max_2,", "S_min_2,", 130 + 90),
        ("Max,", "Min,", 130 + 90),
        ("S,+ve", "S,-ve", 130 + 90),
        ("S,Max", ",Min", 130 + 90),
        ("Max shear,", "Min shear,", 130 - 10),
        ("Wind max,", "Ice min,", 130 - 10),
    ],
)
def test_bounds_in_a_table_of_no_known_program(beam, greatest, least, expected):
    text = f"Joint,Case,Which,F1 [kip],F3 [kip]\nS1,{greatest},20,90\nS1,{least},-130,-10\n"
    assert worst(read(beam, text, BOTH), "both")[0] == expected


@pytest.mark.parametrize("between", [TOTALS, TOTALS + HEADER])
def test_reactions_under_the_totals_are_read(beam, between):
    layout = {"columns": {"V": "FX"}, "components": {"12": "S1"}, **STRENGTH}
    assert worst(read(beam, f"{HEADER}12,A,10\n{between}12,B,240\n{TOTALS}", layout), "shear") == (240, "B")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Joint,Case,Type,F1 [kip]\nS1,D,LinStatic,90\n", "not a combination"),
        ("Joint,Case,F1 [kN]\nS1,a,10\nUnits: kip\nS1,b,240\n", "this row says kip"),
        ("Joint,Case,F1 [kN]\nS1,a,10\nPier 2 (kips)\nS1,b,240\n", "this row says kips"),
        ("Joint,Case,F1\n,,kN\nS1,a,10\nJoint,Case,F1\n,,kip\nS1,b,240\n", "a second header"),
        ('Joint,Case,F1 [kip]\n1031,a,10\n"1,031",b,240\n', "looks like '1031'"),
        ("Joint,Case,F1 [kip]\nS1,a,10\n\uff331,b,240\n", "looks like 'S1'"),
    ],
)
def test_rows_that_would_be_misread(beam, text, said):
    with pytest.raises(checker.InputError, match=said):
        read(beam, text, JOINTS | {"components": {"1031": "S1"}})


def test_text_file_that_is_cut_short(beam):
    with pytest.raises(checker.InputError, match="cut short"):
        read(beam, S2K.replace("END TABLE DATA", ""), {"columns": {"V": "F1"}})


@pytest.mark.parametrize("second", ["S", "T"])
def test_envelope_that_lost_its_step_column_is_noted(beam, second):
    report = read(beam, f"Joint,Case,F1 [kip],F3 [kip]\nS1,S,20,90\nS1,{second},-130,-10\n", BOTH)
    assert any("add a step column" in note for note in report.notes) == (second == "S")
