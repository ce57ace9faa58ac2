"""The HTML report, opened from a file in a real browser."""

import pytest

from rulesengine.render.document import write_report
from tests.audit.support import new_key
from tests.browser import browser, page  # noqa: F401
from tests.render.boards import evaluated, report_of
from tests.render.reading import squeezed, tidy
from tests.render.test_markup import MARKUP, marked
from tests.support import design


@pytest.fixture
def opened(page, tmp_path):  # noqa: F811
    """Any other request, and any complaint of the content security policy, fails the test."""
    path, requests, complaints = tmp_path / "report.html", set(), []
    page.on("request", lambda request: requests.add(request.url.partition("#")[0]))
    page.on("console", lambda message: complaints.append(message.text))

    def opened(evaluation, record, verification=None):
        write_report(evaluation, record, path, verification)
        page.goto(path.as_uri())
        return page

    yield opened
    assert (requests, complaints) == ({path.as_uri()}, [])


def test_a_number_leads_to_its_step_and_on_to_what_was_typed(opened, saved):
    report = opened(*evaluated(saved(design({"height": "2,2 m"}))))
    report.locator("#summary table").get_by_text("18.2 K").click()
    panel = report.get_by_label("Where this comes from")
    for phrase in ("c × Δt0.5", "1.44375 × 12.6302 K", "5.3.4, Formula (3)"):
        assert squeezed(phrase) in squeezed(panel.text_content())
    for name in ("c 1.44375", "f 5.7983", "2200 mm"):
        panel.get_by_role("link", name=name).first.click()
    assert "Typed 2,2 m" in tidy(panel.inner_text())
    assert "design.yaml:" in panel.inner_text()
    panel.locator("ol button").first.click()
    assert "c×Δt0.5" in squeezed(panel.text_content())
    report.keyboard.press("Escape")
    assert panel.count() == 0
    assert tidy(report.evaluate("document.activeElement.textContent")) == "18.2 K"


def test_a_number_in_a_drawing_leads_to_its_step(opened):
    report = opened(*evaluated(design()))
    report.locator("svg").get_by_text("47.6 °C").click()
    panel = report.get_by_label("Where this comes from")
    assert "35°C+12.6302K" in squeezed(panel.text_content())
    assert squeezed(panel.locator("math msub").last.text_content()) == "Δt0.5"


def test_the_index_finds_the_steps_of_a_clause(opened):
    report = opened(*report_of("pass"))
    report.get_by_role("link", name="Index by clause").click()
    report.locator('[data-clause="Table 8"]').click()
    shown = report.locator("#trace .trace-step:visible").evaluate_all(
        "all => all.map(each => each.dataset.id)"
    )
    assert {"sections[incomer].k", "sections[feeders].k"} <= set(shown)
    assert not [each for each in shown if each == "sections[controls].k" or each.endswith(".c")]


@pytest.mark.parametrize("kind", ["html", "svg"])
def test_markup_stays_text_in_the_panel_too(opened, tmp_path, kind):
    report = opened(*marked(MARKUP[kind], tmp_path / "rules", new_key(tmp_path / "key")))
    assert report.locator("h1").inner_text() == f"name{MARKUP[kind]}"
    report.locator('#summary [data-step$="air_top"]').first.click()
    assert f"section{MARKUP[kind]}" in report.get_by_label("Where this comes from").inner_text()
    assert report.locator("img, script:not([type='application/json'])").count() == 1


def test_a_phone_needs_no_sideways_scrolling(opened):
    report = opened(*report_of("pass"))
    report.set_viewport_size({"width": 390, "height": 800})
    assert report.evaluate("document.documentElement.scrollWidth") <= 390
