"""What a project has yet to give, with each thing named once."""

from collections.abc import Iterable

from checker.render.terminal.page import first_few
from checker.result import Report, Result, Status

_ALL = 10_000


def missing_inputs(rows: Iterable[Result]) -> dict[str, list[str]]:
    """By the component that must give them, which need not be the one whose check waits."""
    waiting = [result for result in rows if result.status.is_unchecked and not result.part]
    found: dict[str, dict[str, None]] = {}
    for result in waiting:
        for name in result.missing:
            owner, own_name = _owner_of(name, result.component)
            found.setdefault(owner, {})[own_name] = None
    return {owner: list(names) for owner, names in found.items()}


def _owner_of(name: str, component: str) -> tuple[str, str]:
    """`motor.n` is the motor's; `sections[1].d`, and a phrase such as `a Service II case`, are the component's own."""
    owner, _, rest = name.partition("[")[0].partition(" (")[0].rpartition(".")
    return (owner, name[len(owner) + 1 :]) if owner and rest and not rest.startswith(" ") else (component, name)


def missing_lines(rows: Iterable[Result], most: int = _ALL) -> list[str]:
    return [f"{owner}: {first_few(names, most)}" for owner, names in missing_inputs(rows).items()]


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
