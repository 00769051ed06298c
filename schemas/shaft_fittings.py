"""Hubs and keys. Each names the shaft that it is on."""

from schemas.core.component import Component, Text
from schemas.core.fields import Measure, choice, count, flag, measure, reference, text
from schemas.machinery_materials import MadeOfMetal
from schemas.shafting import FIXINGS, FORCE_FITS


class Hub(Component):
    """The hub of a gear, pinion, drum or wheel."""

    kind: Text = "hub"
    shaft: str | None = reference("shaft", "the shaft that it is on")
    seat: str | None = text("name of the section of that shaft on which it sits")
    part_of: str | None = choice(("pinion", "gear", "other wheel"), "what it is the hub of")
    pair: str | None = reference("gear_pair", "the pair that its pinion or gear belongs to")
    bore: Measure = measure("in", "diameter of its bore")
    L: Measure = measure("in", "its length")
    t: Measure = measure("in", "its least thickness, as over a keyway; of a pinion, from the keyway to the tooth root")
    secured_by: str | None = choice(FIXINGS, "what carries the torque into the shaft")
    T_rated: Measure = measure("lbf*in", "torque rating of a shrink fit assembly, or of a spline at the peak torque")
    fit: str | None = choice(FORCE_FITS, "fit on the shaft")
    R_a: Measure = measure("uin", "roughness of the surfaces of that fit")


class Key(MadeOfMetal):
    """The key, or pair of keys, of one hub or coupling half."""

    kind: Text = "key"
    shaft: str | None = reference(("shaft", "trunnion"), "the shaft or trunnion that it is in")
    seat: str | None = text("name of the section of that shaft on which it sits")
    duty: str | None = choice(("drive", "trunnion", "minor part"), "'minor part' for a limit switch or the like")
    T_minor: Measure = measure("lbf*in", "torque that a minor part needs")
    d: Measure = measure("in", "diameter of the shaft at the key")
    b: Measure = measure("in", "width", below="d")
    h: Measure = measure("in", "height, half of it in the shaft", below="d")
    L: Measure = measure("in", "length that bears, without rounded ends")
    n: int | None = count("number of keys", maximum=2)
    angle: Measure = measure("deg", "angle between two keys", maximum=180)
    tapered: bool | None = flag("the key is tapered")
    side_fit: str | None = choice(("FN2", "other"), "fit at its sides")
    top_fit: str | None = choice(("LC4", "other"), "fit at its top and bottom")
    R_a: Measure = measure("uin", "roughness of key and keyways")
