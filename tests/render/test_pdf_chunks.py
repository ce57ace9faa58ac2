"""A long PDF is typeset in chunks, and says all that one run of typst would."""

import io
import re
from collections import Counter
from functools import cache

import pytest
from pypdf import PdfReader

from rulesengine.audit import ledger
from rulesengine.audit.records import Signature
from rulesengine.audit.report_file import is_unsigned_report
from rulesengine.render.document import pdf, pdf_chunks, render_pdf
from tests.render.boards import evaluated, large
from tests.render.reading import squeezed


@cache
def board():
    design = large(2, 44)
    design["sections"][1]["name"] = "Щит 100% #2"
    return evaluated(design)


@pytest.fixture(scope="module")
def whole():
    return PdfReader(io.BytesIO(render_pdf(*board())))


@pytest.fixture(scope="module")
def data(whole):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(ledger, "released", ledger.installed)
        patch.setattr(pdf, "_STEPS_AT_ONCE", 0)
        patch.setattr(pdf_chunks, "_SIZE", 60_000)
        patch.setattr(pdf_chunks, "_CHAPTER_SIZE", 60_000)
        yield render_pdf(*board())


@pytest.fixture(scope="module")
def joined(data):
    return PdfReader(io.BytesIO(data), strict=True)


@cache
def texts(reader):
    return [squeezed(page.extract_text()) for page in reader.pages]


def bookmarks(entries):
    for each in entries:
        yield from bookmarks(each) if isinstance(each, list) else [each]


def test_no_number_is_lost(whole, joined):
    def numbers(reader):
        return Counter(re.findall(r"\d\.\d+", "".join(texts(reader))))

    assert numbers(whole).total() > 500
    assert not numbers(whole) - numbers(joined)


def test_every_page_is_numbered_and_has_its_content(joined):
    count = len(joined.pages)
    for number, text in enumerate(texts(joined), 1):
        assert f"Page{number}of{count}" in text
        assert len(text) > 200


def test_bookmarks_are_the_same_and_lead_to_their_headings(whole, joined):
    marks = list(bookmarks(joined.outline))
    assert [each.title for each in marks] == [each.title for each in bookmarks(whole.outline)]
    for each in marks:
        assert squeezed(each.title) in texts(joined)[joined.get_destination_page_number(each)]


def test_links_stay_within_the_document_and_reach_the_working(joined):
    links = [each.get_object() for page in joined.pages for each in page.annotations or ()]
    assert not any("/A" in each for each in links)
    reached = {joined.get_page_number(each["/Dest"][0].get_object()) for each in links}
    [working] = (each for each in bookmarks(joined.outline) if each.title == "Working")
    assert joined.get_destination_page_number(working) + 1 in reached


def test_it_is_archival_and_holds_the_very_record(joined):
    record = board()[1].to_json().encode()
    assert joined.attachments["record.json"] == [record]
    assert len(record) in {each.size for each in joined.attachment_list}
    assert len(joined.root_object["/AF"]) == 2
    assert b"<pdfaid:part>3<" in joined.root_object["/Metadata"].get_data()
    assert joined.metadata.keys() == {"/Title", "/Creator", "/CreationDate", "/ModDate"}
    assert len(joined.trailer["/ID"]) == 2


def test_it_is_made_again_byte_for_byte(data, run, tmp_path):
    (tmp_path / "sent.pdf").write_bytes(data)
    found = run("verify", tmp_path / "sent.pdf", "--format", "json").json()
    assert found["pages"]["status"] == "agrees"


def test_signatures_are_found_without_parsing_an_unsigned_record():
    record = board()[1]
    assert is_unsigned_report(record.to_json().encode()[:200], "")
    signature = Signature("A", "checker", "2026-03-01T09:30:00Z", record.digest, "x")
    assert not is_unsigned_report(record.with_signature(signature).to_json().encode(), "")
