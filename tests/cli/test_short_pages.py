"""The short pages of check, explain, governs and rules."""

import json
import re
import shlex
from dataclasses import replace

import pytest
from conftest import ROOT, SPLICE, service

import checker
from checker.analysis.sensitivity import influences
from checker.render.comparisons import labeled_sides
from checker.render.substitution import branches_in_words
from checker.render.terminal.overview import overview

SUBMITTAL = ROOT / "projects" / "bascule-submittal.yaml"
TRAIN_INPUTS = """
    after: {refers_to: [part]}
    fitted_to: {refers_to: [part]}
    role: {choices: [source, link, other]}
    T_0: {unit: kip*in}
    u: {type: number}
    T_r: {unit: kip*in}
    gap: {unit: in}
    life: {unit: h}
"""
TRAIN_RULES = """
    quantities:
      is_source: {article: '1', bookkeeping: true, expr: "role != 'link'"}
      T: {article: '1', about: torque, expr: "Piecewise((T_0, is_source), (u * after.T, True))", unit: kip*in}
    rules:
      - {id: torque, article: '1', title: Braking torque, statement: It carries its load., nature: strength,
         check: T <= T_r}
      - {id: gap, article: '2', title: Gap, nature: detailing, check: "gap >= 1[in]"}
      - {id: note, article: C2, title: Note, check: "gap <= 1.06[in]"}
      - {id: life, article: '3', title: Life, check: "life >= 40000[h]"}
"""


@pytest.fixture(scope="module")
def submittal(library):
    return checker.check(SUBMITTAL, rules=library)


@pytest.fixture
def train(cli, shop):
    """10 kip*in, doubled by each of four links: ratios 0.1, 0.2, 0.4, 0.8 and 0.4. S6 is on S3, and S7 stands alone."""
    shop.pack(TRAIN_INPUTS, TRAIN_RULES)
    usual = {"T_r": "100 kip*in", "gap": "1.05 in", "life": "40000 h"}
    links = [usual | {"role": "link", "u": 2, "after": f"S{number}"} for number in range(1, 5)]
    links[-1]["T_r"] = "400 kip*in"
    others = [{"T_0": "85 kip*in", "fitted_to": "S3"}, {"T_0": "90 kip*in"}]
    source = usual | {"role": "source", "T_0": "10 kip*in"}
    path = shop.project(source, *links, *(usual | {"role": "other"} | other for other in others))
    return lambda command, *arguments: cli(command, path, *arguments, "--rules", shop.rules, columns=200)


@pytest.mark.parametrize("copies", [1, 2, 12])
def test_check_fits_100_lines_and_drops_no_failure(submittal, copies):
    failing = {result.component for result in submittal.results if result.status.is_unmet}
    sound = [result for result in submittal.results if result.component not in failing]
    more = [replace(result, component=f"{result.component}-{n}") for n in range(1, copies) for result in sound]
    text = overview(replace(submittal, results=submittal.results + more), 80).text
    assert len(text.splitlines()) <= 100
    assert max(map(len, text.splitlines())) <= 80
    assert len(re.findall(r"^  FAIL", text, re.MULTILINE)) == submittal.counts["fail"] > 0


def test_check_of_a_starter_fits_100_lines(cli, tmp_path):
    cli("init", tmp_path / "starter.yaml", "--type", "bascule")
    ran = cli("check", tmp_path / "starter.yaml", columns=80)
    assert (ran.code, "Missing inputs" in ran.out) == (3, True)
    assert len(ran.out.splitlines()) <= 100


def test_a_pass_says_what_is_open_and_what_was_attested(cli, splice):
    def lines(**keys):
        path = splice.project(SPLICE | {"cases": [service(400)]}, **keys)
        return cli("check", path, "--rules", splice.rules, columns=200).out.splitlines()

    assert lines()[1] == "PASS with 1 review item open, for the 1 listed component only"
    assert lines()[-1].startswith("PASS with reservations: 1 open review, 2 computed pass")
    answered = lines(reviews=[{"component": "S1", "rule": "demo/washers", "ok": True, "by": "AB"}])
    assert answered[-1] == "PASS: 2 computed pass, 1 attested; for the 1 listed component only"
    assert "1 not stamped" in answered[2]


def test_a_missing_input_is_named_once_under_its_owner(cli, shop):
    usual = {"T_r": "1 kip*in", "gap": "1 in", "life": "50000 h"}
    links = [usual | {"role": "link", "u": 2, "after": f"S{number}"} for number in (1, 2)]
    path = shop.pack(TRAIN_INPUTS, TRAIN_RULES).project(usual | {"role": "source"}, *links)
    out = cli("check", path, "--rules", shop.rules).out
    assert (out.count("T_0"), "Missing inputs (1)\n  S1: T_0\n" in out) == (1, True)


@pytest.mark.parametrize(
    ("check", "x", "said"),
    [
        ("x > 1", 1, "x is 1, but must be more than 1"),
        ("1 < x", 1, "x is 1, but must be more than 1"),
        ("x >= 2", 1, "x is 1, but must be at least 2"),
        ("2 * x <= y", 2, "the demand is 4, but must be at most 3 (y)"),
        ("2 * x >= y", 1, "the value provided is 2, but must be at least 3 (y)"),
        ("1 <= x <= 2", 3, "x is 3, but must be at most 2"),
        ("Piecewise((x, x > 1), (y, True)) < 2", 2, "the demand is 2, but must be less than 2"),
        ("x <= y", 2, "x is 2, within its limit of 3 (y)"),
        ("x >= y", 4, "x is 4, meeting its minimum of 3 (y)"),
    ],
)
def test_sides_are_labeled(shop, check, x, said):
    assert labeled_sides(shop.judge(check, "x: {type: number}\ny: {type: number}", x=x, y=3), None) == said


def test_branches_in_words():
    nested = "2 * Piecewise((1,500 psi, a == 'x, (y'), (Piecewise((Min(b, c), d), (0, True)), True)) + 1"
    assert branches_in_words(nested) == "2 * {1,500 psi if a == 'x, (y'; else {Min(b, c) if d; else 0}} + 1"


def test_explain_answers_first_folds_a_chain_and_hides_bookkeeping(train):
    out = train("explain", "S5", "torque").out
    assert out.startswith("PASS, ratio 0.40  S5: Braking torque\n  T is 160 kip*in, within its limit of 400 kip*in")
    assert "It carries its load." in out
    assert "carried through 4 links from S1.T = 10 kip*in" in out
    assert ("S3.T" in out, "is_source" in out) == (False, False)
    assert "is_source = " in train("explain", "S5", "torque", "--full").out


def test_the_printed_command_opens_a_value(train, cli):
    def follow(out):
        return cli(*shlex.split(out.splitlines()[-1])[1:]).out

    rule = follow(train("explain", "S5").out)
    assert rule.startswith("PASS, ratio 0.40")
    assert follow(rule).startswith("T = 160 kip*in")
    assert follow(follow(rule)).startswith("S4.T = 80 kip*in")
    assert "did you mean 'T_r'" in train("explain", "S5", "torque", "--open", "T_rr").err


def test_explain_of_a_shipped_rule_fits_50_lines(cli):
    out = cli("explain", SUBMITTAL, "pinion-key", "key-bearing", columns=80).out
    assert (out.startswith("FAIL"), "What moves the ratio most" in out) == (True, True)
    assert len(out.splitlines()) <= 50


def test_influences_are_found_and_the_project_is_left_as_it_was(shop):
    rules = "rules:\n  - {id: r, article: '1', check: 'Abs(V) <= n * d**2 * 1[ksi] + 0 * w'}"
    shop.pack("V: {unit: kip}\nw: {unit: kip}\nd: {unit: in}\nn: {type: integer}", rules)
    given = {"n": 4, "d": "5 in", "w": "1 kip", "cases": [service(50), service(20, "open")]}
    project = checker.load(shop.project(given), rules=shop.rules)
    found = {item.input: (item.tried.value, item.ratio) for item in influences(project, "S1", "r")}
    assert list(found) == ["d", "V", "n"]
    assert found == {
        "d": pytest.approx((5.5, 0.5 / 1.21)),
        "V": pytest.approx((55, 0.55)),
        "n": pytest.approx((5, 0.4)),
    }
    assert checker.check(project).result("S1", "demo/r").ratio == pytest.approx(0.5)


def test_explain_uses_a_sole_case_that_reaches_it_through_another_component(cli, shop):
    rules = "quantities:\n  W: {article: '1', expr: 2 * under.V, unit: kip}\n"
    rules += "rules:\n  - {id: r, article: '1', check: W <= V}"
    shop.pack("V: {unit: kip}\nunder: {refers_to: [part]}", rules)
    path = shop.project({"cases": [service(7)]}, {"under": "S1", "cases": [service(1)]})
    assert cli("explain", path, "S2", "W", "--rules", shop.rules).out.startswith("W = 14 kip")


def test_governs_ranks_capacity_apart(train):
    out = train("governs", "S4").out
    assert re.search(r"Governs +demo 1 Braking torque .* ratio 0.80", out)
    assert "It is the only check of capacity" in out
    assert re.search(r"Runner-up .* ratio 1.00 \(a limit met exactly\)", out)
    assert "ratio 0.99 (commentary)" in out
    assert "ratio 0.95 (detailing)" in out


def test_weakest_links(train):
    whole, chain = json.loads(train("governs", "-f", "json").out)["weakest_links"]
    assert (whole["weakest"]["component"], chain["weakest"]["component"]) == ("S7", "S6")
    assert chain["components"] == ["S1", "S2", "S3", "S4", "S5", "S6"]
    assert "Weakest link of the chain of 'after' from S1 to S5\n  S6:" in train("governs").out


def test_a_failure_governs_whatever_its_nature_and_a_waiver_adds_no_strength(cli, shop):
    usual = {"role": "source", "T_r": "10 kip*in", "life": "50000 h"}
    waiver = {"component": "S2", "rule": "demo/torque", "by": "AB", "reference": "RFI 1", "reason": "accepted"}
    parts = usual | {"T_0": "9 kip*in", "gap": "0.5 in"}, usual | {"T_0": "80 kip*in", "gap": "1 in"}
    path = shop.pack(TRAIN_INPUTS, TRAIN_RULES).project(*parts, waivers=[waiver])
    data = json.loads(cli("governs", path, "--rules", shop.rules, "-f", "json").out)
    assert (data["components"][0]["rule"], data["components"][0]["capacity_check"]["rule"]) == (
        "demo/gap",
        "demo/torque",
    )
    assert "S2: demo 1 Braking torque: waived, ratio 8.00" in cli("governs", path, "--rules", shop.rules).out


def test_a_folder_shows_where_an_article_governs(cli, splice):
    folder = splice.folder / "bridges"
    for name, shear in (("light", 117), ("heavy", 702)):
        splice.write(f"bridges/{name}.yaml", splice.project(SPLICE | {"cases": [service(shear)]}).read_text())

    def run(command, *options):
        return cli(command, folder, "--rules", splice.rules, *options, columns=200).out

    assert re.search(r"heavy.yaml +S1: demo 6.13.2.8 Slip resistance +FAIL 1.50\nlight.yaml", run("governs"))
    assert "Article 6.13.2.8 governs 2 of the 2 components" in run("governs", "--article", "6.13.2.8")
    assert re.search(r"heavy.yaml S1 .* pass 0.88 +0.62 below 6.13.2.8 \(1.50\)", run("governs", "--article", "6.10"))
    assert "Slip" in run("check")
    assert "Slip" not in run("check", "--article", "6.10")


@pytest.mark.parametrize(
    ("words", "found"),
    [
        ("brakes", ["torque"]),
        ("carries loads", ["torque"]),
        ("T_r", ["torque"]),
        ("2", ["gap", "note"]),
        ("brake gap", []),
    ],
)
def test_search(cli, shop, words, found):
    shop.pack(TRAIN_INPUTS, TRAIN_RULES)
    ran = cli("rules", "search", *words.split(), "--spec", "demo", "--rules", shop.rules, "-f", "json")
    assert ([item["rule"].removeprefix("demo/") for item in json.loads(ran.out)], ran.code) == (found, int(not found))


@pytest.mark.parametrize("article", ["6.7.5.2.2", "6.6.2.5", "6"])
def test_show_fits_80_lines(cli, article):
    ran = cli("rules", "show", article, "--spec", "aashto-movable", columns=80)
    assert (ran.code, "--full" in ran.out) == (0, True)
    assert len(ran.out.splitlines()) <= 80


def test_a_query_names_the_id_to_answer_and_cites_no_article(cli, shop):
    rules = """
        ranges: {part: {x: [1 in, 5 in]}}
        rules:
          - {id: size, article: '1', check: 'x <= 20[in]'}
          - {id: odd, basis: judgement, title: Odd size, statement: Parts are small., note: Seen., check: 'x <= 6[in]'}
    """
    path = shop.pack("x: {unit: in}", rules).project({"x": "9 in"})
    ran = cli("check", path, "--rules", shop.rules, columns=200)
    assert (ran.code, ran.out.count("[range-x]")) == (3, 1)
    assert re.search(r"QUERY  S1: in doubt: Odd size\n.*Parts are small. \[odd\]", ran.out)
    for rule in ("odd", "range-x"):
        out = cli("explain", path, "S1", rule, "--rules", shop.rules).out
        assert (out.startswith("QUERY"), "x = 9 in" in out, "None" in out) == (True, True, False)
