"""What a project has yet to give, with each thing named once."""

from collections.abc import Iterable

from checker.render.terminal.page import first_few
from checker.result import Report, Result, Status

_ALL = 10_000


def missing_inputs(rows: Iterable[Result], report: Report) -> dict[str, list[str]]:
    """By the component that must give them, which need not be the one whose check waits."""
    components = {"bridge", *(result.component for result in report.results)}
    found: dict[str, dict[str, None]] = {}
    for result in (result for result in rows if result.status.is_unchecked and not result.part):
        for name in result.missing:
            prefixes = (name[:position] for position, character in enumerate(name) if character == ".")
            owner = max(components.intersection(prefixes), key=len, default=result.component)
            found.setdefault(owner, {})[name.removeprefix(f"{owner}.")] = None
    return {owner: list(names) for owner, names in found.items()}


def missing_lines(rows: Iterable[Result], report: Report, most: int = _ALL) -> list[str]:
    return [f"{owner}: {first_few(names, most)}" for owner, names in missing_inputs(rows, report).items()]


def absent_lines(report: Report) -> list[str]:
    def excuse(reason: str | None) -> str:
        return f" (excused: {reason})" if reason else ""

    return [
        f"{item.component}: {item.part}: {item.title}{excuse(item.excuse.reason if item.excuse else None)}"
        for item in report.absent
    ]


def parts_owed(report: Report) -> list[str]:
    """The parts that keep a whole bridge incomplete, by the component that needs them."""
    found: dict[str, list[str]] = {}
    for result in report.results:
        if result.part and result.status == Status.MISSING:
            found.setdefault(result.component, []).append(result.part)
    return [f"{component}: {', '.join(dict.fromkeys(parts))}" for component, parts in found.items()]
