"""Where the time of a verdict goes, counted in bytecode instructions, which no noise can move."""

import sys
from collections import Counter

from rulesengine.language.absent import NOT_RELEVANT
from rulesengine.packs.nodes import Condition, Reuse, Value
from rulesengine.results.evaluation import evaluate
from tests.benchmarks import cases, engines
from tests.benchmarks.peers import plain


def instructions(function, inputs):
    """For one design: those run in the compiled pack, and all others."""
    counts = Counter()

    def count(frame, event, _):
        frame.f_trace_opcodes = True
        counts[frame.f_code.co_filename == "<compiled pack>"] += event == "opcode"
        return count

    for each in inputs:
        function(each)
        # Python 3.12 reports instructions only if some frame has asked for them already.
        sys._getframe().f_trace_opcodes = True
        sys.settrace(count)
        function(each)
        sys.settrace(None)
    return counts[True] // len(inputs), counts[False] // len(inputs)


def profile():
    facts = [engines.typed_facts(case) for case in cases.TIMED]
    compiled, around = instructions(engines.ours, facts)
    outcomes = [
        item.value(node)
        for each in facts
        for item in evaluate(each).design.walk()
        for node in item.scope.nodes.values()
        if isinstance(node, Value | Condition | Reuse)
    ]
    return {
        "Instructions: plain Python": instructions(plain.check, cases.TIMED)[1],
        "Instructions: the compiled pack": compiled,
        "Instructions: the verdict and results around it": around,
        "Values and rules visited": len(outcomes) // len(facts),
        "Of those, relevant": sum(each is not NOT_RELEVANT for each in outcomes) // len(facts),
    }
