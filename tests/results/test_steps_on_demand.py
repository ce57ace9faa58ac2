"""Steps that are written one by one are those of the whole trace."""

import random
from contextlib import suppress

import pytest

from rulesengine.designs.loading import open_design
from rulesengine.documents.problems import InputError
from rulesengine.packs.library import load_pack
from rulesengine.results.evaluation import evaluate
from rulesengine.validation.examples import read_suite
from rulesengine.validation.testing import facts_of
from tests.benchmarks.cases import large_design
from tests.render.boards import BOARDS
from tests.support import EXAMPLES, ROOT

DESIGNS = {
    **{path.stem: path for path in EXAMPLES.glob("*.yaml")},
    **BOARDS,
    "supplement and estimates": ROOT / "tests" / "project" / "packs_2" / "design.yaml",
    "undecided": large_design(2, 6) | {"statements": {}, "estimates": True},
}


def assert_same_steps(facts):
    whole, evaluation = evaluate(facts).steps, evaluate(facts)
    evaluation.write_steps_on_demand()
    keys = random.Random(1).sample(list(whole), len(whole))
    assert {key: evaluation.steps[key] for key in keys} == whole
    ids = (prefix + name for prefix, item in evaluation.items.items() for name in item.scope.nodes)
    further = [key for key in ids if key in evaluation.steps and key not in whole]
    assert all(evaluation.steps[key].get("default") for key in further)
    assert evaluation.steps.get("sections[none].height") is None


@pytest.mark.parametrize("name", DESIGNS)
def test_each_step_is_the_same_in_whatever_order_it_is_asked_for(name):
    design = open_design(DESIGNS[name])
    assert_same_steps(design.facts(design.pack()))


@pytest.mark.parametrize("standard", ["iec-tr-60890:2022", "heat-balance", "iec-62610-5:2016"])
def test_so_it_is_for_the_designs_of_a_packs_own_examples(standard):
    pack = load_pack(standard)
    designs = list(read_suite(pack).designs.values())
    every = (facts_of(each, pack) for each in random.Random(1).sample(designs, 25))
    for facts in (each for each in every if not each.problems):
        with suppress(InputError):
            assert_same_steps(facts)
