"""A quantity as people write it: `K_F`, `K_F(pinion seat)` or `sigma(10 in)`."""

import re
from collections.abc import Sequence
from typing import Any

from checker.packs.compiled import Definition
from checker.project.parts import Item, Part
from schemas.core.inputs import Input
from schemas.core.messages import BadValue, nearest
from schemas.core.units import unit

_CALL = re.compile(r"\s*([^()\s]+)\s*(?:\((.*)\))?\s*", re.DOTALL)


def name_and_arguments(text: str) -> tuple[str, list[str]]:
    match = _CALL.fullmatch(text)
    if not match:
        return text, []
    return match[1], [piece.strip() for piece in re.split(r",(?!\d{3}\b)", match[2])] if match[2] else []


def usage_of(definition: Definition) -> str:
    parameters = (f"{name} [{text}]" if text else name for name, text in definition.parameters.items())
    return f"{definition.name}({', '.join(parameters)})"


def _items_of(holder: Part | Item) -> list[Item]:
    lists = (value for value in holder.values.values() if isinstance(value, tuple))
    items = [item for value in lists for item in value if isinstance(item, Item)]
    return items + [inner for item in items for inner in _items_of(item)]


def read_argument(part: Part, given: Any, sort: str, unit_text: str) -> Any:
    """One argument as the engine holds it. Raises BadValue."""
    if sort in ("record", "component"):
        parts = [other for same_kind in part.peers.values() for other in same_kind]
        known: dict[str, Part | Item] = {other.id: other for other in parts}
        if sort == "record":  # its own items come last, and so win
            items = [item for owner in (*parts, part) for item in _items_of(owner)]
            known = {name: item for item in items for name in (item.title, item.label)}
        if str(given) not in known:
            raise BadValue(f"there is no '{given}'", nearest(str(given), known))
        return known[str(given)]
    if sort != "number":
        return Input("boolean" if sort == "condition" else "text").read(str(given).strip("'\""))
    spec = Input("measure" if unit_text else "number", unit=unit_text)
    return spec.to_base(spec.read(given))


def _argument_text(value: object, unit_text: str) -> str:
    if isinstance(value, Part | Item):
        return value.id if isinstance(value, Part) else value.title
    if isinstance(value, float):
        return f"{float(f'{unit(unit_text).from_base(value):.12g}') + 0.0:.6g} {unit_text}".strip()
    return str(value)


def call_text(definition: Definition, arguments: Sequence[object]) -> str:
    """As a trace spells it."""
    texts = map(_argument_text, arguments, definition.parameters.values())
    return f"{definition.name}({', '.join(texts)})" if arguments else definition.name
