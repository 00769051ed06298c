"""Values as YAML text, laid out as the example projects are."""

import json
import re
from typing import Any

WIDTH = 120
_PLAIN = re.compile(r"(?!null$|Null$|NULL$)(\w|-\w)[\w ./*^()%+@=<>;'-]*(?<! )", re.ASCII)


def as_read(value: Any) -> Any:
    """A value as the reader gives it back: every number and yes-or-no is text. Nothing in it is shared."""
    if isinstance(value, dict):
        return {str(key): as_read(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [as_read(item) for item in value]
    if isinstance(value, bool):
        return str(value).lower()
    return None if value is None else str(value)


def scalar_text(value: str | None) -> str:
    if value is None:
        return "null"
    if _PLAIN.fullmatch(value):
        return value
    quoted = json.dumps(value, ensure_ascii=False)
    return "".join(character if character.isprintable() else escaped(character) for character in quoted)


def escaped(character: str) -> str:
    """For use between double quotes."""
    return f"\\u{ord(character):04x}" if ord(character) < 0x10000 else f"\\U{ord(character):08x}"


def _pieces(value: Any) -> list[str]:
    """A value in brackets, cut wherever a line may break."""
    if not isinstance(value, dict | list):
        return [scalar_text(value)]
    pieces: list[str] = []
    for key, item in value.items() if isinstance(value, dict) else ((None, item) for item in value):
        first, *rest = _pieces(item)
        if pieces:
            pieces[-1] += ","
        pieces += [first if key is None else f"{scalar_text(key)}: {first}", *rest]
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    pieces = pieces or [""]
    pieces[0] = opening + pieces[0]
    pieces[-1] += closing
    return pieces


def inline_text(value: Any, column: int, indent: int) -> str:
    """A value that starts at a column, and goes on at `indent` if it is too long for the line."""
    text, *rest = _pieces(value)
    column += len(text)
    for piece in rest:
        if column + 1 + len(piece) > WIDTH:
            text, column = f"{text}\n{' ' * indent}{piece}", indent + len(piece)
        else:
            text, column = f"{text} {piece}", column + 1 + len(piece)
    return text


def _is_nested(value: Any) -> bool:
    inner = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return any(isinstance(item, dict | list) for item in inner)


def item_text(value: Any, column: int) -> str:
    """What follows the dash of a list item, starting at a column."""
    if isinstance(value, dict) and _is_nested(value):
        return f"\n{' ' * column}".join(entry_text(key, item, column) for key, item in value.items())
    return inline_text(value, column, column + 1)


def entry_text(key: str, value: Any, column: int) -> str:
    """`key: value` on lines of its own, starting at a column."""
    name, inner = scalar_text(key), " " * (column + 2)
    if not _is_nested(value):
        return f"{name}: {inline_text(value, column + len(name) + 2, column + 2)}"
    if isinstance(value, dict):
        return f"{name}:\n{inner}{item_text(value, column + 2)}"
    return f"{name}:" + "".join(f"\n{inner}- {item_text(item, column + 4)}" for item in value)
