"""A day's job in the standalone file: from disk, with no network, at 1366 × 768."""

from contextlib import ExitStack
from unittest.mock import patch

from pypdf import PdfReader

from tests.web.standalone import opened
from tests.web.workbench import expect
from tests.web.workbooks import NAMES, SECTION_WATTS, four_sections

MOST_ACTIONS = 30
FACTS = {
    "Site": {"Ambient": "35", "Ambient peak": "40", "Sun": False},
    "Supply": {"Kind": "ac", "Current": "400", "Frequency": "50"},
    "Enclosure": {
        "Material": "steel",
        "Coating": "both_sides",
        "Wall": "single",
        "Gland plate": "non_magnetic",
    },
    "Statements": dict.fromkeys(
        ("Even losses", "Free circulation", "Loss data complete", "Eddy losses negligible"), True
    ),
}
SIGNER = {
    "Your name": "Anna Berg",
    "Your email address": "berg@example.com",
    "Passphrase": "correct horse battery",
    "Passphrase again": "correct horse battery",
}


def counting(stack):
    """Every click, fill and choice that the test makes, whichever helper makes it."""
    from playwright.sync_api import FileChooser, Locator

    methods = [(Locator, name) for name in ("click", "fill", "check", "select_option", "press")]
    return [
        stack.enter_context(
            patch.object(kind, name, autospec=True, side_effect=getattr(kind, name))
        )
        for kind, name in (*methods, (FileChooser, "set_files"))
    ]


def from_workbook_to_pdf(bench):
    bench.upload("Import a workbook", "board.xlsx", four_sections())
    bench.button("It has no bearing").click()
    bench.field("Covered: All").get_by_label("Rear").check()
    bench.field("Partitions: All").fill("0")
    bench.field("Max air temperature: All").fill("55")
    bench.button("Take in 32 rows").click()
    for group, values in FACTS.items():
        expect(bench.verdict).to_have_text("Incomplete")
        bench.enter(values, bench.group(group))
    expect(bench.verdict).to_have_text("Pass")
    bench.button("Sign").click()
    for label, text in SIGNER.items():
        bench.field(label).fill(text)
    bench.download("Make the key and save a copy")
    bench.field("Your role").fill("Designer")
    return bench.download("Sign and download the PDF").read_bytes()


def test_four_sections_reach_a_signed_pdf_in_thirty_actions(
    browser, standalone_file, run, tmp_path
):
    pdf, signers = tmp_path / "board.pdf", tmp_path / "allowed_signers"
    with opened(browser, standalone_file) as bench, ExitStack() as stack:
        actions = counting(stack)
        pdf.write_bytes(from_workbook_to_pdf(bench.settle()))
        signers.write_text(bench.field("Your public line").input_value() + "\n", "utf-8")
    assert sum(map(len, FACTS.values())) < sum(each.call_count for each in actions) <= MOST_ACTIONS

    pages = " ".join(word for page in PdfReader(pdf).pages for word in page.extract_text().split())
    assert "Signed" in pages
    assert pages.count(f"{SECTION_WATTS}.0 W") >= len(NAMES)
    assert "Soak [°C]" in pages
    # The browser has another typst, so the command line checks the record but not the pages.
    checked = run("verify", pdf, "--allowed-signers", signers, "--format", "json")
    found = checked.json()
    assert (checked.code, found["record_ok"], found["replay"]) == (6, True, "agrees")
    assert [each["status"] for each in found["signatures"]] == ["verified"]
