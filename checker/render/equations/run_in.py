"""Sets an expression for a narrow column: what is too wide to stack is written along the line, where it can break."""

from collections.abc import Sequence
from typing import Any

import sympy

from checker.expressions import nodes
from checker.expressions.nodes import as_text, inverted, negated
from checker.render.equations.typesetter import Typesetter

_WIDEST, _WIDEST_WITH_VALUES = 64, 44
"""In characters as written. Values take more room than their names."""


class RunInTypesetter(Typesetter):
    def _is_wide(self, expr: Any) -> bool:
        return len(as_text(expr)) > (_WIDEST_WITH_VALUES if self.uses else _WIDEST)

    def _is_one_piece(self, expr: Any) -> bool:
        has_branches = isinstance(expr, nodes.Call) and expr.label == "Piecewise"
        return not has_branches and super()._is_one_piece(expr)

    def _parts(self, expr: Any, may_break: bool) -> list[Any]:
        if may_break and negated(expr) is None and self._is_wide(expr):
            if isinstance(expr, sympy.Mul):
                return self._along_the_line(expr.args)
            if isinstance(expr, sympy.Pow) and isinstance(base := expr.args[0], nodes.Brackets):
                *opening, closing = self._enclosed(base.label, base.operands, True)
                return [*opening, self.to.power(closing, self.whole(expr.args[1]))]
        return super()._parts(expr, may_break)

    def _along_the_line(self, factors: Sequence[Any]) -> list[Any]:
        times = self.to.sign("×" if self.uses else "⋅")
        parts = [factors[0] if negated(factors[0]) is not None else self._operand(factors[0])]
        for factor in factors[1:]:
            if (divisor := inverted(factor)) is None:
                parts += [times, self._operand(factor)]
            elif isinstance(divisor, sympy.Add | sympy.Mul):
                parts += [self.to.sign("/"), *self._enclosed("()", [divisor], True)]
            else:
                parts += [self.to.sign("/"), self._operand(divisor, is_base=True)]
        return parts

    def _enclosed(self, brackets: str, entries: Sequence[Any], may_break: bool) -> list[Any]:
        if not may_break:
            return super()._enclosed(brackets, entries, may_break)
        opening, closing = map(self.to.lone_bracket, brackets)
        return [opening, *self._separated(entries, self.to.sign(",")), closing]

    def _call(self, name: str, operands: Sequence[Any], may_break: bool) -> list[Any]:
        if may_break and name == "Piecewise":
            return self._branches(operands)
        if may_break and self._is_wide(operands[0] if operands else sympy.pi):
            if name == "sqrt":
                *opening, closing = self._enclosed("()", operands, True)
                return [*opening, self.to.power(closing, self.to.word("1/2"))]
            if name == "Abs":
                return self._enclosed("||", operands, True)
        return super()._call(name, operands, may_break)

    def _branches(self, pairs: Sequence[Any]) -> list[Any]:
        parts: list[Any] = []
        for value, condition in (pair.operands for pair in pairs):
            is_last = isinstance(condition, nodes.Truth) and condition.label == "True"
            branch = [self.to.keyword("else"), value] if is_last else [value, self.to.keyword("if"), condition]
            parts += [self.to.sign(";"), *branch]
        return [self.to.lone_bracket("{"), *parts[1:], self.to.lone_bracket("}")]
