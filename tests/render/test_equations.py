"""Equations are typeset as they were written."""

import json
import re
from xml.etree import ElementTree

import pytest
import typst

from checker.render.equations.notation import MathML, Typst
from checker.render.equations.typesetter import Typesetter
from checker.render.equations.working import Working
from checker.render.substitution import substituted
from checker.result import Value

LAYOUTS = {"mfrac": "<{}|{}>", "msup": "{}^<{}>", "msub": "{}_<{}>", "mroot": "root<{}|{}>", "msqrt": "sqrt<{}>"}
OPERANDS = {tag: layout.count("{}") for tag, layout in LAYOUTS.items()}
SHAPES = {
    "b + a - c": "b+a−c",
    "a - (b - c)": "a−(b−c)",
    "a * b / c * d": "<a⋅b|c>⋅d",
    "a / b / c": "<<a|b>|c>",
    "a / b * c / d": "<a|b>⋅<c|d>",
    "(a + b) / (2 * c)": "<(a+b)|(2⋅c)>",
    "-a**2 + (-a)**2": "−a^<2>+(−a)^<2>",
    "a * -b - -c": "a⋅(−b)−(−c)",
    "a**-1": "a^<−1>",
    "2.50[kip*in]**2 * 1e-3[in^2]": "(2.50kip·in)^<2>⋅1×10⁻³in²",
    "phi * sigma_theta_max / pi + Delta + lambda": "<ϕ⋅σ_<θ,max>|π>+Δ+λ",
    "sqrt(x) + cbrt(x) + Abs(x) + floor(x) + ceiling(x)": "sqrt<x>+root<x|3>+|x|+⌊x⌋+⌈x⌉",
    "log(x) * log(x, 10) * Max(b, a)": "ln(x)⋅log_<10>(x)⋅max(b,a)",
    "0 < x <= 1 and not slip_critical or y != 2": "0<x≤1andnotslip_criticalory≠2",
    "grade not in ['A<b>', 'B']": "grade∉[“A<b>”,“B”]",
    "Piecewise((a, x >= 1), (False, True))": "{aifx≥1falseotherwise",
    "mate.T_at(x) + circles[1].D": "mate.T_<at>(x)+circles[1].D",
    "Sum(a.n for a in p for b in q if a == b)": "sum(a.nfora∈pforb∈qifa=b)",
    "solve(x + y == 1; x == y)": "solutionof{x+y=1x=y",
}


def outline(element):
    parts = [outline(child) for child in element]
    assert len(parts) == OPERANDS.get(element.tag, len(parts))
    return LAYOUTS[element.tag].format(*parts) if element.tag in LAYOUTS else (element.text or "") + "".join(parts)


def shape(pieces):
    return re.sub(r"\s", "", outline(ElementTree.fromstring(f"<math>{''.join(pieces)}</math>")))


def compiles(pieces):
    source = b'#for piece in json(bytes(sys.inputs.pieces)) { let _ = eval(piece, mode: "math") }'
    return typst.compile(source, sys_inputs={"pieces": json.dumps(pieces)}, ignore_system_fonts=True)[:4] == b"%PDF"


@pytest.mark.parametrize("written", SHAPES)
def test_order_and_brackets_are_kept(written):
    assert shape(Typesetter(MathML()).pieces(written)) == SHAPES[written]


def test_typst_takes_every_shape():
    written = [*SHAPES, "x == '\"#panic() $ \\'"]
    assert compiles([piece for text in written for piece in Typesetter(Typst()).pieces(text)])


def test_values_are_bracketed_where_they_would_be_misread():
    uses = {"a": Value(-2.0), "d": Value(1.0, "in"), "f()": Value(3.0, "kip"), ".n": Value(4.0)}
    pieces = Typesetter(MathML(), uses, "si").pieces("a - a * d**2 + f(x) / c.n + absent")
    assert shape(pieces) == "−2−(−2)×(25.4mm)^<2>+<13.345kN|4>+absent"


def test_a_value_is_not_put_in_a_branch_that_was_not_taken():
    expr, uses = "Piecewise((f(1) * p[1].t, x > 0), (f(2) * p[2].t, True))", {"f()": Value(7.0), ".t": Value(9.0)}
    assert substituted(expr, uses, None) == expr
    assert not {"7", "9"} & set(shape(Working(MathML(), None).line(expr, uses)))
    assert substituted("f(1) * c.t", uses, None) == "7 * 9"
    assert substituted("Count(c for c in p if c.t > 1)", uses, None) == "Count(c for c in p if c.t > 1)"


def test_every_expression_of_every_shipped_pack_typesets(library):
    written = set()
    for pack in map(library.load, library.folders):
        definitions = [definition for kind in pack.definitions.values() for definition in kind.values()]
        written |= {text for rule in pack.rules.values() for text in (rule.when, rule.check, *rule.valid) if text}
        written |= {text for definition in definitions for text in (definition.expr, *definition.valid)}
    assert len(written) > 1000
    for text in written:
        typeset = shape(Typesetter(MathML()).pieces(text))
        position = 0
        for number in re.findall(r"(?<![\w.^*\[])\d+\.\d+", text):  # none is lost, and none changes place
            position = typeset.index(number, position)
    assert compiles(sorted({piece for text in written for piece in Typesetter(Typst()).pieces(text)}))
