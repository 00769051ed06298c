"""What the elements of a drive train share. Each names the one before it, back to the prime mover."""

from schemas.core.component import Component
from schemas.core.fields import Measure, measure, number, reference

PRIME_MOVERS = ("motor", "engine", "manual_drive", "hydraulic_motor", "drive_source")
DRIVE_ELEMENTS = ("shaft", "coupling", "gear_pair", "reducer", "brake")
SPANS = ("bascule_leaf", "swing_span", "lift_span")


class DriveElement(Component):
    """A link of the chain that carries torque from a prime mover to its load."""

    driven_by: str | None = reference(PRIME_MOVERS + DRIVE_ELEMENTS, "the element or prime mover just before it")
    share: float | None = number(
        "part of its driver's torque that it takes: 1 in line, 0.5 after a differential, 2 where twin drives join",
        maximum=4,
    )
    inertia: Measure = measure("lbm*ft**2", "WK2 of its rotating parts, referred to its input shaft", zero=True)
