"""What sets the endurance limit of a machinery part and the stress concentration at its sections."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Record
from schemas.core.fields import Measure, choice, flag, measure, number, text
from schemas.core.messages import BadValue
from schemas.machinery_materials import MadeOfMetal

SURFACES = ("ground", "cold finished", "machined", "hot rolled", "as heat treated", "as cast or forged")
NOTCHES = ("none", "fillet", "profile keyway", "sled-runner keyway", "spline", "rolled thread", "cut thread", "other")
STRENGTH_BASES = ("specified minimum", "typical 90%", "typical 99%", "typical 99.9%")


class CriticalSection(Record):
    """A place where a fatigue crack could start."""

    name: str | None = text("what to call it; a fitting gives this as its seat")
    d: Measure = measure("in", "diameter; at a spline or thread, of the root; if not round, the equivalent diameter")
    surface: str | None = choice(SURFACES, "condition of the surface")
    R_a: Measure = measure("uin", "roughness of a machined surface")
    notch: str | None = choice(NOTCHES, "what concentrates the stress; a groove or hole is 'other'")
    r: Measure = measure("in", "radius of a fillet or other notch")
    K_t: float | None = number("its theoretical stress concentration factor for normal stress", minimum=1)
    K_ts: float | None = number("its theoretical stress concentration factor for shear", minimum=1)

    @model_validator(mode="after")
    def _check_factors_are_used(self) -> Self:
        for name in ("K_t", "K_ts"):
            if getattr(self, name) is not None and self.notch not in (None, "fillet", "other"):
                raise BadValue(
                    f"the rules give the factor for notch '{self.notch}', so this value would be ignored",
                    "remove it, or write 'notch: other'",
                    name,
                )
        return self


class CyclicPart(MadeOfMetal):
    """A steel part under repeated stress."""

    austenitic: bool | None = flag("a steel that is 'other wrought' is an austenitic stainless steel")
    heat_treatment: str | None = choice(("annealed", "quenched"), "annealed or normalized; or quenched and drawn")
    strength_basis: str | None = choice(STRENGTH_BASES, "sigma_ut is the minimum, or is typical, at this reliability")
    C_M: float | None = number("factor on the endurance limit for welding, plating, corrosion or peening; 1 for none")
