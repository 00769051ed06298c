"""Evaluates an expression straight from its SymPy tree, with pint quantities and SymPy's own functions.

It shares no arithmetic with the compiled code, and takes its units from pint's standard registry.
"""

import operator
from functools import cache, reduce

import pint
import sympy

from checker.evaluation.unknown import Unknown
from checker.expressions import nodes
from checker.expressions.parser import parse
from checker.project.parts import Item, Part
from schemas.core.component import inputs_of
from schemas.core.units import factors

UNITS = pint.UnitRegistry()
for line in (
    "psf = lbf/ft**2",
    "ksf = kip/ft**2",
    "pcf = lbf/ft**3",
    "kcf = kip/ft**3",
    "plf = lbf/ft",
    "klf = kip/ft",
):
    UNITS.define(line)
_SPELLINGS = {
    "lb": "lbf", "lbm": "pound", "rpm": "1/minute", "rev": "1", "Hz": "1/s", "fpm": "ft/minute", "fps": "ft/s",
    "gpm": "gallon/minute", "cfm": "ft**3/minute", "%": "percent", "mil": "thou", "uin": "microinch", "h": "hour",
    "yr": "common_year", "ton": "force_ton", "fc": "lumen/ft**2", "Msi": "1000*ksi", "in": "inch", "min": "minute",
}  # fmt: skip
_ORDER = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


class Undecided(Exception):
    """A name has no value, or the expression has none."""


@cache
def one(unit):
    """One of a unit, in base units."""
    names = [("delta_" + name if name in ("degF", "degC") else name, power) for name, power in factors(unit)]
    terms = (UNITS.Quantity(UNITS(_SPELLINGS.get(name, name))) ** power for name, power in names)
    base = reduce(operator.mul, terms, UNITS.Quantity(1.0)).to_base_units()
    return base if not base.dimensionless else UNITS.Quantity(float(base.magnitude))


def constant(number, unit):
    return UNITS.Quantity(number, unit).to("K") if unit in ("degF", "degC") else number * one(unit)


def with_unit(value, unit):
    if isinstance(value, Unknown):
        raise Undecided
    if isinstance(value, tuple):
        return [with_unit(item, unit) for item in value]
    return UNITS.Quantity(value, one(unit).units) if isinstance(value, float) else value


def plain(value):
    if isinstance(value, list):
        return tuple(map(plain, value))
    return float(value.to_base_units().magnitude) if isinstance(value, pint.Quantity) else value


def close(a, b):
    if not isinstance(a, pint.Quantity):
        return a == b
    return (
        abs(plain(a - b)) <= 1e-9 * max(abs(plain(a)), abs(plain(b)))
        if a.magnitude and b.magnitude
        else plain(a) == plain(b)
    )


class Direct:
    def __init__(self, scope, variables):
        self.scope, self.variables = scope, variables

    def within(self, name, value):
        return Direct(self.scope, self.variables | {name: value})

    def unit_of(self, part, name):
        definition = self.scope.pack.definitions.get(part.kind, {}).get(name)
        return definition.unit if definition else part.inputs[name].unit if name in part.inputs else ""

    def read(self, name, arguments=()):
        return with_unit(self.scope.get(name, *map(plain, arguments)), self.unit_of(self.scope.part, name))

    def text(self, expression):
        return self(parse(expression))

    def __call__(self, expr):
        if isinstance(expr, sympy.Symbol):
            if expr.name == "bridge":
                return self.scope.bridge()
            return self.variables[expr.name] if expr.name in self.variables else self.read(expr.name)
        if expr is sympy.pi or isinstance(expr, sympy.Integer):
            return UNITS.Quantity(float(expr))
        if isinstance(expr, sympy.Add):
            inverses = [None, *map(nodes.negated, expr.args[1:])]
            terms = [
                self(term) if inner is None else -self(inner) for term, inner in zip(expr.args, inverses, strict=True)
            ]
            total = reduce(operator.add, [term for term in terms if term.magnitude] or terms[:1])
            return total * float(abs(plain(total)) > 1e-14 * max(abs(plain(term)) for term in terms))
        if isinstance(inner := nodes.negated(expr), nodes.Constant):
            return constant(-float(inner.digits), inner.unit)
        if isinstance(expr, sympy.Mul):
            return reduce(operator.mul, map(self, expr.args))
        if isinstance(expr, sympy.Pow):
            return self.power(self(expr.args[0]), plain(self(expr.args[1])))
        return getattr(self, type(expr).__name__.lower())(expr.label, *expr.operands, node=expr)

    def power(self, base, exponent):
        if (base.magnitude == 0 and exponent < 0) or (base.magnitude < 0 and exponent != int(exponent)):
            raise Undecided
        result = base**exponent
        units = {name: round(power, 9) for name, power in result.unit_items() if round(power, 9)}
        return UNITS.Quantity(result.magnitude, UNITS.UnitsContainer(units))

    def constant(self, _, node):
        return constant(float(node.digits), node.unit)

    def words(self, label, node):
        return label

    def truth(self, label, node):
        return label == "True"

    def brackets(self, _, inner, node):
        return self(inner)

    def listing(self, _, *items, node):
        return list(map(self, items))

    def index(self, _, source, position, node):
        return self(source)[round(plain(self(position))) - 1]

    def member(self, name, owner, *arguments, node):
        owner = self(owner)
        unit = inputs_of(type(owner.model))[name].unit if isinstance(owner, Item) else self.unit_of(owner, name)
        assert isinstance(owner, Item | Part)
        return with_unit(self.scope.member(owner, name, *(plain(self(item)) for item in arguments)), unit)

    def compare(self, sign, left, right, node):
        a, b = self(left), self(right)
        if "in" in sign:
            return any(close(a, item) for item in b) == (sign == "in")
        if sign in ("==", "!="):
            return close(a, b) == (sign == "==")
        return "=" in sign if close(a, b) else _ORDER[sign](plain(a), plain(b))

    def logic(self, word, *parts, node):
        if word == "not":
            return not self(parts[0])
        deciding, undecided = word == "or", False
        for part in parts:
            try:
                if self(part) == deciding:
                    return deciding
            except Undecided:
                undecided = True
        if undecided:
            raise Undecided
        return not deciding

    def entries(self, expr):
        """Each item of a loop with its value."""
        if not isinstance(expr, nodes.Over):
            return [(item, item) for item in self(expr)]
        (body, source, *tests), found = expr.operands, []
        for item in self(source):
            inner = self.within(expr.label, item)
            if all(map(inner, tests)):
                found += inner.entries(body) if isinstance(body, nodes.Over) else [(item, inner(body))]
        return found

    def root(self, residual, unknown, low, high):
        def is_positive(x):
            return plain(self.within(unknown.name, x)(residual)) > 0

        low, high = self(low), self(high)
        low = low if low.magnitude else 0 * high
        if plain(self.within(unknown.name, low)(residual)) == 0:
            return low
        at_low = is_positive(low)
        for _ in range(45):
            middle = (low + high) / 2
            low, high = (middle, high) if is_positive(middle) == at_low else (low, middle)
        return high

    def call(self, name, *operands, node):
        if name == "Piecewise":
            for value, condition in (pair.operands for pair in operands):
                if self(condition):
                    return self(value)
            raise Undecided
        if name == "Root":
            return self.root(*operands)
        if name in ("Sum", "Count", "All", "Any", "ArgMin", "ArgMax") or (
            name in ("Min", "Max") and len(operands) == 1
        ):
            return self.over(name, self.entries(operands[0]))
        values = list(map(self, operands))
        if name in self.scope.definitions:
            return self.read(name, values)
        if name in ("sqrt", "cbrt"):
            return self.power(values[0], 1 / 2 if name == "sqrt" else 1 / 3)
        if name in ("Min", "Max"):
            return self.over(name, [(value, value) for value in values])
        if name == "Steps":
            count = round(plain(values[2]))
            first = values[0] if values[0].magnitude else 0 * values[1]
            return [first + (values[1] - first) * step / max(count, 1) for step in range(count + 1)]
        if name == "Abs":
            return abs(values[0])
        numbers = [round(plain(value), 10) if name in ("floor", "ceiling") else plain(value) for value in values]
        return UNITS.Quantity(float(getattr(sympy, name)(*map(sympy.Float, numbers))))

    def over(self, name, entries):
        values = [value for _, value in entries]
        if name in ("Count", "Any"):
            return UNITS.Quantity(float(len(values))) if name == "Count" else any(values)
        if not values:
            raise Undecided
        if name in ("All", "Sum"):
            return (
                all(values) if name == "All" else reduce(operator.add, [v for v in values if v.magnitude] or values[:1])
            )
        item, value = (min if name.endswith("Min") else max)(entries, key=lambda entry: plain(entry[1]))
        return item if name.startswith("Arg") else value
