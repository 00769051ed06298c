"""What governs, the rules themselves, what another edition would do, and what changed since a submittal."""

from contextlib import suppress
from pathlib import Path

from checker.analysis import impact
from checker.analysis.baseline import compare_with_baseline
from checker.analysis.governing import governing
from checker.analysis.rule_search import search_rules
from checker.base.errors import InputError
from checker.evaluation.rechecking import Recheck
from checker.packs.library import spec_of
from checker.render.equations.notation import MathML
from checker.render.equations.working import Working
from checker.render.terminal.diff_pages import diff_summary, in_reading_order
from checker.render.wording import PROGRESS_WORDS, baseline_line, change_cells, citation
from checker.result import Progress
from checker.web.asking import Data
from checker.web.open_project import OpenProject
from checker.web.rows_view import row_view

_RULES_SHOWN = 40


def governs_view(checked: Recheck) -> Data:
    report = checked.report
    found = [(item, item.result) for item in governing(report) if item.result]
    return {
        "rows": [
            row_view(row, report)
            | {"why": item.why, "unchecked": len(item.unchecked)}
            | {"set_aside": [f"{citation(old)} is set aside by {citation(new)}." for old, *_, new in item.set_aside]}
            for item, row in sorted(found, key=lambda pair: (not pair[0].capacity, pair[1].badness))
        ]
    }


def search_view(opened: OpenProject, words: str, everywhere: bool) -> Data:
    """In the packs in force, or in all. Each rule comes with its rows in this project."""
    project, report, library = opened.checked.project, opened.checked.report, opened.library
    in_force = {pack.info.address: pack for part in project.parts.values() for pack in part.in_force}
    packs = map(library.load, library.addresses) if everywhere else in_force.values()
    found = search_rules(((pack, rule) for pack in packs for rule in pack.rules.values()), [words])
    working, rules = Working(MathML(), report.units), []
    for pack, rule in found[:_RULES_SHOWN]:
        rows = [row for row in report.results if (row.rule, row.edition) == (rule.id, pack.info.edition)]
        written = {"Applies when": rule.when, "Check": rule.check if rule.check != "False" else None}
        rules.append(
            {
                "rule": rule.id,
                "title": rule.title,
                "citation": f"{pack.info.short} {rule.citation.article or ''}".strip(),
                "about": f"{pack.info.address}, basis {rule.citation.basis}, for {', '.join(rule.kinds)}",
                "statement": rule.statement or rule.review,
                "conditions": [{"title": key, "lines": [working.equation(e)]} for key, e in written.items() if e],
                "rows": [row_view(row, report) for row in rows if row.status.is_in_force],
            }
        )
    return {"rules": rules, "count": len(found)}


def revisions_view(opened: OpenProject) -> Data:
    """For each pack that the project names, its other editions and the packs that could amend it."""
    library = opened.library
    named = {pack.info for part in opened.checked.project.parts.values() for pack in part.packs}
    specs, addresses, offers = {info.spec for info in named}, {info.address for info in named}, []
    for info in sorted(named, key=lambda info: info.address):
        for address in reversed(library.addresses):
            with suppress(InputError):
                header = library.source(address).header
                is_edition = header.spec == info.spec and address not in addresses
                amends = header.spec not in specs and info.spec in map(spec_of, header.uses) and not header.accompanies
                if is_edition or amends:
                    offers.append({"before": info.address, "after": address, "title": header.title, "amends": amends})
    return {"offers": offers}


def diff_view(opened: OpenProject, before: str, after: str) -> Data:
    found = impact.diff(before, after, [opened.path], rules=opened.library, allow_folders=opened.allowed)
    (effect,), report = found.projects, opened.checked.report
    if effect.problems:
        raise InputError(*effect.problems)
    return {
        "summary": diff_summary(found),
        "verdicts": [effect.before, effect.after],
        "not_compared": effect.not_compared,
        "movements": [
            {
                "before": each.before and row_view(each.before, report),
                "after": each.after and row_view(each.after, report),
            }
            | {"causes": each.causes, "needs": each.newly_needed}
            for each in in_reading_order(effect)
        ],
        "rules": [
            {"change": each.change.replace("_", " "), "title": each.title, "note": each.note}
            | {"article": each.article_after or each.article_before, "differences": list(map(vars, each.differences))}
            for each in found.rules
        ],
    }


def baseline_view(checked: Recheck, earlier: Path) -> Data:
    since = compare_with_baseline(checked.report, earlier)
    changes = [
        {"cells": change_cells(change), "component": change.component, "rule": change.after and change.rule}
        | {"word": PROGRESS_WORDS[change.progress], "status": "pass" if change.progress == Progress.FIXED else "fail"}
        for change in since.changes
    ]
    return {"summary": baseline_line(since), "notes": since.notes, "changes": changes}
