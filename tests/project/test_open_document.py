"""An .ods workbook is read as it shows. The files are written here, by the OpenDocument schema."""

import zipfile

import pytest
from test_workbooks_as_shown import SHEETS, WAIVER, shear

import checker

PREFIXES = ("office", "table", "text", "style", "number", "calcext")
NAMESPACES = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in PREFIXES)
STYLES = """
<number:number-style style:name="N1"><number:number/><number:text> kN</number:text></number:number-style>
<number:number-style style:name="N2"><number:number number:display-factor="1000"/></number:number-style>
<number:number-style style:name="N3"><number:number number:min-integer-digits="3"/></number:number-style>
<number:number-style style:name="N4"><number:text>(</number:text><number:number/><number:text>)</number:text>
<style:map style:condition="value()&gt;=0" style:apply-style-name="N3"/></number:number-style>
<style:style style:name="kN" style:data-style-name="N1"/>
<style:style style:name="thousands" style:data-style-name="N2"/>
<style:style style:name="padded" style:data-style-name="N3"/>
<style:style style:name="accounting" style:data-style-name="N4"/>
<style:style style:name="struck"><style:text-properties style:text-line-through-style="solid"/></style:style>
<style:style style:name="heir" style:parent-style-name="struck"/>
<style:style style:name="plain" style:parent-style-name="struck">
<style:text-properties style:text-line-through-style="none"/></style:style>
<style:style style:name="conditional"><style:map style:condition="x" style:apply-style-name="struck"/></style:style>
"""


def cell(value):
    kind = f'"float" office:value="{value}"' if type(value) is int else '"string"'
    return f"<table:table-cell office:value-type={kind}><text:p>{value}</text:p></table:table-cell>"


def row(values):
    return f"<table:table-row>{''.join(map(cell, values))}</table:table-row>"


def styled(value, style):
    return cell(value), cell(value).replace("<table:table-cell", f'<table:table-cell table:style-name="{style}"')


def checked(splice, *replacements):
    sheets = SHEETS | {"waivers": [*SHEETS["waivers"], WAIVER]}
    rest = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'
    body = "".join(
        f'<table:table table:name="{name}">{"".join(map(row, rows))}{rest}</table:table>'
        for name, rows in sheets.items()
    )
    for old, new in replacements:
        assert old in body
        body = body.replace(old, new)
    body = f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body>"
    content = f"<office:automatic-styles>{STYLES}</office:automatic-styles>{body}"
    with zipfile.ZipFile(splice.folder / "b.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr("content.xml", f"<office:document-content {NAMESPACES}>{content}</office:document-content>")
    return checker.check(splice.folder / "b.ods", rules=splice.rules)


def test_ordinary_looks(splice):
    report = checked(splice, styled(7, "padded"), styled("JD", "plain"), styled(500, "accounting"))
    assert (shear(report, "007"), report.result("007", "demo/slip").status) == (500, "waived")


def test_merged_cell_covers_its_rows(splice):
    merged = cell(7).replace("<table:table-cell", '<table:table-cell table:number-rows-spanned="2"')
    covered = "<table:covered-table-cell/>"
    report = checked(splice, (cell(7) + cell("a"), merged + cell("a")), (cell(7) + cell("b"), covered + cell("b")))
    assert shear(report) == 500


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (styled("JD", "struck"), "is struck out"),
        (styled("JD", "heir"), "is struck out"),
        (styled("JD", "conditional"), "conditional format"),
        ((">JD<", '><text:span text:style-name="struck">JD</text:span><'), "is struck out"),
        ((">JD<", '>J<text:span text:style-name="struck">D</text:span><'), "cell D2 is partly struck out"),
        ((row(WAIVER), row(WAIVER).replace("row>", 'row table:visibility="filter">', 1)), "is hidden"),
        (('"waivers">', '"waivers"><table:table-column table:default-cell-style-name="struck"/>'), "is struck out"),
        (styled(500, "kN"), "cell D3 shows 'kN'"),
        (styled(500, "thousands"), "divided by thousands"),
        (('office:value="500"', 'office:value="0" calcext:value-type="error"'), "cell D3 is the error"),
        ((cell(500), '<table:table-cell table:formula="of:=2*250"/>'), "cell D3 is a formula with no stored value"),
    ],
)
def test_what_shows_otherwise_is_refused(splice, change, said):
    with pytest.raises(checker.InputError, match=said):
        checked(splice, change)
