"""Finds the component kinds that the modules of `schemas` define."""

from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module
from pathlib import Path

from schemas.core.component import Component
from schemas.core.kind_index import KINDS_BY_MODULE


def kind_modules() -> list[str]:
    return sorted(path.stem for path in Path(__file__).parent.parent.glob("[!_]*.py"))


def kinds_in(module: str) -> dict[str, type[Component]]:
    """The classes of a module that give `kind` a default."""
    found = {}
    for model in vars(import_module(f"schemas.{module}")).values():
        is_own = isinstance(model, type) and issubclass(model, Component) and model.__module__ == f"schemas.{module}"
        if is_own and "kind" in model.__annotations__ and not model.model_fields["kind"].is_required():
            found[model.model_fields["kind"].default] = model
    return found


class _Catalog(Mapping[str, type[Component]]):
    """Imports a module only when one of its kinds is asked for, or when the index does not list it."""

    def __init__(self) -> None:
        self._modules: dict[str, str] = {}
        self._models: dict[str, type[Component]] = {}
        for module in kind_modules():
            for kind in KINDS_BY_MODULE[module] if module in KINDS_BY_MODULE else kinds_in(module):
                if kind in self._modules:
                    raise TypeError(f"{module} and {self._modules[kind]} both declare the kind '{kind}'")
                self._modules[kind] = module

    def __getitem__(self, kind: str) -> type[Component]:
        if kind not in self._models:
            self._models |= kinds_in(self._modules[kind])
        return self._models[kind]

    def __contains__(self, kind: object) -> bool:
        return kind in self._modules

    def __iter__(self) -> Iterator[str]:
        return iter(sorted(self._modules))

    def __len__(self) -> int:
        return len(self._modules)


@cache
def kinds() -> Mapping[str, type[Component]]:
    """Every built-in kind, by the name that a project gives in `kind`."""
    return _Catalog()
