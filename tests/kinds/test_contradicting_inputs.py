"""Inputs that contradict each other, and would raise a resistance or skip a check, are refused."""

import pytest
from pydantic import ValidationError

from schemas.concrete import ConcreteFace, ConcreteSection
from schemas.steel_details import FlangeSplice
from schemas.substructure import Substructure


@pytest.mark.parametrize(
    ("kind", "sound", "change", "message"),
    [
        (ConcreteSection, {"b": "48 in", "b_w": "8 in", "flanged": True}, {"flanged": False}, "web is narrower"),
        (ConcreteSection, {"b_w": "8 in", "b_v": "8 in"}, {"b_v": "48 in"}, "b_w"),
        (ConcreteSection, {"lightweight": True, "k_lightweight": 0.75}, {"lightweight": False}, "ignored"),
        (
            ConcreteSection,
            {"strain_compatibility": True, "f_s_analysis": "50 ksi"},
            {"strain_compatibility": False},
            "ignored",
        ),
        (ConcreteFace, {"face": "edge", "b": "30 ft", "face_width": "8 in"}, {"face": "main"}, "main face"),
        (FlangeSplice, {"b_f": "18 in", "b_outer": "18 in", "b_inner": "8 in"}, {"b_inner": "16 in"}, "do not fit"),
        (Substructure, {"smallest_bar": 4, "stirrup_bar": 4}, {"stirrup_bar": 3}, "stirrup_bar is smaller"),
    ],
)
def test_contradiction_is_refused(kind, sound, change, message):
    kind.model_validate({"id": "part", **sound})
    with pytest.raises(ValidationError, match=message):
        kind.model_validate({"id": "part", **sound, **change})
