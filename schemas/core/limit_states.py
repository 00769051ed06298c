"""Names of limit states, and how a rule's limit state selects cases."""

import re
from functools import cache

_NUMERALS = {"1": "i", "2": "ii", "3": "iii", "4": "iv", "5": "v", "6": "vi"}
_USUAL = re.compile(r"(strength|service|fatigue|extreme event|overload|construction)( (bv |s )?(i|ii|iii|iv|v|vi))?")
_BOUND = re.compile(r"( cb[csr]?)?( (max|min|maximum|minimum|all))?$")
EXAMPLES = ("Strength I", "Strength II", "Service I", "Service II", "Fatigue I", "Extreme Event I", "Overload")


@cache
def normal_form(name: str) -> str:
    """`SERVICE-2` and `Service II` are one limit state."""
    return " ".join(_NUMERALS.get(word, str(word)) for word in re.findall(r"[^\W\d_]+|\d+", name.lower()))


def usual_spelling(name: str) -> str | None:
    """An LRFD limit state as the specifications print it, less any (max) or (min); None for any other name."""
    match = _USUAL.fullmatch(_BOUND.sub("", normal_form(name)))
    return match and f"{match[1].title()} {(match[2] or '').strip().upper().replace(' ', '-')}".strip()


def selects(wanted: str, name: str) -> bool:
    """`Strength` selects every strength case; `Service II` does not select `Service III`."""
    return f"{normal_form(name)} ".startswith(f"{normal_form(wanted)} ")
