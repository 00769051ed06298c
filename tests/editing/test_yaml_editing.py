"""Edits change their own bytes and no others."""

import pytest

from checker import InputError
from checker.editing import ProjectEditor

TEXT = """\
# Pont d'été
name: Test   # as on the plans
components:
  # the shaft
  - id: A
    d: 9 in      # turned
    note:
    sections:
      - {name: seat, d: 8 in, M: 1,150 kip-in}
      - {name: mid, d: 9 in}   # worst

  - {id: B, L: 4 in,   # short
     n: 2}
waivers: []
# end
"""
WAIVER = {"rule": "demo/slip", "component": "A", "reason": 'a 6" hole: see #4'}
EDITS = [
    (("set_value", "A", "d", "10 in"), "d: 9 in      #", "d: 10 in      #"),
    (("set_value", "A", "d", "9 in"), "", ""),
    (("set_value", "A", "note", "x"), "note:", "note: x"),
    (("set_value", "A", "sections[mid].d", 7), "mid, d: 9 in}", "mid, d: 7}"),
    (("set_value", "A", "sections[1].M", "2 kip-in"), "1,150 kip-in", "2 kip-in"),
    (("set_value", "A", "sections[1].x", "1,000 in"), "kip-in}", 'kip-in, x: "1,000 in"}'),
    (("set_value", "A", "ice", False), "# worst\n", "# worst\n    ice: false\n"),
    (("set_value", "B", "assumed.L", "scaled"), "n: 2}", "n: 2, assumed: {L: scaled}}"),
    (("set_value", "bridge", "type", "swing"), "[]\n", "[]\nbridge: {type: swing}\n"),
    (("remove_value", "A", "d"), "    d: 9 in      # turned\n", ""),
    (("remove_value", "A", "id"), "id: A\n    ", ""),
    (("remove_value", "A", "sections[seat].M"), ", M: 1,150 kip-in", ""),
    (("remove_value", "A", "sections[2]"), "      - {name: mid, d: 9 in}   # worst\n", ""),
    (("remove_value", "B", "L"), "L: 4 in,   ", ""),
    (("remove_value", "B", "n"), " # short\n     n: 2}", " # short\n     }"),
    (("remove_component", "B"), "  - {id: B, L: 4 in,   # short\n     n: 2}\n", ""),
    (("add_component", {"id": "C", "n": 1}), "n: 2}\n", "n: 2}\n  - {id: C, n: 1}\n"),
    (("set_answer", "waivers", WAIVER), " []", '\n  - {rule: demo/slip, component: A, reason: "a 6\\" hole: see #4"}'),
]


def edited(path, data, method, *arguments):
    path.write_bytes(data)
    editor = ProjectEditor(path)
    getattr(editor, method)(*arguments)
    editor.save()
    return path.read_bytes()


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(("edit", "old", "new"), EDITS)
def test_an_edit_is_minimal(tmp_path, edit, old, new, newline):
    assert old in TEXT
    before, after = (text.replace("\n", newline).encode() for text in (TEXT, TEXT.replace(old, new, 1)))
    assert edited(tmp_path / "p.yaml", before, *edit) == after


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_the_encoding_is_kept(tmp_path, encoding):
    written = '"\\u03c3"' if encoding == "cp1252" else '"σ"'
    after = edited(tmp_path / "p.yaml", TEXT.encode(encoding), "set_value", "B", "n", "σ")
    assert after == TEXT.replace("n: 2", f"n: {written}").encode(encoding)


def test_an_answer_is_replaced_and_removed_by_either_id(tmp_path):
    (path := tmp_path / "p.yaml").write_bytes(TEXT.encode())
    editor = ProjectEditor(path)
    editor.set_answer("waivers", WAIVER)
    editor.set_answer("waivers", {"rule": "slip", "component": "A", "by": "JD"})
    assert editor.data["waivers"] == [{"rule": "slip", "component": "A", "by": "JD"}]
    editor.remove_answer("waivers", "A", "demo/slip")
    assert editor.text == TEXT


def test_a_file_that_changed_meanwhile_is_not_written(tmp_path):
    (path := tmp_path / "p.yaml").write_bytes(TEXT.encode())
    editor = ProjectEditor(path)
    editor.set_value("A", "d", "1 in")
    path.write_bytes(b"name: theirs\n")
    with pytest.raises(InputError, match="changed since it was read"):
        editor.save()
    assert path.read_bytes() == b"name: theirs\n"


SHARED = """\
components:
  - &a {id: A, d: 1 in, rows: [{n: 1}, {n: 2}]}   # the first
  - &b {<<: *a, id: B}
  - {<<: *b, id: C}
  - {id: D, bars: &bars [4, 5], ties: *bars}
"""


@pytest.mark.parametrize(
    ("edit", "changes"),
    [
        (("set_value", "A", "d", "2 in"), {"d: 1 in": "d: 2 in", "B}": "B, d: 1 in}"}),
        (("set_value", "C", "d", "2 in"), {"C}": "C, d: 2 in}"}),
        (("set_value", "A", "L", "3 in"), {"]}   #": "], L: 3 in}   #", "B}": "B, L: null}", "C}": "C, L: null}"}),
        (("set_value", "C", "rows[2].n", 3), {"C}": "C, rows: [{n: 1}, {n: 3}]}"}),
        (("set_value", "A", "rows[2].n", 3), {"n: 2": "n: 3", "B}": "B, rows: [{n: 1}, {n: 2}]}"}),
        (("set_value", "D", "ties[1]", 3), {"*bars": "[3, 5]"}),
        (("remove_value", "A", "d"), {"d: 1 in, ": "", "B}": "B, d: 1 in}"}),
        (("remove_value", "C", "d"), {"C}": "C, d: null}"}),
        (("remove_value", "C", "rows[1]"), {"C}": "C, rows: [{n: 2}]}"}),
    ],
)
def test_an_edit_of_a_shared_value_changes_no_other_component(tmp_path, edit, changes):
    expected = SHARED
    for old, new in changes.items():
        expected = expected.replace(old, new)
    assert edited(tmp_path / "p.yaml", SHARED.encode(), *edit).decode() == expected


def test_a_component_that_an_alias_needs_is_not_removed(tmp_path):
    with pytest.raises(InputError, match="alias"):
        edited(tmp_path / "p.yaml", SHARED.encode(), "remove_component", "A")
