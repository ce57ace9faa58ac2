"""A choice that is described in one place acts as if it were written out."""

import pytest

from rulesengine import InputError, check

PACK = """
id: shelf
title: Shelf
version: "1"
inputs:
  span: {unit: m}
  board:
    groups: {wooden: []}
    choices:
      pine:
        aliases: [deal]
        words: [Föhre]
        in: [wooden]
        rows: {longest: 1}
        cases: {capacity: pine_load(span)}
        tables:
          pine_load: {clause: "2", keys: {span: m}, next_up: [span], unit: kg, rows: [[1, 20]]}
      steel: {rows: {longest: 2}, cases: {capacity: {clause: "3", formula: 80 kg}}}
      glass: {rows: {longest: 0.5}}
tables:
  longest: {clause: "1", keys: {board: text}, unit: m}
values:
  capacity: {clause: "2", unit: kg, when: board in board.capacity}
rules:
  short:
    says: A shelf is short enough.
    clause: "1"
    require: span <= longest(board)
    otherwise: {effect: fail}
  dry:
    says: A shelf stands damp.
    clause: "4"
    require: not (board in board.wooden)
    otherwise: {effect: verify}
results: [capacity]
"""


@pytest.fixture
def checked(tmp_path):
    def run(board, text=PACK):
        (tmp_path / "pack.yaml").write_text(text, encoding="utf-8")
        return check({"span": "0.8 m", "board": board}, rules=tmp_path)

    return run


@pytest.mark.parametrize(
    ("board", "verdict", "capacity"),
    [("deal", "conditional", 20), ("FÖHRE", "conditional", 20), ("steel", "pass", 80)],
)
def test_a_choice_brings_its_names_groups_tables_and_cases(checked, board, verdict, capacity):
    result = checked(board)
    assert (result.verdict, result.results["capacity"].value) == (verdict, capacity)


def test_a_choice_brings_its_row(checked):
    assert checked("glass").verdict == "fail"


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("in: [wooden]", "in: [woden]", "`woden` is not one of the `groups`"),
        ("board.wooden", "board.woden", "`board` has no group `woden`"),
        ("{wooden: []}", "{wooden: [oak]}", "`oak` is not one of the choices"),
        ("{capacity: pine", "{capacty: pine", "`capacty` is not a value"),
        ("{longest: 2}", "{longst: 2}", "`longst` is not a table"),
        ('{clause: "3",', '{when: "true",', "drop `when`"),
        ("steel: {", "steel: {case_name: pine, ", "already has a case `pine`"),
        ("steel: {", "steel: {aliases: [deal], ", "another choice's alias"),
        ("steel: {", "steel: {row: 1, ", "`row` is not a known key"),
    ],
)
def test_a_slip_is_refused(checked, right, wrong, cause):
    with pytest.raises(InputError, match=cause):
        checked("steel", PACK.replace(right, wrong))


def test_house_rules_cannot_change_the_standard_unseen_through_a_choice(tmp_path):
    (tmp_path / "pack.yaml").write_text(
        """
        {id: house, title: House, version: "1", company: Example Ltd,
         for sections.devices: {inputs: {make: {choices: {cool: {cases: {total_loss: 0 W}}}}}}}
        """,
        encoding="utf-8",
    )
    with pytest.raises(InputError, match="not a value that this pack defines"):
        check({}, rules=tmp_path)
