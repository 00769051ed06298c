"""Symbols for the arguments of a quantity."""

from dataclasses import replace
from functools import lru_cache

from checker.expressions.parser import parse
from checker.packs.compiled import Definition, Pack
from checker.packs.gathering import Gathered, gather
from checker.packs.library import Library
from checker.symbolic.exporter import Exporter, Setting
from checker.symbolic.named import Referent


@lru_cache(maxsize=2)
def _as_written(library: Library, pack: Pack) -> Gathered:
    used = [library.source(info.address) for info in pack.used]
    return gather(library.source(pack.info.address), used, sorted(library.models(pack)))


def parameter_symbols(library: Library, exporter: Exporter, kind: str, definition: Definition) -> list[Referent]:
    found = []
    for (name, unit), sort in zip(definition.parameters.items(), definition.parameter_sorts, strict=True):
        named = Referent(((name, ()),), sort, unit)
        if sort in ("record", "component", "list"):  # a compiled pack does not say what these hold
            declared = _as_written(library, exporter.pack).definitions[kind, definition.name].entry.args[name]
            at = Setting(Referent(kinds=(kind,)), definition.name)
            source = exporter.value(parse(declared.removeprefix("item of ").removeprefix("like ")), at)
            if isinstance(source, Referent):
                named = replace(named, kinds=source.kinds, spec=source.spec)
        found.append(named)
    return found
