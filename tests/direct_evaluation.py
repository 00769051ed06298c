"""Evaluates a rule or a quantity from its export to SymPy, in kip and inches.

It shares no arithmetic with the compiled code, and takes its units from pint's standard registry. The engine works in
SI, so the two agree only if a formula's dimensions do. `subs` would not serve: it has no tolerance at a limit, and
needs values for the branches that are not taken.
"""

import math
import operator
from functools import cache, reduce

import pint
import sympy
from sympy.core.function import AppliedUndef

from checker.evaluation.unknown import Unknown
from checker.project.parts import Item, Part
from checker.symbolic.exporter import Exporter, Setting
from checker.symbolic.named import Referent
from schemas.core.inputs import Input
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
_OF_A_LIST = {
    sympy.Mul: math.prod, sympy.Min: min, sympy.Max: max, sympy.Tuple: tuple,
    sympy.Not: lambda values: not values[0], sympy.Equivalent: lambda values: len(set(values)) == 1,
}  # fmt: skip


class Undecided(Exception):
    """A name has no value, or the expression has none."""


@cache
def one(unit):
    """One of a unit, in base units."""
    names = [("delta_" + name if name in ("degF", "degC") else name, power) for name, power in factors(unit)]
    terms = (UNITS.Quantity(UNITS(_SPELLINGS.get(name, name))) ** power for name, power in names)
    base = reduce(operator.mul, terms, UNITS.Quantity(1.0)).to_base_units()
    return base if not base.dimensionless else UNITS.Quantity(float(base.magnitude))


@cache
def in_si(unit):
    """The size in SI of the kip-and-inch unit for a dimension."""
    kip, inch = one("kip").magnitude, one("in").magnitude
    sizes = {"[mass]": kip / inch, "[length]": inch, "[temperature]": 5 / 9, "[luminosity]": inch**2}  # lux stay lux
    return math.prod(sizes.get(name, 1) ** power for name, power in one(unit).dimensionality.items())


def size_of(unit):
    return one(unit).magnitude / in_si(unit)


def in_kip_and_inches(value, unit):
    if isinstance(value, Unknown):
        raise Undecided
    if isinstance(value, tuple):
        return tuple(in_kip_and_inches(item, unit) for item in value)
    return value / in_si(unit) if isinstance(value, float) else value


def close(a, b):
    return math.isclose(a, b, rel_tol=1e-9) if isinstance(a, float) else a == b


class Direct(Exporter):
    """Exports one formula with its lists written out, and reads the names that are left from a scope."""

    def __init__(self, library, scope):
        super().__init__(scope.pack, library.models(scope.pack), given=self.length_of)
        self.scope, self.owner = scope, Referent(kinds=(scope.part.kind,))
        self.arguments, self.bound = {}, {}

    def condition(self, text):
        return self(self.text(text, Setting(self.owner, text)))

    def quantity(self, definition, arguments):
        self.arguments, symbols = dict(zip(definition.parameters, arguments, strict=True)), []
        for (name, unit), sort in zip(definition.parameters.items(), definition.parameter_sorts, strict=True):
            value = self.arguments[name]
            kinds = (value.kind,) if isinstance(value, Part) else ()
            spec = Input("record", record=type(value.model)) if isinstance(value, Item) else None
            symbols.append(Referent(((name, ()),), sort, unit, kinds, spec))
        return self(self.as_sympy(self.defined(definition, self.owner, symbols), Setting(self.owner, definition.name)))

    def constant(self, digits, unit):
        if unit in ("degF", "degC"):
            return sympy.Rational(repr(UNITS.Quantity(float(digits), unit).to("degR").magnitude))
        return sympy.Rational(digits) * sympy.Rational(repr(size_of(unit)))

    def length_of(self, named):
        try:
            return sympy.Integer(len(self.follow(named))) if named.sort == "list" else None
        except Undecided:
            return None

    def count(self, expr):
        try:
            return sympy.Integer(round(self(expr)))
        except Undecided:
            return expr

    def follow(self, named):
        """The engine's value at the end of a route."""
        found = None
        for name, arguments in named.route:
            values = list(map(self, arguments))
            if not name:
                if not 1 <= round(values[0]) <= len(found):
                    raise Undecided
                found = found[round(values[0]) - 1]
            elif found is None and name in self.arguments:
                found = self.arguments[name]
            elif found is None and name in ("bridge", "this"):
                found = self.scope.bridge() if name == "bridge" else self.scope.part
            else:
                if values:
                    units = self.pack.definitions[(found or self.scope.part).kind][name].parameters.values()
                    values = [v * in_si(u) if isinstance(v, float) else v for v, u in zip(values, units, strict=True)]
                found = self.scope.get(name, *values) if found is None else self.scope.member(found, name, *values)
            if isinstance(found, Unknown):
                raise Undecided
        return found

    def __call__(self, expr):
        if expr in self.symbols:
            return in_kip_and_inches(self.follow(self.symbols[expr]), self.symbols[expr].unit)
        if expr in self.bound:
            return self.bound[expr]
        if expr is sympy.true or expr is sympy.false:
            return bool(expr)
        if expr.is_Symbol and expr.name.startswith("'"):
            return expr.name[1:-1]
        if expr.is_Symbol or expr is sympy.nan or expr is sympy.zoo or isinstance(expr, sympy.Sum):
            raise Undecided
        if not expr.args:
            return float(expr)
        if isinstance(expr, sympy.Piecewise):
            return self(next((value for value, condition in expr.args if self(condition)), sympy.nan))
        if isinstance(expr, sympy.ITE):
            return self(expr.args[1] if self(expr.args[0]) else expr.args[2])
        if isinstance(expr, sympy.And | sympy.Or):
            return self.logic(isinstance(expr, sympy.Or), expr.args)
        if isinstance(expr, AppliedUndef):
            if expr.name != "root_between":
                raise Undecided
            return self.root(*expr.args)
        return self.operation(expr, list(map(self, expr.args)))

    def operation(self, expr, values):
        if expr.is_Add:
            total = math.fsum(values)
            return total if abs(total) > 1e-14 * max(map(abs, values)) else 0.0
        if expr.is_Pow:
            if (values[0] == 0 and values[1] < 0) or (values[0] < 0 and not values[1].is_integer()):
                raise Undecided
            return values[0] ** values[1]
        if expr.is_Relational:
            if expr.rel_op in ("==", "!="):
                return close(*values) == (expr.rel_op == "==")
            return "=" in expr.rel_op if close(*values) else _ORDER[expr.rel_op](*values)
        if expr.func in _OF_A_LIST:
            return _OF_A_LIST[expr.func](values)
        if isinstance(expr, sympy.floor | sympy.ceiling):
            values = [round(values[0], 10)]
        return float(expr.func(*map(sympy.Float, values)))

    def logic(self, deciding, parts):
        undecided = False
        for part in parts:
            try:
                if self(part) == deciding:
                    return deciding
            except Undecided:
                undecided = True
        if undecided:
            raise Undecided
        return not deciding

    def root(self, residual, low, high):
        def at(x):
            self.bound[residual.variables[0]] = x
            return self(residual.expr)

        low, high = self(low), self(high)
        if (at_low := at(low)) == 0:
            return low
        for _ in range(45):
            middle = (low + high) / 2
            low, high = (middle, high) if (at(middle) > 0) == (at_low > 0) else (low, middle)
        return high
