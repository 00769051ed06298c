"""bridgecheck's engine. `check(path_or_bridge)` gives a `Report`; docs/python.md has the rest."""

from checker.analysis.governing import governing
from checker.analysis.impact import diff
from checker.api import check, load, profile, quantities, quantity, size, sweep
from checker.errors import InputError, Problem
from checker.packs.library import Library
from checker.portfolio import Portfolio, check_many
from checker.project.loader import Project
from checker.result import Report, Result, Status, TraceStep, Value
from checker.version import __version__

__all__ = [
    "InputError",
    "Library",
    "Portfolio",
    "Problem",
    "Project",
    "Report",
    "Result",
    "Status",
    "TraceStep",
    "Value",
    "__version__",
    "check",
    "check_many",
    "diff",
    "governing",
    "load",
    "profile",
    "quantities",
    "quantity",
    "size",
    "sweep",
]
