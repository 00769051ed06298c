"""A value that is removed leaves no line behind, so asking for its place cannot crash."""

import subprocess
import sys

import pytest

from checker.reading.document import Document, LinedDict, LinedList


@pytest.mark.parametrize("remove", [lambda d: d.pop("b"), lambda d: d.__delitem__("b"), lambda d: d.popitem()])
def test_a_removed_key_is_placed_at_what_held_it(remove):
    data = LinedDict()
    data.put("a", 1, 2)
    data.put("b", 2, 3)
    remove(data)
    assert data.lines == {"a": 2}
    assert Document(data, "p.yaml", text_lines=["#", "a: 1", "b: 2"]).place("b").line == 1


@pytest.mark.parametrize("remove", [lambda x: x.pop(0), lambda x: x.remove("a"), lambda x: x.__delitem__(slice(1))])
def test_later_items_keep_their_lines(remove):
    items = LinedList()
    for line, value in enumerate("abc", 5):
        items.add(value, line)
    remove(items)
    assert (items, items.lines) == (["b", "c"], {0: 6, 1: 7})


def test_an_untouched_workbook_starter_gives_a_report(tmp_path):
    for arguments in (["init", "z.xlsx", "--type", "bascule"], ["check", "z.xlsx", "-o", "r.html"]):
        subprocess.run([sys.executable, "-m", "checker", *arguments], cwd=tmp_path, capture_output=True)
    assert "INCOMPLETE" in (tmp_path / "r.html").read_text(encoding="utf-8")
