"""The example bascule at a third and at five times its weight, to show that size alone raises no query.

Forces grow with the weight and lengths with its square root, so that stresses stay as they are. The larger leaf turns
more slowly. Parts that come in standard sizes are then chosen afresh.
"""

import re
from fractions import Fraction
from pathlib import Path
from typing import Any

import yaml

BASCULE = Path(__file__).parent.parent / "projects" / "bascule.yaml"
MEASURE = re.compile(r"(-?)((?:\d+ )?\d+/[1-9]\d*|[\d.]+(?:e[-+]?\d+)?) (\S.*)")  # not 2/0 AWG

# The power of the length scale for each unit
POWERS = {"in": 1, "ft": 1, "in^2": 2, "ft^2": 2, "kip": 2, "lb": 2, "kip-in": 3, "kip-ft": 3, "lb-in": 3, "lb-ft": 3}
POWERS |= {"lb-ft^2": 4}
SCALED_KINDS = {"bascule_leaf", "counterweight", "motor", "coupling", "brake", "reducer", "shaft", "key", "hub"}
SCALED_KINDS |= {"rolling_bearing", "plain_bearing", "gear_pair", "trunnion", "hub_connection", "machinery_bolt"}
SCALED_KINDS |= {"span_lock", "machinery_support", "structural_member", "steel_section"}
SET_BY_THE_CODE = {"W_block", "d_drain", "capture", "effort", "groove_size", "F_live"}

Changes = dict[str, dict[str, Any]]


def _hub(d: float, diameters: list[float], bolts: int) -> dict[str, Any]:
    circles = [{"D": f"{D} in", "n": bolts, "offset": f"{i % 2 * 180 / bolts} deg"} for i, D in enumerate(diameters)]
    sizes = {"d": f"{d} in", "d_h": f"{d + 0.004:g} in", "d_stock": f"{d + 0.125} in"}
    return sizes | {"circles": circles, "n": bolts * len(circles)}


def _timing(seconds: float) -> dict[str, str]:
    shares = {"t_operation": 1, "t_accel": 0.1, "t_decel": 0.1, "t_creep": 1 / 15}
    return {name: f"{seconds * share:.3g} s" for name, share in shares.items()}


# Each motor has a standard power, at the speed that gives it the scaled torque.
SMALL: Changes = {
    "leaf": _timing(46.2),
    "motor": {"P_m": "7.5 hp", "n": "1130 rpm", "I_nameplate": "11 A"},
    "auxiliary-motor": {"P_m": "2 hp", "n": "1205 rpm", "I_nameplate": "3.4 A"},
    "motor-drive": {"n_trip": "1285 rpm", "I_protection": "25 A", "P_regenerated": "5.6 kW", "P_resistor": "9 kW"},
    "auxiliary-drive": {
        "n_trip": "1370 rpm",
        "I_protection": "8 A",
        "P_regenerated": "1.5 kW",
        "P_resistor": "2.4 kW",
    },
    "motor-coupling": {"R_a": "32 uin"},
    "pinion-shaft": {"twist_limit": "0.023 deg/in"},
    "rack-bolts": {"d": "13/16 in", "d_thread": "3/4 in"},
    "hub": _hub(0.75, [23, 27.75], 16),
    "center-lock": {"R_service": "65 kip"},
    "floor-beam-plates": {"t_w": "5/16 in"},
}
LARGE: Changes = {
    "leaf": _timing(80.5),
    "motor": {"P_m": "250 hp", "n": "648 rpm", "I_nameplate": "310 A"},
    "auxiliary-motor": {"P_m": "60 hp", "n": "622 rpm", "I_nameplate": "80 A"},
    "motor-drive": {"n_trip": "737 rpm", "I_protection": "600 A", "P_regenerated": "185 kW", "P_resistor": "300 kW"},
    "auxiliary-drive": {"n_trip": "708 rpm", "I_protection": "150 A", "P_regenerated": "45 kW", "P_resistor": "72 kW"},
    "pinion-shaft": {"sigma_yt": "50 ksi", "sigma_ut": "80 ksi", "strength_basis": "specified minimum"},
    "trunnion": {"sigma_yt": "50 ksi", "sigma_ut": "80 ksi", "strength_basis": "specified minimum"},
    "rack-bolts": {"d": "1 9/16 in", "d_thread": "1 1/2 in", "n": 24},
    "hub": _hub(1.375, [81, 91, 101], 48) | {"D_o": "108 in", "D_ring": "108 in"},
    "center-lock": {"F_live": "90 kip", "R_service": "125 kip"},
    "far-leaf": {"S": "300 kVA"},
    "standby-generator": {"P_rated": "900 kW", "P_typical": "330 kW", "P_load_bank": "270 kW"}
    | {"A_intake": "240 ft^2", "A_exhaust": "144 ft^2"},
    "service-feeder": {"n_parallel": 4},
    "motor-feeder": {"size": "4/0 AWG", "n_parallel": 2, "Z_1000": "0.08 ohm"},
    "auxiliary-feeder": {"size": "1/0 AWG", "Z_1000": "0.13 ohm"},
    "rack": {"H_B_p": 360, "H_B_g": 320},
    "channel-cable": {"n_parallel": 4},
    "pier-conduit": {"size": "3 in"},
    "motor-flex": {"size": "3 in"},
    "auxiliary-conduit": {"size": "2 in"},
}


def number_and_unit(text: object) -> tuple[float, str] | None:
    found = MEASURE.fullmatch(text) if isinstance(text, str) else None
    if not found:
        return None
    size = float(sum(map(Fraction, found[2].split())))
    return -size if found[1] else size, found[3]


def _scaled(value: Any, scale: float) -> Any:
    if isinstance(value, dict):
        return {key: item if key in SET_BY_THE_CODE else _scaled(item, scale) for key, item in value.items()}
    if isinstance(value, list):
        return [_scaled(item, scale) for item in value]
    number, unit = number_and_unit(value) or (0, "")
    return f"{number * scale ** POWERS[unit]:.6g} {unit}" if unit in POWERS else value


def scaled_bascule(weight: float) -> dict[str, Any]:
    """A project for `checker.check`. `weight` is 1/3 or 5."""
    changes = {1 / 3: SMALL, 5: LARGE}[weight]
    data = yaml.safe_load(BASCULE.read_text(encoding="utf-8"))
    for part in data["components"]:
        least_scale = 0.72 if part["id"].startswith("cross-shaft") else 0  # no shaft may be under 2.5 in
        if part["kind"] in SCALED_KINDS:
            part |= _scaled(part, max(weight**0.5, least_scale))
        part |= changes.get(part["id"], {})
    return data
