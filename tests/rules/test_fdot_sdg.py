"""FDOT's amendments, laid over each LRFD edition that has the rules they amend."""

import math

import pytest
import yaml
from conftest import ROOT

import checker

EXAMPLE = ROOT / "projects" / "fdot-amendments.yaml"
SDG, USF = "fdot-sdg@2006", "usf-hub-girder@2004"
JOINT, SECTION = yaml.safe_load(EXAMPLE.read_text())["components"][:2]
JOINT = {key: value for key, value in JOINT.items() if key != "specs"}
HUB = yaml.safe_load((ROOT / "projects" / "illustrative-hub.yaml").read_text())["components"][0]
HUB = {key: value for key, value in HUB.items() if key != "loads"} | {"H": "0 kip", "t_nut": "1.5 in"}
HUB["cases"] = [{"limit_state": "Service II", "V": "1800 kip"}, {"limit_state": "Strength I", "V": "2500 kip"}]

# Class A friction, and the shear coefficients with threads excluded and included
EDITIONS = {"aashto-lrfd@1998": (0.33, 0.48, 0.38), "aashto-lrfd@2024": (0.30, 0.56, 0.45)}
each_edition = pytest.mark.parametrize("lrfd", EDITIONS)


@pytest.fixture
def check(shop, library):
    def run(part, *specs):
        report = checker.check(shop.project(part, specs=list(specs)), rules=library)
        return {result.rule: result for result in report.results}

    return run


def test_example_project_is_amended_in_both_directions(library):
    report = checker.check(EXAMPLE, rules=library)
    set_aside = {result.rule: result.superseded_by for result in report.results if result.status == "superseded"}
    names = ("bolt-slip", "bolt-shear", "bar-service-stress")
    assert set_aside == {f"aashto-lrfd/{name}": f"fdot-sdg/{name}" for name in names}
    unmet = [result.rule for result in report.results if result.status in ("fail", "missing", "error")]
    assert unmet == ["fdot-sdg/bolt-slip"]


@each_edition
def test_class_b_joint_takes_the_class_a_friction_of_the_edition(check, lrfd):
    assert check(JOINT, lrfd)["aashto-lrfd/bolt-slip"].status == "pass"
    slip = check(JOINT, lrfd, SDG)["fdot-sdg/bolt-slip"]
    assert (slip.status, slip.capacity.value) == ("fail", pytest.approx(8 * EDITIONS[lrfd][0] * 2 * 39))


@each_edition
@pytest.mark.parametrize("stated", [True, False])
@pytest.mark.parametrize("thick", [True, False])
def test_ply_next_to_the_nut_decides_the_threads(check, lrfd, stated, thick):
    t = "3/4 in" if thick else "11/16 in"
    joint = JOINT | {"threads_excluded": stated, "t_nut": t, "plies": [ply | {"t": t} for ply in JOINT["plies"]]}
    results, coefficient = check(joint, lrfd, SDG), EDITIONS[lrfd][1 if thick else 2]
    by_hand = 8 * 0.80 * coefficient * math.pi / 4 * 0.875**2 * 120 * 2
    assert results["fdot-sdg/bolt-shear"].capacity.value == pytest.approx(by_hand)
    assert results["aashto-lrfd/bolt-shear"].status == "superseded"
    assert (results["fdot-sdg/threads-in-shear-plane"].status == "review") == (thick and not stated)


@each_edition
def test_amendment_changes_nothing_on_a_joint_that_already_follows_it(check, lrfd):
    for threads, t in ((False, "1/2 in"), (True, "1 in")):
        plies = [ply | {"t": t} for ply in JOINT["plies"]]
        joint = JOINT | {"surface": "A", "threads_excluded": threads, "t_nut": t, "plies": plies}
        plain, amended = check(joint, lrfd), check(joint, lrfd, SDG)
        for name in ("bolt-slip", "bolt-shear"):
            assert amended[f"fdot-sdg/{name}"].ratio == pytest.approx(plain[f"aashto-lrfd/{name}"].ratio)


@each_edition
def test_class_b_hub_does_not_pass_on_class_b_friction(check, lrfd):
    assert check(HUB, lrfd, USF)["usf-hub-girder/hub-slip"].status == "pass"
    class_a = check(HUB | {"surface": "A"}, lrfd, USF)["usf-hub-girder/hub-slip"]
    results = check(HUB, lrfd, USF, SDG)
    assert results["usf-hub-girder/hub-slip"].superseded_by == "fdot-sdg/hub-slip"
    assert results["aashto-lrfd/bolt-slip"].superseded_by == "fdot-sdg/bolt-slip"
    slip = results["fdot-sdg/hub-slip"]
    assert (slip.status, slip.ratio) == ("fail", pytest.approx(class_a.ratio))


@each_edition
def test_hub_with_a_thin_ring_loses_its_excluded_threads(check, lrfd):
    hub = HUB | {"t_ring": "5/8 in", "t_nut": "5/8 in"}
    included = check(hub | {"threads_excluded": False}, lrfd, USF)["usf-hub-girder/hub-bolt-shear"]
    results = check(hub, lrfd, USF, SDG)
    assert results["usf-hub-girder/hub-bolt-shear"].superseded_by == "fdot-sdg/hub-bolt-shear"
    assert results["fdot-sdg/hub-bolt-shear"].ratio == pytest.approx(included.ratio)


def test_hub_combinations_act_only_where_their_pack_is_named(check):
    loads = {"cases": [], "loads": [{"type": "DC", "V": "100 kip"}], "loads_not_acting": ["DW", "LL", "IM"]}
    assert check(JOINT | loads, "aashto-lrfd@1998", SDG)["fdot-sdg/bolt-shear"].demand.value == pytest.approx(125)
    assert check(JOINT | loads, "aashto-lrfd@1998", USF, SDG)["fdot-sdg/bolt-shear"].status == "missing"


@pytest.mark.parametrize(
    ("f_y", "lrfd", "sdg"), [("60 ksi", "superseded", "pass"), ("75 ksi", "fail", "not_applicable")]
)
def test_bar_stress_limit_is_amended_only_below_75_ksi(check, f_y, lrfd, sdg):
    section = SECTION | {"f_y": f_y, "cases": [{"limit_state": "Service I", "f_ss": "46 ksi"}]}
    results = check(section, "aashto-lrfd@2024", "fdot-sdg@2026")
    assert [results[f"{spec}/bar-service-stress"].status for spec in ("aashto-lrfd", "fdot-sdg")] == [lrfd, sdg]


def test_every_edition_says_that_the_movable_chapter_is_absent(library):
    editions = library.editions_of("fdot-sdg")
    assert "fdot-sdg@2026" in editions
    for address in editions:
        assert "Chapter 8" in [omission.article for omission in library.load(address).not_encoded]


@each_edition
def test_revised_class_a_factor_reaches_the_amendment(cli, shop, tmp_path, lrfd):
    folder = tmp_path / "county-rules"
    assert cli("rules", "new-edition", lrfd, "county", "--copy", "K_s", "--rules", str(folder)).code == 0
    revisions = folder / "aashto-lrfd" / "county" / "revisions.yaml"
    revisions.write_text(revisions.read_text().replace(f"{{A: {EDITIONS[lrfd][0]:.2f},", "{A: 0.25,"))
    report = checker.check(shop.project(JOINT, specs=["aashto-lrfd@county", SDG]), rules=[folder])
    (slip,) = (result for result in report.results if result.rule == "fdot-sdg/bolt-slip")
    assert slip.capacity.value == pytest.approx(8 * 0.25 * 2 * 39)
