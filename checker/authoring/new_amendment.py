"""Starts an owner's pack, with copies of the rules that it is to supersede."""

import re
from pathlib import Path
from typing import Any

from checker.authoring.new_edition import as_yaml, copy_of, gathered, require_name, write_pack
from checker.base.errors import refusal
from checker.packs.compiled import CompiledRule, Pack
from checker.packs.library import Library
from checker.result.filters import is_within, names_rule
from schemas.core.messages import nearest

AMENDMENTS_FILE = "amendments.yaml"
_GUIDE = """\
# Each rule here is a copy of the one that it supersedes, so as it stands the pack changes no result.
#   1. Change its 'check'. A number carries its unit in brackets: 20[psi].
#   2. Give it your own 'article', 'title', 'statement' and 'source'. With your text at hand, 'basis' is primary.
#   3. Work its examples out again: one that passes and one that fails, both near your limit.
# Wherever its 'when' holds, it sets aside the rule in 'supersedes'. Leave that key out to add a requirement.
# It may read every quantity of the pack that it amends: 'bridgecheck rules show ID' names them.
"""
_PLAIN_LIMIT = re.compile(r"\w+ [<>]= [\d.]+\[[^\]]+\]")


def _provisions(pack: Pack) -> list[CompiledRule]:
    return [rule for rule in pack.rules.values() if not (rule.generated or rule.withholds or rule.bookkeeping)]


def _superseded(pack: Pack, wanted: str) -> list[CompiledRule]:
    rules = _provisions(pack)
    found = [rule for rule in rules if names_rule(wanted, rule.id)]
    found = found or [rule for rule in rules if is_within(rule.citation.article or "", wanted)]
    if not found:
        fix = nearest(wanted, (rule.id.partition("/")[2] for rule in rules), "'bridgecheck rules search' finds ids")
        raise refusal(f"{pack.info.address} has no rule or article '{wanted}'", fix)
    return found


def _simplest(pack: Pack) -> list[CompiledRule]:
    """A rule to learn from: one value against one number, if there is such a rule."""

    def difficulty(rule: CompiledRule) -> tuple[bool, bool, int]:
        return not rule.examples, not _PLAIN_LIMIT.fullmatch(rule.check or ""), len(f"{rule.when or ''}{rule.examples}")

    return sorted((rule for rule in _provisions(pack) if rule.check), key=difficulty)[:1]


def start_amendment(library: Library, address: str, name: str, home: Path, wanted: list[str]) -> tuple[Path, str]:
    """The new folder, and the new address. `name` is `owner@edition`, or `owner` for edition 1."""
    pack = library.load(address)
    spec, _, edition = name.partition("@")
    edition = edition or "1"
    require_name(spec, "a pack", "county-bridges@2027")
    require_name(edition, "an edition", "county-bridges@2027")
    if library.editions_of(spec):
        raise refusal(f"there is a pack named {spec} already", "choose another name, or use 'rules new-edition'")
    rules = [rule for each in wanted for rule in _superseded(pack, each)] or _simplest(pack)
    written = gathered(library, pack).rules
    entries: dict[str, dict[str, Any]] = {}
    for rule in rules:
        entry = copy_of(written[rule.id.partition("/")[2]], f"{spec}@{edition}")
        examples = {"examples": entry.pop("examples")} if "examples" in entry else {}
        entries[rule.id] = entry | {"id": f"amended-{entry['id']}", "supersedes": [rule.id]} | examples
    header = {"format": 1, "spec": spec, "edition": edition, "title": f"Amendments of {spec} to {pack.info.short}"}
    header |= {"short": spec, "about": f"An owner's amendments to {pack.info.title}."}
    header["uses"] = [*(info.address for info in pack.used), pack.info.address]
    folder = home / spec / edition
    write_pack(folder, header, {AMENDMENTS_FILE: _GUIDE + as_yaml({"rules": list(entries.values())})})
    return folder, f"{spec}@{edition}"
