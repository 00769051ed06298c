"""Loads and checks one project."""

from collections.abc import Iterable
from pathlib import Path

from checker.api.loading import load_project
from checker.base.errors import refusal
from checker.evaluation.reporting import evaluate
from checker.packs.library import Folder, Library
from checker.project.loader import Project, ProjectSource
from checker.result import Report
from schemas.core.display import System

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
