"""A simply supported span of parallel girders under a concrete deck."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number, text
from schemas.core.messages import BadValue

BUILT_IN_VEHICLES = (
    "HL-93",
    "HL-93 inventory",
    "HL-93 operating",
    "FL120",
    "Type 3",
    "Type 3S2",
    "Type 3-3",
    "EV2",
    "EV3",
)


class RatingVehicle(Record):
    """A legal or permit vehicle that is not built in."""

    name: str | None = text("what the rating table calls it")
    axles: list[Measure] | None = measure("kip", "load of each axle, from the front", many=True)
    gaps: list[Measure] | None = measure("ft", "distance from each axle to the next", many=True)
    use: str | None = choice(("legal", "permit"), "a legal vehicle takes its load factor from the ADTT")
    gamma_LL: float | None = number("live load factor of a permit vehicle at the strength limit state", minimum=1)

    @model_validator(mode="after")
    def _check_train(self) -> Self:
        if self.name in BUILT_IN_VEHICLES:
            raise BadValue(f"'{self.name}' is built in", "give this vehicle another name", "name")
        if self.use == "legal" and self.gamma_LL is not None:
            raise BadValue("a legal vehicle's load factor follows from the ADTT", "remove gamma_LL", "gamma_LL")
        if self.axles and self.gaps and len(self.gaps) != len(self.axles) - 1:
            fix = "give one gap fewer than axles"
            raise BadValue(f"there are {len(self.axles)} axles and {len(self.gaps)} gaps", fix, "gaps")
        return self


class SimpleSpan(Component):
    """The span and cross-section that its girders share. It gives them their loads and distribution factors."""

    kind: Text = "simple_span"
    L: Measure = measure("ft", "span, between the centers of the bearings")
    S: Measure = measure("ft", "spacing of the girders")
    N_b: int | None = count("number of girders", minimum=2)
    skew: Measure = measure(
        "deg", "skew of the supports, the greater if they differ; 0 if square", zero=True, maximum=89
    )
    parallel_supports: bool | None = flag("the skews of the two supports differ by less than 10 deg; asked from 30 deg")
    cross_frames: bool | None = flag("diaphragms or cross-frames join the girders within the span")
    overhang: Measure = measure("ft", "from the center of the exterior girder to the edge of the deck", zero=True)
    roadway: Measure = measure("ft", "clear width between the barriers or curbs")
    d_e: Measure = measure(
        "ft", "from the exterior web out to the barrier's face; derived if w_other is 0", signed=True
    )

    t_s: Measure = measure("in", "structural thickness of the deck")
    t_sacrificial: Measure = measure("in", "further thickness of the deck, which counts only as weight", zero=True)
    f_c_deck: Measure = measure("ksi", "compressive strength of the deck")
    unit_weight_deck: Measure = measure("pcf", "unit weight of the deck, with its bars")
    q_forms: Measure = measure("psf", "weight of stay-in-place forms, taken from girder to girder", zero=True)
    w_barrier: Measure = measure("klf", "weight of one of the two edge barriers", zero=True)
    barriers_on: str | None = choice(("all", "outer two", "exterior"), "the girders that share an edge barrier")
    w_other: Measure = measure(
        "klf", "medians, sidewalks and other DC on the cured deck, for its whole width", zero=True
    )
    q_wearing: Measure = measure("psf", "weight of the wearing surface, present and future, on the roadway", zero=True)
    w_utilities: Measure = measure("klf", "weight of utilities, for the whole width", zero=True)

    ADTT: float | None = number("average daily truck traffic in one direction, in all lanes", zero=True)
    deflection_truck_share: float | None = number(
        "share of the design truck that acts with the lane load for deflection; 0.25 unless given", maximum=1
    )
    vehicles: list[RatingVehicle] | None = items(RatingVehicle, "further vehicles to rate")

    @model_validator(mode="after")
    def _check_vehicle_names(self) -> Self:
        names = [vehicle.name for vehicle in self.vehicles or ()]
        if None in names or len(set(names)) < len(names):
            raise BadValue("each vehicle needs a name of its own", "add or change 'name'", "vehicles")
        return self
