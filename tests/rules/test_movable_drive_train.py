"""A whole bascule drive, from motor to leaf, against arithmetic done here."""

from math import cos, pi, radians, sin

import pytest
import yaml

import checker

TRAIN = """
name: Drive train
specs: [aashto-movable@2006-ballot]
bridge: {type: bascule}
components:
  - {id: motor, kind: motor, duty: span drive, type: AC controlled, P_m: 50 hp, n: 875 rpm, ST_ratio: 1.5,
     AT_ratio: 1.6, regenerative_ratio: 0, inertia: 20 lb-ft^2}
  - {id: motor-brake, kind: brake, driven_by: motor, share: 1, duty: motor, T_set: 300 lb-ft, inertia: 10 lb-ft^2}
  - {id: reducer, kind: reducer, driven_by: motor-brake, share: 1, type: helical, u: 300, reductions: 3,
     efficiency_from: estimate, inertia: 0 lb-ft^2}
  - {id: machinery-brake, kind: brake, driven_by: reducer, share: 0.5, duty: machinery, T_set: 60 kip-ft,
     inertia: 0 lb-ft^2}
  - {id: shaft, kind: shaft, driven_by: machinery-brake, share: 1, efficiency: 0.98, inertia: 0 lb-ft^2}
  - {id: rack, kind: gear_pair, driven_by: shaft, share: 1, mesh: external, N_p: 18, N_g: 216, inertia: 0 lb-ft^2}
  - {id: leaf, kind: bascule_leaf, type: trunnion, drive: gearing, driven_by: rack, n_drives: 2, n_movers: 1,
     W: 1600 kip, WR: 240 kip-ft, alpha: 10 deg, theta_max: 75 deg, A_deck: 2400 ft^2, open_grid: 0, x_deck: 40 ft,
     y_deck: 0 ft, ice: false, bearing: sleeve, D_journal: 20 in, WK2: 1.2e9 lb-ft^2, inertia_in_starting: false,
     t_operation: 62 s, t_accel: 5 s, t_decel: 5 s, t_creep: 4 s}
"""
STARTING = "aashto-movable/prime-mover-starting"
FLT = 63_000 * 50 / 875 / 12_000  # kip-ft
GAIN = 300 * 0.94 * 0.98 * 12 * 0.96
MOTOR_BRAKE_AT_PINION = 0.3 * 300 / 0.94 / 2 / 0.98
MACHINERY_BRAKE_AT_PINION = 60 / 0.98


def starting_torque(degrees):
    theta = radians(degrees)
    return 0.18 * 1600 * 10 / 12 + 0.010 * 2400 * 40 * sin(theta) ** 2 + abs(240 * cos(theta + radians(10)))


@pytest.fixture
def train(library):
    def load(changes=None):
        project = yaml.safe_load(TRAIN)
        for component in project["components"]:
            component |= (changes or {}).get(component["id"], {})
        return checker.load(project, rules=library)

    return load


def value(project, component, name, unit, *arguments):
    return checker.quantity(project, component, name, *arguments).value.to(unit).value


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("T_full_in", FLT * 300 * 0.94 / 2 * 0.98),
        ("T_service_out", 1.5 * FLT * GAIN / 2),
        ("T_overload_out", 1.5 * 1.6 * FLT * GAIN / 2),
        ("T_brake_service_in", MACHINERY_BRAKE_AT_PINION),
        ("T_brake_overload_in", MOTOR_BRAKE_AT_PINION + MACHINERY_BRAKE_AT_PINION),
        ("T_design_in", (MOTOR_BRAKE_AT_PINION + MACHINERY_BRAKE_AT_PINION) / 1.5),
    ],
)
def test_torque_reaches_the_rack(train, name, expected):
    assert value(train(), "rack", name, "kip*ft") == pytest.approx(expected)


@pytest.mark.parametrize("degrees", [0, 30, 75])
def test_starting_torque_follows_the_opening_angle(train, degrees):
    assert value(train(), "leaf", "T_s_at", "kip*ft", f"{degrees} deg") == pytest.approx(starting_torque(degrees))


def test_the_motor_is_sized_for_the_worst_angle_and_the_trace_leads_back_to_it(train):
    result = checker.check(train()).result("leaf", STARTING)
    worst = max(starting_torque(tenths / 10) for tenths in range(751))
    assert result.status == "pass"
    assert result.ratio == pytest.approx(worst / GAIN / 1.25 / FLT, rel=1e-4)
    assert {"motor.P_m", "reducer.u", "shaft.efficiency", "rack.N_g"} <= {step.name for step in result.trace}


def test_cylinders_move_the_leaf_at_the_speed_that_meets_the_time(train):
    project = train({"leaf": {"drive": "hydraulic cylinders", "driven_by": None}})
    omega = radians(75) / (62 - 5 - 4)
    assert value(project, "leaf", "n_span", "rpm") == pytest.approx(omega * 30 / pi)
    assert value(project, "leaf", "T_inertia", "kip*ft") == pytest.approx(1.2e6 / 32.17405 * omega / 5)


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"motor": {"P_m": "40 hp"}}, "fail"),
        ({"shaft": {"efficiency": None}}, "missing"),
        ({"machinery-brake": {"share": 1}}, "error"),  # each of two pinions cannot have all of one motor
        ({"reducer": {"driven_by": "shaft"}}, "error"),  # a loop
    ],
)
def test_a_faulty_train_does_not_pass(train, changes, status):
    assert checker.check(train(changes)).result("leaf", STARTING).status == status


def test_a_brake_outside_the_chain_earns_no_credit(train):
    report = checker.check(train({"shaft": {"driven_by": "reducer", "share": 0.5}}))
    assert report.result("leaf", "aashto-movable/machinery-brake-count").status == "fail"
