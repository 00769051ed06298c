"""Project and table files: those that must be read alike, and those that must be refused."""

import pytest
from conftest import SPLICE, service

import checker

PROJECT = """\
format: 1
name: Pont Saint-Étienne
specs: [demo@2020]
components:
  - id: 010024
    kind: part
    n: 120
    P_t: 3.9e1 kip
    surface: class b
    slip_critical: yes
    cases:
      - {name: closed, limit_state: service 2, V: 4,000 kip}
"""
TABLE = "name,limit_state,V [kip]\nclosed,Service II,400.5\nopen,Service II,-1200\n"


def problems_in(splice, text):
    with pytest.raises(checker.InputError) as raised:
        checker.check(splice.write("p.yaml", text), rules=splice.rules)
    return raised.value.problems


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings_and_text_as_typed(splice, encoding):
    path = splice.folder / "p.yaml"
    path.write_bytes(PROJECT.replace("\n", "\r\n").encode(encoding))
    report = checker.check(path, rules=splice.rules)
    assert (report.project, report.result("010024", "demo/slip").demand.value) == ("Pont Saint-Étienne", 4000)


def test_all_errors_come_in_one_run_with_line_and_fix(splice):
    text = PROJECT.replace("n: 120", "n: 2.5\n    pich: 3 in\n    d: 40").replace("format: 1", "format: 1\nnmae: x")
    found = [(problem.place.line, problem.fix) for problem in problems_in(splice, text)]
    assert found == [
        (2, "did you mean 'name'?"),
        (8, "it must be a whole number"),
        (9, "did you mean 'pitch'?"),
        (10, "add a unit of length, as in '40 in'"),
    ]


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("n: 120", "n: 120\n    n: 12", 8, "on lines 7 and 8"),
        ("components:", "components:\n  - {id: '010024', kind: part}", 6, "on lines 5 and 6"),
        ("n: 120", "d: -1 in", 7, "at least 0"),
        ("kind: part", "kind: prat", 6, "did you mean 'part'"),
        ("demo@2020", "demo", 3, "use demo@2020"),
        ("service 2", "Servce II", 12, "did you mean 'Service II'"),
        ("service 2", "Service", 12, "add its numeral"),
        ("limit_state: service 2, ", "", 12, "no limit_state"),
        ("V: 4,000 kip", "V: 4,5 kip", 12, "V: '4' has no unit"),
        ("V: 4,000 kip", "d: 2 in, pitch: 1 in", 12, "d must be less than pitch"),
        ("    n: 120", "\tn: 120", 7, "not tabs"),
        ("n: 120", "n: !!python/object/apply:os.getcwd []", 7, "tags are not read"),
        ("n: 120", "n: [1, 2]", 7, "one value is wanted"),
        ("n: 120", "n: " + "[" * 40, 7, "nested"),
        ("n: 120", "assumed: [n]", 7, "is not given"),
        ("n: 120", "overrides: {R_n: {value: 4, reason: test}}", 7, "has no unit"),
        ("n: 120", "overrides: {R_n: {value: 4 kip}}", 7, "'reason' is required"),
        ("format: 1", "format: 2", 1, "upgrade"),
        (PROJECT, "", 1, "empty"),
        (PROJECT, "- a", 1, "key: value"),
    ],
)
def test_refusals(splice, old, new, line, said):
    first = problems_in(splice, PROJECT.replace(old, new))[0]
    assert first.place.line == line
    assert said in str(first)


def test_alias_expansion_is_limited(splice):
    layers = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    assert "aliases repeat" in problems_in(splice, "\n".join(["a0: &a0 [x]", *layers]))[0].message


def slip_from(splice, text, encoding="utf-8"):
    (splice.folder / "loads.csv").write_bytes(text.encode(encoding))
    return splice.check(SPLICE | {"cases": "loads.csv"}).result("S1", "demo/slip")


@pytest.mark.parametrize(
    "text",
    [
        TABLE,
        TABLE.replace(",", "\t").replace("\n", "\r\n"),
        TABLE.replace(",", ";").replace("400.5", "400,5"),
        TABLE.replace("-1200", '"-1,200"'),
        "Reactions, run 7\n\n" + TABLE.replace("\nopen", "\n,,\nopen"),
        TABLE.replace("name,limit_state,V [kip]", " Name , Limit State,v (KIPS),"),
        TABLE.replace(" [kip]\n", "\n,,kip\n"),
        TABLE.replace(" [kip]", "").replace("400.5", "400.5 k").replace("-1200", "-1200000 lb"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_table_forms_give_the_clean_result(splice, text, encoding):
    slip = slip_from(splice, text, encoding)
    assert [(case.name, round(case.ratio * 468, 6)) for case in slip.cases] == [("open", 1200), ("closed", 400.5)]
    assert next(step.place for step in slip.trace if step.name == "V").text.startswith("open")


@pytest.mark.parametrize("text", [TABLE.replace("-1200", ""), TABLE.splitlines()[0]])
def test_empty_cell_or_table_is_missing(splice, text):
    assert slip_from(splice, text).status == "missing"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (TABLE.replace("-1200", "nan"), "loads.csv:3: V: 'nan' is not a number"),
        (TABLE.replace("-1200", "-1,200"), "loads.csv:3: this row has 4 cells"),
        (TABLE.replace(",", ";").replace("400.5", "400").replace("-1200", "1,200"), "could be a decimal"),
        (TABLE.replace(" [kip]", ""), "head the column"),
        (TABLE.replace("[kip]", "[in]"), "loads.csv:1: V: 'in' is not a unit of force"),
        (TABLE.replace("V [", "Vu ["), "unknown column 'Vu'"),
        (TABLE.replace(",", ";").replace("400.5", "1.200"), "could be a decimal"),
        ("big,Service II,999\n" + TABLE, "above the header"),
        ("1,2,3\n", "no header row"),
    ],
)
def test_table_refusals(splice, text, said):
    with pytest.raises(checker.InputError) as raised:
        slip_from(splice, text)
    assert said in str(raised.value)


def test_table_outside_the_project_folder_needs_permission(splice):
    splice.write("loads.csv", TABLE)
    text = splice.project(SPLICE | {"cases": "..\\loads.csv"}).read_text()
    path = splice.write("submittal/p.yaml", text)
    with pytest.raises(checker.InputError, match="outside the project's folder"):
        checker.check(path, rules=splice.rules)
    assert checker.check(path, rules=splice.rules, allow_folders=[splice.folder]).verdict == "fail"


def test_mapping_is_a_project(splice):
    part = {"id": 1, "kind": "part", **SPLICE, "cases": [service(469)]}
    assert checker.check({"name": "x", "specs": "demo@2020", "components": [part]}, rules=splice.rules).exit_code == 1
