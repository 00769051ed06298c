"""The tutorial is followed as printed: its tables are typed into the workbooks, and its commands are run."""

import re
import shlex
from pathlib import Path

from conftest import ROOT
from openpyxl import load_workbook

from checker.starters.input_sheets import SYMBOL_ROW

STEP = re.compile(r"```(console|text)\n(.*?)```|^\| `([^`]+)` \| (`.*?) \|$", re.DOTALL | re.MULTILINE)
CHECKLIST = "Review checklist"


def cells_for(sheet, symbol):
    if sheet.title == "project":
        return [row[1] for row in sheet.iter_rows() if row[0].value == symbol]
    if sheet.title == CHECKLIST:
        return next(column[1:] for column in sheet.iter_cols() if column[0].value == symbol)
    headings = [cell for cell in sheet[SYMBOL_ROW] if cell.value.partition(" [")[0] == symbol]
    return [heading.offset(row=1) for heading in headings]


def enter(sheet_name, entries):
    path = "checklist.xlsx" if sheet_name == CHECKLIST else "mill-creek.xlsx"
    book = load_workbook(path)
    for symbol, typed in re.findall(r"`(\w+)` ([^;]+)", entries):
        cells = cells_for(book[sheet_name], symbol)
        assert cells, f"{sheet_name} has no {symbol}"
        for cell in cells:
            cell.value = float(typed) if re.fullmatch(r"[\d.]+", typed) and cell.number_format != "@" else typed
    book.save(path)


def test_tutorial_leads_to_a_package(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exit_codes, shown = [], ""
    for language, block, sheet_name, entries in STEP.findall((ROOT / "docs" / "tutorial.md").read_text("utf-8")):
        if sheet_name:
            enter(sheet_name, entries)
        for line in block.splitlines():
            if language == "console":
                ran = cli(*shlex.split(line)[1:])
                exit_codes.append(ran.code)
                shown = " ".join((ran.out + ran.err).split())
            else:
                assert " ".join(line.split()) in shown
    assert exit_codes == [0, 3, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0]
    assert Path("revision-b.pdf").read_bytes().startswith(b"%PDF")
