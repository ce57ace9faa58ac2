"""A PDF is called damaged for what its bytes hold, and never for a fault of ours."""

import contextlib
import io

import pypdf
import pytest
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NullObject,
    NumberObject,
    StreamObject,
    TextStringObject,
)

from rulesengine.audit import pdf_attachments, pdf_signatures, pdf_updates
from rulesengine.documents.problems import InputError

PAGE, FIELD = ("/Pages", "/Kids", 0), ("/AcroForm", "/Fields", 0)
PLACES = [
    *(("/AcroForm",), ("/AcroForm", "/Fields"), ("/Names",), ("/Names", "/EmbeddedFiles"), FIELD),
    *((*PAGE, key) for key in ("/Annots", "/Contents", "/MediaBox", "/Resources")),
    *((*FIELD, key) for key in ("/Rect", "/F", "/V", "/T", "/FT")),
    *((*FIELD, "/V", key) for key in ("/ByteRange", "/Name", "/M")),
    *((*PAGE, "/Annots", 0), (*PAGE, "/MediaBox", 2), (*FIELD, "/Rect", 1)),
]
VALUES = [7, 1.5, "text", None, [], [1, 2, 3], {}, {"/A": 1}]


def as_pdf(value):
    if isinstance(value, dict):
        return DictionaryObject({NameObject(key): as_pdf(each) for key, each in value.items()})
    if isinstance(value, list):
        return ArrayObject(map(as_pdf, value))
    if isinstance(value, str):
        return NameObject(value) if value.startswith("/") else TextStringObject(value)
    if isinstance(value, int | float):
        return NumberObject(value) if isinstance(value, int) else FloatObject(value)
    return NullObject() if value is None else value


def signed_page(place=(), value=None, content=b"BT /F1 9 Tf [(ab)] TJ ET"):
    """One page with a signature's box, and `value` at `place`."""
    writer = pypdf.PdfWriter()
    page = writer.add_blank_page(500, 800)
    writer.add_attachment("record.json", b"{}")
    (stream := StreamObject()).set_data(content)
    signature = {"/Name": "Anna", "/M": "D:20260301103000", "/ByteRange": [0, 1, 2, 3]}
    box = {"/Subtype": "/Widget", "/FT": "/Sig", "/T": "One", "/F": 4, "/Rect": [0, 0, 9, 9]}
    field = writer._add_object(as_pdf(box | {"/V": signature}))
    fonts = {"/Font": {"/F1": {"/Subtype": "/Type1", "/BaseFont": "/Helvetica"}}}
    parts = {"/Annots": [field], "/Contents": writer._add_object(stream), "/Resources": fonts}
    page.update(as_pdf(parts))
    writer.root_object.update(as_pdf({"/AcroForm": {"/Fields": [field]}}))
    if place:
        holder = writer.root_object
        for key in place[:-1]:
            holder = holder[key].get_object()
        holder[place[-1] if isinstance(place[-1], int) else as_pdf(place[-1])] = as_pdf(value)
    writer.write(out := io.BytesIO())
    return out.getvalue()


def read_in_every_way(data):
    for read in (
        lambda: pdf_attachments.read(data, {"record.json": 99}, "a.pdf"),
        lambda: pdf_attachments.addition(data, ["record.json"], "a.pdf"),
        lambda: pdf_signatures.signature_fields(data, "a.pdf"),
        lambda: pdf_signatures.signature_boxes(data, "a.pdf"),
        lambda: pdf_updates.adds_only_signatures(data, len(data), "a.pdf"),
        lambda: pdf_updates.looks_the_same(data, len(data), "a.pdf"),
    ):
        with contextlib.suppress(InputError):
            read()


def test_a_setting_that_pypdf_lacks_is_our_fault(monkeypatch):
    real = pypdf.apply_configuration
    monkeypatch.setattr(pypdf, "apply_configuration", lambda **given: real(**given, unknown=1))
    with pytest.raises(TypeError, match="unknown"):
        pdf_attachments.read(signed_page(), {"record.json": 99}, "a.pdf")


def test_so_is_a_name_that_pypdf_lacks(monkeypatch):
    data = signed_page()
    monkeypatch.delattr(pypdf._doc_common.PdfDocCommon, "attachment_list")
    with pytest.raises(AttributeError):
        pdf_attachments.read(data, {"record.json": 99}, "a.pdf")


def test_a_box_needs_four_numbers():
    assert pdf_signatures.signature_boxes(signed_page(), "a.pdf") == [(1, False, True)]
    with pytest.raises(InputError, match="the PDF is damaged"):
        pdf_signatures.signature_boxes(signed_page((*FIELD, "/Rect"), [1, 2, 3]), "a.pdf")


@pytest.mark.parametrize("place", PLACES, ids=str)
def test_an_object_of_the_wrong_kind_is_no_fault_of_ours(place):
    for value in VALUES:
        read_in_every_way(signed_page(place, value))


@pytest.mark.parametrize("text", [b"Tf", b"/F1 (a) Tf", b"TJ", b"7 TJ", b"7 Tj", b"1 2 Tm (a) Tj"])
def test_nor_is_malformed_text(text):
    read_in_every_way(signed_page(content=b"BT " + text + b" ET"))
