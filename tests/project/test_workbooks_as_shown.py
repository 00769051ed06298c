"""A workbook is read as it shows."""

import zipfile

import openpyxl
import pytest
import xlsxwriter
from conftest import SPLICE
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

import checker

SHEETS = {
    "instructions": [["Fill in each sheet."]],
    "project": [["name", "Shown"], ["specs", "demo@2020"]],
    "part": [
        ["ID", "Number of bolts", "Tension", "Surface", "Slip critical?"],
        ["id", "n", "P_t [kip]", "surface", "slip_critical"],
        [7, 12, 39, "B", True],
    ],
    "cases": [
        ["component", "name", "limit_state", "V [kip]"],
        [7, "a", "Service II", 90],
        [7, "b", "Service II", 500],
    ],
    "waivers": [["component", "rule", "reference", "by", "reason"]],
}
WAIVER = [7, "demo/slip", "V3", "JD", "existing"]


def book_of(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def checked(splice, book, as_table=False):
    book.save(splice.folder / "b.xlsx")
    if as_table:
        return splice.check(SPLICE | {"id": "7"}, load_cases=[{"file": "b.xlsx", "sheet": "cases"}])
    return checker.check(splice.folder / "b.xlsx", rules=splice.rules)


def shear(report, name="7"):
    return pytest.approx(report.result(name, "demo/slip").demand.value)


both_readers = pytest.mark.parametrize("as_table", [False, True])


@both_readers
@pytest.mark.parametrize(
    ("heading", "number_format"),
    [("V", '0.0" kips"'), ("V [kip]", r"0\ \k"), ("V [kip]", '_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)')],
)
def test_formats_that_agree(splice, as_table, heading, number_format):
    book = book_of(SHEETS)
    book["cases"]["D1"] = heading
    book["cases"]["D2"].number_format = book["cases"]["D3"].number_format = number_format
    assert shear(checked(splice, book, as_table)) == 500


@both_readers
@pytest.mark.parametrize("number_format", ['0" kN"', '0" stone"', "0 [$kN-409]", "0.0,", '0"000"', ";;;", '"-"0'])
def test_formats_that_show_another_quantity(splice, as_table, number_format):
    book = book_of(SHEETS)
    book["cases"]["D3"].number_format = number_format
    with pytest.raises(checker.InputError, match=r"cell D3 .* number format"):
        checked(splice, book, as_table)


@both_readers
def test_merged_hidden_and_struck_load_rows_are_read(splice, as_table):
    book = book_of(SHEETS)
    book["cases"].merge_cells("A2:A3")
    book["cases"].row_dimensions[3].hidden = True
    book["cases"]["D2"].font = Font(strike=True)
    report = checked(splice, book, as_table)
    assert shear(report) == 500
    assert "b.xlsx[cases] was read in full, though row 3 is hidden and row 2 is struck out." in report.notes


@both_readers
@pytest.mark.parametrize("blank", [None, "N/A", "-"])
def test_blank_is_missing(splice, as_table, blank):
    book = book_of(SHEETS)
    book["cases"]["D3"] = blank
    assert checked(splice, book, as_table).result("7", "demo/slip").missing == ("V",)


def test_id_is_read_as_shown(splice):
    book = book_of(SHEETS)
    book["part"]["A3"].number_format = book["cases"]["A3"].number_format = "000"
    assert shear(checked(splice, book), "007") == 500


@pytest.mark.parametrize("said", ["struck out", "is hidden", "on a hidden sheet", "fill in cell D2"])
def test_waiver_that_seems_withdrawn_or_is_unsigned(splice, said):
    book = book_of(SHEETS | {"waivers": [*SHEETS["waivers"], WAIVER]})
    assert checked(splice, book).result("7", "demo/slip").status == "waived"
    sheet = book["waivers"]
    sheet["B2"].font = Font(strike=said == "struck out")
    sheet.row_dimensions[2].hidden = said == "is hidden"
    sheet.sheet_state = "hidden" if said == "on a hidden sheet" else "visible"
    sheet["D2"] = None if said == "fill in cell D2" else "JD"
    with pytest.raises(checker.InputError, match=said):
        checked(splice, book)


def test_hidden_sheet_is_read_only_when_named(splice):
    book = book_of({"new": [["Combination", "Shear"]], "old": [row[1:] for row in SHEETS["cases"]]})
    book["old"].sheet_state = "hidden"
    book.save(splice.folder / "b.xlsx")
    assert "hidden sheet (old)" in splice.refusal(SPLICE | {"cases": "b.xlsx"})
    assert shear(splice.check(SPLICE | {"cases": {"file": "b.xlsx", "sheet": "old"}}), "S1") == 500


def rewrite(path, *replacements):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for old, new in replacements:
        assert any(old in data for data in parts.values())
        parts = {name: data.replace(old, new) for name, data in parts.items()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)


def test_formula_is_read_once_it_is_calculated(splice):
    path = splice.folder / "b.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["name", "limit_state", "V [kip]"])
        sheet.write_row(1, 0, ["one\r\ntwo", "Service II(max)", "=2*250"])
    assert "cell C2 is a formula that has not been calculated" in splice.refusal(SPLICE | {"cases": "b.xlsx"})
    rewrite(
        path, (b' fullCalcOnLoad="1"', b""), (b"<v>0</v></c></row></sheetData>", b"<v>500</v></c></row></sheetData>")
    )
    report = splice.check(SPLICE | {"cases": "b.xlsx"})
    assert (shear(report, "S1"), report.result("S1", "demo/slip").case) == (500, "one\ntwo")


def test_strict_workbook_with_an_odd_font(splice):
    book_of(SHEETS).save(splice.folder / "b.xlsx")
    strict = (b"schemas.openxmlformats.org/spreadsheetml/2006/main", b"purl.oclc.org/ooxml/spreadsheetml/main")
    rewrite(splice.folder / "b.xlsx", strict, (b'<family val="2"', b'<family val="34"'))
    assert shear(checker.check(splice.folder / "b.xlsx", rules=splice.rules)) == 500


@pytest.mark.parametrize("way", ["columns", "format", "conditional format"])
def test_other_ways_to_withdraw_a_waiver(splice, way):
    book = book_of(SHEETS | {"waivers": [*SHEETS["waivers"], WAIVER]})
    sheet = book["waivers"]
    sheet.conditional_formatting.add("A3:E9", FormulaRule(formula=["TRUE"], font=Font(strike=True)))
    sheet.conditional_formatting.add("A2:E9", FormulaRule(formula=["TRUE"], font=Font(bold=True)))
    sheet.column_dimensions["E"].hidden = True
    assert checked(splice, book).result("7", "demo/slip").status == "waived"
    if way == "columns":
        sheet.column_dimensions.group("A", "D", hidden=True)
    elif way == "format":
        for cell in sheet[2]:
            cell.number_format = ";;;"
    else:
        sheet.conditional_formatting.add("B2", FormulaRule(formula=['$D2="JD"'], font=Font(strike=True)))
    with pytest.raises(checker.InputError, match="unclear whether it counts"):
        checked(splice, book)


def test_waiver_is_refused_in_a_format_whose_strikes_cannot_be_seen(splice, monkeypatch):
    monkeypatch.setattr("checker.reading.workbook_file._package", lambda *_: None)  # as for .xls
    report = checked(splice, book_of(SHEETS))
    assert shear(report) == 500
    assert any("cannot be seen" in note for note in report.notes)
    with pytest.raises(checker.InputError, match=r"save the workbook as \.xlsx"):
        checked(splice, book_of(SHEETS | {"waivers": [*SHEETS["waivers"], WAIVER]}))


@both_readers
def test_header_that_is_repeated_unchanged(splice, as_table):
    header, first, second = SHEETS["cases"]
    assert shear(checked(splice, book_of(SHEETS | {"cases": [header, first, [], header, second]}), as_table)) == 500


def test_export_named_on_a_sheet(splice):
    splice.write("e.csv", "Joint,OutputCase,F1 [kip]\n12,SER,-510\n12,OTHER,900\n")
    entry = [
        ["file", "columns", "components", "limit state", "rows"],
        ["e.csv", "V: -F1", "12: 7", "Service II", "OutputCase: SER"],
    ]
    assert shear(checked(splice, book_of(SHEETS | {"load_cases": entry}))) == 510
