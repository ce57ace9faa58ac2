"""The schemas in docs/schemas/, as `python -m tests.regenerate` writes them."""

from rulesengine.packs.library import default_standard, load_pack
from rulesengine.schemas.design import design_schema
from rulesengine.schemas.pack import pack_schema
from rulesengine.schemas.result import result_schema
from tests.support import ROOT

FOLDER = ROOT / "docs" / "schemas"


def current_schemas():
    designs = {default_standard().replace(":", "-"): design_schema(load_pack())}
    schemas = designs | {"pack": pack_schema(), "result": result_schema()}
    return {f"{name}.schema.json": schema for name, schema in schemas.items()}
