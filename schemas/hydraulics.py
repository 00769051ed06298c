"""Hydraulic power units, and the lines and components that take their flow and pressure from one."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Record, Text
from schemas.core.fields import Measure, choice, count, flag, items, measure, number, reference
from schemas.core.messages import BadValue

SOURCES = ("hydraulic_power_unit", "hydraulic_cylinder", "hydraulic_motor")
VALVES = ("valve", "relief valve", "counterbalance valve")


class PressureRated(Component):
    """A manufactured part with certified pressure ratings."""

    p_rated: Measure = measure("psi", "maker's rated pressure for continuous duty", at_most="RBP")
    RFP: Measure = measure("psi", "rated fatigue pressure, to NFPA T2.6.1", at_most="RBP")
    RBP: Measure = measure("psi", "rated burst pressure, to NFPA T2.6.1")


class Filter(Record):
    """A filter or a strainer of a power unit."""

    name: Text | None = None
    location: str | None = choice(
        ("pressure", "return", "charge", "loop", "offline", "suction"), "'loop' is a two-way filter in a closed loop"
    )
    rating: Measure = measure("um", "absolute rating")
    beta: float | None = number("Beta ratio at that rating", minimum=1)


class HydraulicPowerUnit(PressureRated):
    """Pumps, reservoir, fluid, filters and coolers. Its pressure ratings are those of its pumps."""

    kind: Text = "hydraulic_power_unit"
    duty: str | None = choice(("span drive", "emergency span drive", "auxiliary device"), "what it powers")
    circuit: str | None = choice(("open loop", "closed loop"), "type of circuit")
    control: str | None = choice(
        ("variable pump", "proportional valve", "servo valve", "other"), "what controls the speed of the actuators"
    )
    load_control: str | None = choice(
        ("counterbalance valves", "regenerative braking", "other"), "what holds back an overhauling load"
    )
    detailed_analysis: bool | None = flag("every component is analyzed in detail for a higher design pressure")
    efficiencies_specified: bool | None = flag("efficiencies are analyzed in detail, and the contract specifies them")

    p_design: Measure = measure("psi", "design working pressure")
    p_max: Measure = measure("psi", "maximum working pressure: a fixed relief setting, or the top of its range")
    p_normal: Measure = measure("psi", "normal working pressure: the design setting of the relief", at_most="p_max")
    p_cv: Measure = measure("psi", "pump outlet pressure at constant velocity, to size the motor", at_most="p_normal")
    p_test: Measure = measure("psi", "shop test pressure")
    seating_control: str | None = choice(
        ("none", "proportional relief valve", "sequence valve", "other"), "what reduces the pressure to seat the span"
    )
    p_seating: Measure = measure("psi", "reduced pressure for seating", at_most="p_normal")

    pump: str | None = choice(
        ("axial piston", "gear", "other positive displacement", "other"), "type of the main pumps"
    )
    compensated: bool | None = flag("the pumps have pressure and flow compensation")
    started: str | None = choice(("unloaded", "loaded"), "how the pumps start")
    n_pumps: int | None = count("like pumps that run together, each with its own motor")
    backup: str | None = choice(("redundant pumps", "hand pump", "powered pump", "none"), "cover for a failed pump")
    Q_pump: Measure = measure("gpm", "greatest flow that one pump is set to deliver")
    displacement: Measure = measure("in**3", "greatest displacement of one pump in one revolution")
    E_v: float | None = number("volumetric efficiency of a pump", maximum=1)
    Eff_ov: float | None = number("overall efficiency of a pump and its motor", maximum=1, at_most="E_v")
    p_inlet: Measure = measure("psi", "least absolute pressure at the pump inlet, with cold oil")
    p_inlet_required: Measure = measure("psi", "least absolute inlet pressure that the pump's maker allows")

    prime_mover: str | None = choice(("electric motor", "engine"), "what turns the pumps")
    motor: str | None = reference("motor", "the motor of one pump")
    engine: str | None = reference("engine", "the engine of one pump")
    P_coupling: Measure = measure("hp", "rated power of the coupling between motor and pump, at the motor's speed")
    P_braking: Measure = measure("hp", "closed loop: power of one pump under dynamic braking", zero=True)
    overspeed: str | None = choice(
        ("pumps not power limited", "fail-safe braking", "motors sized to brake", "none"),
        "closed loop: what keeps the span from overrunning a power-limited pump",
    )
    P_braking_start: Measure = measure("hp", "power of one pump to brake the starting torque loads at normal speed")
    Q_flushing: Measure = measure("gpm", "closed loop: flow that the flushing valves remove", zero=True)

    VI: float | None = number("viscosity index of the fluid")
    VG: float | None = number("ISO viscosity grade of the fluid")
    ISO_fine: int | None = count("specified ISO 4406 cleanliness: first number, the 16 of 16/14/12")
    ISO_medium: int | None = count("specified ISO 4406 cleanliness: second number", at_most="ISO_fine")
    ISO_coarse: int | None = count("specified ISO 4406 cleanliness: third number", at_most="ISO_medium")
    filters: list[Filter] | None = items(Filter, "every filter and strainer")

    V_reservoir: Measure = measure("gal", "volume of the reservoir")
    reservoir_material: str | None = choice(("A276 Type 316", "other"), "material of the reservoir")
    A_sides: Measure = measure("ft**2", "wetted area of the reservoir's vertical sides, without top or bottom")
    U: Measure = measure("W/(m**2*delta_degC)", "heat transfer coefficient of those sides", zero=True)
    H_generated: Measure = measure("kW", "heat from all losses, averaged over the most severe duty cycle")
    H_exchanger: Measure = measure("kW", "capacity of the automatic heat exchanger at T_oil_max; 0 if none", zero=True)
    H_heaters: Measure = measure("kW", "power of the immersion and unit heaters; 0 if none", zero=True)
    T_air_min: Measure = measure("degF", "coldest air at the actuators and lines", signed=True, at_most="T_air_max")
    T_air_max: Measure = measure("degF", "hottest air round the reservoir", signed=True)
    T_oil_min: Measure = measure("degF", "lowest oil temperature in the reservoir", signed=True, at_most="T_oil_max")
    T_oil_max: Measure = measure("degF", "highest oil temperature in the reservoir or the loop", signed=True)
    wide_range: bool | None = flag("the fluid and every component are rated beyond 50 F to 120 F")
    T_rated_min: Measure = measure("degF", "with wide_range: lowest oil temperature that all allow", signed=True)
    T_rated_max: Measure = measure("degF", "with wide_range: highest oil temperature that all allow", signed=True)


class InCircuit(Component):
    """A part that takes its pressure from a power unit or an actuator."""

    fed_by: str | None = reference(SOURCES, "the actuator whose ports it serves, or else the power unit")
    service: str | None = choice(("pressure", "return", "suction"), "'pressure' if the pumps can ever load it")
    p_low: Measure = measure("psi", "return or suction: greatest pressure that it can see, surges included")

    @model_validator(mode="after")
    def _check_service(self) -> Self:
        if self.service == "pressure" and self.p_low is not None:
            raise BadValue("its pressure comes from fed_by, so this value would be ignored", "remove it", "p_low")
        return self


class HydraulicLine(InCircuit):
    """A run of pipe, tube or hose, with its fittings."""

    kind: Text = "hydraulic_line"
    type: str | None = choice(("pipe", "tube", "hose"), "type of conductor")
    share: float | None = number("part of the flow of fed_by that it carries: 0.5 for one of two pumps, 2 for a header")
    size: Measure = measure("in", "nominal size")
    D_o: Measure = measure("in", "pipe or tube: outside diameter")
    t: Measure = measure("in", "pipe or tube: nominal wall thickness")
    t_m: Measure = measure("in", "pipe or tube: least wall thickness, after the mill tolerance", at_most="t")
    A: Measure = measure("in", "wall allowance for threads and corrosion; may be 0", zero=True, below="t_m")
    y: float | None = number("coefficient of ASME B31.1; 0 is on the safe side", zero=True, maximum=0.7)
    SE: Measure = measure("psi", "allowable stress of ASME B31.1, with the joint efficiency", below="sigma_ut")
    sigma_ut: Measure = measure("ksi", "pipe or tube: specified tensile strength")
    material: str | None = choice(
        ("A312 TP304", "A312 TP316", "A269 TP304", "other"), "pipe or tube: grade, seamless and low in carbon"
    )
    D_hose: Measure = measure("in", "hose: inside diameter")
    p_hose: Measure = measure("psi", "hose: greatest operating pressure of SAE J517")
    p_fittings: Measure = measure("psi", "lowest pressure rating of its fittings or hose ends")
    fittings: str | None = choice(
        ("flare", "SAE straight thread", "butt weld", "four-bolt flange", "pipe thread", "other"),
        "its joints; 'flare' is 37 degree, and on a hose a JIC swivel",
    )
    flare_seal: str | None = choice(("O-ring", "soft metal washer", "none"), "seal of a flared joint")
    fitting_material: str | None = choice(("Type 304", "Type 316", "other"), "stainless steel of the fittings")

    @model_validator(mode="after")
    def _check_wall(self) -> Self:
        if self.t is not None and self.D_o is not None and 2 * self.t >= self.D_o:
            raise BadValue("the wall leaves no bore", "correct t or D_o", "t")
        if self.size is not None and self.D_o is not None and not self.D_o / 4 < self.size <= self.D_o * 1.02:
            raise BadValue("the nominal size does not suit the outside diameter", "correct size or D_o", "size")
        return self


class HydraulicComponent(InCircuit, PressureRated):
    """A valve, manifold, gauge or other manufactured part of a circuit."""

    kind: Text = "hydraulic_component"
    type: str | None = choice(
        (*VALVES, "manifold", "gauge", "accumulator", "brake", "quick disconnect", "other"),
        "what it is; 'other' for a filter housing or a cooler",
    )
    solenoid: str | None = choice(("none", "120 VAC", "current loop", "other"), "valve: its electrical operator")
    proportional: bool | None = flag("valve: it shifts in proportion to its signal")
    protects: list[str] | None = reference(
        ("hydraulic_power_unit", "hydraulic_component"), "relief valve: the pumps and accumulators at it", many=True
    )
    relieves: bool | None = flag("counterbalance valve: it also acts as the relief valve")
    p_set: Measure = measure("psi", "counterbalance valve: its setting")
    pilot_ratio: float | None = number("counterbalance valve: its pilot ratio")
    p_test: Measure = measure("psi", "manifold: shop test pressure")
    material: str | None = choice(
        ("Type 304", "Type 316", "carbon steel", "aluminum", "other"), "manifold or quick disconnect: its material"
    )
