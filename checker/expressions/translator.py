"""Checks the types and dimensions of a SymPy expression and, in the same walk, writes its float code.

The code calls the functions of `checker.evaluation.runtime`, and reads names from `s`, a scope. Only numbers and quoted
strings pass from a rule file into it.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import sympy

from checker.base import limits
from checker.base.project_names import THIS
from checker.expressions import nodes
from checker.expressions.nodes import as_text
from checker.expressions.tokens import ExpressionError
from checker.expressions.types import (
    CONDITION,
    NUMBER,
    Names,
    Signature,
    Type,
    common_type,
    measured_in,
    tidy,
    type_of_input,
)
from schemas.core.limit_states import EXAMPLES, usual_spelling
from schemas.core.messages import nearest
from schemas.core.units import unit


@dataclass(frozen=True)
class Code:
    source: str
    type: Type


Builder = Callable[["Translator", nodes.Call], Code]


def _constant_product(first: float | None, second: float | None, power: int) -> float | None:
    if first is None or not second:
        return None
    return first * second if power == 1 else first / second


class Translator:
    """Translates the expressions of one definition, for one kind of component."""

    def __init__(self, names: Names, kind: str, functions: Mapping[str, Builder]) -> None:
        self.functions = functions
        self.names = names
        self.kind = kind
        self.variables: dict[str, Type] = {}
        self.reads: dict[tuple[str, str], None] = {}
        self.own_reads: dict[str, None] = {}
        self.branches: list[str] = []
        self.units_seen: list[str] = []

    def value(self, expr: Any) -> Code:
        code = self._value(expr)
        if code.type.unit:
            self.units_seen.append(code.type.unit)
        return code

    def of_sort(self, expr: Any, wanted: Type) -> Code:
        code = self.value(expr)
        if code.type.sort != wanted.sort:
            what = "a number" if wanted.sort == "number" else "a condition"
            fix = "use Piecewise or a table to get a number" if wanted.sort == "number" else "compare it with something"
            raise ExpressionError(f"'{as_text(expr)}' is {code.type}, where {what} is wanted", fix)
        return code

    def number(self, expr: Any) -> Code:
        return self.of_sort(expr, NUMBER)

    def condition(self, expr: Any) -> str:
        return self.of_sort(expr, CONDITION).source

    def agreeing(self, exprs: Sequence[Any], codes: Sequence[Code]) -> Type:
        """The one type of several terms."""
        shared = codes[0].type
        for expr, code in zip(exprs[1:], codes[1:], strict=True):
            if (merged := common_type(shared, code.type)) is None:
                raise ExpressionError(
                    f"dimensions do not agree: '{as_text(exprs[0])}' is {shared}, and '{as_text(expr)}' is {code.type}",
                    "give each constant its unit, as in 2.5[in] or 45[deg], and check the formula",
                )
            shared = merged
        return shared

    def _value(self, expr: Any) -> Code:
        if expr is sympy.pi:
            return Code(repr(math.pi), NUMBER)
        if (inner := nodes.negated(expr)) is not None:
            return self._negative(inner)
        match expr:
            case sympy.Symbol():
                return self._name(expr.name, ())
            case sympy.Add():
                return self._sum(expr.args)
            case sympy.Mul():
                return self._product(expr.args)
            case sympy.Pow():
                return self.power(expr.args[0], self.number(expr.args[1]), expr)
        return self._node(expr)

    def _node(self, node: nodes.Node) -> Code:
        label, operands = node.label, node.operands
        match node:
            case nodes.Constant():
                return self._constant(node, 1.0)
            case nodes.Words():
                return Code(repr(label), Type("text", literal=label))
            case nodes.Truth():
                return Code(label, CONDITION)
            case nodes.Brackets():
                return self.value(operands[0])
            case nodes.Listing():
                codes = [self.value(operand) for operand in operands]
                item = self.agreeing(operands, codes)
                return Code(f"({', '.join(code.source for code in codes)},)", Type("list", item=item))
            case nodes.Compare():
                return self._comparison(label, *operands)
            case nodes.Logic() if label == "not":
                return Code(f"negation({self.condition(operands[0])})", CONDITION)
            case nodes.Logic():
                parts = ", ".join(f"lambda: {self.condition(operand)}" for operand in operands)
                return Code(f"{'either' if label == 'or' else 'both'}({parts})", CONDITION)
            case nodes.Call():
                return self.functions[label](self, node) if label in self.functions else self._name(label, operands)
            case nodes.Member():
                return self._member(label, operands[0], operands[1:])
            case nodes.Index():
                source, item = self.listed(operands[0])
                return Code(f"pick({source}, {self.plain_number(operands[1])})", item)
        raise ExpressionError(f"'{as_text(node)}' needs a function round it", "write Sum(...), Min(...) or All(...)")

    def _constant(self, node: nodes.Constant, sign: float) -> Code:
        number = sign * float(node.digits)
        if not abs(number) < 1e100:
            raise ExpressionError(f"{node.digits} is too large", "check the number")
        typed = measured_in(node.unit) if node.unit else replace(NUMBER, constant=number)
        return Code(f"({unit(node.unit).to_base(number)!r})", typed)

    def _negative(self, operand: Any) -> Code:
        if isinstance(operand, nodes.Constant):  # -20[degF] is not the negative of 20[degF]
            return self._constant(operand, -1.0)
        code = self.number(operand)
        constant = code.type.constant
        return Code(f"(-{code.source})", replace(code.type, constant=None if constant is None else -constant))

    def _sum(self, terms: Sequence[Any]) -> Code:
        subtracted = [None, *map(nodes.negated, terms[1:])]
        exprs = [term if inner is None else inner for term, inner in zip(terms, subtracted, strict=True)]
        signs = [1 if inner is None else -1 for inner in subtracted]
        codes = [self.number(expr) for expr in exprs]
        source = ", ".join(f"{'-' * (sign < 0)}{code.source}" for sign, code in zip(signs, codes, strict=True))
        scales = [sign for sign, code in zip(signs, codes, strict=True) if unit(code.type.unit).offset]
        if sum(scales) not in (0, 1):
            raise ExpressionError("two temperatures cannot be added", "write a rise as 20[delta_degF]")
        as_rises = [Code(c.source, measured_in("delta_degF")) if unit(c.type.unit).offset else c for c in codes]
        shared = self.agreeing(exprs, as_rises)
        shared = measured_in("degF") if sum(scales) else shared
        constants = [code.type.constant for code in codes if code.type.constant is not None]
        total = sum(map(math.prod, zip(signs, constants, strict=True))) if len(constants) == len(codes) else None
        return Code(f"add({source})", replace(shared, constant=total))

    def _product(self, factors: Sequence[Any]) -> Code:
        source, result = "", replace(NUMBER, constant=1.0)
        for factor in factors:
            divisor = nodes.inverted(factor)
            code = self.number(factor if divisor is None else divisor)
            power, other = (1 if divisor is None else -1), code.type
            if unit(other.unit).offset:
                raise ExpressionError("a temperature cannot be a factor", "use a difference, or 20[delta_degF]")
            if divisor is None:
                source = f"{source} * {code.source}" if source else code.source
            else:
                source = f"divide({source}, {code.source})"
            constant = _constant_product(result.constant, other.constant, power)
            shown_in = result.unit if other.constant else other.unit if result.constant and power == 1 else ""
            result = Type("number", tidy(result.dimension * other.dimension**power), shown_in, constant)
        return Code(f"({source})", result)

    def power(self, base_expr: Any, exponent: Code, whole: Any) -> Code:
        base, constant = self.number(base_expr), exponent.type.constant
        if exponent.type.dimension:
            raise ExpressionError(f"the exponent of '{as_text(whole)}' has a unit", "divide it by 1[unit]")
        if constant is not None and abs(constant) > limits.EXPONENT:
            raise ExpressionError(f"the exponent of '{as_text(whole)}' is over {limits.EXPONENT}", "check it")
        if base.type.dimension and constant is None:
            raise ExpressionError(f"'{as_text(whole)}' raises a unit to a varying power", "divide the base by 1[unit]")
        dimension = tidy(base.type.dimension**constant) if constant is not None else base.type.dimension
        return Code(f"power({base.source}, {exponent.source})", Type("number", dimension))

    def plain_number(self, expr: Any) -> str:
        code = self.number(expr)
        if code.type.dimension:
            raise ExpressionError(f"'{as_text(expr)}' is {code.type}, not a pure number", "divide it by 1[unit]")
        return code.source

    def _comparison(self, sign: str, left: Any, right: Any) -> Code:
        self._check_limit_states(left, right)
        if sign in ("in", "not in"):
            first, (source, item) = self.value(left), self.listed(right)
            self._comparable([left, right], first, Code(source, item))
            test = f"among({first.source}, {source})"
            return Code(test if sign == "in" else f"negation({test})", CONDITION)
        read = self.value if sign in ("==", "!=") else self.number
        first, second = read(left), read(right)
        self._comparable([left, right], first, second)
        return Code(f"compare({sign!r}, {first.source}, {second.source})", CONDITION)

    def _comparable(self, exprs: list[Any], first: Code, second: Code) -> None:
        if self.agreeing(exprs, [first, second]).sort == "list":
            raise ExpressionError("whole lists cannot be compared", "use All(...) or Any(...)")
        for expr, other in ((exprs[0], second.type), (exprs[1], first.type)):
            for words in expr.operands if isinstance(expr, nodes.Listing) else [expr]:
                if isinstance(words, nodes.Words) and other.choices and words.label not in other.choices:
                    raise ExpressionError(f"'{words.label}' is not a choice here", nearest(words.label, other.choices))

    def _check_limit_states(self, *sides: Any) -> None:
        """A misspelt limit state would silently take the other branch."""
        if sympy.Symbol("limit_state") not in sides:
            return
        written = [item for side in sides for item in (side.operands if isinstance(side, nodes.Listing) else [side])]
        for words in written:
            if isinstance(words, nodes.Words) and (usual := usual_spelling(words.label)) != words.label:
                fix = f"write '{usual}'" if usual else nearest(words.label, EXAMPLES)
                raise ExpressionError(f"'{words.label}' is not the name of a limit state", fix)

    def listed(self, expr: Any) -> tuple[str, Type]:
        """The code of a list, and the type of its items."""
        code = self.value(expr)
        if code.type.item is None:
            raise ExpressionError(f"'{as_text(expr)}' is {code.type}, not a list", "name a list, or write [a, b]")
        return code.source, code.type.item

    def _name(self, name: str, arguments: Sequence[Any]) -> Code:
        if name in self.variables and not arguments:
            return Code(f"v_{name}", self.variables[name])
        if name == "bridge" and not arguments:
            return Code("s.bridge()", Type("component", kinds=("bridge",)))
        if name == THIS and not arguments and not self.names.has(self.kind, name):
            return Code("s.part", Type("component", kinds=(self.kind,)))
        signature = self.names.signature(self.kind, name)
        self.reads[self.kind, name] = self.own_reads[name] = None
        return Code(f"s.get({name!r}{self._arguments(name, signature, arguments)})", signature.result)

    def _arguments(self, name: str, signature: Signature, arguments: Sequence[Any]) -> str:
        if len(arguments) != len(signature.parameters):
            fix = "pass one value for each of its 'args'" if signature.parameters else f"write {name} * (...)"
            raise ExpressionError(f"'{name}' takes {len(signature.parameters)} arguments, not {len(arguments)}", fix)
        source = ""
        for argument, wanted in zip(arguments, signature.parameters, strict=True):
            code = self.value(argument)
            if common_type(wanted, code.type) is None:
                message = f"'{name}' wants {wanted}, and '{as_text(argument)}' is {code.type}"
                raise ExpressionError(message, "check the order of the arguments, and give constants their units")
            source += f", {code.source}"
        return source

    def _member(self, name: str, owner_expr: Any, arguments: Sequence[Any]) -> Code:
        owner = self.value(owner_expr)
        if owner.type.sort == "record":
            if name not in owner.type.fields:
                raise ExpressionError(f"'{as_text(owner_expr)}' has no '{name}'", nearest(name, owner.type.fields))
            signatures = [Signature(type_of_input(owner.type.fields[name]))]
        elif owner.type.sort == "component":
            signatures = [self.names.signature(kind, name) for kind in owner.type.kinds]
            self.reads |= {(kind, name): None for kind in owner.type.kinds}
        else:
            raise ExpressionError(f"'{as_text(owner_expr)}' is {owner.type}, and has no '.{name}'", "remove the dot")
        result = signatures[0].result
        for signature in signatures:
            passed = self._arguments(name, signature, arguments)
            if (merged := common_type(result, signature.result)) is None:
                raise ExpressionError(f"'{name}' differs between {' and '.join(owner.type.kinds)}", "give it one unit")
            result = merged
        return Code(f"s.member({owner.source}, {name!r}{passed})", result)
