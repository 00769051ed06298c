"""Steel fabrication: details that suit the shop, and the people and records that inspect the work."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure, number

DETAILS = (
    *("plate girder", "box girder", "shop splice", "field splice", "stiffener"),
    *("cross frame", "diaphragm", "lateral bracing", "handrail"),
)
NDT_LEVELS = ("I", "II", "III", "III and II")


class SteelDetailing(Component):
    """One detail of a steel girder bridge."""

    kind: Text = "steel_detailing"
    type: str | None = choice(DETAILS, "what is detailed")
    D: Measure = measure("in", "depth of the girder's web")
    rolled_beam: bool | None = flag("the girder is a rolled beam")
    curved: bool | None = flag("the bridge is curved in plan")
    skew: Measure = measure("deg", "skew of the cross frame", zero=True)
    fillet: Measure = measure("in", "largest fillet weld")
    t_thin: Measure = measure("in", "thinner plate at a shop splice", at_most="t_thick")
    t_thick: Measure = measure("in", "thicker plate at a shop splice")
    web_step_ground: bool | None = flag("it is a web splice whose step is ground after welding")
    b_stiffener: Measure = measure("in", "width of the stiffener")
    bolt_rows: int | None = count("vertical rows of bolts in the stiffener", zero=True)
    automatic_welding: bool | None = flag("the stiffeners are welded automatically")
    gap: Measure = measure("in", "clear gap to the next stiffener, or between the ends at a field splice", zero=True)
    d_bolt: Measure = measure("in", "diameter of the field bolts")
    bolt_grade: str | None = choice(("A325", "other"), "grade of the field bolts")
    L_edge: Measure = measure("in", "edge distance of the bolts")
    t_fill: Measure = measure("in", "thinnest fill plate; 0 if there is none", zero=True)
    bent_plate: bool | None = flag("the connection plate is bent")
    weld_setback: Measure = measure("in", "distance by which welds stop short of an edge", zero=True)
    oversized_holes: bool | None = flag("the cross frame has oversized holes")
    alternate_frame: bool | None = flag("it is the alternate cross frame of G1.4, page 111")
    KL_r: float | None = number("greatest slenderness of the frame's angles")
    d_diaphragm: Measure = measure("in", "depth of the diaphragm")
    s_holes: Measure = measure("in", "spacing of the diaphragm's holes")
    brace_angle: Measure = measure("deg", "angle between the bracing and the girder", maximum=90)
    flange_extension: Measure = measure("in", "bottom flange beyond the web of a box", zero=True)
    b_opening: Measure = measure("in", "width of the access opening")
    h_opening: Measure = measure("in", "height of the access opening")
    s_supports: Measure = measure("ft", "spacing of the handrail's supports")
    d_hole: Measure = measure("in", "hole for the handrail")


class NdtTechnician(Component):
    """A person who tests welds."""

    kind: Text = "ndt_technician"
    level: str | None = choice(NDT_LEVELS, "ASNT level; 'III and II' is Level III, also qualified as Level II")
    supervisor: str | None = choice(("none", *NDT_LEVELS), "level of the direct supervisor")
    certified: bool | None = flag("the technician and any supervisor are certified, and not only qualified")
    fracture_critical: bool | None = flag("the work includes fracture-critical members")


class TensionSpecimen(Component):
    """A round tension specimen of weld metal."""

    kind: Text = "tension_specimen"
    d_center: Measure = measure("in", "diameter at the middle of the reduced section")
    d_end: Measure = measure("in", "diameter at the ends of the reduced section")


class BoltingInspector(Component):
    """A person who inspects structural bolting."""

    kind: Text = "bolting_inspector"
    experience: Measure = measure("yr", "experience of steel bridge work with bolting", zero=True)
    training: Measure = measure("h", "structured training", zero=True)
    questions: int | None = count("questions in the written test")
    score: Measure = measure("%", "score in the written test", zero=True, maximum=100)
    months_idle: float | None = number("longest time between inspections, in months", zero=True)


class ShopCoating(Component):
    """The priming of one lot of steel."""

    kind: Text = "shop_coating"
    record_interval: Measure = measure("h", "longest time between records of temperatures, dew point and humidity")
    since_cleaning: Measure = measure("h", "time from cleaning to priming")
    since_inspection: Measure = measure("h", "time from the last check of cleanliness to priming", zero=True)
