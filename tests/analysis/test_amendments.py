"""new-amendment, the diff of adding one, and the basis of a revised copy."""

import json

import pytest
from conftest import SPLICE, service

import checker


@pytest.fixture
def county(cli, splice):
    """An amendment that takes a tenth off the slip resistance of 468 kip."""
    ran = cli("rules", "new-amendment", "demo@2020", "county@2027", "--supersede", "slip", "--rules", splice.rules)
    assert ran.code == 0
    path = splice.rules / "county" / "2027" / "amendments.yaml"
    path.write_text(path.read_text().replace("<= n * R_n", "<= 0.9 * n * R_n"))
    return splice


def test_diff_shows_what_adding_an_amendment_does(cli, county):
    for name, shear in (("near", 450), ("far", 100)):
        county.write(f"bridges/{name}.yaml", county.project(SPLICE | {"cases": [service(shear)]}).read_text())
    county.pack("x: {type: number}", "rules: [{id: r, article: '1', check: x <= 1}]", "other@1")
    county.write("bridges/unrelated.yaml", county.project({"x": 1}, specs=["other@1"]).read_text())
    command = ("diff", "demo@2020", "county@2027", county.folder / "bridges", "--rules", county.rules)
    out = cli(*command, columns=200).out
    assert "near.yaml): pass -> fail" in out
    assert "far.yaml): pass -> pass" in out
    assert ("unrelated" in out, "1 does not use demo" in out) == (False, True)
    assert "unrelated" in cli(*command, "--full").out
    rows = json.loads(cli(*command, "-f", "json").out)["results"]
    (near,) = (row for row in rows if row["file"].endswith("near.yaml"))
    assert (near["ratio_before"], near["ratio_after"]) == pytest.approx((450 / 468, 450 / 421.2))
    assert near["causes"] == ["supersedes demo/slip"]
    assert "different specifications" in cli("diff", "demo@2020", "other@1", "--rules", county.rules).err


def test_a_name_in_use_or_an_unknown_rule_writes_nothing(cli, county):
    for arguments in (["county@2028"], ["../out"], ["city", "--supersede", "slips"]):
        assert cli("rules", "new-amendment", "demo@2020", *arguments, "--rules", county.rules).code == 2
    assert sorted(path.name for path in county.rules.glob("*/*")) == ["2020", "2027"]


@pytest.mark.parametrize(("pack", "wanted"), [("aashto-lrfd@1998", []), ("fdot-sdg@2006", ["--supersede", "5.11"])])
def test_the_examples_of_a_started_amendment_hold(cli, tmp_path, pack, wanted):
    assert cli("rules", "new-amendment", pack, "county", *wanted, "--rules", tmp_path).code == 0
    assert cli("rules", "test", "--rules", tmp_path).code == 0
    assert cli("rules", "lint", "--rules", tmp_path).code == 0


@pytest.mark.parametrize("spec", ["county@2027", "demo@revised"])
def test_a_revised_copy_is_not_primary(cli, county, spec):
    cli("rules", "new-edition", "demo@2020", "revised", "--copy", "R_n", "--rules", county.rules)
    report = checker.check(county.project(SPLICE | {"cases": [service(1)]}), rules=county.rules, specs=[spec])
    (slip,) = (result for result in report.results if "slip" in result.rule and result.status == "pass")
    assert (slip.basis, "not the published text" in slip.source) == ("secondary", True)
