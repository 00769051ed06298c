"""The index saves imports, and never changes which kinds there are."""

import pytest

from schemas.brakes import Brake
from schemas.core import catalog
from schemas.core.kind_index import KINDS_BY_MODULE


def test_the_index_agrees_with_the_modules_that_it_lists():
    listed = {module: set(kinds) for module, kinds in KINDS_BY_MODULE.items()}
    assert "brake" in listed["brakes"]
    assert listed == {module: set(catalog.kinds_in(module)) for module in listed}


def test_a_module_that_is_not_listed_is_found_by_import(monkeypatch):
    every_kind = list(catalog.kinds())
    monkeypatch.delitem(KINDS_BY_MODULE, "brakes")
    uncached = catalog.kinds.__wrapped__()
    assert uncached["brake"] is Brake
    assert list(uncached) == every_kind


def test_two_modules_cannot_declare_one_kind(monkeypatch):
    monkeypatch.setitem(KINDS_BY_MODULE, "wood", ("brake",))
    with pytest.raises(TypeError, match="both declare the kind 'brake'"):
        catalog.kinds.__wrapped__()
