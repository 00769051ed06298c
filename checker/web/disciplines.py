"""Whose work a row is. A pack that is not named here is a discipline of its own."""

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
    spec = row.rule.partition("/")[0]
    if spec in _BY_SECTION:
        return _BY_SECTION[spec].get(row.article.removeprefix("C").partition(".")[0], GENERAL)
    if row.withholds and not row.article:
        return GENERAL
    named = (name for name, starts in _BY_START_OF_SPEC.items() if spec.startswith(starts))
    return next(named, row.publication or GENERAL)


def discipline_order(name: str) -> tuple[int, str]:
    return (_ORDER.index(name) if name in _ORDER else len(_ORDER), name)
