"""The closed-form envelopes against vehicles rolled across the span, and the factors against published values."""

import numpy as np
import pytest

import checker

SECTION = {
    "L": "90 ft",
    "S": "10 ft",
    "N_b": 4,
    "skew": "0 deg",
    "cross_frames": True,
    "roadway": "34 ft",
    "t_s": "8 in",
    "w_other": "0 klf",
}
TRAINS = {
    "Type 3": ([16, 17, 17], [15, 4]),
    "Type 3S2": ([10, 15.5, 15.5, 15.5, 15.5], [11, 4, 22, 4]),
    "Type 3-3": ([12, 12, 12, 16, 14, 14], [15, 4, 15, 16, 4]),
    "EV2": ([24, 33.5], [15]),
    "EV3": ([24, 31, 31], [15, 4]),
    "FL120": ([40 / 3, 160 / 3, 160 / 3], [14, 14]),
    "Crane": ([9, 30, 12, 25], [6, 21, 5]),
}
CRANE = {"name": "Crane", "axles": ["9 kip", "30 kip", "12 kip", "25 kip"], "gaps": ["6 ft", "21 ft", "5 ft"]}
SPANS = [10, 30, 50, 120]


def span_with(**inputs):
    span = {"id": "span", "kind": "simple_span", **SECTION, **inputs}
    project = checker.load({"name": "Span", "specs": ["aashto-lrfd@2024"], "components": [span]})

    def value(name, *arguments):
        found = checker.quantity(project, "span", name, *arguments)
        return found.reason or found.value.value

    return value


def rolled(axles, gaps, length, x):
    """Greatest moment, and greatest and least shear. Whole-foot steps put every axle on the station."""
    behind = np.cumsum([0, *gaps])
    fronts = np.arange(-60, length + 61)[:, None]
    at = np.vstack([fronts + facing * behind + nudge for facing in (1, -1) for nudge in (1e-9, -1e-9)])
    loads = np.array(axles) * ((at >= 0) & (at <= length))
    reaction = (loads * (length - at)).sum(axis=1) / length
    shear = reaction - (loads * (at < x)).sum(axis=1)
    moment = reaction * x - (loads * np.maximum(x - at, 0)).sum(axis=1)
    return moment.max(), shear.max(), shear.min()


def stations(length):
    return [length * tenth // 10 for tenth in (0, 1, 3, 5, 6, 9, 10)]


def close(expected):
    return pytest.approx(expected, rel=1e-6, abs=1e-5)


@pytest.mark.parametrize("length", SPANS)
def test_hl93_and_fatigue_envelopes_match_rolled_vehicles(length):
    value = span_with(L=f"{length} ft")
    for x in stations(length):
        trucks = [rolled([8, 32, 32], [14, gap], length, x) for gap in (14, 20, 30)]
        either = [*trucks, rolled([25, 25], [4], length, x)]
        lane_shear = 0.32 * max(x, length - x) ** 2 / length
        assert value("M_HL93", f"{x} ft") == close(1.33 * max(m for m, _, _ in either) + 0.32 * x * (length - x))
        assert value("V_HL93", f"{x} ft") == close(1.33 * max(max(up, -down) for _, up, down in either) + lane_shear)
        moment, up, down = trucks[-1]
        assert value("M_fatigue", f"{x} ft") == close(1.15 * moment)
        assert value("V_fatigue", f"{x} ft") == close(1.15 * max(up, -down))
        assert value("V_fatigue_range", f"{x} ft") == close(1.15 * (up - down))


@pytest.mark.parametrize("length", SPANS)
def test_rating_vehicles_match_rolled_vehicles(length):
    value = span_with(L=f"{length} ft", vehicles=[CRANE])
    for vehicle, train in TRAINS.items():
        assert value("W_vehicle", vehicle) == close(sum(train[0]))
        for x in stations(length):
            moment, up, down = rolled(*train, length, x)
            assert value("M_vehicle", vehicle, f"{x} ft") == close(1.33 * moment)
            assert value("V_vehicle", vehicle, f"{x} ft") == close(1.33 * max(up, -down))


def test_factors_of_the_nsba_handbook_example_2():
    value, stiffness = span_with(), "528162 in^4"
    found = [
        value("g_M_one", "interior", stiffness),
        value("g_M", "interior", stiffness),
        value("g_V_one", "interior"),
        value("g_V", "interior", stiffness),
        value("g_lever", "exterior", 1),
        value("g_M_multi", "exterior", stiffness),
        value("g_V_multi", "exterior"),
        value("g_rigid", 1),
        value("g_M", "exterior", stiffness),
        value("g_M_fatigue", "exterior", stiffness),
    ]
    assert found == pytest.approx([0.510, 0.736, 0.760, 0.952, 0.840, 0.729, 0.762, 0.732, 0.860, 0.700], abs=1e-3)


@pytest.mark.parametrize(
    ("inputs", "call", "words"),
    [
        ({"S": "3.4 ft"}, ("g_M", "interior", "5e5 in^4"), "3.5"),
        ({"L": "241 ft"}, ("g_V", "exterior", "5e5 in^4"), "240"),
        ({"t_s": "12.1 in"}, ("g_M", "exterior", "5e5 in^4"), "12"),
        ({}, ("g_M", "interior", "7.1e6 in^4"), "7000000"),
        ({"roadway": "42 ft"}, ("g_M", "exterior", "5e5 in^4"), "5.5"),
        ({"skew": "61 deg"}, ("g_V", "interior", "5e5 in^4"), "60"),
        ({"N_b": 2}, ("g_M", "exterior", "5e5 in^4"), "N_b"),
        ({"L": "201 ft"}, ("M_vehicle", "FL120", "100 ft"), "200"),
        ({}, ("M_HL93", "91 ft"), "<= L"),
    ],
)
def test_there_is_no_value_outside_a_range(inputs, call, words):
    assert words in span_with(**inputs)(*call)
