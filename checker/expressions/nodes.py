"""The SymPy objects that an expression is made of.

Arithmetic uses SymPy's own Add, Mul and Pow, unevaluated. SymPy's Min, And, Piecewise and the like reorder and simplify
their arguments, so the classes here stand in for them and keep an expression exactly as it was written.
"""

from typing import Any

import sympy
from sympy.core.symbol import Str


class Node(sympy.Expr):  # type: ignore[misc]
    """A labelled node with operands."""

    is_commutative = True

    def __new__(cls, label: Any, *operands: Any) -> "Node":
        node: Node = sympy.Expr.__new__(cls, Str(label) if isinstance(label, str) else label, *operands)
        return node

    @property
    def label(self) -> str:
        return str(self.args[0].name)

    @property
    def operands(self) -> tuple[Any, ...]:
        return tuple(self.args[1:])


class Constant(Node):
    """A number as written, with its unit if it has one: `2.5[in]`."""

    @property
    def digits(self) -> str:
        return self.label.partition("[")[0].strip()

    @property
    def unit(self) -> str:
        return self.label.partition("[")[2].rstrip("]").strip()


class Words(Node):
    """Quoted text."""


class Truth(Node):
    """`True` or `False`."""


class Brackets(Node):
    """Round brackets round one operand."""


class Listing(Node):
    """`[a, b]`, or the `(value, condition)` of a Piecewise."""


class Compare(Node):
    """Two operands and one of < <= > >= == != in."""


class Logic(Node):
    """`and`, `or` or `not`; or `chain`, the comparisons of `a <= x <= b`."""


class Call(Node):
    """A built-in function, or a quantity or table with arguments."""


class Member(Node):
    """`owner.label`. Further operands are the arguments of `owner.label(...)`."""


class Index(Node):
    """`list[position]`, counted from 1."""


class Over(Node):
    """`body for label in source`, with an optional third operand: the condition after `if`."""


def negated(expr: Any) -> Any | None:
    """The x of `-x`."""
    return expr.args[1] if isinstance(expr, sympy.Mul) and expr.args[0] is sympy.S.NegativeOne else None


def inverted(expr: Any) -> Any | None:
    """The x of `/ x`."""
    return expr.args[0] if isinstance(expr, sympy.Pow) and expr.args[1] is sympy.S.NegativeOne else None


def _joined(operands: Any, separator: str = ", ") -> str:
    return separator.join(map(as_text, operands))


def as_text(expr: Any) -> str:
    """An expression as it was written, but for spacing."""
    if (inner := negated(expr)) is not None:
        return f"-{as_text(inner)}"
    if isinstance(expr, sympy.Add | sympy.Mul):
        inverse, signs = (negated, "+-") if isinstance(expr, sympy.Add) else (inverted, "*/")
        text = as_text(expr.args[0])
        for term in expr.args[1:]:
            inner = inverse(term)
            text += f" {signs[0]} {as_text(term)}" if inner is None else f" {signs[1]} {as_text(inner)}"
        return text
    if isinstance(expr, sympy.Pow):
        return _joined(expr.args, "**")
    return _node_text(expr) if isinstance(expr, Node) else str(expr)


def _node_text(node: Node) -> str:
    label, operands = node.label, node.operands
    match node:
        case Words():
            return f"'{label}'"
        case Brackets() | Listing():
            return f"{label[0]}{_joined(operands)}{label[1]}"
        case Logic() if label == "not":
            return f"not {as_text(operands[0])}"
        case Logic() if label == "chain":
            return as_text(operands[0]) + "".join(f" {c.label} {as_text(c.operands[1])}" for c in operands[1:])
        case Compare() | Logic():
            return _joined(operands, f" {label} ")
        case Call():
            return f"{label}({_joined(operands)})"
        case Member():
            return f"{as_text(operands[0])}.{label}" + (f"({_joined(operands[1:])})" if operands[1:] else "")
        case Index():
            return f"{as_text(operands[0])}[{as_text(operands[1])}]"
        case Over():
            return f"{as_text(operands[0])} for {label} in {_joined(operands[1:], ' if ')}"
    return label
