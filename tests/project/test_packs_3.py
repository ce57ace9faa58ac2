"""Files saved with version 3 of the packs open, whole. The kept report is in tests/audit."""

from pathlib import Path

import pytest
import yaml

from rulesengine import check

KEPT = Path(__file__).with_name("packs_3")
# Q0, four breakers, and three conductors of 0.193 mΩ/m at 70 °C.
LOSS = 40 + 4 * 6.5 + 3 * 160**2 * 0.193e-3 * 1.2


@pytest.mark.parametrize("standard", [None, "iec-tr-60890:2014", "gost-35224:2024"])
def test_a_design_opens_with_every_loss_read(standard):
    result = check(KEPT / "design.yaml", standard)
    assert result.verdict == "pass"
    assert result.results["sections[wired].power_loss"].value == pytest.approx(LOSS)
    assert "Giriş şalteri" in str(result.record()["facts"])


def test_house_rules_open_over_todays_standard():
    result = check(KEPT / "design.yaml", rules=KEPT / "house")
    supposed = result.to_dict()["steps"]["sections[wired].extended.power_loss"]
    assert (result.verdict, supposed["value"]) == ("pass", pytest.approx(LOSS + 10))
    design = yaml.safe_load((KEPT / "design.yaml").read_bytes()) | {"plate": "MDB 125 A"}
    design["sections"][0] |= {"devices": [], "cables": [], "power_loss": "50 W"}
    assert check(design, rules=KEPT / "house").findings[0].rule == "plate_suffices"
