"""Spread footings on soil."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, measure, number
from schemas.core.messages import BadValue
from schemas.core.tolerance import exceeds, falls_short


class SpreadFooting(Component):
    """A footing and the soil under it, with one compressible layer at most. Stresses are effective, at its middle."""

    kind: Text = "spread_footing"
    q_u: Measure = measure("ksf", "factored bearing pressure", zero=True)
    phi_b: float | None = number("resistance factor for bearing", maximum=1)
    B: Measure = measure("ft", "effective width")
    D_f: Measure = measure("ft", "depth of embedment", zero=True)
    c: Measure = measure("ksf", "cohesion", zero=True)
    gamma: Measure = measure("pcf", "total unit weight of the soil")
    N_cm: float | None = number("modified bearing capacity factor for cohesion")
    N_qm: float | None = number("modified bearing capacity factor for surcharge")
    N_gamma_m: float | None = number("modified bearing capacity factor for unit weight", zero=True)
    C_wq: float | None = number("groundwater factor on the surcharge term", maximum=1)
    C_w_gamma: float | None = number("groundwater factor on the unit weight term", maximum=1)
    consolidation: str | None = choice(("none", "over", "normal", "under"), "state of the compressible layer, if any")
    H_c: Measure = measure("ft", "initial thickness of the layer")
    e_o: float | None = number("initial void ratio")
    C_c: float | None = number("compression index")
    C_re: float | None = number("recompression ratio", at_most="C_ce")
    C_ce: float | None = number("compression ratio")
    sigma_o: Measure = measure("ksf", "initial stress", at_most="sigma_f")
    sigma_p: Measure = measure("ksf", "greatest past stress; of an underconsolidated layer, the current stress")
    sigma_f: Measure = measure("ksf", "final stress")
    S_tolerable: Measure = measure("in", "settlement that the structure tolerates")

    @model_validator(mode="after")
    def _check_stress_history(self) -> Self:
        if self.sigma_o is None or self.sigma_p is None:
            return self
        if self.consolidation in ("normal", "under") and exceeds(self.sigma_p, self.sigma_o):
            raise BadValue(
                "sigma_p is above the initial stress", "correct it, or write 'consolidation: over'", "sigma_p"
            )
        if self.consolidation == "over" and falls_short(self.sigma_p, self.sigma_o):
            raise BadValue(
                "sigma_p is below the initial stress", "correct it, or write 'consolidation: under'", "sigma_p"
            )
        return self
