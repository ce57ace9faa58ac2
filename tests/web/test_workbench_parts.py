"""The library of parts, in a real browser."""

import rulesengine
from tests.support import design
from tests.web.workbench import Workbench, expect


def job(name, *devices):
    return design({"power_loss": None, "devices": [*devices]}, name=name)


def type_in(bench, pointer, text):
    bench.cell(f"0/devices/{pointer}").click()
    bench.page.keyboard.type(text)
    return bench.press("Enter")


def with_a_part(bench):
    rows = [{"part_number": "=MB-16", "rated_current": "16 A"}, {"part_number": "K", "loss": "1 W"}]
    return type_in(bench.open(job("Pumps", *rows)), "0/loss", "2,5")


def test_a_typed_loss_is_offered_in_the_next_job_with_its_source(bench):
    with_a_part(bench).open(job("Fans", {"part_number": "= mb-16"}, {"part_number": "K"}))
    bench.page.reload()
    expect(bench.page.locator(".offer")).to_contain_text(
        "Loss 2,5 W, Rated current 16 A (Typed in Pumps"
    )
    bench.button("Fill in 1 row from your library").click()
    first, second = bench.saved()["sections"][0]["devices"]
    assert (first["loss"]["value"], first["rated_current"], second) == (
        "2,5 W",
        "16 A",
        {"part_number": "K"},
    )
    assert "Typed in Pumps" in first["loss"]["evidence"]

    assert type_in(bench, "0/loss", "1").saved()["sections"][0]["devices"][0]["loss"] == "1 W"
    expect(bench.page.locator(".offer")).to_contain_text("Loss 1 W → 2,5 W")
    bench.button("Update the library").click()
    expect(bench.page.locator(".offer")).to_have_count(0)


def test_a_loss_does_not_pass_to_a_part_that_takes_its_row(bench):
    with_a_part(bench).cell("0/devices/0/part_number").click()
    type_in(type_in(bench.press("Delete"), "0/part_number", "MB-63"), "0/rated_current", "63")
    bench.button("Library").click()
    expect(bench.page.locator(".parts th[scope=row]")).to_have_text(["=MB-16"])


def test_a_second_row_replaces_no_figure_and_the_library_none_unseen(bench):
    row = {"part_number": "K", "rated_current": "25 A", "fixed_loss": "90 W"}
    bench.open(
        job("Fans", {"part_number": "K", "rated_current": "40 A"}, row, {"part_number": "K"})
    )
    type_in(type_in(bench, "0/loss", "100"), "2/loss", "10")
    offer = bench.page.locator(".offer").first
    expect(offer).to_contain_text("Loss – → 100 W, Rated current 25 A → 40 A")
    bench.button("Use the library’s", offer).click()
    assert bench.saved()["sections"][0]["devices"][1]["fixed_loss"] == "90 W"


def test_the_library_goes_out_and_in_as_an_ordinary_catalogue(
    bench, browser, address, saved, tmp_path
):
    type_in(with_a_part(bench), "1/loss", "0.75").button("Library").click()
    bench.field("Source of K").fill('Data sheet "K", p. 3')
    bench.press("Tab")
    catalogue = bench.download("Download as a catalogue").read_bytes()
    assert b'"=MB' not in catalogue
    (tmp_path / "parts.csv").write_bytes(catalogue)
    named = job("Fans", {"part_number": "=MB-16"}, {"part_number": "K"}) | {
        "catalogue": "parts.csv"
    }
    assert rulesengine.check(saved(named)).results["sections[a].power_loss"].value == 3.25

    with browser.new_context() as context:
        colleague = Workbench(context.new_page()).visit(address)
        type_in(colleague.open(job("Own", {"part_number": "K"})), "0/loss", "9")
        colleague.button("Library").click()
        colleague.upload("Add from a catalogue", "parts.csv", catalogue)
        dialog = colleague.page.get_by_role("dialog")
        expect(dialog).to_contain_text("1 differs from yours")
        expect(dialog).to_contain_text("Loss 9 W")
        colleague.button("Take the file’s").click()
        expect(colleague.field("Source of K")).to_have_value('Data sheet "K", p. 3')
        colleague.upload("Add from a catalogue", "bad.csv", "Part number;Loss [W]\nX;much\n")
        expect(dialog.last).to_contain_text("bad.csv, line 2")
