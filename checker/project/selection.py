"""Chooses the packs in force for each component."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from checker.base.errors import InputError, Place, Problem, Problems, refusal
from checker.packs.compiled import Pack
from checker.packs.library import Library, spec_of
from checker.packs.models import Models, models_for
from checker.packs.precedence import check_precedence
from checker.packs.source import PackSource
from checker.project.parts import Part
from checker.reading.document import Document, KeyPath

Named = dict[str, Place | None]
"""Addresses, and where each was named."""


class EditionMismatch(Problem):
    """A sound pack reads something that the edition in force under it does not hold."""


@dataclass(frozen=True)
class Selection:
    packs: list[Pack]
    models: Models
    companions: list[Pack]
    """In force without being named."""


def _named_in(document: Document, data: Any, at: KeyPath) -> Named:
    specs = data.get("specs") if isinstance(data, dict) else None
    if isinstance(specs, str):
        specs = [specs]
    listed = specs if isinstance(specs, list) else []
    return {str(address).strip(): document.place(*at, "specs", index) for index, address in enumerate(listed)}


def addresses_named(document: Document) -> set[str]:
    """Every pack that a project or one of its components names."""
    components = document.data.get("components")
    holders = [document.data, *(components if isinstance(components, list) else ())]
    return {address for data in holders for address in _named_in(document, data, ())}


def specs_used(document: Document, library: Library) -> set[str]:
    """The specs whose quantities a project's packs read."""
    sources = [library.source(address) for address in addresses_named(document) if address in library.folders]
    return {used.header.spec for source in sources for used in library.used_by(source, {})}


class Selector:
    """`chosen` editions replace those of the same spec, but for any `kept`; a spec that nothing reads is added."""

    def __init__(self, document: Document, library: Library, chosen: Sequence[str], kept: Sequence[str] = ()) -> None:
        self.document, self.library, self.kept = document, library, kept
        self.chosen = _by_spec(dict.fromkeys(chosen))
        self.notes: list[str] = []
        self._selections: dict[tuple[str, ...], Selection | InputError] = {}
        named = set(map(spec_of, addresses_named(document)))
        unnamed = {spec: address for spec, address in self.chosen.items() if spec not in named}
        used = specs_used(document, library) if unnamed else set()
        self.added = [address for spec, address in unnamed.items() if spec not in used]
        self.only_used = {spec: address for spec, address in unnamed.items() if spec in used}
        if not named and not chosen:
            fix = f"add a line like 'specs: [{library.addresses[0]}]'; 'bridgecheck rules packs' lists them"
            raise refusal("the project names no rule packs", fix, document.place("specs"))

    def for_component(self, data: Any, at: KeyPath) -> Selection:
        written = _named_in(self.document, data, at) or _named_in(self.document, self.document.data, ())
        key = tuple(written)
        if key not in self._selections:
            try:
                self._selections[key] = self._select(written)
            except InputError as error:
                self._selections[key] = error
        selection = self._selections[key]
        if isinstance(selection, InputError):
            raise selection
        return selection

    def _select(self, written: Named) -> Selection:
        named: Named = {}
        for address, place in written.items():
            chosen = address if address in self.kept else self.chosen.get(spec_of(address), address)
            named[chosen] = place if chosen == address else None
        named |= dict.fromkeys(self.added)
        editions, problems, packs = self.only_used | _by_spec(named), Problems(), []
        for address in sorted(named):
            with problems.collecting():
                packs.append(self._load(address, editions, named[address]))
        check_precedence({rule.id: rule for pack in packs for rule in pack.rules.values()}, problems)
        problems.raise_any()
        addresses = dict.fromkeys(info.address for pack in packs for info in (*pack.used, pack.info))
        for address in self.library.replaced.intersection(addresses):
            self.notes.append(f"{address} comes from a --rules folder, in place of the shipped pack.")
        companions = [self._companion(address, editions) for address in self.library.companions_of(named)]
        in_force = [self.library.source(address) for address in (*addresses, *(c.info.address for c in companions))]
        others = [source for source in self._other_editions(addresses) if source not in in_force]
        with suppress(InputError):
            return Selection(packs, models_for((*others, *in_force)), companions)
        return Selection(packs, models_for(tuple(in_force)), companions)

    def _companion(self, address: str, editions: dict[str, str]) -> Pack:
        """Over the editions in force; or, if they lack something that it reads, over those that it was written for."""
        with suppress(InputError):
            return self.library.load(address, editions)
        return self.library.load(address)

    def _load(self, address: str, editions: dict[str, str], place: Place | None) -> Pack:
        try:
            return self.library.load(address, editions, place)
        except InputError as error:
            first = error.problems[0]
            own = [info.address for info in self.library.load(address, None, place).used]
            swapped = {used: editions[spec_of(used)] for used in own if editions.get(spec_of(used), used) != used}
            if not swapped:
                raise
        for other in swapped.values():
            self.library.load(other, editions)  # its own faults are the ones to report
        wanted, given = " and ".join(swapped), " and ".join(swapped.values())
        message = f"{address} was written for {wanted}, and reads what {given} does not hold"
        fix = f"name {wanted} in the 'specs' of those components, and give no --spec that replaces it"
        raise InputError(EditionMismatch(message, f"{fix}; the first gap is {first.place}: {first.message}", place))

    def _other_editions(self, addresses: dict[str, None]) -> list[PackSource]:
        """Their inputs are accepted too, so that one project can be checked against each edition."""
        found = []
        for spec in dict.fromkeys(map(spec_of, addresses)):
            for edition in self.library.editions_of(spec):
                with suppress(InputError):
                    found.append(self.library.source(edition))
        return found


def _by_spec(named: Named) -> dict[str, str]:
    editions: dict[str, str] = {}
    for address, place in named.items():
        if (other := editions.setdefault(spec_of(address), address)) != address:
            raise refusal(f"{other} and {address} are editions of one spec", "keep one for each component", place)
    return editions


def notes_on_unchecked_packs(parts: Iterable[Part], library: Library) -> list[str]:
    """Names the components that took quantities from a pack whose own rules for them are not in force."""
    unchecked: dict[str, list[str]] = {}
    for part in parts:
        named = {pack.info.spec for pack in part.packs}
        used = {info for pack in part.packs if part.kind in pack.rules_by_kind for info in pack.used}
        for info in used:
            if info.spec not in named and part.kind in library.load(info.address).rules_by_kind:
                unchecked.setdefault(info.address, []).append(part.id)
    return [
        f"{', '.join(ids)}: quantities of {address} were used, but not its rules. Name it in 'specs' to check them."
        for address, ids in unchecked.items()
    ]
