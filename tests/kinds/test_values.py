"""Values as engineers type them."""

import math

import pint
import pytest
from pydantic import ValidationError

from schemas import Bridge
from schemas.bolting import BoltedConnection, HubConnection
from schemas.core.display import in_system
from schemas.core.inputs import Input, match_choice
from schemas.core.messages import BadValue
from schemas.core.units import unit


def read(text, wanted, mark="point"):
    spec = Input("measure", unit=wanted)
    return unit(wanted).from_base(spec.to_base(spec.read(text, mark)))


@pytest.mark.parametrize(
    ("text", "wanted", "expected"),
    [
        *((text, "in", 1.125) for text in ("1 1/8 in", '1-1/8"', "1⅛ in", "1 1/8in.", "9/8 inches", "28.575 MM")),
        *((text, "in", 66) for text in ("5'-6\"", "5 ft 6 in", "5’-6”", "5' 6''", "5.5 ft", "5.5'")),
        ("-0'-6 1/2\"", "in", -6.5),
        ("12,000 psi", "ksi", 12),
        ("2.9e4 KSI", "ksi", 29000),
        ("500 lb", "kip", 0.5),
        ("500 lb", "lbm", 500),
        *((text, "kip", 3) for text in ("3 k", "3 kips", "3K")),
        *((text, "kip*in", 24) for text in ("2 kip-ft", "2 ft-kips", "24000 lb-in", "2 k·ft")),
        ("3 kN.m", "N*m", 3000),
        ("144 psf", "psi", 1),
        ("1 ksf", "psf", 1000),
        ("1728 pcf", "lb/in^3", 1),
        ("1.2 klf", "kip/in", 0.1),
        ("60 fpm", "ft/s", 1),
        ("1 gpm", "in^3/min", 231),
        *((text, "in^2", 2) for text in ("2 in2", "2 in²", "2 sq in", "2 in.^2", "2 in**2")),
        ("2 ft2", "in^2", 288),
        ("2 ft3", "in^3", 3456),
        ("5 N/mm2", "MPa", 5),
        ("583 daN/cm2", "MPa", 58.3),
        ("1 rad/s", "rpm", 30 / math.pi),
        ("212 F", "degC", 100),
        ("90 F", "delta_degC", 50),
        ("6.5e-6 /°F", "1/degC", 1.17e-5),
        ("45°", "rad", math.pi / 4),
    ],
)
def test_reads(text, wanted, expected):
    assert read(text, wanted) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "wanted", "said"),
    [
        ("40", "in", "add a unit of length"),
        ("40 kip", "in", "not a unit of length"),
        ("45", "deg", "add a unit of angle"),
        ("5 kg", "kip", "not a unit of force"),
        ("5 ton-m", "kip*ft", "either ton"),
        ("5 t", "kip", "either ton"),
        ("-1C-in^0", "degF", "not a unit"),
        ("5 mN", "kN", "not a known unit"),
        ("nan in", "in", "not a number"),
        ("inf", "in", "not a number"),
        ("1e999 in", "in", "too large"),
        ("1,5 mm", "in", "use a point"),
        ("0,500 in", "in", "use a point"),
        ("11/8 in", "in", "1 1/8"),
        ("1 9/8 in", "in", "proper fraction"),
        ("1/0 in", "in", "proper fraction"),
        ("5'-14\"", "in", "12 or more"),
        ("3-4 in", "in", "not a number"),
        ("2 3 in", "in", "not a number"),
        ("1 kip/in*ft", "kip", "unclear"),
    ],
)
def test_refuses(text, wanted, said):
    with pytest.raises(BadValue, match=said):
        read(text, wanted)


def test_decimal_comma_needs_evidence():
    assert read("1,5 mm", "mm", "comma") == pytest.approx(1.5)
    assert read("1.234,5 mm", "mm", "comma") == pytest.approx(1234.5)
    for text, mark in (("1,500 mm", "unknown"), ("1.500 mm", "comma")):
        with pytest.raises(BadValue, match="could be"):
            read(text, "mm", mark)


def test_choices_match_loosely_or_are_offered():
    assert [match_choice(text, ("A325", "B")) for text in ("a325", "A 325", "class b")] == ["A325", "A325", "B"]
    with pytest.raises(BadValue, match="did you mean 'A325'"):
        match_choice("A352", ("A325", "B"))


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"t_web": "-1 in"}, "more than 0"),
        ({"n": 2.5}, "whole number"),
        ({"n": True}, "not a number"),
        ({"mu_br": math.nan}, "not a number"),
        ({"D_i": "3 ft", "D_o": "900 mm"}, "less than D_o"),
        ({"d": "1 in", "d_h": "15/16 in"}, "at most d_h"),
        ({"D_i": "33 in", "D_opening": "33.1 in", "girder_fit": "FN3"}, "not an FN3 fit"),
        ({"backing_ring": False, "N_s": 2}, "one without"),
        ({"grade": "A325", "F_ub_specified": "90 ksi"}, "would be ignored"),
    ],
)
def test_model_sanity(given, said):
    with pytest.raises(ValidationError, match=said):
        HubConnection(id="hub", **given)


def test_lap_joint_has_one_plane():
    with pytest.raises(ValidationError, match="2 planes need 3 plates"):
        BoltedConnection(id="lap", N_s=2, plies=[{"t": "1 in"}, {"t": "1 in"}])


def test_model_holds_pint_quantities_and_takes_any_registry():
    other = pint.UnitRegistry()
    hub = HubConnection(id="hub", d=38 * other.mm, V=2 * other.kip, E=200 * other.GPa, M=3 * other.kN * other.m)
    assert hub.d.to("cm").magnitude == pytest.approx(3.8)
    bridge = Bridge(name="b", components=[hub])
    assert Bridge.model_validate_json(bridge.model_dump_json()).components[0].M == hub.M


@pytest.mark.parametrize(
    ("text", "system", "expected"),
    [
        ("kip*in", "si", "kN*m"),
        ("ft", "us", "ft"),
        ("MPa", "us", "ksi"),
        ("in^5/kip", "si", "mm^5/kN"),
        ("deg", "si", "deg"),
    ],
)
def test_counterpart_units(text, system, expected):
    assert in_system(text, system) == expected


@pytest.mark.parametrize(
    ("text", "wanted", "value"),
    [
        ("1 Tonf", "kN", 9.80665),
        ("2 tf-m", "kN*m", 19.6133),
        ("1 kgf/cm2", "kPa", 98.0665),
        ("2400 kg/m^3", "kN/m^3", 23.53596),
        ("2.4 t/m3", "kN/m^3", 23.53596),
        ("2400 kg/m^3", "kg/m^3", 2400),
    ],
)
def test_metric_weights(text, wanted, value):
    assert Input("measure", unit=wanted).read(text).to(wanted).magnitude == pytest.approx(value)


def test_check_in_a_high_power_of_a_unit(shop):
    assert shop.judge("L**13 <= 2 * L**13", "L: {unit: in}", L="1 in").ratio == pytest.approx(0.5)
