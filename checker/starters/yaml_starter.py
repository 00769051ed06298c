"""A commented starter project."""

from collections.abc import Iterator, Mapping

from checker.starters.outline import Outline, Section, describe
from schemas.core.component import inputs_of
from schemas.core.inputs import Input

_COMMENT_COLUMN = 34


def _line(text: str, comment: str) -> str:
    return f"{text:<{_COMMENT_COLUMN}} # {' '.join(comment.split())}"


def _inputs(inputs: Mapping[str, Input], indent: str, first: str | None = None) -> Iterator[str]:
    for position, (name, spec) in enumerate(inputs.items()):
        yield _line(f"{first if first and not position else indent}{name}:", describe(spec))
        if spec.record:
            yield from _inputs(inputs_of(spec.record), f"{indent}    ", f"{indent}  - ")


def _component(section: Section) -> Iterator[str]:
    yield from ["", f"  # {section.about}".rstrip(" #"), f"  - id: {section.kind}-1", f"    kind: {section.kind}"]
    if section.specs:
        yield f"    specs: [{', '.join(section.specs)}]"
    yield from _inputs(section.inputs, "    ")
    if section.limit_states:
        yield _line("    cases:", "factored; add the inputs that differ from case to case, as in V: 400 kip")
        yield from (f"      - {{name: {name.lower()}, limit_state: {name}}}" for name in section.limit_states)


def starter_text(outline: Outline, name: str, schema_file: str) -> str:
    lines = [
        f"# yaml-language-server: $schema={schema_file}",
        "# Give each value with its unit, as in 7/8 in or 400 kip. Leave empty what you lack: a check names what",
        "# it still needs. Copy a component for each one that the bridge has, and delete those that it lacks.",
        "format: 1",
        "name: '" + name.replace("'", "''") + "'",
        f"specs: [{', '.join(outline.specs)}]",
    ]
    facts = {key: spec for key, spec in outline.bridge.inputs.items() if key != "type" or not outline.bridge_type}
    if facts or outline.bridge_type:
        lines += [
            "",
            "bridge:",
            *([f"  type: {outline.bridge_type}"] if outline.bridge_type else []),
            *_inputs(facts, "  "),
        ]
    lines += ["", "components:", *(line for section in outline.sections for line in _component(section)), ""]
    lines += [
        "reviews:  # - {rule: SPEC/ID, component: ID, ok: true, by: INITIALS, note: SHEET}",
        "waivers:  # - {rule: SPEC/ID, component: ID, reference: DOCUMENT, by: INITIALS, reason: WHY}",
    ]
    return "\n".join(lines) + "\n"
