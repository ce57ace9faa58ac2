import datetime
import io
import pickle
import re
import tracemalloc

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from rulesengine import InputError
from rulesengine.documents.tables.cells import (
    STREAMED,
    DateCell,
    FaultyCell,
    MergedCell,
    NumberCell,
)
from rulesengine.documents.tables.table import open_tables, split_unit
from tests.support import assert_problem, problems_of
from tests.workbooks import with_part, workbook


def is_header(text):
    return split_unit(text)[0] in ("Tag", "Loss")


def rows_of(data):
    (table,) = open_tables(data.encode() if isinstance(data, str) else data, "f", is_header)
    return list(table.rows())


@pytest.mark.parametrize(
    "text",
    [
        "Tag;Loss [W]\nQ1;3,3\n",
        "Tag\tLoss [W]\r\nQ1\t3,3",
        'Tag,Loss [W]\rQ1,"3,3"\r',
        'Tag, Loss [W]\n Q1 , "3,3"\n',
        "sep=|\nTag|Loss [W]\nQ1|3,3\n",
        "Parts list, rev. 2, sheet 1\n\n;\nTag;Loss [W]\n;\nQ1;3,3\n\n",
        '"Tag";"Loss\n[W]"\n"Q1";"3,3"\n',
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_separators_titles_and_empty_rows(text, encoding):
    assert [row.cells for row in rows_of(text.encode(encoding))] == [["Q1", "3,3"]]


def test_one_column_keeps_its_decimal_commas():
    assert [row.cells for row in rows_of("Loss [W]\n3,3\n1,5\n")] == [["3,3"], ["1,5"]]


def test_rows_are_numbered_by_the_line_they_start_on():
    assert [row.number for row in rows_of('sep=;\nTag;Loss\n"a\nb";1\n\nc;2\n')] == [3, 6]


def test_a_split_decimal_marks_its_row_even_if_the_last_cell_is_empty():
    rows = rows_of("Tag,Loss,Note\nQ1,3,\nQ2,3,3,\nQ3,3,3,x\n")
    assert [bool(row.fault) for row in rows] == [False, True, True]
    assert not any(row.fault for row in rows_of("Tag,Loss\nQ1,3,\nQ2,4,\n"))


def test_a_stray_quote_does_not_swallow_rows():
    (problem,) = problems_of(rows_of, 'Tag;Loss\n"Q1;1\nQ2;2\n')
    assert_problem(problem, "quote that does not close", line=2)


def test_a_long_file_is_read_in_constant_memory(tmp_path):
    path = tmp_path / "long.csv"
    path.write_text("Tag;Loss\n" + f"{'Q' * 500};3,3\n" * 20_000, encoding="utf-8")
    tracemalloc.start()
    (table,) = open_tables(path, "f", is_header, STREAMED)
    count = sum(1 for _ in table.rows())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 20_000
    assert peak < path.stat().st_size / 3


@pytest.mark.parametrize(
    ("value", "number_format", "text", "kind"),
    [
        (1.1 * 3, "General", "3.3", NumberCell),
        (1200, "#,##0.00", "1200", NumberCell),
        (1200, "0.00E+00", "1200", NumberCell),
        (3, "[Red]0.0;[Blue]-0.0", "3", NumberCell),
        (0.6, "0%", "60 %", NumberCell),
        (0.075, "0.0\\ %", "7.5 %", NumberCell),
        (60, '0"%"', "60", NumberCell),
        (3, '0 "mm"', "3", NumberCell),
        (3300, '0.0,"kW"', "3300", FaultyCell),
        (datetime.date(2026, 5, 3), "d-mmm", "2026-05-03", DateCell),
        (datetime.date(2026, 5, 3), "dd/mm/yyyy", "2026-05-03", DateCell),
        ("#N/A", "General", "#N/A", FaultyCell),
        ("=1+2", "General", "=…", FaultyCell),
        (True, "General", "true", str),
        (" 3,3 W ", "@", "3,3 W", str),
    ],
)
def test_a_cell_says_what_the_workbook_knew(value, number_format, text, kind):
    def edit(sheet):
        sheet["B2"].number_format = number_format

    (row,) = rows_of(workbook([["Tag", "Loss"], ["Q1", value]], edit))
    cell = pickle.loads(pickle.dumps(row)).cells[1]
    assert (cell, type(cell)) == (text, kind)


def test_a_formula_counts_only_once_it_is_calculated():
    with xlsxwriter.Workbook(saved := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Tag", "Loss"])
        sheet.write_formula(1, 0, "=1+2", None, 3)
        sheet.write_formula(1, 1, "=1+2")
    (row,) = rows_of(saved.getvalue())
    assert row.cells[0] == "3"
    assert "never calculated" in row.cells[1].cause


def test_merged_cells_and_hidden_rows_are_marked():
    def edit(sheet):
        sheet.merge_cells("A2:A3")
        sheet.row_dimensions[3].hidden = True

    rows = rows_of(workbook([["Tag", "Loss"], ["Q1", 1], [None, 2], [None, 3]], edit))
    assert [(row.cells[0], type(row.cells[0]), row.hidden) for row in rows] == [
        ("Q1", str, False),
        ("Q1", MergedCell, True),
        ("", str, False),
    ]


def test_prefixed_xml_without_cell_references_is_read():
    def change(xml):
        xml = re.sub(rb' r="\w+"', b"", xml).replace(b"xmlns=", b"xmlns:x=")
        return re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml)

    (row,) = rows_of(with_part(workbook([["Tag", "Loss"], ["Q1", 1.5]]), change))
    assert (row.number, row.cells) == (2, ["Q1", "1.5"])


_CELLS = st.integers(-(10**9), 10**9) | st.text("aZ9 é<&Щ_x0\n", min_size=1).filter(str.strip)


@given(st.lists(st.lists(_CELLS, min_size=2, max_size=2), min_size=1, max_size=4))
def test_what_another_program_writes_is_read_back(rows):
    with xlsxwriter.Workbook(saved := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([["Tag", "Loss"], *rows]):
            sheet.write_row(number, 0, row)
    expected = [[str(cell).strip() for cell in row] for row in rows]
    assert [row.cells for row in rows_of(saved.getvalue())] == expected


_SOUND = workbook([["Tag", "Loss"], ["Q1", 1.5]])


@given(st.integers(0, len(_SOUND) - 1), st.integers(1, 255))
def test_a_damaged_workbook_is_refused_or_read_right(position, flip):
    damaged = bytearray(_SOUND)
    damaged[position] ^= flip
    try:
        assert [row.cells for row in rows_of(bytes(damaged))] == [["Q1", "1.5"]]
    except InputError as error:
        assert error.problems[0].place.file == "f"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\n \n", "empty"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "damaged"),
        (_SOUND[:900], "damaged"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "neither CSV"),
    ],
    ids=["nothing", "blank", "xls", "cut short", "picture"],
)
def test_what_is_no_table_is_refused(data, cause):
    assert_problem(problems_of(rows_of, data)[0], cause)


@pytest.mark.parametrize("unit", ["（kW）", " ［kW］", "【ｋＷ】", "〔kW〕", "\u3000(kW）"])
def test_a_unit_may_stand_in_full_width_brackets(unit):
    assert split_unit(f"损耗（每台）{unit}") == ("损耗（每台）", "kW")


@pytest.mark.parametrize("empty", [2100, 16381])
def test_empty_columns_do_not_count_and_hide_no_split_decimal(empty):
    lines = ["Title,,", "Tag,Loss,Note", '"Q1, feeder",3,', "Q2,3,3,", "Q3,3,"]
    rows = rows_of("".join(line + "," * empty + "\n" for line in lines))
    assert [(row.cells[:2], bool(row.fault)) for row in rows] == [
        (["Q1, feeder", "3"], False),
        (["Q2", "3"], True),
        (["Q3", "3"], False),
    ]


def test_a_long_list_may_have_empty_columns():
    assert len(rows_of("Tag,Loss" + "," * 2100 + ("\nQ,3" + "," * 2100) * 1100)) == 1100


def test_too_many_columns_are_not_blamed_on_a_quote():
    (problem,) = problems_of(rows_of, "Tag,Loss" + "," * 2100 + 'x\n"Q1, feeder",3\n')
    assert_problem(problem, "more than 2000 columns", hint="Delete")


_LOSSES = [
    *(("Güç kaybı", "windows-1254"), ("Απώλειες", "cp1253"), ("Galios nuostolių", "Windows-1257")),
    *(("功率損耗", "Big5"), ("הספק", "cp1255"), ("القدرة", "cp1256"), ("กำลังไฟ", "cp874")),
    ("発熱量", "Shift_JIS"),
]


@pytest.mark.parametrize(("header", "page"), _LOSSES)
@pytest.mark.parametrize("text", ["Tag;{}\nQ1;5\n", "{}\n5\n"])
def test_a_known_header_chooses_the_code_page(header, page, text):
    (table,) = open_tables(text.format(header).encode(page), "f", lambda cell: cell == header)
    assert table.header.cells[-1] == header
    assert_problem(table.warnings[0], "is read as")


def named(data, encoding):
    (table,) = open_tables(data, "f", is_header, encoding=encoding)
    return [row.cells for row in table.rows()], table.warnings


@pytest.mark.parametrize(
    ("tag", "saved_as", "name"),
    [
        *((text, page, page) for text, page in _LOSSES),
        *(("①", "cp932", "Shift_JIS"), ("ไฟ", "cp874", " Windows-874"), ("Q", "ascii", "cp1254")),
        *(("Ş", "utf-8", "UTF8"), ("Ş", "utf-8-sig", "utf-8"), ("Ş", "utf-16", "utf-16le")),
        *(("Ş", "utf-16-be", "UTF-16"), ("Ş", "utf-32-le", "utf-32")),
    ],
)
def test_a_named_encoding_is_read_without_a_warning(tag, saved_as, name):
    assert named(f"Tag;Loss\n{tag};5\n".encode(saved_as), name) == ([[tag, "5"]], [])


@pytest.mark.parametrize(
    "name", ["turkish", " ", "a\0", "hex", "rot13", "zlib", "idna", "unicode_escape", "undefined"]
)
def test_what_is_no_text_encoding_is_refused(name):
    assert_problem(problems_of(named, b"Tag;Loss\n", name)[0], "not a known text encoding")


@pytest.mark.parametrize(
    ("saved_as", "name", "cause", "line"),
    [
        ("cp1254", "utf-8", "this line is not `utf-8` text", 2),
        ("cp1254", "Big5", "this line is not `Big5` text", 2),
        ("utf-8-sig", "cp1254", "is UTF-8 text, not `cp1254`", 0),
        ("utf-8", "cp1254", "is UTF-8 text, not `cp1254`", 0),
        ("utf-16", "utf-8", "is UTF-16 text, not `utf-8`", 0),
    ],
)
def test_a_file_that_belies_the_named_encoding_is_refused(saved_as, name, cause, line):
    (problem,) = problems_of(named, "Tag;Loss\nŞ;5\n".encode(saved_as), name)
    assert_problem(problem, cause, line=line)


def test_a_named_encoding_counts_only_where_the_file_states_none():
    page = "<table><tr><td>Tag<td>Loss<tr><td>Ş<td>5</table>"
    for data, name in (
        (workbook([["Tag", "Loss"], ["Ş", 5]]), "Big5"),
        (f'<meta charset="utf-8">{page}'.encode(), "Big5"),
        (page.encode("cp1254"), "cp1254"),
    ):
        assert named(data, name) == ([["Ş", "5"]], [])
