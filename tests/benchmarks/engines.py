"""One design through each engine, in this process."""

import math
import time

import rulesengine
from rulesengine.designs.loading import open_design
from rulesengine.evaluation import durable
from rulesengine.packs.library import load_pack
from rulesengine.results.evaluation import evaluate
from tests.benchmarks import cases
from tests.benchmarks.peers import plain, with_pint


def typed_facts(case):
    return open_design(cases.as_design(case)).facts(load_pack())


def ours(facts):
    evaluation = evaluate(facts)
    return evaluation.verdict, evaluation.results


def assert_same_answers(peer, prepare=dict):
    for case in cases.CHECKED:
        verdict, results = ours(typed_facts(case))
        their_verdict, theirs = peer(prepare(case))
        assert their_verdict == verdict, case
        if verdict == "not_applicable":
            continue
        for name in cases.RESULTS:
            own = results[f"sections[a].{name}"].value
            assert math.isclose(theirs[name], own, rel_tol=1e-6), (name, case)


def assert_same_gate(peer, prepare):
    for case in cases.CHECKED:
        # With no loss no limit is exceeded, so the verdict is the gate's alone.
        unloaded = case | {"power": 0}
        verdict, _ = ours(typed_facts(unloaded))
        assert peer(prepare(unloaded)).replace("open", "pass") == verdict, case


def measure(rounds=30):
    """Seconds a design: the best of many short rounds, the engines taking turns."""
    from tests.benchmarks.peers import with_zen

    assert_same_answers(plain.check)
    assert_same_answers(with_pint.check, with_pint.prepare)
    assert_same_answers(with_zen.check, with_zen.prepare)
    # Each round has other numbers, so no engine gains from remembering the last one.
    work = {
        "plain": (plain.check, dict),
        "ours": (ours, typed_facts),
        "zen": (with_zen.check, with_zen.prepare),
        "pint": (with_pint.check, with_pint.prepare),
        "zen_trace": (with_zen.check_with_trace, with_zen.prepare),
        "ours_trace": (lambda data: rulesengine.check(data).to_dict(), cases.as_design),
        "ours_relevant": (lambda e: rulesengine.check(e).to_dict("relevant"), cases.as_design),
    }
    if durable.is_installed():
        from tests.benchmarks.peers import with_durable

        assert_same_gate(with_durable.check, with_durable.prepare)
        work["durable"] = (with_durable.check, with_durable.prepare)
    best = dict.fromkeys(work, math.inf)
    for turn in range(rounds):
        batch = [_varied(case, turn * 20 + n) for n in range(20) for case in cases.TIMED]
        for name, (function, prepare) in work.items():
            inputs = [prepare(case) for case in batch]
            start = time.perf_counter()
            for each in inputs:
                function(each)
            best[name] = min(best[name], (time.perf_counter() - start) / len(inputs))
    return best


def _varied(case, n):
    scale = 1 - n / 10_000
    return case | {
        key: round(case[key] * scale, 5) for key in ("height", "width", "depth", "power")
    }
