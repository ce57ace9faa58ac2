"""The standalone file, in a real browser, from `file://` and with no network."""

import json
import re

import pytest
from pypdf import PdfReader

import rulesengine
from rulesengine.audit.records import this_engine
from rulesengine.packs import library
from rulesengine.web.standalone import building
from tests import workbooks
from tests.support import EXAMPLES, design
from tests.web.standalone import call, opened
from tests.web.workbench import expect

ROWS = [["Tag", "Loss [W]"], ["Шкаф-Q1", 120], ["Выключатель-Q2", 180]]
CSV = "".join(f"{tag};{loss}\n" for tag, loss in ROWS)


@pytest.fixture(scope="module")
def started(browser, standalone_file):
    with opened(browser, standalone_file) as bench:
        yield bench.settle()


@pytest.fixture
def bench(started):
    """The tests share one page, because the engine takes seconds to start."""
    started.page.keyboard.press("Escape")
    started.button("Design").click()
    return started


def numbers_of(result):
    values = {key: each["value"] for key, each in result["results"].items()}
    return {key: value for key, value in values.items() if type(value) in (int, float)}


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


def test_it_is_small_and_barred_from_the_network(standalone_file):
    text = standalone_file.read_text("utf-8")
    assert standalone_file.stat().st_size <= 40_000_000
    policy = re.search(r'"Content-Security-Policy" content="([^"]+)"', text[:2000])[1]
    assert policy.startswith("default-src 'none';")
    sources = {each for part in policy.split(";") for each in part.split()[1:]}
    assert {each for each in sources if not each.startswith("'sha256-")} == {
        "'none'",
        "data:",
        "blob:",
        "'wasm-unsafe-eval'",
    }


def test_it_shows_the_licences_of_all_that_it_holds(bench):
    text = bench.page.locator("#licences pre").text_content()
    for name in (
        "pyodide",
        "typst",
        "libertinus",
        "dejavu",
        "pint",
        "pyyaml",
        "jinja2",
        "xlrd",
        "babel",
    ):
        assert re.search(rf"(?i)\S*{name}.*\n=+\n\n\s*\S", text), name
    for name in ("Mozilla Public License", "PYTHON SOFTWARE FOUNDATION", "SIL OPEN FONT LICENSE"):
        assert name in text


def test_the_form_and_the_progress_show_before_the_engine_answers(browser, standalone_file):
    never_ready = "window.Worker = class { postMessage() {} }"
    with opened(browser, standalone_file, never_ready) as bench:
        bench.field("Ambient").fill("35")
        expect(bench.page.get_by_role("progressbar")).to_be_visible()
        expect(bench.verdict).to_have_text("Checking")


def test_a_file_that_was_cut_short_says_so(browser, standalone_file, tmp_path):
    (short := tmp_path / "short.html").write_bytes(standalone_file.read_bytes()[:5_000_000])
    with opened(browser, short) as bench:
        expect(bench.verdict).to_have_text("Not checked")
        expect(bench.results).to_contain_text("copy it again")


def test_it_checks_and_explains(bench):
    bench.open(design(site={"ambient": "95 °F"}))
    expect(bench.verdict).to_have_text("Pass")
    expect(bench.page.get_by_role("progressbar")).to_be_hidden()
    bench.button("53.2 °C").click()
    why = bench.page.get_by_label("Where this comes from")
    why.get_by_role("link", name="ambient").first.click()
    expect(why).to_contain_text("95 °F")


def test_every_example_has_the_numbers_of_the_library(bench):
    examples = call(bench, "workbench/catalogue", None)["examples"]
    assert len(examples) == len(list(EXAMPLES.glob("*.yaml")))
    for example in examples:
        found = call(bench, "v1/check", example["design"])
        expected = rulesengine.check(EXAMPLES / example["file"]).to_dict()
        assert found["verdict"] == expected["verdict"]
        # Two C libraries may round a power differently in its last bit.
        assert numbers_of(found) == pytest.approx(numbers_of(expected), rel=1e-13, abs=1e-13)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("list.csv", CSV.encode("cp1251")),
        ("list.xlsx", workbooks.workbook(ROWS)),
        ("list.xls", workbooks.xls(ROWS)),
    ],
    ids=["csv", "xlsx", "xls"],
)
def test_it_imports_a_schedule(bench, name, content):
    bench.open(design({"power_loss": None})).button("Paste or upload: Devices").click()
    bench.upload("Upload a CSV file or a workbook", name, content)
    bench.button("Take in 2 rows").click()
    expect(bench.button("18.2 K")).to_be_visible()
    assert [each["tag"] for each in bench.saved()["sections"][0]["devices"]] == [
        "Шкаф-Q1",
        "Выключатель-Q2",
    ]


def test_it_suggests(bench):
    bench.open(design({"power_loss": "600 W"})).button("What would bring it within limits?").click()
    # 300 W × (17 K / 18.2349 K)^(1/0.804) = 274.94 W
    expect(bench.results.locator(".suggestions")).to_contain_text("Power loss 274")


def test_bad_input_is_refused_and_the_engine_goes_on(bench):
    [error] = call(bench, "v1/check", design({"height": 2200}))["refused"]
    assert (error["field"], error["cause"]) == ("sections[a].height", "`2200` has no unit")
    for path, body in (
        ("v1/check", "[" * 10**5),
        ("workbench/open", "- " * 10**5),
    ):
        query = {"name": "deep.yaml"} if path == "workbench/open" else {}
        # Such depths overflow a browser's stack, which ends the worker. Another takes its place.
        assert call(bench, path, body, **query)["refused"]
    assert call(bench, "v1/report", "{}", format="doc")["refused"][0]["field"] == "?format"
    assert call(bench, "v1/check", {}, standart="a")["refused"][0]["field"] == "?standart"
    assert call(bench, "v1/solve", {})["refused"][0]["field"] == "?for"
    assert call(bench, "v1/check", design())["verdict"] == "pass"


def test_its_record_verifies_on_the_command_line(bench, run):
    record = bench.open((EXAMPLES / "main-board.yaml").read_text("utf-8")).download(
        "Download record"
    )
    assert json.loads(record.read_bytes())["engine"] == this_engine()
    # Between releases, the shipped pack is not yet in the ledger.
    trust = ("--trust", library.load_pack(library.default_standard()).sources[-1].digest)
    found = run("verify", record, *trust, "--format", "json").json()
    assert (found["ok"], found["replay"], found["reworded"]) == (True, "agrees", [])


def test_it_verifies_a_record_of_the_command_line_and_no_changed_one(bench, run, tmp_path):
    run("check", EXAMPLES / "main-board.yaml", "--record", record := tmp_path / "board.json")
    text = record.read_text("utf-8")
    bench.button("Verify a record").click()
    for content, finding in ((text, "Verified"), (text.replace("MDB-1", "MDB-2"), "Not verified")):
        bench.upload("Choose a record", "board.json", content)
        expect(bench.page.locator("#verified strong")).to_have_text(finding)


def test_its_pdf_says_that_it_is_not_pdf_a(bench):
    text = text_of(bench.open(design(name="Щит 7")).download("Download PDF"))
    for said in ("Щит 7", "18.2", "Not PDF/A"):
        assert said in text
    assert "Missing characters" not in text
    assert "Missing characters" in text_of(
        bench.open(design(name="配電盤")).download("Download PDF")
    )


def test_its_pdf_carries_the_record_and_verifies_in_the_page(bench):
    pdf = bench.open(design()).download("Download PDF")
    record = bench.download("Download record").read_bytes()
    assert PdfReader(pdf).attachments["record.json"] == [record]
    bench.button("Verify a record").click()
    bench.upload("Choose a record", "board.pdf", pdf.read_bytes())
    expect(bench.page.locator("#verified")).to_contain_text("The pages are those of the record")


def test_its_long_pdf_is_joined_from_chunks(bench):
    [section] = (board := design())["sections"]
    board["sections"] = [section | {"name": f"S{number}"} for number in range(17)]
    reader = PdfReader(bench.open(board).download("Download PDF"))
    [sheet] = (each for each in reader.outline if "S16" in getattr(each, "title", ""))
    text = reader.pages[reader.get_destination_page_number(sheet)].extract_text()
    assert "Effective cooling surface" in text
    assert f"of {len(reader.pages)}" in text
    assert reader.attachments["record.json"] == [bench.download("Download record").read_bytes()]


def test_the_page_can_sign_between_jobs(bench):
    make_key = (
        "crypto.subtle.generateKey('Ed25519', false, ['sign']).then((pair) => pair.privateKey.type)"
    )
    assert bench.page.evaluate(make_key) == "private"


def test_a_runaway_job_holds_up_no_check_and_can_be_stopped(bench):
    sections = [
        design({"name": f"s{n}", "power_loss": f"{9000 + n} W", "width": "6 m"})["sections"][0]
        for n in range(450)
    ]
    bench.page.evaluate(
        """async (body) => {
            const { json } = await import("static/server.js");
            window.search = json("workbench/mends", { body }).catch((error) => error.message);
        }""",
        design(sections=sections),
    )
    assert call(bench, "v1/check", design())["verdict"] == "pass"
    bench.button("Stop").click()
    assert bench.page.evaluate("window.search") == "the work was stopped"
    assert call(bench, "v1/check", design())["verdict"] == "pass"


@pytest.mark.usefixtures("standalone_file")
def test_it_holds_house_rules_and_works_uncompiled(browser, run, tmp_path, monkeypatch):
    monkeypatch.setattr(building, "_compiled", lambda _: {})
    rules = EXAMPLES / "house-rules"
    assert "start sooner" in run("standalone", "-o", tmp_path / "own.html", "--rules", rules).out
    with opened(browser, tmp_path / "own.html") as bench:
        # Example 1 keeps 1.8 K of the 5 K that these rules ask for.
        expect(bench.settle().open(design()).verdict).to_have_text("Fail")
        expect(bench.results).to_contain_text("DR-2")
        record = bench.download("Download record")
        assert call(bench, "v1/verify", record.read_text("utf-8"))["ok"]
