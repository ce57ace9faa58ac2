"""Building blocks. A design's and a result's schemas use no `$ref`, so they embed anywhere."""

import json
from collections.abc import Iterable
from typing import Any, TypeAlias

Schema: TypeAlias = dict[str, Any]

DIALECT = "https://json-schema.org/draft/2020-12/schema"
# In files that people type, YAML may make a number of any text, and any value may be left blank.
TYPED_TEXT: Schema = {"type": ["string", "number", "boolean", "null"]}


def described(description: str, schema: Schema) -> Schema:
    return {"description": description, **schema} if description else schema


def typed_group(properties: dict[str, Schema]) -> Schema:
    """The schema of a mapping with just these keys. Like all that people type, it may be blank."""
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def typed_names(each: Schema) -> Schema:
    """The schema of a mapping with any keys, whose values all fit `each`."""
    return {"type": ["object", "null"], "additionalProperties": each}


def typed_list(each: Schema) -> Schema:
    return {"type": ["array", "null"], "items": each}


def typed_choice(choices: Iterable[object]) -> Schema:
    return {"enum": [*choices, None]}


def schema_text(schema: Schema) -> str:
    return json.dumps(schema, ensure_ascii=False, indent=2) + "\n"
