"""Several rules of one component, a line each, from which one can be opened."""

from collections import Counter
from collections.abc import Callable, Sequence

from checker.render.numbers import ratio_text
from checker.render.terminal.open_items import missing_lines
from checker.render.terminal.page import STATUS_STYLES, Page, cell_len, clipped
from checker.render.terminal.summary_tables import add_summaries
from checker.render.wording import STATUS_WORDS, outcome_text, short_id
from checker.result import Report, Result, Status
from checker.result.ranking import is_capacity, ranked

_MOST_ROWS = 30
_HEAD = ("Status", "Ratio", "Article", "Rule", "Check")


def _word(result: Result) -> str:
    return "attested" if result.attested and result.status == Status.PASS else STATUS_WORDS[result.status]


def _order(result: Result) -> tuple[object, ...]:
    """What needs attention, then what was computed, then what is left to a person."""
    needs_attention = result.status.is_finding or result.status == Status.WAIVED
    group = 0 if needs_attention else 1 if result.status == Status.PASS else 2
    return group, group == 1 and not is_capacity(result), result.badness


def _add_table(page: Page, rows: Sequence[Result]) -> None:
    table = [[_word(row), ratio_text(row.ratio), row.article, short_id(row), row.title] for row in rows]
    widths = [max(map(cell_len, column)) for column in zip(_HEAD, *table, strict=True)]
    widths[4] = min(widths[4], page.width - sum(widths[:4]) - 8)
    if widths[4] < len(_HEAD[4]) * 2:  # an id is what opens a rule, so the titles give way
        widths.pop()
    page.heading(_HEAD[: len(widths)], widths, [1])
    for row, cells in zip(rows, table, strict=True):
        page.row(list(map(clipped, cells, widths)), widths, [STATUS_STYLES[row.status]], [1])


def component_summary(results: Sequence[Result], report: Report, width: int, opener: Callable[[str], str]) -> Page:
    page, read = Page(width), [result for result in results if result.status.is_finding or not result.bookkeeping]
    rows = sorted([result for result in read if result.status != Status.NOT_APPLICABLE] or results, key=_order)
    counts = Counter(map(_word, sorted(results, key=lambda result: result.badness)))
    tally = ", ".join(f"{count} {word}" for word, count in counts.items())
    page.line(f"{results[0].component} ({results[0].kind}): {tally}", "bold", hanging=2)
    first = next(iter(ranked(results)), None)
    if first:
        page.brief(f"Governed by {first.title}: {outcome_text(first, report.units) or _word(first)}", 3, hanging=2)
    page.line()
    _add_table(page, rows[:_MOST_ROWS])
    if rest := Counter(map(_word, rows[_MOST_ROWS:])):
        page.line(f"and {', '.join(f'{count} {word}' for word, count in rest.items())}")
    add_summaries(page, report, results)
    if needed := missing_lines(results, report):
        page.line()
        page.brief(f"Missing inputs: {'; '.join(needed)}", 5, hanging=2)
    if (example := first or rows[0]).rule:
        page.line()
        page.line("Open any rule by its id, as here; --full gives every calculation.", "dim")
        is_unique = sum(short_id(result) == short_id(example) for result in results) == 1
        page.command(opener(short_id(example) if is_unique else example.rule))
    return page
