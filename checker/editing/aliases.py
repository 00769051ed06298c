"""Keeps an edit to its own place in a file that shares values through YAML aliases (&, * and <<)."""

from typing import Any

from checker.editing.extents import extents_of
from checker.editing.splices import Splice, addition, replacement
from checker.reading.document import Key, KeyPath

_ABSENT = object()


def _first_difference(found: Any, wanted: Any) -> Key:
    """The key or position under which two mappings, or two lists of one length, differ."""
    if isinstance(found, dict) and isinstance(wanted, dict):
        return next(str(key) for key in found | wanted if found.get(key, _ABSENT) != wanted.get(key, _ABSENT))
    if isinstance(found, list) and isinstance(wanted, list) and len(found) == len(wanted):
        return next(position for position, item in enumerate(found) if item != wanted[position])
    raise ValueError("the difference does not come from an alias")


def writing_out(text: str, found: Any, wanted: Any) -> tuple[KeyPath, Splice]:
    """The first place that takes the wrong value from an alias, and what gives it one of its own.

    `text` reads as `found`. YAML cannot drop a merged key, so one that should be absent is emptied, in `wanted` too.
    Raises ValueError if the two differ for another reason.
    """
    parent = extents_of(text)
    keys: KeyPath = ()
    while True:
        key = _first_difference(found, wanted)
        keys, child = (*keys, key), parent.children.get(key)
        if child is None and "<<" in parent.children:
            return keys, addition(text, parent, key, wanted.setdefault(key, None))
        if child is None:
            raise ValueError("the difference does not come from an alias")
        if text.startswith("*", child.start):
            return keys, replacement(text, parent, key, wanted[key])
        parent, found, wanted = child, found[key], wanted[key]
