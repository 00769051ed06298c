"""The rating of the example steel span, as its reader sees it."""

import pytest
import yaml
from conftest import ROOT

import checker
from checker.render.summaries import worded_summaries

RATING = {"rating_of": "existing bridge", "rate_for": ["HL-93"], "condition": "good", "wearing_measured": False}


def rated(library, girder_changes=None, **span_changes):
    data = yaml.safe_load((ROOT / "projects/steel-girder-span.yaml").read_text(encoding="utf-8"))
    data["specs"] = ["aashto-lrfd@2024", "aashto-mbe@2018"]
    parts = {part["id"]: part for part in data["components"]}
    parts["span"] |= RATING | {"gamma_service_operating": 1} | span_changes
    parts["interior-girder"] |= girder_changes or {}
    report = checker.check(data, rules=library)
    return report, {table.name: table for table in report.summaries if table.component == "interior-girder"}


def test_an_overloaded_bridge_is_rated_for_legal_loads_unasked_and_posted(library):
    heavy = {"overrides": {"g_moment": {"value": 2.5, "reason": "to overload it"}}}
    report, tables = rated(library, heavy)
    factors = {row[0].value: row[1].value for row in tables["load-rating"].rows}
    assert list(factors) == ["HL-93 inventory", "HL-93 operating", "Type 3", "Type 3S2", "Type 3-3"]
    result = report.result("interior-girder", "aashto-mbe/rating-legal")
    assert result.status == "fail" and result.ratio == pytest.approx(1 / factors[result.item])
    posted = {row[0].value: row[2].value for row in tables["posting"].rows}
    assert posted["Type 3-3"] == pytest.approx(40 * (factors["Type 3-3"] - 0.3) / 0.7)


def test_a_rating_that_lacks_an_input_shows_no_factor(library):
    report, tables = rated(library, condition=None)
    assert report.result("interior-girder", "aashto-mbe/rating-operating").status == "missing"
    assert [row[1].value for row in tables["load-rating"].rows] == [None, None]
    assert "span.condition" in worded_summaries(report)[0].remarks and "posting" not in tables
