"""Starts an edition that extends another, with copies of the entries that are to be revised."""

import re
import shutil
from pathlib import Path
from typing import Any

import yaml

from checker.base.errors import refusal
from checker.base.files import write_atomically
from checker.packs.compiled import WITHHOLDING_BASES, Pack
from checker.packs.gathering import Gathered, Located, gather
from checker.packs.library import Library
from checker.packs.source import HEADER_FILE
from checker.result.filters import is_within
from schemas.core.messages import nearest

REVISIONS_FILE = "revisions.yaml"
_UNBROKEN = 100_000  # a number must not be parted from its unit
_GUIDE = """\
# An entry here replaces the inherited one of the same id or name; a new id or name adds to the edition.
# A copy is not the published text, so none has 'basis: primary'. Give each revised entry its true article, basis
# and source, and work its examples out again.
# To drop a rule, list its id under 'withdraws'.
"""


class _AsTyped(yaml.SafeDumper):
    """Values are text, so 0.33 needs no quotes."""

    yaml_implicit_resolvers = {"n": [("tag:yaml.org,2002:null", re.compile("^null$"))]}


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, list) else value


def _written(located: Located[Any]) -> dict[str, Any]:
    """An entry as it stands in its file, with the defaults of that file."""
    section, key = located.path
    entry, citation = _plain(located.document.data[section][key]), located.citation
    defaults = {
        "component": section != "combinations" and list(located.kinds),
        "basis": citation.basis,
        "source": citation.source,
        "nature": section == "rules" and located.document.data.get("nature"),
    }
    examples = {"examples": entry.pop("examples")} if "examples" in entry else {}
    return dict(entry | {name: value for name, value in defaults.items() if value and not entry.get(name)} | examples)


def copy_of(located: Located[Any], new_address: str) -> dict[str, Any]:
    """An entry to be revised. It must not pass for the publication, since what is typed into it was never there."""
    entry, citation = _written(located), located.citation
    if citation.basis in WITHHOLDING_BASES or not citation.article:
        return entry
    original = f"{citation.spec}@{citation.edition} {citation.article}"
    source = f"Copied from {original} to be revised in {new_address}; not the published text."
    return entry | {
        "basis": "secondary" if citation.basis in ("primary", "mechanics") else citation.basis,
        "source": source,
    }


def as_yaml(data: dict[str, Any]) -> str:
    return yaml.dump(
        data, Dumper=_AsTyped, sort_keys=False, default_flow_style=None, allow_unicode=True, width=_UNBROKEN
    )


def gathered(library: Library, pack: Pack) -> Gathered:
    used = [library.source(info.address) for info in pack.used]
    return gather(library.source(pack.info.address), used, list(library.models(pack)))


def require_name(name: str, noun: str, example: str) -> None:
    if not re.fullmatch(r"\w([\w.-]*\w)?", name):
        raise refusal(f"'{name}' cannot name {noun}", f"use letters, digits and hyphens, as in {example}")


def write_pack(folder: Path, header: dict[str, Any], texts: dict[str, str]) -> None:
    if folder.exists():
        raise refusal(f"'{folder}' exists already", "choose another name")
    files = texts | {HEADER_FILE: yaml.safe_dump(header, sort_keys=False, allow_unicode=True, width=116)}
    try:
        folder.mkdir(parents=True)
        for name, text in files.items():  # the header goes last: without it the folder is not a pack
            write_atomically(folder / name, text.encode())
    except OSError as error:
        shutil.rmtree(folder, ignore_errors=True)
        raise refusal(f"cannot write in '{folder}': {error.strerror}", "name a folder that you can write") from None


def _chosen(found: Gathered, pack: Pack, wanted: str) -> list[Located[Any]]:
    """The named entries, and the rules that rest on them, whose examples a revision will outdate."""
    name = wanted.removeprefix(f"{pack.info.spec}/")
    named: list[tuple[str, Located[Any]]] = [(key, located) for (_, key), located in found.definitions.items()]
    named += [*found.combinations.items(), *found.rules.items()]
    chosen = [located for key, located in named if key == name]
    chosen = chosen or [located for _, located in named if is_within(located.entry.article or "", name)]
    if not chosen:
        raise refusal(
            f"{pack.info.address} has no '{wanted}'",
            nearest(name, (key for key, _ in named), "'rules list' gives the ids"),
        )
    keys = {key for key, located in found.definitions.items() if any(located is other for other in chosen)}
    for rule in pack.rules.values():
        programs = [program for code in rule.kinds.values() for program in code.programs]
        if not rule.generated and any((kind, definition.name) in keys for kind, definition in pack.beneath(programs)):
            chosen.append(found.rules[rule.id.partition("/")[2]])
    return chosen


def _omissions(found: Gathered, articles: set[str | None]) -> list[dict[str, Any]]:
    """An edition that encodes an article drops what was noted as left out of it. A copy makes none of that good."""
    kept = {}
    for located in found.files:
        for position, omission in enumerate(located.file.not_encoded):
            key = f"{omission.article} {omission.title}"
            if omission.article in articles and key in found.not_encoded:
                kept[key] = _plain(located.document.data["not_encoded"][position])
    return list(kept.values())


def _revision_files(library: Library, pack: Pack, names: list[str], new_address: str) -> dict[str, str]:
    found = gathered(library, pack)
    files: list[dict[str, Any]] = [{}]
    copied = {id(located): located for name in names for located in _chosen(found, pack, name)}.values()
    for located in copied:
        (section, key), entry = located.path, copy_of(located, new_address)
        if section == "rules":
            files[0].setdefault("rules", []).append(entry)
            continue
        if located.source.header.spec != pack.info.spec and section != "combinations":
            entry["replaces"] = "true"
        if key in files[-1].get(str(section), {}):  # the same name for another kind needs a file of its own
            files.append({})
        free = next(file for file in files if key not in file.get(str(section), {}))
        free.setdefault(str(section), {})[key] = entry
    if omissions := _omissions(found, {located.entry.article for located in copied}):
        files[0]["not_encoded"] = omissions
    texts = {}
    for number, file in enumerate(files, 1):
        in_order = dict(sorted(file.items(), key=lambda item: item[0] == "rules")) or {"rules": []}
        texts[REVISIONS_FILE if number == 1 else REVISIONS_FILE.replace(".", f"-{number}.")] = _GUIDE + as_yaml(
            in_order
        )
    return texts


def start_edition(library: Library, address: str, edition: str, home: Path, copied: list[str]) -> tuple[Path, str]:
    """The new folder, and the new address."""
    pack = library.load(address)
    info, edition = pack.info, edition.removeprefix(f"{pack.info.spec}@")
    folder, new_address = home / info.spec / edition, f"{info.spec}@{edition}"
    require_name(edition, "an edition", "2027-interims")
    if new_address in library.folders or folder.exists():
        raise refusal(f"{new_address} exists already", "choose another name")
    header = {"format": 1, "spec": info.spec, "edition": edition, "extends": info.edition, "short": info.short}
    header |= {
        "title": f"{info.title}, revised as {edition}",
        "about": f"Revised from {info.edition}. {info.about or ''}".strip(),
    }
    write_pack(folder, header, _revision_files(library, pack, copied, new_address))
    return folder, new_address
