"""Damaged tables and workbooks give a report or a message, in every format. READER_FUZZ_RUNS makes the run longer."""

import datetime
import os
import random
import re

import pytest
import test_analysis_exports as exports
from test_workbooks_as_shown import SHEETS, WAIVER, book_of

RUNS = int(os.environ.get("READER_FUZZ_RUNS", "12"))
FORMATS = ("html", "json", "csv", "xlsx", "pdf", "")
WORDS = ["", " ", "-", "N/A", "0", "-1", "1e400", "nan", "(", "()", "(5)", "kip", "Text", "Max", "Min", "TABLE:", '"']
WORDS += ["a;b", "=1+", "1/0", "²", "id", "component", "bridge", "cases", "kind", "V", "S1", "7", "1,5", "x: y", "%"]
WORDS += ["<b>", "[/red]", "a & b", "橋", "long" * 200]
CELLS = [*WORDS, None, None, None, None, True, 0, -3.5, 1e300, datetime.date(2026, 1, 2), "#REF!"]
NUMBER_FORMATS = ["General", "000", "0%", '0" kip"', "0,", ";;", "[>5]0;[<0]0", "@", "# ?/?", "h:mm", "0.0E+00"]
EXPORTS = [
    (exports.FRAMES, exports.COMBINED | {"skip_rows": {"Station": "5 to 20 ft"}}),
    (exports.FRAMES, exports.UNFACTORED),
    (exports.STAAD, {"columns": {"V": "SHEAR-Y"}, "components": {"7": "S1"}, "limit_states": {"21": "Strength I"}}),
    (exports.S2K, {"columns": {"V": "F1", "P": "-F2"}, "skip_other_components": True}),
    (exports.MIDAS, {"columns": {"V": "Shear-z", "P": "Axial"}, "limit_states": {"ENV": "Strength I"}}),
]
WHOLE = SHEETS | {
    "waivers": [*SHEETS["waivers"], WAIVER],
    "reviews": [["component", "rule", "ok", "by"], [7, "demo/washers", "yes", "JD"]],
    "assumed": [["component", "input", "reason"], [7, "n", "not shown"]],
    "overrides": [["component", "quantity", "value", "reason"], [7, "R_n", "30 kip", "tests"]],
    "bridge": [["type", "fixed"]],
}


def exit_code(cli, shop, path, chance):
    """The tests run in debug mode, where an internal error is raised."""
    suffix = chance.choice(FORMATS)
    outputs = ["-o", shop.folder / f"report.{suffix}"] if suffix else ["--all"]
    return cli("check", path, "--rules", shop.rules, *outputs).code


def test_damaged_exports(cli, shop):
    chance, codes = random.Random(12), set()
    shop.pack(exports.INPUTS, exports.RULES)
    for _ in range(2 * RUNS):
        text, layout = chance.choice(EXPORTS)
        pieces = re.split(r"([,=\n]| +)", text)
        for _ in range(chance.randint(1, 2)):
            start = chance.randrange(len(pieces))
            pieces[start : start + chance.choice((1, 1, 1, 14, 500))] = [chance.choice(WORDS)]
        shop.write("forces.txt", "".join(pieces))
        codes.add(exit_code(cli, shop, shop.project({}, load_cases=[{"file": "forces.txt", **layout}]), chance))
    assert 2 in codes and len(codes) > 1


def test_damaged_project_workbooks(cli, splice):
    chance, codes = random.Random(12), set()
    for _ in range(RUNS):
        book = book_of(WHOLE)
        for _ in range(chance.randint(1, 2)):
            sheet = chance.choice(book.worksheets)
            cell = sheet.cell(chance.randint(1, sheet.max_row), chance.randint(1, sheet.max_column))
            cell.value, cell.number_format = chance.choice([cell.value, *CELLS]), chance.choice(NUMBER_FORMATS)
        book.save(splice.folder / "b.xlsx")
        codes.add(exit_code(cli, splice, splice.folder / "b.xlsx", chance))
    assert 2 in codes and len(codes) > 1


@pytest.mark.parametrize("suffix", list(filter(None, FORMATS)))
def test_untouched_starter_reaches_every_format(cli, splice, suffix):
    starter, report, rules = splice.folder / "z.xlsx", splice.folder / f"r.{suffix}", ("--rules", splice.rules)
    assert cli("init", starter, "--spec", "demo@2020", *rules).code == 0
    assert cli("check", starter, "-o", report, *rules).code not in (0, 2)
    assert report.stat().st_size


@pytest.mark.parametrize(
    "text",
    ["<b>[/red] & </para>\\", "橋 \u202e\U0001f309 {0} %s", "long" * 400, "a\n\tb " * 300],
    ids=["markup", "scripts", "long word", "many lines"],
)
def test_odd_text_reaches_the_pdf_and_the_terminal(cli, splice, text):
    book = book_of(WHOLE)
    for sheet, address in (("project", "B1"), ("cases", "B3"), ("waivers", "E2"), ("assumed", "C2"), ("reviews", "D2")):
        book[sheet][address] = text
    book.save(splice.folder / "b.xlsx")
    command, report = ("check", splice.folder / "b.xlsx", "--rules", splice.rules), splice.folder / "r.pdf"
    assert cli(*command, "--all", "--full").code == cli(*command, "-o", report).code != 2
    assert report.read_bytes().startswith(b"%PDF")
