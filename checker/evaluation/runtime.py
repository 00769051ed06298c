"""The only names that compiled code can see."""

import marshal
from collections.abc import Callable
from functools import cache
from typing import Any

from checker.evaluation.lists import count, each, every, extreme, pick, some, steps, total
from checker.evaluation.lookup import look_up
from checker.evaluation.operators import (
    add,
    among,
    apply,
    both,
    compare,
    divide,
    either,
    negation,
    piecewise,
    power,
    within,
)
from checker.evaluation.solvers import root, solve
from checker.evaluation.verdicts import best_of, fact, limit, worst_of, worst_over

_FUNCTIONS = (
    add, among, apply, best_of, both, compare, count, divide, each, either, every, extreme, fact, limit, look_up,
    negation, pick, piecewise, power, root, solve, some, steps, total, within, worst_of, worst_over,
)  # fmt: skip
_NAMES: dict[str, Any] = {"__builtins__": {}} | {function.__name__: function for function in _FUNCTIONS}


@cache
def function_of(code: str, bytecode: bytes | None = None) -> Callable[..., Any]:
    """The function of code that the translator wrote. Text from a rule file never comes here."""
    function: Callable[..., Any] = eval(marshal.loads(bytecode) if bytecode else code, _NAMES)
    return function
