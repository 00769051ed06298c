"""Translates a rule's `check`, so that it gives a demand, a capacity and a ratio as well as yes or no."""

from collections.abc import Iterator
from typing import Any

import sympy

from checker.expressions import nodes
from checker.expressions.functions import loop, piecewise
from checker.expressions.nodes import as_text
from checker.expressions.tokens import ExpressionError
from checker.expressions.translator import Code, Translator
from checker.expressions.types import CONDITION, Type, measured_in, tidy
from schemas.core.display import usual_unit


def _display_unit(translator: Translator, sides: Type, declared: str | None) -> str:
    if declared is not None and not tidy(measured_in(declared).dimension / sides.dimension):
        return declared
    if sides.unit or not sides.dimension:
        return sides.unit
    seen = (text for text in translator.units_seen if measured_in(text).dimension == sides.dimension)
    return next(seen, None) or usual_unit(sides.dimension)


def _divisors(expr: Any) -> Iterator[Any]:
    """The capacities of an interaction such as (V / V_r)**2 + T / T_r."""
    if (divisor := nodes.inverted(expr)) is not None:
        yield divisor
    elif isinstance(expr, sympy.Add | sympy.Mul | sympy.Pow | nodes.Brackets):
        for term in expr.args:
            yield from _divisors(term)


def translate_check(translator: Translator, expr: Any, declared_unit: str | None) -> Code:
    def part(inner: Any) -> Code:
        return translate_check(translator, inner, declared_unit)

    label, operands = (expr.label, list(expr.operands)) if isinstance(expr, nodes.Node) else ("", [])
    if isinstance(expr, nodes.Brackets):
        return part(operands[0])
    if isinstance(expr, nodes.Compare) and label in ("<", "<=", ">", ">="):
        sides = [translator.number(side) for side in operands]
        unit = _display_unit(translator, translator.agreeing(operands, sides), declared_unit)
        small, large = sides if "<" in label else sides[::-1]
        source = f"limit({small.source}, {large.source}, {'=' not in label}, {unit!r}, {as_text(expr)!r})"
        if large.type.constant:  # a negative capacity would make the ratio small
            for divisor in _divisors(operands[0 if "<" in label else 1]):
                holds = f"compare('>=', {translator.number(divisor).source}, 0.0)"
                source = f"worst_of({source}, fact({holds}, {f'{as_text(divisor)} > 0'!r}))"
    elif isinstance(expr, nodes.Logic | nodes.Call) and label in ("and", "chain", "or", "And", "Or"):
        parts = ", ".join(part(operand).source for operand in operands)
        source = f"{'best_of' if label.lower() == 'or' else 'worst_of'}({parts})"
    elif isinstance(expr, nodes.Call) and label == "Piecewise":
        source = piecewise(translator, expr, part).source
    elif isinstance(expr, nodes.Call) and label == "All" and len(operands) == 1 and isinstance(operands[0], nodes.Over):
        source = f"worst_over(s, {loop(translator, operands[0], part).source})"
    else:
        source = f"fact({translator.condition(expr)}, {as_text(expr)!r})"
    return Code(source, CONDITION)


def require_input(translator: Translator) -> None:
    if not translator.reads:
        raise ExpressionError("it reads no input, so its answer never changes", "compare an input with its limit")
