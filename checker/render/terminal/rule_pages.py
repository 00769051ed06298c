"""Rules as a list and as a page, for a terminal and as JSON."""

from collections.abc import Sequence
from typing import Any

from checker.analysis.table_text import table_rows
from checker.packs.compiled import Citation, CompiledRule, Definition, Pack
from checker.render.terminal.page import Page


def listing_data(pack: Pack, rule: CompiledRule) -> dict[str, Any]:
    data = {"rule": rule.id, "edition": pack.info.edition, "article": rule.citation.article, "type": rule.type}
    data |= {"basis": rule.citation.basis, "title": rule.title, "level": rule.level}
    flags = {key: getattr(rule, key) for key in ("statement", "nature", "bookkeeping", "withholds", "generated")}
    return data | {"kinds": list(rule.kinds)} | flags


def _type_word(rule: CompiledRule) -> str:
    if rule.withholds:
        return "part" if rule.part else "derived" if rule.generated else "query"
    return rule.type


def listing(rules: Sequence[tuple[Pack, CompiledRule]], width: int) -> Page:
    page = Page(width)
    for pack in dict.fromkeys(pack for pack, _ in rules):
        page.line(f"{pack.info.address}: {pack.info.title}", "bold", hanging=2)
        rows = [
            [rule.citation.article or "", rule.id.partition("/")[2], rule.title, _type_word(rule), rule.citation.basis]
            for owner, rule in rules
            if owner is pack
        ]
        page.table(["Article", "Id", "Title", "Type", "Basis"], rows, elastic=2)
        page.line()
    page.line(f"{len(rules)} rules")
    return page


def _citation_data(citation: Citation) -> dict[str, Any]:
    data = {key: getattr(citation, key) for key in ("article", "equation", "basis", "source", "note")}
    return data | {"file": citation.place.file, "line": citation.place.line}


def _definitions(pack: Pack, rule: CompiledRule) -> list[Definition]:
    programs = [program for code in rule.kinds.values() for program in code.programs]
    return list({(found.name, found.citation): found for _, found in pack.beneath(programs)}.values())


def rule_data(pack: Pack, rule: CompiledRule) -> dict[str, Any]:
    data = listing_data(pack, rule) | _citation_data(rule.citation)
    data |= {key: getattr(rule, key) for key in ("limit_states", "when", "check", "review", "valid", "supersedes")}
    data["quantities"] = [
        {"name": item.name, "about": item.about, "expr": item.expr, "unit": item.unit, "rows": table_rows(item)}
        | _citation_data(item.citation)
        for item in _definitions(pack, rule)
    ]
    data["examples"] = [{"given": example.given, "expect": example.expect} for example in rule.examples]
    return data


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    return f"[{', '.join(map(_flow, value))}]" if isinstance(value, list) else str(value)


def _add_definition(page: Page, definition: Definition) -> None:
    citation = definition.citation
    origin = ", ".join(
        filter(None, [citation.article, citation.equation and f"Eq. {citation.equation}", citation.basis])
    )
    arguments = f"({', '.join(definition.parameters)})" if definition.parameters else ""
    page.line()
    page.line(f"{definition.about or definition.name} [{citation.short} {origin}, {citation.place}]", "dim", indent=2)
    page.line(f"{definition.name}{arguments} = {definition.expr}", indent=2, hanging=4)
    for line in (*table_rows(definition), *(f"valid when {text}" for text in definition.valid)):
        page.line(line, indent=6, hanging=2)
    if citation.note:
        page.line(f"Note: {citation.note}", "dim", indent=4)


def add_rule(page: Page, pack: Pack, rule: CompiledRule) -> None:
    citation = rule.citation
    page.line(f"{rule.id}, edition {pack.info.edition}: {rule.title}", "bold", hanging=2)
    equation = f", Eq. {citation.equation}" if citation.equation else ""
    facts = {
        "Requires": rule.statement,
        "Article": citation.article and f"{citation.article} ({rule.level}){equation}",
        "Nature": rule.nature,
        "Type": rule.withholds and f"{_type_word(rule)}: it can withhold a pass, and never grant one",
        "For": ", ".join(rule.kinds),
        "Limit state": " and ".join(rule.limit_states),
        "When": rule.when,
        "Check": rule.check,
        "Review": rule.review,
        "Valid when": " and ".join(rule.valid),
        "Supersedes": ", ".join(rule.supersedes),
        "Basis": citation.basis,
        "Source": citation.source,
        "Note": citation.note,
        "File": str(citation.place),
    }
    for label, text in facts.items():
        if text:
            page.row([f"  {label}", text], [13, page.width - 15], ["dim"])
    if definitions := _definitions(pack, rule):
        page.line()
        page.line("Quantities and tables", "bold")
        for definition in definitions:
            _add_definition(page, definition)
    page.section("Examples", (f"{_flow(example.given)} gives {_flow(example.expect)}" for example in rule.examples))
    page.line()
