"""Proves two exported expressions equal by multiplying them out. The work is bounded, so a proof may not be found."""

import math
from typing import Any

import sympy

MOST_PRODUCTS = 300


def _term_count(expr: Any) -> int:
    """An upper bound on the number of terms met in multiplying out."""
    if expr.is_Add:
        return sum(map(_term_count, expr.args))
    if expr.is_Mul:
        return math.prod(map(_term_count, expr.args))
    if expr.is_Pow and expr.exp.is_Rational:
        return min(int(_term_count(expr.base) ** math.ceil(abs(expr.exp))), MOST_PRODUCTS + 1)
    return 1


class NormalForms:
    """Equal forms mean equal expressions, wherever both have a value. What is not arithmetic becomes one symbol."""

    def __init__(self) -> None:
        self._symbols: dict[Any, Any] = {}

    def of(self, expr: Any) -> Any:
        return self._multiplied_out(self._arithmetic(expr))

    def _multiplied_out(self, expr: Any) -> Any:
        return sympy.expand(expr) if _term_count(expr) <= MOST_PRODUCTS else expr

    def _symbol(self, *key: Any) -> Any:
        return self._symbols.setdefault(key, sympy.Symbol(f"#{len(self._symbols)}"))

    def _arithmetic(self, expr: Any) -> Any:
        if not expr.args:
            return expr
        if expr.is_Add or expr.is_Mul or (expr.is_Pow and expr.exp.is_Rational):
            return expr.func(*map(self._arithmetic, expr.args))
        if expr.is_Relational:
            return self._relation(expr)
        parts = list(map(self.of, expr.args))
        if isinstance(expr, sympy.Abs):
            return self._symbol(sympy.Abs, frozenset([parts[0], self._multiplied_out(-parts[0])]))
        is_unordered = isinstance(expr, sympy.And | sympy.Or | sympy.Min | sympy.Max)
        return self._symbol(expr.func, frozenset(parts) if is_unordered else tuple(parts))

    def _relation(self, expr: Any) -> Any:
        sides = [self.of(side) for side in expr.args]
        if any(side.has(sympy.oo, -sympy.oo, sympy.zoo, sympy.nan) for side in sides):
            return self._symbol(expr.func, *sides)
        # Dividing out the common positive number lets 2 a <= b match a <= b / 2.
        margin = self._multiplied_out(sides[1] - sides[0]).as_content_primitive()[1]
        opposite = self._multiplied_out(-margin)
        if expr.rel_op in ("==", "!="):
            return self._symbol(expr.rel_op, frozenset([margin, opposite]))
        return self._symbol(expr.rel_op.replace(">", "<"), margin if "<" in expr.rel_op else opposite)
