"""The 10th edition: published examples, load combinations, and the hubs compared with the 2nd."""

import pytest
from conftest import ROOT

import checker

EDITION = "aashto-lrfd@2024"
HUBS = sorted((ROOT / "projects" / "florida-hubs").glob("*.yaml"))
JOINT = {"kind": "bolted_connection", "n": 4, "d": "7/8 in", "grade": "A325", "turned": False, "hole": "standard"}
JOINT |= {"surface": "B", "N_s": 2, "slip_critical": True, "threads_excluded": True, "fillers": False}
JOINT |= {"L_joint": "9 in", "P": "0 kip"}


@pytest.fixture
def check(shop, library):
    return lambda *parts, specs=(EDITION,): checker.check(shop.project(*parts, specs=list(specs)), rules=library)


def shears(**loads):
    others = [name for name in ("DC", "DW", "LL", "IM", "LL_permit", "WS", "WL") if name not in loads]
    return {"loads": [{"type": name, "V": f"{V} kip"} for name, V in loads.items()], "loads_not_acting": others}


@pytest.mark.parametrize("path", HUBS, ids=lambda path: path.stem)
def test_hubs_need_no_new_input_and_slip_by_the_change_in_class_a(library, path):
    before, after = (checker.check(path, rules=library, specs=spec) for spec in ("aashto-lrfd@1998", EDITION))
    slips = [old for old in before.results if old.rule == "aashto-lrfd/bolt-slip"]
    assert slips
    for old in slips:
        assert after.result(old.component, old.rule).ratio == pytest.approx(old.ratio * 0.33 / 0.30)
        procedure = (report.result(old.component, "usf-hub-girder/hub-slip").ratio for report in (before, after))
        assert 1.05 < 1 / next(procedure) * next(procedure) <= 1.1 + 1e-9


def test_creep_of_galvanizing_reaches_the_hub_procedure(shop, library):
    text = (ROOT / "projects" / "illustrative-hub.yaml").read_text()
    ratios = [
        checker.check(shop.write("hub.yaml", text.replace("surface: B", surface)), rules=library, specs=EDITION)
        .result("hub", "usf-hub-girder/hub-slip")
        .ratio
        for surface in ("surface: B", "surface: B over galvanizing")
    ]
    assert ratios[1] == pytest.approx(ratios[0] / 0.80)


@pytest.mark.parametrize(("live", "strength", "service"), [(2469, 4771.25, 3559.7), (-1754, 2767.5, 1930.2)])
def test_combinations_of_the_civilpy_splice_example(check, live, strength, service):
    """Its moments stand in as shears."""
    report = check(JOINT | shears(DC=248 + 50, DW=52, LL=live))
    assert report.result("S1", "aashto-lrfd/bolt-shear").demand.value == pytest.approx(strength)
    assert report.result("S1", "aashto-lrfd/bolt-slip").demand.value == pytest.approx(service)


@pytest.mark.parametrize(
    ("loads", "case", "demand"),
    [
        ({"LL": 10, "LL_permit": 100}, "Strength II:", 125 + 135),
        ({"WS": -60}, "Strength III:", 125 + 60),
        ({"LL": 10, "IM": 2, "WS": 60, "WL": 5}, "Strength V:", 125 + 16.2 + 65),
    ],
)
def test_other_strength_combinations_can_govern(check, loads, case, demand):
    shear = check(JOINT | shears(DC=100, **loads)).result("S1", "aashto-lrfd/bolt-shear")
    assert shear.case.startswith(case)
    assert shear.demand.value == pytest.approx(demand)


@pytest.mark.parametrize(("life", "factor"), [("infinite", 1.75), ("finite", 0.80)])
def test_fatigue_truck_takes_its_allowance_and_factor(check, life, factor):
    detail = {"kind": "fatigue_detail", "category": "C'", "life": life, "ADTT_SL": 900, "location": "elsewhere"}
    report = check(detail | {"loads": [{"type": "LL_fatigue", "delta_f": "4 ksi"}]})
    assert report.result("S1", f"aashto-lrfd/fatigue-{life}-life").demand.value == pytest.approx(4 * 1.15 * factor)


@pytest.mark.parametrize(
    ("part", "said"),
    [
        (JOINT | {"t_nut": "1 in", "plies": [{"t": "1/2 in", "outside": True}] * 3}, "no outside ply"),
        (
            {"kind": "hub_connection", "t_nut": "1 in", "backing_ring": False, "t_flange": "0.7 in", "t_web": "0.5 in"},
            "no outside ply",
        ),
        (JOINT | {"t_filler": "1/2 in"}, "no fillers"),
        (JOINT | {"A_stress": "1.85 in^2"}, "whole area"),
        ({"kind": "connection_plate", "steel": "Grade 36", "F_y_specified": "50 ksi"}, "would be ignored"),
        ({"kind": "connection_plate", "n_holes": 2, "hole_making": "no holes"}, "has holes"),
        ({"kind": "flange_splice", "n_holes": 0}, "has holes"),
        ({"kind": "flange_splice", "plate_steel": "Grade 36", "F_u_plate_specified": "65 ksi"}, "would be ignored"),
    ],
)
def test_inputs_that_contradict_each_other_are_refused(check, part, said):
    with pytest.raises(checker.InputError, match=said):
        check(part)
