"""Numbers as engineers type them: fractions, thousands, feet and inches."""

import math
import re
from typing import Literal

from schemas.core.messages import BadValue

DecimalMark = Literal["point", "comma", "unknown"]

_FRACTIONS = dict(
    zip("¼½¾⅛⅜⅝⅞⅓⅔", (" 1/4", " 1/2", " 3/4", " 1/8", " 3/8", " 5/8", " 7/8", " 1/3", " 2/3"), strict=True)
)
_SIGNS = {"’": "'", "‘": "'", "′": "'", "”": '"', "“": '"', "″": '"', "−": "-", "–": "-", "⁄": "/"}
_PLAIN = str.maketrans(_FRACTIONS | _SIGNS | dict.fromkeys("\u00a0\u202f\u2009\t", " "))
_NUMBER = r"(?:(?:\d+(?:\s+|\s*-\s*))?\d+/\d+|(?:\d[\d,.]*|[.,]\d+)(?:[eE][+-]?\d+)?)"
_MEASURE = re.compile(rf"([+-]?)\s*({_NUMBER})\s*(.*)", re.ASCII | re.DOTALL)
_FEET_INCHES = re.compile(
    rf"([+-]?)\s*([\d,]+)\s*(?!ft\.?-?\d$)(?:'|ft\.?|feet|foot)\s*-?\s*({_NUMBER})\s*(?:\"|in\.?|inch(?:es)?)?",
    re.ASCII | re.I,
)
_GROUPED = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_GROUPED_BY_POINTS = re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d*)?")
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def _decimal(text: str, mark: DecimalMark) -> float:
    if _EITHER_WAY.fullmatch(text) and (mark == "unknown" or (mark == "comma" and "." in text)):
        raise BadValue(
            f"'{text}' could be a decimal or a number of thousands",
            f"write {re.sub('[.,]', '', text)}, or add a decimal place: {text}0",
        )
    if mark == "comma" and not (_GROUPED.fullmatch(text) and "." in text):
        text = (text.replace(".", "") if _GROUPED_BY_POINTS.fullmatch(text) else text).replace(",", ".")
    elif _GROUPED.fullmatch(text):
        text = text.replace(",", "")
    try:
        return float(text)
    except ValueError:
        raise BadValue(f"'{text}' is not a clear number", "use a point for decimals, as in 1.5 or 12,000.5") from None


def _magnitude(text: str, mark: DecimalMark) -> float:
    if "/" not in text:
        return _decimal(text, mark)
    *whole, top, bottom = map(float, re.findall(r"\d+", text))
    if not bottom or (whole and top >= bottom):
        raise BadValue(f"'{text}' is not a proper fraction", "write it as 7/8 or 1 1/8")
    if not whole and bottom in (2, 4, 8) and top > 10 and 0 < top % 10 < bottom:
        raise BadValue(f"'{text}' may have lost a space", f"write {top // 10:g} {top % 10:g}/{bottom:g}, or a decimal")
    return sum(whole) + top / bottom


def split_measure(text: str, mark: DecimalMark = "point") -> tuple[float, str]:
    """The number in a text, and the unit after it ('' if none)."""
    plain = text.translate(_PLAIN).replace("''", '"').strip()
    if len(plain) > 200:
        raise BadValue("this value is too long to be a number", "write one number and its unit")
    if match := _FEET_INCHES.fullmatch(plain):
        inches = _magnitude(match[3], mark)
        if inches >= 12:
            raise BadValue(f"'{text}' has 12 or more inches after the feet", "write it as 5'-6\" or 66 in")
        value, unit_text = 12 * _decimal(match[2], mark) + inches, "in"
    elif (match := _MEASURE.fullmatch(plain)) and not re.match(r"(?!1/\D)[-+*]?\s*[\d,.]", match[3]):
        value, unit_text = _magnitude(match[2], mark), match[3]
    else:
        raise BadValue(f"'{text}' is not a number", "write a number such as 12, 2.5, 2.9e4 or 1 1/8")
    if not math.isfinite(value) or value > 1e100:
        raise BadValue(f"'{text}' is too large", "write a finite number")
    return (-value if match[1] == "-" else value), unit_text


def decimal_mark_shown(text: str) -> DecimalMark:
    """What one cell proves about a table's decimal mark."""
    match = re.fullmatch(r"\s*[+-]?(\d*[.,][\d.,]*\d)(?:[eE][+-]?\d+)?\s*\D*\d?", text)
    if not match or _EITHER_WAY.fullmatch(number := match[1]):
        return "unknown"
    if _GROUPED.fullmatch(number):
        return "point"
    return "comma" if "," in number or _GROUPED_BY_POINTS.fullmatch(number) else "point"
