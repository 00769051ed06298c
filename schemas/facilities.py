"""What serves a movable bridge's operation: traffic control, houses and access."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, flag, measure


class TrafficControl(Component):
    """The gates and signals of the approaches, and the time for which they stop traffic."""

    kind: Text = "traffic_control"
    operation: str | None = choice(("powered", "manual"), "how the span is operated")
    gates: str | None = choice(("warning and resistance", "warning", "resistance", "none"), "gates on each approach")
    signals: str | None = choice(("three color", "red only", "stop signs", "none"), "traffic signals")
    posted_speed: Measure = measure("mph", "posted speed of the road")
    V_gate: Measure = measure("mph", "wind speed at which the gates are specified to work")
    V_operating: Measure = measure("mph", "greatest wind speed at which the bridge is operated")
    t_opening: Measure = measure("s", "time from the signal that stops traffic to the one that releases it")
    t_opening_specified: Measure = measure("s", "time of opening that the contract states")


class HousesAndAccess(Component):
    """The machinery and operator's houses, and the stairs and walks."""

    kind: Text = "houses_and_access"
    railing: str | None = choice(("pipe", "structural shapes", "other"), "what the hand railings are made of")
    D_rail: Measure = measure("in", "outside diameter of a pipe railing")
    stairs: str | None = choice(("steel", "aluminum", "other"), "material of the stairs and ladders")
    machinery_house: bool | None = flag("the machinery is housed")
    b_opening: Measure = measure("in", "width of the machinery house's largest opening")
    h_opening: Measure = measure("in", "height of that opening")
    b_unit: Measure = measure("in", "width of the largest unit of machinery, as it passes through")
    h_unit: Measure = measure("in", "height of that unit")
