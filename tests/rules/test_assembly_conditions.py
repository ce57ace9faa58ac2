"""The supplement IEC 61439-1:2011, over each edition."""

import pytest

from rulesengine.documents.parsing import parse
from rulesengine.documents.problems import InputError
from rulesengine.packs import library
from rulesengine.packs.nodes import Rule, Value
from rulesengine.results.evaluation import evaluate
from rulesengine.validation.example_changes import changed
from rulesengine.validation.examples import read_suite
from rulesengine.validation.testing import facts_of, run_examples

ID = "iec-61439-1:2011"
SOURCE = library.supplement_source(ID)
RANKS = {"pass": 2, "conditional": 1}
VOUCHED = parse("statements.assessment_conditions_checked: true", "change.yaml")
editions = pytest.mark.parametrize("standard", SOURCE.header.applies_to)


def supplemented(standard):
    return library.pack_of(library.layers_of(standard, None), [SOURCE])


@editions
def test_its_examples_hold_and_cover_it(standard):
    pack = supplemented(standard)
    report = run_examples(pack, read_suite(pack))
    assert report.examples > 50
    assert (report.failures, report.uncovered) == ([], [])


@editions
def test_it_improves_no_verdict_and_moves_no_result(standard):
    plain, pack, compared = library.load_pack(standard), supplemented(standard), 0
    for name, example in read_suite(plain).examples.items():
        try:
            before = evaluate(facts_of(example.design, plain))
        except InputError:
            continue
        vouched = changed(example.design, VOUCHED, pack.root)
        after = evaluate(facts_of(vouched, pack))
        assert RANKS.get(after.verdict, 0) <= RANKS.get(before.verdict, 0), name
        # The cautious reading takes the supplement's loadings.
        kept = {key: each for key, each in before.results.items() if "cautious" not in key}
        assert {key: after.results.get(key) for key in kept} == kept, name
        compared += 1
    assert compared > 100


def test_all_of_it_but_its_helpers_is_derived_and_says_so():
    nodes = supplemented(SOURCE.header.applies_to[0]).nodes()
    own = [node for node in nodes if isinstance(node, Rule | Value) and node.origin == ID]
    assert own
    for node in own:
        for each in node.cases if isinstance(node, Value) else [node]:
            assert each.citation.basis in ("derived", "helper"), node.name
            assert "not from" in each.citation.reason or not each.citation.clause, node.name
