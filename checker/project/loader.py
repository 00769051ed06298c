"""Reads a project: validates it against its packs' models and links its components."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from checker.base import limits
from checker.base.errors import Place, Problems, refusal
from checker.packs.library import Library
from checker.project.answer_file import answer_documents
from checker.project.answers import Answers, Placed, listed_answers, read_answers
from checker.project.case_input import listed_cases
from checker.project.combinations import Applies, combined_cases
from checker.project.excuses import read_excuses
from checker.project.linking import check_assumptions, check_inputs_suit_packs, link_overrides, link_values
from checker.project.named_tables import Tables
from checker.project.parts import Part
from checker.project.selection import Selection, Selector, notes_on_unchecked_packs
from checker.project.workbook_project import conform, read_workbook_project
from checker.reading.document import Document, KeyPath
from checker.reading.text import read_bytes
from checker.reading.validation import validate
from checker.reading.workbook_file import is_workbook
from checker.reading.yaml_file import parse_yaml
from schemas import Bridge, Component
from schemas.bridge import WHOLE_BRIDGE
from schemas.core.messages import nearest

ProjectSource = str | PathLike[str] | Bridge | Mapping[str, Any]


@dataclass(eq=False)
class Project:
    """A valid project. `model` is its Pydantic form; `parts` are its components as the engine sees them."""

    model: Bridge
    documents: list[Document]
    """The project file, and then the tables that it names."""
    bridge: Part
    parts: dict[str, Part]
    answers: Answers
    notes: list[str] = field(default_factory=list)

    @property
    def paths(self) -> list[str]:
        return [document.path for document in self.documents if document.path]

    @property
    def is_whole_bridge(self) -> bool:
        return self.model.scope == WHOLE_BRIDGE

    def part(self, component: str) -> Part:
        if component not in self.parts:
            raise refusal(f"there is no component '{component}'", nearest(component, self.parts))
        return self.parts[component]


def _as_data(value: Any) -> Any:
    if isinstance(value, BaseModel):
        always = [name for name in ("id", "kind") if name in type(value).model_fields]
        return {name: _as_data(item) for name, item in value if name in value.model_fields_set or name in always}
    if isinstance(value, dict):
        return {key: _as_data(item) for key, item in value.items()}
    return [_as_data(item) for item in value] if isinstance(value, list) else value


def read_document(source: ProjectSource, problems: Problems) -> Document:
    if isinstance(source, Bridge | Mapping):
        return Document(_as_data(source if isinstance(source, Bridge) else dict(source)), "project")
    path = Path(source)
    if is_workbook(path):
        return read_workbook_project(path, problems)
    document = parse_yaml(read_bytes(path, limits.YAML_BYTES), path.name, str(path), problems)
    document.data.pop("$schema", None)
    return document


def written_for(part: Part) -> Any:
    """A component as its file gives it."""
    data = part.document.data
    for key in part.path:
        data = data.get(key) or {} if isinstance(data, dict) else data[key]
    return data


class _Loader:
    def __init__(self, document: Document, selector: Selector, problems: Problems, earlier: Project | None) -> None:
        self.earlier = earlier
        self.document, self.selector, self.problems = document, selector, problems
        self.parts: dict[str, Part | None] = {}
        self.places: dict[str, Place] = {}
        self.by_kind: dict[str, list[Part]] = {}

    def model_of(self, data: Any, at: KeyPath, selection: Selection) -> type[Component]:
        if not isinstance(data, dict):
            raise refusal(
                "this is not a component", "write '- id: ...' with its keys under it", self.document.place(*at)
            )
        kind, place = data.get("kind"), self.document.place(*at, "kind")
        known = [name for name in selection.models if name != "bridge"]
        if not isinstance(kind, str):
            raise refusal("'kind' is required here", nearest("", known), place)
        if kind not in known:
            raise refusal(f"'{kind}' is not a kind of component", nearest(kind, known), place)
        return selection.models[kind]

    def validated(self, model: type[Component], data: Any, at: KeyPath) -> Component:
        if self.document.places:
            conform(data, model, self.document)
        same = self.earlier.parts.get(str(data.get("id"))) if self.earlier and isinstance(data, dict) else None
        if same and type(same.model) is model and not self.document.places and written_for(same) == data:
            return same.model
        return validate(model, data, self.document, at)

    def add_component(self, data: Any, at: KeyPath) -> None:
        name = str(data["id"]).strip() if isinstance(data, dict) and data.get("id") is not None else None
        if name is not None:
            place = self.document.place(*at, "id")
            if name in self.places:
                lines = f", on lines {self.places[name].line} and {place.line}" if place.line else ""
                self.problems.add(f"the id '{name}' is given twice{lines}", "rename one", place)
            elif name == "bridge":
                self.problems.add("the id 'bridge' stands for the whole bridge", "choose another", place)
            self.places[name], self.parts[name] = place, None
        selection = self.selector.for_component(data, at)
        model = self.validated(self.model_of(data, at, selection), data, at)
        part = self.parts[model.id] = self.part_of(model, at, selection)
        if model.specs:
            own = {pack.info.spec for pack in part.in_force}
            general = self.selector.for_component({}, ()).packs
            part.packs_left_out = [p for p in general if p.info.spec not in own and part.kind in p.rules_by_kind]

    def part_of(self, model: Component, at: KeyPath, selection: Selection) -> Part:
        part = Part(model, self.document, at, selection.packs, companions=selection.companions, peers=self.by_kind)
        self.by_kind.setdefault(part.kind, []).append(part)
        return part

    def whole_bridge(self) -> Part:
        data, selection = self.document.data.get("bridge") or {}, self.selector.for_component({}, ())
        model = self.validated(selection.models["bridge"], data, ("bridge",))
        for key in ("specs", "cases", "loads"):
            if getattr(model, key):
                raise refusal(f"'{key}' has no place under 'bridge'", "move it", self.document.place("bridge", key))
        if (model.id, model.kind) != ("bridge", "bridge"):
            raise refusal("the bridge has no id or kind", "remove it", self.document.place("bridge"))
        return self.part_of(model, ("bridge",), selection)

    def add_cases(self, part: Part, tables: Tables) -> None:
        cases = part.model.cases
        if isinstance(cases, list):
            part.groups += listed_cases(part, self.problems)
        elif cases is not None:
            tables.add_cases(cases, (*part.path, "cases"), {part.id: part}, owner=part)


def _export(document: Document, position: int) -> tuple[Any, KeyPath]:
    written = document.data["load_cases"]
    return (written[position], ("load_cases", position)) if isinstance(written, list) else (written, ("load_cases",))


def assemble(
    document: Document,
    library: Library,
    specs: Sequence[str],
    allowed_folders: Sequence[Path],
    problems: Problems,
    kept: Sequence[str],
    applies_to: Callable[[Part | None], Applies],
    earlier: Project | None = None,
) -> Project:
    """`applies_to` tells which load combinations suit a bridge, which takes the evaluator.

    A component that is written as it was in the `earlier` project is not validated again.
    """
    components, header, bridge = document.data.get("components"), None, None
    tables = Tables(document, allowed_folders, problems)
    with problems.collecting():
        apart = {"bridge": None, "components": None if isinstance(components, list) else components}
        if isinstance(document.data.get("reviews"), str):
            apart["reviews"] = None
        header = validate(Bridge, {**document.data, **apart}, document)
    loader = _Loader(document, Selector(document, library, specs, kept), problems, earlier)
    with problems.collecting():
        bridge = loader.whole_bridge()
    listed = components if isinstance(components, list) else []
    for position, data in enumerate(listed):
        with problems.collecting():
            loader.add_component(data, ("components", position))
    parts = {part.id: part for part in (bridge, *loader.parts.values()) if part}
    notes: list[str] = []
    for part in parts.values():
        link_values(part, loader.parts, problems)
    for part in parts.values():
        link_overrides(part, problems)
    for part in parts.values():
        with problems.collecting():
            loader.add_cases(part, tables)
    for position in range(len(header.load_cases) if header else 0):
        with problems.collecting():
            tables.add_cases(*_export(document, position), loader.parts)
    for part in parts.values():
        if part.model.loads or part.id in tables.loads:
            with problems.collecting():
                part.groups += combined_cases(part, applies_to(bridge), problems, notes, tables.loads.get(part.id, ()))
    for part in parts.values():
        check_assumptions(part, problems)
        check_inputs_suit_packs(part, problems)
    entries: list[Placed] = []
    with problems.collecting():
        entries += listed_answers(header, document)
    with problems.collecting():
        entries += tables.reviews()
    answers = read_answers(entries, loader.parts | parts, bool(specs), problems, notes)
    answers.excuses = read_excuses(header, document, loader.parts | parts, bool(specs), problems)
    problems.raise_any()
    notes += notes_on_unchecked_packs(parts.values(), library)
    assert header and bridge
    models = [part.model for part in parts.values() if part is not bridge]
    model = header.model_copy(update={"bridge": bridge.model, "components": models})
    documents = [document, *tables.documents, *answer_documents(document)]
    notes += [*loader.selector.notes, *tables.notes, *(note for read in documents for note in read.notes)]
    return Project(model, documents, bridge, parts, answers, notes)
