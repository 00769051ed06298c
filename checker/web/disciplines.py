"""Whose work a row is. A pack that is not named here is a discipline of its own."""

from functools import cache

from checker.result import Result

GENERAL = "General"
_BY_SECTION = {
    "aashto-movable": {"1": GENERAL, "2": "Structural", "3": "Structural", "4": "Structural"}
    | {"5": "Mechanical", "6": "Mechanical", "7": "Hydraulic", "8": "Electrical"}
}
_BY_START_OF_SPEC = {
    "Structural": ("aashto-", "fdot-", "en-1993", "moga-", "nsba", "bridge-welding"),
    "Mechanical": ("machinery-", "usf-", "astm-"),
    "Electrical": ("nec",),
}
_ORDER = ("Mechanical", "Hydraulic", "Structural", "Electrical", GENERAL)


def discipline_of(row: Result) -> str:
    return _discipline_under(row.rule.partition("/")[0], row.publication, row.article, row.withholds)


@cache
def _discipline_under(spec: str, publication: str, article: str, withholds: bool) -> str:
    if spec in _BY_SECTION:
        return _BY_SECTION[spec].get(article.removeprefix("C").partition(".")[0], GENERAL)
    if withholds and not article:
        return GENERAL
    named = (name for name, starts in _BY_START_OF_SPEC.items() if spec.startswith(starts))
    return next(named, publication or GENERAL)


def discipline_order(name: str) -> tuple[int, str]:
    return (_ORDER.index(name) if name in _ORDER else len(_ORDER), name)
