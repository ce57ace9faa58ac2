"""Every printed current and loss of the conductor tables, under each edition."""

import pytest

import rulesengine
from tests.support import design

IEC_2022, IEC_2014, GOST = "iec-tr-60890:2022", "iec-tr-60890:2014", "gost-35224:2024"

# GOST 35224-2024, Table E.2. Height and thickness in mm, then A and W/m for one bar on AC, one on
# DC, two on AC and two on DC.
BARS = """
   12     2    70   4.5    70   4.5   118   6.4   118   6.4
   15     2    83   5.0    83   5.0   138   7.0   138   6.9
   15     3   105   5.4   105   5.3   183   8.3   183   8.1
   20     2   105   6.1   105   6.0   172   8.1   173   8.1
   20     3   133   6.4   133   6.3   226   9.4   226   9.2
   20     5   178   7.0   178   6.9   325  11.9   326  11.5
   20    10   278   8.5   278   8.3   536  16.6   541  15.7
   25     5   213   8.0   213   7.8   381  13.2   384  12.7
   30     5   246   9.0   247   8.8   437  14.5   439  13.9
   30    10   372  10.4   376  10.2   689  18.9   702  17.7
   40     5   313  10.9   315  10.7   543  17.0   551  16.4
   40    10   465  12.4   473  12.0   839  21.7   878  20.7
   50     5   379  12.9   382  12.6   646  19.6   663  18.9
   50    10   554  14.2   569  13.9   982  24.4  1047  23.5
   60     5   447  15.0   452  14.7   748  22.0   774  21.4
   60    10   640  16.1   663  15.7  1118  27.1  1216  26.4
   80     5   575  19.0   585  18.5   943  27.0   995  26.6
   80    10   806  19.7   852  19.4  1372  32.0  1547  32.1
  100     5   702  23.3   722  22.4  1125  31.8  1177  29.7
  100    10   969  23.5  1040  23.2  1612  37.1  1879  37.8
  120    10  1131  27.6  1229  27.0  1859  43.5  2204  43.4
"""
# IEC TR 60890:2022, Table I.1. The cross-section in mm², then A and W/m for each laying.
CABLES = """
  0.5   3.5   0.6     -     -     -     -
 0.75     5   0.7     -     -     -     -
    1     6   0.7     -     -     -     -
  1.5   7.5   0.8     9   1.3    15   3.2
  2.5    10   0.9    13   1.5    21   3.7
    4    14     1    18   1.7    28   4.2
    6    18   1.1    23     2    36   4.7
   10    24   1.3    32   2.3    50   5.4
   16    33   1.5    44   2.7    67   6.2
   25    43   1.6    59     3    89   6.9
   35    54   1.8    74   3.4   110   7.7
   50    65     2    90   3.7   134   8.3
   70    83   2.2   116   4.3   171   9.4
   95   101   2.4   142   4.7   208    10
  120   117   2.5   165     5   242  10.7
  150     -     -   191   5.4   278  11.5
  185     -     -   220   5.7   318    12
  240     -     -   260   6.1   375  12.7
  300     -     -   301   6.6   432  13.5
"""
# IEC TR 60890:2014, Table B.1, from the redline version of 2022. Its 174 A is taken as 171 A.
CABLES_2014 = """
  0.5   3.7   0.6     -     -     -     -
 0.75   4.8   0.7     -     -     -     -
    1   5.8   0.7     -     -     -     -
  1.5   7.6   0.8   9.6   1.3    15   3.2
  2.5    10   0.9    13   1.6    21   3.7
    4    14     1    18   1.9    28   4.2
    6    18   1.1    24   2.1    36   4.7
   10    24   1.3    33   2.5    50   5.4
   16    33   1.5    45   2.9    67   6.2
   25    43   1.6    61   3.3    89   6.9
   35    54   1.8    76   3.6   110   7.7
   50    65     2    93     4   134   8.3
   70    83   2.2   120   4.6   171   9.4
   95   101   2.4   147     5   208    10
  120   117   2.5   171   5.4   242  10.7
  150     -     -   198   5.8   278  11.5
  185     -     -   227   6.1   318    12
  240     -     -   269   6.6   375  12.7
  300     -     -   311     7   432  13.5
"""


def cells(table, keys, columns):
    """Each (keys, column, current, loss) that the table prints."""
    for line in table.strip().splitlines():
        row = line.split()
        for column, current, loss in zip(columns, row[keys::2], row[keys + 1 :: 2], strict=True):
            if current != "-":
                yield row[:keys], column, float(current), float(loss)


def steps_in_air_at_50(standard, section, kind="ac"):
    """Conductors of no length leave the air at the ambient temperature."""
    data = design(
        {"power_loss": None, **section},
        site={"ambient": "50 °C", "ambient_peak": "50 °C"},
        supply={"kind": kind},
    )
    return rulesengine.check(data, standard).to_dict()["steps"]


@pytest.mark.parametrize("standard", [IEC_2022, IEC_2014, GOST])
@pytest.mark.parametrize("supply", ["ac", "dc"])
def test_the_84_busbar_losses_and_currents(standard, supply):
    printed = list(cells(BARS, 2, [(1, "ac"), (1, "dc"), (2, "ac"), (2, "dc")]))
    assert len(printed) == 84
    printed = [cell for cell in printed if cell[1][1] == supply]
    busbars = [
        {
            "height": f"{height} mm",
            "thickness": f"{thickness} mm",
            "bars": bars,
            "phases": 3,
            "length": "0 m",
            "current": f"{current} A",
        }
        for (height, thickness), (bars, _), current, _ in printed
    ]
    steps = steps_in_air_at_50(standard, {"busbars": busbars}, supply)
    for position, (size, _, current, loss) in enumerate(printed, 1):
        bar = f"sections[a].busbars[{position}]"
        assert steps[f"{bar}.metre_loss"]["value"] == pytest.approx(loss, rel=0.012), size
        assert steps[f"{bar}.permitted_current"]["value"] == pytest.approx(current * 1.18), size


@pytest.mark.parametrize(
    ("standard", "table"),
    [(IEC_2022, CABLES), (GOST, CABLES), (IEC_2014, CABLES_2014)],
    ids=["2022", "gost", "2014"],
)
def test_the_47_cable_losses_and_currents(standard, table):
    printed = list(cells(table, 1, ["trunking", "touching", "spaced"]))
    assert len(printed) == 47
    cables = [
        {
            "cross_section": f"{size} mm²",
            "conductors": 3,
            "length": "0 m",
            "current": f"{current} A",
            "laying": laying,
            "bundle": f"{size} {laying}",
        }
        for (size,), laying, current, _ in printed
    ]
    steps = steps_in_air_at_50(standard, {"cables": cables})
    for position, (size, _, current, loss) in enumerate(printed, 1):
        cable = f"sections[a].cables[{position}]"
        # The table gives the loss to 0.1 W/m, worked out before the current is rounded to 1 A.
        rounding = 0.05 + loss / current
        assert steps[f"{cable}.metre_loss"]["value"] == pytest.approx(loss, abs=rounding), size
        permitted = steps[f"{cable}.permitted_current"]["value"]
        assert permitted == pytest.approx(current * 0.71 / 0.61), size
