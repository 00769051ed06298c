"""The summary tables of a report, for a terminal."""

from collections.abc import Sequence

from checker.render.summaries import worded_summaries
from checker.render.terminal.page import Page
from checker.result import Report, Result


def add_summaries(page: Page, report: Report, results: Sequence[Result] | None = None) -> None:
    for table in worded_summaries(report, results):
        page.line()
        page.line(table.title, "bold", hanging=2)
        if table.rows:
            page.table(table.head, table.rows, elastic=table.widths.index(max(table.widths)), right=table.right)
        if table.remarks:
            page.line(table.remarks, "dim")
