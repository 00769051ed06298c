"""Finds the component kinds that the modules of this package define."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module
from pathlib import Path

from schemas.component import Component

_DECLARATION = re.compile(r'^    kind: Text = "(\w+)"', re.MULTILINE)


class _Catalog(Mapping[str, type[Component]]):
    """Finds each kind by the line that declares it, and imports only the modules that are asked for."""

    def __init__(self) -> None:
        self._modules: dict[str, str] = {}
        self._models: dict[str, type[Component]] = {}
        for path in sorted(Path(__file__).parent.glob("*.py")):
            for kind in _DECLARATION.findall(path.read_text(encoding="utf-8")):
                if kind in self._modules:
                    raise TypeError(f"{path.stem} and {self._modules[kind]} both declare the kind '{kind}'")
                self._modules[kind] = path.stem

    def __getitem__(self, kind: str) -> type[Component]:
        if kind not in self._models:
            for model in vars(import_module(f"schemas.{self._modules[kind]}")).values():
                if isinstance(model, type) and issubclass(model, Component):
                    self._models.setdefault(model.model_fields["kind"].default, model)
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
