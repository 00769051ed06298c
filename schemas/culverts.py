"""Buried pipe, as installed."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure

TYPES = (
    *("round metal pipe", "metal pipe arch", "thermoplastic pipe"),
    *("single-radius plate", "multiple-radius plate", "plate pipe arch"),
)


class Culvert(Component):
    """A run of flexible pipe, with the measurements at its worst section."""

    kind: Text = "culvert"
    type: str | None = choice(TYPES, "material and shape; 'plate' is structural plate")
    D: Measure = measure("in", "nominal diameter; of thermoplastic pipe, the inside diameter as made")
    rise: Measure = measure("in", "measured inside height; of a single-radius arch, that of its whole circle")
    span: Measure = measure("in", "measured inside width")
    half_span: Measure = measure("in", "from a plumb line at the crown to one side", below="span")
    rise_design: Measure = measure("in", "design rise of a pipe arch")
    span_design: Measure = measure("in", "design span of a pipe arch")
    R_crown: Measure = measure("in", "measured radius of the crown")
    R_crown_design: Measure = measure("in", "design radius of the crown")
    owner_tolerance: Measure = measure("in", "owner's manufacturing tolerance for pipe up to 24 in", zero=True)
    age: Measure = measure("day", "time from the final fill to the inspection", zero=True)
    measured_by: str | None = choice(("direct", "mandrel", "other device", "not measured"), "how it was measured")
    runs_tested: Measure = measure("%", "part of the project's runs that were tested", zero=True, maximum=100)
    length_tested: Measure = measure("%", "part of the project's length that was tested", zero=True, maximum=100)
    s_readings: Measure = measure("ft", "spacing of direct measurements")
    n_readings: int | None = count("direct measurements in the installation")
    n_arms: int | None = count("arms of the mandrel")
    pull: Measure = measure("lb", "greatest pull on the mandrel")
    pulled_by_hand: bool | None = flag("the mandrel was pulled by hand, with a rope or cable")
    evaluated_by: str | None = choice(("nobody", "contractor", "professional engineer"), "who evaluated the deflection")
