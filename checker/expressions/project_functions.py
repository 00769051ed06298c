"""The functions that ask about the project: which components it lists, and which inputs it states."""

import sympy

from checker.base.project_names import OTHER_COMPONENTS, call_name
from checker.expressions import nodes
from checker.expressions.nodes import as_text
from checker.expressions.tokens import ExpressionError
from checker.expressions.translator import Code, Translator
from checker.expressions.types import CONDITION, Type
from schemas.core.component import inputs_of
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
