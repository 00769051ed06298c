"""The types of bridge that have a starter. Each example that is a whole bridge gives one, named for its file."""

import re
from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any

from checker.base.errors import refusal
from schemas.bridge import WHOLE_BRIDGE

Example = dict[str, Any]
_FILLERS = ("a", "bridge", "span", "simple")
_OTHER_WORDS = {"fib": "florida", "prestressed": "florida", "pretensioned": "florida", "concrete": "florida"}
_OTHER_WORDS |= {"plate": "steel", "ibeam": "beam"}


def starter_examples(examples: Mapping[str, Example]) -> dict[str, Example]:
    """A variant, such as bascule-submittal beside bascule, is no type of its own."""
    whole = {name: data for name, data in examples.items() if data.get("scope") == WHOLE_BRIDGE}
    words = {name: set(_words(name)) for name in whole}
    return {name: data for name, data in whole.items() if not any(other < words[name] for other in words.values())}


def _words(text: str) -> list[str]:
    return [word for word in re.findall(r"[a-z0-9]+", text.lower()) if word not in _FILLERS]


def _fits(asked: list[str], name: str, example: Example) -> bool:
    known = _words(f"{name} {(example.get('bridge') or {}).get('type', '')}")
    runs = ["".join(known[:count]) for count in range(2, len(known) + 1)]
    return all(get_close_matches(_OTHER_WORDS.get(word, word), [*known, *runs], cutoff=0.8) for word in asked)


def example_for(bridge_type: str, examples: Mapping[str, Example]) -> str:
    """The name of the example that `steel span`, `Florida I-Beam` or `lift` stands for."""
    types, asked = starter_examples(examples), _words(bridge_type)
    found = [name for name, example in types.items() if asked and _fits(asked, name, example)]
    if len(found) > 1:
        raise refusal(f"there are several starters for a '{bridge_type}' bridge", f"choose {' or '.join(found)}")
    if not found:
        raise refusal(f"there is no starter for a '{bridge_type}' bridge", f"choose one of {', '.join(types)}")
    return found[0]
