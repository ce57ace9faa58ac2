"""The three kinds of output. Each is prepared where its rows are judged, then written."""

import csv
import io
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

from rulesengine.documents.problems import Place, refusal
from rulesengine.documents.wording import listed
from rulesengine.workflows.batch.judging import Outcome
from rulesengine.workflows.batch.layout import Cell, Layout

_EXCEL_ROWS, _EXCEL_COLUMNS = 1_048_576, 16_384
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")


class Output(NamedTuple):
    prepare: Callable[[Layout, Iterable[Outcome]], Any]
    # Takes the file, a folder for scratch files, the headings and what was prepared.
    write: Callable[[Path, Path, list[str], Iterable[Any]], None]


def output_for(path: Path) -> Output:
    if (suffix := path.suffix.lower()) not in _OUTPUTS:
        hint = f"End its name in {listed(_OUTPUTS)}."
        raise refusal(
            "the name does not say what kind of file to write", Place(str(path)), hint=hint
        )
    return _OUTPUTS[suffix]


def check_size(path: Path, rows: int, columns: int) -> None:
    """Refuses a workbook too large for Excel, which would drop the rest and look complete."""
    if output_for(path).write is _write_workbook:
        sizes = ((rows, _EXCEL_ROWS - 1, "rows"), (columns, _EXCEL_COLUMNS, "columns"))
        for size, most, what in sizes:
            if size > most:
                cause = f"a sheet holds {most} {what} of results, and this batch has {size}"
                raise refusal(cause, Place(str(path)), hint="Write .csv or .jsonl instead.")


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "backslashreplace")


def _csv_rows(rows: Iterable[Iterable[Cell]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(
        [f"'{c}" if isinstance(c, str) and c.startswith(_FORMULA_STARTS) else c for c in row]
        for row in rows
    )
    return _encoded(text.getvalue())


def _prepare_csv(layout: Layout, outcomes: Iterable[Outcome]) -> bytes:
    return _csv_rows(map(layout.cells, outcomes))


def _write_csv(path: Path, _: Path, headings: list[str], parts: Iterable[bytes]) -> None:
    with path.open("wb") as file:
        # Without the mark, Excel reads `°C` in the system's code page.
        file.write(_encoded("\ufeff") + _csv_rows([headings]))
        file.writelines(parts)


def _prepare_lines(layout: Layout, outcomes: Iterable[Outcome]) -> bytes:
    return _encoded("".join(map(layout.line, outcomes)))


def _write_lines(path: Path, _: Path, headings: list[str], parts: Iterable[bytes]) -> None:
    with path.open("wb") as file:
        file.writelines(parts)


def _prepare_cells(layout: Layout, outcomes: Iterable[Outcome]) -> list[list[Cell]]:
    return list(map(layout.cells, outcomes))


def _write_workbook(
    path: Path, folder: Path, headings: list[str], parts: Iterable[list[list[Cell]]]
) -> None:
    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    options = {"constant_memory": True, "tmpdir": str(folder), "use_zip64": True}
    book = xlsxwriter.Workbook(str(path), options)
    sheet = book.add_worksheet("Results")
    try:
        bold = book.add_format({"bold": True})
        for column, heading in enumerate(headings):
            sheet.set_column(column, column, max(len(heading) + 3, 16 if column else 8))
            sheet.write_string(0, column, heading, bold)
        sheet.freeze_panes(1, 3)
        number = 0
        for number, row in enumerate((row for part in parts for row in part), 1):
            for column, cell in enumerate(row):
                if isinstance(cell, int | float):
                    sheet.write_number(number, column, cell)
                elif cell:
                    # xlsxwriter takes text within <r> and </r> for its own markup.
                    text = f"{cell} " if cell.endswith("</r>") else cell
                    sheet.write_string(number, column, text)
        sheet.autofilter(0, 0, number, len(headings) - 1)
        book.close()
    except FileCreateError as error:
        raise error.args[0] from None
    finally:
        # Windows cannot remove a scratch file that is still open.
        sheet.row_data_fh.close()


_OUTPUTS = {
    ".csv": Output(_prepare_csv, _write_csv),
    ".xlsx": Output(_prepare_cells, _write_workbook),
    ".jsonl": Output(_prepare_lines, _write_lines),
    ".ndjson": Output(_prepare_lines, _write_lines),
}
