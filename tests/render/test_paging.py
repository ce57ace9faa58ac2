"""The PDF's pages are numbered truly, and none is all but empty."""

import pytest

from rulesengine.render.document import ReportOptions
from tests.render.boards import evaluated
from tests.render.reading import pages, pdf
from tests.support import EXAMPLES, design

# Each adds an obligation to the first page.
OBLIGATIONS = [
    {"supply": {"frequency": "400 Hz"}},
    {"enclosure": {"material": "cast_iron"}},
    {"site": {"sun": True}, "enclosure": {"material": "cast_iron", "solar_rise": "1 K"}},
]


@pytest.mark.parametrize(("obligations", "sections"), [(0, 1), (2, 2), (3, 2), (3, 16)])
def test_each_page_has_its_own_number(obligations, sections):
    board = design(
        {"name": None, "power_loss": "50 W"},
        **{k: v for each in OBLIGATIONS[:obligations] for k, v in each.items()},
    )
    board["sections"] *= sections
    texts = pages(pdf(*evaluated(board)))
    assert all(f"Page{number}of{len(texts)}" in text for number, text in enumerate(texts, 1))


@pytest.mark.parametrize("language", ["en", "de", "ru"])
@pytest.mark.parametrize("detail", ["short", "full"])
def test_no_page_of_the_consumer_board_has_only_a_line_or_two(detail, language):
    made = evaluated(EXAMPLES / "consumer-board.yaml")
    # The head and foot of a page take about 150 characters, and a line 110.
    assert min(map(len, pages(pdf(*made, None, ReportOptions(detail, language))))) > 400
