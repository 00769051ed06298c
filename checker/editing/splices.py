"""The least change of a YAML text that replaces, adds or removes one value."""

import re
from typing import Any, NamedTuple

from checker.editing.extents import Extent
from checker.editing.yaml_text import WIDTH, entry_text, inline_text, item_text, scalar_text
from checker.reading.document import Key

_LINE_END = re.compile(r"\r\n|\n|\r|\x1a*\Z")


class Splice(NamedTuple):
    """`text`, with plain newlines, takes the place of what lies from `start` to `end`."""

    start: int
    end: int
    text: str


def _line_start(text: str, index: int) -> int:
    return max(text.rfind("\n", 0, index), text.rfind("\r", 0, index)) + 1


def _line_end(text: str, index: int) -> re.Match[str]:
    match = _LINE_END.search(text, index)
    assert match
    return match


def _column(text: str, index: int) -> int:
    return index - _line_start(text, index)


def _entry_start(text: str, parent: Extent, child: Extent) -> int:
    """Where its key or its dash is."""
    if child.key or parent.in_brackets:
        return (child.key or child).start
    start = _line_start(text, child.start)
    dash = text.rfind("-", start, child.start)
    while dash < 0 and start:  # the dash stands on a line above
        start = _line_start(text, start - 1)
        alone = re.compile(r" *-").match(text, start)
        dash = alone.end() - 1 if alone else -1
    return dash


def replacement(text: str, parent: Extent, key: Key, value: Any) -> Splice:
    child = parent.children[key]
    column, indent = _column(text, child.start), _column(text, _entry_start(text, parent, child))
    is_scalar = child.shape == "value" and not isinstance(value, dict | list)
    if parent.in_brackets or is_scalar or (child.in_brackets and child.children):
        gap = " " if child.start == child.end else ""
        return Splice(child.start, child.end, gap + inline_text(value, column, indent + 2))
    if child.key is None:
        return Splice(child.start, child.end, item_text(value, column))
    return Splice(child.key.start, child.end, entry_text(str(key), value, indent))


def addition(text: str, parent: Extent, key: Key, value: Any) -> Splice:
    """A last entry, for a mapping or list that has some."""
    first, last = (list(parent.children.values())[end] for end in (0, -1))
    indent = _column(text, _entry_start(text, parent, first))
    if parent.in_brackets:
        name = f"{scalar_text(str(key))}: " if parent.shape == "mapping" else ""
        entry = name + inline_text(value, indent + len(name), indent + 1)
        fits = _column(text, last.end) + len(entry) + 3 <= WIDTH
        return Splice(last.end, last.end, f", {entry}" if fits else f",\n{' ' * indent}{entry}")
    entry = entry_text(str(key), value, indent) if parent.shape == "mapping" else f"- {item_text(value, indent + 2)}"
    end = _line_end(text, last.end).start()
    return Splice(end, end, f"\n{' ' * indent}{entry}")


def removal(text: str, parent: Extent, key: Key) -> Splice:
    """Comments on lines of their own, above and below the entry, stay."""
    child = parent.children[key]
    start, end = _entry_start(text, parent, child), child.end
    if parent.in_brackets:
        if comma := re.compile(r"\s*,[ \t]*").match(text, end):
            end = comma.end()
        elif (before := text[:start].rstrip()).endswith(",") and "#" not in before[_line_start(text, len(before)) :]:
            start = len(before) - 1
    line_start, line_end = _line_start(text, start), _line_end(text, end)
    opens_line, ends_line = not text[line_start:start].strip(), not text[end : line_end.start()].strip()
    if opens_line and (ends_line or not parent.in_brackets):
        return Splice(line_start, line_end.end(), "")
    if parent.in_brackets:
        return Splice(len(text[:start].rstrip(" ")) if ends_line else start, end, "")
    following = text[line_end.end() :]  # it shares a dash with the next key, which moves up
    return Splice(start, len(text) - len(following.lstrip()), "")
