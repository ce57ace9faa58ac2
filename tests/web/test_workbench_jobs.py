"""No job and no edit is lost, in a real browser."""

import json

import pytest

from tests.support import design
from tests.web.test_signing import first_page
from tests.web.workbench import Workbench, expect

NO_STORAGE = """for (const name of ["indexedDB", "localStorage", "sessionStorage"])
    Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } });"""
NO_DATABASE = 'Object.defineProperty(window, "indexedDB", { value: undefined });'
FULL = """() => {
    const refuse = () => { throw new DOMException("", "QuotaExceededError"); };
    const transaction = IDBDatabase.prototype.transaction;
    IDBDatabase.prototype.transaction = function (store, mode) {
        return mode === "readwrite" ? refuse() : transaction.call(this, store, mode);
    };
    Storage.prototype.setItem = refuse;
}"""
ONE_DEVICE = {"power_loss": None, "wiring_length": "0 m", "devices": [{"loss": "100 W"}]}


def names(bench):
    bench.button("Jobs").click()
    return bench.page.locator(".jobs b")


def another_tab(bench, address):
    page = bench.page.context.new_page()
    page.goto(address)
    return Workbench(page)


def take(bench, name):
    bench.button("Jobs").click()
    bench.card(name).click()
    bench.page.wait_for_selector("#design:visible")
    return bench.settle()


def test_examples_are_no_jobs_until_they_are_edited_and_push_none_out(bench):
    for number in range(12):
        bench.open(design(name=f"Job {number}"))
    for position in range(3):
        bench.button("Jobs").click()
        bench.button("Examples").click()
        bench.page.locator("dialog .example").nth(position).click()
    expect(names(bench)).to_have_count(12)
    bench.button("Design").click()
    bench.field("Name").first.fill("Mine now")
    expect(names(bench)).to_have_text(["Mine now", *(f"Job {n}" for n in range(11, -1, -1))])


def test_jobs_are_found_copied_deleted_and_restored(bench):
    bench.open(design(name="Pumps", project={"customer": "Waterworks"})).open(design(name="Fans"))
    bench.open(design(name="Fans"))
    expect(names(bench)).to_have_text(["Fans", "Pumps"])
    bench.field("Find a job").fill("water")
    bench.button("Copy Pumps").click()
    expect(names(bench)).to_have_text(["Pumps (copy)", "Pumps"])
    bench.field("Find a job").fill("")
    backup = bench.download("Back up all").read_bytes()
    for name in ("Fans", "Pumps (copy)"):
        bench.button(f"Delete {name}").click()
        bench.button("Delete").click()
    take(bench, "Pumps").enter({"Power loss": "7"}).page.reload()
    expect(names(bench.settle())).to_have_text(["Pumps"])
    for _ in range(2):
        bench.upload("Restore a backup", "jobs.json", backup)
        expect(bench.page.locator("#notice")).to_contain_text("Restored")
        expect(bench.page.locator(".jobs b")).to_have_text(
            ["Pumps", "Pumps (copy)", "Fans", "Pumps"]
        )
    bench.page.locator(".jobs .example").first.click()
    expect(bench.field("Power loss")).to_have_value("7")
    bench.button("Jobs").click()
    bench.page.locator(".jobs .example", has_text="Second version").click()
    bench.enter({"Width": "888"}).button("Jobs").click()
    bench.upload("Restore a backup", "jobs.json", backup)
    expect(bench.page.locator(".jobs b")).to_have_count(5)
    assert b"888 mm" in bench.download("Back up all").read_bytes()
    bench.upload("Restore a backup", "cut.json", backup[:-30])
    expect(bench.page.get_by_role("dialog")).to_contain_text("Nothing was changed")


def test_what_the_released_page_kept_is_carried_over(page, address):
    def draft(name, job):
        whole = json.loads(json.dumps(design(name=name)), parse_int=str)
        whole["site"]["sun"], whole["statements"] = "false", {}
        return {"design": whole, "aside": {"heat_load": "5 W"}, "file": "", "job": job}

    recent = [
        {"time": 2, "draft": draft("Stale", "1-1")},
        {"time": 1, "draft": draft("Old", "2-2")},
    ]
    kept = {"rulesengine.recent": recent, "rulesengine.draft": draft("Latest", "1-1")}
    page.goto(f"{address}/static/icon.svg")
    for key, value in kept.items():
        page.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, json.dumps(value)])
    bench = Workbench(page).visit(address)
    expect(names(bench)).to_have_text(["Latest", "Old"])
    expect(take(bench, "Old").page.locator("#form")).to_contain_text("heat_load")
    expect(names(another_tab(bench, address))).to_have_text(["Latest", "Old"])


def test_two_tabs_follow_each_other(bench, address):
    bench.open(design(name="Board"))
    other = take(another_tab(bench, address), "Board")
    other.enter({"Width": "800"})
    expect(bench.field("Width")).to_have_value("800")
    bench.enter({"Depth": "400"})
    expect(other.field("Depth")).to_have_value("400")
    expect(other.field("Width")).to_have_value("800")
    expect(names(other)).to_have_text(["Board"])


def test_undo_back_to_a_job_finds_it_as_another_tab_left_it(bench, address):
    bench.open(design(name="X")).open(design(name="Y"))
    take(another_tab(bench, address), "X").enter({"Width": "777"})
    expect(take(bench, "X").field("Width")).to_have_value("777")
    bench.press("Control+z", "Control+z")
    expect(bench.field("Width")).to_have_value("777")
    expect(names(bench.enter({"Depth": "400"}))).to_have_text(["X", "Y"])


def test_edits_that_cross_are_both_kept(bench, address):
    bench.open(design({"power_loss": None}, name="Board"))
    other = take(another_tab(bench, address), "Board")
    bench.upload("Import a workbook", "parts.csv", "Tag;Loss [W]\nQ1;5\n")
    expect(bench.button("Take in 1 row")).to_be_enabled()
    other.enter({"Width": "800"})
    bench.button("Take in 1 row").click()
    expect(bench.page.locator("#notice")).to_contain_text("also changed in another tab")
    expect(other.grid()).to_contain_text("Q1")
    expect(names(bench)).to_have_count(2)
    bench.page.locator(".jobs .example", has_text="Second version").click()
    expect(bench.field("Width")).to_have_value("800")


@pytest.mark.parametrize("script", ["", NO_DATABASE], ids=["database", "none"])
def test_a_cell_that_is_open_outlasts_its_tab(page, address, script):
    page.context.add_init_script(script)
    bench = Workbench(page.context.new_page()).visit(address)
    bench.open(design(ONE_DEVICE, name="Board")).cell("0/devices/0/loss").click()
    bench.page.keyboard.type("250")
    bench.page.on("dialog", lambda question: question.accept())
    with bench.page.expect_event("close"):
        bench.page.close(run_before_unload=True)
    page.goto(address)
    expect(take(Workbench(page), "Board").cell("0/devices/0/loss")).to_have_text("250")


def test_a_click_on_pdf_closes_the_cell_and_gives_its_report(bench):
    bench.open(design(ONE_DEVICE)).cell("0/devices/0/loss").click()
    bench.page.keyboard.type("250")
    box = bench.button("Download PDF").bounding_box()
    with bench.page.expect_download() as download:
        bench.page.mouse.click(box["x"] + 9, box["y"] + 9, delay=50)
    assert "250.0 W" in first_page(download.value.path())


def test_no_report_comes_of_a_design_that_has_changed_since(bench):
    held, downloads = [], []
    bench.page.route("**/v1/report*", lambda route: held.append(route))
    bench.page.on("download", lambda each: downloads.append(each))
    with bench.page.expect_request("**/v1/report*"):
        bench.open(design()).button("Download PDF").click()
    expect(bench.enter({"Power loss": "900"}).verdict).to_have_text("Fail")
    held[0].continue_()
    expect(bench.page.locator("#notice")).to_contain_text("nothing was downloaded")
    bench.page.unroute_all()
    assert downloads == []
    assert "900.0 W" in first_page(bench.download("Make it again"))


def test_undo_outlasts_a_change_of_language(bench):
    bench.open(design()).enter({"Power loss": "100"}).enter({"Width": "800"}).press("Control+z")
    with bench.page.expect_navigation():
        bench.field("Language").select_option("de")
    bench.settle().page.locator("#redo").click()
    expect(bench.field("Breite")).to_have_value("800")
    bench.press("Control+z", "Control+z")
    expect(bench.page.locator("[id='field:sections/0/power_loss']")).to_have_value("300")


def test_with_no_storage_the_page_says_so_and_jobs_last_as_long_as_it_does(page, address):
    page.add_init_script(NO_STORAGE)
    bench = Workbench(page).visit(address).open(design(name="First"))
    expect(page.locator("#storage")).to_contain_text("cannot keep your jobs")
    bench.enter({"Power loss": "123"}).open(design(name="Second"))
    bench.download("Save")
    leaving = "() => !window.dispatchEvent(new Event('beforeunload', {cancelable: true}))"
    assert page.evaluate(leaving)
    bench.download("Back up all")
    assert not page.evaluate(leaving)
    expect(take(bench, "First").field("Power loss")).to_have_value("123")


def test_a_full_storage_is_told_and_loses_nothing_that_it_had(bench, address):
    expect(names(bench.open(design(name="Board")))).to_have_count(1)
    take(bench, "Board").page.evaluate(FULL)
    bench.enter({"Power loss": "123"})
    expect(bench.page.locator("#storage")).to_contain_text("storage is full")
    assert b"123 W" in bench.download("Back up all").read_bytes()
    expect(take(another_tab(bench, address), "Board").field("Power loss")).to_have_value("300")


def test_a_report_starts_the_next_revision_and_files_carry_it(bench):
    project = {"Revision": "A", "date": "2026-03-01", "checked_by": "G. Holm", "order": "7"}
    bench.open(design(project=project))
    with bench.page.expect_download() as download:
        bench.button("Download PDF").click()
    assert download.value.suggested_filename == "board-rev-A.pdf"
    bench.upload("Open", "board-rev-A.signed.pdf", download.value.path().read_bytes())
    bench.button("Start the next revision").click()
    expect(bench.field("Revision")).to_have_value("B")
    with bench.page.expect_download() as download:
        bench.button("Save").click()
    assert download.value.suggested_filename == "board-rev-B.yaml"
    assert bench.saved()["project"] == {"Revision": "B", "order": "7"}
    following = bench.page.evaluate(
        """async (all) => all.map((await import("./static/revising.js")).following)""",
        ["", "Z", "09", "Rev. b", "1.9", "А", "draft"],
    )
    assert following == ["A", "AA", "10", "Rev. c", "1.10", "Б", "draft.1"]
