"""Plant each mistake of benchmarks/planted/ in its bridge, and count those that end the pass.

python benchmarks/planted_mistakes.py [SET ...]
"""

import copy
import sys
from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

import checker

SETS = Path(__file__).parent / "planted"
PROJECTS = Path(__file__).parent.parent / "projects"
LIBRARY = checker.Library([])


@dataclass(frozen=True)
class Mistake:
    bridge: str
    id: str
    kind: str
    why: str
    changes: dict[str, Any]
    removals: list[str]


def read_set(name: str) -> list[Mistake]:
    bridges = yaml.safe_load((SETS / f"{name}.yaml").read_text(encoding="utf-8"))
    return [
        Mistake(bridge, entry["id"], entry["kind"], entry["why"], entry.get("set", {}), entry.get("remove", []))
        for bridge, entries in bridges.items()
        for entry in entries
    ]


@cache
def sound_project(bridge: str) -> dict[str, Any]:
    project: dict[str, Any] = yaml.safe_load((PROJECTS / f"{bridge}.yaml").read_text(encoding="utf-8"))
    del project["reviews"]  # an answer for a removed part would be noticed in place of the mistake
    return project


def key_in(holder: Any, step: str) -> str | int:
    """A step of a path, as a key of a mapping or a position in a list."""
    if isinstance(holder, dict):
        return step
    if step.isdigit():
        return int(step)
    return [item.get("id", item.get("name")) for item in holder].index(step)


def locate(project: dict[str, Any], path: str) -> tuple[Any, str | int]:
    *steps, last = path.split("/")
    holder = project["components"]
    for step in steps:
        holder = holder[key_in(holder, step)]
    return holder, key_in(holder, last)


def planted(mistake: Mistake) -> dict[str, Any]:
    project = copy.deepcopy(sound_project(mistake.bridge))
    for path, value in mistake.changes.items():
        holder, key = locate(project, path)
        holder[key] = value
    for path in mistake.removals:
        holder, key = locate(project, path)
        del holder[key]
    return project


def outcome(project: dict[str, Any]) -> tuple[str, str]:
    """The verdict, or 'refused' for unusable input, and the first rows behind it."""
    try:
        report = checker.check(project, rules=LIBRARY)
    except checker.InputError as error:
        return "refused", error.problems[0].message
    rows = [row for row in report.results if row.status in ("fail", "query", "missing", "error")]
    return str(report.verdict), ", ".join(f"{row.status} {row.component} {row.rule}" for row in rows[:2])


def measure(name: str) -> None:
    total: Counter[str] = Counter()
    caught: Counter[str] = Counter()
    for mistake in read_set(name):
        verdict, reason = outcome(planted(mistake))
        print(f"{verdict:10} {mistake.bridge}/{mistake.id}: {reason or mistake.why}")
        total[mistake.kind] += 1
        caught[mistake.kind] += verdict != "pass"
    for kind in total:
        print(f"{kind:14} {caught[kind]} of {total[kind]}")
    print(f"{name}: {caught.total()} of {total.total()} caught")


def main() -> None:
    for bridge in ("bascule", "swing", "vertical-lift"):
        verdict, reason = outcome(sound_project(bridge))
        if verdict != "pass":
            sys.exit(f"{bridge} does not pass as it stands: {reason}")
    for name in sys.argv[1:] or sorted(path.stem for path in SETS.glob("*.yaml")):
        measure(name)


if __name__ == "__main__":
    main()
