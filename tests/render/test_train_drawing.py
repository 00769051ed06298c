"""The drawing of a drive train."""

from xml.etree import ElementTree

import pytest
import yaml
from conftest import ROOT

import checker
from checker.render.drawings.train import train_pictures
from checker.render.html.report_page import report_html
from checker.result.trains import Train

SVG = "{http://www.w3.org/2000/svg}"
MOTOR = {"id": "M<1>", "kind": "motor", "duty": "span drive", "type": "AC controlled", "P_m": "30 hp", "n": "870 rpm"}
REDUCER = {"kind": "reducer", "driven_by": "M<1>", "share": 0.5, "u": 10}
REDUCER |= {"efficiency_from": "manufacturer", "efficiency": 0.9}


def checked(library, *components, **options):
    project = {"name": "Train", "specs": ["aashto-movable@2006-ballot"], "components": list(components)}
    return checker.check(project, rules=library, **options)


def links_of(report):
    (train,) = [drawing.content for drawing in report.drawings if isinstance(drawing.content, Train)]
    return {link.component: link for link in train.links}


def statuses(picture):
    boxes = ElementTree.fromstring(picture.svg).iter(f"{SVG}rect")
    return {box.get("data-component"): box.get("data-status") for box in boxes if box.get("data-component")}


def test_each_branch_shows_its_speed_and_torque(library):
    report = checked(library, MOTOR, REDUCER | {"id": "R1"}, REDUCER | {"id": "R2", "u": None})
    links = links_of(report)
    assert [(name, link.after) for name, link in links.items()] == [("M<1>", None), ("R1", "M<1>"), ("R2", "M<1>")]
    values = {label: value.value for label, value in links["R1"].values}
    assert values == pytest.approx({"Speed": 87, "Torque": 63.025 * 30 / 870 * 0.5 * 10 * 0.9}, rel=1e-3)
    (picture,) = train_pictures(report)
    texts = [text.text for text in ElementTree.fromstring(picture.svg).iter(f"{SVG}text")]
    assert "87 rpm" in texts and texts.count("?") == 2 and "M<1>" in texts
    assert statuses(picture)["R2"] == "missing" and "any of them may be weaker" in picture.caption
    assert picture.svg in report_html(report)


def test_a_motor_that_drives_nothing_is_no_train(library):
    assert train_pictures(checked(library, MOTOR)) == []


def test_a_key_that_fails_is_the_weakest_link_of_its_train(library):
    project = yaml.load((ROOT / "projects" / "bascule.yaml").read_bytes(), yaml.CSafeLoader)
    next(part for part in project["components"] if part["id"] == "pinion-key")["L"] = "2 in"
    report = checker.check(project, rules=library)
    links, (picture,) = links_of(report), train_pictures(report)
    assert (next(iter(links)), list(links)[-1]) == ("motor", "leaf")
    assert "pinion-key" in links["pinion-shaft"].fitted and "center-lock" not in picture.components
    assert "auxiliary-motor" in links["primary-reducer"].fitted
    assert (statuses(picture)["pinion-key"], statuses(picture)["motor-coupling"]) == ("fail", "pass")
    assert "The weakest link is pinion-key" in picture.caption


def test_a_link_must_follow_an_input_that_names_a_component(shop):
    shop.pack("{V: {unit: kip}}", "figures: {chain: {article: '1', title: Chain, link: {after: V}}}")
    assert "no input 'V' that names a component" in shop.refusal({})
