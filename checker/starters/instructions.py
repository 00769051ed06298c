"""The sheet on which a project workbook opens."""

from collections.abc import Sequence
from typing import Any

from openpyxl.styles import Alignment, Font
from openpyxl.worksheet.hyperlink import Hyperlink

_STEPS = {
    "1. The project": "On the sheet 'project', give the title and what the cover of the reports should show.",
    "2. The parts": "Give each part a row on the sheet of its kind, with an id of your choice. Leave empty, or delete, "
    "the sheets of what the bridge lacks. A sheet with a dot in its name holds a list, such as a shaft's sections.",
    "3. The columns": "Fill in the blue columns. Yellow ones apply only to some parts. Gray ones are worked out from "
    "other inputs. Leave empty what you lack: nothing is ever assumed for you.",
    "4. Check": "Save, and run: bridgecheck check FILE.xlsx. It names every input and part that it still needs. "
    "Add -o report.pdf for the package to sign.",
    "Numbers": "A number is in the unit of its heading, unless you type another after it: 7/8 in. Formulas work. "
    "For a fraction type =1/2 or 1/2 in: Excel turns a bare 1/2 into a date, which the check refuses.",
    "Links": "A part names another by its id. Each link of a drive train names the one before it under driven_by.",
    "Scope": "With the scope 'whole bridge', each part that the bridge needs must be listed, or named on the sheet "
    "'excused'. To check only some parts, choose 'listed components' on the sheet 'project'.",
}
_NAVY, _LINE_HEIGHT, _WIDTH = "1C3550", 15, 110


def write_instructions(sheet: Any, title: str, contents: Sequence[tuple[str, str]]) -> None:
    """`contents` holds the name of each other sheet, and what it is for."""
    sheet.title, sheet.sheet_view.showGridLines = "instructions", False
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 32, _WIDTH
    sheet.cell(1, 1, f"How to fill in {title}").font = Font(bold=True, size=16, color=_NAVY)
    for row, (step, words) in enumerate(_STEPS.items(), 3):
        name, text = sheet.cell(row, 1, step), sheet.cell(row, 2, words)
        name.font = Font(bold=True)
        name.alignment = text.alignment = Alignment(vertical="top", wrap_text=True)
        sheet.row_dimensions[row].height = _LINE_HEIGHT * (len(words) // _WIDTH + 1.4)
    first = len(_STEPS) + 4
    sheet.cell(first, 1, "The sheets").font = Font(bold=True, size=13, color=_NAVY)
    for row, (name, about) in enumerate(contents, first + 1):
        link = sheet.cell(row, 1, name)
        link.hyperlink, link.style = Hyperlink(link.coordinate, location=f"'{name}'!A1"), "Hyperlink"
        sheet.cell(row, 2, about).data_type = "s"
