"""Machinery parts that are checked from stated stresses, and the fasteners that join them."""

from schemas.component import Text
from schemas.machinery_materials import MadeOfMetal


class MachinePart(MadeOfMetal):
    """A link, lever, bracket or other part whose stresses come from the designer's analysis."""

    kind: Text = "machine_part"
