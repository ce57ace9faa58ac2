"""Late replies, no replies, the token and records, in a real browser."""

import pytest
from pypdf import PdfReader

from tests.benchmarks.cases import large_design
from tests.support import ROOT, design
from tests.web.servers import TOKEN, running
from tests.web.workbench import Workbench, expect

# Holds each answer until the test lets it go, as if aborting the request had come too late.
HOLD_REPLIES = """() => {
  const fetchAtOnce = window.fetch;
  window.held = [];
  window.fetch = async (url, options) => {
    const data = await (await fetchAtOnce(url, {...options, signal: null})).json();
    await new Promise((release) => window.held.push(release));
    return {ok: true, json: async () => data};
  };
}"""
RELEASE = "index => { window.held[index](); return new Promise((done) => setTimeout(done)); }"


def type_and_hold(bench, watts, count):
    bench.field("Power loss").fill(watts)
    bench.page.wait_for_function("count => window.held.length === count", arg=count)


def test_an_old_reply_is_never_shown_before_or_after_a_newer_one(bench):
    bench.open(design()).page.evaluate(HOLD_REPLIES)
    for count, watts in enumerate(("100", "200", "600"), 1):
        type_and_hold(bench, watts, count)
    bench.page.evaluate(RELEASE, 0)
    assert bench.verdict.inner_text() == "Checking"
    bench.page.evaluate(RELEASE, 2)
    assert bench.verdict.inner_text() == "Fail"
    bench.page.evaluate(RELEASE, 1)
    assert bench.verdict.inner_text() == "Fail"


def test_the_verdict_goes_with_the_first_keystroke(bench):
    bench.open(design()).page.evaluate(HOLD_REPLIES)
    bench.field("Power loss").press("9")
    assert bench.verdict.inner_text() == "Checking"
    assert bench.results.evaluate("results => results.inert")
    assert not bench.results.get_by_text("Pass", exact=True).is_visible()


def test_a_step_or_a_file_that_comes_late_is_dropped(bench):
    page = bench.open(design()).page
    page.evaluate(HOLD_REPLIES)
    bench.button("18.2 K").click()
    page.wait_for_function("() => window.held.length === 1")
    type_and_hold(bench, "600", 2)
    page.evaluate(RELEASE, 0)
    assert page.locator(".trace-panel").count() == 0

    for count, name in enumerate(("first", "second"), 3):
        bench.upload("Open", f"{name}.yaml", f"name: {name}")
        page.wait_for_function("count => window.held.length === count", arg=count)
    page.evaluate(RELEASE, 3)
    page.evaluate(RELEASE, 2)
    assert bench.field("Name").input_value() == "second"


def test_no_verdict_stands_while_the_server_does_not_answer(bench):
    bench.open(design()).page.route("**/workbench/view*", lambda route: route.abort())
    bench.enter({"Power loss": "600"})
    expect(bench.verdict).to_have_text("Not checked")
    assert "18.2" not in bench.results.inner_text()
    bench.page.unroute_all()
    bench.button("Try again").click()
    expect(bench.verdict).to_have_text("Fail")


def test_the_page_asks_for_the_token_once(page):
    bench = Workbench(page)
    with running(token=TOKEN) as address:
        page.goto(address)
        bench.field("Token").fill("wrong")
        page.keyboard.press("Enter")
        expect(page.get_by_role("dialog")).to_contain_text("That token is wrong")
        bench.field("Token").fill(TOKEN)
        page.keyboard.press("Enter")
        expect(bench.verdict).to_have_text("Incomplete")
        page.reload()
        expect(bench.verdict).to_have_text("Incomplete")


def test_a_downloaded_record_verifies_and_an_edited_one_does_not(bench):
    page = bench.open(design(name="Board 7")).page
    assert "18.2" in PdfReader(bench.download("Download PDF")).pages[0].extract_text()
    record = bench.download("Download record").read_text(encoding="utf-8")
    bench.enter({"Power loss": "100"})

    dropped = page.evaluate_handle(
        """text => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([text], "board (1).json"));
          return transfer;
        }""",
        record,
    )
    page.dispatch_event("body", "drop", {"dataTransfer": dropped})
    headline = page.locator("#verified strong")
    expect(headline).to_have_text("Verified")
    bench.button("18.2 K", page.locator("#audit")).click()
    why = page.get_by_label("Where this comes from")
    why.get_by_role("link").filter(has_text="12.63").first.click()
    expect(why).to_contain_text("Formula (2)")
    page.keyboard.press("Escape")

    bench.upload("Choose a record", "edited.json", record.replace("300 W", "200 W"))
    expect(headline).to_have_text("Not verified")
    expect(page.locator("#audit")).to_contain_text("power_loss")
    expect(page.locator("#audit [data-kind=pass], #audit .number")).to_have_count(0)

    bench.upload("Choose a record", "design.json", "{}")
    expect(page.locator("#audit")).to_contain_text("not a record")


def test_a_pass_that_would_not_be_one_today_has_a_banner(bench):
    record = ROOT / "tests" / "audit" / "data" / "cabinet-version-1.json"
    bench.page.get_by_text("Verify a record").first.click()
    bench.upload("Choose a record", record.name, record.read_text(encoding="utf-8"))
    banner = bench.page.locator("#audited .banner").first
    expect(banner).to_contain_text("would not be a pass today")
    expect(banner).to_contain_text("openings_as_charted (A.1)")


@pytest.mark.parametrize("changes", [{}, {"statements": {}}, {"estimates": True}])
def test_a_large_design_gets_the_same_view_but_for_its_unused_facts(client, monkeypatch, changes):
    board = large_design(3, 51) | {"enclosure": {"colour": "white"}} | changes

    def view():
        return client.post("/workbench/view?chosen=sections/1", json=board).json()

    quick = view()
    monkeypatch.setattr("rulesengine.web.workbench.summary._MANY_ITEMS", 1000)
    whole = view()
    assert quick["summary"].pop("unused") is None
    assert client.post("/workbench/unused", json=board).json()["text"] == whole["summary"].pop(
        "unused"
    )
    in_forms = {each for each in whole.pop("used") if "/devices/" not in each}
    assert in_forms <= {*quick.pop("used")}
    assert quick == whole
