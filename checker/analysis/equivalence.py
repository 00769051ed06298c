"""Tells an algebraic rewrite from a change.

An expression is reduced to its values at a few fixed, arbitrary points, with quantities and tables put in place. Equal
formulas agree there however they are arranged, named or given units; SymPy's `simplify` can run for minutes on the same
question. What is not algebra (a table, a Min, a condition) becomes an arbitrary number fixed by its operands. So the
method can call a clever rewrite a change, but two different rules agree only by a coincidence of eleven digits.
"""

import cmath
import hashlib
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import sympy

from checker.expressions import nodes
from checker.expressions.parser import parse
from checker.packs.compiled import Definition, Pack
from checker.packs.models import Models
from schemas.core.component import inputs_of
from schemas.core.display import usual_unit
from schemas.core.inputs import Input
from schemas.core.units import unit

POINTS = 5
_ANALYTIC = {name: getattr(cmath, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan", "sqrt")}
_SPELT_OUT = {"And": "and", "Or": "or", "Not": "not"}


def rounded(value: Any) -> Any:
    """Without the noise of arithmetic and of converting units."""
    if isinstance(value, tuple | list):
        return tuple(map(rounded, value))
    if isinstance(value, _Thing):
        return value.path
    if isinstance(value, float | complex):
        size = abs(value) * 1e-12
        return "%.10e %.10e" % tuple(part if abs(part) > size else 0.0 for part in (value.real, value.imag))  # noqa: UP031
    return value


def _arbitrary(*determinants: Any) -> float:
    """A number from 0.5 to 1.5."""
    return 0.5 + int.from_bytes(hashlib.blake2b(repr(rounded(determinants)).encode(), digest_size=7).digest()) / 2**56


def _usual_size(unit_text: str) -> float:
    dimension = unit(unit_text).dimension
    return unit(usual_unit(dimension)).scale if dimension else 1.0


@dataclass(frozen=True)
class _Thing:
    """A list, a list item or a component, known only by how it was reached."""

    path: str
    spec: Input | None = None
    kind: str | None = None


Variables = Mapping[str, Any]


class Sampler:
    """Values at one point. `by_quotient` reads `a <= b` as a / b, not b - a; `shallow` leaves names unexpanded."""

    def __init__(
        self, pack: Pack, models: Models, point: int, by_quotient: bool = False, shallow: bool = False
    ) -> None:
        self.pack, self.models, self.point, self.by_quotient, self.shallow = pack, models, point, by_quotient, shallow
        self._known: dict[Any, Any] = {}
        self._open: list[tuple[str | None, str]] = []

    def of(self, text: str | None, kind: str) -> Any:
        return rounded(self.value(parse(text or "True"), _Thing("", kind=kind), {}))

    def of_definition(self, definition: Definition, kind: str) -> Any:
        arguments = [self.free(f"argument {position}", None) for position in range(len(definition.parameters))]
        return rounded(self.defined(definition, _Thing("", kind=kind), arguments))

    def free(self, path: str, spec: Input | None) -> Any:
        if spec and (spec.many or spec.record or spec.kinds):
            return _Thing(path, spec)
        size = _arbitrary(path, self.point) * _usual_size(spec.unit if spec else "")
        is_signed = spec is not None and spec.is_numeric and spec.above is None and spec.minimum is None
        return -size if is_signed and self.point and (self.point == 1 or _arbitrary(size) > 1) else size

    def named(self, owner: _Thing, name: str, arguments: Sequence[Any]) -> Any:
        path = f"{owner.path}.{name}"
        definition = self.pack.definitions.get(owner.kind or "", {}).get(name)
        if definition is None:
            return self.free(path, inputs_of(self.models[owner.kind]).get(name) if owner.kind else None)
        if self.shallow or (owner.kind, name) in self._open:
            return _arbitrary(path, self.point, arguments) * _usual_size(definition.unit)
        key = (owner.kind, name, rounded(arguments))
        if key not in self._known:
            self._open.append((owner.kind, name))
            self._known[key] = self.defined(definition, _Thing("", kind=owner.kind), arguments)
            self._open.pop()
        value = self._known[key]
        return _Thing(owner.path + value.path, value.spec) if isinstance(value, _Thing) else value

    def defined(self, definition: Definition, owner: _Thing, arguments: Sequence[Any]) -> Any:
        variables = dict(zip(definition.parameters, arguments, strict=True))
        if grid := definition.grid:
            keys = [
                (self.value(parse(axis.label), owner, variables), axis.match, axis.low, axis.high) for axis in grid.axes
            ]
            value: Any = _arbitrary(keys, grid.rows) * _usual_size(definition.unit)
        elif definition.equations:
            value = _arbitrary(
                definition.name, [self.value(parse(text), owner, variables) for text in definition.equations]
            )
        else:
            value = self.value(parse(definition.expr), owner, variables)
        limits = sorted(str(rounded(self.value(parse(text), owner, variables))) for text in definition.valid)
        if limits and not isinstance(value, float | complex):
            return _Thing(f"{getattr(value, 'path', value)} valid {limits}", getattr(value, "spec", None))
        return value * _arbitrary(limits) if limits else value

    def value(self, expr: Any, owner: _Thing, variables: Variables) -> Any:
        def of(inner: Any) -> Any:
            return self.value(inner, owner, variables)

        if expr is sympy.pi or isinstance(expr, sympy.Integer):
            return float(expr)
        if isinstance(expr, sympy.Symbol):
            if expr.name == "bridge":
                return _Thing("bridge", Input("reference", kinds=("bridge",)))
            return variables[expr.name] if expr.name in variables else self.named(owner, expr.name, ())
        if isinstance(expr, nodes.Node):
            return self.node(expr, owner, variables)
        values = [_number(of(term)) for term in expr.args]
        if isinstance(expr, sympy.Pow):
            return _safely(lambda base, power: complex(base) ** power, *values)
        return sum(values) if isinstance(expr, sympy.Add) else math.prod(values)

    def node(self, node: nodes.Node, owner: _Thing, variables: Variables) -> Any:
        def of(inner: Any) -> Any:
            return self.value(inner, owner, variables)

        label, operands = node.label, node.operands
        match node:
            case nodes.Constant():
                return unit(node.unit).to_base(float(node.digits))
            case nodes.Brackets():
                return of(operands[0])
            case nodes.Compare():
                return self.comparison(label, of(operands[0]), of(operands[1]))
            case nodes.Logic():
                return _arbitrary(
                    "and" if label == "chain" else label, sorted({rounded(of(part)) for part in _flat(node)})
                )
            case nodes.Member():
                return self.member(of(operands[0]), label, list(map(of, operands[1:])))
            case nodes.Index():
                return _item_of(of(operands[0]), rounded(of(operands[1])))
            case nodes.Over():
                source = of(operands[1])
                inner = {**variables, label: self.loop_item(source, len(variables))}
                tests = [self.value(test, owner, inner) for test in operands[2:]]
                return _number(self.value(operands[0], owner, inner)) * _arbitrary(source, tests)
            case nodes.Call():
                return self.call(node, owner, variables)
            case nodes.Listing():
                return tuple(map(of, operands))
        return _arbitrary(type(node).__name__, label)

    def loop_item(self, source: Any, depth: int) -> Any:
        item = _item_of(source, str(depth))
        if isinstance(item, _Thing) and not (item.spec and (item.spec.record or item.spec.kinds)):
            return self.free(item.path, None) * _usual_size(item.spec.unit if item.spec else "")
        return item

    def member(self, owner: Any, name: str, arguments: list[Any]) -> Any:
        spec = owner.spec if isinstance(owner, _Thing) else None
        if spec and spec.record:
            return self.free(f"{owner.path}.{name}", inputs_of(spec.record).get(name))
        kinds = sorted(spec.kinds) if spec else []
        values = [self.named(_Thing(owner.path, kind=kind), name, arguments) for kind in kinds]
        if len(values) == 1 and isinstance(values[0], _Thing):
            return values[0]
        reached = _arbitrary(owner, name, self.point)
        return (
            reached * sum(_arbitrary(kind) * _number(value) for kind, value in zip(kinds, values, strict=True))
            or reached
        )

    def comparison(self, sign: str, left: Any, right: Any) -> float:
        if sign in ("in", "not in"):
            return _arbitrary(sign, left, sorted(rounded(right)) if isinstance(right, tuple) else right)
        if sign in ("==", "!="):
            return _arbitrary(sign, sorted(map(str, rounded((left, right)))))
        small, large = map(_number, (left, right) if "<" in sign else (right, left))
        if self.by_quotient and small and large:
            return _arbitrary("=" in sign, small / abs(large), large / abs(large))
        return _arbitrary("=" in sign, large - small)

    def call(self, node: nodes.Call, owner: _Thing, variables: Variables) -> Any:
        name, operands = node.label, node.operands
        if name in _SPELT_OUT:
            return self.node(nodes.Logic(_SPELT_OUT[name], *operands), owner, variables)
        if name == "Root":
            variables = {**variables, operands[1].name: self.free(f"root {len(variables)}", None)}
        values = [self.value(operand, owner, variables) for operand in operands]
        if name in self.pack.definitions.get(owner.kind or "", {}):
            return self.named(owner, name, values)
        if name in _ANALYTIC:
            return _safely(_ANALYTIC[name], _number(values[0]))
        if name == "Abs":  # not abs() alone, since the points may all lie on one side of its turn
            return abs(_number(values[0])) * _arbitrary(abs(_number(values[0])))
        if name == "Piecewise":
            weights = [_arbitrary([condition for _, condition in values[: last + 1]]) for last in range(len(values))]
            mean = sum(weight * _number(pair[0]) for weight, pair in zip(weights, values, strict=True)) / sum(weights)
            return mean if values[-1][1] == _arbitrary("Truth", "True") else mean * _arbitrary(weights)
        if name == "Steps":
            return _Thing(f"steps {rounded(values)}")
        numbers = list(map(_number, values))
        if name in ("Min", "Max") and (size := sum(map(abs, numbers))):
            return size * _arbitrary(name, sorted(rounded([number / size for number in numbers])))
        return _arbitrary(name, numbers) * (abs(numbers[-1]) or 1.0)


def _flat(node: nodes.Logic) -> list[Any]:
    """The parts of `a and (b and c)`, or of `a <= x <= b and c`."""
    parts = []
    for part in node.operands:
        while isinstance(part, nodes.Brackets):
            part = part.operands[0]
        is_alike = isinstance(part, nodes.Logic) and node.label == part.label.replace("chain", "and") != "not"
        parts += _flat(part) if is_alike else [part]
    return parts


def _item_of(source: Any, position: str) -> _Thing:
    if not isinstance(source, _Thing):
        return _Thing(f"{rounded(source)}[{position}]")
    return _Thing(f"{source.path}[{position}]", source.spec)


def _number(value: Any) -> Any:
    return value if isinstance(value, float | complex) else _arbitrary(getattr(value, "path", value))


def _safely(function: Any, *values: Any) -> Any:
    """An arbitrary number stands in where a result would overflow, vanish or not exist."""
    try:
        result = function(*values)
    except (ArithmeticError, ValueError):
        return _arbitrary(values)
    return result if 1e-60 < abs(result) < 1e60 else _arbitrary(values)
