"""What parts share whose strength comes from a maker's rating or the designer's own calculation."""

from schemas.core.component import Component
from schemas.core.fields import Measure, measure


class RatedPart(Component):
    """A part that is checked by one force against one resistance."""

    F_service: Measure = measure("kip", "greatest force on it at the service limit state")
    R_service: Measure = measure("kip", "force that it resists at the allowable stresses, or its maker's rating")
