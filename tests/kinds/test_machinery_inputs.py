"""A value that the rules would pass over is refused, so that it cannot seem to have been checked."""

import pytest
from pydantic import ValidationError

from schemas.core.catalog import kinds

STANDARD_ROPE = {"construction": "6x25 filler wire", "core": "fiber", "galvanized": False, "grade": "IPS"}


@pytest.mark.parametrize(
    ("kind", "context", "ignored"),
    [
        ("wire_rope", {"duty": "counterweight"}, {"d": "2 in"}),
        ("wire_rope", {"duty": "operating", "load_from": "model"}, {"P_stated": "9 kip"}),
        ("wire_rope", STANDARD_ROPE, {"P_ut_specified": "90 kip"}),
        ("wire_rope", {"duty": "counterweight", "load_from": "stated"}, {"P_o_stated": "2 kip"}),
        ("wire_rope", {"construction": "6x25 filler wire"}, {"d_w_specified": "0.07 in"}),
        ("pivot_bearing", {"bronze": "C91300"}, {"p_allowable": "2000 psi"}),
        ("end_lift", {"faces": "cast steel on steel"}, {"p_allowable_rest": "1200 psi"}),
        ("sheave", {"type": "drum"}, {"D": "60 in"}),
        ("plain_bearing", {"bushing": "C91100"}, {"p_specified": "900 psi"}),
        ("plain_bearing", {"type": "thrust collar"}, {"F_moving": "5 kip"}),
        ("plain_bearing", {"carries": "shaft"}, {"n_stated": "5 rpm"}),
        ("rolling_bearing", {"carries": "bascule trunnion", "load_from": "model"}, {"F_rest": "500 kip"}),
        ("rolling_bearing", {"carries": "sheave trunnion"}, {"n_s_specified": 6}),
        ("span_lock", {"stall_from": "drive train"}, {"F_stall_stated": "30 kip"}),
        ("wheel_and_track", {"type": "rim rollers"}, {"D": "18 in"}),
    ],
)
def test_an_input_that_no_rule_would_read_is_refused(kind, context, ignored):
    model = kinds()[kind]
    model.model_validate({"id": "part", **context})
    model.model_validate({"id": "part", **ignored})
    with pytest.raises(ValidationError, match="would be ignored"):
        model.model_validate({"id": "part", **context, **ignored})


@pytest.mark.parametrize(
    ("kind", "inputs", "message"),
    [
        ("end_lift", {"power": "hand", "backup": "none"}, "effort must be checked"),
        ("rolling_bearing", {"type": "spherical", "Y": 0}, "Y is not 0"),
    ],
)
def test_inputs_that_would_hide_a_load_are_refused(kind, inputs, message):
    with pytest.raises(ValidationError, match=message):
        kinds()[kind].model_validate({"id": "part", **inputs})
