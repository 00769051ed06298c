"""What governs across several projects: by project, by article, and where one article stands."""

from collections.abc import Iterable
from typing import Any

from checker.analysis.governing import ArticleStanding, article_standings, governing
from checker.analysis.weakest_links import weakest_among
from checker.render.json_report import FORMAT, brief_data, ratio_data
from checker.render.numbers import ratio_text
from checker.render.terminal.governing_pages import governing_data
from checker.render.terminal.page import Page
from checker.render.wording import STATUS_WORDS, citation, counted
from checker.result import Report

Reports = Iterable[tuple[str, Report]]
"""Each with its file. They are read once, and only text is kept."""
_MOST_ARTICLES = 15
_KEYS = ("project", "verdict", "components")


def folder_data(reports: Reports, article: str | None) -> dict[str, Any]:
    def standing_data(item: ArticleStanding) -> dict[str, Any]:
        rival = item.rival and brief_data(item.rival)
        return brief_data(item.result) | {"governs": item.governs, "rival": rival, "lead": ratio_data(item.lead)}

    def project_data(report: Report) -> dict[str, Any]:
        if article:
            return {
                "project": report.project,
                "standings": list(map(standing_data, article_standings(report, article))),
            }
        return {key: value for key, value in governing_data(report, governing(report)).items() if key in _KEYS}

    projects = [{"file": file} | project_data(report) for file, report in reports]
    return {"format": FORMAT, "article": article, "projects": projects}


def _standing_text(item: ArticleStanding) -> str:
    if not item.result.status.is_decided:
        return "might govern" if item.result.status.is_unchecked else "waived"
    rival = f"{item.rival.article} ({ratio_text(item.rival.ratio) or item.rival.status})" if item.rival else ""
    if item.governs:
        return f"GOVERNS, {item.lead:.2f} above {rival}" if item.lead is not None and item.lead >= 0 else "GOVERNS"
    return f"{-item.lead:.2f} below {rival}" if item.lead is not None and item.lead <= 0 else f"ranks below {rival}"


def article_page(reports: Reports, article: str, width: int) -> Page:
    page, rows, projects, governed, idle = Page(width), [], 0, 0, 0
    for file, report in reports:
        standings = article_standings(report, article)
        projects, idle = projects + 1, idle + (not standings)
        governed += any(item.governs for item in standings)
        for item in standings:
            result = item.result
            found = f"{STATUS_WORDS[result.status]} {ratio_text(result.ratio)}".strip()
            cells = [f"{file} {result.component}", result.title, found, _standing_text(item)]
            rows.append((not item.governs, result.badness, cells))
    count = f"{sum(not row[0] for row in rows)} of the {counted(len(rows), 'component')} that it applies to"
    page.line(f"Article {article} governs {count}, in {governed} of {counted(projects, 'project')}.", "bold", hanging=2)
    if rows:
        page.line()
        head = ["Project and component", "Its worst check", "Result", "Standing"]
        page.table(head, [cells for *_, cells in sorted(rows)], elastic=1, most=34)
    if idle:
        page.line()
        page.line(f"No check of it was decided in {counted(idle, 'project')}.")
    return page


def folder_page(reports: Reports, width: int, full: bool = False) -> Page:
    page, links = Page(width), []
    by_article: dict[str, list[tuple[float, str, str]]] = {}
    for name, report in reports:
        found = weakest_among(report.results)
        unchecked = sum(result.status.is_unchecked for result in report.results)
        caution = f" ({unchecked} not checked)" if unchecked else ""
        if not found:
            links.append((0.0, [name, f"no check of capacity was decided{caution}", ""]))
        for result in found:
            ratio = float("inf") if result.ratio is None else result.ratio
            shown = f"{STATUS_WORDS[result.status]} {ratio_text(result.ratio)}".strip()
            by_article.setdefault(citation(result), []).append((ratio, shown, f"{name}: {result.component}"))
            if result is found[0]:
                links.append((-ratio, [name, f"{result.component}: {citation(result)} {result.title}{caution}", shown]))
    page.line("The weakest link of each project", "bold")
    page.table(["Project", "Check of capacity", "Result"], [cells for _, cells in sorted(links)], elastic=1, most=30)
    in_order = sorted(by_article.items(), key=lambda item: (-len(item[1]), -max(item[1])[0]))
    rows = [[article, str(len(where)), *max(where)[1:]] for article, where in in_order]
    page.title("The articles that govern the capacity of a component")
    page.table(["Article", "Components", "Highest", "Where"], rows if full else rows[:_MOST_ARTICLES], 3, [1], 30)
    if not full and len(rows) > _MOST_ARTICLES:
        page.line(f"and {len(rows) - _MOST_ARTICLES} more, which --full lists")
    page.line()
    page.line("--article NUMBER shows where one governs, and by how much.", "dim")
    return page
