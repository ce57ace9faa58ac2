"""A broken rule says what is wrong, and offers only what the design does not have yet."""

import pytest

from rulesengine import check
from rulesengine.packs.library import load_pack
from rulesengine.validation.lint import lint_pack
from rulesengine.web.workbench.field_pointers import FieldPointers
from rulesengine.web.workbench.summary import summary_of
from tests.audit.support import HOUSE_HEADER
from tests.render.boards import BOARDS, device, evaluated
from tests.render.reading import html, tidy
from tests.support import design, write_pack

OPENINGS = {"inlet": "300 cm²", "outlet": "360 cm²", "filter": False}
RULE = """
rules:
  cool: {says: The room is cool., clause: DR-1, require: site.ambient <= 30 °C, otherwise: {effect: fail, %s}}
"""


@pytest.mark.parametrize(
    ("board", "wrong", "required"),
    [
        (BOARDS["fan"], "The section needs its fan to stay within its limits.", "without its fan"),
        (BOARDS["conditional"], "The enclosure is exposed to the sun.", "not exposed to the sun"),
        # Annex A, example 1: 35 °C + 18.23 K.
        (design({"max_air_temperature": "50 °C"}), "reaches 53.23 °C, above the limit of 50 °C.", "is within"),
    ],
)  # fmt: skip
def test_every_front_says_what_is_wrong(board, wrong, required, run, saved):
    evaluation, record = evaluated(board)
    for shown in (
        run("check", saved(board)).out,
        run("check", saved(board), "--format", "junit").out,
        html(evaluation, record).parts["summary"],
        str(summary_of(evaluation, FieldPointers(evaluation.facts))["findings"]),
    ):
        assert wrong in tidy(shown) and required not in tidy(shown)


def test_figures_are_those_of_the_worst_place_which_is_named(run, saved):
    devices = [device(f"Q{limit}", "0 W", "2200 mm", f"{limit} °C") for limit in (50, 40, 45)]
    out = tidy(run("check", saved(design({"devices": devices}))).out)
    assert (
        "a, Q40: The air at the device reaches 53.23 °C, above the device's limit of 40 °C." in out
    )


def test_a_remedy_never_suggests_what_the_design_has():
    def remedy(**section):
        board = design({"power_loss": "900 W", **section}, enclosure={"ip": "IP31"})
        return check(board).to_dict()["steps"]["sections[a].top_temperature"]["remedy"]

    assert "give it ventilation openings" in remedy() and "enlarge its openings" not in remedy()
    ventilated = remedy(ventilation=OPENINGS)
    assert "enlarge its openings" in ventilated and "give it ventilation" not in ventilated


def test_an_obligation_with_its_evidence_needs_no_remedy(run, saved):
    out = tidy(run("check", saved(BOARDS["conditional"])).out)
    assert "Shade the enclosure" not in out and "Verify the effect of eddy currents" in out


@pytest.mark.parametrize(
    ("otherwise", "cause"),
    [
        ("remedy: Cool it.", "`otherwise.says` is missing"),
        ("remedy: Cool it., says: 'It is {site.ambiant}.'", "`site.ambiant` is not defined here"),
        ("remedy: Cool it., says: 'It is {sections}.'", "`sections` is no figure that a sentence can quote"),
    ],
)  # fmt: skip
def test_without_a_sound_sentence_a_pack_loads_and_lint_objects(
    otherwise, cause, run, saved, tmp_path
):
    rules = write_pack(tmp_path / "own", RULE % otherwise, HOUSE_HEADER)
    assert "Not met: The room is cool." in run("check", saved(design()), "--rules", rules).out
    findings = lint_pack(load_pack(None, rules)).findings
    assert [(each.kind, each.problem.cause) for each in findings] == [("sentence", cause)]


def test_a_changed_limit_does_not_inherit_the_sentence_of_the_old_one(run, saved, tmp_path):
    stricter = "amend: {frequency: {says: At most 40 Hz., require: supply.frequency <= 40 Hz}}"
    rules = write_pack(tmp_path / "own", stricter, HOUSE_HEADER)
    out = run("check", saved(design()), "--rules", rules).out
    assert "Not met: At most 40 Hz." in out and "60 Hz" not in out
