"""Names as symbols: Greek letters and subscripts."""

import re

from checker.render.equations.notation import Notation

_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon
phi chi psi omega"""
_GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυϕχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_STEP_NAME = re.compile(r"([^(]*\.)?([A-Za-z][A-Za-z0-9_]*)(?:\((.*)\))?", re.DOTALL)


def _letters(notation: Notation, text: str) -> str:
    return notation.variable(text) if len(text) == 1 and text.isalpha() else notation.word(text)


def symbol(notation: Notation, name: str) -> str:
    """`sigma_e_max` has a Greek letter and two subscripts. A name made of words, as `slip_critical`, stays as it is."""
    base, *subscripts = name.split("_")
    is_symbol = base in _GREEK or len(base) == 1 or (len(base) <= 3 and not base.islower())
    if not is_symbol or not all(subscripts):
        return notation.word(name)
    letter = _letters(notation, _GREEK.get(base, base))
    below = ",".join(_GREEK.get(part, part) for part in subscripts)
    return notation.subscript(letter, _letters(notation, below)) if below else letter


def step_symbol(notation: Notation, name: str) -> str:
    """The name of a step, which may hold arguments, `chord(outer)`, or a path, `circles[1].D`."""
    if not (match := _STEP_NAME.fullmatch(name)):
        return notation.word(name)
    owner = [notation.word(match[1])] if match[1] else []
    arguments = [notation.word(f"({match[3]})")] if match[3] is not None else []
    return notation.row(*owner, symbol(notation, match[2]), *arguments)
