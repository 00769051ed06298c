"""Reads a project: validates it against its packs' models and links its components."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from checker import limits
from checker.errors import Place, Problems, refusal
from checker.evaluation.scope import Session
from checker.evaluation.unknown import Unknown
from checker.packs.compiled import Combination, Pack
from checker.packs.library import Library
from checker.project.answers import Answers, read_answers
from checker.project.case_input import listed_cases
from checker.project.case_table import table_cases
from checker.project.combinations import combined_cases
from checker.project.linking import check_assumptions, check_inputs_suit_packs, link_overrides, link_values
from checker.project.parts import Part
from checker.project.selection import Selection, Selector
from checker.reading.document import Document, KeyPath
from checker.reading.text import read_bytes
from checker.reading.validation import validate
from checker.reading.yaml_file import parse_yaml
from schemas import Bridge, Component
from schemas.messages import nearest

ProjectSource = str | PathLike[str] | Bridge | Mapping[str, Any]


@dataclass(eq=False)
class Project:
    """A valid project. `model` is its Pydantic form; `parts` are its components as the engine sees them."""

    model: Bridge
    document: Document
    bridge: Part
    parts: dict[str, Part]
    answers: Answers
    notes: list[str] = field(default_factory=list)

    @property
    def documents(self) -> list[Document]:
        """The project file, and then its tables by name."""
        tables = {table.file: table for part in self.parts.values() for table in part.tables}
        return [self.document, *(tables[name] for name in sorted(tables))]

    @property
    def paths(self) -> list[str]:
        return [document.path for document in self.documents if document.path]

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
    return parse_yaml(read_bytes(path, limits.YAML_BYTES), path.name, str(path), problems)


def file_beside(document: Document, name: str, place: Place, allowed: Sequence[Path]) -> Path:
    """A file that a project names. A submitted project must not reach outside its own folder."""
    folder = Path(document.path).parent
    path = folder / name.replace("\\", "/")
    try:
        is_remote = name.replace("\\", "/").startswith("//") and not any(map(path.is_relative_to, allowed))
        if not is_remote and any(path.resolve().is_relative_to(root.resolve()) for root in (folder, *allowed)):
            return path
    except (OSError, ValueError, RuntimeError):
        raise refusal(f"'{name}' is not a usable file name", "correct it", place) from None
    raise refusal(f"'{name}' is outside the project's folder", "move it there, or pass --allow-folder DIR", place)


class _Loader:
    def __init__(self, document: Document, selector: Selector, problems: Problems) -> None:
        self.document, self.selector, self.problems = document, selector, problems
        self.parts: dict[str, Part | None] = {}
        self.places: dict[str, Place] = {}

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
        model = validate(self.model_of(data, at, selection), data, self.document, at)
        self.parts[model.id] = Part(model, self.document, at, selection.packs)

    def whole_bridge(self) -> Part:
        data, selection = self.document.data.get("bridge") or {}, self.selector.for_component({}, ())
        model = validate(selection.models["bridge"], data, self.document, ("bridge",))
        for key in ("specs", "cases", "loads"):
            if getattr(model, key):
                raise refusal(f"'{key}' has no place under 'bridge'", "move it", self.document.place("bridge", key))
        if (model.id, model.kind) != ("bridge", "bridge"):
            raise refusal("the bridge has no id or kind", "remove it", self.document.place("bridge"))
        return Part(model, self.document, ("bridge",), selection.packs)

    def add_cases(self, part: Part, allowed: Sequence[Path]) -> None:
        cases = part.model.cases
        if isinstance(cases, list):
            part.groups += listed_cases(part, self.problems)
        elif isinstance(cases, str):
            path = file_beside(self.document, cases, part.place("cases"), allowed)
            part.groups += table_cases(part, path, self.problems)
        elif cases is not None:
            fix = "write each case after '- ', or name a table file"
            self.problems.add("cases: a list or a file name is wanted", fix, part.place("cases"))


def _combination_applies(bridge: Part | None, pack: Pack, combination: Combination) -> bool | str:
    if combination.when_code is None or bridge is None:
        return True
    session = Session(bridge)
    holds, _ = session.run(combination.when_code, session.scope(bridge, pack))
    if isinstance(holds, Unknown):
        return ", ".join(f"{owner}.{name}" for owner, name in holds.missing) or f"an answer to {combination.when}"
    return bool(holds)


def load_project(
    source: ProjectSource, library: Library, specs: Sequence[str] = (), allowed_folders: Sequence[Path] = ()
) -> Project:
    """Raises InputError with every problem that was found."""
    problems = Problems()
    return project_of(read_document(source, problems), library, specs, allowed_folders, problems)


def project_of(
    document: Document,
    library: Library,
    specs: Sequence[str],
    allowed_folders: Sequence[Path],
    problems: Problems,
    kept: Sequence[str] = (),
) -> Project:
    components, header, bridge = document.data.get("components"), None, None
    with problems.collecting():
        without_parts = {"bridge": None, "components": None if isinstance(components, list) else components}
        header = validate(Bridge, {**document.data, **without_parts}, document)
    loader = _Loader(document, Selector(document, library, specs, kept), problems)
    with problems.collecting():
        bridge = loader.whole_bridge()
    for position, data in enumerate(components if isinstance(components, list) else ()):
        with problems.collecting():
            loader.add_component(data, ("components", position))
    parts = {part.id: part for part in (bridge, *loader.parts.values()) if part}
    notes: list[str] = []
    for part in parts.values():
        link_values(part, loader.parts, problems)
        link_overrides(part, problems)
    for part in parts.values():
        found_before = len(problems.found)
        with problems.collecting():
            loader.add_cases(part, allowed_folders)
            if part.model.loads:
                part.groups += combined_cases(part, partial(_combination_applies, bridge), problems, notes)
        if len(problems.found) == found_before:
            check_assumptions(part, problems)
        check_inputs_suit_packs(part, problems)
    answers = read_answers(header, document, loader.parts | parts, bool(specs), problems, notes)
    problems.raise_any()
    assert header and bridge
    models = [part.model for part in parts.values() if part is not bridge]
    model = header.model_copy(update={"bridge": bridge.model, "components": models})
    return Project(model, document, bridge, parts, answers, [*loader.selector.notes, *notes])
