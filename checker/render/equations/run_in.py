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
        if name == "Piecewise":
            return self._branches(self._open_branches(operands), may_break)
        if may_break and self._is_wide(operands[0] if operands else sympy.pi):
            if name == "sqrt":
                *opening, closing = self._enclosed("()", operands, True)
                return [*opening, self.to.power(closing, self.to.word("1/2"))]
            if name == "Abs":
                return self._enclosed("||", operands, True)
        return super()._call(name, operands, may_break)

    def _word_for(self, expr: Any) -> str | None:
        if isinstance(expr, nodes.Words):
            return str(expr.label)
        value = self._value(expr)
        return value.value if value and isinstance(value.value, str) else None

    def _decided(self, condition: Any) -> bool | None:
        """A condition on choices and yes-or-no values. One on numbers is a calculation, and is left to be read."""
        if value := self._value(condition):
            return value.value if isinstance(value.value, bool) else None
        match condition:
            case nodes.Truth():
                return bool(condition.label == "True")
            case nodes.Brackets() if len(condition.operands) == 1:
                return self._decided(condition.operands[0])
            case nodes.Logic() if condition.label == "not":
                inner = self._decided(condition.operands[0])
                return None if inner is None else not inner
            case nodes.Logic() if condition.label in ("and", "or"):
                parts, decisive = set(map(self._decided, condition.operands)), condition.label == "or"
                return decisive if decisive in parts else None if None in parts else not decisive
            case nodes.Compare() if condition.label in ("==", "!=", "in", "not in"):
                left, right = condition.operands
                word = self._word_for(left)
                others = list(map(self._word_for, right.operands if isinstance(right, nodes.Listing) else [right]))
                return None if None in (word, *others) else (word in others) == (condition.label in ("==", "in"))
        return None

    def _open_branches(self, pairs: Sequence[Any]) -> list[tuple[Any, Any]]:
        """Values and conditions, without the branches that the values rule out. The last may have no condition."""
        found: list[tuple[Any, Any]] = []
        for value, condition in (pair.operands for pair in pairs):
            holds = self._decided(condition)
            if holds:
                return [*found, (value, None)]
            if holds is None:
                found.append((value, condition))
        return found or [(pair.operands[0], pair.operands[1]) for pair in pairs]

    def _needs_brackets(self, expr: Any) -> bool:
        """A branch that stands alone may be a factor, a divisor or the base of a power."""
        value = self._value(expr)
        return not (self._word_for(expr) or (value and isinstance(value.value, bool)))

    def _branches(self, branches: list[tuple[Any, Any]], may_break: bool) -> list[Any]:
        to = self.to
        if branches[0][1] is None:
            value = branches[0][0]
            return self._enclosed("()", [value], may_break) if self._needs_brackets(value) else [value]
        parts: list[Any] = []
        for value, condition in branches:
            branch = [to.keyword("else"), value] if condition is None else [value, to.keyword("if"), condition]
            parts += [to.sign(";"), *branch]
        return [to.lone_bracket("{"), *parts[1:], to.lone_bracket("}")]
