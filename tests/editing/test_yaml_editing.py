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


def test_a_shared_value_is_refused_but_its_copy_can_differ(tmp_path):
    text = b"components:\n  - &a {id: A, d: 1 in}\n  - {<<: *a, id: B}\n"
    with pytest.raises(InputError, match="alias"):
        edited(tmp_path / "p.yaml", text, "set_value", "A", "d", "2 in")
    assert edited(tmp_path / "p.yaml", text, "set_value", "B", "d", "2 in") == text.replace(b"B}", b"B, d: 2 in}")
