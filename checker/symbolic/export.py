"""`checker.to_sympy`: finds a rule or a quantity by name, and exports it."""

from collections.abc import Iterable, Mapping
from typing import Any

import sympy

from checker.base.errors import refusal
from checker.packs.compiled import CompiledRule, Pack
from checker.packs.library import Folder, Library
from checker.symbolic import forms, measures
from checker.symbolic.exporter import Exporter, Setting
from checker.symbolic.named import Referent
from checker.symbolic.parameters import parameter_symbols
from schemas.core.inputs import Input, match_choice, read_boolean
from schemas.core.limit_states import usual_spelling
from schemas.core.messages import BadValue, nearest

LONGEST_LIST = 1000


class _StatedFacts:
    """The `given` of an export, read as each name is met."""

    def __init__(self, given: Mapping[str, Any], units: str) -> None:
        self.given, self.units = given, units
        self.met: set[str] = set()

    def __call__(self, named: Referent) -> Any:
        self.met.add(named.path)
        if named.path not in self.given:
            return None
        try:
            return self.read(named, self.given[named.path])
        except BadValue as error:
            raise refusal(f"given '{named.path}': {error.message}", error.fix) from None

    def read(self, named: Referent, value: Any) -> Any:
        if named.sort == "list":
            if type(value) is not int or not 0 <= value <= LONGEST_LIST:
                raise BadValue("it is a list", f"give its length, from 0 to {LONGEST_LIST}")
            return sympy.Integer(value)
        if named.sort == "condition":
            return sympy.true if read_boolean(value) else sympy.false
        if named.path == "limit_state":
            if (usual := usual_spelling(str(value))) is None:
                raise BadValue(f"'{value}' is not a limit state", "write it like 'Strength I'")
            return forms.words(usual)
        if named.sort == "text":
            choices = named.spec.choices if named.spec else ()
            return forms.words(match_choice(value, choices) if choices else str(value))
        if named.sort != "number":
            raise BadValue("it has no single value", f"state what it holds, as '{named.path}.NAME'")
        spec = named.spec or Input("measure" if named.unit else "number", unit=named.unit)
        return measures.from_engine(float(spec.to_base(spec.read(value))), named.unit, self.units)

    def refuse_unmet(self) -> None:
        for path in self.given:
            if path not in self.met:
                fix = nearest(path, sorted(self.met), "remove it, or pass expand=True")
                raise refusal(f"given '{path}': the expression does not read it", fix)


def _address_and_name(library: Library, pack: str, name: str | None) -> tuple[str, str]:
    if name is None:
        pack, _, name = pack.partition("/")
        name, at, edition = name.partition("@")
        pack += at + edition
    if not name:
        raise refusal("no rule or quantity is named", "write to_sympy('aashto-lrfd@2024', 'bolt-slip')")
    editions = library.editions_of(pack)
    return editions[0] if len(editions) == 1 else pack, name


def _find(pack: Pack, name: str) -> tuple[CompiledRule | None, list[str]]:
    """The rule, or None for a quantity or table, and the kinds that have it."""
    kinds = [kind for kind, definitions in pack.definitions.items() if name in definitions]
    rule = pack.rules.get(name) or (None if kinds else pack.rules.get(f"{pack.info.spec}/{name}"))
    if rule is None and not kinds:
        known = [rule_id.partition("/")[2] for rule_id in pack.rules]
        known += [other for definitions in pack.definitions.values() for other in definitions]
        fix = nearest(name.rpartition("/")[2], known, "'bridgecheck rules show' lists them")
        raise refusal(f"{pack.info.address} has no rule, quantity or table '{name}'", fix)
    return rule, list(rule.kinds) if rule else kinds


def _rule_text(rule: CompiledRule, part: str) -> str:
    if part == "when":
        return rule.when or "True"
    if part == "valid":
        return " and ".join(f"({text})" for text in rule.valid) or "True"
    if rule.check is None:
        raise refusal(f"'{rule.id}' is a review item, and has no formula", "part='when' gives where it applies")
    return rule.check


def to_sympy(
    pack: str,
    name: str | None = None,
    kind: str | None = None,
    *,
    expand: bool | Iterable[str] = False,
    given: Mapping[str, Any] | None = None,
    units: str = "us",
    part: str = "check",
    rules: Library | Folder | Iterable[Folder] = (),
) -> Any:
    """A rule, quantity or table of `pack` (`spec@edition`) as an ordinary SymPy expression.

    Symbols and constants are plain numbers in kip and inches, or with `units="si"` in newtons and millimeters.
    `expand` puts all quantities in place, or those named. `given` fixes inputs, choices and the lengths of lists.
    `part` is a rule's "check", "when" or "valid".
    """
    if units not in measures.SYSTEMS:
        raise refusal(f"'{units}' is not a system of units", "use 'us' or 'si'")
    if part not in ("check", "when", "valid"):
        raise refusal(f"'{part}' is not a part of a rule", "use 'check', 'when' or 'valid'")
    library = rules if isinstance(rules, Library) else Library(rules)
    address, name = _address_and_name(library, pack, name)
    loaded = library.load(address)
    rule, kinds = _find(loaded, name)
    if kind is not None and kind not in kinds:
        raise refusal(f"'{name}' is not for the kind '{kind}'", f"use kind={' or '.join(map(repr, kinds))}")
    names = expand if isinstance(expand, bool) else {expand} if isinstance(expand, str) else set(expand)
    known = {other for definitions in loaded.definitions.values() for other in definitions}
    if not isinstance(names, bool) and (strangers := sorted(names - known)):
        raise refusal(f"'{strangers[0]}' is not a quantity or table to expand", nearest(strangers[0], known))
    facts, exports = _StatedFacts(given or {}, units), []
    for each in [kind] if kind else kinds:
        exporter = Exporter(loaded, library.models(loaded), units, names, facts)
        at = Setting(Referent(kinds=(each,)), name)
        if rule:
            exports.append(exporter.text(_rule_text(rule, part), at))
            continue
        definition = loaded.definitions[each][name]
        if part == "when":
            raise refusal(f"'{name}' is not a rule, and has no 'when'", "leave out 'part'")
        arguments = parameter_symbols(library, exporter, each, definition)
        if part == "valid":
            at = Setting(at.owner, name, dict(zip(definition.parameters, arguments, strict=True)))
            exports.append(sympy.And(*(exporter.text(text, at) for text in definition.valid)))
        else:
            exports.append(exporter.as_sympy(exporter.defined(definition, at.owner, arguments), at))
    if any(other != exports[0] for other in exports):
        raise refusal(f"'{name}' differs between kinds of component", f"add kind={' or '.join(map(repr, kinds))}")
    facts.refuse_unmet()
    return exports[0]
