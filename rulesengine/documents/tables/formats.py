"""Tells the kinds of workbook apart by their content. Exports often put `.xls` on any of them."""

import codecs
import re

from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.tables.cells import Bounds
from rulesengine.documents.tables.delimited import SEPARATORS
from rulesengine.documents.tables.sheets import Book, Opener

_FIRST_ELEMENT = re.compile(
    r"(?:\s|<\?.*?>|<!--.*?-->|<![^>]*>)*+<(?:\w+:)?([^\s<>/]++)(?=[\s/>])", re.DOTALL
)
_HTML = re.compile(
    "html|head|body|meta|title|base|style|link|script|noscript|table|div|center|p|br|hr|font|h[1-6]"
    "|form|input|span|a|b|i|u|strong|em|img|pre|ul|header|nav|main|section|article",
    re.IGNORECASE,
)
# The rest of a tag, and then another or nothing. That tells XML from a CSV header such as `<ID>`.
_MORE_MARKUP = re.compile(r"[^<>]*+>\s*+(?:<|$)")


def open_book(opener: Opener, file: str, bounds: Bounds, encoding: str) -> Book | None:
    """The workbook in a file of any known format, or None if the file is no workbook."""
    with opener() as stream:
        start = stream.read(2**14)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        from rulesengine.documents.tables.xls import open_xls

        return open_xls(opener, file)
    if start.startswith(b"PK\x03\x04"):
        return _open_archive(opener, file, bounds)
    # Markup is ASCII in every encoding, but for the zero bytes of UTF-16.
    marks = codecs.BOM_UTF8 + codecs.BOM_UTF16
    text = start.replace(b"\0", b"").lstrip(marks).decode("latin-1")
    if text.startswith("MIME-Version:"):
        cause = say("this is a web archive (MHTML)")
        raise refusal(cause, Place(file), hint=say("Open it in Excel, and save it as XLSX."))
    found = _FIRST_ELEMENT.match(text)
    root = found[1] if found else ""
    if root == "Workbook":
        from rulesengine.documents.tables.excel_xml import open_excel_xml

        return open_excel_xml(opener, file)
    if root == "document" and ":opendocument:" in text:
        from rulesengine.documents.tables.ods import open_flat_ods

        return open_flat_ods(opener, file)
    is_xml = text.lstrip().startswith("<?xml") or (found and _MORE_MARKUP.match(text, found.end()))
    if _HTML.fullmatch(root) or (not is_xml and _is_text_then_table(text)):
        from rulesengine.documents.tables.html_page import open_html

        return open_html(opener, file, encoding)
    if is_xml:
        cause = say("this XML file is not a table")
        raise refusal(cause, Place(file), hint=say("Export the list as XLSX or CSV."))
    return None


def _is_text_then_table(text: str) -> bool:
    r"""Whether a text is an HTML page that has plain text before its table.

    A cell of a CSV file may hold a table too, but there a line with separators comes first.

    >>> _is_text_then_table("Parts\n<table>"), _is_text_then_table("Tag;Note\nQ1;<table>")
    (True, False)
    """
    before, *tables = re.split(r"(?i)<table[\s>]", text, maxsplit=1)
    # A line that ends in a tag is markup, and scripts or styles may follow it.
    *lines, _ = re.split(r"[\r\n]", re.split(r">[ \t]*[\r\n]", before)[0])
    return bool(tables) and not any(mark in line for line in lines for mark in SEPARATORS)


def _open_archive(opener: Opener, file: str, bounds: Bounds) -> Book:
    from rulesengine.documents.tables.ods import open_ods
    from rulesengine.documents.tables.package import open_package
    from rulesengine.documents.tables.worksheet import open_xlsx

    with open_package(opener, file, bounds.unpacked_bytes) as package:
        if "xl/workbook.bin" in package.parts:
            cause = say("this is a binary workbook (XLSB)")
            raise refusal(cause, Place(file), hint=say("Save it as XLSX or CSV."))
        is_ods = "meta-inf/manifest.xml" in package.parts or "content.xml" in package.parts
        return (open_ods if is_ods else open_xlsx)(package, opener, bounds)
