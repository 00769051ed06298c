"""The lines of a calculation, typeset: the equation, the substitution and the result."""

from collections.abc import Mapping

from checker.expressions.tokens import ExpressionError
from checker.render.calculations import SharedStep
from checker.render.equations.notation import Notation
from checker.render.equations.symbols import step_symbol
from checker.render.equations.typesetter import Typesetter
from checker.render.numbers import printed_value
from checker.render.substitution import certain_uses
from checker.result import Result, Status, Value
from schemas.core.display import System

Line = list[str]
"""Pieces, between which a line may break."""


class Working:
    def __init__(self, notation: Notation, system: System | None, setter: type[Typesetter] = Typesetter) -> None:
        self.to, self.system, self.setter = notation, system, setter
        self._equations: dict[str, Line] = {}

    def line(self, expr: str, uses: Mapping[str, Value] | None = None) -> Line:
        try:
            return self.setter(self.to, uses and certain_uses(expr, uses), self.system).pieces(expr)
        except ExpressionError:  # a combination of very many loads is longer than the parser allows
            return [self.to.word(word + " ") for word in expr.split()]

    def equation(self, expr: str) -> Line:
        if expr not in self._equations:
            self._equations[expr] = self.line(expr)
        return self._equations[expr]

    def _with_values(self, expr: str, uses: Mapping[str, Value]) -> list[Line]:
        equation = self.equation(expr)
        numbers = equation if expr.startswith("solve(") else self.line(expr, uses)
        return [equation] if numbers == equation else [equation, numbers]

    def name(self, shared: SharedStep) -> str:
        return step_symbol(self.to, shared.name)

    def value(self, shared: SharedStep) -> str:
        return printed_value(shared.step.value, self.system, 6 if shared.is_given else 5) or "no value"

    def step(self, shared: SharedStep) -> list[Line]:
        """What stands between the name and the value, each after an equals sign."""
        expr = shared.step.expr
        if expr and isinstance(shared.step.value.value, bool) and any(sign in expr for sign in "<=>"):
            expr = f"({expr})"  # or its comparisons would read as part of the chain of equals signs
        lines = self._with_values(expr, shared.step.uses) if expr else []
        return [line for line in lines if line != [self.to.word(self.value(shared))]]

    def conditions(self, result: Result) -> list[tuple[str, list[Line]]]:
        """The rule's own expressions, each under its title."""
        uses, found = result.calculation.uses, []
        if result.when:
            title = "Not allowed when" if result.check == "False" else "Applies when"
            found.append((title, self._with_values(result.when, uses)))
        if result.check and result.check != "False" and result.status != Status.NOT_APPLICABLE:
            found.append(
                (f"Check, at {result.item}" if result.item else "Check", self._with_values(result.check, uses))
            )
        return found
