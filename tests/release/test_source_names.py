"""A name leads to one module or one class."""

import ast
from collections import Counter

from conftest import ROOT

SOURCES = [path for package in ("checker", "schemas") for path in (ROOT / package).rglob("*.py")]
ONLY_RE_EXPORTS = ROOT / "schemas" / "component.py"


def repeated(names):
    return [name for name, count in Counter(names).items() if count > 1]


def test_no_two_modules_share_a_name():
    names = [path.stem for path in SOURCES if path.stem != "__init__" and path != ONLY_RE_EXPORTS]
    assert "component" in names
    assert repeated(names) == []


def test_no_two_classes_share_a_name():
    names = []
    for path in SOURCES:
        names += [node.name for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.ClassDef)]
    assert "Component" in names
    assert repeated(names) == []
