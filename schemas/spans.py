"""The moving spans and their counterweights."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure, number, reference
from schemas.core.messages import BadValue
from schemas.core.unused_inputs import refuse_unused
from schemas.drive_train import DRIVE_ELEMENTS, SPANS


class Span(Component):
    """What bascule, swing and lift spans share."""

    drive: str | None = choice(("gearing", "hydraulic cylinders"), "what moves it; a hydraulic motor drives gearing")
    driven_by: str | None = reference((*DRIVE_ELEMENTS, "hydraulic_motor"), "the last element of its drive train")
    cylinders: str | None = reference("hydraulic_cylinder", "with hydraulic cylinders: the set that moves it")
    n_drives: int | None = count("number of such last elements, such as rack pinions, that share the load equally")
    n_movers: int | None = count("number of prime movers that drive it at one time")
    normally: str | None = choice(("closed", "open"), "position in which the span is normally left")
    ADO: float | None = number("average number of openings in a day, which gives the cycles of gears and members")
    W: Measure = measure("kip", "weight of all that moves; of a lift span, without its counterweights")
    L: Measure = measure("ft", "length: trunnion to toe of a leaf, end to end of a swing or lift span")
    WK2: Measure = measure("lbm*ft**2", "WK2 of span and counterweight about the axis; of a lift span, all sheaves")
    A_deck: Measure = measure("ft**2", "plan area of the floor, sidewalks included")
    open_grid: float | None = number("part of that area that is open grid, from 0 to 1", zero=True, maximum=1)
    ice: bool | None = flag("ice can form at the site")
    t_operation: Measure = measure("s", "specified time for the span to open or to close")
    t_accel: Measure = measure("s", "time to reach full speed", below="t_operation")
    t_decel: Measure = measure("s", "time to slow from full speed", below="t_operation")
    t_creep: Measure = measure("s", "time added by creeping at the ends of travel", zero=True, below="t_operation")
    inertia_in_starting: bool | None = flag("the owner counts inertia in the starting torque")
    p_wind: Measure = measure("psf", "wind pressure of LRFD Article 3.8")
    p_wind_open: Measure = measure(
        "psf", "wind pressure used to design the open span; at least 60% of p_wind, or all of it if left open"
    )
    T_holding_devices: Measure = measure(
        "kip*ft", "torque about the axis that separate locks resist when the span is open", zero=True
    )

    @model_validator(mode="after")
    def _check_drive(self) -> Self:
        if self.drive == "hydraulic cylinders" and self.driven_by is not None:
            raise BadValue("cylinders need no drive train", "remove it, or write 'drive: gearing'", "driven_by")
        if self.drive == "gearing":
            refuse_unused(self, ["cylinders"], "the span is driven by gearing")
        return self


class BasculeLeaf(Span):
    """One leaf of a bascule bridge, with its counterweight."""

    kind: Text = "bascule_leaf"
    type: str | None = choice(("trunnion", "rolling lift", "other"), "how the leaf turns")
    leaves: int | None = count("leaves across the channel", maximum=2)
    girders: int | None = count("bascule girders in the leaf")
    theta_max: Measure = measure("deg", "angle of opening", maximum=90)
    WR: Measure = measure("kip*ft", "weight times the distance from the axis to the center of gravity", zero=True)
    alpha: Measure = measure(
        "deg", "angle of the seated center of gravity above the horizontal; 0 is toward the channel", signed=True
    )
    x_deck: Measure = measure("ft", "from the axis to the centroid of the floor, toward the toe", below="L")
    y_deck: Measure = measure("ft", "height of the seated floor above the axis", zero=True)
    bearing: str | None = choice(("sleeve", "rolling element"), "type of the trunnion bearings")
    D_journal: Measure = measure("in", "diameter at which the friction of the trunnion bearings acts")
    R_roll: Measure = measure("ft", "rolling lift: radius of the segmental girders")
    u_rack: float | None = number("rolling lift: turns of the rack pinion, relative to the leaf, per turn of the leaf")
    M_uplift: Measure = measure(
        "kip*ft", "moment from live load behind the axis; 0 if the floor break is in front of it", zero=True
    )


class SwingSpan(Span):
    """A swing span."""

    kind: Text = "swing_span"
    type: str | None = choice(("center bearing", "rim bearing", "combined"), "how the turning span is carried")
    theta_max: Measure = measure("deg", "angle of opening", maximum=180)
    A_long: Measure = measure("ft**2", "vertical projection of the longer arm")
    x_long: Measure = measure("ft", "from the pivot to the centroid of that area", below="L")
    A_short: Measure = measure("ft**2", "vertical projection of the other arm")
    x_short: Measure = measure("ft", "from the pivot to the centroid of that area", below="L")
    bearing: str | None = choice(("center disk", "rolling element"), "type of the center bearing")
    D_pivot: Measure = measure("in", "diameter of the disk; of a rolling bearing, its pitch diameter")
    center_share: float | None = number("combined bearing: part of the weight that the center carries", maximum=1)
    rollers: str | None = choice(("flanged rollers", "solid rollers"), "type of the rim rollers")
    D_track: Measure = measure("ft", "diameter of the roller track")
    D_roller: Measure = measure("in", "diameter of a rim roller", below="D_track")
    D_collar: Measure = measure("in", "mean diameter of the thrust collar of a conical roller; 0 if none", zero=True)
    T_wheels: Measure = measure("kip*ft", "friction torque of the balance wheels", zero=True)
    R_end_lift: Measure = measure("kip", "reaction that the end lifts give each end")
    R_uplift: Measure = measure("kip", "greatest uplift at an end from live load with its allowance", zero=True)
    framing: str | None = choice(("truss", "girder"), "main members")
    dT_chords: Measure = measure("delta_degF", "difference between top and bottom chords used for the end reaction")
    p_arm_high: Measure = measure("psf", "unequal wind on the open structure: pressure on one arm")
    p_arm_low: Measure = measure("psf", "pressure on the other arm", at_most="p_arm_high")


class LiftSpan(Span):
    """A vertical lift span, with its sheaves and counterweight ropes."""

    kind: Text = "lift_span"
    type: str | None = choice(("tower drive", "span drive"), "the drive turns the sheaves, or drums on the span")
    lift: Measure = measure("ft", "height of lift")
    D_sheave: Measure = measure("in", "pitch diameter of the counterweight sheaves")
    d_rope: Measure = measure("in", "diameter of the counterweight ropes", below="D_sheave")
    W_sheaves: Measure = measure("kip", "weight of all sheaves, their trunnions and the ropes")
    bearing: str | None = choice(("sleeve", "rolling element"), "type of the sheave bearings")
    D_journal: Measure = measure("in", "diameter at which their friction acts", below="D_sheave")
    U_seated: Measure = measure("kip", "imbalance when seated; span heavy is positive", signed=True)
    U_raised: Measure = measure("kip", "imbalance when fully raised; span heavy is positive", signed=True)
    rope_balance: str | None = choice(
        ("none", "auxiliary counterweights", "balance chains"), "what offsets the weight of the ropes"
    )
    p_wind_floor: Measure = measure("psf", "span left open: wind pressure normal to the raised floor")
    D_drum: Measure = measure("in", "span drive: pitch diameter of the operating drums")
    eta_ropes: float | None = number("span drive: efficiency of the operating ropes and their sheaves", maximum=1)


class Counterweight(Component):
    """A counterweight and its balance blocks."""

    kind: Text = "counterweight"
    span: str | None = reference(SPANS, "the span that it balances")
    W: Measure = measure("kip", "its weight, balance blocks included")
    W_balanced: Measure = measure("kip", "weight of the span, or of the part of it, that it balances")
    leverage: float | None = number("arm of that weight over the arm of the pockets; 1 on a lift bridge")
    W_blocks: Measure = measure("kip", "removable balance blocks in it as built", zero=True, at_most="W_pockets")
    W_pockets: Measure = measure("kip", "balance blocks that its pockets hold when full", zero=True)
    W_spare: Measure = measure("kip", "further blocks stored at the site", zero=True)
    W_block: Measure = measure("lbf", "weight of the heaviest block")
    d_drain: Measure = measure("in", "diameter of the pocket drains")
    concrete: str | None = choice(("ordinary", "heavy", "none"), "its concrete")
    w_concrete: Measure = measure("pcf", "unit weight of the concrete")
    water: Measure = measure("gal", "mixing water for each sack (94 lb) of cement")
    V_test_block: Measure = measure("ft**3", "volume of the smallest test block")
    n_test_blocks: int | None = count("test blocks of each kind", zero=True)
    t_test_blocks: Measure = measure("day", "time from casting the test blocks to the start of concreting")

    @model_validator(mode="after")
    def _check_leverage(self) -> Self:
        if self.W is None or self.W_balanced is None or self.leverage is None:
            return self
        # The two moments balance, so a smaller product puts the pockets at over twice the counterweight's own arm.
        if self.W_balanced * self.leverage < self.W / 2:
            raise BadValue(
                "W_balanced times leverage is under half of W, so the span could not balance this counterweight",
                "give the arm of the span's weight over the arm of the pockets",
                "leverage",
            )
        return self
