"""The cases in which a pretensioned beam is checked when its span gives the forces.

A case only names a limit state and a place in the left half of the beam. The rules find its station and its forces.
"""

from collections.abc import Iterable

INTERVALS = {"Strength I": 20, "Service I": 10, "Service III": 20, "Fatigue I": 10}
"""Compression peaks at midspan or at a mark, so it needs fewer stations than strength and tension do."""

CaseInputs = dict[str, str]


def _feet(inches: float) -> str:
    return f"{round(inches / 12, 2):g} ft"


def _even_places(intervals: int) -> dict[str, CaseInputs]:
    shares = (step / intervals for step in range(intervals // 2 + 1))
    return {f"{share:g} L": {"place": "share of span", "share": str(share)} for share in shares}


def cases_of_beam(debonded_lengths: Iterable[float], marks: Iterable[float]) -> list[CaseInputs]:
    """The lengths and the other marks are in inches from the end of the beam."""
    starts = sorted({0.0, *debonded_lengths})
    places = [("the critical section for shear", {"place": "critical section"})]
    for start in starts:
        name = f"the end of transfer from {_feet(start)}" if start else "the end of transfer"
        places.append((name, {"place": "end of transfer", "mark": f"{start:.9f} in"}))
    for mark in sorted({*starts, *marks} - {0}):
        places.append((f"{_feet(mark)} from the end", {"place": "mark", "mark": f"{mark:.9f} in"}))
    return [
        {"name": f"{limit_state} at {name}", "limit_state": limit_state, **place}
        for limit_state, intervals in INTERVALS.items()
        for name, place in (_even_places(intervals) | dict(places)).items()
    ]


def cases_of_section() -> list[CaseInputs]:
    return [{"name": limit_state, "limit_state": limit_state} for limit_state in INTERVALS]
