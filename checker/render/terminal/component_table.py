"""A line for each component, worst first; where lines run short, the rest are packed several to a line."""

from collections import Counter
from dataclasses import dataclass

from checker.render.numbers import ratio_text
from checker.render.terminal.page import STATUS_STYLES, Page, cell_len, clipped
from checker.render.wording import STATUS_WORDS, citation, counted
from checker.result import Report, Result, Status
from checker.result.ranking import is_capacity, ranked

_HEAD = ("Status", "Component", "Ratio", "Governing check", "Open")
_ABOVE_THE_ROWS = 3
_WIDEST_NAME = 26


@dataclass(frozen=True)
class _Standing:
    component: str
    status: Status
    governing: Result | None
    open_items: int

    @property
    def ratio(self) -> str:
        """In brackets where it passes and is no measure of reserve."""
        if not self.governing or self.governing.ratio is None:
            return ""
        text = ratio_text(self.governing.ratio)
        return text if self.governing.status.is_unmet or is_capacity(self.governing) else f"({text})"

    @property
    def order(self) -> tuple[float, bool, float]:
        rank = Status.PASS.rank + 0.5 if self.status == Status.REVIEW else self.status.rank
        governing = self.governing
        return rank, not (governing and is_capacity(governing)), -((governing and governing.ratio) or 0)


def _standing(component: str, rows: list[Result]) -> _Standing:
    """Open review items have a column of their own, and are the status only where nothing else is."""
    counts = Counter(result.status for result in rows)
    answered = [status for status in counts if status != Status.REVIEW and status.is_in_force]
    status = min(answered or counts, key=lambda status: status.rank)
    missed = [result for result in rows if result.status == status and status in (Status.WAIVED, Status.ADVISORY)]
    candidates = sorted(missed, key=lambda result: result.badness) or ranked(rows)
    if status.is_unchecked:  # a trivial pass must not pose as what governs
        candidates = list(filter(is_capacity, candidates))
    open_items = sum(count for status, count in counts.items() if status.leaves_incomplete(strict=True))
    return _Standing(component, status, next(iter(candidates), None), open_items)


def _add_table(page: Page, standings: list[_Standing]) -> None:
    table = [
        [
            STATUS_WORDS[item.status],
            item.component,
            item.ratio,
            f"{item.governing.article or citation(item.governing)} {item.governing.title}" if item.governing else "",
            str(item.open_items or ""),
        ]
        for item in standings
    ]
    widths = [max(map(cell_len, column)) for column in zip(_HEAD, *table, strict=True)]
    widths[1] = min(widths[1], _WIDEST_NAME, page.width // 3)
    widths[3] = min(widths[3], page.width - (sum(widths) - widths[3]) - 2 * (len(widths) - 1))
    page.line()
    page.heading(list(map(clipped, _HEAD, widths)), widths, (2, 4))
    for item, cells in zip(standings, table, strict=True):
        page.row(list(map(clipped, cells, widths)), widths, [STATUS_STYLES[item.status]], (2, 4))


def _packed(standings: list[_Standing], named: int, width: int) -> Page:
    page, rest = Page(width), standings[named:]
    statuses = Counter(STATUS_WORDS[item.status] for item in rest)
    tally = ", ".join(f"{count} {word}" for word, count in statuses.items())
    entries = []
    for position, item in enumerate(standings[:named]):
        is_first = position == 0 or standings[position - 1].status != item.status
        entries.append(f"{f'{STATUS_WORDS[item.status]}: ' if is_first else ''}{item.component} {item.ratio}".strip())
    entries += [f"and {tally}"] if rest else []
    line = f"{counted(len(standings), 'other')} -"
    for entry in entries:  # an entry is never split between lines
        if cell_len(f"{line} {entry};") > page.width:
            page.line(line)
            line = " "
        line += f" {entry};"
    page.line(line.removesuffix(";"))
    return page


def add_components(page: Page, report: Report, room: int) -> None:
    by_component: dict[str, list[Result]] = {}
    for result in report.results:
        by_component.setdefault(result.component, []).append(result)
    standings = sorted(map(_standing, by_component, by_component.values()), key=lambda item: item.order)
    if not standings:
        return
    has_brackets = any(item.ratio.startswith("(") for item in standings)
    room -= _ABOVE_THE_ROWS + has_brackets
    shown, rest = min(len(standings), room), Page(page.width)
    while shown < len(standings):
        others = standings[shown:]
        rest = _packed(others, min(len(others), room * page.width), page.width)
        if shown + rest.height <= room:
            break
        if shown <= room // 3:  # not even the names fit
            fitting = (_packed(others, named, page.width) for named in range(min(len(others), room * 12), -1, -1))
            rest = next(packed for packed in fitting if packed.height <= max(room - shown, 2))
            break
        shown -= 1
    _add_table(page, standings[:shown])
    page.extend(rest)
    if has_brackets:
        page.line("(Ratio): of a detailing rule or the like, so no measure of reserve.", "dim")
