"""Electric motors, engines and hand drives: where the torque of a drive train starts."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, measure, number, reference
from schemas.drive_train import DRIVE_ELEMENTS, SPANS

MOTOR_SIZES = tuple(
    f"{size} hp" for size in (1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250, 300)
)


class PrimeMover(Component):
    """An auxiliary one joins the main train at an element, through gearing of its own."""

    duty: str | None = choice(
        ("span drive", "auxiliary span drive", "other"), "what it drives; 'other' for a lock, a wedge or a pump"
    )
    inertia: Measure = measure("lbm*ft**2", "WK2 of its rotor or flywheel", zero=True)
    span: str | None = reference(SPANS, "auxiliary drive: the span that it moves")
    engages: str | None = reference(DRIVE_ELEMENTS, "auxiliary drive: the element of the main train that it turns")
    u_auxiliary: float | None = number("auxiliary drive: its turns for one turn of that element's input")
    eta_auxiliary: float | None = number("auxiliary drive: efficiency of its own gearing", maximum=1)


class Motor(PrimeMover):
    """An electric motor."""

    kind: Text = "motor"
    type: str | None = choice(
        ("AC uncontrolled", "AC controlled", "DC controlled"), "'controlled' if torque is limited at every speed"
    )
    P_m: Measure = measure("hp", "rated power", sizes=MOTOR_SIZES)
    n: Measure = measure("rpm", "full-load speed, which is below the synchronous speed")
    ST_ratio: float | None = number("starting torque over full-load torque; if controlled, as limited")
    BDT_ratio: float | None = number("breakdown torque over full-load torque", minimum=1)
    AT_ratio: float | None = number("greatest accelerating torque that the drive allows, over full-load torque")
    regenerative_ratio: float | None = number(
        "the drive's own braking torque, over full-load torque, if it can act while the brakes are set; else 0",
        zero=True,
    )


class Engine(PrimeMover):
    """An internal combustion engine that drives machinery directly."""

    kind: Text = "engine"
    cylinders: int | None = count("number of cylinders")
    n: Measure = measure("rpm", "speed at which it is operated")
    T_equipped: Measure = measure("lbf*ft", "rated flywheel torque at that speed, with all accessories", at_most="PT")
    T_stripped: Measure = measure("lbf*ft", "rated torque of the stripped engine")
    PT: Measure = measure("lbf*ft", "peak torque at full throttle")


class ManualDrive(PrimeMover):
    """A capstan or a crank."""

    kind: Text = "manual_drive"
    type: str | None = choice(("capstan", "crank"), "what the people turn")
    people: int | None = count("number of people who can work it at once")
    r: Measure = measure("in", "radius at which they push")
