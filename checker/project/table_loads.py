"""Unfactored loads from the load cases of a table."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from typing import Any

from checker.base.errors import refusal
from checker.project.case_input import Rows, is_effect
from checker.project.cases import Term
from checker.project.envelopes import envelopes_of
from checker.project.parts import Part
from checker.project.row_labels import STATION_INPUT, RowLabels
from schemas.core.component import LoadLabel


@dataclass(frozen=True)
class TableLoad:
    """One load case at one station. An envelope has `least` effects apart from those of its term."""

    name: str
    label: LoadLabel
    step: str
    station: str
    term: Term
    least: dict[str, Any] | None
    constants: dict[str, Any]
    """The inputs that are not factored, such as the station."""


def _number(values: Any, row: int) -> float | None:
    return None if math.isnan(values[row]) else float(values[row])


def loads_in(
    part: Part, rows: Rows, labels: RowLabels, places: Sequence[str], meanings: Sequence[LoadLabel], concurrent: bool
) -> list[TableLoad]:
    effects = [key for key in rows.numbers if is_effect(part.inputs[key]) and key != STATION_INPUT]
    if not effects:
        raise refusal("these loads have no effects", "name a force or a moment under 'columns'", rows.place(0, ""))
    envelopes = envelopes_of(rows, () if concurrent else labels.bounds)

    def load(row: int, greatest: Mapping[str, int], least: Mapping[str, int] | None) -> TableLoad:
        values = {key: _number(rows.numbers[key], greatest[key]) for key in effects}
        term = Term(1.0, meanings[row].type, meanings[row].type, "", values, partial(rows.place, row))
        constants = {key: _number(cells, row) for key, cells in rows.numbers.items() if key not in effects}
        constants |= {key: cells[row] for key, cells in rows.others.items()}
        step = " ".join(cells[row] for cells in (() if least else labels.bounds, labels.steps) if cells).strip()
        lowest = {key: _number(rows.numbers[key], least[key]) for key in effects} if least else None
        return TableLoad(labels.loads[row], meanings[row], step, places[row], term, lowest, constants)

    found = [load(row, dict.fromkeys(effects, row), None) for row in envelopes.plain]
    for number, row in enumerate(envelopes.first.tolist()):
        greatest, least = ({key: at[key][number] for key in effects} for at in (envelopes.greatest, envelopes.least))
        found.append(load(row, greatest, least))
    return found


def _refuse_unclear(loads: Sequence[TableLoad], transient: Sequence[str]) -> None:
    """A load that came twice would be added to itself; two live loads may or may not act together."""
    seen = set()
    for load in loads:
        if (load.name, load.step) in seen:
            message = f"the load case {load.name} comes twice{load.station}"
            raise refusal(message, "choose one with 'rows' or 'skip_rows'", load.term.place(""))
        seen.add((load.name, load.step))
        rivals = {other.name for other in loads if other.label.type == load.label.type}
        if len(rivals) > 1 and load.label.type in transient and not load.label.alternative:
            fix = "give each an 'alternative' in 'load_types': one label if they add, different labels if they do not"
            raise refusal(f"it is unclear how the {load.label.type} loads combine", fix, load.term.place(""))


def _bounded(load: TableLoad, words: dict[str, str]) -> dict[str, Any]:
    least = load.least or load.term.effects
    return {key: least[key] if words.get(key) == "min" else value for key, value in load.term.effects.items()}


def as_alternatives(
    loads: Sequence[TableLoad], leaders: Mapping[str, str], transient: Sequence[str]
) -> list[tuple[Term, str | None, str | None]]:
    """The loads of one station as terms, each with its alternative and position.

    Each step, and each pairing of an envelope's bounds, is an alternative. A load that has none joins them all.
    """
    _refuse_unclear(loads, transient)
    found = []
    for load in loads:
        acting = (leaders[load.label.type], load.label.alternative)
        fellows = [other for other in loads if (leaders[other.label.type], other.label.alternative) == acting]
        keys = list(dict.fromkeys(key for other in fellows for key in other.least or ()))
        steps = [load.step] if load.step else list(dict.fromkeys(other.step for other in fellows if other.step)) or [""]
        if len(stepped := {other.name for other in fellows if other.step and other.label.type == load.label.type}) > 1:
            message = f"{' and '.join(sorted(stepped))} each have steps, and it is unclear which act together"
            fix = "combine them in the analysis, or give each its own 'alternative'"
            raise refusal(message, fix, load.term.place(""))
        for step, bounds in product(steps, product(("max", "min"), repeat=len(keys))):
            words = dict(zip(keys, bounds, strict=True))
            label = ", ".join(filter(None, (load.label.alternative, step, *map(" ".join, words.items()))))
            term = replace(load.term, label=label, effects=_bounded(load, words))
            found.append((term, label or None, load.label.position))
    return found
