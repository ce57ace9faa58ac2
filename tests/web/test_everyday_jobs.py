"""Three everyday jobs in the standalone file: from disk, with no network, at 1366 × 768."""

from contextlib import ExitStack, contextmanager
from pathlib import Path
from unittest.mock import patch

from pypdf import PdfReader

import rulesengine
from tests.web.standalone import opened
from tests.web.workbench import expect

STATEMENTS = dict.fromkeys(("Even losses", "Free circulation", "Loss data complete"), True)
SIGNER = {
    "Your name": "Anna Berg",
    "Your email address": "berg@example.com",
    "Passphrase": "correct horse battery",
    "Passphrase again": "correct horse battery",
}
# Tag, kind, rating, quantity, role and current.
DISTRIBUTION_BOARD = [
    ("Q0", "MCCB", "160 A 3P", "1", "incoming", "128"),
    ("F1-F4", "RCD", "40 A 4P 30 mA", "4", "", "25"),
    ("F10-F33", "MCB", "B16 1P", "24", "outgoing", "8"),
    ("K1-K2", "contactor", "25 A", "2", "", "20"),
    ("T1", "power supply", "24 V 5 A", "1", "auxiliary", ""),
]


@contextmanager
def job(browser, standalone_file, most):
    """Counts every click, fill, choice and chosen file, whichever helper makes it."""
    from playwright.sync_api import FileChooser, Locator

    methods = [(Locator, name) for name in ("click", "fill", "check", "select_option", "press")]
    with opened(browser, standalone_file, shows_form=False) as bench, ExitStack() as stack:
        actions = [
            stack.enter_context(
                patch.object(kind, name, autospec=True, side_effect=getattr(kind, name))
            )
            for kind, name in (*methods, (FileChooser, "set_files"))
        ]
        yield bench
    count = sum(each.call_count for each in actions)
    assert 10 < count <= most


def type_row(bench, cell, *texts):
    """One action: the click on its first cell."""
    cell.click()
    for position, text in enumerate(texts, 1):
        bench.page.keyboard.type(text)
        bench.page.keyboard.press("Tab" if position < len(texts) else "Enter")
    bench.settle()


def new_row(bench):
    return bench.grid().locator("tbody:not(.gap) tr").last.locator("td").first


def text_of(pdf):
    return " ".join(word for page in PdfReader(pdf).pages for word in page.extract_text().split())


def test_a_distribution_board_from_nothing_to_a_pdf(browser, standalone_file):
    with job(browser, standalone_file, 35) as bench:
        bench.card("Distribution board").click()
        bench.settle().enter(
            {"Name": "UV-1 Werkstatt 160 A"}, bench.page.locator("[data-pointer=name]")
        )
        bench.enter({"Ambient": "30", "Ambient peak": "35", "Current": "160"} | STATEMENTS)
        bench.enter({"Height": "1100", "Width": "550", "Depth": "210", "Wiring length": "0.8"})
        for row in DISTRIBUTION_BOARD:
            type_row(bench, new_row(bench), *row)
        # With its makers' figures and its wiring it is too hot already.
        expect(bench.verdict).to_have_text("Fail")
        expect(bench.grid().locator("td.result.estimated").first).to_contain_text("≈")
        bench.button("Download PDF").click()
        text = text_of(bench.download("They are right: go on"))
    assert all(row[0] in text for row in DISTRIBUTION_BOARD)
    assert "rulesengine check" not in text and "rulesengine report" not in text


def test_a_workbook_to_a_signed_revision_a(browser, standalone_file, run, tmp_path):
    workbook = Path(__file__).with_name("data") / "main-board-rev-a.xlsx"
    with job(browser, standalone_file, 45) as bench:
        bench.card("Main switchboard").click()
        bench.settle().upload("Import a workbook", workbook.name, workbook.read_bytes())
        bench.button("Leave it out").click()
        bench.field("Partitions: All").fill("0")
        bench.field("Wiring length: All").fill("1")
        bench.button("Take in 23 rows").click()
        bench.settle().enter({"Name": "NSHV Halle 3"}, bench.page.locator("[data-pointer=name]"))
        bench.enter({"Revision": "A", "Current": "1250"} | STATEMENTS)
        bench.enter({"Eddy losses negligible": True, "Gland plate": "non_magnetic"})
        for tag, watts in {"F1": 2, "Q18": 48, "F10..33": 2.1, "K1..4": 9, "X1": 0.1}.items():
            type_row(
                bench, bench.page.get_by_role("button", name=f"Device -{tag} › Loss"), str(watts)
            )
        expect(bench.verdict).to_have_text("Fail")
        bench.button("What would bring it within limits?").click()
        while bench.verdict.inner_text() == "Fail":
            bench.results.get_by_role("button", name="Apply").first.click()
            bench.settle()
        expect(bench.verdict).to_have_text("Pass")
        bench.button("They are right for this job").click()
        bench.settle().button("Sign the report").click()
        for label, text in SIGNER.items():
            bench.field(label).fill(text)
        bench.download("Make the key and save a copy")
        bench.field("Your role").fill("Designer")
        with bench.page.expect_download() as download:
            bench.button("Sign and download the PDF").click()
        download.value.save_as(pdf := tmp_path / download.value.suggested_filename)
        (signers := tmp_path / "signers").write_text(
            bench.field("Your public line").input_value(), "utf-8"
        )
    assert pdf.name == "NSHV-Halle-3-rev-A.signed.pdf"
    assert "Signed" in text_of(pdf) and "Revision A" in text_of(pdf)
    # The browser has another typst, so the command line checks the record but not the pages.
    found = run("verify", pdf, "--allowed-signers", signers, "--format", "json").json()
    assert (found["record_ok"], found["replay"]) == (True, "agrees")
    assert [each["status"] for each in found["signatures"]] == ["verified"]


def test_a_stainless_panel_with_three_drives_to_a_sized_cooler(browser, standalone_file):
    with job(browser, standalone_file, 25) as bench:
        bench.card("Machine panel").click()
        bench.settle().enter({"Current": "63", "Material": "stainless_steel", "Coating": "none"})
        bench.enter(STATEMENTS | {"Height": "1800", "Width": "800", "Depth": "500"})
        bench.enter({"Wiring length": "0"})
        for number in range(3):
            type_row(bench, new_row(bench), f"T{number}", "drive", "7.5 kW")
        bench.button("What would bring it within limits?").click()
        bench.results.get_by_role("button", name="Apply").first.click()
        expect(bench.verdict).to_have_text("Conditional")
        result = rulesengine.check(bench.download("Save"))
    # Three quarters of the regulation's 581 W each, with the air outside at the limit.
    assert round(result.results["sections[1].cooling_required"].value) == round(3 * 0.75 * 581)
    assert "sections[1].cooler.capacity" in result.to_dict()["steps"]
