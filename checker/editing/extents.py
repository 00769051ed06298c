"""Where each value of a YAML text starts and ends."""

import re
from dataclasses import dataclass, field
from typing import Literal

import yaml

from checker.reading.document import Key

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)  # ten times as fast, which an edit in the workbench needs


@dataclass
class Extent:
    """Positions are indexes into the text. An alias is a `value`, whatever it stands for."""

    shape: Literal["value", "mapping", "list"]
    start: int
    end: int
    in_brackets: bool = False
    children: dict[Key, "Extent"] = field(default_factory=dict)
    key: "Extent | None" = None
    """Its key, in a mapping."""


def _pair_up(mapping: Extent, text: str, names: dict[int, str]) -> None:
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


def extents_of(text: str) -> Extent:
    """The top of a text that is known to be valid. Raises ValueError if it cannot be parsed."""
    names: dict[int, str] = {}
    stack = [Extent("list", 0, 0)]
    try:
        parsed = list(yaml.parse(text.replace("\u00a0", " ").rstrip("\x1a"), Loader=_LOADER))
    except yaml.YAMLError as error:
        raise ValueError(str(error)) from None
    for event in parsed:
        assert event.start_mark and event.end_mark
        start, end, siblings = event.start_mark.index, event.end_mark.index, stack[-1].children
        if isinstance(event, yaml.CollectionStartEvent):
            is_mapping = isinstance(event, yaml.MappingStartEvent)
            stack.append(Extent("mapping" if is_mapping else "list", start, end, bool(event.flow_style)))
            siblings[len(siblings)] = stack[-1]
        elif isinstance(event, yaml.CollectionEndEvent):
            done = stack.pop()
            if done.shape == "mapping":
                _pair_up(done, text, names)
            done.end = end if done.in_brackets else max(child.end for child in done.children.values())
        elif isinstance(event, yaml.ScalarEvent | yaml.AliasEvent):
            if end > start:
                names[start] = getattr(event, "value", "")
            siblings[len(siblings)] = Extent("value", start, start + len(text[start:end].rstrip()))
    return stack[0].children[0]
