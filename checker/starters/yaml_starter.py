"""A commented starter project."""

from collections.abc import Iterator, Mapping

from checker.starters.outline import COVER_KEYS, Need, Section, StarterPlan, describe
from schemas import Bridge
from schemas.bridge import LISTED_COMPONENTS, WHOLE_BRIDGE
from schemas.core.inputs import Input

_COMMENT_COLUMN = 34


def _line(text: str, comment: str) -> str:
    return f"{text:<{_COMMENT_COLUMN}} # {' '.join(comment.split())}"


def _items(section: Section, name: str, indent: str) -> Iterator[str]:
    """One item of a list. Where the list is not always needed, it is a comment, so that it adds no blank item."""
    indent += "" if section.needs.get(name, Need.USUAL) == Need.USUAL else "#"
    record = section.inputs[name].record
    comments = {"name": "what the plans call it"} if record and "name" in record.model_fields else {}
    for key, spec in section.offered(name).items():
        is_usual = section.needs.get(f"{name}.{key}") == Need.USUAL
        comments[key] = describe(spec) if is_usual else f"where it applies: {describe(spec)}"
    for position, (key, comment) in enumerate(comments.items()):
        yield _line(f"{indent}  {'  ' if position else '- '}{key}:", comment)


def _inputs(section: Section, inputs: Mapping[str, Input], indent: str) -> Iterator[str]:
    need = Need.USUAL
    for name, spec in inputs.items():
        if section.needs.get(name, need) != need:
            need = section.needs[name]
            yield f"{indent}# {need}."
        yield _line(f"{indent}{name}:", describe(spec))
        yield from _items(section, name, indent)


def _component(section: Section) -> Iterator[str]:
    yield from ["", f"  # {section.about}".rstrip(" #"), f"  - id: {section.kind}-1", f"    kind: {section.kind}"]
    if section.specs:
        yield f"    specs: [{', '.join(section.specs)}]"
    yield from _inputs(section, section.inputs, "    ")
    if section.takes_loads:
        effects = "".join(f", {name}: VALUE" for name in section.effects)
        yield _line("    loads:", f"unfactored, in place of cases: - {{type: DC{effects}}}")
    if section.limit_states:
        yield _line("    cases:", "factored; add the inputs that differ from case to case, as in V: 400 kip")
        indent = "      " if section.takes_cases else "    # "
        yield from (f"{indent}- {{name: {name.lower()}, limit_state: {name}}}" for name in section.limit_states)


def starter_text(outline: StarterPlan, name: str, schema_file: str) -> str:
    scope = WHOLE_BRIDGE if outline.bridge_type else LISTED_COMPONENTS
    lines = [
        f"# yaml-language-server: $schema={schema_file}",
        "# Give each value with its unit, as in 7/8 in or 400 kip. Leave empty what you lack: a check names what",
        "# it still needs. Copy a component for each one that the bridge has, and delete those that it lacks.",
        "format: 1",
        "name: '" + name.replace("'", "''") + "'",
        *(_line(f"{key}:", Bridge.model_fields[key].description or "") for key in COVER_KEYS),
        _line(f"scope: {scope}", f"{WHOLE_BRIDGE}: every part is listed or excused; or {LISTED_COMPONENTS}"),
        f"specs: [{', '.join(outline.specs)}]",
    ]
    facts = {key: spec for key, spec in outline.bridge.inputs.items() if key != "type" or not outline.bridge_type}
    if facts or outline.bridge_type:
        lines += [
            "",
            "bridge:",
            *([f"  type: {outline.bridge_type}"] if outline.bridge_type else []),
            *_inputs(outline.bridge, facts, "  "),
        ]
    lines += ["", "components:", *(line for section in outline.sections for line in _component(section)), ""]
    lines += [
        "excused:  # - {part: PART, component: ID, reason: WHY IT IS NOT LISTED, by: INITIALS}",
        "reviews:  # - {rule: SPEC/ID, component: ID, ok: true, by: INITIALS, note: SHEET}",
        "waivers:  # - {rule: SPEC/ID, component: ID, reference: DOCUMENT, by: INITIALS, reason: WHY}",
    ]
    return "\n".join(lines) + "\n"
