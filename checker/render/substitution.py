"""An expression as written, with values in place of its names."""

import re
from collections.abc import Mapping
from itertools import pairwise

from checker.expressions.tokens import Token, tokenize
from checker.result import Value
from checker.result.value import value_text
from schemas.core.display import System

_PATH = re.compile(r"(?:[\w.]|\[[^\]]*\])+$")


def _closing(tokens: list[Token], opening: int) -> int:
    depth = 0
    for position in range(opening, len(tokens)):
        depth += {"(": 1, ")": -1}.get(tokens[position].text, 0)
        if depth == 0:
            return position
    return len(tokens) - 1


def _value_at(tokens: list[Token], first: int, uses: Mapping[str, Value]) -> tuple[Value | None, int]:
    """The value of the name, `owner.name` or call that starts at a token, and the token at which it ends."""
    last = first
    while last + 2 < len(tokens) and tokens[last + 1].text == ".":
        last += 2
    spellings = ["".join(token.text for token in tokens[first : last + 1])]
    spellings += [f".{tokens[last].text}"] if last > first else []
    is_call = last + 1 < len(tokens) and tokens[last + 1].text == "("
    found = [uses[key] for spelling in spellings if (key := spelling + "()" * is_call) in uses]
    if not found or found[0].value is None or isinstance(found[0].value, tuple):
        return None, last
    return found[0], _closing(tokens, last + 1) if is_call else last


def certain_uses(expr: str, uses: Mapping[str, Value]) -> Mapping[str, Value]:
    """Without the values that could be put in the wrong place.

    `f()` is the value of whichever call was made, and `.n` of whichever item was read. Where `f(a)` and `f(b)` both
    stand and one may have been skipped, as in a branch not taken, that value cannot be shown for either. Nor can
    the value of the items that a filter kept stand in the filter.
    """
    tokens = tokenize(expr)
    words = [token.text for token in tokens]
    tested = words[words.index("if") :] if "if" in words else []
    unsure = {f".{name}" for dot, name in pairwise(tested) if dot == "."}
    uses = {key: value for key, value in uses.items() if key not in unsure}
    if not any(token.text in ("Piecewise", "and", "or", "And", "Or") for token in tokens):
        return uses
    written: dict[str, set[str]] = {}
    for position, token in enumerate(tokens):
        is_call = position + 1 < len(tokens) and tokens[position + 1].text == "("
        if token.type == "name":
            path = _PATH.search(expr[: tokens[position - 1].start]) if tokens[position - 1].text == "." else None
            owner = path[0] if path else ""
            arguments = expr[token.end : tokens[_closing(tokens, position + 1)].end] if is_call else ""
            for key in (f"{owner}.{token.text}", f".{token.text}") if owner else (token.text,):
                written.setdefault(key + "()" * is_call, set()).add(owner + arguments)
    return {key: value for key, value in uses.items() if len(written.get(key, ())) <= 1}


def substituted(expr: str, uses: Mapping[str, Value], system: System | None) -> str:
    if expr.startswith("solve(") and "==" in expr:
        return f"solve({'; '.join(substituted(each, uses, system) for each in expr[6:-1].split('; '))})"
    uses = certain_uses(expr, uses)
    tokens, text, written, position = tokenize(expr), "", 0, 0
    while position < len(tokens):
        token, last = tokens[position], position
        if token.type == "name" and tokens[position - 1].text != ".":
            value, last = _value_at(tokens, position, uses)
            if value is not None:
                shown = f"'{value.value}'" if isinstance(value.value, str) else value_text(value, system, 5)
                before = tokens[position - 1].text if position else ""
                after = tokens[last + 1].text if last + 1 < len(tokens) else ""
                binds_tighter = after in ("**", "^") or (before == "/" and value.unit)
                if (
                    (value.unit and binds_tighter)
                    or (shown.startswith("-") and before not in ("", "(", ","))
                    or (shown.startswith("-") and binds_tighter)
                ):
                    shown = f"({shown})"
                text, written = text + expr[written : token.start] + shown, tokens[last].end
        position = last + 1
    return text + expr[written:]


def _split_at_commas(text: str) -> tuple[list[str], str]:
    """The parts of a bracketed list whose opening bracket is gone, and what follows it. `1,500` is one number."""
    parts, start, depth = [], 0, 0
    for match in re.finditer(r"'[^']*'|[(\[]|[)\]]|,(?!\d{3}(?!\d))", text):
        depth += {"(": 1, "[": 1, ")": -1, "]": -1}.get(match[0], 0)
        if depth < 0 or (depth == 0 and match[0] == ","):
            parts.append(text[start : match.start()].strip())
            start = match.end()
        if depth < 0:
            return parts, text[start:]
    return [], text


def branches_in_words(text: str) -> str:
    """`Piecewise((a, c), (b, True))` as `{a if c; else b}`."""
    before, found, rest = text.partition("Piecewise(")
    branches, after = _split_at_commas(rest)
    pairs = [_split_at_commas(branch[1:])[0] for branch in branches if branch]
    if not found or not pairs or any(len(pair) != 2 for pair in pairs):
        return text
    words = "; ".join(f"else {value}" if when == "True" else f"{value} if {when}" for value, when in pairs)
    return f"{before}{{{branches_in_words(words)}}}{branches_in_words(after)}"
