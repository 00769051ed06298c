"""Bolted connections: a general one, and a trunnion hub bolted to a girder web."""

from math import pi
from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number
from schemas.core.messages import BadValue
from schemas.core.tolerance import exceeds, falls_short

BOLT_SIZES = ("5/8 in", "3/4 in", "7/8 in", "1 in", "1 1/8 in", "1 1/4 in", "1 3/8 in", "1 1/2 in")
HOLES = ("standard", "oversize", "long slot across", "long slot along")
SURFACES = ("A", "B", "C", "A over galvanizing", "B over galvanizing")


class BoltGroup(Component):
    """Bolts of one size and grade that share a load equally."""

    n: int | None = count("number of bolts that carry the load")
    d: Measure = measure("in", "nominal bolt diameter; of a turned bolt, the shank", sizes=BOLT_SIZES, at_most="d_h")
    d_h: Measure = measure("in", "hole diameter; of a slot, its size along the force")
    grade: str | None = choice(("A325", "A490", "other"), "bolt grade")
    F_ub_specified: Measure = measure("ksi", "specified tensile strength of a bolt of grade 'other'")
    turned: bool | None = flag("the bolts are turned, with threads 1/16 in under the shank")
    d_stock: Measure = measure("in", "diameter of the stock that a turned bolt is made from")
    threads_excluded: bool | None = flag("no shear plane crosses the threads")
    t_nut: Measure = measure("in", "thickness of the ply next to the nuts; the thinner, if they may go on either side")
    N_s: int | None = count("shear or slip planes per bolt")
    hole: str | None = choice(HOLES, "type of hole; a slot lies across or along the force")
    surface: str | None = choice(SURFACES, "class of the faying surface; say so if it is a coating over galvanizing")
    slip_critical: bool | None = flag("the connection is designed not to slip")
    edge: str | None = choice(("sheared", "rolled or cut"), "finish of the plate edges; 'rolled or cut' if machined")
    L_edge_required: Measure = measure("in", "least edge distance that the code allows, for a bolt beyond its table")
    V: Measure = measure("kip", "shear on the connection; on a hub, its vertical part", signed=True)
    P: Measure = measure("kip", "force along the bolts, prying included; tension is positive", signed=True)

    @model_validator(mode="after")
    def _check_bolt(self) -> Self:
        if self.F_ub_specified is not None and self.grade in ("A325", "A490"):
            raise BadValue(
                f"the rules give the strength of {self.grade} bolts, so this value would be ignored",
                "remove it, or write 'grade: other'",
                "F_ub_specified",
            )
        if self.d_stock is not None and self.d is not None and falls_short(self.d_stock, self.d):
            raise BadValue("the stock is smaller than the bolt turned from it", "correct d_stock or d", "d_stock")
        return self

    def _check_nut_ply(self, outside: list[Measure]) -> None:
        known = [t for t in outside if t is not None]
        if self.t_nut is not None and known and len(known) == len(outside) and exceeds(self.t_nut, max(known)):
            raise BadValue("no outside ply is this thick", "give the thickness of the plate under the nuts", "t_nut")


class Ply(Record):
    """One plate of a bolted connection."""

    name: Text | None = None
    t: Measure = measure("in", "thickness")
    F_u: Measure = measure("ksi", "tensile strength")
    share: float | None = number(
        "part of the shear that it carries: 1, or 0.5 for each of two splice plates", maximum=1
    )
    outside: bool | None = flag("it lies directly under the heads or the nuts")
    L_end: Measure = measure("in", "from the center of the end hole to the end of the plate, along the force")
    L_edge: Measure = measure("in", "from the center of the outer hole to the edge, across the force")


class BoltedConnection(BoltGroup):
    """A concentrically loaded connection with bolts in rows."""

    kind: Text = "bolted_connection"
    s: Measure = measure("in", "least distance between bolt centers")
    n_end: int | None = count("bolts next to the end of a plate; unless given, a splice's n_holes, or all", at_most="n")
    s_seal: Measure = measure("in", "pitch of the line of bolts next to a free edge")
    L_joint: Measure = measure("in", "distance between the end bolts, along the force", zero=True)
    R_long: float | None = number("long-joint factor on bolt shear, for an edition that does not encode it", maximum=1)
    fillers: bool | None = flag("the bolts pass through filler plates")
    t_filler: Measure = measure("in", "total thickness of the fillers on one side of the joint")
    A_filler: Measure = measure("in^2", "area of the fillers, top and bottom together")
    A_p: Measure = measure("in^2", "lesser of the connected plate's area and the splice plates' area, at the fillers")
    delta_P: Measure = measure("kip", "Fatigue I range of the tension on the bolts, prying included", zero=True)
    A_stress: Measure = measure("in^2", "tensile stress area of one bolt")
    plies: list[Ply] | None = items(Ply, "the connected plates, fillers apart")

    @model_validator(mode="after")
    def _check_planes(self) -> Self:
        if self.N_s is not None and self.plies and self.N_s >= max(len(self.plies), 2):
            raise BadValue(f"{self.N_s} planes need {self.N_s + 1} plates", "correct N_s, or list every plate", "N_s")
        if self.A_stress is not None and self.d is not None and self.A_stress > pi * self.d**2 / 4:
            raise BadValue("the stress area is more than the bolt's whole area", "give it for one bolt", "A_stress")
        if self.fillers is False and self.t_filler is not None:
            raise BadValue("the joint is said to have no fillers", "remove it, or write 'fillers: true'", "t_filler")
        self._check_nut_ply([ply.t for ply in self.plies or () if ply.outside is not False])
        return self


class BoltCircle(Record):
    """Equally spaced bolts on one circle."""

    name: Text | None = None
    D: Measure = measure("in", "diameter of the circle")
    n: int | None = count("bolts on the circle", minimum=2, maximum=1000)
    offset: Measure = measure("deg", "angle of its first bolt; needed where there are several circles", signed=True)


class HubConnection(BoltGroup):
    """A trunnion hub whose flange is bolted through the girder web, usually to a backing ring."""

    kind: Text = "hub_connection"
    H: Measure = measure("kip", "horizontal shear on the hub", signed=True)
    M: Measure = measure("kip*in", "moment that bends the flange out of its plane", signed=True)
    D_i: Measure = measure("in", "inner diameter of the flange, which is the outside of the hub barrel", below="D_o")
    D_o: Measure = measure("in", "outer diameter of the flange")
    D_opening: Measure = measure("in", "diameter of the opening in the girder web", below="D_o")
    circles: list[BoltCircle] | None = items(BoltCircle, "the bolt circles")
    t_flange: Measure = measure("in", "thickness of the hub flange")
    F_u_flange: Measure = measure("ksi", "tensile strength of the hub")
    t_web: Measure = measure("in", "thickness of the girder web at the hub")
    F_u_web: Measure = measure("ksi", "tensile strength of the girder web")
    backing_ring: bool | None = flag("a backing ring is shrunk on to the hub behind the web")
    t_ring: Measure = measure("in", "thickness of the backing ring")
    F_u_ring: Measure = measure("ksi", "tensile strength of the backing ring")
    D_ring: Measure = measure("in", "outer diameter of the backing ring")
    ring_fit: str | None = choice(("FN2", "FN3", "other"), "fit of the backing ring on the hub")
    ring_interference: Measure = measure("in", "greatest interference on the diameter, for fit 'other'", zero=True)
    mu_br: float | None = number("coefficient of friction between backing ring and hub")
    E: Measure = measure("ksi", "modulus of elasticity of hub, ring and bolts")
    trunnion_type: str | None = choice(("simple", "Hopkins", "box girder"), "arrangement of the trunnion")
    bearing: str | None = choice(("bronze", "rolling"), "trunnion bearing: a bronze bushing or rolling elements")
    D_friction: Measure = measure("in", "diameter at which the bearing's friction acts")
    torsion_model: str | None = choice(("disk", "circles"), "torque carried over the whole flange, or at the circles")
    axial_in_slip: bool | None = flag("count the thrust against slip; with a backing ring it may be left out")
    r_m: Measure = measure("in", "from the bending axis to the resultant pretension of half the bolts")
    girder_fit: str | None = choice(("clearance", "FN1", "FN2", "FN3", "other"), "fit of the hub in the girder web")
    bolt_fit: str | None = choice(("LC6", "other"), "fit of the turned bolts in their holes")
    n_tight: int | None = count("bolts taken to bind in their holes", zero=True, at_most="n")
    delta_bh: Measure = measure("in", "interference of a binding bolt, on the diameter")
    mu_bh: float | None = number("coefficient of friction between bolt and hole")

    @model_validator(mode="after")
    def _check_hub(self) -> Self:
        if self.D_i is not None and self.D_ring is not None and self.D_ring <= self.D_i:
            raise BadValue("the backing ring is no larger than its bore, D_i", "correct one of the two", "D_ring")
        if self.N_s is not None and self.N_s > (1 if self.backing_ring is False else 2):
            raise BadValue("a hub has two planes with a backing ring, and one without", "correct N_s", "N_s")
        is_loose = self.D_opening is not None and self.D_i is not None and exceeds(self.D_opening, self.D_i)
        if is_loose and self.girder_fit in ("FN1", "FN2", "FN3"):
            message = f"an opening larger than the hub, D_i, is not an {self.girder_fit} fit"
            raise BadValue(message, "correct D_opening, or write 'girder_fit: clearance'", "girder_fit")
        if self.ring_interference is not None and self.ring_fit in ("FN2", "FN3"):
            raise BadValue(
                f"the rules give the interference of an {self.ring_fit} fit, so this value would be ignored",
                "remove it, or write 'ring_fit: other'",
                "ring_interference",
            )
        if self.backing_ring is not None:
            self._check_nut_ply([self.t_flange, self.t_ring if self.backing_ring else self.t_web])
        return self
