"""Figures are rule data: compiled with the pack, evaluated when asked for, and drawn to scale."""

import math
from xml.etree import ElementTree

import pytest
import yaml
from conftest import ROOT

import checker
from checker.render.drawings import pictures

INPUTS = "{P: {unit: kip}, L: {unit: ft}, M_r: {unit: kip*ft}}"
RULES = """
    rules:
      - {id: bending, article: '1', check: P * L <= M_r}
    figures:
      moment:
        article: '1'
        title: Moment
        case_of: bending
        when: L > 1[ft]
        plot:
          over: {x: "Steps(0[ft], L, 2)"}
          x: {label: Distance, expr: x, unit: in}
          y: {label: Moment, unit: kip*ft}
          series: [{label: Applied, expr: P * x}]
          limits: [{label: Resistance, expr: M_r, of: Applied}]
"""
BEAM = {"P": "2 kip", "L": "10 ft", "M_r": "30 kip*ft"}


def svg_of(report, component):
    return ElementTree.fromstring(pictures(report, {component})[0].svg)


def test_plot_holds_the_worst_case(shop):
    cases = [{"name": "light", "P": "1 kip"}, {"name": "heavy", "P": "4 kip"}]
    report = shop.pack(INPUTS, RULES).check({"L": "10 ft", "M_r": "30 kip*ft", "cases": cases})
    (drawing,) = report.drawings
    assert (drawing.case, drawing.content.positions) == ("heavy", (0, 60, 120))
    assert [line.values for line in (*drawing.content.series, *drawing.content.limits)] == [(0, 20, 40), (30, 30, 30)]
    report.units = "si"
    assert {"Moment (kN·m)", "Distance (mm)", "Resistance, 40.67"} <= set(svg_of(report, "S1").itertext())


def test_what_is_not_drawn_is_said(shop):
    report = shop.pack(INPUTS, RULES).check({"L": "10 ft"}, {"L": "10 ft", "P": "1 kip"}, BEAM | {"L": "1 ft"})
    lacking, unlimited = pictures(report, {"S1", "S2", "S3"})
    assert not lacking.svg and lacking.caption.endswith("is not drawn: it needs P.")
    assert unlimited.svg and unlimited.caption.endswith("The limit 'Resistance' is not drawn: it needs M_r.")


def test_a_figure_that_varies_by_case_needs_a_rule_to_choose_one(shop):
    shop.pack(INPUTS, RULES.replace("        case_of: bending\n", ""))
    (drawing,) = shop.check(BEAM | {"cases": [{"name": "heavy", "P": "4 kip"}]}).drawings
    assert drawing.content is None and "vary with the load case" in drawing.reason


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("expr: P * x", "expr: P", "rules.yaml:15: moment: dimensions do not agree"),
        ("expr: M_r", "expr: M_x", "unknown name 'M_x'"),
        ('"Steps(0[ft], L, 2)"', "L", "not a list"),
        ("case_of: bending", "case_of: bendng", "there is no rule 'bendng'"),
        ("of: Applied", "of: Aplied", "there is no series 'Aplied'"),
    ],
)
def test_a_faulty_figure_stops_its_pack(shop, old, new, message):
    assert message in shop.pack(INPUTS, RULES.replace(old, new)).refusal(BEAM)


@pytest.mark.parametrize("withdrawn", ["moment", "bending"])
def test_an_edition_withdraws_a_figure_or_its_rule(shop, withdrawn):
    assert shop.pack(INPUTS, RULES).check(BEAM).drawings
    shop.pack("", "rules: []", "demo@2021", extends="2020", withdraws=[withdrawn])
    assert shop.check(BEAM).drawings == []


def hub_with(library, circles):
    project = yaml.safe_load((ROOT / "projects" / "illustrative-hub.yaml").read_text(encoding="utf-8"))
    next(part for part in project["components"] if part["id"] == "hub")["circles"] = circles
    return checker.check(project, rules=library)


def test_only_the_bolts_that_clash_are_marked(library):
    # 2 in apart, against 3.375 in: the 4 outer bolts line up with every sixth of the inner.
    report = hub_with(library, [{"D": "46 in", "n": 24, "offset": "0 deg"}, {"D": "50 in", "n": 4, "offset": "0 deg"}])
    inner, outer = report.drawings[0].content.circles
    assert [position for position, bolt in enumerate(inner.bolts) if bolt.clashes] == [0, 6, 12, 18]
    assert {bolt.clashes for bolt in outer.bolts} == {("too close to another circle",)}
    assert report.result("hub", "usf-hub-girder/circle-gap").status == "fail"
    assert list(svg_of(report, "hub").itertext()).count("× 4 too close to another circle") == 2


@pytest.mark.parametrize(
    ("example", "component", "figure", "rules"),
    [
        ("illustrative-hub", "hub", "hub-bolt-circles", ("circle-spacing", "circle-gap", "circle-edge-distance")),
        ("thg-design-tools", "bolts", "pattern-spacing", ("bolt-spacing", "circle-spacing", "edge-distance")),
        (
            "thg-design-tools",
            "bolts",
            "wrench-clearance",
            ("wrench-along-circle", "wrench-between-circles", "wrench-at-edges"),
        ),
    ],
)
def test_a_clash_is_drawn_exactly_when_a_check_fails(library, example, component, figure, rules):
    project = yaml.safe_load((ROOT / "projects" / f"{example}.yaml").read_text(encoding="utf-8"))
    part = next(part for part in project["components"] if part["id"] == component)
    project |= {"components": [part], "reviews": []}
    part["circles"] = [dict(circle) for circle in part["circles"]]
    outcomes = set()
    for diameter, count in [(31, 12), (34, 12), (36, 12), (36, 60), (38, 12), (40, 24), (43, 24), (48, 24), (57, 24)]:
        part["circles"][0] |= {"D": f"{diameter} in", "n": count}
        try:
            report = checker.check(project, rules=library)
        except checker.InputError:  # the circle is off the flange
            continue
        layout = next(drawing.content for drawing in report.drawings if drawing.name == figure)
        fails = any(result.status == "fail" for result in report.results if result.rule.partition("/")[2] in rules)
        assert any(bolt.clashes for circle in layout.circles for bolt in circle.bolts) == fails, (diameter, count)
        outcomes.add(fails)
    assert outcomes == {True, False}


def test_bolts_are_to_scale(library):
    svg = svg_of(hub_with(library, [{"D": "46 in", "n": 4}]), "hub")
    bolts = [item.attrib for item in svg if item.get("stroke") == "none"]
    centres = [(float(bolt["cx"]), float(bolt["cy"])) for bolt in bolts]
    assert len(bolts) == 4
    assert math.dist(centres[0], centres[2]) / (2 * float(bolts[0]["r"])) == pytest.approx(46 / 1.125, rel=0.02)


def test_bolt_forces_reach_the_demand_of_their_check(library):
    report = checker.check(ROOT / "projects" / "somes-end-plate.yaml", rules=library)
    for drawing in report.drawings:
        result = report.result(drawing.component, "en-1993-1-8/bolt-tension")
        assert max(drawing.content.series[0].values) == pytest.approx(result.demand.to("kN").value)
        assert drawing.content.limits[0].values[0] == pytest.approx(result.capacity.to("kN").value)
    assert len(report.drawings) == 4


@pytest.mark.parametrize(("example", "figure"), [("bascule", "leaf-torque"), ("vertical-lift", "lift-torque")])
def test_torque_nears_its_limit_as_the_check_does(library, example, figure):
    report = checker.check(ROOT / "projects" / f"{example}.yaml", rules=library)
    drawing = next(drawing for drawing in report.drawings if drawing.name == figure)
    torque = next(line for line in drawing.content.series if line.label == "Constant velocity")
    limit = next(line for line in drawing.content.limits if line.of == torque.label)
    running = report.result(drawing.component, "aashto-movable/prime-mover-running")
    assert max(torque.values) / limit.values[0] == pytest.approx(running.ratio)


def test_radial_stress_is_continuous_and_dies_at_the_rim(library):
    report = checker.check(ROOT / "projects" / "thg-design-tools.yaml", rules=library)
    plot = next(drawing.content for drawing in report.drawings if drawing.name == "fit-stresses")
    radial = next(line.values for line in plot.series if line.label == "Radial")
    assert list(dict.fromkeys(plot.groups)) == ["trunnion", "hub", "girder"]
    for first in map(plot.groups.index, ("hub", "girder")):
        assert radial[first] == pytest.approx(radial[first - 1]) and radial[first] < -1
    assert radial[-1] == pytest.approx(0, abs=1e-6)
