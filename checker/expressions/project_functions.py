"""The functions that ask about the project: the components, inputs, cases and loads that it gives."""

import sympy

from checker.base.project_names import OTHER_COMPONENTS, call_name
from checker.expressions import nodes
from checker.expressions.nodes import as_text
from checker.expressions.tokens import ExpressionError
from checker.expressions.translator import Code, Translator
from checker.expressions.types import CONDITION, Type, type_of_input
from schemas.core.component import inputs_of
from schemas.core.limit_states import usual_spelling
from schemas.core.messages import nearest


def _read(translator: Translator, call: nodes.Call, arguments: list[str], typed: Type) -> Code:
    name = call_name(call.label, arguments)
    translator.reads[translator.kind, name] = translator.own_reads[name] = None
    return Code(f"s.get({name!r})", typed)


def _quoted(call: nodes.Call, example: str) -> list[str]:
    if not all(isinstance(operand, nodes.Words) for operand in call.operands):
        raise ExpressionError(f"'{as_text(call)}' needs names in quotes", f"write {call.label}({example})")
    return [operand.label for operand in call.operands]


def _components(translator: Translator, call: nodes.Call, arguments: list[str], kinds: list[str]) -> Code:
    translator.own_reads[OTHER_COMPONENTS] = None
    return _read(translator, call, arguments, Type("list", item=Type("component", kinds=tuple(dict.fromkeys(kinds)))))


def listed(translator: Translator, call: nodes.Call) -> Code:
    kinds = _quoted(call, "'motor'")
    for kind in kinds:
        translator.names.inputs(kind)
    return _components(translator, call, kinds, kinds)


def naming(translator: Translator, call: nodes.Call) -> Code:
    paths = _quoted(call, "'key.shaft'")
    for path in paths:
        kind, *names = path.split(".")
        inputs, spec = translator.names.inputs(kind), None
        for name in names:
            if name not in inputs:
                raise ExpressionError(f"a {kind} has no input '{name}'", nearest(name, inputs))
            spec = inputs[name]
            inputs = inputs_of(spec.record) if spec.record else {}
        if spec is None or translator.kind not in spec.kinds:
            raise ExpressionError(
                f"'{path}' cannot refer to a {translator.kind}", "write 'KIND.INPUT', as in 'key.shaft'"
            )
    return _components(translator, call, paths, [path.partition(".")[0] for path in paths])


def given(translator: Translator, call: nodes.Call) -> Code:
    inputs, operand = translator.names.inputs(translator.kind), call.operands[0]
    if len(call.operands) > 1 or not isinstance(operand, sympy.Symbol) or operand.name not in inputs:
        raise ExpressionError(
            f"'{as_text(call)}' must name one input of a {translator.kind}", nearest(as_text(operand), inputs)
        )
    return _read(translator, call, [operand.name], CONDITION)


def _numeric_input(translator: Translator, call: nodes.Call, operand: object) -> tuple[str, Type]:
    inputs = translator.names.inputs(translator.kind)
    name = as_text(operand)
    if name not in inputs or not inputs[name].is_numeric:
        raise ExpressionError(
            f"'{as_text(call)}' must name a numeric input of a {translator.kind}", nearest(name, inputs)
        )
    return name, type_of_input(inputs[name])


def cases(translator: Translator, call: nodes.Call) -> Code:
    (name, typed), states = _numeric_input(translator, call, call.operands[0]), call.operands[1:]
    if len(states) > 1 or not all(isinstance(state, nodes.Words) and usual_spelling(state.label) for state in states):
        raise ExpressionError(f"'{as_text(call)}' may name one limit state", "write Cases(x) or Cases(x, 'Strength')")
    return _read(translator, call, [name, *(state.label for state in states)], Type("list", item=typed))


def unfactored(translator: Translator, call: nodes.Call) -> Code:
    load_type, *effects = call.operands
    found = [_numeric_input(translator, call, effect) for effect in effects]
    if not isinstance(load_type, nodes.Words) or len({typed.dimension for _, typed in found}) != 1:
        fix = "write Unfactored('DC', V), or Unfactored('DC', V, H) for a resultant"
        raise ExpressionError(f"'{as_text(call)}' needs a load type, and effects of one dimension", fix)
    return _read(translator, call, [load_type.label, *(name for name, _ in found)], found[0][1])
