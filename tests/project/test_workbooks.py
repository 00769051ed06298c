"""Projects and load cases from Excel and JSON, starters, and schemas."""

import datetime
import json
import zipfile

import jsonschema
import openpyxl
import pytest
import yaml
from conftest import ROOT, SPLICE, every_example, service

import checker
from checker.base import limits
from checker.render.json_report import report_data
from checker.starters import json_schema
from checker.starters.outline import example_paths
from checker.starters.reference import all_models, reference_text

PARTS = [
    ["Splices, 60% submittal"],
    [],
    ["ID", "N", "p_t (kip)", "Surface", "Slip critical", "d", "pitch", "Notes"],
    [None, None, None, None, None, "in", "in"],
    ["S1", 12, 39, "b", True, "7/8", "76.2 mm", "see sheet 4"],
    [101, 10.0, 39, "A", "yes", 0.75, None],
]
CASES = [
    ["Component", "Name", "Limit state", "V [kN]"],
    ["S1", "closed", "Service II", 2000],
    [101, "a", "Service II", 1],
]
EXPORT = "Run 7\nJoint,Case,Combo,F1,F3\n,,,kN,kN\n1,a,SER2,5,2000\n1,b,SER2,5,-2100\n2,a,SER2,5,10\n9,a,SER2,5,99999\n"
LAYOUT = {
    "file": "export.csv",
    "columns": {"component": "Joint", "name": "Case", "limit_state": "Combo", "V": "F3"},
    "components": {"1": "S1", "2": "S2"},
    "limit_states": {"SER2": "Service II"},
    "skip_other_components": True,
}
KIP = 4.4482216152605


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def checked(splice, **changed):
    sheets = {"Project": [["Name", "In Excel"], ["specs", "demo@2020"]], "Part": PARTS, "Cases": CASES} | changed
    return checker.check(workbook(splice.folder / "p.xlsx", **sheets), rules=splice.rules)


def test_workbook_as_an_engineer_lays_it_out(splice):
    report = checked(splice, Notes=[["anything"]], Assumed=[["component", "input", "reason"], ["S1", "P_t", "guess"]])
    slip = report.result("S1", "demo/slip")
    assert (slip.ratio, slip.assumed) == (pytest.approx(2000 / KIP / 468), ("P_t",))
    assert {step.name: str(step.place) for step in slip.trace}["V"] == "p.xlsx[Cases]:2"
    assert (report.result("S1", "demo/pitch").ratio, report.result("101", "demo/pitch").missing) == (
        pytest.approx(0.875),
        ("pitch",),
    )


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        (datetime.date(2026, 7, 8), "cell F5 is a date"),
        ("=7/8", "cell F5 is a formula with no stored value"),
        ("#REF!", "cell F5 is the error #REF!"),
        ("2 kip", "cell F5: 2 kip"),
    ],
)
def test_bad_cell_is_named(splice, cell, said):
    with pytest.raises(checker.InputError) as raised:
        checked(splice, Part=[*PARTS[:4], [*PARTS[4][:5], cell], PARTS[5]])
    assert said in str(raised.value)
    assert "p.xlsx[Part]:5" in str(raised.value)


@pytest.mark.parametrize(
    ("sheets", "said"),
    [
        ({"Scratch": [["x", 1]]}, "this sheet cannot be read"),
        ({"Cases": [*CASES, ["S9", "x", "Service II", 1]]}, "no component 'S9'"),
        ({"cases ": CASES}, "have one name"),
        ({"Cases": [["S1", "b", "Service II", "9 MN"], *CASES]}, "above the header"),
        ({"Cases": [*CASES, ["Component", "Name", "Limit state", "V [kip]"]]}, "second header"),
        ({"reviews": [["component", "rule", "answer", "by"], ["S1", "demo/washers", "no", "JD"]]}, "no column 'ok'"),
        ({"Project": [["name", "x"], ["specs", "demo@2020", "county@1"]]}, "no pack 'county@1'"),
        ({"Csaes": CASES}, "did you mean 'cases'"),
        ({"Part": [["id", "n", "N"], ["S1", 1, 2], [101]]}, "given twice"),
    ],
)
def test_nothing_in_a_workbook_is_dropped_unseen(splice, sheets, said):
    with pytest.raises(checker.InputError, match=said):
        checked(splice, **sheets)


def test_damaged_and_oversized_workbooks(splice, monkeypatch):
    with pytest.raises(checker.InputError, match="not a workbook"):
        checker.check(splice.write("old.xlsx", "text"))
    with zipfile.ZipFile(splice.folder / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 2_000_001)
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 2_000_000)
    with pytest.raises(checker.InputError, match="unpacks to more than 2 MB"):
        checker.check(splice.folder / "big.xlsx")


def outcome(report):
    keys = ("component", "rule", "status", "ratio", "case", "assumed", "overridden", "attested", "waiver")
    return [[result[key] for key in keys] for result in report_data(report)["results"]]


@every_example
def test_workbook_and_json_give_the_result_of_the_yaml(cli, library, tmp_path, name):
    path = example_paths()[name]
    assert cli("init", tmp_path / "copy.xlsx", "--example", name).code == 0
    (tmp_path / "copy.json").write_text(json.dumps(yaml.safe_load(path.read_bytes()), indent="\t"))
    expected = outcome(checker.check(path, rules=library))
    for copy in ("copy.xlsx", "copy.json"):
        assert outcome(checker.check(tmp_path / copy, rules=library)) == expected


@pytest.mark.parametrize("file", ["export.csv", "export.xlsx"])
def test_one_export_for_many_components(splice, file):
    splice.write("export.csv", EXPORT)
    workbook(splice.folder / "export.xlsx", Cover=[["Model"]], Joints=[line.split(",") for line in EXPORT.splitlines()])
    report = splice.check(SPLICE, SPLICE, load_cases=[LAYOUT | {"file": file}])
    demands = [report.result(name, "demo/slip").demand.value for name in ("S1", "S2")]
    assert demands == pytest.approx([2100 / KIP, 10 / KIP])
    assert f"{file}: the rows of 9 were skipped." in report.notes


@pytest.mark.parametrize(
    ("changed", "said"),
    [
        ({"skip_other_components": False}, "export.csv:7: there is no component '9'"),
        ({"components": {"1": "S11"}}, "no component 'S11'"),
        ({"limit_states": {}}, "'SER2' is not a limit state"),
        ({"units": {"V": "kip"}}, "is in kN here, and in kip in the project"),
        ({"columns": LAYOUT["columns"] | {"V": "F2"}}, "no column 'F2'"),
        ({"columns": LAYOUT["columns"] | {"W": "F1"}}, "'W' is not an input"),
    ],
)
def test_export_refusals(splice, changed, said):
    splice.write("export.csv", EXPORT)
    assert said in splice.refusal(SPLICE, SPLICE, load_cases=LAYOUT | changed)


def test_reviews_from_a_checklist(splice):
    splice.write("answers.csv", "Component,Rule,Item,OK,By\nS1,demo/washers,x,no,JD\nS2,demo/washers,x,,\n")
    report = splice.check(SPLICE, SPLICE, reviews="answers.csv")
    assert [report.result(name, "demo/washers").status for name in ("S1", "S2")] == ["fail", "review"]
    splice.write("answers.csv", "component,rule,ok,by\nS1,demo/washers,yes,\n")
    assert "answers.csv:2: 'by' is required" in splice.refusal(SPLICE, reviews="answers.csv")


@pytest.mark.parametrize("file", ["new.yaml", "new.xlsx"])
@pytest.mark.parametrize("options", [["--kind", "hub_connection,bolted_connection"], ["--spec", "aashto-lrfd@1998"]])
def test_starter_loads_and_passes_nothing(cli, library, tmp_path, file, options):
    assert cli("init", tmp_path / file, *options).code == 0
    report = checker.check(tmp_path / file, rules=library)
    assert report.verdict == "incomplete"
    assert not report.counts["pass"]
    assert "exists already" in cli("init", tmp_path / file, *options).err


def test_schemas_accept_the_shipped_files_and_refuse_a_misspelt_key(library):
    def errors(validator, path):
        return [
            error.message
            for error in validator.iter_errors(json.loads(json.dumps(yaml.load(path.read_bytes(), yaml.CSafeLoader))))
        ]

    schemas = (
        json_schema.project_schema(all_models(library)),
        json_schema.pack_schema(),
        json_schema.rule_file_schema(),
    )
    project, pack, rules = map(jsonschema.Draft202012Validator, schemas)
    assert "bascule" in example_paths()
    for path in example_paths().values():
        assert errors(project, path) == [], path
    headers, rule_files = list(ROOT.glob("rules/*/*/pack.yaml")), list(ROOT.glob("rules/aashto-lrfd/1998/*.yaml"))
    assert headers and len(rule_files) > 1
    for path in headers + rule_files:
        assert errors(pack if path.name == "pack.yaml" else rules, path) == [], path
    assert not project.is_valid({"name": "x", "components": [{"id": 1, "kind": "hub_connection", "diamter": 1}]})


def test_reference_of_kinds_is_current(library):
    """To renew it: bridgecheck schema kinds -o docs/kinds.md"""
    assert (ROOT / "docs" / "kinds.md").read_text(encoding="utf-8") == reference_text(library)


def test_folder_in_several_processes(cli, splice):
    for number in range(18):
        splice.project(SPLICE | {"cases": [service(460 + number)]}).rename(splice.folder / f"p{number}.yaml")
    splice.write("p5.yaml", "name: [")
    command = ["check", splice.folder, "--rules", splice.rules, "-o", splice.folder / "out.json", "--jobs"]
    outputs = [(cli(*command, jobs).code, (splice.folder / "out.json").read_text()) for jobs in (1, 2)]
    assert outputs[0] == outputs[1]
    verdicts = [entry["verdict"] for entry in json.loads(outputs[1][1])["projects"]]
    assert verdicts == ["pass"] * 5 + ["unusable"] + ["pass"] * 3 + ["fail"] * 9


def test_empty_case_cell_is_missing_even_if_the_component_has_the_input(splice):
    parts = [["id", "n", "P_t", "surface", "slip_critical", "V"], ["S1", 12, "39 kip", "B", True, "1 kip"]]
    report = checked(splice, Part=parts, Cases=[CASES[0], ["S1", "closed", "Service II"]])
    assert report.result("S1", "demo/slip").missing == ("V",)


def test_folder_names_the_workbooks_that_it_passes_over(cli, splice):
    splice.project(SPLICE)
    workbook(splice.folder / "other.xlsx", Part=PARTS)
    assert "other.xlsx' was not checked" in cli("check", splice.folder, "--rules", splice.rules).err
