"""Finds every input that a calculation reads."""

from collections.abc import Callable
from typing import TypeVar

from checker.evaluation.scope import Session
from checker.evaluation.steps import Step
from checker.project.parts import Item, Part

_Value = TypeVar("_Value")


class Witness(Session):
    """Sees every read: also those of other cases and list items, which a trace leaves out."""

    def __init__(self, bridge: Part) -> None:
        super().__init__(bridge)
        self.seen: dict[Step, None] = {}

    def recording(self, function: Callable[..., _Value], *arguments: object) -> tuple[_Value, list[Step]]:
        value, reads = super().recording(function, *arguments)
        self.seen.update(dict.fromkeys(reads))
        return value, reads

    def quantities(self) -> list[tuple[Part, str]]:
        return list(dict.fromkeys((step.part, step.name) for step in self.seen if step.part and _is_quantity(step)))

    def inputs(self) -> list[tuple[Part | Item, str]]:
        """Stated, derived or absent; each with the component or list item that holds it."""
        found = (
            (step.item, step.name.rpartition(".")[2]) if step.item else (step.part, step.name)
            for step in self.seen
            if step.part and not _is_quantity(step)
        )
        return list(dict.fromkeys(found))


def _is_quantity(step: Step) -> bool:
    return step.definition is not None and step.definition.name == step.name
