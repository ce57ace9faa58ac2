"""Tables as spreadsheets and CAD programs save them."""

import pytest

import rulesengine
from tests.importing.support import loss, warnings
from tests.support import assert_problem, problems_of, write_pack
from tests.workbooks import workbook

PLAIN = "Tag,Qty,Loss [W]\nQ1,2,100.5\nQ2,1,99\n"
ROWS = [["Tag", "Qty", "Loss [W]"], ["Q1", 2, 100.5], ["Q2", 1, 99]]
RUSSIAN = "Обозначение;Кол-во, шт.;Потери мощности, Вт\nАвтомат;2;100,5\nРеле;1;99\n"
GERMAN = "BMK;Stück;Verlustleistung in W\nSchütz;2;100,5\nLüfter;1;99\n"
EATON = 'Tag,Poles,"Heat dissipation per pole, current-dependent [W]",Equipment heat dissipation [W],Static heat dissipation [W]\n'


@pytest.mark.parametrize(
    "table",
    [
        *(
            PLAIN.encode(each)
            for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")
        ),
        RUSSIAN.encode("cp1251"),
        GERMAN.encode("cp1252"),
        *(PLAIN.replace(",", each) for each in "\t;|"),
        *(PLAIN.replace("\n", each) for each in ("\r\n", "\r", "\n\n,,\n")),
        "sep=;\n" + GERMAN,
        "Parts list\nSection:,a\nDescription:,Main board\n\n" + PLAIN,
        PLAIN + "Tag,Qty,Loss [W]\n",
        PLAIN + "\nExported by the CAD program\n",
        'Tag,Qty,Power dissipation\nQ1,2 pcs,"100,5 W"\nQ2,1,0.099 kW\n',
        "TAG;QUANTITY (pcs);Power loss (kW)\nQ1;2;0,1005\nQ2;1;0,099\n",
        "Tag;Qty;Loss\n;pcs;[W]\nQ1;2;100,5\nQ2;1;99\n",
        "Tag;Qty;Loss [W]\n;pcs;-\nQ1;2;100,5\n-;-;-\nQ2;1;99\n",
        "tag,qty,loss_w\nQ1,2,100.5\nQ2,1,99\n",
        'Tag,Qty,"Power\nloss / W"\nQ1,2,100.5\nQ2,1,99\n',
        "P_ARTICLE_PARTNR;P_ARTICLE_POWERDISSIPATION;P_ARTICLE_HEIGHT\nX;201,0 W;90\nY;99 W;90\nZ;0;90\n",
        "Tag;Loss [mW]\nQ1;1.000\nQ2;298.999,5\nQ3;0,5\n",
        "Tag,Loss [W],Loss per pole [W],Poles\nQ1,201,-,-\nQ2,n/a,33,3P\n",
        EATON + "Q1,3,0,200,0\nK1,3,30,0,10\n",
        "Loss [W]\n201\n99\n",
        workbook(ROWS),
        workbook(Cover=[["Project", "X"]], Parts=[["Parts list"], [], *ROWS]),
        workbook(Cables=[["Tag", "Current [A]"], ["W1", 5]], Devices=ROWS),
    ],
    ids=lambda table: repr(table[:30]) if table[:2] != b"PK" else "workbook",
)
def test_every_spelling_gives_the_300_w_of_example_1(board, table):
    result = rulesengine.check(board(table))
    assert result.results["sections[a].power_loss"].value == pytest.approx(300)
    assert result.results["sections[a].rise_top"].value == pytest.approx(18.23486, abs=1e-5)


@pytest.mark.parametrize("standard", ["iec-tr-60890:2014", "gost-35224:2024"])
def test_the_other_editions_know_the_same_headers(board, standard):
    assert loss(board(RUSSIAN, top={"standard": standard})) == 300


@pytest.mark.parametrize(
    "last",
    [
        *("Total,,300", "TOTAL:,3,199.5", "Summe,,300", "Итого,3,300", "Total loss [W],,300"),
        *("Sum of all feeders,,300", ",3,300", ",,199.5", "Grand total,,#REF!"),
    ],
)
def test_a_row_of_totals_is_no_device(board, last):
    path = board(f"{PLAIN}{last}\n")
    assert loss(path) == 300
    assert "totals is not counted" in warnings(path)


def test_subtotals_and_a_label_in_an_ignored_column(board):
    table = (
        "No.,Tag,Loss [W]\n1,Q1,100\n2,Q2,50\nSubtotal,,150\n3,Q3,150\nSubtotal,,150\nTotal,,300\n"
    )
    assert loss(board(table)) == 300


@pytest.mark.parametrize(
    "last",
    [
        *("P1,Total energy meter,300", ",Total energy meter,7", "T1,Summenstromwandler,300"),
        *("SUM,Current transformer,7", ",,7", "P1,Total,7", "Note 1,,7"),
    ],
)
def test_a_device_that_resembles_a_total_is_counted(board, last):
    table = f"Tag,Description,Loss [W]\nQ1,Breaker,201\nQ2,Breaker,99\n{last}\n"
    assert loss(board(table)) == 300 + float(last.rpartition(",")[2])


def test_a_chance_sum_or_a_word_in_another_column_makes_no_total(board):
    assert loss(board("Tag,Loss [W]\nQ1,5\nQ2,5\n,10\nQ3,1\n")) == 21
    assert loss(board("Kind,Basis,Loss [W]\nBreaker,total,5\nRelay,total,7\n")) == 12


def test_a_lone_name_is_a_device_not_a_note(board):
    result = rulesengine.check(board(f"{PLAIN}Source changeover,,\n"))
    assert result.missing == ("sections[a].devices[Source changeover].loss",)


def test_extra_columns_are_listed(board):
    path = board("Tag,Supplier,Loss [W],Total loss [W],Height [mm]\nQ1,X,300,300,90\n")
    assert warnings(path) == "ignored columns: `Supplier`, `Total loss [W]`, `Height [mm]`"


def test_the_size_of_a_device_is_not_its_place(board):
    table = "Tag,Loss [W],{} [mm],Max temp [°C]\nQ1,300,90,45\n"
    assert rulesengine.check(board(table.format("Height"))).verdict == "fail"
    assert rulesengine.check(board(table.format("Mounting height"))).verdict == "pass"


@pytest.mark.parametrize(
    "table", ["Tag,Loss [W]\nQ1,5\nQ2,\n", "Tag,Loss [W]\nQ1,5\nQ2,-\n", EATON + "Q2,,,,0\n"]
)
def test_an_empty_loss_is_missing(board, table):
    result = rulesengine.check(board(table))
    assert (result.verdict, result.missing) == ("incomplete", ("sections[a].devices[Q2].loss",))


def test_no_loss_in_a_device_that_carries_current_brings_advice(board):
    steps = rulesengine.check(board("Tag,Loss [W],In [A]\nQ1,0,16\nQ2,5,16\n")).to_dict()["steps"]
    outcomes = [steps[f"sections[a].devices[{tag}].loss_stated"]["outcome"] for tag in ("Q1", "Q2")]
    assert outcomes == ["violated", "met"]


def test_a_design_maps_its_own_headers(board):
    table = "Pos,Heat,Loss [W],Off\nQ1,0.1,1,3\n"
    path = board(
        table, columns={"tag": "pos", "Loss": "Heat [kW]", "quantity": "Off"}, ignore="Loss"
    )
    assert (loss(path), warnings(path)) == (300, "")
    assert loss(board(PLAIN, columns={"quantity": "none"})) == 199.5


def test_house_rules_add_headers(board, tmp_path):
    header = "id: house\ntitle: House\nversion: 1\ncompany: Example Ltd\n"
    rules = write_pack(
        tmp_path / "house",
        "schedules: {lists: {sections.devices: {headers: {loss: [Heat]}}}}",
        header,
    )
    result = rulesengine.check(board("Tag,Heat [W]\nQ1,300\n"), rules=rules)
    assert result.results["sections[a].power_loss"].value == 300
    write_pack(
        rules,
        "schedules: {totals: [Q1], lists: {sections.devices: {headers: {los: [Heat]}}}}",
        header,
    )
    first, second = problems_of(rulesengine.check, board(PLAIN), rules=rules)
    assert_problem(first, "`totals` is not a known key")
    assert_problem(second, "`los` is not a known key", hint="`loss`")


@pytest.mark.parametrize(
    ("key", "table", "item"),
    [
        (
            "cables",
            "Kabel;Querschnitt [mm2];Adern;Länge [m];Strom [A];Laying;Menge\nW1;2,5;3;1,5;10;Spaced;1\n",
            {
                "cross_section": "2.5 mm²",
                "conductors": 3,
                "length": "1.5 m",
                "current": "10 A",
                "laying": "spaced",
            },
        ),
        (
            "busbars",
            "Tag,Width (mm),Thickness (mm),Bars per phase,Phases,Length (mm),Current (A)\nB1,20,5,1,3,900,150\n",
            {
                "height": "2 cm",
                "thickness": "5 mm",
                "bars": 1,
                "phases": 3,
                "length": "0.9 m",
                "current": "150 A",
            },
        ),
    ],
)
def test_conductors_lose_what_they_do_when_typed(board, key, table, item):
    assert loss(board(table, key=key)) == pytest.approx(
        loss(board("", key=key, section={key: [item]}))
    )


@pytest.mark.parametrize(
    ("table", "options", "cause", "line"),
    [
        ("Tag,Loss\nQ1,5\nQ2,6\n", {}, "numbers with no unit", 1),
        ("Tag,Loss [VA]\nQ1,5\n", {}, "`VA` is not a unit for a power", 1),
        ("Tag;Loss [W]\nQ1;1,200\n", {}, "can be read two ways", 2),
        ("Tag,Loss [W]\nQ1,3,3\nQ2,4\n", {}, "3 cells, but the header has 2", 2),
        ("Tag,Loss [W]\nQ1,tbd\n", {}, "`tbd` is not a number", 2),
        ("Tag,Loss [W]\nQ1,-5\n", {}, "not possible", 2),
        ("Tag,Loss [W],Power loss [W]\nQ1,5,6\n", {}, "each give `loss`", 1),
        ("Tag,Loss [W],Quantitiy\nQ1,5,6\n", {}, "could be `quantity`", 1),
        ("Tag,Loss at In [W],Coil loss [W]\nQ1,5,6\n", {}, "could be `loss`", 1),
        ("Tag,Price\nQ1,5\n", {}, "none of the headers", 1),
        ("Tag,Loss [W]\n", {}, "lists no device", 1),
        ("", {}, "the file is empty", 0),
        ("Loss [W]\n50\n\n" + PLAIN, {}, "a table starts here, and another in row 4", 2),
        (PLAIN, {"columns": {"poles": "P"}}, "no column `P`", None),
        (PLAIN, {"columns": {"loss": "Loss [kW]"}}, "no column `Loss [kW]`", None),
        (PLAIN, {"columns": {"los": "Loss"}}, "`los` is not a field", None),
        (PLAIN, {"shet": "x"}, "`shet` is not a known key", None),
        (PLAIN, {"sheet": "x"}, "no filled sheet `x`", 0),
        (workbook(Devices=ROWS, More=ROWS), {}, "`More` is not read", 0),
        (workbook([ROWS[0], ["Q1", 1, "=2*3"]]), {}, "never calculated", 2),
        ("Tag,Qty,Length [m]\nW1,10,2\n", {"key": "cables"}, "a row is read as one cable", 2),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_what_is_unclear_is_refused_with_its_cause(board, table, options, cause, line):
    (problem,) = problems_of(rulesengine.check, board(table, **options))
    assert_problem(problem, cause, line=line)


def test_the_faults_of_table_and_design_come_together(board):
    path = board("Tag,Loss [W]\nQ1,x\nQ2,5 A\n", section={"height": "2 W"})
    assert len(problems_of(rulesengine.check, path)) == 3


def test_a_hidden_row_counts(board):
    def hide(sheet):
        sheet.row_dimensions[2].hidden = True

    path = board(workbook(ROWS, hide), "list.xlsx")
    assert loss(path) == 300
    assert "hidden row" in warnings(path)


def test_the_trace_cites_file_sheet_and_row(board, tmp_path):
    path = board(workbook(Old=ROWS, New=[["Title"], *ROWS]), "list.xlsx", sheet="new")
    cited = f"{tmp_path / 'list.xlsx'}, sheet New, row 4"
    result = rulesengine.check(path)
    assert result.to_dict()["provenance"]["sources"]["sections[a].devices[Q2].loss"] == cited
    assert cited in result.explain("sections[a].devices[Q2].total_loss")
