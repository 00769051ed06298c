"""Finds the value that a project states in place of a quantity."""

from collections.abc import Iterable, Sequence

from checker.evaluation.operators import any_column
from checker.evaluation.steps import Mark, Step
from checker.evaluation.unknown import NotForColumns
from checker.packs.compiled import Definition
from checker.project.parts import Part
from checker.project.quantity_calls import call_text
from checker.result import Result


def override_name(part: Part, definition: Definition, arguments: Sequence[object]) -> str | None:
    """The name under which a quantity is overridden: for these arguments, or else for all."""
    spec, name = definition.citation.spec, definition.name
    if arguments and any(key[0] == spec and key[1].startswith(f"{name}(") for key in part.overrides):
        if any_column(*arguments):
            raise NotForColumns
        if (spec, call := call_text(definition, arguments)) in part.overrides:
            return call
    return name if (spec, name) in part.overrides else None


def overridden_step(part: Part, definition: Definition, arguments: tuple[object, ...]) -> Step | None:
    name = override_name(part, definition, arguments) if part.overrides else None
    if name is None:
        return None
    value = part.overrides[definition.citation.spec, name].value
    arguments = () if name == definition.name else arguments
    marks: frozenset[Mark] = frozenset([("overridden", part.id, name)])
    return Step(definition.name, value, part, marks, definition, arguments, overridden=True)


def notes_on_idle_overrides(parts: Iterable[Part], results: Iterable[Result]) -> list[str]:
    """An override for arguments that never arise would otherwise go unseen."""
    used = {full for r in results for name in r.overridden for full in (name, f"{r.component}.{name}")}
    stated = (f"{part.id}.{name}" for part in parts for _, name in part.overrides if "(" in name)
    return [f"No row rests on the override of {name}." for name in stated if name not in used]
