"""Cross-sections, plots of load cases, curves with marks, and summary tables."""

import json
import math
from xml.etree import ElementTree

import openpyxl
import pytest

import checker
from checker.render.drawings import pictures
from checker.render.summaries import worded_summaries

INPUTS = """
    b: {unit: in}
    h: {unit: in}
    y_na: {unit: in}
    x: {unit: ft}
    M: {unit: kip*ft, signed: true}
    M_r: {unit: kip*ft}
    P: {unit: kip}
    stranded: {type: boolean}
    strands: {items: {y: {unit: in}, n: {type: integer}, debonded: {type: integer}}}
"""
HEAD = """
    rules:
      - {id: deep, article: '1', check: "h >= 1[in]"}
    figures:
      drawn:
        article: '1'
        title: Beam
"""
SECTION = """
        section:
          unit: in
          shapes:
            - {label: Deck, material: concrete, width: 4 * b, height: "8[in]", bottom: h}
            - {label: Haunch, material: concrete, width: b, height: 0, bottom: h}
            - {label: Web, material: concrete, mirror: true,
               outline: [[b / 2, 0], [b / 2, h / 4], [b / 8, h / 2], [b / 8, h]]}
            - {label: Duct, material: void, diameter: "3[in]", bottom: h / 2}
          rows:
            - {label: Strands, over: {r: strands}, when: stranded, y: r.y, count: r.n, spacing: "2[in]",
               diameter: "0.6[in]", hollow: r.debonded}
          levels: [{label: Neutral axis, y: y_na}]
"""
ENVELOPE = """
        plot:
          over_cases: Strength
          x: {label: Station, expr: x, unit: ft}
          y: {label: Moment, unit: kip*ft}
          series: [{label: Worst, expr: M}, {label: Hogging, expr: M, when: M < 0, keep: min}]
          limits: [{label: Resistance, expr: M_r, of: Worst}]
"""
CURVE = """
        plot:
          style: curve
          over: {turn: "Steps(0[deg], 180[deg], 20)"}
          x: {label: Moment, expr: "100[kip*ft] * sin(turn)", unit: kip*ft}
          y: {label: Axial force, unit: kip}
          series: [{label: Factored, expr: "50[kip] - 200[kip] * cos(turn)"}]
          limits: [{label: Nominal, expr: "50[kip] - 250[kip] * cos(turn)", x: "130[kip*ft] * sin(turn)"}]
          marks: [{label: Load cases, over_cases: Strength, x: Abs(M), y: P}]
"""
TABLE = """
        table:
          columns: [{label: Row}, {label: Share, round: down}, {label: Height, unit: in}]
          rows:
            - {cells: ["'<b>Axis'", b / h, y_na]}
            - {over: {r: strands}, when: r.n > 4, cells: [r, r.debonded / r.n, r.y]}
"""
STRANDS = [{"y": "3 in", "n": 9, "debonded": 2}, {"y": "5 in", "n": 4, "debonded": 0}]
BEAM = {"b": "24 in", "h": "40 in", "y_na": "30 in", "stranded": True, "strands": STRANDS}
CASES = [
    {"limit_state": state, "x": f"{x} ft", "M": f"{moment} kip*ft", "M_r": f"{resistance} kip*ft", "P": f"{x} kip"}
    for state, x, moment, resistance in [
        ("Strength I", 20, 50, 90),
        ("Strength I", 0, 10, 90),
        ("Strength II", 20, -70, 80),
        ("Strength I", 10, 60, 95),
        ("Service II", 5, 999, 90),
    ]
]


def svg_of(report):
    return ElementTree.fromstring(pictures(report, {"S1"})[0].svg)


def test_a_section_is_to_scale(shop):
    report = shop.pack(INPUTS, HEAD + SECTION).check(BEAM)
    view, svg = report.drawings[0].content, svg_of(report)
    assert [outline.label for outline in view.outlines] == ["Deck", "Web", "Duct"]
    assert view.outlines[1].corners[-2:] == ((-12, 10), (-12, 0))
    assert sorted(dot.x for dot in view.dots if dot.y == 5) == [-3, -1, 1, 3]
    assert sum(dot.x for dot in view.dots if dot.hollow) == 0
    xs, ys = zip(*(map(float, pair.split(",")) for pair in svg.find("{*}polygon").get("points").split()), strict=True)
    assert (max(xs) - min(xs)) / (max(ys) - min(ys)) == pytest.approx(12, rel=1e-3)
    words = {"96 in", "48 in", "Neutral axis, 30 in up", "Strands, 11 of Ø 0.6 in", "Debonded, 2 of Ø 0.6 in"}
    assert words <= set(svg.itertext())
    report.units = "si"
    assert "2,438 mm" in set(svg_of(report).itertext())


def test_a_section_says_what_it_lacks(shop):
    bare = {"b": "24 in", "h": "40 in"}
    report = shop.pack(INPUTS, HEAD + SECTION).check(bare | {"stranded": False}, bare | {"stranded": True})
    plain, lacking = pictures(report, {"S1", "S2"})
    assert plain.svg and plain.caption.endswith("The level 'Neutral axis' is not drawn: it needs y_na.")
    assert not lacking.svg and lacking.caption.endswith("it needs strands.")


def test_cases_at_one_station_keep_the_worst_demand_and_the_least_resistance(shop):
    report = shop.pack(INPUTS, HEAD + ENVELOPE).check(BEAM | {"cases": CASES}, BEAM)
    chart = report.drawings[0].content
    assert (chart.positions, chart.series[0].values, chart.limits[0].values) == (
        (0, 10, 20),
        (10, 60, -70),
        (90, 95, 80),
    )
    assert [math.isnan(value) for value in chart.series[1].values] == [True, True, False]
    assert "nan" not in pictures(report, {"S1"})[0].svg
    assert report.drawings[1].reason == "it needs a Strength case"


def test_a_curve_keeps_its_order_and_marks_each_case(shop):
    report = shop.pack(INPUTS, HEAD + CURVE).check(BEAM | {"cases": CASES})
    chart = report.drawings[0].content
    assert sorted(zip(chart.marks[0].positions, chart.marks[0].values, strict=True)) == [
        (10, 0),
        (50, 20),
        (60, 10),
        (70, 20),
    ]
    assert max(chart.limits[0].positions) == 130
    (line,) = (found for found in svg_of(report).findall("{*}polyline") if found.get("stroke-width") == "2")
    heights = [float(pair.split(",")[1]) for pair in line.get("points").split()]
    assert heights == sorted(heights, reverse=True)


def test_a_table_never_rounds_up_to_one_and_says_what_it_lacks(shop):
    report = shop.pack(INPUTS, HEAD + TABLE).check({"b": "39.9 in", "h": "40 in", "strands": STRANDS})
    (table,) = worded_summaries(report)
    assert (table.head, table.rows) == (
        ["Row", "Share", "Height (in)"],
        [["<b>Axis", "0.99", "?"], ["strands[1]", "0.22", "3"]],
    )
    assert table.remarks == "The table is not complete: it needs y_na." and report.drawings == []


def test_every_format_shows_a_table(shop, cli):
    project = shop.pack(INPUTS, HEAD + TABLE).project(BEAM, units="si")
    outputs = {name: shop.folder / f"report.{name}" for name in ("html", "json", "xlsx", "pdf")}
    for path in outputs.values():
        assert cli("check", project, "--rules", shop.rules, "-o", path).code == 0
    assert "<td>&lt;b&gt;Axis</td><td>0.60</td><td>762</td>" in outputs["html"].read_text(encoding="utf-8")
    assert json.loads(outputs["json"].read_text())["summaries"][0]["rows"][0] == ["<b>Axis", 0.6, 762]
    sheet = openpyxl.load_workbook(outputs["xlsx"])["Summary"]
    assert "Height (mm)" in {cell.value for row in sheet.iter_rows() for cell in row}
    assert outputs["pdf"].read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("figure", "old", "new", "message"),
    [
        (SECTION, "bottom: h / 2", "bottom: P", "dimensions do not agree"),
        (SECTION, "width: 4 * b, ", "", "'Deck' is no rectangle, circle or polygon"),
        (SECTION, "y: y_na", "y: r.y", "unknown name 'r'"),
        (ENVELOPE, "over_cases: Strength", "style: lines", "exactly one of 'over' and 'over_cases'"),
        (CURVE, "style: curve", "style: lines", "only the lines of a curve"),
        (TABLE, "b / h, y_na", "b / h", "a row has 2 cells for 3 columns"),
        (TABLE, "b / h, y_na", "b / h, stranded", "dimensions do not agree"),
    ],
)
def test_a_faulty_form_stops_its_pack(shop, figure, old, new, message):
    with pytest.raises(checker.InputError, match=message):
        shop.pack(INPUTS, HEAD + figure.replace(old, new)).check(BEAM)
