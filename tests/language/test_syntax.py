import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulesengine.language import syntax
from rulesengine.language.parser import parse_expression
from rulesengine.language.printer import print_expression

NAMES = st.sampled_from(["a", "m", "site.ambient", "x_1"]).map(syntax.Name)
UNITS = st.sampled_from(["", "", "W", "°C", "cm²", "%", "m³/h", "J/(m³·K)", "/K"])
NUMBERS = st.builds(syntax.Number, st.floats(-1e12, 1e12).map(lambda number: number + 0.0), UNITS)
WORDS = st.sampled_from([True, False, "ac", "light grey", "it's", 'a "b"']).map(syntax.Word)


def compound(parts):
    def several(least):
        return st.lists(parts, min_size=least, max_size=3).map(tuple)

    def comparison(operands):
        signs = st.sampled_from(["<", "<=", ">", ">=", "==", "!=", "in", "has"])
        return st.builds(
            syntax.Comparison, st.tuples(*[signs] * (len(operands) - 1)), st.just(operands)
        )

    return st.one_of(
        st.builds(syntax.Unary, st.sampled_from(["-", "not"]), parts),
        st.builds(syntax.Arithmetic, st.sampled_from("+-*/^"), parts, parts),
        st.builds(syntax.Arithmetic, st.sampled_from("+-*/^"), parts, parts),
        st.builds(syntax.Logic, st.sampled_from(["and", "or"]), several(2)),
        several(2).flatmap(comparison),
        st.builds(syntax.Call, st.sampled_from(["min", "bar.area"]), several(1)),
        st.builds(syntax.Aggregate, st.just("sum"), parts, NAMES, st.none() | parts),
    )


@given(
    st.recursive(
        NAMES | NUMBERS | WORDS | st.just(syntax.Options(("p", "q"))), compound, max_leaves=10
    )
)
@settings(max_examples=600)
def test_a_printed_formula_parses_back_to_the_same_tree(tree):
    assert parse_expression(print_expression(tree)) == tree


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("(a + b) * c", "(a + b) × c"),
        ("a + (b * c)", "a + b × c"),
        ("a - (b - c)", "a − (b − c)"),
        ("a / (b * c)", "a / (b × c)"),
        ("(2 m) ^ 2", "(2 m)^2"),
        ("a ^ -0.795", "a^(−0.795)"),
        ("10 °C <= a <= 50 °C", "10 °C ≤ a ≤ 50 °C"),
        ("a or b and not c", "a or (b and not c)"),
    ],
)
def test_printing_keeps_the_brackets_that_matter(written, printed):
    assert print_expression(parse_expression(written)) == printed


@pytest.mark.parametrize(
    ("written", "cause", "offset"),
    [
        ("a +", "expected a number, a name or `(`, found the end", 3),
        ("(a + b", "expected `)`", 6),
        ("a b", "expected an operator, found `b`", 2),
        ("a $ b", "`$` has no meaning here", 2),
        ("1 furlong", "`furlong` is not a known unit", 2),
        ("2 m*x", "`m*x` is not a known unit", 2),
        ("1 m**9**9**9", "is not a known unit", 2),
        ("a.b[0]", "expected an operator, found `[`", 3),
        ("ln(x for items)", "`ln` does not take `for`", 0),
        ("1e999", "too large a number", 0),
        ("(" * 200 + "1" + ")" * 200, "nested more than", None),
        ("1" + " + 1" * 200, "nested more than", None),
        ("-" * 500 + "1", "nested more than", None),
    ],
    ids=lambda each: str(each)[:20],
)
def test_errors_point_at_their_cause(written, cause, offset):
    with pytest.raises(syntax.ExpressionError) as raised:
        parse_expression(written)
    assert cause in raised.value.cause
    assert offset in (None, raised.value.offset)
