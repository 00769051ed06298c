"""The whole bridge: its verdict, its tree of components, its findings and its chains."""

from collections import Counter
from collections.abc import Iterator, Sequence

from checker.analysis.weakest_links import WeakestLink, weakest_links
from checker.evaluation.rechecking import Recheck
from checker.project.loader import Project
from checker.project.parts import Part
from checker.render.contents import status_word
from checker.render.summaries import worded_summaries
from checker.render.wording import GENERAL_LIMITS, answers_text, assumption_text, counts_text, headline, override_text
from checker.result import Result, Status
from checker.web.asking import Data
from checker.web.calculation_view import has_figures
from checker.web.disciplines import GENERAL, discipline_of, discipline_order
from checker.web.rows_view import row_view, rows_by_component, standing_view

_WEAKEST_SHOWN = 8


def _discipline(rows: Sequence[Result]) -> str:
    counts = Counter(discipline_of(row) for row in rows if not row.withholds)
    return counts.most_common(1)[0][0] if counts else GENERAL


def _named_by(part: Part) -> Iterator[Part]:
    return (value for value in part.values.values() if isinstance(value, Part))


def tree_view(checked: Recheck) -> Data:
    """Components by discipline, in the order of the file."""
    report, rows = checked.report, rows_by_component(checked.report)
    groups: dict[str, list[Data]] = {}
    for part in checked.project.parts.values():
        own = rows.get(part.id, [])
        node = {"id": part.id, "kind": part.kind, "title": part.model.title} | standing_view(own)
        groups.setdefault(GENERAL if part.kind == "bridge" else _discipline(own), []).append(node)
    counts = report.counts
    in_force = (row for row in report.results if row.status.is_in_force)
    tallies = Counter((row.status, status_word(row).lower()) for row in in_force)
    return {
        "name": report.project,
        "verdict": report.verdict,
        "headline": headline(report),
        "counts": [
            {"status": status, "word": word, "count": tallies[status, word]}
            for status, word in sorted(tallies, key=lambda tally: (tally[0].rank, tally[1]))
        ],
        "open": counts[Status.REVIEW] + counts[Status.QUERY],
        "groups": [{"name": name, "components": groups[name]} for name in sorted(groups, key=discipline_order)],
    }


def _chain_view(project: Project, chain: WeakestLink) -> Data:
    """The longest run, then each branch from where it leaves a run; and what is fitted to each link."""
    name, members = str(chain.linked_by), [project.parts[each] for each in chain.components]
    links = [part for part in members if name in part.values or part.id == chain.ends[0]]
    drawn: set[Part] = set()
    runs = []
    for end in [project.parts[chain.ends[1]], *links]:
        if end.id == chain.ends[1] or not any(other.values.get(name) is end for other in links):
            run: list[str] = []
            link: object = end
            while isinstance(link, Part) and link not in drawn:
                drawn.add(link)
                run.insert(0, link.id)
                link = link.values.get(name)
            runs += [{"from": link.id if isinstance(link, Part) else None, "links": run}] if run else []
    fitted: dict[str, list[str]] = {}
    for part in (part for part in members if part not in drawn):
        holder = next((other for other in _named_by(part) if other in drawn), None)
        fitted.setdefault(holder.id if holder else "", []).append(part.id)
    return {"ends": chain.ends, "runs": runs, "fitted": fitted}


def _lacks_inputs(row: Result) -> bool:
    return row.status == Status.MISSING and bool(row.missing) and not row.part


def _wanting(findings: Sequence[Result]) -> list[Data]:
    """One line for each component that lacks inputs, however many rules wait for them."""
    by_component: dict[str, list[Result]] = {}
    for row in filter(_lacks_inputs, findings):
        by_component.setdefault(row.component, []).append(row)
    return [
        {"component": name, "checks": len(rows), "names": list(dict.fromkeys(n for row in rows for n in row.missing))}
        for name, rows in by_component.items()
    ]


def overview_view(checked: Recheck) -> Data:
    project, report = checked.project, checked.report
    whole, *chains = weakest_links(project, report)
    findings = sorted((row for row in report.results if row.status.is_finding), key=lambda row: row.badness)
    drawn = (row.component for row in whole.results if has_figures(checked, row.component))
    return {
        "description": report.description,
        "counts": counts_text(report),
        "answers": answers_text(report),
        "packs": [pack.address for pack in report.packs],
        "chains": [_chain_view(project, chain) for chain in chains],
        "pictured": None if chains else next(drawn, None),
        "findings": [row_view(row, report) for row in findings if not _lacks_inputs(row)],
        "wanting": _wanting(findings),
        "weakest": [row_view(row, report) for row in whole.results[:_WEAKEST_SHOWN]],
        "summaries": [vars(summary) for summary in worded_summaries(report)],
        "lists": {
            "Parts that are absent": [f"{part.component}: {part.part}" for part in report.absent if not part.excuse],
            "Not compared": [f"{each.component}: {each.title}: {each.reason}" for each in report.not_compared],
            "Assumed inputs": [assumption_text(each, report) for each in report.assumptions],
            "Overridden quantities": [override_text(each, report) for each in report.overrides],
            "Inputs that no rule read": report.unread,
            "Notes": report.notes,
        },
        "limits": GENERAL_LIMITS,
    }
