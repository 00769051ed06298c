"""Inputs of machinery elements that contradict each other, and a shaft loaded through its drive train."""

import pytest

import checker
from checker.base.errors import InputError


def project(*components):
    return {"name": "Machinery", "specs": ["aashto-movable@2006-ballot"], "components": list(components)}


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"material": "A27 70-36", "sigma_yt": "50 ksi"}, "more than the 36 ksi"),
        ({"sigma_yt": "80 ksi", "sigma_ut": "75 ksi"}, "at most sigma_ut"),
        ({"d_bore": "3 in", "sections": [{"d": "3 in"}]}, "no larger than the bore"),
        ({"carries_gears": False, "gears": [{"x": "1 in"}]}, "forces would be ignored"),
        ({"carries_gears": True, "W": "0 lb"}, "lowers its critical speed"),
        ({"sections": [{"notch": "profile keyway", "K_t": 3}]}, "would be ignored"),
    ],
)
def test_contradictory_shaft_is_refused(inputs, message):
    with pytest.raises(InputError, match=message):
        checker.check(project({"id": "S", "kind": "shaft", **inputs}))


def test_motor_torque_bends_the_shaft_through_its_pinion():
    motor = {"id": "M", "kind": "motor", "type": "DC controlled", "P_m": "10 hp", "n": "100 rpm"}
    pair = {"id": "G", "kind": "gear_pair", "driven_by": "S", "share": 1, "d": "6 in", "pressure_angle": "20 deg"}
    shaft = {
        "id": "S",
        "kind": "shaft",
        "driven_by": "M",
        "share": 1,
        "efficiency": 1,
        "material": "A668 D",
        "d_bore": "0 in",
        "n_bearings": 2,
        "L": "20 in",
        "carries_gears": True,
        "gears": [{"pair": "G", "x": "10 in"}],
        "sections": [{"x": "10 in", "d": "3 in", "M": "0 kip*in"}],
    }
    results = checker.check(project(motor, shaft, pair)).results
    (overload,) = (result for result in results if result.rule == "aashto-movable/shaft-overload-stress")
    # T = 3 x 6.3 = 18.9 kip-in; M = 6.3 / cos 20 x 5 = 33.52; 16 x 38.483 / (27 pi) = 7.259 ksi, against 16.875
    assert overload.ratio == pytest.approx(0.4302, abs=1e-4)
