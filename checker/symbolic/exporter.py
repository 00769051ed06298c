"""Turns a parsed expression into an ordinary SymPy one."""

from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import sympy

from checker.base import project_names
from checker.base.errors import InputError, refusal
from checker.expressions import nodes
from checker.expressions.parser import parse
from checker.packs.compiled import Definition, Grid, Pack
from checker.packs.models import Models
from checker.symbolic import forms, measures
from checker.symbolic.loops import ItemList, LoopTerm, gathered
from checker.symbolic.named import Referent, about_the_project
from schemas.core.component import inputs_of

MOST_TERMS = 30_000
_LOGIC = {"and": sympy.And, "chain": sympy.And, "or": sympy.Or, "not": sympy.Not}


@dataclass(frozen=True)
class Setting:
    """Where an expression stands: whose names it reads, what it defines, and its variables."""

    owner: Referent
    subject: str
    variables: Mapping[str, Any] = field(default_factory=dict)
    depth: int = 0

    def with_variable(self, name: str, value: Any) -> "Setting":
        return replace(self, variables={**self.variables, name: value}, depth=self.depth + 1)


class Exporter:
    """`expand` is True, False or the names to expand. `given` fixes a name's value, or a list's length, by its path."""

    def __init__(
        self,
        pack: Pack,
        models: Models,
        units: str = "us",
        expand: bool | Container[str] = False,
        given: Callable[[Referent], Any] = lambda _: None,
        most_terms: int = MOST_TERMS,
    ) -> None:
        self.pack, self.models, self.units, self.expand, self.given = pack, models, units, expand, given
        self.terms_left = most_terms
        self.symbols: dict[Any, Referent] = {}
        self.limits: list[tuple[str, Setting]] = []
        """The `valid` conditions of the definitions that were put in place."""
        self.not_expanded: set[str] = set()
        """Quantities that were to be put in place and have no one formula."""
        self._open: list[tuple[str, str]] = []

    def cannot(self, construct: str, at: Setting, fix: str) -> InputError:
        return refusal(f"'{at.subject}' cannot be exported to SymPy: it has {construct}", fix)

    def constant(self, digits: str, unit: str) -> Any:
        return measures.from_written(digits, unit, self.units)

    def count(self, expr: Any) -> Any:
        """The number of intervals of a sweep. It is written out if this is an integer."""
        return expr

    def text(self, text: str, at: Setting) -> Any:
        return self.plain(parse(text), at)

    def plain(self, expr: Any, at: Setting) -> Any:
        return self.as_sympy(self.value(expr, at), at)

    def as_sympy(self, value: Any, at: Setting) -> Any:
        if isinstance(value, ItemList):
            if not value.length.is_Integer:
                raise self.cannot("a whole list of unknown length as a value", at, "state its length in 'given'")
            return sympy.Tuple(*(self.as_sympy(value.item(sympy.Integer(i + 1)), at) for i in range(value.length)))
        if not isinstance(value, Referent):
            return value
        if value.sort != "list" and (fixed := self.given(value)) is not None:
            return fixed
        symbol = value.symbol
        self.symbols[symbol] = value
        return sympy.Eq(symbol, 1, evaluate=False) if value.sort == "condition" and symbol.args else symbol

    def value(self, expr: Any, at: Setting) -> Any:
        """A SymPy expression, a `Referent` or a `ItemList`."""
        self.spend(at)
        if isinstance(expr, sympy.Symbol):
            if expr.name in at.variables:
                return at.variables[expr.name]
            if expr.name == "bridge":
                return Referent((("bridge", ()),), kinds=("bridge",))
            if expr.name == project_names.THIS and expr.name not in inputs_of(self.models[at.owner.kinds[0]]):
                return at.owner if at.owner.route else Referent(((expr.name, ()),), kinds=at.owner.kinds)
            return self.member(at.owner, expr.name, (), at)
        if isinstance(expr, nodes.Node):
            try:
                return self.node(expr, at)
            except forms.Unwieldy as error:
                raise self.cannot(error.args[0], at, error.args[1]) from None
        if isinstance(inner := nodes.negated(expr), nodes.Constant):  # -20[degF] is not the negative of 20[degF]
            return self.constant(f"-{inner.digits}", inner.unit)
        if isinstance(expr, sympy.Add):
            result = self.plain(expr.args[0], at)
            for term in expr.args[1:]:
                subtracted = nodes.negated(term)
                result += self.plain(term, at) if subtracted is None else -self.plain(subtracted, at)
            return result
        return expr.func(*(self.plain(term, at) for term in expr.args)) if expr.args else expr

    def spend(self, at: Setting) -> None:
        self.terms_left -= 1
        if self.terms_left < 0:
            raise self.cannot("too many terms", at, "name fewer quantities in 'expand'")

    def node(self, node: nodes.Node, at: Setting) -> Any:
        label, operands = node.label, node.operands
        match node:
            case nodes.Constant():
                return self.constant(node.digits, node.unit)
            case nodes.Words():
                return forms.words(label)
            case nodes.Truth():
                return sympy.true if label == "True" else sympy.false
            case nodes.Brackets():
                return self.value(operands[0], at)
            case nodes.Listing():
                items = [self.value(operand, at) for operand in operands]
                return ItemList(sympy.Integer(len(items)), lambda position: self.pick(items, position, at))
            case nodes.Compare():
                return self.comparison(label, operands[0], operands[1], at)
            case nodes.Logic():
                return _LOGIC[label](*(self.plain(operand, at) for operand in operands))
            case nodes.Member():
                return self.member(self.value(operands[0], at), label, operands[1:], at)
            case nodes.Index():
                return self.series(operands[0], at).item(self.plain(operands[1], at))
        if label in project_names.FUNCTIONS:
            arguments = [getattr(operand, "label", None) or operand.name for operand in operands]
            return about_the_project(at.owner, label, arguments, inputs_of(self.models[at.owner.kinds[0]]))
        return self.call(label, operands, at)

    def pick(self, items: Sequence[Any], position: Any, at: Setting) -> Any:
        if position.is_Integer:
            return items[position - 1] if 1 <= position <= len(items) else sympy.nan
        rows = [(sympy.Integer(number), self.as_sympy(item, at)) for number, item in enumerate(items, 1)]
        return forms.table(rows, position, "exact")

    def series(self, expr: Any, at: Setting) -> ItemList:
        source = self.value(expr, at)
        if isinstance(source, ItemList):
            return source
        if not isinstance(source, Referent):
            raise self.cannot(f"a choice between lists, '{nodes.as_text(expr)}'", at, "state the choice in 'given'")
        length = self.given(source)
        return ItemList(sympy.Symbol(f"len({source.symbol})") if length is None else length, source.item)

    def comparison(self, sign: str, left: Any, right: Any, at: Setting) -> Any:
        first = self.plain(left, at)
        if sign in ("in", "not in"):
            terms = [replace(term, value=forms.equality(first, term.value)) for term in self.loop(right, at)]
            holds = self.over("Any", terms, at)
        elif sign in ("==", "!="):
            holds = forms.equality(first, self.plain(right, at))
        else:
            return forms.relation(sign, first, self.plain(right, at))
        return holds if sign in ("in", "==") else sympy.Not(holds)

    def member(self, owner: Any, name: str, operands: Sequence[Any], at: Setting) -> Any:
        if not isinstance(owner, Referent):
            raise self.cannot(f"'.{name}' of an item chosen by a condition", at, "leave that item unexpanded")
        if owner.spec and owner.spec.record:
            return owner.input(name, inputs_of(owner.spec.record).get(name))
        found = [self.pack.definitions.get(kind, {}).get(name) for kind in owner.kinds]
        definition = found[0]
        if definition is None:
            return owner.input(name, inputs_of(self.models[owner.kinds[0]]).get(name))
        arguments = [self.value(operand, at) for operand in operands]
        route = (*owner.route, (name, tuple(self.as_sympy(argument, at) for argument in arguments)))
        named = Referent(route, definition.sort, definition.unit)
        wanted = self.expand if isinstance(self.expand, bool) else name in self.expand
        is_one_formula = all(
            other and (other.expr, other.grid) == (definition.expr, definition.grid) for other in found
        )
        can_expand = is_one_formula and not definition.equations and (owner.kinds[0], name) not in self._open
        # What an item or a component holds is known only from the input that it comes from.
        may_hold_items = definition.sort in ("record", "component", "list") and not definition.unit
        if can_expand and (may_hold_items or (wanted and self.given(named) is None)):
            return self.defined(definition, owner, arguments, at.depth)
        if may_hold_items:
            raise self.cannot(f"'{name}', whose items have no one formula", at, "export what it reads")
        if wanted and not can_expand:
            self.not_expanded.add(name)
        return named

    def defined(self, definition: Definition, owner: Referent, arguments: Sequence[Any], depth: int = 0) -> Any:
        at = Setting(owner, definition.name, dict(zip(definition.parameters, arguments, strict=True)), depth)
        if definition.equations:
            raise self.cannot("a system of equations", at, "'bridgecheck rules show' prints them for sympy.solve")
        self.limits += [(text, at) for text in definition.valid]
        self._open.append((owner.kinds[0], definition.name))
        try:
            if grid := definition.grid:
                keys = [self.text(axis.label, at) for axis in grid.axes]
                return self.rows(grid, grid.rows, keys, definition.unit, at)
            return self.value(parse(definition.expr), at)
        except forms.Unwieldy as error:
            raise self.cannot(error.args[0], at, error.args[1]) from None
        finally:
            self._open.pop()

    def cell(self, value: Any, unit: str) -> Any:
        if isinstance(value, bool):
            return sympy.true if value else sympy.false
        return forms.words(value) if isinstance(value, str) else measures.from_engine(value, unit, self.units)

    def rows(self, grid: Grid, rows: Any, keys: Sequence[Any], unit: str, at: Setting) -> Any:
        self.spend(at)
        if rows is None:
            return sympy.nan
        if not keys:
            return self.cell(rows, unit)
        axis, key = grid.axes[-len(keys)], keys[0]
        pairs = [(self.cell(head, axis.unit), self.rows(grid, rest, keys[1:], unit, at)) for head, rest in rows]
        ends = [(sign, end) for sign, end in ((">=", axis.low), ("<=", axis.high)) if end is not None]
        inside = sympy.And(*(forms.relation(sign, key, self.cell(end, axis.unit)) for sign, end in ends))
        return forms.branches([(forms.table(pairs, key, axis.match), inside)])

    def call(self, name: str, operands: Sequence[Any], at: Setting) -> Any:
        if name in self.pack.definitions.get(at.owner.kinds[0], {}):
            return self.member(at.owner, name, operands, at)
        if name == "Piecewise":
            return self.piecewise(operands, at)
        if name in ("Eq", "Ne"):
            return self.comparison("==" if name == "Eq" else "!=", operands[0], operands[1], at)
        if name == "Root":
            unknown = sympy.Symbol(f"{operands[1].name}{at.depth + 1}_")
            residual = self.plain(operands[0], at.with_variable(operands[1].name, unknown))
            ends = [self.plain(end, at) for end in operands[2:]]
            return sympy.Function("root_between")(sympy.Lambda(unknown, residual), *ends)
        is_loop = name in ("Sum", "Count", "All", "Any", "ArgMin", "ArgMax")
        if is_loop or (name in ("Min", "Max") and len(operands) == 1):
            return self.over(name, list(self.loop(operands[0], at)), at)
        values = [self.plain(operand, at) for operand in operands]
        if name == "Steps":
            first, last, count = values[0], values[1], self.count(values[2])
            return ItemList(
                count + 1, lambda i: first + (last - first) * (i - 1) / forms.extreme("Max", [count, sympy.S.One])
            )
        if name in ("Min", "Max"):
            return forms.extreme(name, values)
        if name in ("Abs", "sign", "floor", "ceiling"):
            return getattr(sympy, name)(*values, evaluate=bool(values[0].is_number))
        return getattr(sympy, name)(*values)

    def piecewise(self, written: Sequence[Any], at: Setting) -> Any:
        pairs: list[tuple[Any, Any]] = []
        for value, test in (pair.operands for pair in written):
            condition = self.plain(test, at)
            if condition is sympy.true and not pairs:
                return self.value(value, at)
            if condition is not sympy.false:
                pairs.append((self.plain(value, at), condition))
        return forms.branches(pairs)

    def loop(self, expr: Any, at: Setting) -> Iterator[LoopTerm]:
        is_written_out = isinstance(expr, nodes.Over)
        source = self.series(expr.operands[1] if is_written_out else expr, at)
        ranges: tuple[tuple[Any, Any], ...] = ()
        if source.length.is_Integer:
            positions = list(map(sympy.Integer, range(1, source.length + 1)))
        else:
            positions = [sympy.Symbol(f"i{at.depth + 1}_", integer=True)]
            ranges = ((positions[0], source.length),)
        for item in map(source.item, positions):
            if not is_written_out:
                yield LoopTerm(item, self.as_sympy(item, at), sympy.true, ranges)
                continue
            body, inner = expr.operands[0], at.with_variable(expr.label, item)
            kept = sympy.And(*(self.plain(test, inner) for test in expr.operands[2:]))
            terms = (
                self.loop(body, inner) if isinstance(body, nodes.Over) else [LoopTerm(item, self.plain(body, inner))]
            )
            for term in terms:
                yield LoopTerm(term.item, term.value, sympy.And(kept, term.kept), ranges + term.ranges)

    def over(self, name: str, terms: Sequence[LoopTerm], at: Setting) -> Any:
        if name not in ("ArgMin", "ArgMax"):
            return gathered(name, terms)
        if any(term.ranges for term in terms):
            raise self.cannot(f"{name} over a list of unknown length", at, "state the list's length in 'given'")
        best = gathered(name.removeprefix("Arg"), terms)
        tests = [sympy.And(term.kept, forms.relation("==", term.value, best)) for term in terms]
        return forms.branches([(self.as_sympy(term.item, at), test) for term, test in zip(terms, tests, strict=True)])
