"""The moving spans and their counterweights."""

from schemas.component import Component, Text
from schemas.drive_train import DRIVE_ELEMENTS
from schemas.fields import Measure, choice, count, measure, reference


class Span(Component):
    """What bascule, swing and lift spans share."""

    drive: str | None = choice(("gearing", "hydraulic cylinders"), "what moves it; a hydraulic motor drives gearing")
    driven_by: str | None = reference((*DRIVE_ELEMENTS, "hydraulic_motor"), "the last element of its drive train")
    n_drives: int | None = count("number of such last elements, such as rack pinions, that share the load equally")
    normally: str | None = choice(("closed", "open"), "position in which the span is normally left")
    W: Measure = measure("kip", "weight of all that moves; of a lift span, without its counterweights")
    L: Measure = measure("ft", "length: trunnion to toe of a leaf, end to end of a swing or lift span")
    t_operation: Measure = measure("s", "specified time for the span to open or to close")


class BasculeLeaf(Span):
    """One leaf of a bascule bridge, with its counterweight."""

    kind: Text = "bascule_leaf"
    type: str | None = choice(("trunnion", "rolling lift", "other"), "how the leaf turns")
    leaves: int | None = count("leaves across the channel", maximum=2)
    theta_max: Measure = measure("deg", "angle of opening", maximum=90)


class SwingSpan(Span):
    """A swing span."""

    kind: Text = "swing_span"
    type: str | None = choice(("center bearing", "rim bearing", "combined"), "how the turning span is carried")
    theta_max: Measure = measure("deg", "angle of opening", maximum=180)


class LiftSpan(Span):
    """A vertical lift span, with its sheaves and counterweight ropes."""

    kind: Text = "lift_span"
    type: str | None = choice(("tower drive", "span drive"), "the drive turns the sheaves, or drums on the span")
    lift: Measure = measure("ft", "height of lift")
    D_sheave: Measure = measure("in", "pitch diameter of the counterweight sheaves")
    d_rope: Measure = measure("in", "diameter of the counterweight ropes", below="D_sheave")


class Counterweight(Component):
    """A counterweight and its balance blocks."""

    kind: Text = "counterweight"
    span: str | None = reference(("bascule_leaf", "swing_span", "lift_span"), "the span that it balances")
    W: Measure = measure("kip", "its weight, balance blocks included")
