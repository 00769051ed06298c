"""What a starter project holds: its packs, and the inputs that they read of each kind."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from pathlib import Path
from typing import Any

import schemas
from checker.base import bundled_files
from checker.base.errors import Problems, refusal
from checker.packs.compiled import Pack
from checker.packs.library import Library, spec_of
from checker.packs.models import Models, models_for
from checker.project.loader import read_document
from checker.starters.bridge_types import Example, example_for
from schemas.core.component import Case, Load, inputs_of
from schemas.core.inputs import Input
from schemas.core.messages import nearest

COVER_KEYS = ("description", "project_number", "bridge_number", "date", "revision")


class Need(StrEnum):
    """In the order in which a starter offers them."""

    USUAL = "Fill in"
    SOMETIMES = "Only where it applies: a check names any that it needs"
    DERIVED = "Worked out from other inputs: leave empty unless a check asks"


@dataclass(frozen=True)
class Section:
    """One component to fill in."""

    kind: str
    about: str
    inputs: dict[str, Input]
    limit_states: list[str]
    specs: list[str]
    """Its own packs, if they are not the project's."""
    needs: dict[str, Need] = field(default_factory=dict)
    """By input, and by `list.input` for the items of a list."""
    effects: tuple[str, ...] = ()
    """The inputs that its loads or load cases usually set."""
    takes_loads: bool = False
    takes_cases: bool = True
    """False where its forces usually come from elsewhere."""

    def offered(self, name: str) -> dict[str, Input]:
        """The inputs of an item of one of its lists, the usual ones first."""
        record = self.inputs[name].record
        return _by_need(inputs_of(record), self.needs, f"{name}.") if record else {}


@dataclass(frozen=True)
class StarterPlan:
    specs: list[str]
    bridge: Section
    bridge_type: str | None
    sections: list[Section]
    models: Models


Outline = StarterPlan  # programs import it by this name too


def about_kind(kind: str) -> str:
    """The first line of its docstring. A kind that only a pack declares has none."""
    model = schemas.kinds().get(kind)
    return (model.__doc__ or "").strip().partition("\n")[0] if model else ""


def example_paths() -> dict[str, Path]:
    return {path.stem: path for path in sorted(bundled_files.PROJECTS.rglob("*.yaml"))}


def example_path(name: str) -> Path:
    paths, stem = example_paths(), Path(name).stem
    if stem not in paths:
        raise refusal(f"there is no example '{name}'", nearest(stem, paths))
    return paths[stem]


def describe(spec: Input) -> str:
    """What an input is, and how to give it."""
    form = spec.type_words or spec.unit or "number"
    form = " | ".join(spec.choices) or (f"id of a {' or '.join(spec.kinds)}" if spec.kinds else form)
    return spec.about if spec.record else f"{spec.about} [{'list: ' if spec.many else ''}{form}]".strip()


def _by_need(inputs: Mapping[str, Input], needs: Mapping[str, Need], prefix: str = "") -> dict[str, Input]:
    return {
        name: spec for need in Need for name, spec in inputs.items() if needs.get(prefix + name, Need.USUAL) == need
    }


def _needs(inputs: Mapping[str, Input], models: Sequence[Example], derived: Collection[str]) -> dict[str, Need]:
    """An input is usual if each of `models`, the like components of an example, gives it."""
    needs = {}
    for name, spec in inputs.items():
        given = [model[name] for model in models if model.get(name) is not None]
        is_usual = len(given) == len(models)
        needs[name] = Need.DERIVED if name in derived else Need.USUAL if is_usual else Need.SOMETIMES
        if spec.record:
            inner = _needs(inputs_of(spec.record), [item for items in given for item in items], ())
            needs |= {f"{name}.{key}": need for key, need in inner.items()}
    return needs


def _derived(kind: str, packs: Sequence[Pack], inputs: Mapping[str, Input], like: Sequence[Example]) -> set[str]:
    """Not an input that the examples all state, where it is derived from a choice that none of them makes."""
    derivations = [(pack, derivation) for pack in packs for derivation in pack.derivations.get(kind, ())]
    derived = {derivation.input for _, derivation in derivations}
    unmade = {name for name, spec in inputs.items() if spec.choices and not any(name in item for item in like)}
    for pack, derivation in derivations:
        depends = pack.definitions[kind][derivation.quantity].program.depends
        if like and depends & (unmade - derived) and all(derivation.input in item for item in like):
            derived.discard(derivation.input)
    return derived


def _in_force(library: Library, specs: Sequence[str]) -> list[Pack]:
    """The packs that are named, and those that come with them."""
    editions = {spec_of(named): named for named in specs}
    return [*(library.load(address, editions) for address in specs), *map(library.load, library.companions_of(specs))]


def _like(kind: str, examples: Sequence[Example]) -> list[Example]:
    """The components of a kind in the first example that has any."""
    found = ([item for item in data["components"] if item["kind"] == kind] for data in examples)
    return next(filter(None, found), [])


def _effects(like: Sequence[Example]) -> tuple[str, ...]:
    lists = [item[key] for item in like for key in ("cases", "loads") if isinstance(item.get(key), list)]
    keys = dict.fromkeys(key for entries in lists for entry in entries for key in entry)
    return tuple(key for key in keys if key not in (*Case.model_fields, *Load.model_fields))


def _section(kind: str, packs: list[Pack], models: Models, like: Sequence[Example], own: list[str]) -> Section:
    read = {name for pack in packs for name in pack.inputs.get(kind, ())}
    inputs = {
        name: spec
        for name, spec in inputs_of(models[kind]).items()
        if name in read or (spec.kinds and any(name in item for item in like))
    }
    states = {name for pack in packs for rule in pack.rules_by_kind.get(kind, ()) for name in rule.limit_states}
    needs = _needs(inputs, like, _derived(kind, packs, inputs, like))
    return Section(
        kind,
        about_kind(kind),
        _by_need(inputs, needs),
        sorted(name for name in states if not any(other.startswith(f"{name} ") for other in states)),
        own,
        needs,
        tuple(name for name in _effects(like) if name in inputs),
        any(item.get("loads") for item in like),
        not like or any(item.get("cases") for item in like),
    )


def _without_other_types(section: Section, kinds: Collection[str]) -> Section:
    """Leaves out what refers only to kinds that this type of bridge does not have."""
    kept = {name: spec for name, spec in section.inputs.items() if not spec.kinds or set(spec.kinds) & set(kinds)}
    return replace(section, inputs=kept)


def _specs_by_kind(examples: list[dict[str, Any]]) -> dict[str, list[str]]:
    """The packs under which the examples check each kind; an earlier example wins."""
    found: dict[str, list[str]] = {}
    for data in examples:
        for component in data["components"]:
            found.setdefault(component["kind"], list(component.get("specs") or data["specs"]))
    return found


def _packs_for(library: Library, kind: str) -> list[str]:
    """The last edition of each specification that has rules for a kind."""
    covering = [address for address in library.addresses if kind in library.load(address).rules_by_kind]
    if not covering:
        kinds = {name for address in library.addresses for name in library.load(address).rules_by_kind}
        raise refusal(f"no pack has rules for a '{kind}'", nearest(kind, sorted(kinds)))
    return list({spec_of(address): address for address in covering}.values())


def _kinds_of(example: Example, packs: Sequence[Pack]) -> list[str]:
    """What the example checks under packs of its own choosing alone, such as a maker's deck, is left out."""
    return [
        component["kind"]
        for component in example["components"]
        if not component.get("specs") or any(component["kind"] in pack.rules_by_kind for pack in packs)
    ]


def outline(library: Library, bridge_type: str | None, kinds: Sequence[str], specs: Sequence[str]) -> StarterPlan:
    """For a type of bridge, the kinds and packs are those of its example project."""
    named = {name: read_document(path, Problems()).data for name, path in example_paths().items()}
    examples = sorted(named.values(), key=lambda data: -len(data["components"]))
    by_kind: dict[str, list[str]] = {}
    if bridge_type:
        examples.insert(0, named[example_for(bridge_type, named)])
        bridge_type, main = (examples[0].get("bridge") or {}).get("type"), list(specs or examples[0]["specs"])
        by_kind = dict.fromkeys(_kinds_of(examples[0], [library.load(address) for address in main]), main)
    elif not kinds:
        kinds = [kind for address in specs for kind in library.load(address).rules_by_kind if kind != "bridge"]
    usual = _specs_by_kind(examples)
    by_kind |= {kind: list(specs) or usual.get(kind) or _packs_for(library, kind) for kind in kinds}
    if not by_kind:
        raise refusal(
            "say what the project is for", "pass --type bascule, --kind KIND, --spec SPEC@ED or --example NAME"
        )
    main = main if bridge_type else next(iter(by_kind.values()))
    packs = {tuple(own): _in_force(library, own) for own in (main, *by_kind.values())}
    infos = (info for some in packs.values() for pack in some for info in (*pack.used, pack.info))
    models = models_for(tuple(map(library.source, dict.fromkeys(info.address for info in infos))))
    for kind in (kind for kind in by_kind if kind not in models or kind == "bridge"):
        raise refusal(f"'{kind}' is not a kind of component", nearest(kind, models))
    sections = [
        _section(kind, packs[tuple(own)], models, _like(kind, examples), [] if own == main else own)
        for kind, own in by_kind.items()
    ]
    if bridge_type:
        sections = [_without_other_types(section, by_kind) for section in sections]
    facts = [examples[0].get("bridge") or {}] if bridge_type else []
    return StarterPlan(main, _section("bridge", packs[tuple(main)], models, facts, []), bridge_type, sections, models)
