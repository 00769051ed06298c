"""Open gearing, enclosed reducers and screw actuators."""

from schemas.core.component import Text
from schemas.core.fields import Measure, choice, count, flag, measure, number
from schemas.drive_train import DriveElement
from schemas.rated_parts import RatedPart

HEAT_TREATMENTS = ("annealed", "quenched")


class GearPair(DriveElement):
    """An open spur pinion with its gear or rack."""

    kind: Text = "gear_pair"
    mesh: str | None = choice(("external", "internal", "straight rack"), "what the pinion meshes with")
    N_p: int | None = count("teeth of the pinion")
    N_g: int | None = count("teeth of the gear; of a curved rack, in a full circle")
    duty: str | None = choice(
        ("main rack", "span drive", "motor pinion", "other"), "'main rack' for the final drive, a ring gear included"
    )
    d: Measure = measure("in", "pitch diameter of the pinion")
    F_p: Measure = measure("in", "face width of the pinion")
    F_g: Measure = measure("in", "face width of the gear")
    full_depth: bool | None = flag("the teeth are full-depth involutes")
    pressure_angle: Measure = measure("deg", "pressure angle", maximum=45)
    Q_v: int | None = count("AGMA quality number")
    R_a: Measure = measure("uin", "roughness of the teeth")
    t_R: Measure = measure("in", "rim thickness under the teeth, of the member with the thinner rim")
    material: str | None = choice(
        ("through-hardened steel", "other"), "of both members; steel is AGMA Grade 1 or better"
    )
    H_B_p: float | None = number("Brinell hardness of the pinion")
    H_B_g: float | None = number("Brinell hardness of the gear")
    treatment_p: str | None = choice(HEAT_TREATMENTS, "pinion: annealed or normalized; or quenched and tempered")
    treatment_g: str | None = choice(HEAT_TREATMENTS, "gear: annealed or normalized; or quenched and tempered")
    two_way_bending: str | None = choice(
        ("neither", "pinion", "gear", "both"), "teeth bent both ways, as an idler's are"
    )
    cycles_p: float | None = number("load cycles of a pinion tooth in its life")
    cycles_g: float | None = number("load cycles of a gear tooth in its life")
    geometry_factors: str | None = choice(
        ("tip loading", "single tooth contact", "stated"),
        "where the load acts on a tooth, which selects the table of J; 'stated' to give J and I yourself",
    )
    J_p_stated: float | None = number("with geometry_factors 'stated': bending factor J of the pinion", maximum=1)
    J_g_stated: float | None = number("with geometry_factors 'stated': bending factor J of the gear", maximum=1)
    I_stated: float | None = number("with geometry_factors 'stated': pitting factor I", maximum=1)
    frequent_overloads: bool | None = flag("overloads of up to 200% last over 1 s, more than 4 times in 8 hours")
    K_o: float | None = number("overload factor; over 1 with frequent overloads", minimum=1)
    K_s: float | None = number("tooth size factor; at least 1.2 for a diametral pitch under 2.5", minimum=1)
    K_my: float | None = number("load distribution factor at overload; over 1.1", minimum=1)
    S_F: float | None = number("safety factor for bending; at least 1.2", minimum=1)
    S_H: float | None = number("safety factor for pitting; over 1", minimum=1)
    reliability: str | None = choice(("99%", "99.9%"), "reliability of the rating")
    mounting: str | None = choice(("straddle", "overhung"), "the pinion lies between its bearings, or beyond them")
    pinion_bearings: int | None = count("bearings that support the pinion")
    pinion_fixing: str | None = choice(("integral", "pressed and keyed", "other"), "how the pinion joins its shaft")


class Reducer(DriveElement):
    """An enclosed speed reducer."""

    kind: Text = "reducer"
    type: str | None = choice(("helical", "spur", "bevel", "worm", "planetary", "cycloidal", "other"), "its gearing")
    u: float | None = number("ratio of input speed to output speed")
    reductions: int | None = count("number of reductions")
    efficiency_from: str | None = choice(("manufacturer", "estimate"), "source of its efficiency")
    efficiency: float | None = number("the manufacturer's efficiency", maximum=1)
    duty: str | None = choice(("span drive", "swing lift or wedge", "other"), "what it drives")
    T_rated: Measure = measure("lbf*in", "rated torque at an AGMA service factor of 1.0, all outputs together")
    T_yield: Measure = measure("lbf*in", "torque at which its weakest part yields, all outputs together")
    bearings: str | None = choice(("rolling", "plain"), "type of its bearings")
    L_10: Measure = measure("h", "rated life of its bearings")
    Q_v: int | None = count("AGMA quality number of its gears")
    self_locking: bool | None = flag("its output cannot drive its input")


class ScrewActuator(RatedPart):
    """A mechanical linear actuator."""

    kind: Text = "screw_actuator"
    type: str | None = choice(("ball screw", "Acme screw"), "its screw")
    held_by: str | None = choice(("brake", "self-locking", "both", "nothing"), "what holds it in position")
