"""What seats, centers and holds a span: locks, buffers and guides."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, measure, reference
from schemas.core.messages import BadValue
from schemas.core.unused_inputs import refuse_unused
from schemas.drive_train import SPANS
from schemas.rated_parts import RatedPart


class PoweredDevice(Component):
    """A lock or a lift with a drive of its own."""

    power: str | None = choice(("electric", "hydraulic", "air", "hand"), "what normally works it")
    p_air: Measure = measure("psi", "operating air pressure")
    backup: str | None = choice(
        ("crank", "capstan", "lever", "pedal", "hand pump", "diesel power unit", "none"),
        "what works it without power; a hand wheel is a crank",
    )
    effort: Measure = measure("lbf", "force that one person needs to work it so")

    @model_validator(mode="after")
    def _check_hand_power(self) -> Self:
        if self.power == "hand" and self.backup in ("none", "diesel power unit"):
            raise BadValue("it is worked by hand, so its effort must be checked", "name the crank or lever", "backup")
        return self


class SpanLock(PoweredDevice):
    """One lock. Its resistances are those of its weakest part, from the designer's calculation."""

    kind: Text = "span_lock"
    type: str | None = choice(("center", "toe", "tail", "swing", "lift"), "a live load shoe lock counts as 'toe'")
    span: str | None = reference(SPANS, "the span whose drive can stall against it")
    capture: Measure = measure("in", "farthest that the span can be out of position while the lock can still engage")
    F_live: Measure = measure("kip", "shear or uplift on it from live load and impact", signed=True)
    stall_from: str | None = choice(("drive train", "stated"), "source of the stalled force; state it for cylinders")
    n_locks: int | None = count("locks that share the stalled force equally; on a bascule, those of one leaf")
    r: Measure = measure("ft", "lever arm of the lock about the axis of a leaf or swing span")
    F_stall_stated: Measure = measure("kip", "force on it from the stalled drive")
    R_service: Measure = measure("kip", "force that it resists at the allowable stresses")
    R_overload: Measure = measure("kip", "force that it resists at the overload limit state")

    @model_validator(mode="after")
    def _check_stall(self) -> Self:
        if self.stall_from == "drive train":
            refuse_unused(self, ["F_stall_stated"], "the stalled force comes from the drive train")
        return self


class Buffer(RatedPart):
    """An air buffer made for the bridge. A catalog shock absorber has no limits of its own to meet."""

    kind: Text = "buffer"
    type: str | None = choice(("air", "shock absorber"), "a custom air buffer, or an industrial shock absorber")
    bore: Measure = measure("in", "bore of the cylinder")
    stroke: Measure = measure("in", "stroke")
    rings: int | None = count("packing rings on each piston", zero=True)
    ring_material: str | None = choice(("cast iron", "PTFE", "other"), "material of the rings")
    p_rated: Measure = measure("psi", "air pressure that it stands for short intervals")
    T_rated: Measure = measure("degF", "temperature that it stands for short intervals")


class SpanGuide(RatedPart):
    """A centering device, or a guide of a lift span or its counterweight."""

    kind: Text = "span_guide"
    type: str | None = choice(
        ("bascule centering", "swing centering", "lift centering", "transverse span guide", "other guide"),
        "'other guide' is a longitudinal guide of the span, or any guide of a counterweight",
    )
    clearance: Measure = measure(
        "in", "total clearance of a centering device; nominal running clearance of a guide", zero=True
    )
    clearance_seated: Measure = measure("in", "clearance of a transverse guide with the span seated", zero=True)
