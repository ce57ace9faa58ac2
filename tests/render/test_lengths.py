"""The short report and the full one."""

import re

from rulesengine.audit.records import make_record
from rulesengine.packs.library import layers_of, pack_of, shipped_ids, supplement_ids
from rulesengine.packs.library import shipped_source as source_of
from rulesengine.packs.nodes import Value
from rulesengine.render.document import ReportOptions
from rulesengine.render.document.composition import compose
from rulesengine.render.document.model import Label, Span
from rulesengine.results.evaluation import evaluate
from rulesengine.results.outline import Outline
from rulesengine.validation.examples import BAD_INPUT, read_suite
from rulesengine.validation.testing import facts_of
from tests.render.boards import device, evaluated, large, report_of
from tests.render.reading import assert_in_order, html, pages, pdf, squeezed
from tests.support import EXAMPLES, design

SHORT = None, ReportOptions(detail="short")
# A name with an underscore or a dot in it, a call, a unit that is divided by, or a bare truth.
IDENTIFIER = re.compile(
    r"\w_\w|[a-z]{2}\.[a-z]{2}|`|\b(given|starts|listed|relevant|verdict)\(|/ 1 [^\W\d]|\b(true|false)\b"
)


def test_the_main_board_takes_six_pages_or_eighteen():
    made = report_of("pass")
    short, full = pages(pdf(*made, *SHORT)), pages(pdf(*made))
    assert len(short) <= 6 < len(full) <= 18
    for page, name in zip(short[-3:], ("incomer", "feeders", "controls"), strict=True):
        assert_in_order(
            page, f"Calculationsheet:section{name}", "Temperaturerise", "Lossofthesection"
        )
    assert squeezed("5.1 A section has at most five horizontal partitions.") in "".join(short)


def test_the_short_report_keeps_obligations_overrides_and_derived_data():
    tested = {"partitions": 1, "tested_d": {"value": 1.02, "evidence": "TR 7"}}
    page = html(*evaluated(design(tested, supply={"frequency": "400 Hz"})), *SHORT)
    assert_in_order(page.text, "Open obligations", "400 Hz is above 60 Hz", "Evidence: TR 7")
    assert "not from the standard's text." in page.text
    assert "trace" not in page.parts
    assert {href.removeprefix("#") for href in page.values("href")} <= set(page.values("id"))


def test_credits_stand_in_the_references_alone():
    made = report_of("pass")
    assert "ladder-lab" not in html(*made, *SHORT).text
    assert_in_order(html(*made).chapter("References"), "Table E.2", "Figure 4", "ladder-lab")


def texts_in(part):
    if isinstance(part, Span | Label):
        yield part.text
    elif isinstance(part, str):
        yield part
    elif isinstance(part, list | tuple):
        for each in part:
            yield from texts_in(each)
    elif hasattr(part, "__dataclass_fields__"):
        shown = part.__dataclass_fields__.keys() - {"step", "targets", "face", "tone", "style"}
        yield from texts_in([getattr(part, name) for name in shown])


def wordings_in(evaluation):
    """The places in the packs whose words this design may bring into a report."""
    places = {each.node.place for each in evaluation.findings if each.is_violation or each.fault}
    places |= {node.place for node in evaluation.missing.values()}
    for item in evaluation.design.walk():
        values = (node for node in item.scope.nodes.values() if isinstance(node, Value))
        places |= {case.place for case in map(item.case, values) if case}
    return places


def test_no_identifier_appears_in_the_short_report():
    seen, found = set(), set()
    for name in (*shipped_ids(), *supplement_ids()):
        supplements = [source_of(name)] if name in supplement_ids() else []
        pack = pack_of(layers_of(None if supplements else name, None), supplements)
        examples = [
            each for each in read_suite(pack).examples.values() if each.verdict != BAD_INPUT
        ]
        assert examples
        for example in examples:
            evaluation = evaluate(facts_of(example.design, pack))
            if fresh := wordings_in(evaluation) - seen:
                seen |= fresh
                record = make_record(evaluation, shares_trace=True)
                report = compose(Outline(evaluation), record, *SHORT)
                found |= set(filter(IDENTIFIER.search, texts_in(report)))
    assert found == set()


def test_a_loss_stands_beside_the_current_at_which_it_was_calculated():
    breaker = device("Q0", "95 W", rated_current="1250 A", current="1250 A")
    bar = {"tag": "B1", "height": "50 mm", "thickness": "10 mm", "bars": 2, "phases": 3}
    section = {"devices": [breaker], "busbars": [bar | {"length": "1 m", "current": "100 A"}]}
    sheet = html(*evaluated(design(section | {"loading": 0.8}))).chapter("Calculation sheet")
    # 95 W × 0.8².
    assert "Q0 1 1000 A 60.8 W" in sheet
    assert "B1 2 × 50 × 10 mm 3 80.0 A" in sheet


def test_the_front_view_has_the_tops_temperature_at_the_top():
    source = html(*evaluated(design())).source
    [top, _, bottom, _] = re.search(r'points="([^"]+) "><title>a</title>', source)[1].split()
    top, bottom = (float(each.split(",")[1]) for each in (top, bottom))
    y = float(re.search(r'y="([\d.]+)"[^>]*>53.2\s°C</text>', source)[1])
    assert top < y < top + (bottom - top) / 5


def test_a_long_list_has_each_formula_once_and_every_items_numbers():
    board = large(1, 60)
    board["sections"][0]["wiring_length"] = "0 m"
    text = "".join(pages(pdf(*evaluated(board))))
    working = text[text.rindex("Everynumber,withitsformula") :]
    assert working.count("Itslossatthatcurrent.") == 1
    for number in range(60):
        # The loss at 63 A, by the square of the current.
        loss = (2 + number % 17) * ((30 + number % 23) / 63) ** 2
        assert f"{loss:.6g}W" in working
        assert f"Panel1,Q{number + 1}" in working


def test_both_commands_take_the_detail(run, tmp_path):
    record, first, second = (tmp_path / name for name in ("r.json", "a.html", "b.html"))
    board = EXAMPLES / "main-board.yaml"
    assert run("check", board, "--record", record, "--report", first, "--detail", "short").code == 0
    trust = [x for each in evaluated(board)[1].sources for x in ("--trust", each.digest)]
    assert run("report", record, "-o", second, "--detail", "short", *trust).code == 0
    assert all('id="trace"' not in each.read_text(encoding="utf-8") for each in (first, second))
    run("report", record, "-o", second, *trust)
    assert 'id="trace"' in second.read_text(encoding="utf-8")
    assert "--report" in run("check", board, "--detail", "short").err
