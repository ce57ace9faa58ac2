"""A fault of ours is never reported as damage to the user's file."""

import io
import re
import zipfile
from pathlib import Path

import pytest

from rulesengine.documents.letterheads import svg
from rulesengine.documents.problems import InputError, ReadingError
from rulesengine.documents.tables.sheets import RowBuilder
from rulesengine.documents.xml_stream import XmlStream
from tests.fuzz import targets

DATA = Path(__file__).with_name("data")
FAULTS = [KeyError, IndexError, TypeError, AttributeError, AssertionError, RuntimeError]
SVG = b'<svg xmlns="http://www.w3.org/2000/svg"/>'


def raising(fault):
    def raising(*_arguments):
        raise fault("ours")

    # As if it stood in the product.
    return type(raising)(raising.__code__, vars(svg), closure=raising.__closure__)


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods", "xml", "html"])
@pytest.mark.parametrize("fault", FAULTS)
def test_in_reading_a_workbook(monkeypatch, suffix, fault):
    monkeypatch.setattr(RowBuilder, "put", raising(fault))
    with pytest.raises(fault, match="ours"):
        targets.table((DATA / f"libreoffice.{suffix}").read_bytes())


@pytest.mark.parametrize("fault", [KeyError, ValueError])
def test_in_reading_a_logo_or_a_makers_file(monkeypatch, fault):
    monkeypatch.setattr(svg._Reader, "end", raising(fault))
    with pytest.raises(fault, match=r"^'?ours"):
        svg.check_svg(SVG)
    with pytest.raises(fault, match="ours"):
        XmlStream(io.BytesIO(b"<a/>"), "a.xml").read(raising(fault), print)


@pytest.mark.parametrize("encoding", [b"unheard-of", b"shift_jis"])
def test_an_unreadable_encoding_is_still_the_files(encoding):
    data = b'<?xml version="1.0" encoding="' + encoding + b'"?>' + SVG
    with pytest.raises(ReadingError, match="damaged"):
        svg.check_svg(data)
    with pytest.raises(InputError, match="encoding"):
        XmlStream(io.BytesIO(data), "a.xml").read(print, print)


def without_each_name(xml):
    """Once for each name of an element or an attribute, the XML in which it is misspelt."""
    for name in sorted({*re.findall(rb"<([\w:-]+)", xml)}):
        yield re.sub(rb"(</?)" + name + rb"(?=[\s/>])", rb"\1other", xml)
    for name in sorted({*re.findall(rb' ([\w:-]+)="', xml)}):
        yield xml.replace(b" " + name + b'="', b' other="')


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_what_a_workbook_lacks_is_no_fault_of_ours(suffix):
    with zipfile.ZipFile(DATA / f"libreoffice.{suffix}") as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for name in (e for e in parts if e.endswith((".xml", ".rels")) and "theme" not in e):
        for changed in (None, *without_each_name(parts[name])):
            with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
                for each, data in (parts | {name: changed}).items():
                    if data is not None:
                        archive.writestr(each, data)
            targets.table(out.getvalue())


def test_nor_is_what_excel_xml_lacks():
    for changed in without_each_name((DATA / "libreoffice.xml").read_bytes()):
        targets.table(changed)
