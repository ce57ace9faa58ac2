"""The two translations agree on expressions that no shipped pack has."""

import json
from random import Random
from unittest import mock

import pytest

from rulesengine.designs.loading import open_design
from rulesengine.evaluation import program
from rulesengine.language.absent import NOT_RELEVANT, WITHHELD, Absent
from rulesengine.language.printer import print_expression
from rulesengine.packs.building import build_pack
from rulesengine.packs.nodes import Value
from rulesengine.packs.sources import PackSource
from tests.evaluation.test_direct import NeverDirect

# A capital letter stands for an expression of that sort. Each has its ends, then its branches.
GRAMMAR = {
    "N": (
        "a|b|a|b|idle|held|broken|0|1|2|-1|0.5|(1e15 * 1e15)|pick.x|heaviest.x|count(rows)",
        "(N + N)|(N - N)|(N * N)|(N / N)|(N * N / 1)|(N ^ 2)|(N ^ N)|(-N)|min(N, N)|max(N, N, N)"
        "|min(N)|sum(N, N)|abs(N)|sqrt(N)|ln(N)|exp(N)|ceil(N)|floor(N)|sin(N * 90 °)"
        "|tan(N * 90 °)|(acos(N) / 1 rad)|exact(N)|line(N)|up(N)|words(T, N)|sum(R for rows)"
        "|min(R for rows)|max(R for rows)|sum(R for rows where Q)|count(Q for rows)",
    ),
    "F": (
        "p|p|q|idle_flag|true|false|given(a)|given(rows)|given(pick)|given(pick.x)|relevant(idle)"
        "|relevant(held)|relevant(broken)|violated(gate)|violated(maybe)|several has 'u'",
        "(N < N)|(N <= N)|(N == N)|(N != N)|(N >= N > N)|(F and F)|(F or F or F)|(not F)|(T == T)"
        "|(T != 'u')|(T in ['u', 'v'])|starts(T, 'u')|listed(exact(N))|any(Q for rows)"
        "|all(Q for rows)|all(Q for rows where Q)|(pick == heaviest)|(pick != heaviest)",
    ),
    "T": (
        "one|one|idle_text",
        "name(pick)|name(heaviest)|one|name(item_with_least(R for rows))",
    ),
    "R": ("x|x|part|a|idle", "(R + R)|(R / R)|min(R, R)"),
    "Q": ("p|is_last|idle_flag|given(x)|(row == pick)", "(R < R)|(Q and Q)|(not Q)"),
}
NUMBER = {"clause": "1", "unit": "1"}
TABLE = {
    "clause": "T",
    "keys": {"n": "1"},
    "unit": "1",
    "rows": [[0, 0], [1, 3], [2, None], [4, -1]],
}
OPTIONAL = {"unit": "1", "absent": "none"}
BASE = {
    "id": "generated",
    "title": "Generated",
    "version": "1",
    "inputs": {
        "a": OPTIONAL,
        "b": {"unit": "1"},
        "p": {"type": "flag"},
        "q": {"type": "flag"},
        "one": {"choices": ["u", "v", "w"]},
        "several": {"type": "choices", "choices": ["u", "v"]},
        "pick": {"refers_to": "rows", "absent": "none"},
        "rows": {
            **{"item": "row", "named_by": "tag", "absent": "none"},
            "fields": {"tag": {"type": "text"}, "x": OPTIONAL},
        },
    },
    "tables": {
        "exact": TABLE,
        "line": TABLE | {"interpolate": ["n"]},
        "up": TABLE | {"next_up": ["n"]},
        "words": TABLE | {"keys": {"t": "text", "n": "1"}, "rows": [["u", 1, 0], ["v", 1, 2]]},
    },
    "for rows": {"values": {"part": NUMBER | {"when": "x > 0", "formula": "x"}}},
}
VALUES = {
    "idle": NUMBER | {"when": "q", "formula": "b"},
    "idle_flag": {"clause": "1", "when": "q", "formula": "p"},
    "idle_text": {"clause": "1", "when": "q", "formula": "one"},
    "held": NUMBER | {"formula": "2"},
    "broken": NUMBER | {"formula": "1 / b"},
    "heaviest": {"clause": "1", "formula": "item_with_greatest(part for rows)"},
}


def expression(random, sort, depth):
    ends, branches = GRAMMAR[sort]
    form = random.choice((branches if depth and random.random() < 0.8 else ends).split("|"))
    return "".join(expression(random, s, depth - 1) if s in GRAMMAR else s for s in form)


def rule(require, effect="fail", **more):
    return {"says": "S.", "clause": "1", "require": require, "otherwise": {"effect": effect}} | more


def generated_pack(random):
    def drawn(sort):
        return expression(random, sort, random.choice((1, 1, 2, 3)))

    def sometimes():
        return {"when": drawn("F")} if random.random() < 0.25 else {}

    values = dict(VALUES)
    rules = {"gate": rule("b < 2", "refuse", gates="held"), "maybe": rule("p", when="q")}
    for n in range(40):
        cases = {"first": {"when": drawn("F"), "formula": drawn("N")}, "rest": {"formula": "a"}}
        values[f"n{n}"] = NUMBER | {"formula": drawn("N")} | sometimes()
        values[f"f{n}"] = {"clause": "1", "formula": drawn("F")} | sometimes()
        values[f"c{n}"] = NUMBER | {"cases": cases}
        rules[f"r{n}"] = rule(drawn("F"), **sometimes())
    results = [f"{sort}{n}" for sort in "nfc" for n in range(0, 40, 2)]
    text = json.dumps(BASE | {"values": values, "rules": rules, "results": results})
    return build_pack([PackSource({"pack.yaml": text})])


def generated_design(random):
    def some(*values):
        return random.choice((None, *values, *values))

    rows = [{"tag": tag, "x": some(-1, 0, 1, 2)} for tag in "uvw"[: random.choice((0, 1, 1, 2, 3))]]
    design = {key: some(-1, 0, 1, 1.5, 2) for key in "ab"} | {
        key: some(True, False) for key in "pq"
    }
    pick = some(*(row["tag"] for row in rows))
    return design | {"one": some(*"uvw"), "several": some([], ["u"]), "rows": rows, "pick": pick}


def meaning(value):
    if isinstance(value, Absent):
        return value is NOT_RELEVANT, value is WITHHELD, set(value.missing), bool(value.fault)
    return value[0] if isinstance(value, list) else (type(value), value)


@pytest.mark.parametrize("seed", range(4))
def test_both_translations_give_every_expression_the_same_value(seed):
    pack = generated_pack(random := Random(seed))
    direct = program.compile_program(pack)
    with mock.patch.object(program, "ProgramWriter", NeverDirect):
        in_full = program.compile_program(pack)
    computed = [node for node in pack.root.nodes.values() if isinstance(node, program.Computed)]
    for _ in range(150):
        facts = open_design(design := generated_design(random)).facts(pack)
        assert not facts.problems
        (ours, findings), (theirs, full_findings) = direct(facts.root), in_full(facts.root)
        for node in computed:
            one, other = (
                [meaning(each) for each in frame[node.slot : node.slot + node.width]]
                for frame in (ours, theirs)
            )
            assert one == other, (written(node), design)
        assert [each[0] for each in findings] == [each[0] for each in full_findings]


def written(node):
    cases = node.cases if isinstance(node, Value) else ()
    trees = [node.when, *(tree for case in cases for tree in (case.when, case.formula))]
    return [print_expression(tree) for tree in (*trees, getattr(node, "require", None)) if tree]
