"""Rules that set other rules aside."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from checker.base.errors import Problems
from checker.packs.compiled import CompiledRule


def check_precedence(rules: Mapping[str, CompiledRule], problems: Problems) -> None:
    """Rules that set each other aside would leave nothing in force."""
    try:
        TopologicalSorter({rule.id: rule.supersedes for rule in rules.values() if rule.supersedes}).prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        message = f"rules set each other aside: {' supersedes '.join(cycle)}"
        problems.add(message, "remove one 'supersedes'", rules[cycle[0]].citation.place)
