"""The packs that can be used: the shipped ones and those in the user's folders."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from os import PathLike
from pathlib import Path

from checker.base import bundled_files
from checker.base.errors import Place, refusal
from checker.packs import cache
from checker.packs.compiled import Pack
from checker.packs.models import Models, models_for
from checker.packs.source import HEADER_FILE, PackSource, read_header
from schemas.core.messages import nearest

Folder = str | PathLike[str]


def spec_of(address: str) -> str:
    return address.partition("@")[0]


def packs_in(root: Path) -> dict[str, Path]:
    headers = [path for depth in ("*/*/", "*/", "") for path in sorted(root.glob(depth + HEADER_FILE))]
    return {f"{path.absolute().parent.parent.name}@{path.absolute().parent.name}": path.parent for path in headers}


class Library:
    """Finds and compiles packs. One library reads each pack once, so keep it to check many projects."""

    def __init__(self, folders: Folder | Iterable[Folder] = ()) -> None:
        self.folders = packs_in(bundled_files.RULES)
        self.own: list[str] = []
        self.replaced: set[str] = set()
        self.roots = tuple(map(Path, [folders] if isinstance(folders, str | PathLike) else folders))
        for root in self.roots:
            found = packs_in(root)
            if not found:
                fix = "name a folder that holds SPEC/EDITION/pack.yaml"
                raise refusal(f"there is no rule pack in '{root}'", fix)
            for address, folder in found.items():
                if address in self.folders and not folder.samefile(self.folders[address]):
                    if address in self.own:
                        raise refusal(f"{address} is in both '{self.folders[address]}' and '{folder}'", "keep one")
                    self.replaced.add(address)
                self.folders[address] = folder
                self.own.append(address)
        self._sources: dict[str, PackSource] = {}
        self._packs: dict[tuple[str, ...], Pack] = {}

    @property
    def addresses(self) -> list[str]:
        return sorted(self.folders)

    def editions_of(self, spec: str) -> list[str]:
        return [address for address in self.addresses if spec_of(address) == spec]

    def source(self, address: str, named_at: Place | None = None, _extending: tuple[str, ...] = ()) -> PackSource:
        if address in self._sources:
            return self._sources[address]
        if address not in self.folders:
            editions = self.editions_of(spec_of(address))
            fix = f"use {' or '.join(editions)}" if editions else nearest(address, self.addresses)
            raise refusal(f"there is no pack '{address}'", f"{fix} (--rules DIR adds your own packs)", named_at)
        if address in _extending:
            raise refusal(f"{address} extends itself", "remove one 'extends'", named_at)
        source = read_header(self.folders[address])
        if parent := source.header.extends:
            place = source.document.place("extends")
            source.parent = self.source(f"{source.header.spec}@{parent}", place, (*_extending, address))
        self._sources[address] = source
        return source

    def used_by(
        self, source: PackSource, editions: Mapping[str, str], _users: tuple[str, ...] = ()
    ) -> list[PackSource]:
        """The packs that a pack reads, lowest first. `editions` maps a spec to the address in force."""
        users = (*_users, source.header.spec)
        named = {
            spec_of(address): (address, edition.document.place("uses", position))
            for edition in source.lineage
            for position, address in enumerate(edition.header.uses)
        }
        found: dict[str, PackSource] = {}
        for spec, (address, place) in named.items():
            if spec in users:
                raise refusal(f"{spec} uses itself", "remove one 'uses'; an edition 'extends' another", place)
            used = self.source(editions.get(spec, address), place)
            for lower in (*self.used_by(used, editions, users), used):
                if found.setdefault(lower.header.spec, lower) is not lower:
                    raise refusal(f"two editions of {lower.header.spec} are used", "name one in the project", place)
        return list(found.values())

    @cached_property
    def _accompanying(self) -> list[PackSource]:
        """The last edition of each pack that comes with others. Only their headers are parsed."""
        found = {}
        for address in self.addresses:
            with suppress(OSError):
                if b"accompanies" in (self.folders[address] / HEADER_FILE).read_bytes().replace(b"\0", b""):
                    found[spec_of(address)] = self.source(address)
        return list(found.values())

    def companions_of(self, addresses: Iterable[str]) -> list[str]:
        """The packs that come into force with these, and that are not among them."""
        editions = [edition.header for address in addresses for edition in self.source(address).lineage]
        present = {"any", *(header.spec for header in editions), *(f"{h.spec}@{h.edition}" for h in editions)}
        return [
            f"{source.header.spec}@{source.header.edition}"
            for source in self._accompanying
            if source.header.spec not in present and not present.isdisjoint(source.header.accompanies)
        ]

    def models(self, pack: Pack) -> Models:
        """The kinds as a pack sees them."""
        return models_for(tuple(self.source(info.address) for info in (*pack.used, pack.info)))

    def load(self, address: str, editions: Mapping[str, str] | None = None, named_at: Place | None = None) -> Pack:
        """A compiled pack, reading the editions in force of the packs that it uses."""
        source = self.source(address, named_at)
        used = self.used_by(source, editions or {})
        key = (address, *(lower.info.address for lower in used))
        if key not in self._packs:
            self._packs[key] = cache.compiled(source, used)
        return self._packs[key]
