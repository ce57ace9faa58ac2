"""The schema of any one YAML file of a pack. Its keys are those that the pack reader allows."""

from collections.abc import Iterable

from rulesengine.importing import vocabulary
from rulesengine.importing.catalogues import terms as catalogues
from rulesengine.language.labels import SEVERAL
from rulesengine.packs.blocks import BLOCK_KEYS, ROOT_KEYS
from rulesengine.packs.breaches import REMEDY_KEYS
from rulesengine.packs.choices import CHOICE_KEYS
from rulesengine.packs.citations import BASES
from rulesengine.packs.input_reading import FORMS, GROUP_KEYS, INPUT_KEYS, LISTING_KEYS
from rulesengine.packs.linking import CASE_KEYS, OTHERWISE_KEYS
from rulesengine.packs.nodes import Effect
from rulesengine.packs.scopes import ITEM_KEYS
from rulesengine.packs.sources import FORMAT, HEADER_KEYS
from rulesengine.packs.table_reading import TABLE_KEYS
from rulesengine.packs.tables import BETWEEN
from rulesengine.packs.words import WORD_GROUPS
from rulesengine.schemas.parts import (
    DIALECT,
    TYPED_TEXT,
    Schema,
    typed_choice,
    typed_group,
    typed_list,
    typed_names,
)
from rulesengine.validation.laws import EXCEPTION_KEYS, LAW_KEYS, VERDICT_TRENDS

_LISTS_OF_TEXT = (
    *("topics", "applies_to", "results", "summary", "remove", "borrow", "borrowed_topics"),
    *("matches", "gates", *BETWEEN, "across", "foreign_rules", "includes"),
    *("for", "without", "passes_over", "any_of"),
)
_FLAGS = ("vouched", "needs_evidence", "supplement", "new_findings_only", "covers_house_rules")
_NAMED_TEXTS = ("aliases", "spelt", "with", "keys", "columns", "parameters", "recite", "see_also")
_REQUIRED = {
    "rule": ["says", "clause", "require", "otherwise"],
    "check": ["says", "require"],
    "table": ["clause", "keys"],
}


def pack_schema() -> Schema:
    texts = _reference("texts")
    shapes: dict[str, Schema] = {
        **dict.fromkeys(_LISTS_OF_TEXT, texts),
        **dict.fromkeys(_NAMED_TEXTS, typed_names(TYPED_TEXT)),
        **dict.fromkeys(_FLAGS, typed_choice((True, False))),
        **dict.fromkeys(("inputs", "fields"), typed_names(_reference("input"))),
        # What these may hold depends on the item that they change.
        **dict.fromkeys(("replace", "amend"), typed_names({"type": ["object", "null"]})),
        **{f"{kind}s": typed_names(_reference(kind)) for kind in ("value", *_REQUIRED)},
        "reuse": typed_names(_reference("reuse")),
        "suppose": typed_names(_reference("supposition")),
        "laws": typed_names(_laws(texts)),
        "format": typed_choice((int(FORMAT), FORMAT)),
        "basis": typed_choice(BASES),
        "type": typed_choice(FORMS),
        "effect": typed_choice(effect.value for effect in Effect),
        "rows": typed_list(typed_list(TYPED_TEXT)),
        "schedules": _schedules(texts),
        "catalogues": typed_names(_catalogues(texts)),
        "words": typed_group(dict.fromkeys(WORD_GROUPS, typed_names(texts))),
        "figures": typed_names(_reference("figure")),
        **dict.fromkeys(("written", "groups"), typed_names(texts)),
        "choices": {"anyOf": [texts, typed_names(_reference("choice"))]},
        "several": typed_choice(SEVERAL),
        **{key: {"type": ["object", "null"]} for key in ("presentation", "retired")},
    }

    def group(keys: Iterable[str]) -> Schema:
        return typed_group({key: shapes.get(key, _reference("text")) for key in keys})

    shapes["cases"] = typed_names(group(CASE_KEYS) | {"required": ["formula"]})
    remedy = {"anyOf": [TYPED_TEXT, group(REMEDY_KEYS) | {"required": ["says"]}]}
    shapes["otherwise"] = group(OTHERWISE_KEYS) | {"required": ["effect"]}
    shapes["otherwise"]["properties"]["remedy"] = {"anyOf": [typed_list(remedy), remedy]}
    shapes["clauses"] = typed_names({"anyOf": [TYPED_TEXT, group(("title", "no_rule"))]})
    definitions = {kind: group(keys) for kind, keys in (ITEM_KEYS | {"table": TABLE_KEYS}).items()}
    for kind, keys in _REQUIRED.items():
        definitions[kind]["required"] = keys
    of_a_choice = dict.fromkeys(("aliases", "words", "in"), texts) | {
        "rows": typed_names(texts),
        "tables": shapes["tables"],
        "cases": typed_names({"anyOf": [TYPED_TEXT, group(k for k in CASE_KEYS if k != "when")]}),
    }
    definitions["choice"] = typed_group({k: of_a_choice.get(k, TYPED_TEXT) for k in CHOICE_KEYS})
    root = group((*HEADER_KEYS, *ROOT_KEYS))
    root["properties"]["gates"] = typed_names(texts)
    return {
        "$schema": DIALECT,
        "title": "A file of a rule pack",
        **root,
        "patternProperties": {
            "^for [a-z0-9_.]+$": group(BLOCK_KEYS),
            "^calculation [a-z0-9_]+$": group(
                (*(key for key in BLOCK_KEYS if key != "inputs"), "says", "parameters")
            ),
        },
        "$defs": definitions
        | {
            "input": group((*INPUT_KEYS, *GROUP_KEYS, *LISTING_KEYS)),
            "text": TYPED_TEXT,
            "texts": {"anyOf": [typed_list(TYPED_TEXT), TYPED_TEXT]},
        },
    }


def _laws(texts: Schema) -> Schema:
    exception = dict.fromkeys(EXCEPTION_KEYS, TYPED_TEXT) | {"fields": texts, "remark": texts}
    change = typed_names(TYPED_TEXT)
    shapes = {
        "change": {"anyOf": [typed_list(change), change]},
        "verdict": typed_choice(VERDICT_TRENDS),
        "values": typed_names(TYPED_TEXT),
        "except": typed_names(typed_group(exception)),
    }
    return typed_group({key: shapes.get(key, TYPED_TEXT) for key in LAW_KEYS})


def _schedules(texts: Schema) -> Schema:
    terms = dict.fromkeys((*vocabulary.LIST_WORD_KEYS, *vocabulary.LIST_FIELD_KEYS), texts)
    terms |= dict.fromkeys(vocabulary.BY_FIELD_KEYS, typed_names(texts))
    lists = {"lists": typed_names(typed_group(terms))}
    return typed_group(dict.fromkeys(vocabulary.WORD_KEYS, texts) | lists)


def _catalogues(texts: Schema) -> Schema:
    case = dict.fromkeys(catalogues.CASE_LIST_KEYS, texts)
    case |= dict.fromkeys(catalogues.CASE_TEXT_KEYS, TYPED_TEXT)
    case |= dict.fromkeys(("is", "fields"), typed_names(texts))
    form = dict.fromkeys(catalogues.FORMAT_LIST_KEYS, texts)
    form |= dict.fromkeys(catalogues.FORMAT_TEXT_KEYS, TYPED_TEXT)
    form |= dict.fromkeys(catalogues.FORMAT_MAP_KEYS, typed_names(TYPED_TEXT))
    form |= dict.fromkeys(("feature", "fields"), typed_names(texts))
    form |= dict.fromkeys(("cases", "unread"), typed_names(typed_group(case)))
    others = {
        "prefix_mark": TYPED_TEXT,
        "per": typed_names(TYPED_TEXT),
        "formats": typed_names(typed_group(form)),
    }
    return typed_group(dict.fromkeys(catalogues.FIELD_LIST_KEYS, texts) | others)


def _reference(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}
