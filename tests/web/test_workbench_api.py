"""The workbench's actions and guards, without a browser."""

import json

import pytest
from conftest import SPLICE, service
from starlette.testclient import TestClient

import checker
from checker.base.errors import Problems
from checker.project.loader import read_document
from checker.starters.workbook_writer import workbook_bytes
from checker.web.desk import Desk
from checker.web.routes import workbench

ORIGIN = "http://127.0.0.1:8123"
PROJECT = """\
# Span 2
format: 1
name: Test bridge
specs: [demo@2020]
components:
  - id: S1
    kind: part
    n: 12          # as built
    P_t: 39 kip
    d: 7/8 in
    pitch: 3 in
    surface: B
    slip_critical: true
    cases: [{name: closed, limit_state: Service II, V: 400 kip}]
  - {id: S2, kind: part, d: 1 in, slip_critical: false}
"""


class Tab:
    """Keeps the version that it last saw, as the page does."""

    def __init__(self, client, project):
        self.client, self.project = client, project
        self.version = self.ask("state")["version"]

    def post(self, action, **fields):
        return self.client.post(f"/secret/api/{action}", json={"project": self.project} | fields)

    def ask(self, action, **fields):
        response = self.post(action, **fields)
        assert response.status_code == 200, response.text
        return response.json()

    def write(self, action, **fields):
        state = self.ask(action, version=self.version, **fields)
        self.version = state["version"]
        return state

    def refused(self, action, **fields):
        response = self.post(action, version=self.version, **fields)
        assert response.status_code in (409, 422)
        return " ".join(f"{each['message']} {each['fix']}" for each in response.json()["problems"])

    def enter(self, name, value, component="S1"):
        return self.write("enter", entries=[{"component": component, "name": name, "value": value}])

    def field(self, name, component="S1"):
        return next(each for each in self.ask("component", component=component)["fields"] if each["name"] == name)


def reply(action, rule, *components, **fields):
    rows = [{"component": component, "rule": rule} for component in components]
    return {"rows": rows, "action": action, "by": "JD", "note": "sheet M-4"} | fields


@pytest.fixture
def path(splice):
    return splice.write("job/bridge.yaml", PROJECT)


@pytest.fixture
def client(splice, path):
    return TestClient(workbench(Desk(path.parent, [splice.rules]), "secret", 8123), base_url=ORIGIN)


@pytest.fixture
def tab(client):
    return Tab(client, "bridge.yaml")


def test_only_its_own_page_with_the_token_is_answered(client):
    page = client.get("/secret/", headers={"Origin": ORIGIN})
    assert page.status_code == 200
    assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    for address, headers in [
        ("/", {}),
        ("/secre/", {}),
        ("/main.js", {}),
        ("/secret/", {"Host": "other.invalid:8123"}),
        ("/secret/", {"Origin": "http://other.invalid"}),
        ("/secret/", {"Origin": "null"}),
    ]:
        assert client.get(address, headers=headers).status_code == 403
    assert client.post("/secret/api/state", content=b"[").status_code == 400
    assert client.post("/secret/api/state", content=b" " * 2_000_001).status_code == 413


def test_no_file_outside_the_folder_is_opened(tab, path, splice):
    outside = splice.write("outside.yaml", PROJECT)
    (path.parent / "link.yaml").symlink_to(outside)
    for name in ("../outside.yaml", "..\\outside.yaml", str(outside), "link.yaml", "", "a\0b"):
        assert "not a file of this folder" in tab.refused("state", project=name)
        assert "not a file of this folder" in tab.refused("baseline", name=name)
    assert tab.ask("folder")["projects"] == ["bridge.yaml"]


def test_an_edit_changes_only_its_value_and_can_be_undone(tab, path, splice):
    assert tab.enter("n", "8")["verdict"] == checker.check(path, rules=splice.rules).verdict == "fail"
    assert path.read_text() == PROJECT.replace("n: 12", "n: 8")
    assert tab.write("undo")["verdict"] == "incomplete"
    assert path.read_text() == PROJECT
    assert tab.write("redo")["verdict"] == "fail"


def test_an_emptied_input_keeps_its_comment_and_is_marked_missing(tab, path):
    tab.enter("n", None)
    assert "# as built" in path.read_text()
    assert tab.field("n")["missing"]
    assert not tab.field("P_t", "S2")["applies"]


def test_a_bad_value_is_refused_and_nothing_is_written(tab, path):
    assert "has no unit" in tab.refused("enter", entries=[{"component": "S1", "name": "d", "value": "1"}])
    assert path.read_text() == PROJECT
    assert tab.field("d")["value"] == "7/8 in"


def test_a_change_made_outside_or_in_another_tab_is_never_overwritten(tab, client, path):
    entry, other = {"component": "S1", "name": "n", "value": "20"}, Tab(client, "bridge.yaml")
    other.enter("n", "13")
    assert "changed elsewhere" in tab.refused("enter", entries=[entry])
    path.write_text(edited := PROJECT.replace("n: 12", "n: 14"))
    assert "changed elsewhere" in other.refused("enter", entries=[entry])
    caught_up = Tab(client, "bridge.yaml")
    assert "changed elsewhere to '14'" in caught_up.refused("enter", entries=[entry | {"was": "13"}])
    assert "changed elsewhere" in caught_up.refused("undo")
    assert path.read_text() == edited


def test_a_file_that_cannot_be_used_shows_its_problem_and_no_verdict(tab, path):
    path.write_text(PROJECT.replace("3 in", "3 kip"))
    state = tab.ask("state")
    assert ("verdict" in state, state["problems"][0]["line"]) == (False, 11)
    path.write_text(PROJECT)
    assert tab.ask("state")["verdict"] == "incomplete"


def test_a_change_of_the_users_own_rules_is_followed(tab, splice):
    rules = splice.rules / "demo/2020/rules.yaml"
    rules.write_text(rules.read_text().replace("B: 0.50", "B: 0.1"))
    assert tab.ask("state")["verdict"] == "fail"


def test_a_trial_and_a_sizing_write_nothing(tab, path):
    sized = tab.ask("size", component="S1", name="n")
    assert sized["entries"] == [{"component": "S1", "name": "n", "value": "11"}]  # 400 kip / 39 kip a bolt
    (moved,) = tab.ask("component", component="S1", entries=sized["entries"])["moved"]
    assert (moved["before"]["ratio"], moved["ratio"]) == ("0.85", "0.93")
    assert path.read_text() == PROJECT


def test_a_step_of_a_calculation_opens_into_its_own(tab):
    steps = tab.ask("calculation", component="S1", rule="demo/slip", names=["\nR_n"])["steps"]
    opened = next(step for step in steps if "steps" in step)
    assert (opened["value"], [step["value"] for step in opened["steps"]]) == ("39 kip", ["0.5", "39 kip"])


def test_like_items_are_answered_together_stamped_and_renewed(tab, path, splice):
    def states():
        return [checker.check(path, rules=splice.rules).result(c, "demo/washers").stamp_state for c in ("S1", "S2")]

    tab.write("reply", reply=reply("yes", "demo/washers", "S1", "S2"))
    assert states() == ["stamped", "stamped"]
    tab.enter("n", "13")
    assert [item["component"] for item in tab.ask("queue")["items"] if item["is_open"]] == ["S1"]
    tab.write("reply", reply=reply("yes", "demo/washers", "S1"))
    assert states() == ["stamped", "stamped"]
    tab.write("reply", reply=reply("withdraw", "demo/washers", "S2"))
    assert states() == ["stamped", None]


def test_answers_on_the_same_inputs_share_a_stamp_and_never_revive_a_lapsed_one(client, path, splice):
    rules = splice.rules / "demo/2020/rules.yaml"
    rules.write_text(rules.read_text() + "".join(f"  - {{id: {n}, article: '9', review: Shown.}}\n" for n in "ab"))
    tab = Tab(client, path.name)
    for rule in ("demo/washers", "demo/a"):
        tab.write("reply", reply=reply("yes", rule, "S2"))
    assert path.read_text().count("inputs:") == 1
    tab.enter("n", "4", "S2")
    tab.write("reply", reply=reply("yes", "demo/b", "S2"))
    report = checker.check(path, rules=splice.rules)
    assert [report.result("S2", f"demo/{name}").stamp_state for name in "ab"] == ["lapsed", "stamped"]


def test_an_input_is_marked_as_assumed_until_it_is_emptied(tab, path):
    tab.write("enter", entries=[{"component": "S1", "name": "P_t", "value": "no test yet", "is_assumption": True}])
    assert tab.field("P_t")["assumed"] == "no test yet"
    tab.enter("P_t", None)
    assert path.read_text() == PROJECT.replace("    P_t: 39 kip\n", "")


def test_an_answer_stamps_no_other(tab, client, path, splice):
    path.write_text(PROJECT + "reviews: [{rule: washers, component: S2, ok: true, by: AB}]\n")
    Tab(client, "bridge.yaml").write("reply", reply=reply("no", "demo/washers", "S1"))
    report = checker.check(path, rules=splice.rules)
    assert report.result("S1", "demo/washers").status == "fail"
    assert report.result("S2", "demo/washers").stamp_state == "unstamped"


def test_a_computed_miss_takes_a_waiver_and_never_a_review(tab, path, splice):
    tab.enter("n", "10")
    assert "is computed" in tab.refused("reply", reply=reply("yes", "demo/slip", "S1"))
    assert "document" in tab.refused("reply", reply=reply("waive", "demo/slip", "S1"))
    tab.write("reply", reply=reply("waive", "demo/slip", "S1", reference="Variation 14"))
    row = checker.check(path, rules=splice.rules).result("S1", "demo/slip")
    assert (row.status, row.stamp_state, row.waiver.ratio) == ("waived", "stamped", 1.026)
    assert tab.enter("n", "9")["verdict"] == "fail"


def test_a_component_is_added_renamed_and_removed_with_its_answers(tab, path, splice):
    tab.write("add", name="S3", kind="part")
    tab.write("rename", component="S3", name="S4")
    tab.write("reply", reply=reply("yes", "demo/washers", "S1"))
    assert "has answers" in tab.refused("rename", component="S1", name="S5")
    tab.write("remove", component="S1")
    assert list(checker.load(path, rules=splice.rules).parts) == ["bridge", "S2", "S4"]


def test_a_workbook_is_followed_and_never_rewritten(client, path, splice):
    def save(**changes):
        data = read_document(splice.project(SPLICE | {"cases": [service(400)]} | changes), Problems()).data
        book.write_bytes(workbook_bytes(data, library.models(library.load("demo@2020"))))
        return book.read_bytes()

    book, library = path.with_name("bridge.xlsx"), checker.Library(splice.rules)
    saved, tab, entries = save(), Tab(client, book.name), [{"component": "S1", "name": "n", "value": "8"}]
    assert "never rewrites" in tab.refused("enter", entries=entries)
    assert tab.ask("state", entries=entries)["verdict"] == "fail"
    assert tab.write("reply", reply=reply("yes", "demo/washers", "S1"))["open"] == 0
    assert checker.check(book, rules=library).result("S1", "demo/washers").stamp_state == "stamped"
    assert book.read_bytes() == saved
    save(n=8)
    assert (tab.ask("state")["verdict"], tab.ask("state")["open"]) == ("fail", 1)


def test_a_downloaded_report_is_that_of_check(tab, client, path, splice, cli):
    tab.enter("n", "8")
    downloaded = client.get("/secret/report/json", params={"project": "bridge.yaml"}).json()
    assert downloaded == json.loads(cli("check", path, "--rules", splice.rules, "-f", "json").out)


def test_the_submittal_of_another_project_is_not_taken_for_its_own(tab, client, splice):
    splice.write("job/bridge-2.yaml", PROJECT)
    own, other = tab.ask("keep_submittal")["file"], Tab(client, "bridge-2.yaml").ask("keep_submittal")["file"]
    found = tab.ask("submittals")
    assert (set(found["files"]), found["own"]) == ({own, other}, [own])


def test_a_copy_made_by_an_alias_keeps_its_results_when_the_original_is_edited(client, path, splice):
    def rows_of_the_copy():
        report = checker.check(path, rules=splice.rules)
        return [(row.rule, row.status, row.ratio) for row in report.results if row.component == "S3"]

    path.write_text(PROJECT.replace("- id: S1", "- &first\n    id: S1") + "  - {<<: *first, id: S3}\n")
    tab, before = Tab(client, path.name), rows_of_the_copy()
    state = tab.enter("n", "8")
    assert (state["verdict"], state["left_behind"]) == ("fail", ["S3"])
    assert tab.enter("n", "9")["left_behind"] == []
    tab.enter("cases[1].V", "500 kip")
    tab.enter("title", "Field splice")
    tab.write("enter", entries=[{"component": "S1", "name": "d", "value": "a guess", "is_assumption": True}])
    assert ("demo/slip", "pass", pytest.approx(400 / 468)) in before
    assert rows_of_the_copy() == before
    assert tab.field("d", "S3")["assumed"] is None


def test_a_type_of_bridge_is_spelled_as_engineers_spell_it(tab):
    assert {"id": "florida-i-beam-span", "name": "Florida-I Beam span"} in tab.ask("folder")["types"]


def test_a_recorded_submittal_is_a_baseline_and_no_project(tab):
    name = tab.ask("keep_submittal")["file"]
    tab.enter("n", "8")
    assert (tab.ask("submittals")["files"], tab.ask("folder")["projects"]) == ([name], ["bridge.yaml"])
    assert [(each["word"], each["rule"]) for each in tab.ask("baseline", name=name)["changes"]] == [
        ("new", "demo/slip")
    ]


def test_another_edition_is_offered_and_shows_the_verdict_that_moves(tab, splice, client):
    later = "rules: [{id: slip, article: 1.1, limit_state: Service II, when: slip_critical, check: 'V <= n * 9[kip]'}]"
    splice.pack("", later, "demo@2024", extends="2020")
    assert [offer["after"] for offer in tab.ask("revisions")["offers"]] == ["demo@2024"]
    assert tab.ask("diff", name="demo@2020", text="demo@2024")["verdicts"] == ["incomplete", "fail"]
    assert [rule["rule"] for rule in tab.ask("search", text="slip resistance")["rules"]] == ["demo/slip"]
    assert tab.ask("governs")["rows"][0]["rule"] == "demo/slip"


def test_starting_a_project_never_replaces_a_file(tab, path):
    assert "exists already" in tab.refused("start", name="Bridge", kind="empty", names=["demo@2020", "yaml"])
    name = tab.ask("start", name="SR 44: <b>#2</b>", kind="empty", names=["demo@2020", "yaml"])["project"]
    assert tab.ask("state", project=name)["name"] == "SR 44: <b>#2</b>"
    assert path.read_text() == PROJECT
