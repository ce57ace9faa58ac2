"""The layouts of CAD programs and printed forms, and nine languages, with no mapping.

The headers follow the programs' manuals and sources. The rows are our own.
"""

import pytest

from rulesengine import check
from tests.importing.support import LANGUAGES, loss, warnings
from tests.support import assert_problem, problems_of, write_pack
from tests.workbooks import workbook

AUTOCAD = "ITEM,TAGS,QTY,SUB,CATALOG,MFG,DESCRIPTION\n1,M1 M2 M3,3,,A,ACME,Contactor\n"
GOST = (
    "Поз.;Наименование и техническая характеристика;Тип, марка, обозначение документа, опросного "
    "листа;Код продукции;Поставщик;Ед. измерения;Кол.;Масса 1 ед., кг;Примечание\n1;2;3;4;5;6;7;8;9\n"
)


@pytest.fixture
def with_catalogue(board, tmp_path):
    (tmp_path / "losses.csv").write_text("Part number,Loss [W]\nA,9\nB,20\n")
    return lambda table: board(table, top={"catalogue": "losses.csv"})


@pytest.mark.parametrize(
    "table",
    [
        "Device tag;Quantity;Designation;Type number;Supplier;Part number\n-Q1;3;x;T;S;A\n-K1;6;y;U;S;B\n",
        "Part number;Total quantity (number of units);Page\nA;3;12\nB;6;4\n",
        "Artikelnummer;Gesamtmenge (Stückzahl);Einzelpreis\nA;3;12\nB;6;4\n",
        "P_ARTICLEREF_IDENTNAME;P_ARTICLEREF_PARTNO;P_ARTICLEREF_VARIANT;P_ARTICLEREF_COUNT\n-Q1;A;1;3\n-K1;B;2;6\n",
        AUTOCAD + ",,,6,B,ACME,Block\n",
        AUTOCAD + ",,,*2,B,ACME,Block\n",
        "Label;Folio;Position;Numéro d'article;Quantité;Quantité numéro d'article\nQ1;2;A3;A;;3\nK1;7;B4;B;2;3\n",
        "BMK;Artikelnummer;Menge;Menge Artikelnummer\nQ1;A;;3\nK1;B;;6\n",
        GOST + ";Прочие изделия\n1;Автомат;A;;Завод;шт.;3;2;\n2;Реле;B;;Завод;шт.;6;1;\n3\n4\n",
        "No.;Part number;Qty;Price;Line price\n1;A;3;12;36\n2;B;6;30;180\n3;;;;0\n4;;;;0,00\n",
        "Part number;Qty;Total quantity\nA;3;3\nB;6;6\n",
        "Part number;Qty;Total quantity\nA;;3\nB;;6\n",
        "Repère;Référence;Nombre\nQ1;A;3\nK1;B;6\n",
        "Nombre;Referencia;Cantidad\nQ1;A;3\nK1;B;6\n",
    ],
    ids=lambda table: table[:30],
)
def test_an_export_needs_no_mapping(with_catalogue, table):
    assert loss(with_catalogue(table)) == 3 * 9 + 6 * 20


@pytest.mark.parametrize("row", [",,,2,B,,", ",K1,3,3,B,,"])
def test_a_sub_count_that_may_be_for_each_assembly_is_a_question(with_catalogue, row):
    [problem] = problems_of(check, with_catalogue(AUTOCAD + row))
    assert_problem(problem, "one assembly, or of all 3", line=3, column=4)


def test_a_part_stands_where_its_assembly_does(with_catalogue):
    assert loss(with_catalogue("TAGS,QTY,SUB,CATALOG,LOC\nM1,1,,A,a\n,,2,B,\n")) == 9 + 2 * 20


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_language_is_read_in_each_of_its_code_pages(board, language):
    headers, total, pages = LANGUAGES[language]
    table = f"{headers}\nQ1;2;100;;;;60\nQ2;3;;10;3;5;45\n{total};5;;;;;\n"
    for page in ("utf-8", *pages):
        result = check(board(table.encode(page)))
        assert result.results["sections[a].power_loss"].value == 2 * 100 + 3 * (10 * 3 + 5)
        assert result.verdict == "fail"  # The air is near 53 °C, and Q2 allows 45 °C.


@pytest.mark.parametrize(
    "top",
    [
        "Tag;Qty;Power loss;\n;;[W];\n",
        "Tag;Qty;Power;Line\n;;loss [W];price\n",
        "Tag;Qty;Loss [W];\n;;per unit;total\n",
        "Обозначение;Кол.;Потери, Вт;\n;;на ед.;всего\n",
        "Device;;Thermal data;\nTag;Qty;Loss [W];Note\n",
        "Tag;Qty;Loss [W];Note\n1;2;3;4\n",
    ],
)
def test_a_header_may_take_two_rows(board, top):
    assert loss(board(f"{top}Q1;2;100;\n{top}Q2;1;30;\n")) == 230


def test_a_header_may_be_merged_over_two_rows(board):
    def merge(sheet):
        sheet.merge_cells("A1:A2")
        sheet.merge_cells("B1:B2")

    rows = [["Tag", "Qty", "Power loss"], [None, None, "[W]"], ["Q1", 2, 100]]
    assert loss(board(workbook(rows, merge), "list.xlsx")) == 200


@pytest.mark.parametrize(
    "top", ["Tag;Poles;Loss [W]\n;;per pole\n", ";;Per pole\nTag;Poles;Loss [W]\n"]
)
def test_the_other_row_of_a_header_may_change_its_meaning(board, top):
    assert loss(board(f"{top}Q1;3;10\n")) == 30


def test_an_item_is_not_taken_for_part_of_a_form(board):
    assert loss(board("Поз.;Кол.;Потери, Вт\n1;2;3\n2;1;10\n")) == 16
    assert check(board("Item;Loss [W]\n1;5\n2;\n")).verdict == "incomplete"
    assert check(board("No.;Tag;Loss [W];Xyz\n1;Q1;5;\n2;;;Drive\n")).verdict == "incomplete"
    assert check(board("Tag;Loss [W];Unit\nA;;W\nQ1;5;W\n")).verdict == "incomplete"


BAR = {"phases": 3, "length": "1 m", "current": "150 A", "height": "50 mm", "thickness": "10 mm"}
CABLE = {"length": "2 m", "current": "10 A", "laying": "trunking", "conductors": 3}
BARS = "Tag;Phases;Length [m];Current [A];{}\nB1;3;1;150;{}\n"
CABLES = "Tag;Length [m];Current [A];Laying;{}\nW1;2;10;в коробе;{}\n"


@pytest.mark.parametrize(
    ("header", "cell", "item"),
    [
        ("Size", "50x10", BAR | {"bars": 1}),
        ("Сечение, мм", "10х50", BAR | {"bars": 1}),
        ("Querschnitt [mm²]", "2x50x10", BAR | {"bars": 2}),
        ("Size;Bars", "5 × 1 cm;2", BAR | {"bars": 2}),
        ("Size", "3x2,5", CABLE | {"cross_section": "2.5 mm²"}),
        ("Section [mm²]", "3G2.5", CABLE | {"cross_section": "2.5 mm²"}),
        ("Size;Cores", "1x2,5 mm²;3", CABLE | {"cross_section": "2.5 mm²"}),
        ("Size;Cores", "10 AWG;3", CABLE | {"cross_section": "5.26 mm²"}),
        ("Size [AWG];Cores", "1/0;3", CABLE | {"cross_section": "53.5 mm²"}),
        ("AWG;Cores", "12;3", CABLE | {"cross_section": "3.31 mm²"}),
    ],
)
def test_a_size_gives_what_its_figures_do_when_typed(board, header, cell, item):
    key, table = ("busbars", BARS) if "phases" in item else ("cables", CABLES)

    def values(path):
        steps = check(path).to_dict()["steps"]
        return [steps[f"sections[a].{key}[{tag}].{name}"]["value"] for name in item]

    tag = "B1" if key == "busbars" else "W1"
    typed = values(board("", key=key, section={key: [item | {"tag": tag}]}))
    assert values(board(table.format(header, cell), key=key)) == pytest.approx(typed)


@pytest.mark.parametrize(
    ("key", "table", "cause"),
    [
        ("busbars", BARS.format("Size", "20x10x2"), "not a size of the form"),
        ("busbars", BARS.format("Size;Bars", "2x50x10;1"), "its own column has 1"),
        ("cables", CABLES.format("Size;Cores", "2x120;3"), "its own column has 3"),
        ("cables", CABLES.format("Size", "2x3x95"), "not a size of the form"),
        ("cables", CABLES.format("Size [mm²]", "3x16+1x10"), "not a unit"),
    ],
)
def test_an_unclear_size_is_refused(board, key, table, cause):
    [problem] = problems_of(check, board(table, key=key))
    assert_problem(problem, cause, line=2)


def test_a_size_with_no_unit_says_which_is_taken(board):
    assert "read in mm²" in warnings(board(CABLES.format("Size", "3x2,5"), key="cables"))


def test_a_company_keeps_a_header_that_we_know_otherwise(board, tmp_path):
    rules = write_pack(
        tmp_path / "house",
        "schedules: {lists: {sections.devices: {headers: {part_number: [Label]}}}}",
        "id: house\ntitle: House\nversion: 1\ncompany: Example Ltd\n",
    )
    (tmp_path / "losses.csv").write_text("Part number,Loss [W]\nA,9\n")
    path = board("Label,Qty\nA,2\n", top={"catalogue": "losses.csv"})
    assert check(path, rules=rules).results["sections[a].power_loss"].value == 18


def test_a_header_with_two_meanings_goes_by_its_cells(board):
    def given(table):
        sources = check(board(table)).to_dict()["provenance"]["sources"]
        return {path.rpartition(".")[2] for path in sources if "devices[Q1]." in path}

    assert given("Tag;Loss [W];Rating;Kind\nQ1;5;16 A;Breaker\n") == {
        "tag",
        "loss",
        "rated_current",
    }
    assert given("Tag;Loss [W];Rating;Kind\nQ1;5;B16;Schütz\n") == {"tag", "loss", "rating", "kind"}


def test_a_diversity_factor_is_a_loading(board):
    assert loss(board("Tag;Loss [W];In [A];RDF\nQ1;100;63;0,5\n")) == 100 * 0.5**2
