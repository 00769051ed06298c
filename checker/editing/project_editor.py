"""Edits a project by the names of its components, inputs and answers."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal, Self

from checker.base.errors import refusal
from checker.editing.yaml_editor import YamlEditor
from checker.project.answer_file import answer_file_of
from checker.reading.document import Key
from schemas.core.messages import nearest

Section = Literal["reviews", "waivers"]


class ProjectEditor(YamlEditor):
    """It does not judge what it is given: `checker.load(editor.data)` does."""

    @classmethod
    def for_answers(cls, project: str | os.PathLike[str]) -> Self:
        """The file that takes a project's answers and stamps: itself if it is YAML, and else the file beside it."""
        path = Path(project)
        if path.suffix.lower() in (".yaml", ".yml"):
            return cls(path)
        return cls(answer_file_of(path), f"# Answers and stamps of {path.name}. Keep the two together.\nformat: 1\n")

    def keys_of(self, component: str, name: str = "") -> list[Key]:
        """What leads to a component or its value: `d`, `sections[2].d` for the second, `sections[midspan].d`."""
        ids = [item.get("id") for item in self.data.get("components") or () if isinstance(item, dict)]
        if component != "bridge" and component not in ids:
            raise refusal(f"there is no component '{component}'", nearest(component, filter(None, ids)))
        keys: list[Key] = ["bridge"] if component == "bridge" else ["components", ids.index(component)]
        for item, key in re.findall(r"\[([^\]]*)\]|([^.\[]+)", name):
            names = [each.get("name") if isinstance(each, dict) else None for each in self.get(keys) or ()]
            if not key and not item.isdecimal() and item not in names:
                raise refusal(f"{component} has no item '{item}'", nearest(item, filter(None, names)))
            keys.append(key or (int(item) - 1 if item.isdecimal() else names.index(item)))
        return keys

    def set_value(self, component: str, name: str, value: Any) -> None:
        self.set(self.keys_of(component, name), value)

    def remove_value(self, component: str, name: str) -> None:
        self.remove(self.keys_of(component, name))

    def add_component(self, component: Mapping[str, Any]) -> None:
        if any(isinstance(item, dict) and item.get("id") == component.get("id") for item in self._listed("components")):
            raise refusal(f"there is a component '{component.get('id')}' already", "choose another id")
        self.append(["components"], dict(component))

    def remove_component(self, component: str) -> None:
        """Its answers, and the inputs that name it, are left for the caller."""
        self.remove(self.keys_of(component))

    def set_answer(self, section: Section, answer: Mapping[str, Any]) -> None:
        """Add an answer, or replace the one with the same `component` and `rule`. A stamp on it stays."""
        position = self._position(section, answer["component"], answer["rule"])
        if position is None:
            self.append([section], dict(answer))
            return
        for key, value in answer.items():
            self.set([section, position, key], value)
        for key in [key for key in self.data[section][position] if key not in answer]:
            self.remove([section, position, key])

    def has_answer(self, section: Section, component: str, rule: str) -> bool:
        return self._position(section, component, rule) is not None

    def remove_answer(self, section: Section, component: str, rule: str) -> None:
        position = self._position(section, component, rule)
        if position is None:
            raise refusal(f"'{section}' has no entry for {rule} on {component}", "check the rule and the component")
        self.remove([section, position])

    def _listed(self, section: str) -> list[Any]:
        listed = self.data.get(section) or []
        if not isinstance(listed, list):
            raise refusal(f"'{section}' is not a list in {self.path.name}", "change it in the file that it names")
        return listed

    def _position(self, section: Section, component: str, rule: str) -> int | None:
        """A rule's full id finds an entry that gives the short one."""
        for position, entry in enumerate(self._listed(section)):
            if isinstance(entry, dict) and entry.get("component") == component:
                written = str(entry.get("rule"))
                if written in (rule, rule.partition("/")[2]) or written.partition("/")[2] == rule:
                    return position
        return None
