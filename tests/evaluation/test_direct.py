"""The plain Python that a pack compiles to must mean what three-valued logic means."""

from functools import cache
from unittest import mock

import pytest
from hypothesis import given

from rulesengine.designs.loading import open_design
from rulesengine.evaluation import program
from rulesengine.evaluation.frames import Origin
from rulesengine.language.absent import NOT_RELEVANT, WITHHELD, Absent
from rulesengine.packs.library import load_pack
from tests.evaluation.strategies import partial_designs


class NeverDirect(program.ProgramWriter):
    def write_directly(self, node, variable):
        self.line("in_full()")


@cache
def programs(standard):
    pack = load_pack(standard)
    direct = program.compile_program(pack)
    with mock.patch.object(program, "ProgramWriter", NeverDirect):
        in_full = program.compile_program(pack)

    def run_in_full(root):
        # Suppositions are compiled when first needed.
        with mock.patch.object(program, "ProgramWriter", NeverDirect):
            return in_full(root)

    return direct, run_in_full


def plain(value):
    if isinstance(value, list):
        return [plain(each) for each in value]
    if isinstance(value, Origin):
        return value.supposition
    if isinstance(value, Absent):
        return value is NOT_RELEVANT, value is WITHHELD, set(value.missing), value.fault
    return type(value), value


@pytest.mark.parametrize("standard", ["iec-tr-60890:2022", "iec-tr-60890:2014"])
@given(data=partial_designs())
def test_both_translations_fill_every_slot_alike(standard, data):
    facts = open_design(data).facts(load_pack(standard))
    (root, findings), (full_root, full_findings) = (run(facts.root) for run in programs(standard))
    assert plain(root) == plain(full_root)
    assert [(node, frame[0]) for node, frame, _ in findings] == [
        (node, frame[0]) for node, frame, _ in full_findings
    ]
