"""Hydraulic inputs that contradict each other are refused."""

import pytest
from pydantic import ValidationError

from schemas.core.catalog import kinds


@pytest.mark.parametrize(
    ("kind", "inputs", "message"),
    [
        ("hydraulic_power_unit", {"p_normal": "3100 psi", "p_max": "3000 psi"}, "at most p_max"),
        ("hydraulic_line", {"service": "pressure", "p_low": "100 psi"}, "comes from fed_by"),
        ("hydraulic_line", {"D_o": "1 in", "t": "0.5 in"}, "no bore"),
        ("hydraulic_line", {"D_o": "1 in", "size": "2 in"}, "does not suit"),
        ("hydraulic_motor", {"duty": "auxiliary device", "span": "leaf"}, "moves no span"),
        ("hydraulic_motor", {"port_relief": False, "p_relief": "3000 psi"}, "no relief valves"),
        ("hydraulic_cylinder", {"arrangement": "opposed pairs", "n_cylinders": 3}, "even number"),
        ("hydraulic_cylinder", {"mounting": "spherical bearings", "K": 0.7}, "K is 1.0"),
        ("hydraulic_cylinder", {"mounting": "spherical bearings", "stroke": "90 in", "L_shell": "40 in"}, "too short"),
        ("swing_span", {"drive": "gearing", "cylinders": "C1"}, "driven by gearing"),
        ("cylinder_connection", {"L_pin": "5 in", "t_eye": "4 in", "t_lug": "2 in"}, "does not fit"),
    ],
)
def test_contradictory_inputs_are_refused(kind, inputs, message):
    with pytest.raises(ValidationError, match=message):
        kinds()[kind].model_validate({"id": "H1", "kind": kind, **inputs})
