"""Finds the component kinds that the modules of this package define."""

import pkgutil
from functools import cache
from importlib import import_module
from pathlib import Path

from schemas.component import Component


@cache
def kinds() -> dict[str, type[Component]]:
    """Every built-in kind, by the name that a project gives in `kind`."""
    found: dict[str, type[Component]] = {}
    for entry in pkgutil.iter_modules([str(Path(__file__).parent)]):
        module = import_module(f"schemas.{entry.name}")
        for model in vars(module).values():
            if isinstance(model, type) and issubclass(model, Component) and model.__module__ == module.__name__:
                kind = model.model_fields["kind"].default
                if isinstance(kind, str) and found.setdefault(kind, model) is not model:
                    raise TypeError(f"{model} and {found[kind]} are both the kind '{kind}'")
    return dict(sorted(found.items()))
