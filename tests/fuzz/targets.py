"""What must hold for any text, or any bytes of a table. Each target raises if it does not."""

import contextlib
import math
from itertools import islice

from rulesengine.documents.problems import InputError, ReadingError
from rulesengine.documents.tables import number_formats
from rulesengine.documents.tables.table import open_tables
from rulesengine.language.parser import parse_expression
from rulesengine.language.printer import print_expression
from rulesengine.language.syntax import ExpressionError
from rulesengine.quantities.columns import NumberColumn
from rulesengine.quantities.numbers import read_number
from rulesengine.quantities.reading import read_quantity
from tests import workbooks

FIELD_UNITS = ("", "mm", "cm²", "W", "°C", "K", "m³/h", "%", "kN·m")


def quantity(text):
    for unit in FIELD_UNITS:
        alone = _value(text, unit)
        assert alone is None or math.isfinite(alone)
    cell = text.strip()
    if not cell:
        return
    for neighbour in ("", "1.5", "1,5"):
        column = NumberColumn("W", "kW")
        column.see(neighbour)
        column.see(cell)
        try:
            settled = column.text(cell)
        except ReadingError:
            continue
        # A column may settle a mark, but it never changes a number that has only one reading.
        alone = _value(cell, "W")
        if alone is not None and read_number(cell).other_reading is None:
            assert _value(settled, "W") in (alone, None), settled
        elif neighbour == "1,5" and _value(settled, "W") is not None:
            assert read_number(settled).other_reading is None, settled


def _value(text, unit):
    try:
        return read_quantity(text, unit).value
    except ReadingError as error:
        assert "\n" not in error.cause
        return None


def expression(text):
    try:
        tree = parse_expression(text)
    except ExpressionError as error:
        assert 0 <= error.offset <= len(text)
        return
    printed = print_expression(tree)
    # Printing adds brackets for the eye, which count towards the limit on depth.
    if printed.count("(") < 10 and len(printed) < 1000:
        assert parse_expression(printed) == tree, printed


def formula(text):
    """In a pack, it is refused or else evaluated and traced."""
    import json

    from rulesengine.designs.loading import open_design
    from rulesengine.packs.building import build_pack
    from rulesengine.packs.sources import PackSource
    from rulesengine.results.evaluation import evaluate
    from rulesengine.results.result import result_dict

    expression(text)
    try:
        parse_expression(text)
    except ExpressionError:
        return
    rule = {"says": "s", "clause": "c", "require": text, "otherwise": {"effect": "fail"}}
    inputs = {
        **{
            name: {"unit": unit} for name, unit in (("a", "m"), ("t", "°C"), ("n", "1"), ("u", "1"))
        },
        "c": {"choices": ["x", "y"]},
        "l": {"item": "i", "fields": {"w": {"unit": "W"}}},
    }
    pack = {"id": "f", "title": "F", "version": "1", "inputs": inputs, "rules": {"r": rule}}
    data = {"a": "2 m", "t": "20 °C", "n": "0", "c": "x", "l": [{"w": "1 W"}, {"w": "-3 W"}]}
    try:
        built = build_pack([PackSource({"pack.yaml": json.dumps(pack, ensure_ascii=False)})])
    except InputError:
        return
    json.dumps(result_dict(evaluate(open_design(data).facts(built))), allow_nan=False)


def table(data):
    """It is refused, or else its rows are text and come in order."""
    with contextlib.suppress(InputError):
        for each in open_tables(data, "f", lambda text: text == "Tag"):
            for row in islice(each.rows(), 200):
                assert row.number > each.header.number
                "".join(map(number_formats.shown_text, row.cells)).encode()


def number_format(code):
    """No format changes a number but by a percent sign, or shows a name without its digits."""
    for number in ("0", "-1.5", "1234.5"):
        cell = number_formats.number_cell(number, number_formats.number_format(code[:1000]))
        if isinstance(cell, number_formats.NumberCell) and not cell.endswith("%"):
            assert cell == number
            assert set(number) - {"0"} <= set(number_formats.shown_text(cell))


TARGETS = {
    **{"quantity": quantity, "expression": expression, "formula": formula},
    **{"number_format": number_format, **dict.fromkeys(("xls", "ods", "excel_xml", "html"), table)},
}
_FORMULAS = [
    "10 °C <= t <= 50 °C and not given(u)",
    "sum(w for l where w > 0 W) / 1 W ^ 1 >= max(n, 1e3) * -2",
    "(a / 1 mm) ^ 0.804 * 1160 J/(m³·K) > ceil(1 / n) * 1 J/(m³·K)",
    "c in ['x', 'y'] or c == \"x\" or any(w < 1 kW for l)",
    "sqrt(a ^ 2) - abs(-a) != 1e15 m * (n - 2) ^ 100",
]
SEEDS = {
    "quantity": [
        "2 200,5 mm",
        "16 2/3 W",
        "1.200 kW",
        "-1,5e3 Вт",
        "35 °C",
        "3½ in",
        "60 %",
        "4 N·m",
        "1'000 m^3/h",
    ],
    "expression": _FORMULAS,
    "formula": _FORMULAS,
    "number_format": ['[<1]0.00" W";0.0\\ [$kW-409]', '00\\-000.0#;(0%);"-";@', "#,##0,_);[h]:mm"],
    "xls": [workbooks.xls([["Tag", "Loss"], ["Q1", 1.5]], lambda sheet: sheet.merge(1, 2, 0, 0))],
    "ods": [
        workbooks.flat_ods(
            '<table:table-row table:number-rows-repeated="2"><table:table-cell table:style-name="c" table:formula="=1" '
            'office:value-type="float" office:value="1" table:number-columns-repeated="2" table:number-rows-spanned="2">'
            '<text:p>1<text:s text:c="2"/>W</text:p></table:table-cell></table:table-row>',
            '<number-style name="n"><number decimal-places="1"><embedded-text position="1">-</embedded-text></number><text>W</text>'
            '<map condition="value()&gt;2" apply-style-name="n"/></number-style><style name="c" family="table-cell" data-style-name="n"/>',
        )
    ],
    "excel_xml": [
        workbooks.excel_xml(
            '<Row ss:Index="3" ss:Span="1"><Cell ss:Index="2" ss:StyleID="s" ss:MergeDown="1" ss:ArrayRange="RC:R[1]C" ss:Formula="=1">'
            '<Data ss:Type="Number">1</Data></Cell></Row>',
            '<Styles><Style ss:ID="s"><NumberFormat ss:Format="Percent"/></Style></Styles>',
        )
    ],
    "html": [
        workbooks.html(
            '<tr hidden><td rowspan=2>a<br>&#1042;<sup>2</sup><td x:num="0.6">60%<tr><td sdval=1500>1,5E+03 W</table>'
            "<table><tr><td><table><tr><td colspan=2><s>1</s></table>"
        )
    ],
}
