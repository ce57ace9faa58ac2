"""Each kind of workbook keeps what the sheet shows, or is refused."""

import io
import re
import struct

import pytest
import xlsxwriter
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.worksheet.formula import ArrayFormula

import rulesengine
from rulesengine.cli import main
from rulesengine.documents.tables.cells import DateCell, FaultyCell, MergedCell, NumberCell
from rulesengine.documents.tables.number_formats import number_cell, number_format, shown_text
from rulesengine.documents.tables.table import open_tables
from rulesengine.packs.library import load_pack
from rulesengine.web.workbench.importing import read_upload
from tests.documents.libreoffice import FILTERS, FOLDER
from tests.fuzz import targets
from tests.limits.oversized import checking, ods_row
from tests.support import assert_problem, design, problems_of
from tests.workbooks import excel_xml, flat_ods, html, ods, with_part, workbook, xls

HEADER = ["Tag", "Loss [W]"]


def sheets_of(data):
    tables = open_tables(data, "f", lambda text: text in ("Tag", "Loss", "Loss [W]"))
    return {table.sheet: table for table in tables}


def rows_of(data):
    return list(next(iter(sheets_of(data).values())).rows())


def cells_of(data):
    return [row.cells for row in rows_of(data)]


def saved(suffix):
    return (FOLDER / f"libreoffice.{suffix}").read_bytes()


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods", "html"])
def test_cells_saved_by_libreoffice(suffix):
    cells = dict(cells_of(saved(suffix)))
    numbers = {
        **{"plain": "1234.5", "rounded": "1.26", "grouped": "1200", "percent": "60 %"},
        **{"sign": "60 %", "unit": "1.5 kW", "currency": "1.5 kW", "low": "0.5 W"},
        **{"high": "1.5 kW", "formula": "6", "zero": "0", "noted": "7"},
    }
    assert {tag: f"{cells[tag]} {cells[tag].suffix}".strip() for tag in numbers} == numbers
    assert [shown_text(cells[tag]) for tag in ("leading", "trailing")] == ["0123400000", "4321.100"]
    assert {type(cells[tag]) for tag in ("scaled", "error", "missing")} == {FaultyCell}
    assert (cells["date"], type(cells["date"])) == ("2026-05-03", DateCell)
    assert (cells["nothing"], cells["words"]) == ("", "ab")
    assert cells["text"].split() == ["3,3", "Вт", "<b>"]


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods", "html"])
def test_layout_saved_by_libreoffice(suffix):
    sheets = sheets_of(saved(suffix))
    rows = list(sheets["Layout"].rows())
    expected = [["Q1", "1"], ["Q1", "2"], ["wide", "", "3"], *[["same", "5", "5", "5"]] * 3]
    assert [row.cells for row in rows if not row.hidden] == expected
    assert [row.number for row in rows[:3]] == [2, 3, 6]
    assert isinstance(rows[1].cells[0], MergedCell)
    if suffix != "html":
        assert [(row.number, row.cells) for row in rows if row.hidden] == [(7, ["Q4", "4"])]
        assert [name for name, table in sheets.items() if table.hidden] == ["Old"]


def test_excel_xml_saved_by_libreoffice():
    """Its filter drops units in formats, and shifts the cells beside a merged one."""
    assert_problem(problems_of(rows_of, saved("xml"))[0], "under a merged one", line=3)
    sheets = sheets_of(saved("xml").replace(b'ss:MergeDown="1"', b""))
    cells = dict(row.cells for row in sheets["Cells"].rows())
    tags = "rounded", "percent", "date", "formula", "zero", "noted"
    assert [cells[tag] for tag in tags] == ["1.26", "60 %", "2026-05-03", "6", "0", "7"]
    assert {type(cells[tag]) for tag in ("error", "missing")} == {FaultyCell}
    assert [row.cells for row in sheets["Layout"].rows() if row.hidden] == [["Q4", "4"]]


def _rows_in(kind, rows):
    def markup(row, cell):
        return "".join(row.format("".join(map(cell.format, each))) for each in rows)

    if kind == "xls":
        return xls([HEADER, *rows])
    if kind == "html":
        return html(markup("<tr>{}", "<td>{}"))
    if kind == "xml":
        return excel_xml(markup("<Row>{}</Row>", '<Cell><Data ss:Type="String">{}</Data></Cell>'))
    cell = "<table:table-cell><text:p>{}</text:p></table:table-cell>"
    return ods(markup("<table:table-row>{}</table:table-row>", cell))


@pytest.mark.parametrize("kind", ["xls", "ods", "xml", "html"])
def test_every_use_of_a_table_takes_every_format(kind, tmp_path):
    data = _rows_in(kind, [[f"Q{n}", str(n)] for n in range(1, 251)])
    (tmp_path / "list.xls").write_bytes(data)
    _, path = checking(tmp_path, design({"devices": "list.xls"}))
    assert rulesengine.check(path).results["sections[a].power_loss"].value == 300 + 250 * 251 / 2
    upload = read_upload(data, "list.xls", load_pack("iec-tr-60890-2022"), "sections.devices")
    assert upload["items"][-1].items() >= {"tag": "Q250", "loss": "250 W"}.items()

    parts = _rows_in(kind, [["A-1", "7"]])
    (tmp_path / "parts.xls").write_bytes(parts)
    catalogue = {"file": "parts.xls", "columns": {"part_number": "Tag"}}
    checking(tmp_path, design({"devices": [{"part_number": "A-1"}]}, catalogue=catalogue))
    assert rulesengine.check(path).results["sections[a].power_loss"].value == 307


def test_a_batch_table_may_be_html_named_xls(tmp_path):
    (tmp_path / "t.xls").write_text(
        "<table><tr><td>id<td>power_loss<tr><td>a<td>9 W</table>", "ascii"
    )
    _, base = checking(tmp_path, design())
    with pytest.raises(SystemExit):
        main(["batch", str(tmp_path / "t.xls"), "--base", base, "-o", str(tmp_path / "o.csv")])
    assert re.search(r"(?m)^(2,)?a,.*pass", (tmp_path / "o.csv").read_text("utf-8"))


def test_a_part_number_is_the_text_that_the_sheet_shows(tmp_path):
    def edit(sheet):
        sheet["A2"].number_format, sheet["A3"].number_format = "000000", "0.000"

    (tmp_path / "list.xlsx").write_bytes(
        workbook([["Part number", "Qty"], [123, 2], [4.1, 1]], edit)
    )
    parts = [["Part number", "Loss [W]"], [123, 5], [4.1, 7], ["123", 90], ["4.1", 90]]
    (tmp_path / "parts.xlsx").write_bytes(workbook(parts, edit))
    _, path = checking(tmp_path, design({"devices": "list.xlsx"}, catalogue="parts.xlsx"))
    assert rulesengine.check(path).results["sections[a].power_loss"].value == 317


@pytest.mark.parametrize(
    ("number", "code", "read"),
    [
        (1, '[<1]0" mW";[>=1000]0" kW";0" W"', "1 W"),
        (1000, '[<1]0" mW";[>=1000]0" kW";0" W"', "1000 kW"),
        (0.5, "[<=1]0%;0", "50 %"),
        (5, "[<=1]0%;0", "5"),
        (5, '[>=1000]0.0," kW";0" W"', "5 W"),
        (-5, '0" °C";\\-0" °F"', "-5 °F"),
        (-5, '0" °F";[Red]\\(0\\)', "-5 °F"),
        (0, '_-* #,##0" W"_-;\\-* #,##0" W"_-;_-* "-"??_-;_-@_-', "0 W"),
        (2, '0" a;b"', "2 a;b"),
        (2, "0 [$kW-409]", "2 kW"),
        (2, "[$-409]0", "2"),
        (2, "0.0 kW", "2 kW"),
        (2, 'General" kW"', "2 kW"),
        (2000, '#\\ ##0" W"', "2000 W"),
    ],
)
def test_a_format_gives_the_unit_of_the_section_that_applies(number, code, read):
    cell = number_cell(number, number_format(code))
    assert f"{cell} {cell.suffix}".strip() == read


@pytest.mark.parametrize(
    ("number", "code", "shown"),
    [
        (123, "00\\-000", "00-123"),
        (1234567, "00\\-000", "1234-567"),
        (12, '"A"0000', "A0012"),
        (1.5, "0.00#", "1.50"),
        (1.26, "0.0", "1.26"),
        (1200, "#,##0", "1200"),
        (12, '"spare"', "12"),
    ],
)
def test_a_name_keeps_the_layout_of_its_digits(number, code, shown):
    assert shown_text(number_cell(number, number_format(code))) == shown


def _xlsx_cell(cell, settings='<calcPr calcId="1"/>'):
    data = with_part(
        workbook([HEADER, ["Q1", 1]]), lambda xml: re.sub(b'<c r="B2".*?</c>', cell.encode(), xml)
    )
    data = with_part(
        data, lambda xml: re.sub(b"<calcPr.*?>", settings.encode(), xml), "xl/workbook.xml"
    )
    return cells_of(data)[0][1]


@pytest.mark.parametrize(
    "result",
    [
        "><f>1</f><v>0</v>",
        "><f>1</f><v>0.0</v>",
        ' t="str"><f>1</f><v/>',
        ' t="b"><f>1</f><v>0</v>',
    ],
)
@pytest.mark.parametrize(
    "settings", ["", '<calcPr calcMode="manual"/>', '<calcPr fullCalcOnLoad="1"/>']
)
def test_a_stored_zero_is_trusted_only_after_a_calculation(result, settings):
    assert "never calculated" in _xlsx_cell(f"<c{result}</c>", settings).cause
    assert _xlsx_cell(f"<c{result}</c>") in ("0", "", "false")


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ('<c t="str"><f>2*3</f></c>', "=…"),
        ('<c t="inlineStr"><v>2</v><is><t>2</t></is></c>', "2"),
        ('<c t="inlineStr"><is><r><t>2</t></r><r><t> W</t></r></is><v>9</v></c>', "2 W"),
        ('<c t="inlineStr"><v>2</v></c>', "2"),
        ('<c t="str"><v>2 _x043A__x0412__x0442_</v></c>', "2 кВт"),
        ('<c t="str"><v>_xD83D__xDE00__x005F_x0041__xD800_</v></c>', "😀_x0041_\ufffd"),
    ],
)
def test_cells_as_other_writers_put_them(cell, text):
    assert _xlsx_cell(cell) == text


def test_an_array_formula_covers_its_whole_range():
    rows = [HEADER, ["Q1"], ["Q2"], ["Q3"]]
    with xlsxwriter.Workbook(written := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        sheet.write_array_formula("B2:B3", "{=C2:C3*2}", None, 4)
    assert [row[1] for row in cells_of(written.getvalue())] == ["4", "=…", ""]
    data = workbook(rows, lambda sheet: sheet.cell(2, 2, ArrayFormula("B2:B3", "=C2:C3*2")))
    assert [row[1] for row in cells_of(data)] == ["=…", "=…", ""]


def test_formulas_never_calculated_in_the_other_formats():
    zero = 'table:formula="of:=2*3" office:value-type="float" office:value="0"'
    cell = '<Row><Cell ss:Formula="=2*3">{}</Cell></Row>'
    stored = cell.format('<Data ss:Type="Number">0</Data>')
    manual = "<ExcelWorkbook><Calculation>ManualCalculation</Calculation></ExcelWorkbook>"
    for data in (
        xls([HEADER, [xlwt.Formula("2*3")]]),
        flat_ods(ods_row(zero, text="0"), generator="ODFPY"),
        flat_ods('<table:table-row><table:table-cell table:formula="of:=2*3"/></table:table-row>'),
        excel_xml(cell.format(""), "<ExcelWorkbook/>"),
        excel_xml(stored),
        excel_xml(stored, manual),
        html('<tr><td x:fmla="=2*3">'),
    ):
        assert "never calculated" in cells_of(data)[0][0].cause
    assert cells_of(excel_xml(stored, "<ExcelWorkbook/>")) == [["0", ""]]


def test_ods_repeats_rows_and_columns_with_each_columns_format():
    styles = '<number-style name="n"><number/><text> kW</text></number-style><style name="k" family="table-cell" data-style-name="n"/>'
    columns = '<table:table-column/><table:table-column table:default-cell-style-name="k"/>'
    gap = '<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
    number = 'office:value-type="float" office:value="2" table:number-columns-repeated="2"'
    rows = rows_of(
        ods(columns + gap + ods_row(number, 'table:number-rows-repeated="150"', ""), styles)
    )
    assert [row.number for row in rows] == [*range(1_000_002, 1_000_152)]
    assert {tuple((cell, cell.suffix) for cell in row.cells) for row in rows} == {
        (("2", ""), ("2", "kW"))
    }


def test_excel_xml_places_cells_by_index_and_merge():
    def cell(text, more=""):
        return f'<Cell {more}><Data ss:Type="String">{text}</Data><Comment><Data>9</Data></Comment></Cell>'

    first = cell("a", 'ss:MergeAcross="1" ss:MergeDown="1"') + cell("b")
    third = cell("c", 'ss:Index="3"')
    rows = rows_of(b"\n" + excel_xml(f'<Row ss:Index="5">{first}</Row><Row>{third}</Row>'))
    assert [(row.number, row.cells) for row in rows] == [(5, ["a", "", "b"]), (6, ["a", "", "c"])]
    unplaced = excel_xml(f"<Row>{first}</Row><Row>{cell('c')}</Row>")
    assert_problem(problems_of(rows_of, unplaced)[0], "under a merged one")


@pytest.mark.parametrize(
    ("cell", "text", "kind"),
    [
        ("<td>&nbsp;3,3\n <b>W</b>", "3,3 W", str),
        ("<td>5<sup>1</sup><script>7</script><!-- 8 -->", "5¹", str),
        ('<td x:num="1200.04">1.200,0', "1200.04", NumberCell),
        ('<td x:num="0.075">7,5%', "7.5 %", NumberCell),
        ('<td x:num="1500">1,50E+03', "1500", NumberCell),
        ('<td x:num="46145">03. Mai', "03. Mai", DateCell),
        ('<td x:err="#NV">#NV', "#NV", FaultyCell),
        ("<td><s>5</s>7", "57", FaultyCell),
        ('<td><span style="display:none">1</span>7', "17", FaultyCell),
    ],
)
def test_html_cells(cell, text, kind):
    ((_, value),) = cells_of(html(f"<tr><td>Q1{cell}"))
    assert (value, type(value)) == (text, kind)


def test_html_tables_follow_one_another_even_in_a_frame():
    page = html(
        '<tr><td>Q1<td>1</table><h1>Page 2</h1><table><tr style="display: none"><td>Q2<td>2'
    )
    for data in (page, b"<table><tr><td></td><td>%b</td></tr></table>" % page):
        assert [(row.cells, row.hidden) for row in rows_of(data)] == [
            (["Q1", "1"], False),
            (["Q2", "2"], True),
        ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "koi8-r", "windows-1251"])
def test_markup_is_read_in_its_own_encoding(encoding):
    name = encoding.removesuffix("-sig")
    page = f'<meta charset="{name}">' + html("<tr><td>Щит<td>1").decode()
    book = _rows_in("xml", [["Щит", "1"]]).decode().replace('"1.0"', f'"1.0" encoding="{name}"')
    assert cells_of(page.encode(encoding)) == cells_of(book.encode(encoding)) == [["Щит", "1"]]


def _with_password():
    data = xls([HEADER])
    return data.replace(struct.pack("<HHH", 0xE1, 2, 1200), struct.pack("<HHH", 0x2F, 2, 1), 1)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (_with_password(), "has a password"),
        (ods("", manifest="<manifest><encryption-data/></manifest>"), "has a password"),
        (saved("xls")[:5000], "damaged"),
        (excel_xml("")[:-20], "damaged"),
        (html("<tr><td>Q1<td>1")[:-22], "ends inside a table"),
        (html("<tr><td>Q1<td>1</table><tr><td>Q2<td>2"), "outside any table"),
        (html("<tr><td>Q1<td><table><tr><td>1</table>"), "beside other cells"),
        (b"<html><frameset></frameset></html>", "no table"),
        (b"MIME-Version: 1.0\n", "MHTML"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_what_cannot_be_read_whole_is_refused(data, cause):
    assert_problem(problems_of(rows_of, data)[0], cause)


@given(st.sampled_from(list(FILTERS)), st.integers(0, 10**6), st.integers(1, 255))
def test_a_changed_byte_ends_in_no_traceback(suffix, position, flip):
    data = bytearray(saved(suffix))
    data[position % len(data)] ^= flip
    assert targets.table(bytes(data)) is None


def test_a_style_with_no_id_changes_no_other():
    styles = '<Styles><Style ss:ID="a"/><Style><NumberFormat ss:Format="0%"/></Style><Style ss:ID="b"/></Styles>'
    cell = '<Cell ss:StyleID="{}"><Data ss:Type="Number">5</Data></Cell>'
    assert cells_of(excel_xml(f"<Row>{cell.format('a')}{cell.format('b')}</Row>", styles)) == [
        ["5", "5"]
    ]


@pytest.mark.parametrize(
    ("style", "kind"),
    [("date-style", DateCell), ("time-style", DateCell), ("boolean-style", NumberCell)],
)
@pytest.mark.parametrize("number", [3, -3])
def test_an_ods_format_may_switch_to_any_kind_of_style(style, kind, number):
    styles = f'<{style} name="d"/><text-style name="n"><map condition="value()&gt;=0" apply-style-name="d"/></text-style><style name="k" family="table-cell" data-style-name="n"/>'
    cell = f'table:style-name="k" office:value-type="float" office:value="{number}"'
    assert type(cells_of(ods(ods_row(cell, text=""), styles))[0][0]) is kind


@pytest.mark.parametrize(
    "start",
    [
        *(
            "Parts, rev. 2<br>\nPanel A, left\n",
            "Parts\r\nlist, rev. 2",
            "<form><input>",
            "<span><b>Parts</b></span>",
        ),
        *("<big>Parts</big>", pytest.param(f"<script>{'a;' * 10_000}</script>", id="script")),
    ],
)
def test_a_page_may_begin_with_anything(start):
    page = f"{start}<TABLE><tr><th>Tag<th>Loss<tr><td>Q1<td>5</TABLE>"
    assert cells_of(page.encode()) == [["Q1", "5"]]


@pytest.mark.parametrize("first", ["Note", "<Note>", "Long<br>note", "Title\nNote"])
def test_markup_in_its_cells_leaves_a_file_csv(first):
    text = f"{first};Tag;Loss\n<table><tr><td>Loss<tr><td>1</table>;Q1;5\n;Q2;7\n"
    assert [row[1:] for row in cells_of(text.encode())] == [["Q1", "5"], ["Q2", "7"]]


@pytest.mark.parametrize(
    "text",
    [
        '<?xml version="1.0"?>\n<partsList>\n<part\n\tcount="8"/>\n</partsList>',
        '<parts-list a="1">\n<part><table><tr><td>Loss<tr><td>1</table></part></parts-list>',
        '<!-- export -->\n<Stückliste Menge="8"/>\n',
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_other_xml_is_refused(text, encoding):
    (problem,) = problems_of(rows_of, text.encode(encoding))
    assert_problem(problem, "XML file is not a table", hint="XLSX or CSV")


_HIDING = ["hidden", 'style="DISPLAY: none"', 'class="wide off"']


def _page(rows, hiding):
    """`<td!` opens a hidden cell."""
    style = "<style>.wide {color: red} td.off, .other {display: none}</style>"
    return f"{style}<table>{rows.replace('<td!', f'<td {hiding}')}</table>".encode()


@pytest.mark.parametrize("hiding", _HIDING)
@pytest.mark.parametrize(
    "rows",
    [
        "<tr><td>Tag<td>Loss<td>Qty<tr><td>Q1<td>50<td!>1<td>4",
        "<tr><td>Tag<td>Loss<td>Qty<tr><td>Q1<td!><td>50<td>4",
        "<tr><td>Tag<td>Loss<td>Qty<tr><td>Q1<td!>50<td>4",
        "<tr><td>Tag<td!>Id<td>Loss<td>Qty<tr><td>Q1<td>50<td>4",
        "<tr><td>Tag<td!>Id<td>Loss<td>Qty<tr><td>Q1<td>50<td!>1<td>4",
    ],
)
def test_a_hidden_cell_that_moves_a_column_is_refused(rows, hiding):
    (problem,) = problems_of(rows_of, _page(rows, hiding))
    assert_problem(problem, "hide different cells", line=2)


@pytest.mark.parametrize("hiding", _HIDING)
def test_hidden_columns_and_rows_of_hidden_cells_are_read(hiding):
    rows = (
        "<tr><td colspan=2>Title<tr><td>Tag<td!>Qty<td>Loss"
        "<tr><td>Q1<td! rowspan=2>4<td>50<tr><td>Q2<td>60"
        "<tr><td!>Q3<td!>2<td!>70"
        '<tr><td>Q4<td!>3<td style="visibility: hidden">80<td!>id'
    )
    assert [(row.cells[:3], row.hidden) for row in rows_of(_page(rows, hiding))] == [
        (["Q1", "4", "50"], False),
        (["Q2", "4", "60"], False),
        (["Q3", "2", "70"], True),
        (["Q4", "3", "80"], False),
    ]
