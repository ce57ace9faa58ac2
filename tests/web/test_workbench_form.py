"""Entering, opening and saving a design, in a real browser."""

import rulesengine
from tests.support import design
from tests.web.workbench import expect

MARKUP = '<img src=x onerror="window.hacked=1"><b>x</b>'
STATEMENTS = ("Even losses", "Free circulation", "Loss data complete")


def test_entering_example_1_gives_18_2_k_and_bare_steel_withholds_it(bench):
    expect(bench.verdict).to_have_text("Incomplete")
    assert bench.page.locator("#form input:checked").count() == 0
    bench.enter({"Ambient": "35", "Ambient peak": "104 °F", "Sun": False})
    bench.enter({"Kind": "ac", "Current": "160", "Frequency": "50"})
    bench.enter({"Material": "steel", "Coating": "both_sides", "Wall": "single"})
    bench.enter({"Height": "2,2 m", "Width": "1000", "Depth": "500", "Partitions": "0"})
    bench.enter({"Power loss": "300", "Max air temperature": "55"})
    bench.field("Covered").get_by_label("None").check()
    expect(bench.verdict).to_have_text("Incomplete")
    bench.enter(dict.fromkeys(STATEMENTS, True))
    expect(bench.verdict).to_have_text("Pass")

    bench.button("18.2 K").click()
    why = bench.page.get_by_label("Where this comes from")
    expect(why).to_contain_text("5.3.4")
    expect(why).to_contain_text("1.44375×12.6302 K")

    bench.enter({"Coating": "none"})
    expect(bench.verdict).to_have_text("Not applicable")
    expect(bench.results).to_contain_text("Clause 5.1")
    expect(bench.results).to_contain_text("Remedy")
    expect(bench.button("withheld").first).to_be_visible()
    assert "18.2" not in bench.page.content()
    bench.button("withheld").first.click()
    expect(why).to_contain_text("withheld")
    assert "18.2" not in bench.page.content()


def test_it_asks_only_what_matters_and_hides_no_value(bench):
    bench.open(design())
    expect(bench.field("IP")).to_have_count(0)
    expect(bench.field("Colour")).to_have_count(0)
    bench.enter({"Sun": True}).enter({"Colour": "white"}).enter({"Sun": False})
    bench.page.reload()
    expect(bench.settle().field("Colour")).to_have_value("white")
    bench.button("Add ventilation").click()
    expect(bench.field("Inlet")).to_be_focused()
    expect(bench.field("IP")).to_be_visible()
    bench.group("Site").get_by_role("button", name="More fields").click()
    expect(bench.field("Altitude")).to_be_focused()


def test_a_field_that_does_not_matter_stays_while_it_is_emptied(bench):
    bench.open(design(site={"altitude": "5 m"})).enter({"Altitude": ""})
    expect(bench.field("Altitude")).to_be_focused()
    bench.page.keyboard.type("20")
    assert bench.saved()["site"]["altitude"] == "20 m"


def test_an_error_stands_at_its_field_and_leaves_no_verdict(bench):
    bench.open(design()).enter({"Height": "2200 W"})
    expect(bench.verdict).to_have_text("1 error")
    expect(bench.field("Height")).to_be_focused()
    expect(bench.field("Height")).to_have_attribute("aria-invalid", "true")
    expect(bench.page.locator('[data-pointer="sections/0/height"] .error')).to_contain_text("W")
    expect(bench.button("Download record")).to_be_disabled()
    assert "18.2" not in bench.results.inner_text()
    bench.field("Ambient").focus()
    bench.button("Section a › Height").click()
    expect(bench.field("Height")).to_be_focused()


def test_a_doubtful_number_is_told_beside_the_verdict(bench):
    bench.open(design()).enter({"Power loss": "1.200"})
    expect(bench.page.locator("#verdict")).to_contain_text("Mind the warning")
    expect(bench.page.locator("#form .warning")).to_contain_text("1200 W")


def test_faces_are_picked_on_the_drawing_or_by_keyboard(bench):
    bench.open(design())
    bench.page.locator('[data-pick="rear"]').click()
    bench.field("Covered").get_by_label("Left").press("Space")
    expect(bench.page.locator(".picker .picked")).to_have_count(2)
    assert bench.saved()["sections"][0]["covered"] == ["rear", "left"]


def test_sections_are_added_moved_removed_and_brought_back(bench):
    def names():
        return [section.get("name") for section in bench.saved()["sections"]]

    bench.open(design()).button("Duplicate: section 1").click()
    bench.page.keyboard.type("b")
    bench.button("Move left: section 2").click()
    bench.button("Add section").click()
    assert names() == ["b", "a", None]
    bench.page.get_by_role("tab", name="b").first.click()
    bench.button("Remove: section 1").click()
    assert names() == ["a", None]
    bench.button("Undo").click()
    assert names() == ["b", "a", None]


def test_evidence_is_entered_for_a_statement_and_an_obligation(bench):
    openings = {"inlet": "300 cm²", "outlet": "300 cm²", "filter": False}
    bench.open(design({"ventilation": openings, "power_loss": "400 W"}, enclosure={"ip": "IP31"}))
    bench.button("Enter evidence").click()
    bench.page.keyboard.type("Test report 117")
    bench.enter({"Evidence for Even losses": "Drawing E-104"})
    expect(bench.results).to_contain_text("Test report 117")
    expect(bench.verdict).to_have_text("Conditional")
    saved = bench.saved()
    assert saved["further_verification"] == {"outlet_ratio": "Test report 117"}
    assert saved["statements"]["even_losses"] == {"value": "true", "evidence": "Drawing E-104"}


def test_unknown_and_misshapen_fields_are_shown_and_saved(bench):
    odd = {
        "name": "two\nlines",
        "__proto__": {"a": ["010", "2,5 m"]},
        "project": {"drawing no.": "007", "__proto__": "x"},
        "site": "outdoors",
        "supply": {"kind": "steam", "current": ["1 A"], "frequency": {"value": "50", "why": "?"}},
        "sections": [{"height": "2200", "ventilaton": {"inlet": "3 cm²"}, "covered": ["x"]}, "b"],
    }
    bench.open(odd).enter({"Width": "600"})
    expect(bench.page.locator('[data-pointer="sections/0/ventilaton"]')).to_contain_text("Did you")
    odd["sections"][0]["width"] = "600 mm"
    assert bench.saved() == odd
    bench.button("Remove ventilaton").click()
    assert "ventilaton" not in bench.saved()["sections"][0]


def test_an_example_is_saved_for_the_command_line(bench):
    bench.button("Jobs").click()
    bench.button("Examples").click()
    bench.page.get_by_role("button", name="Annex A, Example 1").first.click()
    expect(bench.verdict).to_have_text("Pass")
    result = rulesengine.check(bench.download("Save"))
    assert round(result.results["sections[single].rise_top"].value, 1) == 18.2


def test_switching_standard_loses_nothing(bench):
    before = bench.open(design(standard="iec-tr-60890:2022")).saved()
    bench.enter({"Standard": "gost-35224:2024"})
    expect(bench.page.locator("#verdict")).to_contain_text("35224")
    bench.enter({"Standard": "iec-62610-5:2016"})
    expect(bench.verdict).to_have_text("Incomplete")
    expect(bench.field("Heat load")).to_be_visible()
    bench.page.reload()
    bench.settle().enter({"Standard": "iec-tr-60890:2022"})
    assert bench.saved() == before


def test_markup_in_names_stays_text(bench):
    device = {"tag": MARKUP, "loss": "1 W", "height": "2 m", "max_air_temperature": "40 °C"}
    bench.open(design({"name": MARKUP, "devices": [device]}, name=MARKUP, project={MARKUP: MARKUP}))
    expect(bench.results).to_contain_text(MARKUP)
    bench.results.locator(".number").first.click()
    expect(bench.page.get_by_label("Where this comes from")).to_contain_text(MARKUP)
    assert bench.page.locator("img[src=x]").count() == 0
    bench.enter({"Width": MARKUP})
    expect(bench.verdict).to_have_text("1 error")
    assert bench.page.locator("img[src=x]").count() == 0
    assert bench.page.evaluate("window.hacked") is None


def test_every_control_has_a_name(bench):
    bench.open(design({"devices": [{}], "fan": {}}, project={"customer": "Example Ltd"}))
    lines = [line.strip() for line in bench.page.locator("body").aria_snapshot().splitlines()]
    roles = ("- textbox", "- combobox", "- radio", "- checkbox", "- button")
    controls = [line for line in lines if line.startswith(roles)]
    assert len(controls) > 60
    assert [line for line in controls if '"' not in line.partition(":")[0]] == []
