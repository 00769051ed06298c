"""A stand-in for the machinery before a part, so that the part can be checked alone."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, measure


class DriveSource(Component):
    """A stated torque and speed. The first part to be checked names it in `driven_by`."""

    kind: Text = "drive_source"
    T: Measure = measure("lbf*in", "torque here with the motor at full load; the service torque is 1.5 times this")
    n: Measure = measure("rpm", "speed here")
    T_overload: Measure = measure("lbf*in", "torque here at the overload limit state, with the motor stalled")
    T_brakes: Measure = measure("lbf*in", "torque here from all the brakes before it; 0 if none", zero=True)
