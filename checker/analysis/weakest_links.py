"""The component with the least reserve: of the whole project, and of each chain of components in it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.project.loader import Project
from checker.project.parts import Part
from checker.result import Report, Result
from checker.result.ranking import weakest

_FEWEST_IN_A_CHAIN = 3


@dataclass(frozen=True)
class WeakestLink:
    components: list[str]
    results: list[Result]
    """The worst check of capacity of each component that has one, the weakest first."""
    unchecked: int
    """Rows with no answer, any of which might be weaker."""
    linked_by: str | None = None
    """The input by which each link of the chain names the one before; None for the whole project."""
    ends: tuple[str, ...] = ()


def _series(last: Part, name: str) -> list[Part]:
    links = [last]
    while isinstance(before := links[-1].values.get(name), Part) and before not in links:
        links.append(before)
    return links[::-1]


def _chains(parts: Sequence[Part]) -> Iterator[tuple[str, list[Part], list[Part]]]:
    """Components that each name the one before by one input: the input, the longest run, and every link."""
    names = dict.fromkeys(name for part in parts for name, value in part.values.items() if isinstance(value, Part))
    for name in names:
        by_source: dict[Part, list[list[Part]]] = {}
        for run in (_series(part, name) for part in parts):
            by_source.setdefault(run[0], []).append(run)
        for runs in by_source.values():
            if len(longest := max(runs, key=len)) >= _FEWEST_IN_A_CHAIN:
                yield name, longest, list(dict.fromkeys(part for run in runs for part in run))


def _fitted_to(parts: Sequence[Part], links: Sequence[Part]) -> list[Part]:
    """What names a link, as a key names its shaft."""
    return [part for part in parts if any(isinstance(value, Part) and value in links for value in part.values.values())]


def weakest_among(results: Sequence[Result]) -> list[Result]:
    by_component: dict[str, Result] = {}
    for result in weakest(results):
        by_component.setdefault(result.component, result)
    return list(by_component.values())


def _link(report: Report, components: list[str], name: str | None = None, ends: tuple[str, ...] = ()) -> WeakestLink:
    rows = [result for result in report.results if result.component in components]
    return WeakestLink(components, weakest_among(rows), sum(row.status.is_unchecked for row in rows), name, ends)


def weakest_links(project: Project, report: Report) -> list[WeakestLink]:
    """That of the project first. What names only an end of a chain, as a lock names its span, is not in it."""
    parts = list(project.parts.values())
    found = [_link(report, [part.id for part in parts])]
    for name, longest, links in _chains(parts):
        inner = [link for link in links if link not in (longest[0], longest[-1])]
        members = dict.fromkeys(part.id for part in (*links, *_fitted_to(parts, inner)))
        found.append(_link(report, list(members), name, (longest[0].id, longest[-1].id)))
    return found
