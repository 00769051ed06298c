"""The numeric inputs that `size` can move, and their names."""

import re
from dataclasses import dataclass

from checker.base.errors import refusal
from checker.project.parts import Item, Part
from schemas.core.component import inputs_of
from schemas.core.inputs import Input
from schemas.core.messages import nearest


@dataclass(frozen=True)
class Target:
    """A numeric input of a component, or of one of its list items."""

    holder: Part | Item
    field: str

    @property
    def part(self) -> Part:
        return self.holder.part if isinstance(self.holder, Item) else self.holder

    @property
    def name(self) -> str:
        return f"{self.holder.label}.{self.field}" if isinstance(self.holder, Item) else self.field

    @property
    def titled_name(self) -> str:
        """With its item's own name in place of a position."""
        title = getattr(self.holder.model, "name", None) if isinstance(self.holder, Item) else None
        return re.sub(r"\[\d+\](?=\.\w+$)", lambda _: f"[{title}]", self.name) if title else self.name

    @property
    def path(self) -> tuple[str, ...]:
        """The lists that lead to it, and its own name."""
        lists = self.holder.path if isinstance(self.holder, Item) else ()
        return (*(key for key in lists if isinstance(key, str)), self.field)

    @property
    def spec(self) -> Input:
        return inputs_of(type(self.holder.model))[self.field]

    @property
    def stated(self) -> float | None:
        """In the engine's units."""
        return self.holder.values.get(self.field)


def targets_of(holder: Part | Item) -> list[Target]:
    found = []
    for field, spec in inputs_of(type(holder.model)).items():
        if spec.is_numeric:
            found.append(Target(holder, field))
        elif spec.record:
            found += [target for item in holder.values.get(field, ()) for target in targets_of(item)]
    return found


def find_target(part: Part, name: str) -> Target:
    """`n`, `circles[2].n` for the second circle, or `circles[outer].n` for the one of that name."""
    targets = targets_of(part)
    for target in targets:
        if name in (target.name, target.titled_name):
            if target.name in part.case_inputs:
                fix = "size an input of the component itself"
                raise refusal(f"'{name}' is set by the load cases of {part.id}", fix)
            return target
    raise refusal(f"'{name}' is not a numeric input of {part.id}", nearest(name, [target.name for target in targets]))
