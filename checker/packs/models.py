"""The Pydantic class of each kind: the one in schemas/, with the inputs that packs declare."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from pydantic import create_model

import schemas
from checker.base.errors import Problems
from checker.packs.format import FieldDeclaration
from checker.packs.source import PackSource
from checker.reading.document import KeyPath
from schemas.core.component import Component, Record, Text, inputs_of
from schemas.core.fields import field_of
from schemas.core.inputs import Input, InputType
from schemas.core.messages import nearest
from schemas.core.units import unit

Models = Mapping[str, type[Component]]
Declarations = dict[str, FieldDeclaration]


def shape(spec: Input) -> str:
    """What compiled code relies on in an input. Inputs of one shape can stand for each other."""
    if spec.record:
        inner = ", ".join(f"{name}: {shape(field)}" for name, field in inputs_of(spec.record).items())
        return f"list of ({inner})"
    if spec.type in ("measure", "number", "integer"):
        own = unit(spec.unit)
        one = f"{own.native.dimensionality or 'number'}{' scale' if own.offset else ''}"
    else:
        one = "text" if spec.type == "choice" else spec.type
    return f"list of {one}" if spec.many else one


def _input(name: str, declared: FieldDeclaration) -> Input:
    if declared.items:
        inputs = {key: _input(key, item) for key, item in declared.items.items()}
        record = _extended(Record, name, inputs, name=(Text | None, None))
        return Input("record", declared.about, record=record, many=True)
    input_type: InputType = declared.type or "number"
    if declared.choices or declared.refers_to or declared.unit:
        input_type = "choice" if declared.choices else "reference" if declared.refers_to else "measure"
    dimension: Any = unit(declared.unit or "").dimension
    is_size = input_type == "integer" or (list(dimension) == ["[length]"] and dimension["[length]"] > 0)
    is_open = not declared.signed and declared.min is None and declared.above is None
    return Input(
        input_type,
        declared.about,
        declared.unit or "",
        choices=tuple(declared.choices),
        kinds=tuple(declared.refers_to),
        many=declared.many,
        minimum=0.0 if is_open and is_size else declared.min,
        above=declared.above,
        maximum=declared.max,
        below=declared.below,
        at_most=declared.at_most,
        sizes=tuple(declared.sizes),
        sign_unstated=is_open and not is_size,
    )


def _extended(base: Any, title: str, inputs: Mapping[str, Input], /, **others: Any) -> Any:
    fields: dict[str, Any] = others | {name: (Any, field_of(spec)) for name, spec in inputs.items()}
    return create_model(title, __base__=base, **fields)


def _built_in_inputs(kind: str) -> dict[str, Input]:
    """Asking imports the kind's module, so ask only where it matters."""
    return inputs_of(schemas.kinds().get(kind, Component))


def _declared_inputs(kind: str, declarations: list[Declarations]) -> dict[str, Input]:
    inputs: dict[str, Input] = {}
    for name, declared in (item for some in declarations for item in some.items()):
        spec = _input(name, declared)
        earlier = inputs.get(name) or _built_in_inputs(kind).get(name)
        if earlier and spec.choices:
            spec = replace(spec, choices=tuple(dict.fromkeys(earlier.choices + spec.choices)))
        inputs[name] = spec
    return inputs


def _check_declarations(source: PackSource, kinds: Iterable[str], problems: Problems) -> None:
    def visit(fields: Mapping[str, FieldDeclaration], others: Mapping[str, Input], at: KeyPath, base: Any) -> None:
        for name, declared in fields.items():
            place = source.document.place(*at, name)
            if name == "name" or name in base.model_fields or hasattr(base, name) or name.startswith("model_"):
                problems.add(f"'{name}' is reserved", "give the input another name", place)
                return
            for kind in set(declared.refers_to) - set(kinds):
                problems.add(f"'{kind}' is not a kind of component", nearest(kind, kinds), place)
            if other := declared.below or declared.at_most:
                sibling = _input(other, fields[other]) if other in fields else others.get(other)
                if sibling is None or not sibling.is_numeric or shape(sibling) != shape(_input(name, declared)):
                    problems.add(f"'{other}' is not an input of the same dimension", nearest(other, fields), place)
            visit(declared.items, {}, (*at, name, "items"), Record)

    for kind, declarations in source.header.components.items():
        names_a_sibling = any(declared.below or declared.at_most for declared in declarations.values())
        visit(declarations, _built_in_inputs(kind) if names_a_sibling else {}, ("components", kind), Component)


def _with_declarations(kind: str, declarations: list[Declarations]) -> Any:
    base = schemas.kinds().get(kind, Component)
    model = _extended(base, kind, _declared_inputs(kind, declarations), kind=(Text, kind))
    model.__doc__ = None if base is Component else base.__doc__
    return model


class _Models(Mapping[str, type[Component]]):
    """Builds a kind's class when it is first asked for."""

    def __init__(self, added: dict[str, list[Declarations]]) -> None:
        self._added, self._kinds = added, dict.fromkeys([*schemas.kinds(), *added])
        self._built: dict[str, type[Component]] = {}

    def __getitem__(self, kind: str) -> type[Component]:
        if kind in self._added and kind not in self._built:
            self._built[kind] = _with_declarations(kind, self._added[kind])
        return self._built.get(kind) or schemas.kinds()[kind]

    def __contains__(self, kind: object) -> bool:
        return kind in self._kinds

    def __iter__(self) -> Iterator[str]:
        return iter(self._kinds)

    def __len__(self) -> int:
        return len(self._kinds)


@lru_cache(maxsize=64)
def models_for(sources: tuple[PackSource, ...]) -> Models:
    """Every kind, given some packs. A later declaration of an input replaces an earlier one; choices add up."""
    editions = list(dict.fromkeys(edition for source in sources for edition in source.lineage))
    kinds = {*schemas.kinds(), *(kind for edition in editions for kind in edition.header.components)}
    problems = Problems()
    for edition in editions:
        _check_declarations(edition, sorted(kinds), problems)
    problems.raise_any()
    added: dict[str, list[Declarations]] = {}
    for edition in editions:
        for kind, declarations in edition.header.components.items():
            added.setdefault(kind, []).append(declarations)
    return _Models(added)
