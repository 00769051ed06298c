"""What a starter project holds: its packs, and the inputs that they read of each kind."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.base import bundled_files
from checker.base.errors import Problems, refusal
from checker.packs.library import Library, spec_of
from checker.packs.models import Models, models_for
from checker.project.loader import read_document
from schemas.core.component import inputs_of
from schemas.core.inputs import Input, match_choice
from schemas.core.messages import BadValue, nearest


@dataclass(frozen=True)
class Section:
    """One component to fill in."""

    kind: str
    about: str
    inputs: dict[str, Input]
    limit_states: list[str]
    specs: list[str]
    """Its own packs, if they are not the project's."""


@dataclass(frozen=True)
class Outline:
    specs: list[str]
    bridge: Section
    bridge_type: str | None
    sections: list[Section]
    models: Models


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


def _section(library: Library, kind: str, specs: list[str], own: bool, models: Models) -> Section:
    packs = [library.load(address, {spec_of(named): named for named in specs}) for address in specs]
    read = {name for pack in packs for name in pack.inputs.get(kind, ())}
    rules = [rule for pack in packs for rule in pack.rules_by_kind.get(kind, ())]
    states = {name for rule in rules for name in rule.limit_states}
    return Section(
        kind,
        (models[kind].__doc__ or "").strip().partition("\n")[0],
        {name: spec for name, spec in inputs_of(models[kind]).items() if name in read},
        sorted(name for name in states if not any(other.startswith(f"{name} ") for other in states)),
        specs if own else [],
    )


def _examples() -> list[dict[str, Any]]:
    return [read_document(path, Problems()).data for path in example_paths().values()]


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


def outline(library: Library, bridge_type: str | None, kinds: Sequence[str], specs: Sequence[str]) -> Outline:
    """For a type of bridge, the kinds and packs are those of its example project."""
    examples = sorted(_examples(), key=lambda data: -len(data["components"]))
    if bridge_type:
        types = tuple(dict.fromkeys(filter(None, ((data.get("bridge") or {}).get("type") for data in examples))))
        try:
            bridge_type = match_choice(bridge_type, types)
        except BadValue as error:
            raise refusal(f"there is no starter for a '{bridge_type}' bridge", error.fix) from None
        examples.sort(key=lambda data: (data.get("bridge") or {}).get("type") != bridge_type)
        kinds = [*(component["kind"] for component in examples[0]["components"]), *kinds]
    elif not kinds:
        kinds = [kind for address in specs for kind in library.load(address).rules_by_kind if kind != "bridge"]
    usual = _specs_by_kind(examples)
    by_kind = {kind: list(specs) or usual.get(kind) or _packs_for(library, kind) for kind in kinds}
    if not by_kind:
        raise refusal(
            "say what the project is for", "pass --type bascule, --kind KIND, --spec SPEC@ED or --example NAME"
        )
    main = list(examples[0]["specs"]) if bridge_type and not specs else next(iter(by_kind.values()))
    packs = [
        library.load(address) for address in dict.fromkeys([*main, *(a for some in by_kind.values() for a in some)])
    ]
    models = models_for(tuple(library.source(info.address) for pack in packs for info in (*pack.used, pack.info)))
    for kind in (kind for kind in by_kind if kind not in models or kind == "bridge"):
        raise refusal(f"'{kind}' is not a kind of component", nearest(kind, models))
    sections = [_section(library, kind, own, own != main, models) for kind, own in by_kind.items()]
    return Outline(main, _section(library, "bridge", main, False, models), bridge_type, sections, models)
