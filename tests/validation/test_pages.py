"""The page that maps a standard's clauses to its pack."""

import pytest

from rulesengine.packs.library import load_pack, shipped_ids
from rulesengine.packs.nodes import Value
from rulesengine.render.pack_page import pack_page
from tests.support import EXAMPLES, REGENERATE
from tests.validation.lifts import lifts
from tests.validation.standard_pages import FOLDER, current_pages


def test_the_published_pages_have_not_drifted():
    published = {path.name: path.read_text(encoding="utf-8") for path in FOLDER.iterdir()}
    assert published == current_pages(), f"Run `{REGENERATE}`."


@pytest.mark.parametrize("standard", shipped_ids())
def test_every_clause_is_accounted_for_and_every_reason_is_given(standard):
    pack = load_pack(standard)
    page = pack_page(pack).replace("\\", "")
    assert pack.clauses
    assert all(f"\n| {number} | " in page for number in pack.clauses)
    assert "Nothing cites it" not in page
    cases = [case for node in pack.nodes() if isinstance(node, Value) for case in node.cases]
    for item in (*pack.nodes(), *cases, *pack.tables.values()):
        assert " ".join(item.citation.reason.split()) in page


def test_a_small_packs_page(run, tmp_path):
    edits = {
        'formula: "12"': 'formula: "12", basis: interpreted, reason: The code stops at 1 m/s.',
        "    keys:": "    basis: derived\n    reason: From a rope maker.\n    keys:",
        '  "3": Ropes': '  "3": Ropes\n  "5": Doors',
    }
    page = run("rules", "export", lifts(tmp_path, edits), "--format", "markdown").out
    before, interpreted, derived = page.replace("## Derived data", "## Interpretations").split(
        "## Interpretations"
    )
    assert (
        "| `speed_limit` | 1 | The lift runs at 4 m/s at most.<br>`speed ≤ 4 m/s` | refuse |"
        in before
    )
    assert "| 2 | Load | Values: `factor`, `force` |" in before
    assert "| 4 | Marking | Needs no rule. It is checked by eye. |" in before
    assert "| 5 | Doors | **Nothing cites it.** |" in before
    assert "| Table 1 | Rope strength | Rules: `rope_strength`<br>Tables: `strength` |" in before
    assert "| `factor` (fast) | 2 | The code stops at 1 m/s. |" in interpreted
    assert "| `strength` | Table 1 | From a rope maker. |" in derived


def test_house_rules_stand_under_the_companys_clauses(run):
    page = run("rules", "export", EXAMPLES / "house-rules", "--format", "markdown").out
    assert "| Example Ltd, DR-1 |  | Rules: `device_reserve` |" in page
