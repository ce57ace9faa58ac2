"""What a report says. Figures are those of IEC TR 60890:2022, Annex A, unless worked out here."""

import re

import pytest

from rulesengine.render.document import fragments, render_html, render_pdf
from rulesengine.render.maths.formulas import equation_of
from tests.audit.support import HOUSE_HEADER
from tests.render.boards import BOARDS, NAMES, device, evaluated, large, report_of
from tests.render.reading import assert_in_order, html, pages, pdf, squeezed
from tests.support import EXAMPLES, design, write_pack


def test_the_first_page_holds_all_that_a_signer_needs():
    made = evaluated(design(name="Example 1", project={"customer": "Example Ltd"}))
    summary, paper = html(*made).parts["summary"], pdf(*made)
    first = pages(paper)[0]
    for phrase in (
        *("Example 1", "IEC TR 60890:2022", "Customer Example Ltd", "Pass"),
        "a pass 300.0 W 18.2 K 53.2 °C 1.8 K",
        *("Obligations None.", "IEC 61439-1, 10.10.4", made[1].digest, "Sign-off Draft of 20"),
    ):
        assert phrase in summary
        assert squeezed(phrase) in first
    box = paper.pages[0].mediabox
    assert (round(box.width / 72 * 25.4), round(box.height / 72 * 25.4)) == (210, 297)
    assert all("Draft:notsigned" in page and made[1].digest in page for page in pages(paper))


@pytest.mark.parametrize(
    ("name", "phrases"),
    [
        ("fail", ["Fail", "Limits exceeded", "above the device's limit of 50 °C", "device Q1"]),
        ("conditional", ["Open obligations", "Evidence: Test report 2026-117", "400 Hz", "Evidence is still needed", "2 open; 1 with no evidence"]),
        ("incomplete", ["Incomplete", "°C*", "Provisional", "Missing facts", "even losses", "not verified"]),
        ("not_applicable", ["Not applicable", "withheld", "Why the method does not apply", "D.2", "insulated"]),
        ("empty", ["Empty enclosure only yes", "Capacity"]),
        ("cyrillic", ["Главный распределительный щит ГРЩ-1", "ООО «Пример»", "Вводная панель"]),
        # 8 × 5.16 × 5 W and 1.2 × 1005 × 1000 / 3600 × 10 W.
        ("cabinet", ["IEC 62610-5:2016", "E 206.4 W 3350 W 3556 W"]),
        # 2 × 6² / 8 kN·m over 75 × 220² / 6 mm³.
        ("beams", ["Own rules", "B2 fail 14.9 MPa", "not released with rulesengine"]),
        ("house", ["with the house rules of Example Ltd", "Example Ltd, DR-1", "not released"]),
    ],
)  # fmt: skip
def test_the_first_page_says_what_stands_in_the_way(name, phrases):
    made = report_of(name)
    assert_in_order(html(*made).parts["summary"], *phrases)
    first = pages(pdf(*made))[0]
    assert [each for each in [*phrases] if squeezed(each) not in first] == []
    assert "Missingcharacters" not in first


@pytest.mark.parametrize("name", NAMES)
def test_every_link_leads_to_a_step_and_every_step_is_there(name):
    evaluation, record = report_of(name)
    page = html(evaluation, record)
    ids = page.values("id")
    assert len(ids) == len(set(ids))
    assert {href.removeprefix("#") for href in page.values("href")} <= set(ids)
    assert set(evaluation.relevant.steps) <= set(page.values("data-id"))
    # A helper is shown only where a missing fact leaves its case open.
    steps = (evaluation.step(key) for key in page.values("data-id"))
    assert not [
        each.key for each in steps if each.data.get("basis") == "helper" and "case" in each.data
    ]


@pytest.mark.parametrize("name", ["pass", "divided", "hot_unit", "fan", "cabinet", "beams"])
def test_paper_has_the_formula_and_clause_of_every_number(name):
    evaluation, record = report_of(name)
    text = "".join(pages(pdf(evaluation, record)))
    numbers = {
        key: step
        for key, (_, step, _, _) in evaluation.relevant.steps.items()
        if step["kind"] == "value" and type(step.get("value")) is float
    }
    assert numbers
    for step in numbers.values():
        assert f"{abs(step['value']):.6g}" in text
        assert squeezed(step["clause"]) in text
    formulas = (equation_of(evaluation.relevant.step(key)).formula for key in numbers)
    # A PDF's text has a formula's parts in no reliable order.
    assert {
        part for each in formulas for part in _parts(each) if squeezed(part) not in text
    } == set()


def _parts(maths):
    own = [maths.text] if maths.kind in ("number", "symbol", "words") else []
    return own + [text for part in maths.parts for text in _parts(part)]


def test_the_sheet_has_the_content_of_the_standards_form():
    sheet = html(*evaluated(design(project={"plant": "Works 2"}))).chapter("Calculation sheet")
    assert_in_order(
        sheet,
        *("Plant: Works 2", "Height h 2200 mm", "Width w 1000 mm", "Depth 500 mm"),
        *("Ventilation openings no", "Horizontal partitions n 0"),
        "Top exposed 1000 mm × 500 mm 0.5 m² 1.4 0.7 m²",
        "Front exposed 1000 mm × 2200 mm 2.2 m² 0.9 1.98 m²",
        "Left side exposed 500 mm × 2200 mm 1.1 m² 0.9 0.99 m²",
        *("A e 6.64 m²", "5.798 5.3.4", "0.1288 Table 6", "1 Table 4", "300 W", "0.804", "98.09"),
        "12.63 K 5.3.3, Formula (2)",
        "1.444 Table 7",
        "c × Δt 0.5 = 1.444 × 12.63 K 18.23 K 5.3.4, Formula (3)",
    )


def test_a_divided_section_shows_the_part_that_governs():
    sheet = html(*evaluated(EXAMPLES / "annex-a-example-2.yaml")).chapter("Calculation sheet")
    assert_in_order(
        sheet, "surface, part 1", "fictitious", "7.674 m²", "11.73 K", "22.1 K", "Part 2"
    )


@pytest.mark.parametrize(
    ("standard", "cited", "foreign"),
    [
        ("iec-tr-60890:2014", ["5.2.2", "Figure 3", "5.2.3, Formula (2)", "Figure 4", "5.2.4, Formula (3)"], ["5.3", "Table 6", "Table 7"]),
        ("gost-35224:2024", ["Table 6", "Table 7", "Table 10", "5.3.3, Table 4", "Table 1", "5.3.4, Table 4"], ["Table 3", "Formula (2)"]),
    ],
)  # fmt: skip
def test_an_edition_cites_its_own_clauses(standard, cited, foreign):
    sheet = html(*evaluated(design(), standard)).chapter("Calculation sheet")
    assert_in_order(sheet, *cited)
    assert not [each for each in foreign if re.search(rf" {re.escape(each)}(?!\d)", sheet)]
    evaluation, record = evaluated(BOARDS["pass"], standard)
    page = html(evaluation, record)
    assert set(page.values("data-clause")) <= set(evaluation.pack.clauses)
    assert "Figure 9" not in page.text


def test_statements_stand_apart_from_what_was_calculated():
    vouched, calculated = (
        html(*report_of("pass")).chapter("Conditions").split("Conditions of IEC TR 60890:2022")
    )
    assert "yes Drawing E-104, sheet 3 met" in vouched
    assert "Drawing E-104" not in calculated
    assert "ambient (daily average): 35 °C met" in calculated
    assert "35 °C" not in vouched


def test_only_what_this_design_relied_on_is_listed():
    reason = "A device with no height"
    placed, unplaced = device("Q1"), {"tag": "Q1", "loss": "20 W", "max_air_temperature": "60 °C"}
    assert reason not in html(*evaluated(design({"devices": [placed]}))).chapter("Defaults")
    section = {
        "devices": [unplaced],
        "partitions": 1,
        "tested_d": {"value": 1.02, "evidence": "TR 7"},
    }
    page = html(*evaluated(design(section)))
    assert_in_order(
        page.chapter("Defaults"), "Overrides", "Evidence: TR 7", reason, "Defaults:", "quantity: 1"
    )
    assert "override" in page.parts["summary"]


def test_losses_come_largest_first_and_devices_show_their_limits():
    devices = [
        device("Q1", "5 W"),
        device("Q2", "90 W", "2200 mm", "50 °C"),
        device("Q3", "40 W", "1100 mm"),
    ]
    evaluation, record = evaluated(design({"devices": devices, "power_loss": "165 W"}))
    sheet = html(evaluation, record).chapter("Calculation sheet")
    assert_in_order(sheet, "Losses", "Lump sum", "Q2", "Q3", "Q1", "300.0 W", "Air at each device")
    assert "Q2 2200 mm 53.2 °C 50 °C −3.2 K exceeded" in sheet
    assert "Q3 1100 mm 47.6 °C 60 °C 12.4 K met" in sheet
    plot = fragments.plot_svgs(evaluation)["sections[a]"]
    dots = {
        tag: (float(x), float(y))
        for x, y, tag in re.findall(r'cx="(\S+)" cy="(\S+)" r="3"><title>(Q\d)', plot)
    }
    assert dots["Q2"][0] > dots["Q1"][0] > dots["Q3"][0]
    assert dots["Q2"][1] < dots["Q1"][1] < dots["Q3"][1]


def test_the_row_shows_shared_and_covered_faces():
    faces = [each for _, each in html(*report_of("pass")).elements if "data-face" in each]
    covered = {
        (each["data-position"], each["data-face"])
        for each in faces
        if each["data-state"] == "covered"
    }
    shared = {("1", "right"), ("2", "left"), ("2", "right"), ("3", "left")}
    assert covered == shared | {(position, "rear") for position in "123"}


def test_a_withheld_number_appears_nowhere():
    section = {"devices": [device("Q1", "100 W", "2200 mm")], "power_loss": "200 W"}
    figures = ["18.2", "12.63", "53.2", "47.6", "0.128", "1.44", "98.0"]
    for wall, expected in (("single", figures), ("insulated", [])):
        made = evaluated(design(section, enclosure={"wall": wall}))
        page = html(*made)
        assert ("Air temperature against height" in page.text) is bool(expected)
        tooltips = "".join(re.findall("<title>.*?</title>", page.source))
        for text in (page.text + tooltips, "".join(pages(pdf(*made)))):
            assert [each for each in figures if each in text] == expected


def test_a_value_that_only_just_breaks_a_limit_is_not_rounded_onto_it():
    summary = html(*evaluated(design(site={"ambient": "36.766 °C"}))).parts["summary"]
    assert "55.0009 °C" in summary
    assert "−0.00086 K" in summary


def test_changed_rules_are_said_on_every_page(tmp_path):
    made = evaluated(design(), rules=write_pack(tmp_path, "remove: [ambient_range]", HOUSE_HEADER))
    page, paper = html(*made), pages(pdf(*made))
    assert_in_order(
        page.parts["summary"], "as changed by Example Ltd", "removed rule ambient_range"
    )
    assert "Removed rule ambient_range" in page.chapter("Defaults")
    assert "removedruleambient_range" in paper[0]
    assert all("Nottheplainstandard" in each and "aschangedby" in each for each in paper)
    assert "Not the plain standard" not in html(*report_of("house")).text


def test_a_long_row_keeps_its_failing_section_on_the_first_page():
    board = large(16, 16)
    board["sections"][-1]["power_loss"] = "900 W"
    page = html(*evaluated(board))
    assert_in_order(page.parts["summary"], "Panel 16 fail", "14 of 16")
    assert all(f"Panel {number} pass" in page.chapter("The design") for number in range(1, 16))


def test_many_places_that_meet_a_rule_are_shown_by_the_nearest_to_its_limit():
    devices = [device(f"Q{n}", "1 W", limit=f"{60 + (n - 4) % 9} °C") for n in range(9)]
    conditions = html(*evaluated(design({"devices": devices}))).chapter("Conditions")
    assert re.search(r"a, device Q4 – [^–]* \(closest of 9\)", conditions)


def test_every_place_that_breaks_a_rule_is_listed_and_the_worst_comes_first():
    devices = [device(f"Q{n}", "1 W", limit=f"{45 - n} °C") for n in range(9)]
    page = html(*evaluated(design({"devices": devices})))
    assert_in_order(page.parts["summary"], "device Q8", "device Q7", "and 7 more")
    assert_in_order(page.chapter("Conditions"), *(f"device Q{n} –" for n in reversed(range(9))))


def test_the_same_record_gives_the_same_bytes():
    first, second = report_of("hot_unit"), report_of("hot_unit")
    assert render_html(*first) == render_html(*second)
    assert render_pdf(*first) == render_pdf(*second)


def test_the_pdf_is_archival_and_holds_its_own_fonts():
    paper = pdf(*report_of("cyrillic"))
    assert b"pdfaid:part" in paper.root_object["/Metadata"].get_data()
    fonts = [
        font.get_object() for page in paper.pages for font in page["/Resources"]["/Font"].values()
    ]
    assert all(re.search("Libertinus|DejaVuSansMono|NewCM", font["/BaseFont"]) for font in fonts)
    for font in fonts:
        assert {"/FontFile2", "/FontFile3"} & set(font["/DescendantFonts"][0]["/FontDescriptor"])


def test_the_pdf_says_when_its_fonts_lack_a_character():
    assert "Missingcharacters" in pages(pdf(*evaluated(design(name="配电柜"))))[0]


def test_an_evaluation_cannot_borrow_another_record():
    with pytest.raises(ValueError, match="not that of the record"):
        render_html(evaluated(design())[0], report_of("fail")[1])
