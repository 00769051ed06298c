"""Shafts, trunnions and couplings."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number, reference, text
from schemas.core.messages import BadValue
from schemas.drive_train import DriveElement
from schemas.fatigue_sections import CriticalSection, CyclicPart

FORCE_FITS = ("clearance", "FN1", "FN2", "FN3", "other")
FIXINGS = ("key", "spline", "shrink fit assembly", "fit alone")
SHAFT_SIZES = tuple(f"{quarters / 4:g} in" for quarters in (*range(4, 24), *range(24, 81, 2)))


class ShaftSection(CriticalSection):
    """A critical section of a shaft or a trunnion."""

    x: Measure = measure(
        "in",
        "from the center of the first bearing, toward the second; on a trunnion, from the nearer bearing",
        signed=True,
    )
    M: Measure = measure("kip*in", "moment from what the rules do not find, such as weights; 0 for none", signed=True)


class MountedGear(Record):
    """A pinion or gear on a shaft."""

    pair: str | None = reference("gear_pair", "the pair that it belongs to")
    x: Measure = measure("in", "position from the first bearing; under 0 or over L if it overhangs", signed=True)


class RoundMember(CyclicPart):
    """What shafts and trunnions share."""

    d: Measure = measure("in", "diameter of the body", sizes=SHAFT_SIZES)
    d_bore: Measure = measure("in", "diameter of the hole along its axis; 0 if solid", zero=True, below="d")
    sections: list[ShaftSection] | None = items(ShaftSection, "every shoulder, keyway and point of greatest moment")
    plain_bearings: bool | None = flag("it has journals that run in plain bearings")
    journal_fit: str | None = choice(("RC6", "other"), "fit of those journals")
    journal_R_a: Measure = measure("uin", "roughness of those journals")

    @model_validator(mode="after")
    def _check_bore(self) -> Self:
        for section in self.sections or ():
            if self.d_bore is not None and section.d is not None and section.d <= self.d_bore:
                raise BadValue(f"a section of {section.d} is no larger than the bore", "correct one of them", "d_bore")
        return self


class Shaft(DriveElement, RoundMember):
    """A shaft of a drive train."""

    kind: Text = "shaft"
    efficiency: float | None = number("part of the torque left after the friction of its bearings", maximum=1)
    duty: str | None = choice(
        ("span drive", "other operating machinery", "instrument"), "what it drives; locks are operating machinery"
    )
    length: Measure = measure("in", "overall length")
    n_bearings: int | None = count("bearings that support it; 0 if it floats between couplings", zero=True)
    L: Measure = measure("in", "distance between its bearings, or between the couplings of a floating shaft")
    carries_gears: bool | None = flag("it carries an open pinion or gear")
    gears: list[MountedGear] | None = items(MountedGear, "those pinions and gears")
    W: Measure = measure("lbf", "weight of the gears, wheels and couplings that it carries", zero=True)
    G: Measure = measure("ksi", "shear modulus; that of steel if left out")
    twist_limit: Measure = measure("deg/in", "greatest twist allowed; copy it from Article 6.7.4.2 of your edition")

    @model_validator(mode="after")
    def _check_gears(self) -> Self:
        if self.gears and self.carries_gears is False:
            raise BadValue("gears are listed, and their forces would be ignored", "write true", "carries_gears")
        if self.carries_gears and self.W is not None and self.W.magnitude == 0:
            raise BadValue("it carries gears, whose weight lowers its critical speed", "give their weight", "W")
        return self


class Trunnion(RoundMember):
    """The shaft on which a leaf or a counterweight sheave turns. Its moment is a bearing's reaction times x."""

    kind: Text = "trunnion"
    span: str | None = reference(("bascule_leaf", "lift_span"), "the span that it carries")
    n_bearings: int | None = count("bearings of one leaf, or of all the sheaves, which share the weight equally")
    R_turning: Measure = measure(
        "kip",
        "load on one bearing while the span moves, beyond its share of the weight: pinion force, wind, ice, sheave",
        zero=True,
    )
    R_at_rest: Measure = measure(
        "kip",
        "load on one bearing at rest, beyond its share of the weight: live load, impact, wind, ice, sheave",
        zero=True,
    )
    T: Measure = measure("kip*in", "torque in the trunnion; if left out, the starting friction of one bearing")
    hub: bool | None = flag("it is set in a hub, not directly in the structure")
    fit: str | None = choice(FORCE_FITS, "fit of the trunnion in its hub, or in the structure")
    R_a: Measure = measure("uin", "roughness of the surfaces of that fit")
    torque_held_by: str | None = choice(
        ("keys", "turned bolts", "keys and turned bolts", "other"), "what keeps it from turning in the leaf"
    )


class Coupling(DriveElement):
    """A coupling between two shafts."""

    kind: Text = "coupling"
    type: str | None = choice(
        ("gear", "grid", "other all-metal flexible", "jaw", "elastomeric", "rigid"),
        "'jaw' if metal parts still drive when a nonmetal element fails; 'elastomeric' if they do not",
    )
    at_prime_mover: bool | None = flag("it is on the shaft of a motor or an engine")
    T_rated: Measure = measure("lbf*in", "the manufacturer's continuous torque rating")
    T_rated_peak: Measure = measure("lbf*in", "the manufacturer's rating for occasional peak torque")
    secured_by: str | None = choice(FIXINGS, "what carries the torque into its shafts")
    shaft: str | None = reference("shaft", "the listed shaft that it is on; none between two makers' units")
    seat: str | None = text("name of the section of that shaft on which it sits")
    bore: Measure = measure("in", "its bore on that shaft; otherwise its smaller bore")
    L: Measure = measure("in", "length of its hub on that shaft")
    fit: str | None = choice(FORCE_FITS, "fit on its shafts")
    R_a: Measure = measure("uin", "roughness of the surfaces of that fit")
