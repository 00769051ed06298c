"""Splits an expression into tokens. It needs no SymPy, so that reports can use it cheaply."""

import re
from typing import NamedTuple

from checker.base import limits

KEYWORDS = frozenset({"and", "or", "not", "in", "for", "if", "True", "False", "true", "false"})
NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")

_TOKEN = re.compile(
    rf"""(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?(?:\s*\[[^\[\]]*\])?)
      | (?P<name>{NAME.pattern})
      | (?P<text>"[^"]*"|'[^']*')
      | (?P<sign>\*\*|<=|>=|==|!=|[-+*/^<>()\[\],.])
      | (?P<space>\s+)""",
    re.VERBOSE,
)
_ADVICE = {
    "=": "write == to compare, and <= or >= for a limit", "≤": "write <=", "≥": "write >=", "×": "write *",
    "·": "write *", "−": "write -", "&": "write 'and'", "|": "write 'or', or Abs(x)", "~": "write 'not'",
    "%": "write a percentage as 5[%]", "_": "start a name with a letter",
}  # fmt: skip


class ExpressionError(Exception):
    """An expression that cannot be used."""

    def __init__(self, message: str, fix: str) -> None:
        super().__init__(message)
        self.message, self.fix = message, fix


class Token(NamedTuple):
    type: str
    text: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)


def tokenize(text: str) -> list[Token]:
    """Tokens of type number, name, text or sign. Keywords are signs."""
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise ExpressionError(f"it is over {limits.EXPRESSION_CHARACTERS} characters", "split it into quantities")
    tokens, position = [], 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if not match:
            fix = _ADVICE.get(text[position], "remove it; docs/rules.md lists what an expression may hold")
            raise ExpressionError(f"'{text[position]}' is not allowed, at '{text[position : position + 20]}'", fix)
        if match.lastgroup != "space":
            tokens.append(Token("sign" if match[0] in KEYWORDS else str(match.lastgroup), match[0], position))
        position = match.end()
    return tokens
