"""The cases in which a steel girder is checked when its project gives no factored ones.

A case only names a limit state, a live load and a station. The rules find its forces and apply the load factors.
"""

from collections.abc import Iterable

from schemas.core.fields import Measure

INTERVALS = 20
BESIDE = 0.01
"""How far from a change of section, in inches, each of its two sections is checked."""


def inches(stations: Iterable[Measure]) -> list[float]:
    return [float(station.m_as("in")) for station in stations if station is not None]


def stations_of(segment_ends: list[float], marks: list[float]) -> dict[str, float]:
    """By name: even intervals, the marks, and both sides of each change of section. All are in inches."""
    length, changes = segment_ends[-1], segment_ends[:-1]
    places = sorted([*marks, *(length * step / INTERVALS for step in range(INTERVALS + 1))])
    stations = {f"at {_feet(x)}": x for x in places if all(abs(x - change) > BESIDE for change in changes)}
    for change in changes:
        stations[f"left of {_feet(change)}"] = change - BESIDE
        stations[f"right of {_feet(change)}"] = change + BESIDE
    return stations


def _feet(station: float) -> str:
    return f"{round(station / 12, 2):g} ft"


def cases_along_span(stations: dict[str, float]) -> list[dict[str, str]]:
    return [
        {"name": f"{limit_state} {place}", "limit_state": limit_state, "live": "M_LL", "x": f"{x:.9f} in"}
        for limit_state in ("Construction", "Strength I", "Service II", "Fatigue I")
        for place, x in stations.items()
    ]


def cases_of_stages(reverses: bool) -> list[dict[str, str]]:
    live_loads = {"M_LL": "", "none": ", no live load"}
    if reverses:
        live_loads["M_LL_reverse"] = ", live load reversed"
    cases = [{"name": name, "limit_state": name, "live": "M_LL"} for name in ("Construction", "Fatigue I")]
    return cases + [
        {"name": limit_state + label, "limit_state": limit_state, "live": live}
        for limit_state in ("Strength I", "Service II")
        for live, label in live_loads.items()
    ]
