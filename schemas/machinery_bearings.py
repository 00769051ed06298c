"""Plain and rolling bearings of shafts and trunnions."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure, number, reference, text
from schemas.core.messages import BadValue
from schemas.core.unused_inputs import refuse_unused

TRUNNIONS = ("bascule trunnion", "sheave trunnion")
LISTED_BUSHINGS = (
    *("C86300", "C91100", "C91300", "C93700", "C95400"),
    *("Oilite bronze", "Super Oilite", "Super Oilite 16"),
    *("acetal", "nylon", "phenolic", "TFE", "PTFE composite"),
)


class MachineryBearing(Component):
    """What plain and rolling bearings share: what they carry, and where their loads come from."""

    carries: str | None = choice(("shaft", *TRUNNIONS, "balance wheel", "other"), "'shaft' is one of a drive train")
    shaft: str | None = reference("shaft", "the shaft that gives it its speed")
    trunnion: str | None = reference("trunnion", "the trunnion that gives it its speed and reactions")
    seat: str | None = text("name of the section of that shaft or trunnion that has the diameter of its journal")
    n_stated: Measure = measure("rpm", "speed, where it carries neither a shaft nor a trunnion")
    load_from: str | None = choice(("model", "stated"), "'model' takes a trunnion's reactions, or a gear's force")
    gear: str | None = reference("gear_pair", "the gears whose tooth force it carries")
    share: float | None = number("part of the tooth force that it takes; over 1 next to an overhung pinion")
    F_moving: Measure = measure(
        "kip", "radial load while turning; with a gear, only that beyond the tooth force, such as weights", zero=True
    )
    F_rest: Measure = measure("kip", "whole radial load at rest, with live load, impact, ice or wind", zero=True)
    F_ua: Measure = measure("kip", "axial load", signed=True)
    P_thrust: Measure = measure("kip", "service resistance of the faces or the separate bearing that take its thrust")

    @model_validator(mode="after")
    def _check_sources(self) -> Self:
        if self.carries is None:
            return self
        unused = {"shaft", "trunnion", "n_stated", "gear"}
        if self.carries in TRUNNIONS:
            unused = unused - {"trunnion"} | {"share"}
            if self.load_from == "model":
                refuse_unused(self, ["F_moving", "F_rest"], "the trunnion gives the loads")
        elif self.carries == "shaft":
            unused = unused - {"shaft", "gear"} | {"F_rest"}
        else:
            unused -= {"n_stated", "gear"}
        refuse_unused(self, sorted(unused), f"it carries '{self.carries}'")
        if self.load_from == "stated":
            refuse_unused(self, ["gear", "share"], "the load is stated")
        return self


class PlainBearing(MachineryBearing):
    """A bushing, a thrust collar, a step bearing or the nut of a power screw."""

    kind: Text = "plain_bearing"
    type: str | None = choice(
        ("sleeve", "spherical", "crank pin", "thrust collar", "step", "Acme screw"),
        "its form; a collar, step or screw takes F_ua alone",
    )
    bushing: str | None = choice(
        (*LISTED_BUSHINGS, "other bronze", "other sintered", "other nonmetal"), "material that the steel slides on"
    )
    D: Measure = measure("in", "diameter of the journal, sphere or step; mean diameter of a collar or screw")
    L: Measure = measure("in", "length of the bushing")
    A_face: Measure = measure("in**2", "gross area that carries the thrust of a collar, step or screw")
    A_grooves: Measure = measure("in**2", "projected area lost to grease grooves; commonly 5%", zero=True)
    alpha: Measure = measure(
        "lbf*rpm/in",
        "factor in the heating limit, load = alpha A / (n D); copy it from Article 6.6.2.5 of your edition",
    )
    p_allowable: Measure = measure("psi", "allowable pressure; copy it from Article 6.6.2.3 or 6.6.2.4 of your edition")
    p_specified: Measure = measure("psi", "maker's greatest pressure, for a bushing that is not listed")
    V_specified: Measure = measure("fpm", "maker's greatest surface speed, for a bushing that is not listed")
    pV_specified: Measure = measure("psi*fpm", "maker's greatest pressure times speed, for one that is not listed")
    HB_journal: float | None = number("Brinell hardness of the journal")
    journal_hardened: bool | None = flag("the journal's surface is harder than its grade of steel requires")
    HB_bushing: float | None = number("Brinell hardness of the bushing")
    split: bool | None = flag("the bearing and its bushing are in halves")
    P_keeper: Measure = measure(
        "kip", "force that the dowels or keys can resist to keep a split bushing from turning in its base"
    )
    t_wall: Measure = measure("in", "wall thickness of a solid bushing")
    fit: str | None = choice(("RC6", "other"), "fit on the journal")
    base_fit: str | None = choice(("LC1", "FN1", "FN2", "other"), "fit of the bushing in its base")
    Ra: Measure = measure("uin", "roughness of the sliding surface")
    Ra_base: Measure = measure("uin", "roughness between the bushing and its base")
    lubrication: str | None = choice(
        ("straight grooves", "spiral grooves", "other greased", "self-lubricating"), "straight grooves are axial"
    )
    grooves: int | None = count("number of straight grooves")
    groove_angle: Measure = measure(
        "deg", "angle that the journal must turn to wipe grease over the whole surface; often the groove spacing"
    )
    groove_size: Measure = measure("in", "diameter of the largest wire that lies wholly within a groove")

    @model_validator(mode="after")
    def _check_bushing(self) -> Self:
        if self.bushing in LISTED_BUSHINGS:
            refuse_unused(self, ["p_specified", "V_specified", "pV_specified"], f"the rules list {self.bushing}")
        if self.type in ("thrust collar", "step", "Acme screw"):
            refuse_unused(self, ["F_moving", "F_rest", "gear"], "a thrust bearing carries F_ua alone")
        return self


class RollingBearing(MachineryBearing):
    """A radial ball or roller bearing."""

    kind: Text = "rolling_bearing"
    type: str | None = choice(("spherical", "tapered", "cylindrical", "ball"), "its rolling elements")
    bore: Measure = measure("in", "diameter of the bore")
    part_turn: bool | None = flag("it makes less than one turn in an operation; asked only if it carries 'other'")
    F_overload: Measure = measure(
        "kip",
        "radial load at the overload limit state; with a gear or trunnion, only that beyond the tooth force or weight",
        zero=True,
    )
    C_r: Measure = measure("kip", "basic dynamic radial load rating, for a million turns")
    C_or: Measure = measure("kip", "basic static radial load rating")
    X: float | None = number("maker's dynamic radial factor, with any factor for a turning outer race")
    Y: float | None = number("maker's dynamic thrust factor", zero=True)
    X_o: float | None = number("maker's static radial factor")
    Y_o: float | None = number("maker's static thrust factor", zero=True)
    P_r_specified: Measure = measure(
        "kip", "maker's load for an L-10 life of 40,000 h at its speed, for a ball bearing"
    )
    n_s_specified: float | None = number(
        "safety factor required on the static rating C_or; the rules give it for a trunnion", minimum=1
    )
    F_shaft: Measure = measure("kip", "radial load on all the bearings of its shaft or trunnion")
    d_roller: Measure = measure("in", "diameter of a cylindrical roller")
    L_roller: Measure = measure("in", "whole length of a cylindrical roller")
    L_segment: Measure = measure("in", "length of its longest segment; of a plain roller, L_roller", at_most="L_roller")
    steel: str | None = choice(("A295", "A485", "A534", "other"), "ASTM steel of the rollers and races")
    HRC_rollers: float | None = number("Rockwell C hardness of the rollers")
    HRC_races: float | None = number("Rockwell C hardness of the races")
    service_record: Measure = measure("yr", "time for which the maker has had like bearings in service", zero=True)

    @model_validator(mode="after")
    def _check_factors(self) -> Self:
        if self.carries in TRUNNIONS:
            refuse_unused(self, ["n_s_specified"], "the rules give the factor for a trunnion")
        if self.Y_o == 0 and self.type in ("spherical", "tapered"):
            raise BadValue(f"a {self.type} roller bearing takes thrust, so Y_o is not 0", "give the maker's", "Y_o")
        if self.Y == 0 and self.type == "spherical":
            raise BadValue("a spherical roller bearing takes thrust, so Y is not 0", "give the maker's", "Y")
        return self
