"""Sums, extremes and tests over lists."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import sympy

from checker.symbolic import forms


@dataclass(frozen=True)
class ItemList:
    """A list whose length may be a symbol. Positions count from 1."""

    length: Any
    item: Callable[[Any], Any]


@dataclass(frozen=True)
class LoopTerm:
    """One pass of a loop. `ranges` holds a position and a length for each list that could not be written out."""

    item: Any
    value: Any
    kept: Any = sympy.true
    ranges: tuple[tuple[Any, Any], ...] = ()


def gathered(name: str, terms: Sequence[LoopTerm]) -> Any:
    """Sum, Count, Min, Max, All or Any of the terms."""
    if name == "All":
        if not any(term.ranges for term in terms):
            return sympy.And(*(sympy.Or(sympy.Not(term.kept), term.value) for term in terms))
        failing = [replace(term, kept=sympy.And(term.kept, sympy.Not(term.value))) for term in terms]
        return forms.relation("==", gathered("Count", failing), sympy.S.Zero)
    if name == "Any":
        holding = [replace(term, kept=sympy.And(term.kept, term.value)) for term in terms]
        if not any(term.ranges for term in terms):
            return sympy.Or(*(term.kept for term in holding))
        return forms.relation(">", gathered("Count", holding), sympy.S.Zero)
    neutral = {"Min": sympy.oo, "Max": -sympy.oo}.get(name, sympy.S.Zero)
    values = []
    for term in terms:
        value = forms.branches([(sympy.S.One if name == "Count" else term.value, term.kept), (neutral, sympy.true)])
        for position, length in reversed(term.ranges):
            if name in ("Min", "Max"):  # SymPy has no extreme over a range
                value = sympy.Function(f"{name.lower()}_over")(sympy.Lambda(position, value), length)
            else:
                value = forms.total(value, position, length)
        values.append(value)
    if name in ("Min", "Max"):
        return forms.extreme(name, values) if values else sympy.nan
    return sympy.Add(*values)
