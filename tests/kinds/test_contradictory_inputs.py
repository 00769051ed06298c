"""Inputs that contradict each other, and so could pass what should fail, are refused."""

import pytest
from pydantic import ValidationError

import checker
from schemas.concrete import ConcreteFace, ConcreteSection
from schemas.electrical_controls import ControlSystem, MotorControl
from schemas.electrical_wiring import Cable
from schemas.footings import SpreadFooting
from schemas.steel_details import FlangeSplice
from schemas.steel_girders import SteelGirder
from schemas.substructure import Substructure
from schemas.wood import WoodMember

PLANK = {"deck": "plank", "b": "11.25 in", "d": "3.5 in", "t_nominal": "4 in", "w_nominal": "12 in"}
LAMINATED = {"deck": "stressed", "b": "12 in", "d": "9.25 in", "t_nominal": "2 in", "w_nominal": "10 in"}
CLAY = {"consolidation": "normal", "sigma_o": "2 ksf", "sigma_p": "2 ksf"}


@pytest.mark.parametrize(
    ("kind", "sound", "slip", "message"),
    [
        (WoodMember, {"role": "beam", "deck": "none"}, {"deck": "plank"}, "role and deck"),
        (WoodMember, {"role": "deck", "deck": "plank"}, {"deck": "none"}, "role and deck"),
        (WoodMember, PLANK, {"d": "1.5 in"}, "dressing"),
        (WoodMember, PLANK, {"b": "5.5 in"}, "dressing"),
        (WoodMember, LAMINATED, {"w_nominal": "4 in"}, "wider than its nominal"),
        (WoodMember, PLANK | {"L_bearing": "2 in", "A_b": "22.5 in2"}, {"A_b": "60 in2"}, "bearing area"),
        (WoodMember, {"product": "round pile", "d": "12 in", "A_n": "113.1 in2"}, {"A_n": "144 in2"}, "net area"),
        (SpreadFooting, CLAY, {"sigma_p": "3 ksf"}, "above the initial"),
        (SpreadFooting, CLAY | {"consolidation": "over"}, {"sigma_p": "1 ksf"}, "below the initial"),
        (SteelGirder, {"prismatic": False, "x_transition": "3 ft"}, {"prismatic": True}, "not prismatic"),
        (Cable, {"fed_from": "feeder", "drop_upstream": "3 %"}, {"fed_from": "service"}, "no drop before"),
        (Cable, {"type": "general", "run": "console or listed panel"}, {"type": "submarine"}, "inside a panel"),
        (MotorControl, {"controller": "DC drive", "winding": "DC shunt"}, {"winding": "squirrel cage"}, "AC motor"),
        (MotorControl, {"controller": "stepped resistance"}, {"winding": "squirrel cage"}, "no rotor circuit"),
        (MotorControl, {"motor": "tie", "synchronizes": "drive"}, {"synchronizes": "tie"}, "itself"),
        (ControlSystem, {"brake_switches": ["set"]}, {"brake_switches": ["set", "none"]}, "stand alone"),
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
def test_one_slip_makes_sound_inputs_an_error(kind, sound, slip, message):
    kind.model_validate({"id": "a"} | sound)
    with pytest.raises(ValidationError, match=message):
        kind.model_validate({"id": "a"} | sound | slip)


@pytest.mark.parametrize("edition", ["2005", "2006-ballot"])
def test_a_component_that_is_checked_in_part_says_what_is_left(tmp_path, edition):
    kinds = ["elastomeric_bearing", "steel_girder", "steel_box", "web_stiffener", "spread_footing", "anchored_wall"]
    project = tmp_path / "parts.yaml"
    components = "".join(f"  - {{id: {kind}, kind: {kind}}}\n" for kind in kinds)
    project.write_text(f"format: 1\nname: Parts\nspecs: [aashto-lrfd@{edition}]\ncomponents:\n{components}")
    results = checker.check(project).results
    assert {r.component for r in results if r.rule.endswith("-other-checks") and r.status == "review"} == set(kinds)
