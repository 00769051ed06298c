"""bridgecheck's engine. `check(path_or_bridge)` gives a `Report`; docs/python.md has the rest."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

import schemas  # noqa: F401  (it keeps the earlier names of modules importable)
from checker.base.version import __version__

if TYPE_CHECKING:
    from checker.analysis.governing import governing
    from checker.analysis.impact import diff
    from checker.analysis.questions import profile, quantities, quantity, size, sweep
    from checker.analysis.stamping import stamp
    from checker.api import check, load
    from checker.api.portfolio import Portfolio, check_many
    from checker.base.errors import InputError, Problem
    from checker.packs.library import Library
    from checker.project.loader import Project
    from checker.result import Report, Result, Status, TraceStep, Value
    from checker.symbolic.export import to_sympy

# Each name is imported on first use, so that a command loads only what it needs.
_HOMES = {
    "analysis.governing": ("governing",),
    "analysis.impact": ("diff",),
    "analysis.questions": ("profile", "quantities", "quantity", "size", "sweep"),
    "analysis.stamping": ("stamp",),
    "api": ("check", "load"),
    "base.errors": ("InputError", "Problem"),
    "packs.library": ("Library",),
    "api.portfolio": ("Portfolio", "check_many"),
    "project.loader": ("Project",),
    "result": ("Report", "Result", "Status", "TraceStep", "Value"),
    "symbolic.export": ("to_sympy",),
}
__all__ = [
    "InputError", "Library", "Portfolio", "Problem", "Project", "Report", "Result", "Status", "TraceStep", "Value",
    "__version__", "check", "check_many", "diff", "governing", "load", "profile", "quantities", "quantity", "size",
    "stamp", "sweep", "to_sympy",
]  # fmt: skip


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"checker.{module}"), name)
    raise AttributeError(f"module 'checker' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
