"""Text to SymPy objects. The grammar is the whitelist: nothing is handed to Python or to `sympify`."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import sympy

from checker.base import limits
from checker.expressions.nodes import (
    Brackets,
    Call,
    Compare,
    Constant,
    Index,
    Listing,
    Logic,
    Member,
    Over,
    Truth,
    Words,
)
from checker.expressions.tokens import ExpressionError, Token, tokenize

_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=", "in")
_LONGEST_RUN = 200


def _minus(operand: Any) -> Any:
    return sympy.Mul(sympy.S.NegativeOne, operand, evaluate=False)


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = [*tokenize(text), Token("end", "", len(text))]
        self.position = 0
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def accept(self, *signs: str) -> str:
        token = self.next
        if token.type != "sign" or token.text not in signs:
            return ""
        self.position += 1
        return token.text

    def unexpected(self, wanted: str) -> ExpressionError:
        token = self.next
        if token.type == "end":
            return ExpressionError(f"it ends where {wanted} is wanted", "complete it, and check the brackets")
        fix = f"put {wanted} there"
        if token.type in ("name", "number") or token.text == "(":
            fix = "write * between factors, and a unit in square brackets: 2.5[in]"
        elif token.text == "if":
            fix = "write Piecewise((a, condition), (b, True))"
        return ExpressionError(f"'{token.text}' is unexpected, at '{self.text[token.start : token.start + 30]}'", fix)

    def expect(self, sign: str) -> None:
        if not self.accept(sign):
            raise self.unexpected(f"'{sign}'")

    def name(self) -> str:
        token = self.next
        if token.type != "name":
            raise self.unexpected("a name")
        self.position += 1
        return token.text

    def nested(self, rule: Callable[[], Any]) -> Any:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            raise ExpressionError(f"it is nested more than {limits.EXPRESSION_DEPTH} deep", "split it into quantities")
        result = rule()
        self.depth -= 1
        return result

    def run(self, signs: tuple[str, ...], operand: Callable[[], Any]) -> list[tuple[str, Any]]:
        """Operands of one precedence, each with the sign before it."""
        found = [("", operand())]
        while sign := self.accept(*signs):
            found.append((sign, operand()))
        if len(found) > _LONGEST_RUN:
            raise ExpressionError(f"it has more than {_LONGEST_RUN} terms in a row", "split it into quantities")
        return found

    def joined(self, word: str, operand: Callable[[], Any]) -> Any:
        operands = [item for _, item in self.run((word,), operand)]
        return Logic(word, *operands) if len(operands) > 1 else operands[0]

    def expression(self) -> Any:
        return self.joined("or", lambda: self.joined("and", self.negation))

    def negation(self) -> Any:
        return Logic("not", self.nested(self.negation)) if self.accept("not") else self.comparison()

    def comparison(self) -> Any:
        left, links = self.sum(), []
        while sign := self.accept(*_COMPARISONS, "not"):
            if sign == "not":
                self.expect("in")
                sign = "not in"
            links.append(Compare(sign, left, left := self.sum()))
        return Logic("chain", *links) if len(links) > 1 else links[0] if links else left

    def sum(self) -> Any:
        terms = [_minus(term) if sign == "-" else term for sign, term in self.run(("+", "-"), self.product)]
        return sympy.Add(*terms, evaluate=False) if len(terms) > 1 else terms[0]

    def product(self) -> Any:
        run = self.run(("*", "/"), self.signed)
        factors = [sympy.Pow(item, -1, evaluate=False) if sign == "/" else item for sign, item in run]
        return sympy.Mul(*factors, evaluate=False) if len(factors) > 1 else factors[0]

    def signed(self) -> Any:
        if sign := self.accept("-", "+"):
            operand = self.nested(self.signed)
            return _minus(operand) if sign == "-" else operand
        base = self.postfix(self.atom())
        return sympy.Pow(base, self.nested(self.signed), evaluate=False) if self.accept("**", "^") else base

    def postfix(self, owner: Any) -> Any:
        if self.accept("."):
            name = self.name()
            owner = Member(name, owner, *(self.listed(")") if self.accept("(") else ()))
        elif self.accept("["):
            owner = Index("[]", owner, self.nested(self.expression))
            self.expect("]")
        else:
            return owner
        return self.nested(lambda: self.postfix(owner))

    def listed(self, closing: str) -> list[Any]:
        entries = [self.nested(self.entry)]
        while self.accept(",") and self.next.text != closing:
            entries.append(self.nested(self.entry))
        self.expect(closing)
        return entries

    def entry(self) -> Any:
        return self.loops(self.expression())

    def loops(self, body: Any) -> Any:
        """Wrap a body in the `for` clauses after it, the first outermost."""
        if not self.accept("for"):
            return body
        variable = self.name()
        self.expect("in")
        source = self.sum()
        condition = [self.expression()] if self.accept("if") else []
        return Over(variable, self.nested(lambda: self.loops(body)), source, *condition)

    def atom(self) -> Any:
        token = self.next
        if token.type in ("number", "text"):
            self.position += 1
            return Constant(token.text) if token.type == "number" else Words(token.text[1:-1])
        if token.type == "name":
            name = self.name()
            if self.accept("("):
                return Call(name, *self.listed(")"))
            return sympy.pi if name == "pi" else sympy.Symbol(name)
        if word := self.accept("True", "False", "true", "false"):
            return Truth(word.capitalize())
        if self.accept("["):
            return Listing("[]", *self.listed("]"))
        if self.accept("("):
            entries = self.listed(")")
            return Listing("()", *entries) if len(entries) > 1 else Brackets("()", entries[0])
        raise self.unexpected("a value")


@lru_cache(maxsize=4096)
def parse(text: str) -> Any:
    """An expression as unevaluated SymPy objects."""
    parser = _Parser(text)
    try:
        tree = parser.entry()
    except RecursionError:
        raise ExpressionError("it is nested too deeply", "split it into quantities") from None
    if parser.next.type != "end":
        raise parser.unexpected("an operator")
    return tree
