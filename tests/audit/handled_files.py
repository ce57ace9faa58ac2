"""Reports as honest people and forgers pass them on, each with the outcome that it must get."""

import contextlib
import io
import json
import re
from functools import cached_property
from typing import NamedTuple
from unittest import mock

from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import NameObject, NumberObject, StreamObject

from rulesengine.audit import openssh, seals
from rulesengine.audit.report_file import load_report_file
from rulesengine.audit.verification import verify
from rulesengine.cli import main
from rulesengine.render.document import report_bytes
from tests.audit.certificates import (
    authority,
    holder,
    signed_in_a_reader,
    time_stamped,
    time_stamper,
    with_empty_field,
)
from tests.audit.support import allowed, by_hand, new_key
from tests.support import EXAMPLES

EMPTY_STREAM = b"<</Length 0>>\nstream\n\nendstream"
LATER_RELEASE = "rulesengine 9.9+0123456789abcdef"
# In points from the lower left corner of the first page.
IN_THE_MARGIN, OVER_THE_VERDICT, WHOLE_PAGE = (
    (300, 2, 500, 18),
    (50, 640, 250, 700),
    (0, 0, 595, 842),
)
VERIFIED, NOT_VERIFIED, PAGES_NOT_CHECKED = 0, 1, 6
# The standalone file's headlines.
GREEN, SIGNERS, PAGES, RED = "Verified", "Signers not checked", "Pages not checked", "Not verified"


class Outcome(NamedTuple):
    # The exit codes of `verify`, with the auditor's signers or roots, and with neither.
    trusting: int
    alone: int
    # With the auditor's allowed signers.
    standalone: str
    says: str


OUTCOMES = {
    # Honestly handled.
    "sealed.pdf": Outcome(VERIFIED, VERIFIED, GREEN, "since checker@example.com sealed them"),
    "sealed.html": Outcome(VERIFIED, VERIFIED, GREEN, "since checker@example.com sealed them"),
    "other_line_ends.html": Outcome(VERIFIED, VERIFIED, GREEN, "sealed them"),
    "countersigned.pdf": Outcome(VERIFIED, VERIFIED, GREEN, "since approver@example.com sealed"),
    "sealed_by_another_release.pdf": Outcome(VERIFIED, PAGES_NOT_CHECKED, GREEN, "sealed them"),
    "signer_spelt_otherwise.pdf": Outcome(VERIFIED, VERIFIED, GREEN, "You know that key as"),
    "same_key_twice.pdf": Outcome(VERIFIED, VERIFIED, "Same key used twice", "same key"),
    "certified.pdf": Outcome(VERIFIED, VERIFIED, PAGES, "certificate of Anna Meier"),
    "certified_twice.pdf": Outcome(VERIFIED, VERIFIED, PAGES, "certificate of Max Roth"),
    "certified_by_another_release.pdf": Outcome(VERIFIED, PAGES_NOT_CHECKED, PAGES, "signed them"),
    "sealed_then_certified.pdf": Outcome(VERIFIED, VERIFIED, SIGNERS, "certificate of Anna Meier"),
    "draft_signed_in_a_reader.pdf": Outcome(VERIFIED, VERIFIED, PAGES, "certificate of Anna Meier"),
    "sealed_then_signed_in_a_reader.pdf": Outcome(VERIFIED, VERIFIED, SIGNERS, "box on page 1"),
    "box_over_text.pdf": Outcome(VERIFIED, PAGES_NOT_CHECKED, PAGES, "box on page 1"),
    "sealed_then_time_stamped.pdf": Outcome(VERIFIED, VERIFIED, GREEN, "sealed them"),
    # Changed, with or without ill will.
    "saved_again.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "saved again by another program"),
    "edited.html": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "changed since it was sealed"),
    "edited_naming_another_release.html": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "was sealed"),
    "other_letterhead.html": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "changed since it was sealed"),
    "text_after_the_seal.html": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "added at its end"),
    "commented.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "added at its end"),
    "seal_cut_off.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "its seal is gone"),
    "seal_cut_off.html": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "its seal is gone"),
    "every_sign_of_the_seal_removed.html": Outcome(PAGES_NOT_CHECKED, PAGES_NOT_CHECKED, PAGES, "No signer has sealed"),
    "sealed_again_by_a_stranger.html": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "has not signed the record"),
    "signed_and_sealed_by_a_stranger.html": Outcome(NOT_VERIFIED, PAGES_NOT_CHECKED, RED, "do not accept the key"),
    "certificate_cut_off.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "not signed"),
    "certified_by_a_stranger.pdf": Outcome(NOT_VERIFIED, VERIFIED, SIGNERS, "none of your trusted roots"),
    "page_changed_then_signed.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "more than a signature"),
    "signed_then_page_changed.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "more than a signature"),
    "signed_then_commented.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "more than a signature"),
    "unlisted_object_then_signed.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "more than a signature"),
    "box_over_the_page.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "hides much of page 1"),
    "many_small_boxes.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "hides much of page 1"),
    "box_that_nobody_signed.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "more than a signature"),
    "box_moved_after_signing.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "box was changed"),
    "second_ending.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "more than a signature"),
    "other_generation.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "more than a signature"),
    "name_made_a_string.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "more than a signature"),
    "object_within_a_stream.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, RED, "more than a signature"),
    "certificate_in_place_of_the_seal.pdf": Outcome(PAGES_NOT_CHECKED, PAGES_NOT_CHECKED, PAGES, "NOT CHECKED"),
    "pages_list_another_signer.pdf": Outcome(NOT_VERIFIED, NOT_VERIFIED, PAGES, "lists another signer"),
}  # fmt: skip


def rewritten(data, edit=lambda writer: None, incremental=False):
    writer = PdfWriter(io.BytesIO(data), incremental=incremental)
    edit(writer)
    writer.write(out := io.BytesIO())
    return out.getvalue()


def comment(writer):
    writer.add_annotation(0, FreeText(text="PASS", rect=(50, 600, 500, 700)))


def blank_first_page(writer):
    (stream := StreamObject()).set_data(b"")
    writer.pages[0][NameObject("/Contents")] = writer._add_object(stream)


def replaced(data, old, new):
    assert old in data
    return data.replace(old, new)


def updated(data, objects):
    """With a plain update that defines these objects, each given by its number and generation."""
    trailer = PdfReader(io.BytesIO(data)).trailer
    previous, table = data.rpartition(b"startxref")[2].split()[0], b""
    for (number, generation), body in objects.items():
        table += b"%d 1\n%010d %05d n \n" % (number, len(data) + 1, generation)
        data += b"\n%d %d obj\n%s\nendobj" % (number, generation, body)
    size, root = max(trailer["/Size"], max(objects)[0] + 1), trailer.raw_get("/Root").idnum
    ending = b"trailer\n<</Size %d/Root %d 0 R/Prev %s>>\n" % (size, root, previous)
    return data + b"\nxref\n" + table + ending + b"startxref\n%d\n%%%%EOF\n" % (len(data) + 1)


def first_content(data):
    return PdfReader(io.BytesIO(data)).pages[0].raw_get("/Contents").idnum


def naming_another_release(html):
    return re.sub(rb'"maker": "[^"]*"', f'"maker": "{LATER_RELEASE}"'.encode(), html)


class Office:
    """Makes each file of `OUTCOMES` in its folder, by the method of that name."""

    def __init__(self, folder):
        self.folder = folder
        self.checker, self.approver, self.stranger = (
            new_key(folder / each) for each in ("checker", "approver", "stranger")
        )
        self.signers = self.written(
            "signers",
            (
                allowed("checker@example.com", self.checker)
                + allowed("approver@example.com", self.approver)
            ).encode(),
        )
        self.authority = authority()
        self.root = self.written("root.pem", self.authority.pem())
        self.anna, self.max = (holder(each, self.authority) for each in ("Anna Meier", "Max Roth"))

    def written(self, name, data):
        (self.folder / name).write_bytes(data)
        return self.folder / name

    def file(self, name):
        if not (self.folder / name).exists():
            method, _dot, kind = name.partition(".")
            self.written(name, getattr(self, method)(kind))
        return self.folder / name

    def data(self, name):
        return self.file(name).read_bytes()

    def run(self, *arguments):
        output = io.TextIOWrapper(io.BytesIO(), "utf-8")
        with contextlib.redirect_stdout(output):
            try:
                main([str(each) for each in arguments])
            except SystemExit as exited:
                assert not exited.code

    def signed(self, name, *options, who="Design office", role="Checker"):
        copy = self.written(f"copy-of-{name}", self.data(name))
        self.run("sign", copy, "--name", who, "--role", role, *options)
        return copy.read_bytes()

    def with_key(self, name, key, signers=None, **claims):
        return self.signed(
            name, "--key", key, "--allowed-signers", signers or self.signers, **claims
        )

    def with_certificate(self, name, by, **claims):
        options = "--certificate", self.written(f"{by.certificate.serial_number}.p12", by.p12())
        return self.signed(name, *options, "--allowed-signers", self.signers, **claims)

    @cached_property
    def letterhead(self):
        return self.written("head.yaml", b"company: Boards Ltd\n")

    def draft(self, kind):
        path = self.folder / f"first.{kind}"
        options = "--detail", "short", "--letterhead", self.letterhead
        self.run("check", EXAMPLES / "annex-a-example-1.yaml", "--report", path, *options)
        return path.read_bytes()

    @contextlib.contextmanager
    def as_another_release(self):
        """It checks the draft as this one does, and then makes pages that this one cannot."""
        from rulesengine.api import signing

        def of_another(kind, evaluation, record, found, options, _maker, is_sealed):
            maker = LATER_RELEASE
            return rewritten(
                report_bytes(kind, evaluation, record, found, options, maker, is_sealed)
            )

        with mock.patch.object(signing, "report_bytes", of_another):
            yield

    def sealed(self, kind):
        return self.with_key(f"draft.{kind}", self.checker)

    def other_line_ends(self, _kind):
        return self.data("sealed.html").replace(b"\n", b"\r\n")

    def countersigned(self, _kind):
        return self.with_key("sealed.pdf", self.approver, who="Chief engineer", role="Approver")

    def sealed_by_another_release(self, kind):
        with self.as_another_release():
            return self.sealed(kind)

    def signer_spelt_otherwise(self, _kind):
        own = self.written("own", allowed("anna@example.com", self.checker).encode())
        return self.with_key("draft.pdf", self.checker, own, who="Anna <anna@example.com>")

    def same_key_twice(self, _kind):
        return self.with_key("sealed.pdf", self.checker, who="Chief engineer", role="Approver")

    def certified(self, _kind):
        return self.with_certificate("draft.pdf", self.anna, who="Анна Майер")

    def certified_twice(self, _kind):
        return self.with_certificate("certified.pdf", self.max, role="Approver")

    def certified_by_another_release(self, kind):
        with self.as_another_release():
            return self.certified(kind)

    def sealed_then_certified(self, _kind):
        return self.with_certificate("sealed.pdf", self.anna, role="Approver")

    def draft_signed_in_a_reader(self, _kind):
        return signed_in_a_reader(self.data("draft.pdf"), self.anna)

    def sealed_then_signed_in_a_reader(self, _kind):
        return signed_in_a_reader(self.data("sealed.pdf"), self.anna, IN_THE_MARGIN)

    def box_over_text(self, _kind):
        return signed_in_a_reader(self.data("sealed.pdf"), self.anna, OVER_THE_VERDICT)

    def saved_again(self, _kind):
        return rewritten(self.data("sealed.pdf"))

    def edited(self, _kind):
        return replaced(self.data("sealed.html"), b"<h1>", b"<h1>Not ")

    def edited_naming_another_release(self, _kind):
        return naming_another_release(self.data("edited.html"))

    def other_letterhead(self, _kind):
        return replaced(self.data("sealed.html"), b"Boards Ltd", b"Another Ltd")

    def text_after_the_seal(self, _kind):
        return self.data("sealed.html") + b"<p>Approved</p>"

    def commented(self, _kind):
        return rewritten(self.data("sealed.pdf"), comment, incremental=True)

    def seal_cut_off(self, kind):
        return re.split(rb"\n(?:%|<!--)rulesengine seal", self.data(f"sealed.{kind}"))[0]

    def forged_pages(self):
        return self.data("edited_naming_another_release.html").partition(b"\n<!--rulesengine")[0]

    def every_sign_of_the_seal_removed(self, _kind):
        return replaced(self.forged_pages(), b',\n "sealed": true', b"")

    def sealed_again_by_a_stranger(self, _kind, pages=None):
        pages = pages or self.forged_pages()
        return seals.sealed("html", pages, openssh.sign(seals.statement(pages), self.stranger))

    def signed_and_sealed_by_a_stranger(self, kind):
        draft = load_report_file(self.file("draft.html")).record
        [theirs] = load_report_file(self.file("sealed.html")).record.signatures
        [own] = by_hand(draft, self.stranger, time=theirs.time).signatures
        old, new = (json.dumps(each.signature).encode() for each in (theirs, own))
        return self.sealed_again_by_a_stranger(kind, replaced(self.forged_pages(), old, new))

    def certificate_cut_off(self, _kind):
        return self.data("certified.pdf").partition(b"%%EOF")[0] + b"%%EOF"

    def certified_by_a_stranger(self, _kind):
        return signed_in_a_reader(self.data("sealed.pdf"), holder("Anna Meier"))

    def page_changed_then_signed(self, _kind):
        changed = rewritten(self.data("sealed.pdf"), blank_first_page, incremental=True)
        return signed_in_a_reader(changed, self.anna)

    def signed_then_page_changed(self, _kind):
        return rewritten(self.data("sealed_then_certified.pdf"), blank_first_page, incremental=True)

    def signed_then_commented(self, _kind):
        return rewritten(self.data("sealed_then_certified.pdf"), comment, incremental=True)

    def unlisted_object_then_signed(self, _kind):
        data = self.data("sealed.pdf")
        hidden = b"%d 0 obj\n%s\nendobj\n" % (first_content(data), EMPTY_STREAM)
        return signed_in_a_reader(data + hidden + data[data.rfind(b"startxref") :], self.anna)

    def box_over_the_page(self, _kind):
        return signed_in_a_reader(self.data("sealed.pdf"), self.anna, WHOLE_PAGE)

    def sealed_then_time_stamped(self, _kind):
        return time_stamped(self.data("sealed.pdf"), time_stamper(self.authority))

    def many_small_boxes(self, _kind):
        data = self.data("sealed.pdf")
        for bottom in (500, 570):
            data = signed_in_a_reader(data, self.anna, (0, bottom, 595, bottom + 70), f"S{bottom}")
        return data

    def box_that_nobody_signed(self, _kind):
        return with_empty_field(self.data("sealed_then_certified.pdf"), IN_THE_MARGIN)

    def box_moved_after_signing(self, _kind):
        data = self.data("sealed_then_signed_in_a_reader.pdf")
        [field] = PdfReader(io.BytesIO(data)).root_object["/AcroForm"]["/Fields"]
        field.get_object()["/Rect"][0] = NumberObject(200)
        field.get_object().write_to_stream(body := io.BytesIO())
        return updated(data, {(field.idnum, 0): body.getvalue()})

    def second_ending(self, _kind):
        """pypdf follows the first of two endings on a line, and poppler the second."""
        data = self.data("sealed_then_certified.pdf")
        blanked = updated(data, {(first_content(data), 0): EMPTY_STREAM})
        old, new = (each.rpartition(b"startxref")[2].split()[0] for each in (data, blanked))
        endings = b"startxref\n%s\n%%%%EOF startxref %s %%%%EOF" % (old, new)
        return blanked.rpartition(b"startxref")[0] + endings

    def other_generation(self, _kind):
        data = self.data("sealed_then_certified.pdf")
        return updated(data, {(first_content(data), 1): EMPTY_STREAM})

    def name_made_a_string(self, _kind):
        """A viewer then cannot unpack the first page."""
        data = self.data("sealed_then_certified.pdf")
        PdfReader(io.BytesIO(data)).get_object(first_content(data)).write_to_stream(
            body := io.BytesIO()
        )
        changed = replaced(body.getvalue(), b"/FlateDecode", b"(/FlateDecode)")
        return updated(data, {(first_content(data), 0): changed})

    def object_within_a_stream(self, _kind):
        data = self.data("sealed_then_certified.pdf")
        hidden = b"%d 000000 obj\nnull" % first_content(data)
        body = b"<</Length %d>>\nstream\n%s\nendstream" % (len(hidden), hidden)
        return updated(data, {(90_000, 0): body})

    def certificate_in_place_of_the_seal(self, _kind):
        record = load_report_file(self.file("sealed.pdf")).record
        pages = report_bytes("pdf", verify(record).evaluation, record, maker=LATER_RELEASE)
        return signed_in_a_reader(rewritten(pages, blank_first_page), self.max)

    def pages_list_another_signer(self, _kind):
        with mock.patch("rulesengine.audit.certificate_signing.subject_of", lambda _: "Anna Meier"):
            return self.with_certificate("draft.pdf", self.max)
