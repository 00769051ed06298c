"""How far a verdict reaches: what was absent, not compared, switched off, typed in or never read."""

from collections.abc import Iterable

from checker.render.contents import Tabulation
from checker.render.wording import counted
from checker.result.report import AbsentPart, Report


def _by_component(names: Iterable[tuple[str, str]]) -> list[list[str]]:
    found: dict[str, dict[str, None]] = {}
    for component, name in names:
        found.setdefault(component, {})[name] = None
    return [[component, ", ".join(own)] for component, own in found.items()]


def _owned(name: str, components: set[str], otherwise: str) -> tuple[str, str]:
    """`shaft.d` as its component and its input. An id may hold a dot itself."""
    prefixes = (name[:position] for position, character in enumerate(name) if character == ".")
    owner = max(components.intersection(prefixes), key=len, default=otherwise)
    return owner, name.removeprefix(f"{owner}.")


def _components(report: Report) -> set[str]:
    return {"bridge", *(result.component for result in report.results)}


def typed_in(report: Report) -> list[tuple[str, str]]:
    components = _components(report)
    names = (_owned(name, components, result.component) for result in report.results for name in result.supplied)
    return list(dict.fromkeys(names))


def unread_inputs(report: Report) -> list[tuple[str, str]]:
    components = _components(report)
    return [_owned(name, components, "bridge") for name in report.unread]


def _excuse(item: AbsentPart) -> str:
    if not item.excuse:
        return "not excused"
    return f"excused{f' by {item.excuse.by}' if item.excuse.by else ''}: {item.excuse.reason}"


def listings(report: Report) -> list[Tabulation]:
    """Those that have rows. No filter hides these."""
    titles = {result.rule: result.title for result in report.results}
    absent = [[item.component, item.part, item.title, _excuse(item)] for item in report.absent]
    skipped = [[item.component, item.title, item.reason] for item in report.not_compared]
    flags = [
        [flag.component, f"{flag.input} is {str(flag.value).lower()}", "; ".join(titles.get(r, r) for r in flag.rules)]
        for flag in report.switched_off
    ]
    unread = _by_component(unread_inputs(report))
    found = [
        Tabulation("Absent parts", ("Component", "Part", "Why it is needed", "Excuse"), (2, 2, 4, 4), absent),
        Tabulation("Not compared", ("Component", "Comparison", "Why not"), (2, 5, 5), skipped),
        Tabulation("Checks switched off by an input", ("Component", "Input", "Checks"), (2, 3, 8), flags),
        Tabulation("Limits that the user typed in", ("Component", "Inputs"), (2, 10), _by_component(typed_in(report))),
        Tabulation("Inputs that no rule read", ("Component", "Inputs"), (2, 10), unread),
    ]
    return [listing for listing in found if listing.rows]


def counts_line(report: Report) -> str:
    counts = [
        (len(report.assumptions), "assumed input", ""),
        (len(report.overrides), "override", ""),
        (len(typed_in(report)), "limit that the user typed in", "limits that the user typed in"),
        (len(report.absent), "absent part", ""),
        (len(report.not_compared), "comparison not made", "comparisons not made"),
        (sum(len(flag.rules) for flag in report.switched_off), "check switched off", "checks switched off"),
        (len(report.unread), "input that no rule read", "inputs that no rule read"),
    ]
    told = ", ".join(counted(*entry) for entry in counts if entry[0])
    return f"Read the verdict with: {told}." if told else ""
