"""Brakes."""

from schemas.component import Text
from schemas.drive_train import DriveElement
from schemas.fields import Measure, choice, measure


class Brake(DriveElement):
    """A brake. It is a link of the train: the next element names it in `driven_by`."""

    kind: Text = "brake"
    duty: str | None = choice(("motor", "machinery"), "the set of brakes that it belongs to")
    T_set: Measure = measure("lbf*ft", "torque to which it is set")
