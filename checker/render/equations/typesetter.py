"""Sets an expression as it was written: its order and its brackets are kept."""

from collections.abc import Mapping, Sequence
from typing import Any

import sympy

from checker.expressions import nodes
from checker.expressions.nodes import as_text, inverted, negated
from checker.expressions.parser import parse
from checker.render.equations.notation import Notation
from checker.render.equations.symbols import symbol
from checker.render.numbers import typeset_units
from checker.result import Value
from checker.result.value import value_text
from schemas.core.display import System

_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not in": "∉"}
_FENCES = {"Abs": "||", "floor": "⌊⌋", "ceiling": "⌈⌉"}
_FUNCTIONS = {
    "Min": "min", "Max": "max", "ArgMin": "argmin", "ArgMax": "argmax", "Sum": "sum", "Count": "count", "All": "all",
    "Any": "any", "Steps": "steps", "Root": "root", "asin": "arcsin", "acos": "arccos", "atan": "arctan",
}  # fmt: skip
_LONG = 45
"""In characters as written. A longer expression is cut into pieces, between which a line may break."""


def _is_tall(expr: Any) -> bool:
    return any(
        isinstance(part, sympy.Pow) or (isinstance(part, nodes.Call) and part.label in ("Piecewise", "sqrt", "cbrt"))
        for part in sympy.preorder_traversal(expr)
    )


class Typesetter:
    """With `uses`, values take the place of the names, as in `checker.render.substitution`."""

    def __init__(self, notation: Notation, uses: Mapping[str, Value] | None = None, system: System | None = None):
        self.to, self.uses, self.system = notation, uses or {}, system

    def pieces(self, text: str) -> list[str]:
        """An expression, or the `solve(a == b; c == d)` of a linear system."""
        if text.startswith("solve(") and "==" in text:
            equations = text.removeprefix("solve(").removesuffix(")").split("; ")
            return [self.to.word("solution of"), self.to.cases([[self.whole(parse(each))] for each in equations])]
        return self._pieces(parse(text))

    def _is_one_piece(self, expr: Any) -> bool:
        return len(as_text(expr)) <= _LONG or self._value(expr) is not None

    def _pieces(self, expr: Any) -> list[str]:
        if self._is_one_piece(expr):
            return [self.whole(expr)]
        return [
            piece
            for part in self._parts(expr, True)
            for piece in ([part] if isinstance(part, str) else self._pieces(part))
        ]

    def whole(self, expr: Any) -> str:
        if value := self._value(expr):
            return self.to.word(self._value_text(value))
        return self.to.row(*(part if isinstance(part, str) else self.whole(part) for part in self._parts(expr, False)))

    def _value(self, expr: Any) -> Value | None:
        if isinstance(expr, sympy.Symbol):
            spellings = [expr.name]
        elif isinstance(expr, nodes.Call):
            spellings = [f"{expr.label}()"]
        elif isinstance(expr, nodes.Member) and self.uses:
            name = f".{expr.label}{'()' if expr.operands[1:] else ''}"
            spellings = [as_text(expr.operands[0]) + name, name]
        else:
            return None
        value = next((self.uses[spelling] for spelling in spellings if spelling in self.uses), None)
        return None if value is None or value.value is None or isinstance(value.value, tuple) else value

    def _value_text(self, value: Value) -> str:
        return f"“{value.value}”" if isinstance(value.value, str) else typeset_units(value_text(value, self.system, 5))

    def _operand(self, expr: Any, is_base: bool = False) -> Any:
        """In brackets if it is negative, or if a power would seem to apply to its unit alone."""
        value = self._value(expr)
        text = self._value_text(value) if value else ""
        has_unit = bool(value.unit or "×" in text if value else isinstance(expr, nodes.Constant) and expr.unit)
        if text.startswith("−") or negated(expr) is not None or (is_base and has_unit):
            return self._fenced("()", expr)
        return expr

    def _set(self, part: Any) -> str:
        return part if isinstance(part, str) else self.whole(part)

    def _fenced(self, brackets: str, *entries: Any) -> str:
        inner = self.to.row(*map(self._set, self._separated(entries, self.to.sign(","))))
        return self.to.fenced(brackets, inner, any(map(_is_tall, entries)))

    def _enclosed(self, brackets: str, entries: Sequence[Any], may_break: bool) -> list[Any]:
        is_cases = len(entries) == 1 and isinstance(entries[0], nodes.Call) and entries[0].label == "Piecewise"
        if not may_break or is_cases:
            return [self._fenced(brackets, *entries)]
        opening, closing = map(self.to.lone_bracket, brackets)
        return [opening, *self._separated(entries, self.to.sign(",")), closing]

    @staticmethod
    def _separated(entries: Sequence[Any], separator: str) -> list[Any]:
        return [part for entry in entries for part in (separator, entry)][1:]

    def _parts(self, expr: Any, may_break: bool) -> list[Any]:
        """What stands side by side in an expression: set text, and expressions that are still to be set."""
        if expr is sympy.pi:
            return [self.to.variable("π")]
        if (inner := negated(expr)) is not None:
            return [self.to.sign("−"), self._operand(inner)]
        match expr:
            case sympy.Symbol():
                return [symbol(self.to, expr.name)]
            case sympy.Add():
                return self._sum(expr.args)
            case sympy.Mul():
                return self._product(expr.args)
            case sympy.Pow():
                return [self.to.power(self._set(self._operand(expr.args[0], True)), self.whole(expr.args[1]))]
        return self._node(expr, may_break)

    def _sum(self, terms: Sequence[Any]) -> list[Any]:
        parts = [terms[0]]
        for term in terms[1:]:
            inner = negated(term)
            parts += [self.to.sign("+" if inner is None else "−"), self._operand(term if inner is None else inner)]
        return parts

    def _product(self, factors: Sequence[Any]) -> list[Any]:
        """A divisor goes under the factors that came since the last fraction."""
        times = self.to.sign("×" if self.uses else "⋅")
        fractions: list[str] = []
        above = [factors[0] if negated(factors[0]) is not None else self._operand(factors[0])]
        for factor in factors[1:]:
            if (divisor := inverted(factor)) is None:
                above.append(self._operand(factor))
                continue
            numerator = self.to.row(*map(self._set, self._separated(above or [fractions.pop()], times)))
            fractions.append(self.to.fraction(numerator, self.whole(divisor)))
            above = []
        return self._separated([*fractions, *above], times)

    def _node(self, node: nodes.Node, may_break: bool) -> list[Any]:
        label, operands, to = node.label, node.operands, self.to
        match node:
            case nodes.Constant():
                return [to.word(typeset_units(f"{node.digits} {node.unit}".strip()))]
            case nodes.Words():
                return [to.word(f"“{label}”")]
            case nodes.Truth():
                return [to.word(label.lower())]
            case nodes.Brackets() | nodes.Listing():
                return self._enclosed(label, operands, may_break)
            case nodes.Compare():
                return [operands[0], to.sign(_SIGNS.get(label, label)), operands[1]]
            case nodes.Logic() if label == "chain":
                return [operands[0].operands[0], *(part for link in operands for part in self._node(link, False)[1:])]
            case nodes.Logic() if label == "not":
                return [to.keyword(label), operands[0]]
            case nodes.Logic():
                return self._separated(operands, to.keyword(label))
            case nodes.Call():
                return self._call(label, operands, may_break)
            case nodes.Member():
                arguments = [self._fenced("()", *operands[1:])] if operands[1:] else []
                return [to.row(self._owner(operands[0]), to.word("."), symbol(to, label), *arguments)]
            case nodes.Index():
                return [to.row(self._owner(operands[0]), self._fenced("[]", operands[1]))]
            case nodes.Over():
                return self._loops(node)
        raise TypeError(f"cannot typeset a {type(node).__name__}")

    def _owner(self, expr: Any) -> str:
        return Typesetter(self.to).whole(expr)

    def _loops(self, body: Any) -> list[Any]:
        clauses: list[Any] = []
        while isinstance(body, nodes.Over):
            clauses += [self.to.keyword("for"), symbol(self.to, body.label), self.to.sign("∈"), body.operands[1]]
            clauses += [part for condition in body.operands[2:] for part in (self.to.keyword("if"), condition)]
            body = body.operands[0]
        return [body, *clauses]

    def _call(self, name: str, operands: Sequence[Any], may_break: bool) -> list[Any]:
        to = self.to
        if name == "Piecewise":
            return [to.cases([self._branch(*pair.operands) for pair in operands])]
        if name in ("sqrt", "cbrt"):
            return [to.root(self.whole(operands[0]), to.word("3") if name == "cbrt" else None)]
        if name in _FENCES:
            return [self._fenced(_FENCES[name], *operands)]
        if name == "log":
            log = to.subscript(to.word("log"), self.whole(operands[1])) if operands[1:] else to.word("ln")
            return [log, self._fenced("()", operands[0])]
        title = to.word(_FUNCTIONS[name]) if name in _FUNCTIONS else symbol(to, name)
        return [title, *self._enclosed("()", operands, may_break)]

    def _branch(self, value: Any, condition: Any) -> list[str]:
        if isinstance(condition, nodes.Truth) and condition.label == "True":
            return [self.whole(value), self.to.keyword("otherwise")]
        return [self.whole(value), self.to.row(self.to.keyword("if"), self.whole(condition))]
