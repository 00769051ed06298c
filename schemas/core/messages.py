"""The error that a value raises, and the suggestions that go with it."""

from collections.abc import Iterable
from difflib import get_close_matches


class BadValue(ValueError):
    """A value that cannot be used, with the way to put it right. `field` names it when a whole record was checked."""

    def __init__(self, message: str, fix: str = "", field: str = "") -> None:
        super().__init__(f"{message}; {fix}" if fix else message)
        self.message, self.fix, self.field = message, fix, field


def nearest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """Offer the closest known words, else `otherwise`, else the list."""
    words = list(dict.fromkeys(known))
    close = [w for w in words if w.lower() == word.lower()] or get_close_matches(word[:80], words, n=3, cutoff=0.6)
    if close:
        return "did you mean " + " or ".join(f"'{w}'" for w in close) + "?"
    if otherwise or not words:
        return otherwise or "remove it"
    return "use one of: " + ", ".join(words[:40]) + (", ..." if len(words) > 40 else "")
