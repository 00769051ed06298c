"""Open gearing and enclosed reducers."""

from schemas.component import Text
from schemas.drive_train import DriveElement
from schemas.fields import choice, count, number


class GearPair(DriveElement):
    """An open spur pinion with its gear or rack."""

    kind: Text = "gear_pair"
    mesh: str | None = choice(("external", "internal", "straight rack"), "what the pinion meshes with")
    N_p: int | None = count("teeth of the pinion")
    N_g: int | None = count("teeth of the gear; of a curved rack, in a full circle")


class Reducer(DriveElement):
    """An enclosed speed reducer."""

    kind: Text = "reducer"
    type: str | None = choice(("helical", "spur", "bevel", "worm", "planetary", "other"), "its gearing")
    u: float | None = number("ratio of input speed to output speed")
    reductions: int | None = count("number of reductions")
    efficiency_from: str | None = choice(("manufacturer", "estimate"), "source of its efficiency")
    efficiency: float | None = number("the manufacturer's efficiency", maximum=1)
