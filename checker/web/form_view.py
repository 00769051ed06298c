"""A component, or the project itself, as a form that is made from its model."""

from collections.abc import Iterator, Sequence
from typing import Any, get_args

from pydantic import BaseModel

from checker.evaluation.rechecking import Recheck
from checker.evaluation.trace import shown
from checker.packs.library import Library
from checker.project.case_input import case_inputs, is_effect
from checker.project.loader import Project, written_for
from checker.project.parts import Item, Part
from checker.render.equations.notation import MathML
from checker.render.equations.symbols import symbol
from checker.render.numbers import printed_value
from checker.starters.outline import about_kind
from checker.web.asking import Data
from checker.web.entering import SETTINGS, as_shown
from schemas import Bridge, Case, Component, Load
from schemas.bridge import ProjectScope
from schemas.core.component import inputs_of
from schemas.core.display import System, in_system
from schemas.core.inputs import Input

_MOST_CASES_LISTED = 40


def _field(name: str, spec: Input, written: Any, system: System | None, read: Any = None) -> Data:
    """`read` is what the model made of it, which names a choice as its list does."""
    own = name.rpartition(".")[2]
    chosen = str(read).lower() if isinstance(read, bool) else read if spec.type == "choice" and not spec.many else None
    return {
        "name": name,
        "symbol": symbol(MathML(), own),
        "about": spec.about,
        "type": spec.type,
        "many": spec.many,
        "unit": in_system(spec.unit, system).replace("**", "^").replace("*", "-"),
        "choices": list(spec.choices or spec.sizes),
        "value": as_shown(written),
        "chosen": chosen,
        "applies": True,
    }


def _key_field(model: type[BaseModel], name: str, written: Any, choices: Sequence[str]) -> Data:
    """For a key that is no input of a rule, such as `title` or `specs`."""
    about = model.model_fields[name].description or f"its {name}"
    many = name in ("specs", "loads_not_acting")
    spec = Input("choice" if choices or many else "text", about, choices=tuple(choices), many=many)
    return _field(name, spec, written.get(name), None)


class _ComponentForm:
    def __init__(self, checked: Recheck, part: Part) -> None:
        self.part, self.system = part, checked.report.units
        self.project, self.written = checked.project, written_for(part)
        self.read, self.derived = checked.inputs_read(part.id), checked.derived_inputs(part.id)
        self.unread = set(checked.report.unread)
        self.missing = {
            name if row.component == part.id else name.removeprefix(f"{part.id}.")
            for row in checked.report.results
            for name in row.missing
            if row.component == part.id or name.startswith(f"{part.id}.")
        }

    def fields(self, holder: Part | Item, written: Any) -> Iterator[Data]:
        part, prefix = self.part, f"{holder.label}." if isinstance(holder, Item) else ""
        for name, spec in inputs_of(type(holder.model)).items():
            full, given = prefix + name, written.get(name)
            field = _field(full, spec, None if spec.record else given, self.system, getattr(holder.model, name))
            field |= {"missing": full in self.missing, "can_size": spec.is_numeric and full not in part.case_inputs}
            field["applies"] = name in holder.values or field["missing"] or full in self.read or full == f"{prefix}name"
            if spec.record:
                items = zip(holder.values.get(name, ()), given or (), strict=False)
                field["items"] = [
                    {"name": item.label, "title": item.title, "fields": list(self.fields(item, data))}
                    for item, data in items
                ]
            if spec.kinds:
                others = (other for other in self.project.parts.values() if other is not part)
                field["choices"] = [other.id for other in others if other.kind in spec.kinds]
                field["kinds"] = list(spec.kinds)
            yield field | (self._standing(name, spec) if holder is part else {})

    def _standing(self, name: str, spec: Input) -> Data:
        part, step = self.part, self.derived.get(name)
        found: Data = {
            "assumed": part.model.assumed.get(name),
            "can_assume": name in part.values,
            "supplied": name in part.supplied,
            "by_case": name in part.case_inputs,
            "unread": f"{part.id}.{name}" in self.unread,
        }
        if step and step.definition:
            cited = step.definition.citation
            where = f" ({cited.short} {cited.article})" if cited.article else ""
            value = printed_value(shown(step.value, spec.unit), self.system)
            if spec.type == "boolean":
                value = "yes" if step.value else "no"
            found |= {"derived": {"value": value, "origin": (step.definition.about or step.definition.name) + where}}
            found["applies"] = True
        return found

    def loading(self, key: str, model: type[Case | Load], labels: dict[str, list[str]]) -> Data:
        """Cases or loads. `labels` are the keys that are no inputs, with the values that the rules know."""
        written = self.written.get(key) or []
        if not isinstance(written, list) or len(written) > _MOST_CASES_LISTED:
            return {"name": key, "elsewhere": True}
        inputs = {name: spec for name, spec in case_inputs(self.part).items() if key == "cases" or is_effect(spec)}
        used, items = {name for data in written for name in data}, []
        for position, data in enumerate(written, 1):
            at, fields = f"{key}[{position}]", []
            for name, described in model.model_fields.items():
                spec = Input("text", described.description or name.replace("_", " "), sizes=tuple(labels.get(name, ())))
                field = _field(f"{at}.{name}", spec, data.get(name), self.system)
                fields.append(field | {"applies": name in used or name in labels})
            for name, spec in inputs.items():
                field = _field(f"{at}.{name}", spec, data.get(name), self.system)
                is_missing = is_effect(spec) and name not in data and name in self.missing
                fields.append(field | {"applies": name in used or is_missing, "missing": is_missing})
            title = ", ".join(str(data[name]) for name in model.model_fields if data.get(name))
            items.append({"name": at, "title": title or at, "fields": fields})
        label, options = next(iter(labels.items()))
        return {"name": key, "items": items, "label": label, "options": options}


def component_form(checked: Recheck, component: str, library: Library) -> Data:
    part = checked.project.part(component)
    form = _ComponentForm(checked, part)
    states = sorted({name for _, rule in part.rules.values() if not rule.withholds for name in rule.limit_states})
    states = [name for name in states if not any(other.startswith(f"{name} ") for other in states)]
    load_types = list(dict.fromkeys(name for pack in part.packs for name in pack.load_types))
    loadings = []
    if part.kind != "bridge" and (states or part.groups):
        loadings.append(form.loading("cases", Case, {"limit_state": states, "name": []}))
    if part.model.loads or (states and load_types):
        loadings.append(form.loading("loads", Load, {"type": load_types}))
    choices = {"title": [], "specs": library.addresses, "loads_not_acting": load_types} if part.kind != "bridge" else {}
    common = [_key_field(Component, name, form.written, options) for name, options in choices.items()]
    return {
        "id": part.id,
        "kind": part.kind,
        "title": part.model.title,
        "about": _about(part.kind),
        "place": str(part.place()),
        "fields": [*form.fields(part, form.written), *(each | {"applies": bool(each["value"])} for each in common)],
        "loadings": loadings,
        "case_count": sum(map(len, part.groups)),
        "overrides": [f"{name} = {each.value}: {each.reason}" for name, each in part.model.overrides.items()],
    }


def settings_form(project: Project, library: Library) -> Data:
    choices = {"scope": get_args(get_args(ProjectScope)[0]), "units": get_args(System), "specs": library.addresses}
    written = project.documents[0].data
    fields = [_key_field(Bridge, name, written, choices.get(name, ())) for name in SETTINGS]
    return {"fields": [each | {"chosen": project.model.scope} if each["name"] == "scope" else each for each in fields]}


def kinds_view(project: Project, library: Library) -> Data:
    """The kinds for which the project's packs have rules."""
    models = {
        kind: library.models(pack)[kind]
        for pack in project.bridge.packs
        for kind in pack.rules_by_kind
        if kind != "bridge"
    }
    return {"kinds": [{"kind": kind, "about": _about(kind)} for kind in sorted(models)]}


def _about(kind: str) -> str:
    return about_kind(kind).replace("`", "")
