"""Starters, and the work that it takes to get from one to a verdict."""

import datetime
import io
from functools import cache
from pathlib import Path

import pytest
import yaml
from openpyxl import load_workbook

import checker
from checker.base.errors import InputError
from checker.render.terminal.open_items import missing_inputs
from checker.starters.bridge_types import example_for
from checker.starters.input_sheets import SYMBOL_ROW
from checker.starters.outline import Need, outline
from checker.starters.starter_file import starter_file

TRIAL = yaml.load(Path(__file__).with_name("single_leaf.yaml").read_bytes(), yaml.BaseLoader)
NAMES = ("id", "component", "name")
MOST_INPUTS = 170
TYPES = {"bascule": "bascule", "bascule-submittal": "bascule", "swing": "swing", "vertical-lift": "vertical lift"}
TYPES |= {"steel-girder-span": "fixed", "florida-i-beam-span": "fixed", "florida-i-beam-submittal": "fixed"}
EXAMPLES = {name: {"scope": "whole bridge", "bridge": {"type": kind}} for name, kind in TYPES.items()}


@cache
def bascule_plan(library):
    return outline(library, "bascule", (), ())


@cache
def bascule_bytes(library):
    return starter_file(bascule_plan(library), "Trial", ".xlsx")


@pytest.fixture
def book(library):
    return load_workbook(io.BytesIO(bascule_bytes(library)))


def columns(sheet):
    """By symbol, the column's number and the words of the band that it stands under."""
    found, band = {}, None
    for cell in sheet[SYMBOL_ROW]:
        band = sheet.cell(1, cell.column).value or band
        found[cell.value.partition(" [")[0]] = (cell.column, band)
    return found


def fill(book, wanted):
    for name, rows in TRIAL.items():
        places = columns(book[name])
        for number, row in enumerate(rows, SYMBOL_ROW + 1):
            for key, value in row.items():
                if wanted(row.get("id") or row["component"], key, places[key][1]):
                    book[name].cell(number, places[key][0], value)


def checked(book, path, library):
    book.save(path)
    return checker.check(path, rules=library)


def test_a_single_leaf_gets_its_verdict_in_two_runs(book, library, tmp_path):
    next(row for row in book["project"].iter_rows() if row[0].value == "scope")[1].value = "listed components"
    fill(book, lambda owner, key, band: band == Need.USUAL)
    first = checked(book, tmp_path / "trial.xlsx", library)
    asked = {
        (owner, name.rpartition(".")[2])
        for owner, names in missing_inputs(first.results, first).items()
        for name in names
    }
    fill(book, lambda owner, key, band: (owner, key) in asked or key == "share")  # a differential is never asked for
    second = checked(book, tmp_path / "trial.xlsx", library)
    assert asked and [row for row in second.results if row.status.leaves_incomplete()] == []
    assert len({row.component for row in second.results} - {"bridge"}) == 11 and second.counts["pass"] > 80
    assert sum(key not in NAMES for rows in TRIAL.values() for row in rows for key in row) <= MOST_INPUTS


def test_the_workbook_opens_on_instructions_and_has_no_rows_and_no_other_packs(book):
    assert book.active.title == "instructions"
    assert {"assumed", "overrides", "excused", "shaft.sections"} <= set(book.sheetnames)
    assert not {"aluminum_deck", "swing_span", "hydraulic_cylinder"} & set(book.sheetnames)
    tables = [sheet for sheet in book if sheet.title not in ("instructions", "project", "bridge", "#choices")]
    assert {sheet.max_row for sheet in tables} == {SYMBOL_ROW}
    assert [sheet.title for sheet in tables if "specs" in columns(sheet)] == []
    assert [(sheet.title, cell.column) for sheet in tables for cell in sheet[SYMBOL_ROW - 1] if not cell.value] == []
    project = {key: value for key, value, _ in book["project"].values}
    assert (project["scope"], project["specs"]) == ("whole bridge", "aashto-movable@2006-ballot")
    assert {"project_number", "bridge_number", "date", "revision"} <= project.keys()
    assert "name" in columns(book["shaft.sections"])
    assert [columns(book["key"])[name][1] for name in ("L", "material", "d")] == [Need.USUAL, Need.USUAL, Need.DERIVED]


def test_sheets_and_columns_are_described_as_an_engineer_would_write(book):
    contents = dict(book["instructions"].values)
    assert contents["motor"] == "An electric motor." and contents["hub_connection"].startswith("A trunnion hub")
    meanings = {symbol: words for _, words, symbol in book["motor"].iter_cols(values_only=True)}
    assert meanings["n [rpm]"].startswith("Full-load") and meanings["inertia [lbm*ft^2]"].startswith("WK2")


def test_drop_downs_are_enforced_and_numbers_take_formulas(book):
    rules = [rule for sheet in book for rule in sheet.data_validations.dataValidation]
    assert len(rules) > 50 and all(rule.showErrorMessage and len(rule.formula1) <= 255 for rule in rules)
    sheet = book["key"]
    formats = {
        name: sheet.column_dimensions[sheet.cell(1, column).column_letter].number_format
        for name, (column, _) in columns(sheet).items()
    }
    assert (formats["L"], formats["side_fit"]) == ("General", "@")


def test_a_fraction_that_excel_made_a_date_is_refused(book, library, tmp_path):
    book["key"].cell(SYMBOL_ROW + 1, 1, "K1")
    book["key"].cell(SYMBOL_ROW + 1, columns(book["key"])["L"][0], datetime.datetime(2026, 1, 2))
    with pytest.raises(InputError, match="is a date"):
        checked(book, tmp_path / "dated.xlsx", library)


@pytest.mark.parametrize(("suffix", "advice"), [(".xlsx", "No component is listed"), (".yaml", "Nothing is filled in")])
def test_an_untouched_starter_says_briefly_what_to_do(cli, library, tmp_path, suffix, advice):
    path = tmp_path / f"new{suffix}"
    path.write_bytes(starter_file(bascule_plan(library), "New", suffix))
    ran = cli("check", path, columns=80)
    assert ran.code == 3 and advice in ran.out and "for the whole bridge" in ran.out
    assert len(ran.out.splitlines()) <= 25


@pytest.mark.parametrize("suffix", [".yaml", ".xlsx"])
@pytest.mark.parametrize("bridge_type", ["steel span", "florida-i-beam"])
def test_a_fixed_span_has_a_starter(library, tmp_path, bridge_type, suffix):
    plan, path = outline(library, bridge_type, (), ()), tmp_path / f"new{suffix}"
    path.write_bytes(starter_file(plan, "New", suffix))
    report = checker.check(path, rules=library)
    assert (plan.bridge_type, report.scope, report.verdict) == ("fixed", "whole bridge", "incomplete")
    assert "simple_span" in [section.kind for section in plan.sections]


@pytest.mark.parametrize(
    ("example", "spellings"),
    [
        ("bascule", ["Bascule bridge", "bascul"]),
        ("vertical-lift", ["vertical lift", "lift", "verticallift"]),
        ("steel-girder-span", ["steel span", "steel-girder", "plate girder", "steel_span"]),
        ("florida-i-beam-span", ["florida-i-beam", "Florida I-Beam span", "FIB", "florida ibeam", "prestressed"]),
    ],
)
def test_a_type_is_known_by_its_natural_names(example, spellings):
    assert {example_for(spelling, EXAMPLES) for spelling in spellings} == {example}


@pytest.mark.parametrize(
    ("asked", "said"), [("fixed", "several starters"), ("steel truss", "no starter"), ("span", "no")]
)
def test_a_doubtful_type_is_refused(asked, said):
    with pytest.raises(InputError, match=said):
        example_for(asked, EXAMPLES)
