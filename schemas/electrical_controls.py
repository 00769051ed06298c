"""The control of motors and of the bridge."""

from typing import Self

from pydantic import model_validator

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure, number, reference
from schemas.core.messages import BadValue
from schemas.electrical import ABOUT_LOCATION, ENCLOSURES, LOCATIONS

CONTROLLERS = (
    "full voltage",
    "reduced voltage",
    "stepped resistance",
    "SCR",
    "DC drive",
    "variable frequency",
    "flux vector",
    "synchrotie",
)


class MotorControl(Component):
    """The electrical specification of one motor, and its starter or drive. Give one for each motor."""

    kind: Text = "motor_control"
    motor: str | None = reference("motor", "the motor, which gives the duty, power and speed")
    controller: str | None = choice(CONTROLLERS, "how the motor is started and controlled")
    winding: str | None = choice(("squirrel cage", "wound rotor", "DC shunt", "DC other", "other"), "type of motor")
    construction: str | None = choice(("crane and hoist", "mill", "heavy industrial", "other"), "the motor's class")
    time_rating: str | None = choice(("under 30 min", "30 min", "60 min", "continuous"), "the motor's rated run time")
    frame: str | None = choice(("totally enclosed", "drip-proof", "other"), "the motor's enclosure")
    motor_location: str | None = choice(LOCATIONS, ABOUT_LOCATION)
    bearings: str | None = choice(("ball", "roller", "other"), "the motor's bearings")
    design_letter: str | None = choice(("A", "B", "C", "D", "other"), "NEMA design of a squirrel cage motor")
    inverter_duty: bool | None = flag("the motor is rated for inverter or flux vector duty")
    v_span: Measure = measure("in/s", "travel speed of a span driven by a squirrel cage motor with no speed control")
    T_30s_ratio: float | None = number("DC motor: torque held for 30 s at base speed, over full-load torque")
    T_10s_ratio: float | None = number("DC motor: torque held for 10 s at 75% of base speed, over full-load torque")
    T_stall_ratio: float | None = number("DC motor: torque at which it can stall for 30 s, over full-load torque")
    synchronizes: str | None = reference("motor", "synchrotie: the drive motor that this one keeps in step")

    protection: str | None = choice(
        ("fuse", "time-delay fuse", "inverse-time breaker", "instantaneous breaker"), "the motor's short-circuit device"
    )
    I_protection: Measure = measure("A", "rating or setting of that device")
    protection_exception: bool | None = flag("that device is above NEC Table 430.52(C)(1), under an exception to it")
    I_overload: Measure = measure("A", "pump motor: current at which its overload device trips")
    thermal_margin: bool | None = flag("pump motor: it is marked with a service factor of 1.15, or a 40 C rise")

    location: str | None = choice(LOCATIONS, "where the speed control cabinet is")
    enclosure: str | None = choice(ENCLOSURES, "rating of that cabinet")
    ammeters: int | None = count("identical true-RMS ammeters on that cabinet", zero=True)
    stop_speed: Measure = measure("percent", "part of running speed at which a normal stop sets the brakes", zero=True)
    T_stop: Measure = measure("lbf*ft", "stepped resistance: peak braking torque of a normal stop, at the motor shaft")
    P_regenerated: Measure = measure("kW", "flux vector: regenerative capacity of the drive")
    P_resistor: Measure = measure("kW", "flux vector: rating of the dynamic braking resistors", zero=True)
    I_rotor: Measure = measure("A", "full-load rotor current")
    I_resistor: Measure = measure("A", "continuous rating of the rotor resistors")
    wire_rating: Measure = measure("degC", "temperature rating of the wire in the resistor enclosure")
    feedback: str | None = choice(("tachometer", "encoder", "none"), "speed feedback to the drive")
    tachometer_enclosure: str | None = choice(ENCLOSURES, "rating of the tachometer")
    overspeed_switch: bool | None = flag("an overspeed switch is fitted")
    n_trip: Measure = measure("rpm", "motor speed at which it trips")
    n_running: Measure = measure("rpm", "motor speed with the span at full speed, as the drive is set")
    overspeed_enclosure: str | None = choice(ENCLOSURES, "rating of the overspeed switch")

    @model_validator(mode="after")
    def _check_motor(self) -> Self:
        if self.controller == "DC drive" and self.winding in ("squirrel cage", "wound rotor"):
            raise BadValue("a DC drive cannot run an AC motor", "correct controller or winding", "controller")
        if self.controller == "stepped resistance" and self.winding == "squirrel cage":
            fix = "write 'reduced voltage' for a starter with primary resistors"
            raise BadValue("a squirrel cage has no rotor circuit for resistors", fix, "controller")
        if self.synchronizes is not None and self.synchronizes == self.motor:
            raise BadValue("a motor cannot keep itself in step", "name the drive motor", "synchronizes")
        return self


class ControlSystem(Component):
    """The control logic of the bridge, with its console, switches and position indicators."""

    kind: Text = "control_system"
    logic: str | None = choice(("relay", "PLC", "computer"), "what holds the control logic")
    V: Measure = measure("V", "greatest control voltage, between conductors or to ground")
    I_relay: Measure = measure("A", "contact rating of the control relays")
    I_relay_peak: Measure = measure("A", "peak load on a relay contact")
    processors: int | None = count("PLC processors, each able to run the bridge")
    switches: list[str] | None = choice(
        ("lever arm", "rotary cam", "plunger", "proximity"), "types of limit switch used", many=True
    )
    cam_rotation: Measure = measure("deg", "rotation of the cams over the travel of the span")
    brake_switches: list[str] | None = choice(
        ("set", "released", "hand-released", "none", "no brakes"),
        "states for which every span brake has a limit switch of its own",
        many=True,
    )
    position_sensor: str | None = choice(("synchro", "potentiometer", "resolver", "encoder", "other"), "of the span")
    sensor_enclosure: str | None = choice(ENCLOSURES, "rating of a resolver's or encoder's housing")
    angle_error: Measure = measure("deg", "bascule or swing: greatest error of the position shown")
    height_error: Measure = measure("in", "vertical lift: greatest error of the position shown")
    skew_error: Measure = measure("in", "vertical lift: greatest error of the skew shown")
    links: list[str] | None = choice(("hardwired", "multiplexed", "fiber", "radio"), "how signals travel", many=True)
    frame_gage: int | None = count("U.S. Standard Gage of the console's steel frame")
    top_gage: int | None = count("U.S. Standard Gage of the console's top")
    top_material: str | None = choice(("matte stainless steel", "other"), "material of the console's top")
    master_switch: str | None = choice(("detent or cam", "drum", "none"), "'drum' if it switches motor current")
    I_switch: Measure = measure("A", "current rating of the master switch")
    V_switch: Measure = measure("V", "voltage rating of the master switch")
    I_switched: Measure = measure("A", "current of the largest coil that it works; of a drum switch, the drive's")
    V_switched: Measure = measure("V", "voltage of that coil or drive")

    @model_validator(mode="after")
    def _check_brake_switches(self) -> Self:
        states = set(self.brake_switches or ())
        if len(states) > 1 and states & {"none", "no brakes"}:
            raise BadValue("'none' and 'no brakes' stand alone", "list only what every brake has", "brake_switches")
        return self
