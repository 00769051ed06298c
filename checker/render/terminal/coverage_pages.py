"""The coverage of packs, article by article."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from checker.packs.compiled import BASES, Pack
from checker.packs.coverage import Article, Coverage
from checker.render.json_report import FORMAT, coverage_data
from checker.render.terminal.page import Page
from checker.render.wording import counted, coverage_counts_text


def _bases(article: Article) -> list[str]:
    return [basis for basis in BASES if basis in article.bases]


def articles_data(found: Sequence[Coverage]) -> dict[str, Any]:
    def article_data(article: Article) -> dict[str, Any]:
        return {key: value for key, value in asdict(article).items() if key != "bases"} | {"basis": _bases(article)}

    packs = [coverage_data(pack) | {"articles": list(map(article_data, pack.articles))} for pack in found]
    return {"format": FORMAT, "packs": packs}


def _model_checks_text(pack: Pack) -> str:
    """What a pack holds besides its written rules."""
    found = [
        (sum(map(len, pack.ranges.values())), "usual range"),
        (len(pack.least_ratios), "least believable ratio"),
        (sum(map(len, pack.derivations.values())), "derived input"),
        (sum(map(len, pack.supplied.values())), "user-supplied limit"),
    ]
    text = ", ".join(counted(*entry) for entry in found if entry[0])
    return text and f"For the model itself: {text}."


def coverage_page(found: Sequence[Coverage], width: int, packs: Sequence[Pack] = ()) -> Page:
    page, head = Page(width), ["Article", "Computed", "Review", "Formulas", "Basis"]
    for coverage in found:
        page.line(f"{coverage.pack.address}: {coverage.pack.title}", "bold", hanging=2)
        page.line(coverage.pack.about or "")
        page.line()
        rows = [
            [
                item.article or "(no article)",
                *(str(len(names) or "") for names in (item.computed, item.review, item.defines)),
                ", ".join(_bases(item)),
            ]
            for item in coverage.articles
        ]
        widths = page.fit([head, *rows], elastic=4)
        page.heading(head, widths, (1, 2, 3))
        for article, cells in zip(coverage.articles, rows, strict=True):
            page.row(cells, widths, (), (1, 2, 3))
            for omission in article.not_encoded:
                page.line(f"LEFT OUT: {omission.title}. {omission.reason}", "yellow", indent=4, hanging=2)
        page.line()
        page.line(f"{coverage_counts_text(coverage)}. An article that is not listed is not encoded.", "bold")
        for text in filter(None, (_model_checks_text(pack) for pack in packs if pack.info == coverage.pack)):
            page.line(text)
        page.line()
    return page
