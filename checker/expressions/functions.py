"""The built-in functions: what each accepts, what it gives, and its code."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import sympy

from checker.expressions import nodes, project_functions
from checker.expressions.nodes import as_text
from checker.expressions.tokens import ExpressionError
from checker.expressions.translator import Builder, Code, Translator
from checker.expressions.types import CONDITION, NUMBER, Type, measured_in
from schemas.core.units import unit


def _operands(call: nodes.Call, usage: str, *counts: int) -> tuple[Any, ...]:
    if len(call.operands) not in counts:
        raise ExpressionError(f"'{as_text(call)}' has the wrong number of arguments", f"write {call.label}({usage})")
    return call.operands


def declare(translator: Translator, variable: str, typed: Type) -> None:
    """Make a variable known. It may not hide another name, since a reader could not tell which is meant."""
    if variable in translator.variables or translator.names.has(translator.kind, variable):
        raise ExpressionError(f"the variable '{variable}' is already a name", "choose another")
    translator.variables[variable] = replace(typed, constant=None, literal=None)


@contextmanager
def bound(translator: Translator, variable: str, typed: Type) -> Iterator[None]:
    declare(translator, variable, typed)
    yield
    del translator.variables[variable]


def loop(translator: Translator, expr: Any, body: Callable[[Any], Code]) -> Code:
    """The entries of `x for v in list`, or of a plain list."""
    if not isinstance(expr, nodes.Over):
        source, item = translator.listed(expr)
        return Code(f"each(s, {source}, lambda v: v, None)", item)
    inner, source_expr, *condition = expr.operands
    source, item = translator.listed(source_expr)
    with bound(translator, expr.label, item):
        keep = f"lambda v_{expr.label}: {translator.condition(condition[0])}" if condition else "None"
        code = loop(translator, inner, body) if isinstance(inner, nodes.Over) else body(inner)
    return Code(f"each(s, {source}, lambda v_{expr.label}: {code.source}, {keep})", code.type)


def _numbers_over(translator: Translator, expr: Any) -> Code:
    code = loop(translator, expr, translator.number)
    if code.type.sort != "number":
        raise ExpressionError(f"'{as_text(expr)}' does not give numbers", "write it like c.n for c in circles")
    return Code(code.source, replace(code.type, constant=None))


def _elementary(translator: Translator, call: nodes.Call) -> Code:
    (operand,) = _operands(call, "x", 1)
    if call.label in ("sin", "cos", "tan", "cot") and translator.number(operand).type.constant:
        raise ExpressionError(f"'{as_text(call)}' has an angle with no unit", "write it like 45[deg]")
    result = measured_in("deg") if call.label in ("asin", "acos", "atan") else NUMBER
    return Code(f"apply({call.label!r}, {translator.plain_number(operand)})", result)


def _logarithm(translator: Translator, call: nodes.Call) -> Code:
    logs = [f"apply('log', {translator.plain_number(operand)})" for operand in _operands(call, "x, base", 1, 2)]
    return Code(logs[0] if len(logs) == 1 else f"divide({logs[0]}, {logs[1]})", NUMBER)


def _any_unit(translator: Translator, call: nodes.Call) -> Code:
    code = translator.number(_operands(call, "x", 1)[0])
    if unit(code.type.unit).offset:
        raise ExpressionError(f"{call.label} of a temperature depends on the scale", "apply it to a difference")
    result = replace(code.type, constant=None) if call.label == "Abs" else NUMBER
    return Code(f"apply({call.label!r}, {code.source})", result)


def _root_of(translator: Translator, call: nodes.Call) -> Code:
    exponent = 1 / 2 if call.label == "sqrt" else 1 / 3
    return translator.power(_operands(call, "x", 1)[0], Code(repr(exponent), replace(NUMBER, constant=exponent)), call)


def _alike(translator: Translator, exprs: tuple[Any, ...]) -> tuple[str, Type]:
    codes = [translator.number(expr) for expr in exprs]
    return ", ".join(code.source for code in codes), replace(translator.agreeing(exprs, codes), constant=None)


def _atan2(translator: Translator, call: nodes.Call) -> Code:
    return Code(f"apply('atan2', {_alike(translator, _operands(call, 'y, x', 2))[0]})", measured_in("deg"))


def _extreme(translator: Translator, call: nodes.Call) -> Code:
    if len(call.operands) == 1:
        code = _numbers_over(translator, call.operands[0])
        return Code(f"extreme(s, {call.label!r}, {code.source})", code.type)
    source, shared = _alike(translator, call.operands)
    return Code(f"apply({call.label!r}, {source})", shared)


def _where_extreme(translator: Translator, call: nodes.Call) -> Code:
    (over,) = _operands(call, "f(x) for x in list", 1)
    if not isinstance(over, nodes.Over) or isinstance(over.operands[0], nodes.Over):
        raise ExpressionError(f"{call.label} needs exactly one 'for'", f"write {call.label}(f(x) for x in list)")
    item = translator.listed(over.operands[1])[1]
    return Code(f"extreme(s, {call.label!r}, {_numbers_over(translator, over).source})", replace(item, constant=None))


def _sum(translator: Translator, call: nodes.Call) -> Code:
    code = _numbers_over(translator, _operands(call, "c.n for c in circles", 1)[0])
    return Code(f"total(s, {code.source})", code.type)


def _count(translator: Translator, call: nodes.Call) -> Code:
    entries = loop(translator, _operands(call, "c for c in circles", 1)[0], translator.value)
    if entries.type.sort == "condition":
        raise ExpressionError("Count counts items, whether true or not", "write Count(c for c in list if condition)")
    return Code(f"count(s, {entries.source})", NUMBER)


def _quantifier(translator: Translator, call: nodes.Call) -> Code:
    (over,) = _operands(call, "condition for x in list", 1)
    entries = loop(translator, over, translator.value)
    if entries.type.sort != "condition":
        raise ExpressionError(f"{call.label} needs a condition", f"write {call.label}(c.n >= 4 for c in circles)")
    return Code(f"{'every' if call.label == 'All' else 'some'}(s, {entries.source})", CONDITION)


def piecewise(translator: Translator, call: nodes.Call, branch: Callable[[Any], Code] | None = None) -> Code:
    if not all(isinstance(pair, nodes.Listing) and len(pair.operands) == 2 for pair in call.operands):
        raise ExpressionError("Piecewise takes pairs", "write Piecewise((a, condition), (b, True))")
    exprs, codes, pairs = [], [], []
    for pair in call.operands:
        expr, condition = pair.operands
        translator.branches.append(label := as_text(pair))
        exprs.append(expr)
        codes.append((branch or translator.value)(expr))
        pairs.append(f"(lambda: {codes[-1].source}, lambda: {translator.condition(condition)}, {label!r})")
    gap = "; ".join(as_text(pair.operands[1]) for pair in call.operands)
    shared = replace(translator.agreeing(exprs, codes), constant=None)
    return Code(f"piecewise(s, {gap!r}, {', '.join(pairs)})", shared)


def _steps(translator: Translator, call: nodes.Call) -> Code:
    *ends, intervals = _operands(call, "first, last, intervals", 3)
    source, shared = _alike(translator, tuple(ends))
    return Code(f"steps({source}, {translator.plain_number(intervals)})", Type("list", item=shared))


def _bracketed_root(translator: Translator, call: nodes.Call) -> Code:
    expr, variable, *ends = _operands(call, "expression, x, low, high", 4)
    if not isinstance(variable, sympy.Symbol):
        raise ExpressionError("the second argument of Root is the unknown", "write Root(expression, x, low, high)")
    source, shared = _alike(translator, tuple(ends))
    with bound(translator, variable.name, shared):
        residual = translator.number(expr).source
    return Code(f"root(s, lambda v_{variable.name}: {residual}, {source})", shared)


def _logic(translator: Translator, call: nodes.Call) -> Code:
    """SymPy's own spellings: And, Or, Not, Eq and Ne."""
    if call.label in ("Eq", "Ne"):
        return translator.value(nodes.Compare("==" if call.label == "Eq" else "!=", *_operands(call, "a, b", 2)))
    operands = _operands(call, "a", 1) if call.label == "Not" else call.operands
    return translator.value(nodes.Logic(call.label.lower(), *operands))


_FAMILIES: list[tuple[str, Builder]] = [
    ("sin cos tan cot asin acos atan sinh cosh tanh exp floor ceiling", _elementary),
    ("log", _logarithm),
    ("Abs sign", _any_unit),
    ("sqrt cbrt", _root_of),
    ("atan2", _atan2),
    ("Min Max", _extreme),
    ("ArgMin ArgMax", _where_extreme),
    ("Sum", _sum),
    ("Count", _count),
    ("All Any", _quantifier),
    ("Piecewise", piecewise),
    ("Steps", _steps),
    ("Root", _bracketed_root),
    ("And Or Not Eq Ne", _logic),
    ("Listed", project_functions.listed),
    ("Naming", project_functions.naming),
    ("Given", project_functions.given),
    ("Cases", project_functions.cases),
    ("Unfactored", project_functions.unfactored),
]
FUNCTIONS = {name: builder for names, builder in _FAMILIES for name in names.split()}
