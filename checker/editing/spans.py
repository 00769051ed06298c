"""Where each value of a YAML text starts and ends."""

import re
from dataclasses import dataclass, field
from typing import Literal

from checker.reading.document import Key


@dataclass
class Span:
    """Positions are indexes into the text. An alias is a `value`, whatever it stands for."""

    shape: Literal["value", "mapping", "list"]
    start: int
    end: int
    in_brackets: bool = False
    children: dict[Key, "Span"] = field(default_factory=dict)
    key: "Span | None" = None
    """Its key, in a mapping."""


def _pair_up(mapping: Span, text: str, names: dict[int, str]) -> None:
    """The children of a mapping arrive as key, value, key, value."""
    flat, mapping.children = list(mapping.children.values()), {}
    previous = None
    for key, value in zip(flat[::2], flat[1::2], strict=True):
        if value.start == value.end:
            colon = re.compile(r"[ \t]*:").match(text, key.end)
            value.start = value.end = colon.end() if colon else key.end
        if previous and value.end == key.end and re.match(r"\d,\d{3}", text[previous.end - 1 : key.end]):
            previous.end = key.end  # the rest of a number such as 1,150 kip
            continue
        value.key = key
        previous = mapping.children[names.get(key.start, "").strip()] = value


def spans_of(text: str) -> Span:
    """The top of a text that is known to be valid. Raises ValueError if ruamel.yaml cannot read it."""
    from ruamel.yaml import YAML, events
    from ruamel.yaml.error import YAMLError

    names: dict[int, str] = {}
    stack = [Span("list", 0, 0)]
    try:
        parsed = list(YAML(typ="safe", pure=True).parse(text.replace("\u00a0", " ").rstrip("\x1a")))
    except YAMLError as error:
        raise ValueError(str(error)) from None
    for event in parsed:
        start, end, siblings = event.start_mark.index, event.end_mark.index, stack[-1].children
        if isinstance(event, events.CollectionStartEvent):
            is_mapping = isinstance(event, events.MappingStartEvent)
            stack.append(Span("mapping" if is_mapping else "list", start, end, bool(event.flow_style)))
            siblings[len(siblings)] = stack[-1]
        elif isinstance(event, events.CollectionEndEvent):
            done = stack.pop()
            if done.shape == "mapping":
                _pair_up(done, text, names)
            done.end = end if done.in_brackets else max(child.end for child in done.children.values())
        elif isinstance(event, events.ScalarEvent | events.AliasEvent):
            if end > start:
                names[start] = getattr(event, "value", "")
            siblings[len(siblings)] = Span("value", start, start + len(text[start:end].rstrip()))
    return stack[0].children[0]
