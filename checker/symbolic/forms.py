"""Builds SymPy's own objects without letting it search for simplifications, which can take minutes."""

import math
from collections.abc import Sequence
from itertools import islice, pairwise, product
from typing import Any

import sympy
from sympy.functions.elementary.piecewise import ExprCondPair
from sympy.logic.boolalg import Boolean

Pairs = Sequence[tuple[Any, Any]]
MOST_CASES = 100
LARGEST_CONDITION = 5000


class Unwieldy(Exception):
    """A formula that SymPy cannot hold. The arguments are the construct and a fix."""


def words(text: str) -> Any:
    """SymPy has no text, so a choice is a symbol whose name is in quotes."""
    return sympy.Symbol(f"'{text}'")


def is_words(expr: Any) -> bool:
    return isinstance(expr, sympy.Symbol) and expr.name.startswith("'")


def is_condition(expr: Any) -> bool:
    """A bare symbol is not counted: it may be a number."""
    return isinstance(expr, Boolean) and not isinstance(expr, sympy.Symbol)


def relation(sign: str, left: Any, right: Any) -> Any:
    if sympy.nan in (left, right) or sympy.zoo in (left, right):
        return sympy.false
    return sympy.Rel(left, right, sign, evaluate=bool(left.is_Rational and right.is_Rational))


def equality(left: Any, right: Any) -> Any:
    if is_words(left) and is_words(right):
        return sympy.true if left == right else sympy.false
    if is_condition(left) or is_condition(right):
        return sympy.Equivalent(left, right)
    for chosen, other in ((left, right), (right, left)):
        if isinstance(chosen, sympy.Piecewise) and is_words(other):
            return branches([(equality(value, other), condition) for value, condition in chosen.args])
    return relation("==", left, right)


def extreme(name: str, values: Sequence[Any]) -> Any:
    if sympy.nan in values or sympy.zoo in values:
        return sympy.nan
    return getattr(sympy, name)(*values, evaluate=all(value.is_Rational for value in values))


def _cases(expr: Any) -> Pairs:
    """Each value that an expression takes with no Piecewise left in it, and when."""
    if not expr.has(sympy.Piecewise):
        return [(expr, sympy.true)]
    if isinstance(expr, sympy.Sum | sympy.Lambda):
        raise Unwieldy("a condition on a loop of unknown length with branches", "state the list's length in 'given'")
    found = []
    if isinstance(expr, sympy.Piecewise):
        earlier = sympy.false
        for value, condition in expr.args:
            found += [(inner, sympy.And(~earlier, condition, when)) for inner, when in _cases(value)]
            earlier = sympy.Or(earlier, condition)
        return found
    options = list(map(_cases, expr.args))
    if math.prod(map(len, options)) > MOST_CASES:
        raise Unwieldy("too many branches inside a condition", "fix choices with 'given', or expand fewer names")
    for chosen in product(*options):
        values = [value for value, _ in chosen]
        if expr.is_Relational:
            value = relation(expr.rel_op, *values)
        elif isinstance(expr, sympy.Min | sympy.Max):
            value = extreme(type(expr).__name__, values)
        else:
            value = expr.func(*values)
        found.append((value, sympy.And(*(when for _, when in chosen))))
    return found


def _plain_condition(condition: Any) -> Any:
    """SymPy allows no Piecewise inside the condition of another, and its own way of removing one has no bound."""
    if not condition.has(sympy.Piecewise):
        return condition
    if condition.is_Relational:
        plain = sympy.Or(*(sympy.And(when, holds) for holds, when in _cases(condition)))
    else:
        plain = condition.func(*map(_plain_condition, condition.args))
    if next(islice(sympy.preorder_traversal(plain), LARGEST_CONDITION, None), None) is not None:
        raise Unwieldy("too many branches inside a condition", "fix choices with 'given', or expand fewer names")
    return plain


def branches(pairs: Pairs) -> Any:
    """The first value whose condition holds. Where none does, a number is nan and a condition is false."""
    possible, outside_gaps = [], sympy.true
    for value, condition in pairs:
        if value is sympy.nan:  # SymPy cannot print a nan among other branches
            outside_gaps = sympy.And(outside_gaps, sympy.Not(condition))
        elif (reached := sympy.And(condition, outside_gaps)) is not sympy.false:
            possible.append((value, reached))
        if condition is sympy.true:
            break
    if any(is_condition(value) for value, _ in pairs):
        result = sympy.false
        for value, condition in reversed(possible):
            result = value if condition is sympy.true else sympy.ITE(condition, value, result, evaluate=False)
        return result
    if not possible:
        return sympy.nan
    if possible[0][1] is sympy.true:
        return possible[0][0]
    possible = [(value, _plain_condition(condition)) for value, condition in possible]
    # Piecewise() would go on to search for branches to merge.
    return sympy.Basic.__new__(sympy.Piecewise, *(sympy.Basic.__new__(ExprCondPair, *pair) for pair in possible))


def total(term: Any, position: Any, count: Any) -> Any:
    """Sum() itself would multiply out each Piecewise in the term."""
    result = sympy.Expr.__new__(sympy.Sum, term, sympy.Tuple(position, 1, count))
    result.is_commutative = True
    return result


def table(rows: Pairs, key: Any, match: str) -> Any:
    """One axis of a table: each row is a key and a value, in rising order."""
    if match == "exact":
        pairs = [(value, equality(key, at)) for at, value in rows]
    elif match == "interpolate":
        pairs = [(value, relation("==", key, at)) for at, value in rows]
        for (low, first), (high, second) in pairwise(rows):
            between = sympy.And(relation(">", key, low), relation("<", key, high))
            pairs.append((first + (second - first) * (key - low) / (high - low), between))
    else:
        sign = {"from": ">=", "up_to": "<=", "below": "<"}[match]
        pairs = [(value, relation(sign, key, at)) for at, value in (rows[::-1] if match == "from" else rows)]
    return branches(pairs)
