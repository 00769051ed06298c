"""What a swing span turns and rests on: its pivot, wheels, track and wedges."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, measure, number, reference
from schemas.core.unused_inputs import refuse_unused
from schemas.span_devices import PoweredDevice


class PivotBearing(Component):
    """The center bearing of a swing span."""

    kind: Text = "pivot_bearing"
    span: str | None = reference("swing_span", "the span that gives it its type, diameter, load and speed")
    P_added: Measure = measure("kip", "load on it beyond the span's weight while swinging, such as ice", zero=True)
    bronze: str | None = choice(("C91300", "C91100", "other"), "alloy of the bronze disc")
    p_allowable: Measure = measure("psi", "allowable pressure, for bronze 'other'")
    A_grooves: Measure = measure("in**2", "area lost to grooves and holes", zero=True)
    alpha: Measure = measure(
        "lbf*rpm/in", "heating factor of a step bearing; copy it from Article 6.6.2.5 of your edition"
    )
    Ra: Measure = measure("uin", "roughness of the discs")
    groove_width: Measure = measure("in", "width of the oil grooves")
    groove_depth: Measure = measure("in", "depth of the oil grooves")
    groove_edge_radius: Measure = measure("in", "radius to which their edges are rounded", zero=True)
    H: Measure = measure("kip", "wind and other horizontal force on a rolling bearing", signed=True)
    C_oa: Measure = measure("kip", "basic static axial load rating")
    X_o: float | None = number("maker's static factor on the radial load")
    Y_o: float | None = number("maker's static factor on the axial load")
    n_s: float | None = number("static design factor; the specification gives none for a pivot", minimum=1)

    @model_validator(mode="after")
    def _check_bronze(self) -> Self:
        if self.bronze in ("C91300", "C91100"):
            refuse_unused(self, ["p_allowable"], f"the rules list {self.bronze}")
        return self


class Roller(Component):
    """A steel roller on steel."""

    D: Measure = measure("in", "diameter of a wheel or roller; rim rollers take their span's D_roller")
    b: Measure = measure("in", "width of its line of contact")
    sigma_y: Measure = measure("ksi", "minimum yield strength of the weaker of the roller and its track")


class EndLift(PoweredDevice, Roller):
    """One end lift or center wedge of a swing span. Its forces are those on this one device."""

    kind: Text = "end_lift"
    type: str | None = choice(("end wedge", "end roller", "other end lift", "center wedge"), "what it is")
    span: str | None = reference("swing_span", "the span that gives the reaction at a lifted end")
    n_lifts: int | None = count("lifts that share that reaction at one end")
    R_temperature: Measure = measure("kip", "reaction from the temperature difference of 2.5.1.2.6", zero=True)
    F_one_inch: Measure = measure("kip", "force that raises the end of the span by 1 in")
    F_rated: Measure = measure("kip", "lifting force that its machinery can exert")
    R_max: Measure = measure(
        "kip", "greatest reaction with impact and temperature; at the center, live load and impact"
    )
    faces: str | None = choice(("cast steel on steel", "other"), "materials of a wedge and its seat")
    A_net: Measure = measure("in**2", "net bearing area of a wedge")
    p_allowable_moving: Measure = measure("psi", "allowable pressure in motion, for faces 'other'")
    p_allowable_rest: Measure = measure("psi", "allowable pressure at rest, for faces 'other'")

    @model_validator(mode="after")
    def _check_faces(self) -> Self:
        if self.faces == "cast steel on steel":
            refuse_unused(self, ["p_allowable_moving", "p_allowable_rest"], "the rules list these faces")
        return self


class WheelAndTrack(Roller):
    """The balance wheels or rim rollers of a swing span with their track, or any other steel rollers."""

    kind: Text = "wheel_and_track"
    type: str | None = choice(("balance wheels", "rim rollers", "other rollers"), "what the wheels do")
    span: str | None = reference("swing_span", "the span whose weight rim rollers carry")
    n_wheels: int | None = count("number of wheels or rollers")
    M_overturning: Measure = measure("kip*ft", "overturning moment from the wind and ice of 5.4.3", signed=True)
    arm: Measure = measure("ft", "distance of the loaded balance wheels from the axis of tilting")
    h_girder: Measure = measure("ft", "depth of the rim girder, out to out of its flanges")
    P_point_moving: Measure = measure(
        "kip", "greatest dead load on a length of rim girder twice its depth, while swinging"
    )
    P_point_rest: Measure = measure("kip", "the same when closed, with live load and impact")
    P_moving_stated: Measure = measure("kip", "load on one of the 'other rollers' in motion")
    P_rest_stated: Measure = measure("kip", "load on one of the 'other rollers' at rest")
    track_section: Measure = measure("in", "length of the shortest section of track")
    track_depth: Measure = measure("in", "depth of the track")
    d_anchor: Measure = measure("in", "diameter of the track's anchor bolts")
    embedment: Measure = measure("in", "their embedment in the pier cap")

    @model_validator(mode="after")
    def _check_rim(self) -> Self:
        if self.type == "rim rollers":
            refuse_unused(self, ["D"], "rim rollers take D_roller from their span")
        if self.type in ("rim rollers", "balance wheels"):
            refuse_unused(self, ["P_moving_stated", "P_rest_stated"], f"the rules find the load on {self.type}")
        return self
