"""What a report says of the conditions, and what else its customer reads before the sheets."""

import re
from datetime import date

import pytest

from rulesengine.render.document import ReportOptions
from tests.render.boards import evaluated, report_of
from tests.render.reading import assert_in_order, html
from tests.support import EXAMPLES, design

OURS = "Conditions as we read them"


def test_the_standards_conditions_stand_in_its_order_and_ours_after_them():
    stated, ours = html(*report_of("pass")).chapter("Conditions").split(OURS)
    assert_in_order(
        stated,
        "1 The highest daily average ambient is from",
        "4 Alternating current is at most 1600 A.",
        "5.1 A section has at most five horizontal partitions.",
        "5.4, 7 The air at the top is within",
        "Table 7 A closed enclosure",
        "Annex J Above 200 A AC",
        "These concern cases that the design does not have",
        "4 Direct current is at most 3200 A.",
    )
    assert "(interpreted)" not in stated
    assert "5.1 (interpreted) The walls are of steel" in ours


def test_a_condition_for_closed_sections_names_them_and_not_every_section():
    conditions = html(*report_of("pass")).chapter("Conditions")
    places = re.findall(r"A closed enclosure above [^–]*?\d\. (\S+)", conditions)
    assert places == ["controls", "controls"]


def test_the_sender_is_told_to_confirm_derived_data_and_the_customer_is_not(run, tmp_path):
    answer = run("check", EXAMPLES / "main-board.yaml", "--report", tmp_path / "r.html")
    assert "Before you send it, confirm" in answer.out
    text = html(*report_of("pass")).text
    assert "Derived data" in text
    assert "Confirm" not in text


def test_a_draft_has_the_date_on_which_it_was_made(monkeypatch):
    options = ReportOptions(made_on=date(2031, 2, 3))
    assert "Draft of 2031-02-03." in html(*evaluated(design()), None, options).parts["summary"]
    monkeypatch.setenv("SOURCE_DATE_EPOCH", str(365 * 86400))
    assert ReportOptions().made_on == date(1971, 1, 1)


def test_no_current_of_zero_is_shown_where_none_is_stated():
    conditions = html(*evaluated(EXAMPLES / "consumer-board.yaml")).chapter("Conditions")
    assert not re.search(r"current: 0 A", conditions)


@pytest.mark.parametrize(
    ("covered", "name"),
    [
        ([], "free-standing"),
        (["rear"], "against a wall"),
        (["left"], "end of a free-standing row"),
        (["right", "rear"], "end of a row against a wall"),
        (["left", "right"], "middle of a free-standing row"),
        (["left", "right", "rear"], "middle of a row against a wall"),
        (["left", "right", "rear", "top"], "built in, with only its front exposed"),
        (["top"], "none of those in the figure"),
    ],
)
def test_the_sheet_names_the_type_of_installation(covered, name):
    sheet = html(*evaluated(design({"covered": covered}))).chapter("Calculation sheet")
    assert f"Type of installation {name} Installation curve" in sheet
