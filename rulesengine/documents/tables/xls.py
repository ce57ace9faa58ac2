"""A workbook of Excel 5 to 2003, read by xlrd.

xlrd keeps errors, formats, merged cells and what is hidden. It does not say which cells are
formulas, and it allots memory for empty cells, so the records ([MS-XLS]) are surveyed first.
"""

import io
import struct
from collections.abc import Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from functools import partial

import xlrd

from rulesengine.documents import limits
from rulesengine.documents.messages import say
from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.tables.cells import UNCALCULATED, Row, error_cell
from rulesengine.documents.tables.compound_file import CompoundFile
from rulesengine.documents.tables.damage import (
    damage_refused,
    password_refusal,
    required,
    required_at,
)
from rulesengine.documents.tables.number_formats import (
    EPOCH,
    EPOCH_1904,
    number_cell,
    numbered_format,
)
from rulesengine.documents.tables.sheets import (
    Book,
    Opener,
    RowBuilder,
    Sheet,
    check_sheet_count,
    rows_of,
    too_many_cells,
)

_FORMULAS = (0x06, 0x206, 0x406)
_EOF, _CALC_MODE, _NAME, _PASSWORD, _UNCALCED, _SHEET = 0x0A, 0x0D, 0x18, 0x2F, 0x5E, 0x85
_BOF, _RECALC_ID, _NUMBERS, _BLANKS, _BLANK = 0x809, 0x1C1, 0xBD, 0xBE, 0x201
_CELLS = (*_FORMULAS, _NUMBERS, _BLANKS, _BLANK, 0xD6, 0xFD, 0x203, 0x204, 0x205, 0x27E)
_CALC_ON_LOAD = 2


@dataclass
class _Survey:
    filled_rows: set[int] = field(default_factory=set)
    # The formulas whose stored result is 0, false or empty, and whether each asks to be calculated.
    blank_results: dict[tuple[int, int], bool] = field(default_factory=dict)
    has_results: bool = False
    awaits_calculation: bool = False
    end: int = 0


def open_xls(opener: Opener, file: str) -> Book:
    with opener() as stream:
        data = stream.read(limits.WORKBOOK_PART_BYTES + 1)
    if len(data) > limits.WORKBOOK_PART_BYTES:
        cause = say(
            "the XLS workbook is larger than {most} MiB", most=limits.WORKBOOK_PART_BYTES // 2**20
        )
        raise refusal(cause, Place(file), hint=say("Save it as XLSX or CSV."))
    with _damage_refused(file):
        container = CompoundFile(data)
        if container.stream("EncryptedPackage") is not None:
            raise password_refusal(file)
        records = bytearray(container.stream("Workbook") or container.stream("Book") or b"")
        surveys = _survey_book(records, file)
        book = xlrd.open_workbook(
            file_contents=bytes(records),
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
        sheets = [
            Sheet(name, hidden, partial(_rows, book, index, seen, file), len(seen.filled_rows))
            for index, (name, (hidden, seen)) in enumerate(
                zip(book.sheet_names(), surveys, strict=True)
            )
        ]
    return Book(sheets, len(data))


def _damage_refused(file: str) -> AbstractContextManager[None]:
    return damage_refused(file, say("an XLS workbook"), "xlrd")


def _records(records: bytearray, at: int) -> Iterator[tuple[int, int, bytearray]]:
    """The position, kind and content of each record of one part, without those of its charts."""
    depth = 0
    while True:
        kind, length = struct.unpack_from("<HH", records, at)
        if kind == _BOF:
            depth += 1
        if depth < 1:
            raise ValueError("a part opens with its own record")
        if depth == 1:
            yield at, kind, records[at + 4 : at + 4 + length]
        if kind == _EOF:
            depth -= 1
        if not depth:
            return
        at += 4 + length


def _survey_book(records: bytearray, file: str) -> list[tuple[bool, _Survey]]:
    """For each worksheet, whether it is hidden and what it holds."""
    sheets, was_calculated = [], False
    for at, kind, content in _records(records, 0):
        if kind == _PASSWORD:
            raise password_refusal(file)
        if kind == _NAME:
            # xlrd would evaluate the name's formula. It passes over a kind it does not know.
            records[at : at + 2] = b"\xff\xff"
        elif kind == _RECALC_ID:
            was_calculated = True
        elif kind == _SHEET and required_at(content, 5) == 0:
            sheets.append((int.from_bytes(content[:4], "little"), bool(content[4] & 3)))
            check_sheet_count(len(sheets), file)
    surveys, end = {}, 0
    for start, _ in sorted(sheets):
        if start <= end:
            raise ValueError("each sheet has records of its own")
        surveys[start] = _survey_sheet(records, start, file)
        end = surveys[start].end
    if not (was_calculated or any(seen.has_results for seen in surveys.values())):
        for seen in surveys.values():
            seen.awaits_calculation = True
    return [(hidden, surveys[start]) for start, hidden in sheets]


def _survey_sheet(records: bytearray, start: int, file: str) -> _Survey:
    seen = _Survey()
    widths: dict[int, int] = {}
    for at, kind, content in _records(records, start):
        seen.end = at
        if kind == _UNCALCED or (kind == _CALC_MODE and not any(content)):
            seen.awaits_calculation = True
        elif kind in _CELLS:
            row, column = struct.unpack_from("<HH", content)
            last = int.from_bytes(content[-2:], "little") if kind in (_NUMBERS, _BLANKS) else column
            widths[row] = max(widths.get(row, 0), last + 1)
            if kind not in (_BLANK, _BLANKS):
                seen.filled_rows.add(row)
            if kind in _FORMULAS:
                flags = required_at(content, 14)
                if _is_blank(content[6:14]):
                    seen.blank_results[row, column] = bool(flags & _CALC_ON_LOAD)
                elif content[6] or content[12:14] != b"\xff\xff":
                    seen.has_results = True
    # Cells that are really written take two bytes or more each.
    if sum(widths.values()) > max(limits.SCHEDULE_CELLS, (seen.end - start) // 2):
        raise too_many_cells(file)
    return seen


def _is_blank(result: bytearray) -> bool:
    if result[6:] != b"\xff\xff":
        return bool(struct.unpack("<d", result)[0] == 0)
    return result[0] == 3 or (result[0] == 1 and not result[2])


def _rows(book: xlrd.Book, index: int, seen: _Survey, file: str) -> Iterator[Row]:
    with _damage_refused(file):
        sheet = book.sheet_by_index(index)
        book.unload_sheet(index)
        builder = RowBuilder(file, sheet.name)
        merged = {(top, left): below - top - 1 for top, below, left, _ in sheet.merged_cells}
        for row in sorted(seen.filled_rows):
            info = sheet.rowinfo_map.get(row)
            builder.start_row(row + 1, bool(info and info.hidden))
            for column, cell in enumerate(sheet.row(row)):
                asks = seen.blank_results.get((row, column))
                is_stale = asks is not None and (asks or seen.awaits_calculation)
                value = UNCALCULATED if is_stale else _value(book, cell)
                builder.put(column, value)
                if (below := merged.get((row, column), 0)) > 0:
                    builder.merge_down(column, below, value)
            builder.end_row()
            yield from rows_of(builder.take_runs())


def _value(book: xlrd.Book, cell: xlrd.sheet.Cell) -> str:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        key = required_at(book.xf_list, cell.xf_index).format_key
        shown_as = numbered_format(key, required(book.format_map, key).format_str)
        return number_cell(cell.value, shown_as, EPOCH_1904 if book.datemode else EPOCH)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "true" if cell.value else "false"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
    return str(cell.value).strip()
