import pytest

from rulesengine.documents.problems import ReadingError
from rulesengine.quantities.display import magnitude, rounded_text
from rulesengine.quantities.reading import read_quantity
from rulesengine.quantities.units import unit


@pytest.mark.parametrize(
    ("typed", "field_unit", "expected"),
    [
        *[
            (text, "mm", 2200)
            for text in ("2,2 m", "2 200 mm", "2200 MM", "2200mm", "220 см", "2200 мм")
        ],
        *[(f"2{space}200{space}mm", "mm", 2200) for space in "\u00a0\u202f\u2009"],
        ("2'200 mm", "mm", 2200),
        ("1,234.5 mm", "mm", 1234.5),
        ("1.234,5 mm", "mm", 1234.5),
        ("1.234.567 mm²", "mm²", 1234567),
        ("0,125 m", "mm", 125),
        (".5 m", "mm", 500),
        ("2.2e3 mm", "mm", 2200),
        ("10 in", "mm", 254),
        ('1 1/2"', "mm", 38.1),
        ("16 2/3 Hz", "Hz", 50 / 3),
        ("16⅔ Hz", "Hz", 50 / 3),
        *[
            (text, "°C", 35)
            for text in ("35 C", "35 °C", "35°c", "35 ° C", "35 °С", "95 °F", "308.15 K", "35℃")
        ],
        ("−5 °C", "°C", -5),
        ("9 °F", "K", 5),
        ("5 °C", "K", 5),
        *[
            (text, "cm²", 300)
            for text in ("300 cm2", "300 cm^2", "0.03 m²", "300 см²", "300 sq cm")
        ],
        ("250 m3/h", "m³/h", 250),
        ("100 CFM", "m³/h", 169.9010796),
        *[(text, "W", 300) for text in ("300w", "0,3 kW", "0.3 KW", "300 Вт", "300 watts")],
        ("1000 BTU/h", "W", 293.0710702),
        ("1.6 kA", "A", 1600),
        ("60%", "%", 60),
        ("80 %", "", 0.8),
        ("010", "", 10),
    ],
)
def test_ordinary_input(typed, field_unit, expected):
    value, warning = read_quantity(typed, field_unit)
    assert magnitude(value, unit(field_unit)) == pytest.approx(expected, rel=1e-9)
    assert not warning


@pytest.mark.parametrize(
    ("typed", "field_unit", "cause"),
    [
        ("1,220 cm²", "cm²", "two ways: 1.22 cm² or 1220 cm²"),
        ("2200", "mm", "has no unit"),
        ("60", "%", "has no unit"),
        ("300 W", "mm", "`W` is not a unit for a length"),
        ("3 mw", "W", "could mean MW or mW"),
        ("50/60 Hz", "Hz", "is not one number"),
        ("2 2 m", "mm", "is not a number"),
        ("1.2.3 m", "mm", "is not a number"),
        ("30-40 °C", "°C", "is not a unit"),
        ("2 * 300 W", "W", "is not a unit"),
        ("6 ft 2 in", "mm", "is not a unit"),
        ("nan W", "W", "is not a number"),
        ("1e400 W", "W", "too large"),
        ("2 m", "", "is not a plain number"),
    ],
)
def test_what_cannot_be_read_one_way_is_refused(typed, field_unit, cause):
    with pytest.raises(ReadingError) as raised:
        read_quantity(typed, field_unit)
    assert cause in raised.value.cause


def test_a_point_before_three_digits_is_a_decimal_with_a_warning():
    value, warning = read_quantity("1.200 W", "W")
    assert value == 1.2
    assert "1200 W" in warning


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (5.2e-5, "0.00005 K"),
        (-3e-9, "-0.000000003 K"),
        (0.0017, "0.0017 K"),
        (1e-12, "0 K"),
        (18.23, "18.2 K"),
    ],
)
def test_a_small_margin_keeps_its_sign_and_has_no_exponent(number, text):
    assert rounded_text(number, "K") == text
