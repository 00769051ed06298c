"""Chooses the renderer of a report. Those of documents are imported only when asked for, to keep start-up short."""

from collections.abc import Iterator
from pathlib import Path

from checker.api.portfolio import Portfolio
from checker.cli.options import ReportFormat
from checker.cli.output import width_for
from checker.render.folder_streams import csv_pieces, json_pieces
from checker.render.json_report import json_text, report_data
from checker.render.terminal.folder_summary import portfolio_summary
from checker.render.terminal.matrix import chosen_rows, matrix
from checker.render.terminal.overview import overview
from checker.render.terminal.page import Page
from checker.result import Report
from checker.result.filters import RowFilter

PORTFOLIO_FORMATS = (ReportFormat.TABLE, ReportFormat.JSON, ReportFormat.CSV, ReportFormat.HTML)


def _excel_encoding(output: Path | None) -> str:
    """Excel reads a file as UTF-8 only if it starts with a byte order mark."""
    return "utf-8-sig" if output else "utf-8"


def report_content(
    report: Report, form: ReportFormat, chosen: RowFilter, output: Path | None, show_all: bool, full: bool = False
) -> Page | str | bytes:
    rows = chosen.rows(report)
    match form:
        case ReportFormat.JSON:
            return json_text(report_data(report, rows))
        case ReportFormat.CSV:
            from checker.render.sheets.csv_report import report_csv

            return report_csv(report, rows).encode(_excel_encoding(output))
        case ReportFormat.HTML:
            from checker.render.html.report_page import report_html

            return report_html(report, rows)
        case ReportFormat.XLSX:
            from checker.render.sheets.xlsx_report import report_xlsx

            return report_xlsx(report, rows)
        case ReportFormat.PDF:
            from checker.render.pdf.package import report_pdf

            return report_pdf(report, rows)
    if full or show_all:
        return matrix(report, width_for(output), chosen, show_all)
    return chosen_rows(report, width_for(output), chosen) if chosen else overview(report, width_for(output))


def portfolio_content(
    portfolio: Portfolio, form: ReportFormat, chosen: RowFilter, output: Path | None, full: bool = False
) -> Page | str | Iterator[bytes]:
    match form:
        case ReportFormat.JSON:
            return json_pieces(portfolio, chosen)
        case ReportFormat.CSV:
            return csv_pieces(portfolio, chosen, _excel_encoding(output))
        case ReportFormat.HTML:
            from checker.render.html.portfolio_page import portfolio_html

            return portfolio_html(portfolio, chosen)
    return portfolio_summary(portfolio, width_for(output), chosen, full)
