import runpy
import sys
import zipfile
from importlib.util import find_spec
from pathlib import Path

import pytest

import checker
from checker.base.errors import InputError
from schemas import rolled_shapes

needs_table = pytest.mark.skipif(find_spec("efficalc") is None, reason="the extra 'shapes' is not installed")
COLUMN = {"kind": "steel_member", "F_y": "50 ksi", "primary": True, "K": 1, "M": "0 kip-ft", "M_weak": "0 kip-ft"}


def checked(**component):
    return checker.check(
        {"format": 1, "name": "x", "specs": ["aashto-lrfd@2024"], "components": [{"id": "a", **component}]}
    )


def row_of(report, rule):
    (row,) = (row for row in report.results if row.rule == f"aashto-lrfd/{rule}")
    return row


@needs_table
def test_a_named_section_has_the_dimensions_of_its_shape():
    report = checked(kind="steel_section", shape="w24 x 76")
    assert row_of(report, "section-web-slenderness").ratio == pytest.approx((23.9 - 2 * 0.68) / 0.44 / 150)
    assert "efficalc" not in sys.modules


@needs_table
def test_a_named_column_buckles_as_its_properties_say():
    report = checked(**COLUMN, shape="W14x90", l="20 ft", cases=[{"limit_state": "Strength I", "P": "-900 kip"}])
    # K l / r = 240 / 3.70; F_e = 68.03 ksi; P_n = 0.658^0.7350 x 50 x 26.5
    assert row_of(report, "member-compression").ratio == pytest.approx(900 / (0.95 * 974.1), rel=1e-3)
    assert report.verdict == "pass"


@needs_table
@pytest.mark.parametrize(
    ("component", "said"),
    [
        ({"kind": "steel_section", "shape": "W24x77"}, "has no W24x77"),
        ({"kind": "steel_section", "shape": "C15x40"}, "not an I-shape"),
        ({"kind": "steel_section", "shape": "W24x76", "t_w": "1/2 in"}, "has t_w = 0.44 in"),
        ({"kind": "steel_section", "shape": "W24x76", "rolled": False}, "has rolled = true"),
        ({"kind": "steel_member", "shape": "L4x4x1/2", "type": "tee"}, "has type = angle"),
    ],
)
def test_a_shape_that_is_unknown_or_contradicted_is_refused(component, said):
    with pytest.raises(InputError, match=said):
        checked(**component)


def test_without_the_package_the_message_says_what_to_install(monkeypatch):
    monkeypatch.setattr(rolled_shapes, "find_spec", lambda _: None)
    rolled_shapes.shapes.cache_clear()
    with pytest.raises(InputError, match="pip install efficalc"):
        checked(kind="steel_section", shape="W24x76")


def test_run_py_installs_the_table_only_for_a_project_that_names_a_shape(tmp_path):
    root = Path(__file__).parents[2]
    extras_for = runpy.run_path(str(root / "run.py"))["extras_for"]
    (tmp_path / "a.yaml").write_text("components: [{shape: W24x76}]", encoding="utf-16")
    with zipfile.ZipFile(tmp_path / "b.xlsx", "w") as workbook:
        workbook.writestr("xl/sharedStrings.xml", "<t>L4x4x1/2</t>")
    assert extras_for(["check", str(tmp_path / "a.yaml")]) == "[shapes]"
    assert extras_for(["check", str(tmp_path / "b.xlsx"), "-o", "b.pdf"]) == "[pdf,shapes]"
    assert extras_for(["check", str(tmp_path)]) == "[shapes]"
    assert extras_for(["check", str(root / "projects" / "bascule.yaml"), "absent.yaml"]) == ""
