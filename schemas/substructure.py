"""Concrete substructures, as an owner's detailing rules see them, and groups of piles."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure
from schemas.core.messages import BadValue

TYPES = ("cap", "straddle or integral cap", "column", "footing", "wall", "cheek wall", "pedestal", "other")


class ConcreteSurface(Record):
    """An outside surface of a substructure."""

    name: Text | None = None
    exposure: str | None = choice(
        ("formed", "earth or water"), "formed and out of the water, or cast against earth or wet"
    )
    cover: Measure = measure("in", "clear cover to the outermost bars")


class Substructure(Component):
    """One reinforced concrete element of a pier or an end bent."""

    kind: Text = "substructure"
    type: str | None = choice(TYPES, "what the element is")
    environment: str | None = choice(
        ("slightly aggressive", "moderately aggressive", "extremely aggressive"),
        "environmental class of the substructure",
    )
    surfaces: list[ConcreteSurface] | None = items(ConcreteSurface, "its outside surfaces")
    cast_in_place: bool | None = flag("it is cast in place")
    bars: str | None = choice(
        ("carbon steel", "epoxy-coated", "other"), "material of the bars; 'carbon steel' is uncoated"
    )
    smallest_bar: int | None = count("number of the smallest bar: 4 for a #4", maximum=18)
    main_bar: int | None = count("number of the largest main bar", maximum=18)
    stirrup_bar: int | None = count("number of the largest stirrup", maximum=18)
    layers: int | None = count("most layers of main bars at any section")
    bundle: int | None = count("most bars in a bundle; 1 if none are bundled")
    f_s_construction: Measure = measure("ksi", "tension in the outer layer of bars under construction loads", zero=True)
    least_dimension: Measure = measure("ft", "least dimension of the element")
    volume: Measure = measure("ft^3", "volume of the concrete")
    surface_area: Measure = measure("ft^2", "area of all its surfaces")
    f_c: Measure = measure("psi", "specified compressive strength of the concrete, f'c")
    mass_concrete: bool | None = flag("the plans designate it mass concrete")
    cast_separately: bool | None = flag("a pedestal is cast apart from its cap")
    height: Measure = measure("in", "height of a pedestal")

    @model_validator(mode="after")
    def _check_smallest_bar(self) -> Self:
        for name in ("main_bar", "stirrup_bar"):
            size = getattr(self, name)
            if size is not None and self.smallest_bar is not None and size < self.smallest_bar:
                raise BadValue(f"{name} is smaller than this", "count the stirrups and every other bar", "smallest_bar")
        return self


class PileGroup(Component):
    """Piles under one footing or bent cap."""

    kind: Text = "pile_group"
    D: Measure = measure("in", "diameter or width of a pile")
    s: Measure = measure("in", "least distance between pile centers")
