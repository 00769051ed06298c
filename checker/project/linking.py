"""Fills a part with its values, references, assumptions and overrides, checking each against the others."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from pydantic import BaseModel

from checker.base.errors import Problems
from checker.packs.compiled import Definition, Pack
from checker.packs.models import shape
from checker.project.parts import Item, Part, StatedValue
from checker.project.quantity_calls import call_text, name_and_arguments, read_argument, usage_of
from checker.reading.document import KeyPath
from schemas.core.component import inputs_of
from schemas.core.inputs import Input
from schemas.core.messages import BadValue, nearest

_shape_of = cache(shape)  # pint is slow to print a dimension


def link_values(part: Part, parts: Mapping[str, Part | None], problems: Problems) -> None:
    """`parts` holds None for a component that has errors of its own."""

    def referred(spec: Input, target: str, path: KeyPath) -> Part | None:
        other, place = parts.get(target), part.place(*path)
        if target not in parts:
            problems.add(f"there is no component '{target}'", nearest(target, parts), place)
        elif other and other.kind not in spec.kinds:
            problems.add(f"'{target}' is a {other.kind}", f"name a {' or '.join(spec.kinds)}", place)
        elif other:
            through = ".".join([part.kind, *(key for key in path if isinstance(key, str))])
            other.named_by.setdefault(through, []).append(part)
        return other

    def one(spec: Input, value: Any, path: KeyPath) -> Any:
        if spec.record:
            return Item(part, value, path, values_of(value, path))
        return referred(spec, value, path) if spec.type == "reference" else spec.to_base(value)

    def values_of(model: BaseModel, at: KeyPath) -> dict[str, Any]:
        values = {}
        for name, spec in inputs_of(type(model)).items():
            value = getattr(model, name)
            if value is None or (spec.many and not value):
                continue
            if spec.type == "reference" and spec.many and len(set(value)) < len(value):
                problems.add(f"{name}: a component is named twice", "remove one", part.place(*at, name))
            if spec.many:
                values[name] = tuple(one(spec, item, (*at, name, position)) for position, item in enumerate(value))
            else:
                values[name] = one(spec, value, (*at, name))
        return values

    part.values = values_of(part.model, ())


def _given_names(values: Mapping[str, Any]) -> list[str]:
    names = list(values)
    for items in (value for value in values.values() if isinstance(value, tuple)):
        for item in (item for item in items if isinstance(item, Item)):
            labels = [item.label, *(f"{item.label}.{name}" for name in item.values)]
            names += labels + [re.sub(r"\[\d+\]", "", label) for label in labels]
    return names


def check_assumptions(part: Part, problems: Problems) -> None:
    known = [*_given_names(part.values), *sorted(part.case_inputs)] if part.model.assumed else []
    for name in part.model.assumed:
        if name not in known and not (problems.found and name in part.inputs):  # its cases may not have been read
            fix = "give it a value, or take it out of 'assumed'" if name in part.inputs else nearest(name, known)
            problems.add(f"'{name}' is marked as assumed, but is not given", fix, part.place("assumed", name))


def check_inputs_suit_packs(part: Part, problems: Problems) -> None:
    """No pack may read an input as another dimension, and no value may be given only to be computed over."""
    read: set[str] = set()
    for pack in part.packs:
        for name, expected in pack.inputs.get(part.kind, {}).items():
            read.add(name)
            if name in part.inputs and _shape_of(part.inputs[name]) != expected:
                message = f"the packs disagree on '{name}' of a {part.kind}: {expected} and {shape(part.inputs[name])}"
                problems.add(message, f"rename the input in {pack.info.address} or in the other", part.place())
    for pack in part.packs:
        for name in sorted({*part.values, *part.case_inputs} & pack.definitions.get(part.kind, {}).keys() - read):
            message = f"'{name}' is computed by {pack.info.address}, so this value would be ignored"
            problems.add(message, "remove it, or move it to 'overrides' with a reason", part.place(name))


def _definitions_in(packs: Iterable[Pack], kind: str) -> dict[str, list[Definition]]:
    found: dict[str, dict[str, Definition]] = {}
    for pack in packs:
        for name, definition in pack.definitions.get(kind, {}).items():
            for key in (name, f"{definition.citation.spec}/{name}"):
                found.setdefault(key, {})[definition.citation.spec] = definition
    return {key: list(by_spec.values()) for key, by_spec in found.items()}


def overridable(part: Part) -> dict[str, list[Definition]]:
    """The quantities that a project may state, by `name` and by `spec/name`.

    A bare name means that of its own packs, then of those that accompany them, then of another component's.
    """
    others = dict.fromkeys(pack for same_kind in part.peers.values() for other in same_kind for pack in other.in_force)
    found: dict[str, list[Definition]] = {}
    for packs in (others, part.companions, part.packs):
        found |= _definitions_in(packs, part.kind)
    return found


def input_like(definition: Definition) -> Input:
    """What reads a stated value of a quantity."""
    if definition.sort != "number":
        return Input("boolean" if definition.sort == "condition" else "text")
    return Input("measure" if definition.unit else "number", unit=definition.unit)


def _overridden_definition(part: Part, name: str, known: dict[str, list[Definition]]) -> Definition:
    definitions, (owner, _, own_name) = known.get(name, []), name.rpartition(".")
    if len(definitions) > 1:
        options = " or ".join(f"{definition.citation.spec}/{name}" for definition in definitions)
        raise BadValue(f"more than one pack defines '{name}'", f"write {options}")
    if not definitions:
        fix = "it is an input: give it as one" if name in part.inputs else nearest(name, known, "remove it")
        if any(other.id == owner for same_kind in part.peers.values() for other in same_kind):
            fix = f"put '{own_name}' under the 'overrides' of {owner}"
        raise BadValue(f"'{name}' is not a quantity of the rules in force", fix)
    return definitions[0]


def _overridden_call(part: Part, definition: Definition, written: list[str]) -> str:
    if not written:
        return definition.name
    if len(definition.parameters) == 1:  # an item's name may hold a comma
        written = [", ".join(written)]
    if len(written) != len(definition.parameters):
        usage = f", or {usage_of(definition)} with values" if definition.parameters else ""
        raise BadValue(f"it takes {len(definition.parameters)} arguments", f"write {definition.name} alone{usage}")
    described = zip(written, definition.parameter_sorts, definition.parameters.values(), strict=True)
    return call_text(definition, [read_argument(part, *argument) for argument in described])


def _stated_value(part: Part, definition: Definition, written: Any) -> Any:
    if definition.sort in ("component", "record"):
        return read_argument(part, written, definition.sort, "")
    if definition.sort == "list":
        if not isinstance(written, list):
            raise BadValue("a list of numbers is wanted", "write [a, b]")
        return tuple(read_argument(part, item, "number", definition.unit) for item in written)
    spec = input_like(definition)
    return spec.to_base(spec.read(written))


def link_overrides(part: Part, problems: Problems) -> None:
    """Call it once every part has its values, since an argument may be another's item."""
    known = overridable(part) if part.model.overrides else {}
    for written, override in part.model.overrides.items():
        place, (name, arguments) = part.place("overrides", written), name_and_arguments(written)
        prefix = ""
        try:
            definition = _overridden_definition(part, name, known)
            prefix = f"{written}: "
            key = (definition.citation.spec, _overridden_call(part, definition, arguments))
            if key in part.overrides:
                raise BadValue("it is overridden twice", "remove one")
            value = _stated_value(part, definition, override.value)
        except BadValue as error:
            problems.add(prefix + error.message, error.fix, place)
        else:
            part.overrides[key] = StatedValue(value, definition.unit, override.reason, override.by, place)
