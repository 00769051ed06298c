"""Builds the trace of a result from the steps that its evaluation left."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from checker.evaluation.steps import Step
from checker.evaluation.unknown import Unknown
from checker.packs.compiled import Citation
from checker.project.cases import CaseRow
from checker.project.parts import Item, Part
from checker.project.quantity_calls import call_text
from checker.result import Trace, TraceStep, Value
from schemas.core.component import inputs_of
from schemas.core.inputs import Input


def shown(value: object, unit_text: str = "") -> Value:
    """An engine value as a result holds it."""

    def plain(item: object) -> object:
        if isinstance(item, tuple):
            return tuple(map(plain, item))
        if isinstance(item, Part | Item):
            return item.id if isinstance(item, Part) else item.title
        return None if isinstance(item, Unknown) else item

    return Value.from_base(plain(value), unit_text)


def _cited(citation: Citation) -> dict[str, Any]:
    keys = ("spec", "edition", "article", "equation", "basis", "note", "place")
    return {key: getattr(citation, key) for key in keys}


def _input_of(step: Step) -> Input:
    assert step.part
    if step.item:
        return inputs_of(type(step.item.model)).get(step.name.rpartition(".")[2]) or Input("text")
    return step.part.input_behind(step.name) or Input("text")


def _value_of(step: Step) -> Value:
    return shown(step.value, step.definition.unit if step.definition else _input_of(step).unit)


def _arguments_of(step: Step) -> dict[str, Value]:
    parameters = step.definition.parameters if step.definition and step.arguments else {}
    return {name: shown(value, text) for (name, text), value in zip(parameters.items(), step.arguments, strict=True)}


def _argument_text(value: Value) -> str:
    return f"{value.value:.6g} {value.unit}".strip() if isinstance(value.value, float) else str(value.value)


def _uses(reads: Sequence[Step], part: Part | None) -> dict[str, Value]:
    """Values by their spelling in an expression. `.name` stands for that field of whichever item was read."""
    uses: dict[str, Value] = {}
    spellings: dict[Part, list[str]] = {}
    ambiguous = set()
    for step in reads:
        if step.part is None:
            continue
        own = [""] if step.part is part else []
        others = ["bridge."] if step.part.kind == "bridge" else spellings.get(step.part, [])
        names = [f"{prefix}{step.name}{'()' if step.arguments else ''}" for prefix in own + others]
        if step.item or not (own or others):
            names = [f".{step.name.rpartition('.')[2]}{'()' if step.arguments else ''}"]
        for name in names:
            if isinstance(step.value, Part):
                spellings.setdefault(step.value, []).append(f"{name}.")
            value = _value_of(step)
            if uses.setdefault(name, value) != value:
                ambiguous.add(name)
    return {name: value for name, value in uses.items() if name not in ambiguous}


class _Tracer:
    def __init__(self, part: Part) -> None:
        self.part = part
        self.seen: set[tuple[Part, str, tuple[object, ...]]] = set()

    def label(self, step: Step) -> str:
        assert step.part
        arguments = f"({', '.join(map(_argument_text, _arguments_of(step).values()))})" if step.arguments else ""
        return f"{'' if step.part is self.part else f'{step.part.id}.'}{step.name}{arguments}"

    def visit(self, steps: Sequence[Step]) -> Iterator[TraceStep]:
        for step in steps:
            if step.part is None:
                continue
            key = (step.part, step.name, step.arguments)
            if key in self.seen:
                continue
            self.seen.add(key)
            yield from self.visit(step.reads)
            if step.definition:
                yield self.computed(step, step.part)
            elif step.case and step.case.group.terms and step.name in step.case.group.columns:
                yield from self.combined(step, step.part, step.case)
            else:
                yield self.given(step, step.part)

    def computed(self, step: Step, part: Part) -> TraceStep:
        definition = step.definition
        assert definition
        details = _cited(definition.citation)
        if step.overridden:
            stated = part.overrides[definition.citation.spec, call_text(definition, step.arguments)]
            details |= {"place": stated.place, "note": stated.reason, "basis": None}
        origin = "table" if definition.grid else "quantity" if step.name == definition.name else "derived"
        return TraceStep(
            self.label(step),
            _value_of(step),
            "override" if step.overridden else origin,
            part.id,
            definition.about,
            None if step.overridden else definition.expr,
            uses=_uses(step.reads, part) | _arguments_of(step),
            reads=tuple(dict.fromkeys(self.label(read) for read in step.reads if read.part)),
            bookkeeping=definition.bookkeeping,
            **details,
        )

    def given(self, step: Step, part: Part) -> TraceStep:
        if step.case:
            place = step.case.group.place(step.case.row or 0, step.name)
        else:
            place = part.place(*(step.item.path if step.item else ()), step.name.rpartition(".")[2])
        table = None if step.case else part.model.filled_from(str(step.item.path[0]) if step.item else step.name)
        return TraceStep(
            self.label(step),
            _value_of(step),
            "input",
            part.id,
            _input_of(step).about + (f" (from {table})" if table else ""),
            place=None if isinstance(step.value, Unknown) else place,
            assumed=part.assumption(step.name),
            supplied=step.name in part.supplied and not isinstance(step.value, Unknown),
        )

    def combined(self, step: Step, part: Part, case: CaseRow) -> Iterator[TraceStep]:
        spec, terms, combination = _input_of(step), case.group.terms[case.row or 0], case.group.combination
        assert combination
        uses: dict[str, Value] = {}
        names: dict[int, str] = {}  # a share of a load has that load's effects, and so its name
        expr = ""
        for term in terms:
            if id(term.effects) not in names:
                name = f"{step.name}_{re.sub('[^A-Za-z0-9]', '', term.given_as)}"
                name = names[id(term.effects)] = f"{name}_{len(uses) + 1}" if name in uses else name
                uses[name] = shown(term.effects[step.name], spec.unit)
                about = f"unfactored {term.given_as} {term.label}".strip()
                place, assumed = term.place(step.name), part.assumption(step.name)
                yield TraceStep(name, uses[name], "load", part.id, about, place=place, assumed=assumed)
            expr += f" {'-' if term.factor < 0 else '+'} {abs(term.factor):.6g} * {names[id(term.effects)]}"
        details: dict[str, Any] = _cited(combination.citation) | {"uses": uses, "reads": tuple(uses)}
        expr = expr.removeprefix(" +").strip() or "0"
        yield TraceStep(self.label(step), _value_of(step), "combination", part.id, spec.about, expr, **details)


def trace_of(reads: Sequence[Step], part: Part) -> Trace:
    tracer = _Tracer(part)
    names = tuple(dict.fromkeys(tracer.label(read) for read in reads if read.part))
    return Trace(tuple(tracer.visit(reads)), _uses(reads, part), names)
