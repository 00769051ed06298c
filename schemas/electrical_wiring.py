"""Cables, conduits and service lighting."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure, reference
from schemas.core.messages import BadValue
from schemas.electrical import LOADS, METALS, WIRE_SIZES

CABLE_SIZES = (*WIRE_SIZES, *(f"{size} kcmil" for size in (250, 300, 350, 400, 500, 600)))


class Cable(Component):
    """One run of wire or cable. Where it holds several circuits, give the worst of each input."""

    kind: Text = "cable"
    type: str | None = choice(("general", "shielded control", "flexible", "aerial", "submarine"), "type of wiring")
    run: str | None = choice(
        ("enclosed", "exposed", "console or listed panel"), "'enclosed' in conduit or raceway, 'exposed' in the open"
    )
    metal: str | None = choice(METALS, "metal of the conductors")
    stranding: str | None = choice(("B", "K", "other"), "ASTM class of stranding")
    size: str | None = choice(CABLE_SIZES, "size of the smallest conductor")
    insulation: str | None = choice(
        ("THHW", "THW", "XHHW", "SO", "W", "similar to SO or W", "XLPE", "other"), "UL type; if submarine, the material"
    )
    V_insulation: Measure = measure("V", "rating of the insulation")
    V_alongside: Measure = measure("V", "shielded control wire: highest circuit in its raceways and enclosures")

    source: str | None = reference(
        ("electrical_service", "cable", "electrical_equipment"), "the service, cable or transformer that feeds it"
    )
    feeds: list[str] | None = reference(
        LOADS, "every motor, transformer and other load whose current it carries, however far on", many=True
    )
    n_parallel: int | None = count("conductors in parallel in each phase; 1 if there is one")
    n_conductors: int | None = count("most current-carrying conductors in its raceway or cable, spares included")
    T_ambient: Measure = measure("degC", "hottest air or ground along the run", signed=True)
    T_terminals: Measure = measure("degC", "lowest temperature rating of the terminals at its ends")
    I_allowable: Measure = measure("A", "flexible, or not copper: ampacity of one conductor, after all derating")

    circuit: str | None = choice(("single-phase", "three-phase", "DC"), "type of circuit")
    V: Measure = measure("V", "circuit voltage; if three-phase, between phases")
    I_load: Measure = measure("A", "load current in one conductor")
    L: Measure = measure("ft", "length of the run, one way")
    Z_1000: Measure = measure("ohm", "effective impedance of 1,000 ft of one conductor, at the load's power factor")
    fed_from: str | None = choice(("service", "feeder"), "whether the run starts at the incoming service")
    drop_upstream: Measure = measure("percent", "voltage drop from the service to the start of the run", zero=True)

    splices: str | None = choice(("none", "terminal blocks", "compression", "wire nuts", "split bolts"), "its joints")
    V_splice: Measure = measure("V", "rating of the compression splices")
    I_circuit: Measure = measure("A", "rating of a branch circuit that has wire nuts")

    s_hangers: Measure = measure("ft", "aerial: spacing of the attachments to the messenger")
    T_messenger: Measure = measure("lbf", "aerial: greatest tension in the messenger, with wind, ice and temperature")
    T_safe: Measure = measure("lbf", "aerial: safe working tension of the messenger")

    burial: Measure = measure("ft", "submarine: depth below the bed of the channel", zero=True)
    temperature_rating: Measure = measure("degC", "temperature rating of the insulation; in a wet place, when wet")
    D_core: Measure = measure("in", "submarine: calculated diameter under the inner jacket", below="D_jacketed")
    D_jacketed: Measure = measure("in", "submarine: calculated diameter over the inner jacket", below="D_armored")
    D_armored: Measure = measure("in", "submarine: calculated diameter under the outer jacket")
    t_inner: Measure = measure("mil", "submarine: average thickness of the inner jacket", below="D_jacketed")
    t_outer: Measure = measure("mil", "submarine: average thickness of the outer jacket", below="D_armored")
    d_armor: Measure = measure("mil", "submarine: nominal size of the armor wire", below="D_armored")
    t_armor_coating: Measure = measure("mil", "submarine: polyethylene on each armor wire", below="D_armored")
    lay: str | None = choice(("left", "right"), "submarine: hand of the armor's helix")
    lay_angle: Measure = measure("deg", "submarine: lay angle of the armor")
    coverage: Measure = measure("percent", "submarine: coverage of the armor")
    t_binder: Measure = measure("mil", "submarine: thickness of the binder tape")
    binder_lap: Measure = measure("percent", "submarine: overlap of the binder tape", zero=True)
    t_separator: Measure = measure("mil", "submarine: thickness of the separator tape")
    separator_lap: Measure = measure("percent", "submarine: overlap of the separator tape", zero=True)

    @model_validator(mode="after")
    def _check_run(self) -> Self:
        if self.fed_from == "service" and self.drop_upstream is not None and self.drop_upstream.m:
            raise BadValue("a run from the service has no drop before it", "write 'fed_from: feeder'", "fed_from")
        if self.run == "console or listed panel" and self.type in ("aerial", "submarine"):
            raise BadValue(f"{self.type} cable does not run inside a panel", "write 'exposed' or 'enclosed'", "run")
        return self


class Conduit(Component):
    """A run of conduit or wireway."""

    kind: Text = "conduit"
    type: str | None = choice(
        (
            "rigid steel",
            "coated rigid steel",
            "rigid aluminum",
            "EMT",
            "PVC schedule 40",
            "PVC schedule 80",
            "fiberglass",
            "flexible",
            "wireway",
            "other",
        ),
        "type of raceway",
    )
    placement: str | None = choice(
        ("exposed", "sheltered", "dry finished room", "concealed", "buried", "encased"),
        "'exposed' or 'sheltered' if on the surface of the structure, in or out of the weather; 'encased' in concrete",
    )
    size: Measure = measure("in", "trade size")
    cables: list[str] | None = reference("cable", "the cables that run together in it", many=True)
    standoff: Measure = measure("in", "clear distance from the surface that it is mounted on", zero=True)
    s_supports: Measure = measure("ft", "spacing of its supports")
    t_coating: Measure = measure("mil", "nominal thickness of the plastic coating")
    bond: Measure = measure("psi", "bond of that coating to the steel")
    coating_strength: Measure = measure("psi", "tensile strength of the coating; give 2,000 psi if it is not known")
    t_lining: Measure = measure("mil", "nominal thickness of the urethane inside and on the threads")
    L_flexible: Measure = measure("in", "shortest length of flexible conduit at a motor, brake, switch or sensor")


class Lighting(Component):
    """The service lights of one area."""

    kind: Text = "lighting"
    area: str | None = choice(
        ("operator's house", "machinery room", "walkway", "unhoused equipment"),
        "'walkway' includes stairs, ladders and elevators",
    )
    E: Measure = measure("fc", "design illuminance")
    lamps: str | None = choice(("incandescent", "fluorescent", "HID", "other"), "type of lamp")
    outdoors: bool | None = flag("the fixtures are outdoors")
    fixtures: int | None = count("incandescent fixtures on the circuit")
    P_fixture: Measure = measure("W", "largest lamp for which an incandescent fixture is rated")
    P_circuit: Measure = measure("W", "load for which the conductors to those fixtures are sized")
