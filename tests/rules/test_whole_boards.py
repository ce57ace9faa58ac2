"""Generated boards against a separate model: right when told all, never a wrong pass when told less."""

from collections import Counter

import pytest
from pytest import approx

from rulesengine import check
from tests.rules import whole_boards as model
from tests.rules.boards import Outcome
from tests.rules.whole_boards import Board, Device, Wiring, describe, describe_without

SEEDS = range(150)
MIXES_A_BOARD = 10


@pytest.fixture(scope="module")
def boards():
    return [model.generate(seed) for seed in SEEDS]


@pytest.fixture(scope="module")
def too_hot(boards):
    return [board for board in boards if board.is_too_hot]


def share(boards, has):
    return sum(map(has, boards)) / len(boards)


def assert_as_the_model(board):
    result = check(describe(board))
    assert result.results["sections[a].power_loss"].value == approx(board.loss()), board.name
    assert result.results["sections[a].air_top"].value == approx(board.air), board.name
    assert result.verdict == board.verdict, (board.name, board.obligation)


def assert_none_passes(cases):
    """Each case is a board that is too hot, and the gaps in its description."""
    assert cases
    assert all(board.is_too_hot for board, _ in cases)
    verdicts = [check(describe_without(board, gaps)).verdict for board, gaps in cases]
    # A refusal would be no pass either, and would prove nothing.
    assert "not_applicable" not in verdicts
    wrong = [
        f"{board.name}, {board.air - board.limit:.2f} K too hot: {[gap.__name__ for gap in gaps]}"
        for (board, gaps), verdict in zip(cases, verdicts, strict=True)
        if verdict == "pass"
    ]
    assert not wrong, "\n".join([f"{len(wrong)} of {len(cases)} pass", *wrong])


def test_the_generator_makes_enough_boards_of_each_kind(boards):
    assert share(boards, lambda board: board.is_too_hot) > 0.4
    assert share(boards, lambda board: 0 < board.air - board.limit < 1) > 0.1
    assert share(boards, lambda board: board.is_roomy) > 0.1
    assert share(boards, lambda board: board.supply == "dc") > 0.1
    assert share(boards, lambda board: board.inlet > 0) > 0.1
    assert share(boards, lambda board: board.height <= 0.6) > 0.05
    assert share(boards, lambda board: board.height >= 1.8) > 0.1
    assert share(boards, lambda board: board.loading < 1) > 0.4
    assert {board.supply_current for board in boards} == set(model.SUPPLIES)
    reasons = Counter(board.obligation for board in boards if not board.is_too_hot)
    assert len(reasons) == 4
    assert min(reasons.values()) >= 2


def test_the_generator_makes_every_kind_of_circuit_and_wires_it_as_annex_i_permits(boards):
    devices = [device for board in boards for device in board.devices]
    assert {device.poles for device in devices} == {1, 2, 3, 4}
    assert {device.kind for device in devices} == {"mcb", "mccb", "acb", "drive", "power_supply"}
    layings = {device.wiring.size.laying or "bar" for device in devices}
    assert layings == {"trunking", "touching", "spaced", "bar"}
    assert all(device.current <= device.wiring.size.table_current for device in devices)
    assert all(each.wiring.length <= board.height for board in boards for each in board.devices)


def test_a_whole_description_gets_the_models_loss_air_and_verdict(boards):
    for board in boards:
        assert_as_the_model(board)


def test_wiring_length_gets_the_models_loss_air_and_verdict(boards):
    for board in boards:
        assert_as_the_model(board.sized())


def test_wiring_length_gives_each_circuits_least_cross_section(boards):
    sized = [board.sized() for board in boards]
    # The whole trace is slow to build, so some of the boards stand for all.
    within_the_tables = [board for board in sized if board.air <= model.HOTTEST_AIR][::3]
    assert 0.2 < share(within_the_tables, lambda board: board.air > model.TABLE_AIR) < 0.8
    for board in within_the_tables:
        found = Outcome(describe(board))
        for device in board.devices:
            area = found[f"devices[{device.tag}].least_wire.copper_area"]
            assert area == approx(board.least_area(device)), (board.name, device.tag)


def test_a_roomy_board_passes_with_its_wiring_left_out(boards):
    verdicts = {
        board.name: check(describe_without(board, [model.no_wiring])).verdict
        for board in boards
        if board.is_roomy
    }
    assert set(verdicts.values()) == {"pass"}, verdicts


@pytest.mark.parametrize("gap", model.WIRING_GAPS + model.OTHER_GAPS)
def test_no_single_gap_lets_a_hot_board_pass(too_hot, gap):
    assert_none_passes([(board, [gap]) for board in too_hot])


def leaves_nothing_to_go_by(board, gaps):
    """A supply with no name, or a device with nothing but its loss."""
    if not {model.no_kinds, model.no_labels} <= set(gaps):
        return False
    has_loaded_supply = board.loading < 1 and any(d.kind == "power_supply" for d in board.devices)
    return has_loaded_supply or {model.no_roles, model.only_labels} <= set(gaps)


# With no labels there is far less to tell a device by, so those mixes are judged apart.
@pytest.mark.parametrize("has_labels", [True, False], ids=["labelled", "unlabelled"])
def test_no_mix_of_gaps_lets_a_hot_board_pass(too_hot, has_labels):
    cases = [(board, gaps) for board in too_hot for gaps in model.mixed_gaps(board, MIXES_A_BOARD)]
    cases = [case for case in cases if (model.no_labels not in case[1]) == has_labels]
    assert_none_passes([case for case in cases if not leaves_nothing_to_go_by(*case)])


def one_device(name, device, size, *, ambient, supply=63, loading=1, limit=55):
    """A wall box with one device, wired over the box's whole height."""
    tag, kind, role, label, current, poles, loss = device
    wiring = Wiring(size, poles, 0.6)
    devices = (Device(tag, kind, role, label, current, current, poles, loss, wiring=wiring),)
    return Board(
        name, "ac", supply, 0.6, 0.4, 0.25, ("rear",), 0, 0, loading, limit, ambient, devices
    )


def spaced(area):
    return next(size for size in model.cable_sizes("spaced") if size.area == area)


BREAKER = ("Q0", "mccb", "incoming", "63 A 3P", 63, 3, 15)
FOUR_POLES = ("Q0", "mccb", "incoming", "63 A 4P", 63, 4, 15)
LARGE_BREAKER = ("Q0", "mccb", "incoming", "400 A 3P", 400, 3, 40)
DRIVE = ("T1", "drive", "outgoing", "4 kW", 10, 3, 60)
POWER_SUPPLY = ("G1", "power_supply", "auxiliary", "24 V DC 10 A", 10, 2, 22)
TWO_BARS = next(size for size in model.bar_sizes("ac") if size.bar == (30, 5, 2))
# Chance meets these too seldom for the few boards above.
NARROW_CASES = [
    (
        one_device(
            "a small supply with no name", POWER_SUPPLY, spaced(1.5), ambient=45, loading=0.6
        ),
        [model.no_kinds, model.no_labels],
    ),
    (
        one_device("a loaded neutral", FOUR_POLES, spaced(16), ambient=42),
        [model.no_wiring, model.no_poles],
    ),
    (
        one_device("a drive labelled by its power", DRIVE, spaced(1.5), ambient=28.5),
        [model.no_wiring, model.only_labels],
    ),
    (
        one_device("a supply labelled by its output", POWER_SUPPLY, spaced(1.5), ambient=43.4),
        [model.no_wiring, model.only_labels],
    ),
    (
        one_device("a drive with no name", DRIVE, spaced(1.5), ambient=40, loading=0.6),
        [model.no_kinds, model.no_labels],
    ),
    (
        one_device("a breaker with no current", BREAKER, spaced(16), ambient=46),
        [model.no_wiring, model.no_roles, model.no_kinds, model.only_labels, model.no_labels],
    ),
    (
        one_device(
            "bars that lose more than the cable", LARGE_BREAKER, TWO_BARS, ambient=28.8, supply=400
        ),
        [model.no_wiring],
    ),
    (
        one_device("a cable sized for cool air", BREAKER, spaced(10), ambient=27, limit=40),
        [model.no_wiring],
    ),
]
# These still pass wrongly, as docs/wiring.md says under "What it cannot know".
BEYOND_THE_CAUTIOUS_READING = (
    "a loaded neutral",
    "bars that lose more than the cable",
    "a cable sized for cool air",
)


def narrow_case(board, gaps):
    is_beyond = board.name in BEYOND_THE_CAUTIOUS_READING
    marks = pytest.mark.xfail(is_beyond, reason="a stated limit", strict=True)
    return pytest.param(board, gaps, id=board.name, marks=marks)


def test_each_narrow_case_gets_the_models_verdict_when_told_whole():
    for board, _ in NARROW_CASES:
        assert not board.overloads_a_conductor(board.limit)
        assert_as_the_model(board)


@pytest.mark.parametrize(("board", "gaps"), [narrow_case(*case) for case in NARROW_CASES])
def test_one_device_whose_gaps_hide_some_loss_does_not_pass(board, gaps):
    assert_none_passes([(board, gaps)])
