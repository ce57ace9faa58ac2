"""Hooks for schemathesis. A body made from the schema alone is seldom a design, and never a record.

So most bodies give way to designs made from the packs' examples, or to their records.
"""

import gc
from functools import cache
from itertools import count

import schemathesis

from rulesengine.audit.records import make_record
from rulesengine.packs import library
from rulesengine.validation.examples import read_suite
from rulesengine.validation.generation.design_generator import DesignGenerator
from rulesengine.validation.generation.samples import design_of, sample_of
from rulesengine.validation.testing import facts_of
from rulesengine.workflows.questions import questions_of

# This is schemathesis' own process, which `conftest.py` does not reach.
gc.set_threshold(1_000_000)

_turns = {}


@cache
def generator_for(standard):
    pack = library.load_pack(standard)
    read = (facts_of(design, pack) for design in read_suite(pack).designs.values())
    return DesignGenerator(
        pack, list(pack.nodes()), [sample_of(f) for f in read if not f.problems], 1
    )


@schemathesis.hook
def before_call(context, case, kwargs):
    turn = next(_turns.setdefault(case.path, count()))
    if case.method.upper() != "POST" or turn % 5 == 4:
        return
    standards = library.shipped_ids()
    standard = standards[turn % len(standards)]
    generator = generator_for(standard)
    sample, evaluation = generator.design()
    case.body = {"standard": standard} | design_of(sample, generator.pack.root)
    case.query = {"format": ("pdf", "html")[turn % 2]} if case.path == "/v1/report" else {}
    if case.path in ("/v1/report", "/v1/verify"):
        case.body = make_record(evaluation).to_json().encode()
    elif case.path == "/v1/solve":
        given = {node for node, _ in sample}
        fields = [each.field for each in questions_of(generator.pack) if each.node in given]
        field = generator.random.choice(fields or ["height"])
        case.query["for"] = field.replace("sections.", "sections[1].")
