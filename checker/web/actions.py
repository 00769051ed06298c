"""All that the page can ask for, by name."""

import re
from collections.abc import Callable
from pathlib import Path

from checker.base.errors import refusal
from checker.editing import ProjectEditor
from checker.evaluation.rechecking import Recheck
from checker.render.json_report import problem_data
from checker.result.ranking import is_capacity
from checker.web import audit_view, bridge_view, calculation_view, entering, form_view
from checker.web.asking import Ask, Data
from checker.web.desk import Desk
from checker.web.downloads import keep_submittal
from checker.web.new_projects import folder_view, start_project
from checker.web.open_project import OpenProject
from checker.web.queue_view import queue_view
from checker.web.replying import write_reply
from checker.web.rows_view import row_view

Action = Callable[[Desk, Ask], Data]


def _tried(desk: Desk, ask: Ask) -> Recheck:
    return desk.open(ask.project).tried(ask.entries)


def _state(opened: OpenProject, ask: Ask | None = None) -> Data:
    found: Data = {
        "version": opened.version,
        "editable": opened.is_editable,
        "undo": opened.undos[-1].label if opened.undos else None,
        "redo": opened.redos[-1].label if opened.redos else None,
        "problems": list(map(problem_data, opened.problems)),
    }
    return found if opened.problems else found | bridge_view.tree_view(opened.tried(ask.entries if ask else []))


def _component(desk: Desk, ask: Ask) -> Data:
    opened = desk.open(ask.project)
    checked = opened.tried(ask.entries)
    rows = [row for row in checked.report.results if row.component == ask.component]
    rows.sort(key=lambda row: (row.status.rank, row.withholds, not is_capacity(row), row.badness))
    form = form_view.component_form(checked, ask.component, opened.library)
    return form | {"rows": [row_view(row, checked.report) for row in rows], "moved": _moved(opened.checked, checked)}


def _moved(saved: Recheck, tried: Recheck) -> list[Data]:
    """The rows of any component whose status or printed ratio a trial changes."""
    if tried is saved:
        return []
    before, moved = {(row.component, row.rule): row for row in saved.report.results}, []
    for row in sorted(tried.report.results, key=lambda row: row.badness):
        old = before.get((row.component, row.rule))
        if old is None or (old.status, round(old.ratio or 0, 2)) != (row.status, round(row.ratio or 0, 2)):
            moved.append(row_view(row, tried.report) | {"before": old and row_view(old, saved.report)})
    return moved


def _change(desk: Desk, ask: Ask, label: str, edit: Callable[[ProjectEditor, Recheck], None]) -> Data:
    opened = desk.open(ask.project)
    opened.change(ask.version, label, lambda editor: edit(editor, opened.checked), of_answers=bool(ask.reply))
    return _state(opened)


def _enter(desk: Desk, ask: Ask) -> Data:
    label = ", ".join(f"{entry.component}.{entry.name}".lstrip(".") for entry in ask.entries[:3])
    left_behind: list[str] = []

    def edit(editor: ProjectEditor, _: Recheck) -> None:
        entering.enter(editor, ask.entries)
        left_behind.extend(entering.left_behind(editor, ask.entries))

    return _change(desk, ask, f"the change of {label}", edit) | {"left_behind": left_behind}


def _add(desk: Desk, ask: Ask) -> Data:
    """An empty component of a kind, or a copy of another."""

    def edit(editor: ProjectEditor, _: Recheck) -> None:
        like = editor.get(editor.keys_of(ask.component)) if ask.component else {"id": "", "kind": ask.kind}
        editor.add_component((like or {}) | {"id": ask.name.strip()})

    return _change(desk, ask, f"adding {ask.name}", edit)


def _remove(desk: Desk, ask: Ask) -> Data:
    def edit(editor: ProjectEditor, checked: Recheck) -> None:
        entering.remove_component(editor, checked.project, ask.component)

    return _change(desk, ask, f"removing {ask.component}", edit)


def _rename(desk: Desk, ask: Ask) -> Data:
    def edit(editor: ProjectEditor, checked: Recheck) -> None:
        entering.rename_component(editor, checked.project, ask.component, ask.name.strip())

    return _change(desk, ask, f"renaming {ask.component}", edit)


def _reply(desk: Desk, ask: Ask) -> Data:
    if (reply := ask.reply) is None:
        raise refusal("no answer was sent")
    return _change(desk, ask, "the last answer", lambda editor, checked: write_reply(editor, checked, reply))


def _take_back(desk: Desk, ask: Ask, redo: bool) -> Data:
    opened = desk.open(ask.project)
    opened.take_back(ask.version, redo)
    return _state(opened)


def _start(desk: Desk, ask: Ask) -> Data:
    if len(ask.names) != 2:
        raise refusal("say what to start from, and in which format")
    return {"project": start_project(desk, ask.name, ask.kind, *ask.names).name}


def _submittals(desk: Desk, ask: Ask) -> Data:
    """The JSON files that are no projects, the latest first. `own` are those that the page named for this project."""
    projects = set(desk.projects())
    names = [name for name in desk.files() if name.endswith(".json") and name not in projects]
    names = [name for name in names if not name.endswith(".schema.json")]
    names.sort(key=lambda name: -desk.path_of(name).stat().st_mtime)
    own = re.compile(rf"{re.escape(Path(ask.project).stem)}-(submittal-\d|report)")
    return {"files": names, "own": [name for name in names if own.match(Path(name).name)]}


ACTIONS: dict[str, Action] = {
    "first": lambda desk, ask: {"project": desk.first},
    "folder": lambda desk, ask: folder_view(desk),
    "start": _start,
    "version": lambda desk, ask: {"version": desk.open(ask.project).version},
    "state": lambda desk, ask: _state(desk.open(ask.project), ask),
    "overview": lambda desk, ask: bridge_view.overview_view(_tried(desk, ask)),
    "component": _component,
    "settings": lambda desk, ask: form_view.settings_form(_tried(desk, ask).project, desk.library),
    "kinds": lambda desk, ask: form_view.kinds_view(_tried(desk, ask).project, desk.library),
    "calculation": lambda desk, ask: calculation_view.calculation_view(
        _tried(desk, ask), ask.component, ask.rule, ask.names
    ),
    "drawings": lambda desk, ask: calculation_view.drawings_view(_tried(desk, ask), ask.component),
    "influences": lambda desk, ask: calculation_view.influences_view(_tried(desk, ask), ask.component, ask.rule),
    "size": lambda desk, ask: calculation_view.size_view(_tried(desk, ask), ask.component, ask.name),
    "queue": lambda desk, ask: queue_view(desk.open(ask.project).checked),
    "governs": lambda desk, ask: audit_view.governs_view(desk.open(ask.project).checked),
    "search": lambda desk, ask: audit_view.search_view(desk.open(ask.project), ask.text, ask.kind == "all"),
    "revisions": lambda desk, ask: audit_view.revisions_view(desk.open(ask.project)),
    "diff": lambda desk, ask: audit_view.diff_view(desk.open(ask.project), ask.name, ask.text),
    "submittals": _submittals,
    "baseline": lambda desk, ask: audit_view.baseline_view(desk.open(ask.project).checked, desk.path_of(ask.name)),
    "keep_submittal": lambda desk, ask: {
        "file": keep_submittal(desk.open(ask.project)).relative_to(desk.folder).as_posix()
    },
    "enter": _enter,
    "add": _add,
    "remove": _remove,
    "rename": _rename,
    "reply": _reply,
    "undo": lambda desk, ask: _take_back(desk, ask, redo=False),
    "redo": lambda desk, ask: _take_back(desk, ask, redo=True),
}
