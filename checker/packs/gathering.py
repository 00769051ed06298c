"""Reads rule files and lays them over each other: used packs, then earlier editions, then the pack's own."""

from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from checker.base.errors import Place, Problems
from checker.packs import format as fmt
from checker.packs.compiled import Citation, OmittedProvision
from checker.packs.source import HEADER_FILE, PackSource
from checker.reading.document import Document, Key, KeyPath
from checker.reading.validation import validate
from checker.reading.yaml_file import parse_yaml
from schemas.core.messages import nearest

Written = TypeVar("Written", bound=fmt.Cited, covariant=True)


@dataclass(frozen=True)
class Located(Generic[Written]):
    """An entry of a rule file, with where it was written."""

    entry: Written
    file: fmt.RuleFile
    document: Document
    path: KeyPath
    source: PackSource

    def place(self, *keys: Key) -> Place:
        return self.document.place(*self.path, *keys)

    @property
    def kinds(self) -> list[str]:
        return getattr(self.entry, "component", None) or self.file.component

    @property
    def citation(self) -> Citation:
        entry, info = self.entry, self.source.info
        basis = entry.basis or self.file.basis or ""
        source = entry.source or self.file.source
        return Citation(
            info.spec, info.edition, info.short, entry.article, entry.equation, basis, source, entry.note, self.place()
        )


@dataclass
class Gathered:
    definitions: dict[tuple[str, str], Located[fmt.Named]] = field(default_factory=dict)
    rules: dict[str, Located[fmt.Rule]] = field(default_factory=dict)
    figures: dict[str, Located[fmt.Figure]] = field(default_factory=dict)
    load_types: dict[str, Located[fmt.LoadType]] = field(default_factory=dict)
    combinations: dict[str, Located[fmt.Combination]] = field(default_factory=dict)
    not_encoded: dict[str, OmittedProvision] = field(default_factory=dict)
    withdrawn: list[str] = field(default_factory=list)
    files: list[Located[fmt.Cited]] = field(default_factory=list)
    """The pack's own and inherited rule files, for the sections that are not entries."""


def _names_given(name: str, entry: fmt.Named) -> list[str]:
    return list(getattr(entry, "gives", None) or getattr(entry, "unknowns", None) or [name])


class _Gatherer:
    def __init__(self, kinds: list[str], problems: Problems) -> None:
        self.kinds = kinds
        self.problems = problems
        self.found = Gathered()

    def put(self, into: dict[Any, Any], key: Any, name: str, new: Located[Any]) -> None:
        old = into.get(key)
        if old and old.source is new.source:
            self.problems.add(f"'{name}' is given twice: here and at {old.place()}", "rename one", new.place())
        elif old and old.source.header.spec != new.source.header.spec and not getattr(new.entry, "replaces", True):
            message = f"'{name}' is already defined by {old.source.info.address}, at {old.place()}"
            self.problems.add(message, "rename it, or add 'replaces: true'", new.place())
        into[key] = new

    def is_complete(self, located: Located[Any]) -> bool:
        if not located.citation.basis:
            fix = "add 'basis: primary', 'secondary' or 'reconstructed' to it, or at the top of the file"
            self.problems.add("this file does not say how well its text is known", fix, located.document.place())
        if not isinstance(located.entry, fmt.Entry):
            return True
        if not located.kinds:
            self.problems.add("no kind of component is named", "add 'component: KIND'", located.place())
        unknown = [kind for kind in located.kinds if kind not in self.kinds]
        for kind in unknown:
            place = located.place("component") if located.entry.component else located.document.place("component")
            fix = nearest(kind, self.kinds, "declare it under 'components' in pack.yaml")
            self.problems.add(f"'{kind}' is not a kind of component", fix, place)
        return not unknown

    def add_file(self, source: PackSource, name: str, with_rules: bool) -> None:
        document = parse_yaml(source.files[name], source.label(name), str(source.folder / name), self.problems)
        file, found = validate(fmt.RuleFile, document.data, document), self.found
        self.withdraw(source, file.withdraws, document, with_rules)
        for section in ("tables", "quantities", "systems", "load_types", "combinations"):
            for key, entry in getattr(file, section).items():
                located = Located(entry, file, document, (section, key), source)
                if not self.is_complete(located):
                    continue
                if not isinstance(entry, fmt.Named):
                    self.put(getattr(found, section), key, key, located)
                    continue
                for kind in located.kinds:
                    for given in _names_given(key, entry):
                        self.put(found.definitions, (kind, given), given, located)
        if with_rules:
            for position, rule in enumerate(file.rules):
                placed = Located(rule, file, document, ("rules", position), source)
                if self.is_complete(placed):
                    self.put(found.rules, rule.id, rule.id, placed)
            for key, figure in file.figures.items():
                drawn = Located(figure, file, document, ("figures", key), source)
                if self.is_complete(drawn):
                    self.put(found.figures, key, key, drawn)
            for left_out in file.not_encoded:
                found.not_encoded[f"{left_out.article} {left_out.title}"] = OmittedProvision(
                    left_out.article, left_out.title, left_out.reason
                )
            found.files.append(Located(fmt.Cited(), file, document, (), source))

    def drop_omissions_made_good(self, source: PackSource, inherited: list[tuple[str, OmittedProvision]]) -> None:
        """An edition that encodes an article does not inherit the note that it was left out, unless it repeats it."""
        entries = (*self.found.rules.values(), *self.found.definitions.values(), *self.found.combinations.values())
        articles = {located.entry.article for located in entries if located.source is source}
        for key, omission in inherited:
            if omission.article in articles and self.found.not_encoded[key] is omission:
                del self.found.not_encoded[key]

    def withdraw(self, source: PackSource, names: list[str], document: Document, with_rules: bool) -> None:
        for position, written in enumerate(names):
            name = written.removeprefix(f"{source.header.spec}/")
            if self.found.combinations.pop(name, None) or not with_rules:
                continue
            if self.found.rules.pop(name, None) or not source.parent:
                self.found.withdrawn.append(name)
                self.found.figures = {
                    key: kept for key, kept in self.found.figures.items() if kept.entry.case_of != name
                }
            elif not self.found.figures.pop(name, None):
                place = document.place("withdraws", position)
                self.problems.add(f"there is no rule '{name}' to withdraw", nearest(name, self.found.rules), place)


def gather(source: PackSource, used: list[PackSource], kinds: list[str]) -> Gathered:
    problems = Problems()
    gatherer = _Gatherer(kinds, problems)
    for pack in (*used, source):
        for edition in pack.lineage:
            inherited = list(gatherer.found.not_encoded.items())
            gatherer.withdraw(edition, edition.header.withdraws, edition.document, pack is source)
            for name in edition.files:
                if name != HEADER_FILE:
                    with problems.collecting():
                        gatherer.add_file(edition, name, pack is source)
            gatherer.drop_omissions_made_good(edition, inherited)
    problems.raise_any()
    return gatherer.found
