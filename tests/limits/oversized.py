"""For each limit, input that goes beyond it. `python -m tests.limits.oversized` times the refusals.

A case writes its files into a folder, and returns the arguments of the command that meets them.
"""

import io
import json
import re
import struct
import sys
import tempfile
import time
import zipfile
import zlib
from pathlib import Path

import xlsxwriter

from tests.maker_files import bmecat, eplan, part, product
from tests.render.logos import png, svg, write_letterhead
from tests.support import design, write_pack
from tests.workbooks import excel_xml, flat_ods, html, ods, with_part, workbook, xls

MIB = 2**20
CASES = {}
ROWS = [["Tag", "Loss [W]"], ["Q1", 5]]
HUGE_SECTION = {"name": None, "height": "9 m", "width": "50 m", "depth": "0.9 m"}


def case(cause):
    def register(make):
        CASES[make.__name__] = make, cause
        return make

    return register


def checking(folder, data):
    (folder / "design.yaml").write_bytes(
        (data if isinstance(data, str) else json.dumps(data)).encode()
    )
    return ["check", str(folder / "design.yaml")]


def listing(folder, table, **changes):
    (folder / "list.csv").write_bytes(table.encode() if isinstance(table, str) else table)
    return checking(folder, design({"devices": "list.csv"}, **changes))


def sheet_of(rows):
    data = b"<sheetData>%b</sheetData>" % rows
    return with_part(workbook(ROWS), lambda old: re.sub(b"</sheetData>", data[11:], old))


def ruling(folder, formula="1", more=""):
    rule = f"rules: {{r: {{says: s, clause: c, require: '{formula} > 0', otherwise: {{effect: fail}}}}}}\n"
    return [*checking(folder, "name: x"), "--rules", str(write_pack(folder / "pack", rule + more))]


def sections(count, **changes):
    return design(sections=design({"name": None, **changes})["sections"] * count)


@case("larger than 8 MiB")
def design_size(folder):
    arguments = checking(folder, "")
    with (folder / "design.yaml").open("wb") as stream:
        stream.truncate(600 * MIB)
    return arguments


@case("larger than 8 MiB")
def table_size(folder):
    return listing(folder, "a" * (8 * MIB + 1))


@case("nested more than 32 levels")
def nesting_in_brackets(folder):
    return checking(folder, "a: " + "[" * 1_000_000)


@case("nested more than 32 levels")
def nesting_by_aliases(folder):
    return checking(
        folder, "a0: &a0 []\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(99))
    )


@case("more than 250000 values")
def alias_expansion(folder):
    lines = (f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(20))
    return checking(folder, "a0: &a0 [x]\n" + "".join(lines))


@case("more than 250000 values")
def aliases_of_long_text(folder):
    return checking(folder, f"a: &a {'x' * MIB}\nb: [{'*a, ' * 5000}]")


@case("more than 250000 values")
def values(folder):
    return checking(folder, f"a: [{'1,' * 4_000_000}]")


@case("more than 500 items")
def section_count(folder):
    return checking(folder, sections(501))


@case("more than 25000 items in all")
def item_count(folder):
    return checking(folder, f"sections: [{{devices: [{'{},' * 25_000}]}}]")


@case("too long to be a number")
def quantity_length(folder):
    return checking(folder, design({"height": "1" * MIB}))


@case("too large a number")
def quantity_exponent(folder):
    return checking(folder, design({"height": "1e999999999 m"}))


@case("not a unit for a length")
def unit_exponent(folder):
    return checking(folder, design({"height": "2 m^9^9^9"}))


@case("is not a whole number from 0 to 200")
def fictitious_parts(folder):
    return checking(folder, design(HUGE_SECTION | {"depth": "1.3 m"}))


@case("more than 2000 `sections.parts`")
def fictitious_parts_in_all(folder):
    return checking(folder, sections(100, **HUGE_SECTION))


@case("more than 20000 rows")
def csv_rows(folder):
    return listing(folder, "Tag,Loss [W]\n" + "Q,1\n" * 2_000_000)


@case("more than 20000 rows")
def sheet_rows(folder):
    return listing(folder, sheet_of(b"<row><c><v>1</v></c></row>" * 1_000_000))


@case("more than 20000 rows in all")
def rows_in_all(folder):
    (folder / "more.csv").write_text("Tag,Length [m]\n" + "W,1\n" * 19_999, encoding="utf-8")
    (folder / "list.csv").write_text("Tag,Loss [W]\n" + "Q,1\n" * 2, encoding="utf-8")
    return checking(folder, design({"devices": "list.csv", "cables": "more.csv"}))


@case("more than 2000 columns")
def csv_columns(folder):
    return listing(folder, "Tag,Loss [W]" + ",x" * 2000 + "\nQ,1\n")


@case("beyond its first 2000 columns")
def far_cell(folder):
    return listing(folder, sheet_of(b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'))


@case("more than 2000000 cells")
def cells(folder):
    return listing(folder, "Tag,Loss [W]" + ",x" * 1990 + "\n" + "Q,1\n" * 19_000)


@case("longer than 100000 characters")
def line_length(folder):
    return listing(folder, "Tag,Loss [W]\n" + "x" * 7 * MIB)


@case("unpacks to more than 64 MiB")
def unpacked_size(folder):
    return listing(folder, with_part(workbook(ROWS), lambda old: old + b" " * 65 * MIB))


@case("damaged")
def xml_entities(folder):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
    declared = f'<!DOCTYPE w [<!ENTITY e0 "x">{entities}]>'.encode()
    return listing(
        folder, with_part(workbook(ROWS), lambda old: declared + old.replace(b"<v>", b"<v>&e12;"))
    )


@case("nested more than 32 levels")
def xml_nesting(folder):
    return listing(folder, sheet_of(b"<a>" * 1_000_000))


@case("more than 250 sheets")
def sheet_count(folder):
    return listing(folder, workbook(**{f"s{n}": [] for n in range(251)}))


@case("more than 200000 merged cells")
def merged_cells(folder):
    return listing(folder, sheet_of(b'<mergeCell ref="A2:A1048576"/>'))


@case("array formulas span more than 2000000 columns")
def wide_arrays(folder):
    row = '<row r="{0}"><c t="str"><f t="array" ref="A{0}:XFD{0}"/><v/></c></row>'
    rows = "".join(row.format(n) for n in range(3, 1100))
    calculated = with_part(
        sheet_of(rows.encode()), lambda old: old.replace(b"fullCalc", b"x"), "xl/workbook.xml"
    )
    return listing(folder, calculated)


def ods_row(cell="", row="", text="x"):
    return f"<table:table-row {row}><table:table-cell {cell}><text:p>{text}</text:p></table:table-cell></table:table-row>"


@case("more than 20000 rows")
def ods_repeated_rows(folder):
    repeats = 'table:number-columns-repeated="2000"', 'table:number-rows-repeated="2000000000"'
    return listing(folder, ods(ods_row(*repeats)))


@case("beyond its first 2000 columns")
def ods_repeated_columns(folder):
    return listing(folder, ods(ods_row('table:number-columns-repeated="2000000000"')))


@case("more than 2000000 cells")
def ods_repeated_cells(folder):
    return listing(folder, ods(ods_row('table:number-columns-repeated="2000"') * 50_000))


@case("longer than 100000 characters")
def ods_repeated_spaces(folder):
    return listing(folder, ods(ods_row(text='x<text:s text:c="2000000000"/>' * 20_000)))


@case("more than 200000 merged cells")
def ods_merged_cells(folder):
    return listing(folder, ods(ods_row('table:number-rows-spanned="2000000000"')))


@case("unpacks to more than 64 MiB")
def ods_unpacked_size(folder):
    return listing(folder, ods(" " * 65 * MIB))


@case("more than 100000 styles")
def ods_styles(folder):
    style = '<style:style style:name="s{}" style:family="table-cell"/>'
    return listing(folder, ods("", "".join(map(style.format, range(100_001)))))


@case("more than 250 sheets")
def ods_sheet_count(folder):
    return listing(folder, flat_ods("</table:table><table:table>" * 200_000))


@case("damaged")
def excel_xml_entities(folder):
    declared = b'<!DOCTYPE Workbook SYSTEM "none.dtd"><Workbook'
    return listing(folder, excel_xml("").replace(b"<Workbook", declared))


@case("more than 20000 rows")
def excel_xml_repeated_rows(folder):
    return listing(folder, excel_xml('<Row ss:Span="2000000000"><Cell><Data>x</Data></Cell></Row>'))


@case("beyond its first 2000 columns")
def excel_xml_far_cell(folder):
    return listing(
        folder, excel_xml('<Row><Cell ss:Index="2000000000"><Data>x</Data></Cell></Row>')
    )


@case("nested more than 32 levels")
def excel_xml_nesting(folder):
    return listing(folder, excel_xml("<a>" * 1_000_000))


@case("more than 200000 merged cells")
def html_spans(folder):
    return listing(folder, html("<tr><td colspan=999999999 rowspan=999999999>x" * 1000))


@case("more than 2000000 cells")
def html_cells(folder):
    return listing(folder, html("<tr><td colspan=999><td colspan=999><td>x" * 50_000))


@case("nested more than 32 levels")
def html_nesting(folder):
    return listing(folder, html("<table><tr><td>" * 500_000))


@case("longer than 100000 characters")
def html_open_comment(folder):
    return listing(folder, html("<!--" * 1_000_000))


@case("more than 20000 rows")
def html_rows(folder):
    return listing(folder, html("<tr><td>x" * 21_000))


@case("more than 2000000 cells")
def xls_far_cells(folder):
    def edit(sheet):
        for row in range(2, 8000):
            sheet.write(row, 255, 1)

    return listing(folder, xls(ROWS, edit))


@case("more than 250 sheets")
def xls_sheet_count(folder):
    return listing(folder, xls(ROWS, sheets=251))


@case("damaged")
def xls_looped_sectors(folder):
    data = bytearray(xls(ROWS))
    (table,) = struct.unpack_from("<i", data, 76)
    struct.pack_into("<i", data, 512 * (table + 1) + 4, 0)
    return listing(folder, data)


def batching(folder, table, size=None):
    with (folder / "table").open("wb") as stream:
        stream.write(table.encode() if isinstance(table, str) else table)
        stream.truncate(size)
    base = checking(folder, design())[1]
    return ["batch", str(folder / "table"), "--base", base, "-o", str(folder / "out.csv")]


def padded(data, name, piece, times):
    """The workbook with a piece repeated before the last tag of one part."""
    saved = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as old,
        zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for each in old.namelist():
            head, bracket, tail = old.read(each).rpartition(b"<")
            with new.open(each, "w") as part:
                added = [piece] * times if each == name else []
                part.writelines([head, *added, bracket, tail])
    return saved.getvalue()


def shared_texts(piece, times):
    with xlsxwriter.Workbook(saved := io.BytesIO()) as book:
        book.add_worksheet().write_column(0, 0, ["Tag", "Q1"])
    return padded(saved.getvalue(), "xl/sharedStrings.xml", piece, times)


@case("larger than 2048 MiB")
def batch_size(folder):
    return batching(folder, "power_loss [W]\n1\n", 2048 * MIB + 1)


@case("XLS workbook is larger than 64 MiB")
def batch_xls_size(folder):
    return batching(folder, xls(ROWS), 600 * MIB)


@case("unpacks to more than 1024 MiB")
def batch_unpacked_size(folder):
    return batching(folder, padded(workbook(ROWS), "xl/worksheets/sheet1.xml", b" " * MIB, 1024))


@case("texts or styles unpack to more than 64 MiB")
def batch_shared_texts(folder):
    return batching(folder, shared_texts(b" " * MIB, 64))


@case("`Tag`")
def batch_most_shared_texts(folder):
    """Just within the limit, so the header is reached, and is wrong for a batch."""
    texts = "<si><t>яя</t></si>".encode() * 50_000
    return batching(folder, shared_texts(texts, 66))


@case("more than 10000000 rows")
def batch_rows(folder):
    table = flat_ods(ods_row(row='table:number-rows-repeated="2000000000"'))
    return batching(folder, table.replace(b"Tag", b"id").replace(b"Loss", b"power_loss"))


@case("more than 2000 columns")
def batch_columns(folder):
    return batching(folder, "power_loss [W]" + ",x" * 2000 + "\n1\n")


@case("longer than 100000 characters")
def batch_line_length(folder):
    return batching(folder, "power_loss [W]\n" + "1\n" * 50_000 + "1" * 40 * MIB)


@case("a quote that does not close")
def batch_open_quote(folder):
    return batching(folder, 'id,power_loss [W]\n"' + "a,1\n" * 10 * MIB)


@case("too long to be a number")
def batch_long_rows(folder):
    """Each row is bad input, and the rows on their way to the workers must not pile up."""
    table = "power_loss [W]\n" + ("я" * 99_000 + "\n") * 900
    return [*batching(folder, table), "--jobs", "2"]


@case("more than 250000 values")
def one_table_many_times(folder):
    (folder / "list.csv").write_text(f"Description,Loss [W]\n{'x' * 90_000},1\n", encoding="utf-8")
    return checking(folder, sections(500, devices="list.csv"))


@case("more than 500 tables")
def table_count(folder):
    (folder / "list.csv").write_text("Loss [W],Length [m]\n1,1\n", encoding="utf-8")
    data = sections(251)
    mentions = ({"file": "list.csv", "ignore": f"x{n}"} for n in range(251))
    data["sections"] = [{"devices": each, "cables": each} for each in mentions]
    return checking(folder, data)


@case("larger than 256 MiB in all")
def size_in_all(folder):
    (folder / "list.xlsx").write_bytes(padded(workbook(ROWS), "docProps/app.xml", b" " * MIB, 60))
    named = [{"devices": {"file": "list.xlsx", "ignore": f"x{n}"}} for n in range(5)]
    return checking(folder, {"sections": named})


def cataloguing(folder, xml):
    (folder / "parts.xml").write_text(xml, encoding="utf-8")
    return checking(folder, design({"devices": [{"part_number": "A"}]}, catalogue="parts.xml"))


@case("larger than 4 GiB")
def catalogue_size(folder):
    arguments = cataloguing(folder, "")
    with (folder / "parts.xml").open("wb") as stream:
        stream.truncate(4096 * MIB + 1)
    return arguments


@case("declares entities")
def catalogue_entities(folder):
    tens = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    return cataloguing(folder, f'<!DOCTYPE BMECAT [<!ENTITY e0 "x">{tens}]><BMECAT>&e9;</BMECAT>')


@case("nested more than 32 levels")
def catalogue_nesting(folder):
    return cataloguing(folder, "<BMECAT>" * 100_000)


@case("a tag is longer than 1 MiB")
def catalogue_tag(folder):
    return cataloguing(folder, eplan(part("A", "1" * 2 * MIB)))


@case("a text is longer than 100000 characters")
def catalogue_text(folder):
    return cataloguing(folder, bmecat(product("A" * 200_000)))


@case("more than 10000 names")
def catalogue_names(folder):
    return cataloguing(folder, bmecat(*(f"<a{n}/>" for n in range(30_000))))


@case("hold more than 32 MiB")
def catalogue_parts_kept(folder):
    return cataloguing(folder, eplan(part("A", *["1 W"] * 120_000)))


@case("more than 50000 parts have")
def catalogue_parts_alike(folder):
    return cataloguing(folder, eplan('<part P_ARTICLE_PARTNR="A"/>' * 50_001))


@case("nested more than 40 levels")
def expression_depth(folder):
    return ruling(folder, "(" * 1900 + "1" + ")" * 1900)


@case("nested more than 40 levels")
def expression_chain(folder):
    return ruling(folder, "1" + " + 1" * 900)


@case("longer than 4000 characters")
def expression_length(folder):
    return ruling(folder, "1" + " + 1" * 100_000)


@case("an exponent is at most 100")
def expression_exponent(folder):
    return ruling(folder, "9 ^ 101")


@case("has no value for these numbers")
def expression_overflow(folder):
    return ruling(folder, "9 ^ 9 ^ 9 ^ 9")


@case("at most 5000 items")
def pack_items(folder):
    blocks = (
        f"calculation c{n}: {{reuse: {{{''.join(f'u{k}: {{calculation: c{n + 1}}}, ' for k in range(30))}}}}}\n"
        for n in range(4)
    )
    return ruling(
        folder, more="reuse: {u: {calculation: c0}}\ncalculation c4: {}\n" + "".join(blocks)
    )


@case("cannot stand within another")
def nested_counts(folder):
    reuse = "reuse: {u: {item: i, clause: c, count: '200'}}"
    return ruling(folder, more=f"{reuse}\nfor u: {{{reuse}}}\n")


def heading(folder, logo):
    write_letterhead(folder, logo)
    return [*checking(folder, design()), "--report", str(folder / "report.pdf")]


@case("logo is larger than 1 MiB")
def logo_size(folder):
    return heading(folder, png() + bytes(MIB))


@case("at most 4000 each way")
def logo_pixels(folder):
    return heading(folder, png(100_000, 100_000, b""))


@case("more than 20000 shapes")
def logo_reuse(folder):
    uses = (f'<use href="#g{n}"/>' * 10 for n in range(12))
    return heading(folder, svg("".join(f'<g id="g{n}">{u}</g>' for n, u in enumerate(uses, 1))))


@case("nested more than 32 levels")
def logo_nesting(folder):
    return heading(folder, svg("<g>" * 100_000))


def verifying(folder, names, *objects):
    """A PDF with this tree of attachments, and further objects numbered from 2."""
    data, table = b"%PDF-1.7\n", b"0000000000 65535 f \n"
    catalog = b"<</Type/Catalog/Names<</EmbeddedFiles %b>>>>" % names
    for number, body in enumerate((catalog, *objects), 1):
        table += b"%010d 00000 n \n" % len(data)
        data += b"%d 0 obj\n%b\nendobj\n" % (number, body)
    size = len(objects) + 2
    ending = b"xref\n0 %d\n%btrailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF"
    (folder / "report.pdf").write_bytes(data + ending % (size, table, size, len(data)))
    return ["verify", str(folder / "report.pdf")]


def attached_spaces(folder, name, mebibytes):
    packer = zlib.compressobj(1)
    packed = b"".join(packer.compress(b" " * MIB) for _ in range(mebibytes)) + packer.flush()
    stream = b"<</Filter/FlateDecode/Length %d>>\nstream\n%b\nendstream" % (len(packed), packed)
    return verifying(folder, b"<</Names[(%b)<</EF<</F 2 0 R>>>>]>>" % name, stream)


@case("unpacks to more")
def attached_record(folder):
    return attached_spaces(folder, b"record.json", 500)


@case("unpacks to more")
def attached_options(folder):
    return attached_spaces(folder, b"report-recipe.json", 3)


@case("holds more than a report can")
def attachment_count(folder):
    return verifying(folder, b"<</Names[%b]>>" % (b"(a)2 0 R" * 21), b"<</F(a)>>")


@case("the PDF")
def pdf_nesting(folder):
    return verifying(folder, b"[" * 1_000_000)


@case("PDF")
def pdf_looped_attachments(folder):
    return verifying(folder, b"2 0 R", b"<</Kids[2 0 R]>>")


def _time_refusals():
    import contextlib

    import rulesengine
    from rulesengine.cli import main

    rulesengine.check(design(), second_gate=True)
    for name, (make, _) in CASES.items():
        with tempfile.TemporaryDirectory() as folder:
            arguments, output = make(Path(folder)), io.StringIO()
            start = time.process_time()
            with (
                contextlib.redirect_stderr(output),
                contextlib.redirect_stdout(output),
                contextlib.suppress(SystemExit),
            ):
                main(arguments)
            sys.stdout.write(f"{time.process_time() - start:5.2f} s  {name}\n")


if __name__ == "__main__":
    _time_refusals()
