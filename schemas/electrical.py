"""The electrical supply of a movable bridge: its service, distribution equipment and generators."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure, reference

LOCATIONS = ("clean conditioned room", "conditioned room", "indoors", "semiexposed", "exposed")
ABOUT_LOCATION = "'exposed' to sun or rain, or outdoors; 'semiexposed' if damp, or if blown rain or oil can reach it"
ENCLOSURES = ("NEMA 1", "NEMA 3R", "NEMA 4", "NEMA 4X", "NEMA 12", "other")
WIRE_SIZES = (
    "under 14 AWG",
    *(f"{size} AWG" for size in (14, 12, 10, 8, 6, 4, 3, 2, 1, "1/0", "2/0", "3/0", "4/0")),
    "over 4/0 AWG",
)
LOADS = ("motor", "electrical_equipment")
METALS = ("copper", "bronze", "stainless steel", "aluminum", "iron", "coated steel", "other")


class ElectricalService(Component):
    """The utility supply, with the grounding and lightning protection of the bridge."""

    kind: Text = "electrical_service"
    V: Measure = measure("V", "the utility's supply voltage, between phases")
    disconnect: str | None = choice(("fused interrupter switchgear", "circuit breaker", "other"), "primary disconnect")
    I_fault: Measure = measure("kA", "above 600 V: greatest calculated fault current on the load side")
    I_withstand: Measure = measure("kA", "above 600 V: short-circuit rating of the switchgear")
    sources: int | None = count("sources of power, standby generators included")
    transfer: str | None = choice(("automatic", "nonautomatic", "none"), "the switch between the sources")
    t_transfer: Measure = measure("s", "contact transfer time of that switch, in the slower direction")

    electrode: str | None = choice(("steel piling", "copper rod", "stainless plate", "other"), "grounding electrode")
    L_rod: Measure = measure("ft", "depth to which the ground rods are driven into the mud")
    A_plate: Measure = measure("ft^2", "exposed area of a ground plate, all of it below the lowest water")
    ground_metal: str | None = choice(METALS, "metal of the cable from the structure to the electrode")
    ground_size: str | None = choice(WIRE_SIZES, "size of that cable")
    n_grounds: int | None = count("fewest ground connections at a side of the channel, tower or rest pier", zero=True)
    n_grounds_pivot: int | None = count("swing bridge: ground connections at the pivot pier", zero=True)
    air_terminal_metal: str | None = choice(METALS, "metal of the lightning air terminals, which are solid")
    lightning_conductor: str | None = choice(
        ("stranded copper", "structural steel", "other"), "main conductor; any bonding conductors are stranded copper"
    )
    lightning_metals: list[str] | None = choice(METALS, "metals of the other lightning parts and fixings", many=True)


class ElectricalEquipment(Component):
    """A protective device, a transformer, a cabinet, a box, or a load that is no motor."""

    kind: Text = "electrical_equipment"
    type: str | None = choice(
        (
            "circuit breaker",
            "fuse",
            "disconnect switch",
            "transformer",
            "motor control center",
            "control cabinet",
            "junction box",
            "terminal cabinet",
            "other load",
        ),
        "what it is; a pull box is a 'junction box'; heaters, gates and lights are an 'other load'",
    )
    location: str | None = choice(LOCATIONS, ABOUT_LOCATION)
    enclosure: str | None = choice(ENCLOSURES, "rating of its enclosure")
    V: Measure = measure("V", "voltage of its circuit; of a transformer, the higher side")
    breaker: str | None = choice(("molded case thermal-magnetic", "oil", "vacuum", "other"), "type of breaker")
    I_rated: Measure = measure("A", "rating of a fuse")
    fuse_use: str | None = choice(
        ("motor-operated load-break switch", "breaker current limiter", "within equipment", "branch circuit", "other"),
        "where a fuse is used; 'other' for any other service or feeder fuse, as in a disconnect switch",
    )
    switch: str | None = choice(("nonfused heavy-duty load-break", "molded case", "other"), "type of disconnect")
    disconnects: list[str] | None = reference("motor", "the motors that each have such a disconnect", many=True)
    insulation: str | None = choice(("dry", "oil"), "type of transformer")
    phases: str | None = choice(("single", "three"), "phases of a transformer")
    S: Measure = measure("kVA", "rating of a transformer; demand of an 'other load'")
    V_secondary: Measure = measure("V", "lower voltage of a transformer, between phases", at_most="V")
    taps_above: Measure = measure("percent", "reach of the full-capacity primary taps above normal", zero=True)
    taps_below: Measure = measure("percent", "reach of the full-capacity primary taps below normal", zero=True)
    tap_step: Measure = measure("percent", "step between taps")
    gage: int | None = count("U.S. Standard Gage of a cabinet's steel; of an MCC, its bearing members and roof plates")
    hazards: list[str] | None = choice(
        ("none", "damage", "dust or condensation", "corrosion"), "what threatens a control cabinet", many=True
    )
    material: str | None = choice(("cast aluminum", "galvanized cast iron", "stainless steel", "other"), "of a box")
    hardware: str | None = choice(("brass", "stainless steel", "other"), "metal of a box's hinges, bolts and screws")
    condensation: bool | None = flag("water can condense in a box that is indoors")
    d_drain: Measure = measure("mm", "drain hole at the low point of a box; 0 if none", zero=True)


class Generator(Component):
    """An engine generator set."""

    kind: Text = "generator"
    serves: str | None = choice(("span", "house loads", "both"), "its load; 'house loads' are lighting and heating")
    feeds: list[str] | None = reference(LOADS, "the motors, transformers and other loads that it runs", many=True)
    P_rated: Measure = measure("kW", "rated power")
    P_typical: Measure = measure("kW", "load for most of its running time", zero=True, at_most="P_rated")
    P_load_bank: Measure = measure("kW", "supplemental load; 0 if none", zero=True, at_most="P_rated")
    dip: Measure = measure("percent", "momentary voltage drop in the worst load step")
    hid_lamps: bool | None = flag("the site has high intensity discharge lamps")
    dip_hid: Measure = measure("percent", "least voltage drop that puts out one of those lamps")
    cranking_cycles: int | None = count("cranking cycles before it shuts down for failure to start")
    louvers: bool | None = flag("its room or enclosure is ventilated through louvers")
    A_intake: Measure = measure("ft^2", "area of the intake louvers")
    A_exhaust: Measure = measure("ft^2", "area of the exhaust louvers")
    radiator: str | None = choice(("attached", "remote", "none"), "its radiator; 'none' if air cooled")
