"""The JSON and CSV of many projects, a project at a time, so that the whole is never in memory."""

from collections.abc import Iterator
from textwrap import indent

from checker.api.portfolio import Portfolio
from checker.render.json_report import FORMAT, json_text, portfolio_data
from checker.result.filters import RowFilter


def json_pieces(portfolio: Portfolio, chosen: RowFilter) -> Iterator[bytes]:
    opening, closing = json_text({"format": FORMAT, "verdict": portfolio.verdict, "projects": []}).split("[]")
    yield f"{opening}[".encode()
    for position, entry in enumerate(portfolio.entries):
        (project,) = portfolio_data(Portfolio([entry]), chosen)["projects"]
        yield f"{',' if position else ''}\n{indent(json_text(project).rstrip(), '    ')}".encode()
    yield f"\n  ]{closing}".encode()


def csv_pieces(portfolio: Portfolio, chosen: RowFilter, encoding: str) -> Iterator[bytes]:
    from checker.render.sheets.csv_report import portfolio_csv

    header = portfolio_csv(Portfolio([]), chosen)
    yield header.encode(encoding)
    for entry in portfolio.entries:
        yield portfolio_csv(Portfolio([entry]), chosen).removeprefix(header).encode()
