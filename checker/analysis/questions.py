"""The Python interface to quantities and sizing."""

from typing import Any

from checker.analysis import sizing
from checker.analysis.quantities import Calculation, all_quantities, calculations
from checker.api import load
from checker.base.errors import refusal
from checker.project.loader import Project, ProjectSource


def quantity(
    project: ProjectSource | Project, component: str, name: str, *arguments: Any, case: str | None = None
) -> Calculation:
    """One computed quantity: `quantity(p, "hub", "T")`, or with arguments `"sigma(10 in)"` or `"sigma", "10 in"`."""
    first, *others = profile(project, component, name, *arguments, case=case)
    if others:
        raise refusal("a range gives several values", "use profile()")
    return first


def profile(
    project: ProjectSource | Project,
    component: str,
    name: str,
    *arguments: Any,
    case: str | None = None,
    intervals: int = 10,
) -> list[Calculation]:
    """A quantity over a range of an argument: `profile(p, "fit", "sigma(8 in to 15 in)")`."""
    return calculations(load(project), component, name, arguments, case, intervals)


def quantities(project: ProjectSource | Project, component: str, *, case: str | None = None) -> dict[str, Calculation]:
    """Every quantity of a component that takes no arguments."""
    return all_quantities(load(project), component, case)


def size(
    project: ProjectSource | Project,
    component: str,
    name: str,
    *,
    advisories: bool = True,
    standard_sizes: bool = True,
    alone: bool = False,
) -> sizing.Sizing:
    """The value of an input at which every rule passes, and the clause that sets it.

    Inputs that state the same dimension, or are derived from it, move too, unless `alone`.
    """
    return sizing.size(
        load(project), component, name, advisories=advisories, standard_sizes=standard_sizes, alone=alone
    )


def sweep(
    project: ProjectSource | Project,
    component: str,
    name: str,
    first: Any,
    last: Any,
    step: Any = None,
    *,
    alone: bool = False,
) -> list[sizing.SweepRow]:
    """The results of the rules that read an input, over a range of it."""
    return sizing.sweep(load(project), component, name, first, last, step, alone=alone)
