"""What rules require, in short: the page of an article or a rule, and the results of a search."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.packs.compiled import CompiledRule, Definition, OmittedProvision, Pack
from checker.render.substitution import branches_in_words
from checker.render.terminal.page import Page, first_few
from checker.render.wording import counted

MOST_LINES = 80
_MOST_FOUND = 40
Found = Sequence[tuple[Pack, CompiledRule]]


@dataclass(frozen=True)
class _Entry:
    """A rule, and every edition that holds it in the same words."""

    pack: Pack
    rule: CompiledRule
    editions: list[str]

    @property
    def short_id(self) -> str:
        return self.rule.id.partition("/")[2]

    @property
    def citation(self) -> str:
        return f"{self.pack.info.short} {self.rule.citation.article or ''}".strip()

    @property
    def definitions(self) -> list[Definition]:
        """The quantities that its check reads itself."""
        reads = [read for code in self.rule.kinds.values() if code.check for read in code.check.reads]
        found = (self.pack.definitions.get(kind, {}).get(name) for kind, name in reads)
        return list({item.name: item for item in found if item and not item.bookkeeping}.values())


def _entries(found: Found) -> list[_Entry]:
    entries: dict[tuple[object, ...], _Entry] = {}
    for pack, rule in found:
        entry = _Entry(pack, rule, [])
        key = (rule.id, rule.citation.article, rule.check, rule.when, rule.review, *(d.expr for d in entry.definitions))
        entries.setdefault(key, entry).editions.append(pack.info.edition)
    return list(entries.values())


def _add_definition(page: Page, definition: Definition, most: int) -> None:
    cited = ", ".join(filter(None, [definition.citation.article, definition.citation.basis]))
    arguments = f"({', '.join(definition.parameters)})" if definition.parameters else ""
    page.brief(f"{definition.name}{arguments} = {branches_in_words(definition.expr)}", most, indent=4, hanging=4)
    page.brief(f"{definition.about} [{cited}]".strip(), most, "dim", indent=8)


def _add_entry(page: Page, entry: _Entry, level: int) -> None:
    """`level` runs from 0, the title alone, to 5, with the quantities under the check and its sources."""
    rule, most = entry.rule, 3 * level - 5
    if level > 1:
        page.line()
    page.brief(
        f"{rule.citation.article or ''} {rule.title} [{entry.short_id}]".strip(), 1 + 2 * bool(level), "bold", 0, 4
    )
    if level and (requires := rule.statement or rule.review):
        page.brief(requires, 2 + 2 * level, indent=2)
    elif level == 1 and rule.check:
        page.brief(branches_in_words(rule.check), 1, indent=2)
    if level < 2:
        return
    sort = "review item" if rule.review else "query" if rule.withholds else rule.nature
    facts = [f"For {first_few(list(rule.kinds), 4)}", rule.level, sort, rule.citation.basis, *rule.limit_states]
    labeled = {"Check": rule.check, "When": level > 2 and rule.when, "Supersedes": ", ".join(rule.supersedes)}
    if level > 4:
        labeled |= {"Valid when": " and ".join(rule.valid), "Confirm": rule.statement and rule.review}
        labeled |= {"Source": rule.citation.source, "Note": rule.citation.note, "File": str(rule.citation.place)}
    if level > 2:
        page.line("; ".join(filter(None, facts)), "dim", indent=2, hanging=2)
    for label, text in labeled.items():
        if text:
            page.brief(f"{label}: {branches_in_words(text)}", most, indent=2, hanging=4)
    for definition in entry.definitions if level > 3 else ():
        _add_definition(page, definition, level - 1)


def _page(entries: Sequence[_Entry], omitted: Sequence[OmittedProvision], level: int, width: int) -> Page:
    page, heading = Page(width), ""
    for entry in entries:
        address = f"{entry.pack.info.spec}@{', '.join(entry.editions)}"
        if address != heading:
            if heading and level > 1:
                page.line()
            title = f": {entry.pack.info.title}" if len(entry.editions) == 1 and level else ""
            page.line(f"{address}{title}", "dim", hanging=2)
            heading = address
        _add_entry(page, entry, level)
    if omitted:
        page.line()
    for item in omitted[: 3 + 3 * level]:
        page.brief(f"NOT ENCODED {item.article}: {item.title}. {item.reason}", 1 + level, "yellow", hanging=2)
    if (more := len(omitted) - 3 - 3 * level) > 0:
        page.line(f"and {more} more not encoded: 'bridgecheck rules coverage' lists them", "yellow")
    return page


def provision_page(found: Found, omitted: Sequence[OmittedProvision], width: int) -> Page:
    """As much of each rule as lets the page fit."""
    everything = _entries(found)
    entries = [entry for entry in everything if not entry.rule.bookkeeping] or everything
    entries.sort(key=lambda entry: (entry.pack.info.spec, entry.editions[::-1], entry.rule.check is None))
    shown, room = len(entries), MOST_LINES - 4
    for level in range(5, -1, -1):
        if (page := _page(entries, omitted, level, width)).height <= room:
            break
    while page.height > room:
        shown = min(shown - 1, room)
        page = _page(entries[:shown], omitted, 0, width)
    page.line()
    if shown < len(entries):
        page.line(f"and {len(entries) - shown} more: name a narrower article, or one --spec.")
    hidden = len(everything) - len(entries)
    adds = f"{counted(hidden, 'bookkeeping rule')}, " if hidden else ""
    opens = "'rules show ID' opens one. " if len(entries) > 1 else ""
    page.line(f"{opens}--full adds {adds}every quantity and the examples.", "dim")
    return page


def search_page(found: Found, width: int, full: bool) -> Page:
    page = Page(width)
    by_id: dict[tuple[str, str], _Entry] = {}
    for entry in _entries(found):
        by_id.setdefault((entry.rule.id, entry.citation), entry)
    entries = list(by_id.values())
    shown = entries if full else entries[:_MOST_FOUND]
    page.table(["Article", "Id", "Title"], [[e.citation, e.short_id, e.rule.title] for e in shown], 2, most=32)
    page.line()
    rest = f"; --full lists the last {len(entries) - len(shown)} too" if len(shown) < len(entries) else ""
    page.line(f"{counted(len(entries), 'rule')}{rest}. 'bridgecheck rules show ID' opens one.")
    return page
