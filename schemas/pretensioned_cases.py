"""The cases in which a pretensioned beam is checked when its span gives the forces.

A case only names a limit state and a place in the left half of the beam. The rules find its station and its forces.
"""

from collections.abc import Iterable

LIMIT_STATES = ("Strength I", "Service I", "Service III", "Fatigue I")
INTERVALS = 20

CaseInputs = dict[str, str]


def _from_end(inches: float) -> str:
    return f"{round(inches / 12, 2):g} ft from the end"


def places_of(bond_starts: Iterable[float], marks: Iterable[float]) -> dict[str, CaseInputs]:
    """By name. Where strands start to bond, and other marks, are in inches from the end of the beam."""
    places = {"the critical section for shear": {"place": "critical section"}}
    for step in range(INTERVALS // 2 + 1):
        places[f"{step / INTERVALS:g} L"] = {"place": "share of span", "share": f"{step / INTERVALS}"}
    starts = sorted(set(bond_starts))
    for start in starts:
        name = f"the end of transfer from {round(start / 12, 2):g} ft" if start else "the end of transfer"
        places[name] = {"place": "end of transfer", "mark": f"{start:.9f} in"}
    for mark in sorted({*starts, *marks} - {0}):
        places[_from_end(mark)] = {"place": "mark", "mark": f"{mark:.9f} in"}
    return places


def cases_at(places: dict[str, CaseInputs]) -> list[CaseInputs]:
    return [
        {"name": f"{limit_state} at {name}", "limit_state": limit_state, **place}
        for limit_state in LIMIT_STATES
        for name, place in places.items()
    ]


def cases_of_section() -> list[CaseInputs]:
    return [{"name": limit_state, "limit_state": limit_state} for limit_state in LIMIT_STATES]
