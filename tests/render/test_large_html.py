"""A large HTML report packs its record, and sets a long list as a table."""

import base64
import json
import lzma
import re

import pytest

from rulesengine.audit import html_blocks, records
from rulesengine.audit.report_file import read_report_file
from rulesengine.render.document import report_bytes, trace_steps
from tests.render.boards import evaluated, large
from tests.render.reading import html
from tests.support import assert_problem, problems_of

PACKED = re.compile(rb'(?<=<script type="application/x-xz" id="record.json">)[^<]+')


@pytest.fixture
def made(monkeypatch):
    monkeypatch.setattr(html_blocks, "_PLAIN_BYTES", 50_000)
    monkeypatch.setattr(trace_steps, "_LISTED_ITEMS", 25)
    board = large(1, 30)
    board["sections"][0]["wiring_length"] = "0 m"
    return evaluated(board)


@pytest.fixture
def verified(run, tmp_path, made):
    def verified(repack):
        data = PACKED.sub(
            lambda found: base64.b64encode(repack(base64.b64decode(found[0]))),
            report_bytes("html", *made),
        )
        (tmp_path / "sent.html").write_bytes(data)
        return run("verify", tmp_path / "sent.html")

    return verified


def test_ordinary_tools_unpack_the_record(made):
    [packed] = PACKED.findall(report_bytes("html", *made))
    assert json.loads(lzma.decompress(base64.b64decode(packed)))["digest"] == made[1].digest


def test_it_verifies_however_the_record_was_packed(verified):
    assert verified(lambda packed: packed).code == 0
    assert verified(lambda packed: lzma.compress(lzma.decompress(packed), preset=0)).code == 0


def test_a_change_within_the_packed_record_is_found(verified):
    def changed(packed):
        return lzma.compress(lzma.decompress(packed).replace(b"Feeder", b"Feedar"))

    assert verified(changed).code == 1


@pytest.mark.parametrize(
    "damage", [lambda e: e[:-9], lambda e: e + e, lambda e: b"text"], ids=["cut", "twice", "other"]
)
def test_a_damaged_block_is_refused(verified, damage):
    answer = verified(damage)
    assert answer.code == 2
    assert "its `record.json` is damaged" in answer.err


def test_a_long_list_has_each_formula_once_and_every_items_numbers(made):
    page = html(*made)
    assert not [key for key in page.values("data-id") if ".devices[" in key]
    assert {href.removeprefix("#") for href in page.values("href")} <= set(page.values("id"))
    working = page.chapter("Working")
    assert working.count("Its loss at that current.") == 1
    for number in range(30):
        # The loss at 63 A, by the square of the current.
        loss = (2 + number % 17) * ((30 + number % 23) / 63) ** 2
        assert f"{loss:.6g} W" in working


@pytest.mark.parametrize("kind", ["html", "pdf"])
def test_no_report_is_made_whose_record_could_not_be_read_again(kind, monkeypatch):
    made = evaluated(large(1, 1))
    monkeypatch.setattr(records, "RECORD_BYTES", 1000)
    assert_problem(*problems_of(report_bytes, kind, *made), "a record may not be larger than")


def test_an_upload_unpacks_to_no_more_than_its_limit(made):
    [problem] = problems_of(read_report_file, report_bytes("html", *made), "", 2**20)
    assert_problem(problem, "its `record.json` is larger than 1 MiB")
