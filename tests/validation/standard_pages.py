"""The pages in docs/standards/, as `python -m tests.regenerate` writes them."""

from rulesengine.packs.library import shipped_ids, shipped_pack, supplement_ids
from rulesengine.render.pack_page import pack_page
from tests.support import ROOT

FOLDER = ROOT / "docs" / "standards"


def current_pages():
    ids = (*shipped_ids(), *supplement_ids())
    return {f"{each.replace(':', '-')}.md": pack_page(shipped_pack(each)) for each in ids}
