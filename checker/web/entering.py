"""Turns what is done in a form into edits of the project."""

import copy
import re
from collections.abc import Iterator, Sequence
from typing import Any

from checker.base.errors import refusal
from checker.editing import ProjectEditor
from checker.project.loader import Project
from checker.project.parts import Item, Part
from checker.reading.document import Key, KeyPath
from checker.web.asking import FormEntry, Typed

SETTINGS = ("name", "description", "project_number", "bridge_number", "date", "revision", "scope", "units", "specs")


def as_shown(written: Any) -> Typed:
    """A value of the file as a field shows it."""
    if isinstance(written, list):
        return [str(item) for item in written] or None
    return None if written in (None, "") else str(written)


def _remove(editor: ProjectEditor, keys: Sequence[Key]) -> None:
    """An input with a comment beside it is emptied, so that the comment stays."""
    if editor.get(keys) is None:
        return
    if isinstance(keys[-1], str) and " #" in editor.document.place(*keys).text:
        editor.set(keys, None)
    else:
        editor.remove(keys)


def _assume(editor: ProjectEditor, component: str, name: str, reason: Typed) -> None:
    keys = editor.keys_of(component, "assumed")
    written = editor.get(keys) or {}
    listed = [written] if isinstance(written, str) else written
    if reason is None and name not in listed:
        return
    if not isinstance(written, dict):
        editor.set(keys, dict.fromkeys(listed))
    if reason is not None:
        editor.set([*keys, name], reason)
    else:
        editor.remove([*keys, name] if len(listed) > 1 else keys)


def enter(editor: ProjectEditor, entries: Sequence[FormEntry]) -> None:
    for entry in entries:
        if entry.is_assumption:
            _assume(editor, entry.component, entry.name, entry.value)
            continue
        if not entry.name or not (entry.component or entry.name in SETTINGS):
            raise refusal(f"'{entry.name}' cannot be changed here", "change it in a text editor")
        keys: list[Key] = editor.keys_of(entry.component, entry.name) if entry.component else [entry.name]
        if "was" in entry.model_fields_set and (found := as_shown(editor.get(keys))) != entry.was:
            message = f"it was changed elsewhere to '{found or 'nothing'}', so this was not saved"
            raise refusal(message, "enter yours again to replace it")
        if entry.value not in (None, "", []):
            editor.set(keys, entry.value)
            continue
        _remove(editor, keys)
        if entry.component:
            _assume(editor, entry.component, entry.name, None)


def left_behind(editor: ProjectEditor, entries: Sequence[FormEntry]) -> list[str]:
    """The other components that shared a value which was entered, and keep the earlier one."""
    owners = (editor.get([*keys[:2], "id"]) for keys in editor.written_out if keys[0] == "components")
    edited = {entry.component for entry in entries}
    return [name for name in dict.fromkeys(owners) if name not in edited]


def enter_in_data(project: Project, entries: Sequence[FormEntry]) -> Any:
    """For a trial on a project that is never rewritten: a copy of its content, with the values put in."""
    data = copy.deepcopy(project.documents[0].data)
    for entry in entries:
        keys = list(project.part(entry.component).path)
        for item, key in re.findall(r"\[(\d+)\]|([^.\[]+)", entry.name):
            keys.append(key or int(item) - 1)
        holder = data
        try:
            for key in keys[:-1]:
                holder = holder.setdefault(key, {}) if isinstance(holder, dict) else holder[key]
            holder[keys[-1]] = entry.value
        except (LookupError, TypeError):
            raise refusal(f"{entry.component} has no '{entry.name}'", "add it in the file first") from None
    return data


def _references_to(target: Part, holder: Part | Item) -> Iterator[KeyPath]:
    at = (*holder.part.path, *holder.path) if isinstance(holder, Item) else holder.path
    for name, value in holder.values.items():
        if value is target:
            yield (*at, name)
        for position, item in enumerate(value if isinstance(value, tuple) else ()):
            if item is target:
                yield (*at, name, position)
            elif isinstance(item, Item):
                yield from _references_to(target, item)


def _entries_about(editor: ProjectEditor, component: str) -> Iterator[KeyPath]:
    """The last first, so that each can be removed in turn."""
    for section in ("reviews", "waivers", "excused"):
        listed = editor.data.get(section)
        for position in reversed(range(len(listed) if isinstance(listed, list) else 0)):
            if editor.get([section, position, "component"]) == component:
                yield section, position


def remove_component(editor: ProjectEditor, project: Project, component: str) -> None:
    """With its answers, and the inputs that name it."""
    target = project.part(component)
    references = [keys for part in project.parts.values() for keys in _references_to(target, part)]
    for keys in [*references, *_entries_about(editor, component)]:
        _remove(editor, keys)
    editor.remove_component(component)


def rename_component(editor: ProjectEditor, project: Project, component: str, name: str) -> None:
    """An answer is stamped under its component's id, so it would lose its stamp."""
    target, answers = project.part(component), project.answers
    if any(owner == component for owner, _ in (*answers.reviews, *answers.waivers)):
        raise refusal(f"{component} has answers, which are tied to its id", "give it a title, or withdraw them first")
    references = [keys for part in project.parts.values() for keys in _references_to(target, part)]
    for keys in [*references, *((*keys, "component") for keys in _entries_about(editor, component))]:
        editor.set(keys, name)
    editor.set_value(component, "id", name)
