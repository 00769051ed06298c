"""Brakes."""

from schemas.core.component import Text
from schemas.core.fields import Measure, choice, flag, measure, number
from schemas.drive_train import DriveElement
from schemas.machinery_materials import MATERIALS

RELEASES = ("thrustor", "hydraulic power unit", "solenoid", "motor operator", "hand lever", "foot pedal", "other")


class Brake(DriveElement):
    """A brake. It is a link of the train: the next element names it in `driven_by`."""

    kind: Text = "brake"
    duty: str | None = choice(("motor", "machinery"), "the set of brakes that it belongs to")
    T_set: Measure = measure("lbf*ft", "torque to which it is set", at_most="T_rated")
    T_rated: Measure = measure("lbf*ft", "its intermittent torque rating")
    main_drive: bool | None = flag("it is in the main drive of the span, not that of a lock, wedge or auxiliary motor")
    type: str | None = choice(("shoe", "disc", "other"), "its friction surfaces")
    set_by: str | None = choice(("spring", "weight", "other"), "what applies it")
    worked_by: str | None = choice(RELEASES, "what releases it; of a brake that a person applies, the lever or pedal")
    current: str | None = choice(("AC", "DC"), "supply of its release")
    D: Measure = measure("in", "diameter of the wheel; of a disc, at the center of the pads")
    A_lining: Measure = measure("in^2", "rubbing area of all its linings")
    mu: float | None = number("coefficient of friction of the linings", maximum=1)
    F_release: Measure = measure("lbf", "force that the release of a shoe brake can exert")
    F_release_needed: Measure = measure("lbf", "force that releases it, at its set torque and the site's coldest")
    lever_arm: Measure = measure("in", "from the end of a hand lever or pedal to its critical section")
    lever_S: Measure = measure("in^3", "section modulus there")
    lever_material: str | None = choice(MATERIALS, "grade of the lever or pedal")
    lever_sigma_yt: Measure = measure("ksi", "its yield strength, if the grade is not listed")
