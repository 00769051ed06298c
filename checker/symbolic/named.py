"""What a name in an expression stands for, and the symbol that it gets."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import sympy

from checker.base.project_names import call_name, input_asked_for
from schemas.core.inputs import Input


@dataclass(frozen=True)
class Referent:
    """An input, quantity, list item or component, known by the route to it.

    Each leg of the route is a name with its arguments, or "" with a position in a list.
    """

    route: tuple[tuple[str, tuple[Any, ...]], ...] = ()
    sort: str = "component"
    unit: str = ""
    kinds: tuple[str, ...] = ()
    spec: Input | None = None

    @property
    def path(self) -> str:
        text = ""
        for name, arguments in self.route:
            text += f".{name}" if name else f"[{arguments[0]}]" if arguments[0].is_Integer else ""
        return text.removeprefix(".")

    @property
    def symbol(self) -> Any:
        """`span.L` or `circles[2].n`; a function where there are arguments or a position varies: `circles.n(i1)`."""
        arguments = [item for name, items in self.route for item in items if name or not item.is_Integer]
        return sympy.Function(self.path)(*arguments) if arguments else sympy.Symbol(self.path)

    def item(self, position: Any) -> "Referent":
        route = (*self.route, ("", (position,)))
        sort = _item_sort(self.spec) if self.spec else "number"
        return Referent(route, sort, self.unit, self.kinds, self.spec)

    def input(self, name: str, spec: Input | None) -> "Referent":
        route = (*self.route, (name, ()))
        if spec is None:  # limit_state, which no kind declares
            return Referent(route, "text")
        return Referent(route, "list" if spec.many else _item_sort(spec), spec.unit, spec.kinds, spec)


def about_the_project(owner: Referent, function: str, arguments: list[str], inputs: Mapping[str, Input]) -> Referent:
    """A call such as `Listed(...)` has no formula, so it is one symbol."""
    name = call_name(function, arguments)
    if function == "Given":
        return owner.input(name, Input("boolean"))
    if asked := input_asked_for(function, arguments):
        return owner.input(name, replace(inputs[asked], many=function == "Cases"))
    kinds = tuple(dict.fromkeys(argument.partition(".")[0] for argument in arguments))
    return owner.input(name, Input("reference", kinds=kinds, many=True))


def _item_sort(spec: Input) -> str:
    if spec.record or spec.kinds:
        return "record" if spec.record else "component"
    if spec.type == "boolean":
        return "condition"
    return "number" if spec.type in ("measure", "number", "integer") else "text"
