"""Workbooks for tests, written by programs other than our reader."""

import io
import zipfile

import openpyxl


def workbook(rows=None, edit=None, **sheets):
    """`rows` fills a sheet named List. `edit` is called with the first sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, content in (({"List": rows} if rows else {}) | sheets).items():
        sheet = book.create_sheet(name)
        for row in content:
            sheet.append(row)
    if edit:
        edit(book.worksheets[0])
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def with_part(data, change, name="xl/worksheets/sheet1.xml"):
    """The workbook with the bytes of one part changed."""
    saved = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as old,
        zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part == name else old.read(part))
    return saved.getvalue()
