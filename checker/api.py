"""The Python interface. The command line is a thin layer over it."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from checker.analysis import sizing
from checker.analysis.quantities import Calculation, all_quantities, calculations
from checker.errors import refusal
from checker.evaluation.reporting import evaluate
from checker.packs.library import Folder, Library
from checker.project.loader import Project, ProjectSource, load_project
from checker.result import Report
from schemas.display import System

Rules = Library | Folder | Iterable[Folder]


def library_of(rules: Rules = ()) -> Library:
    return rules if isinstance(rules, Library) else Library(rules)


def load(
    project: ProjectSource | Project,
    *,
    rules: Rules = (),
    specs: str | Iterable[str] = (),
    allow_folders: Iterable[Folder] = (),
) -> Project:
    """Read and validate a project: a file, a `schemas.Bridge`, or a mapping laid out like the file.

    `rules` adds folders of packs. `specs` (each `spec@edition`) replaces the project's editions. `allow_folders` lets
    the project name files outside its own folder. Raises InputError with every problem found.
    """
    chosen = [specs] if isinstance(specs, str) else list(specs)
    if not isinstance(project, Project):
        return load_project(project, library_of(rules), chosen, [Path(folder) for folder in allow_folders])
    if chosen:
        raise refusal("a loaded project already has its editions", "pass 'specs' to load()")
    return project


def check(
    project: ProjectSource | Project,
    *,
    rules: Rules = (),
    specs: str | Iterable[str] = (),
    allow_folders: Iterable[Folder] = (),
    units: System | None = None,
    strict: bool = False,
) -> Report:
    """Check a project against its rules. The arguments are those of `load`, and the options of the report."""
    report = evaluate(load(project, rules=rules, specs=specs, allow_folders=allow_folders))
    report.units, report.strict = units or report.units, strict
    return report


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
    project: ProjectSource | Project, component: str, name: str, *, advisories: bool = True, standard_sizes: bool = True
) -> sizing.Sizing:
    """The value of an input at which every rule passes, and the clause that sets it."""
    return sizing.size(load(project), component, name, advisories=advisories, standard_sizes=standard_sizes)


def sweep(
    project: ProjectSource | Project, component: str, name: str, first: Any, last: Any, step: Any = None
) -> list[sizing.SweepRow]:
    """The results of the rules that read an input, over a range of it."""
    return sizing.sweep(load(project), component, name, first, last, step)
