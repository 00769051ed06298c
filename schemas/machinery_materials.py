"""The materials of machinery parts, named by grade."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component
from schemas.core.fields import Measure, choice, measure
from schemas.core.messages import BadValue

LISTED_MATERIALS = ("A36", "A668 D", "A668 G", "A27 70-36", "A148 90-60", "A675 75", "B22 bronze")
MATERIALS = (*LISTED_MATERIALS, "other wrought", "other cast")
FORGINGS = tuple(f"A668 {letter}" for letter in "BCEFHJKLMN")
CASTINGS = tuple(f"A148 {grade}" for grade in ("80-40", "80-50", "105-85", "115-95", "130-115", "135-125", "150-135"))

# The strengths, in ksi, that a grade's own name states.
_NAMED_STRENGTHS = {
    "A36": {"sigma_yt": 36},
    "A27 70-36": {"sigma_ut": 70, "sigma_yt": 36},
    "A148 90-60": {"sigma_ut": 90, "sigma_yt": 60},
    "A675 75": {"sigma_ut": 75},
}
_METRIC_ROUNDING = 1.01


class MadeOfMetal(Component):
    """A part whose allowable stresses follow from its grade."""

    material: str | None = choice(
        MATERIALS, "ASTM grade; a steel that is not listed is 'other wrought' or 'other cast'"
    )
    astm_grade: str | None = choice((*FORGINGS, *CASTINGS), "grade of an 'other' steel, which gives its strengths")
    section_size: Measure = measure("in", "thickness or diameter that sets the strength of a forging")
    sigma_yt: Measure = measure(
        "ksi", "specified minimum yield strength; that of its grade if left out", at_most="sigma_ut"
    )
    sigma_ut: Measure = measure("ksi", "tensile strength; the specified minimum of its grade if left out")

    @model_validator(mode="after")
    def _check_strengths(self) -> Self:
        for name, specified in _NAMED_STRENGTHS.get(self.material or "", {}).items():
            given = getattr(self, name)
            if given is not None and given.m_as("ksi") > specified * _METRIC_ROUNDING:
                raise BadValue(
                    f"{given} is more than the {specified} ksi specified for {self.material}",
                    "give the specified minimum, or name another material",
                    name,
                )
        return self
