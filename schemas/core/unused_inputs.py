"""Refuses an input that the rules would not read, so that nobody believes it was checked."""

from collections.abc import Iterable

from schemas.core.component import Record
from schemas.core.messages import BadValue


def refuse_unused(record: Record, names: Iterable[str], reason: str) -> None:
    for name in names:
        if getattr(record, name) is not None:
            raise BadValue(f"{reason}, so this value would be ignored", "remove it", name)
