"""How parts are found and what makers' formats say, as packs declare it under `catalogues`."""

from dataclasses import dataclass, field

from rulesengine.documents.messages import from_pack
from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.tables.table import split_unit
from rulesengine.documents.wording import folded
from rulesengine.importing.vocabulary import Terms, field_names, vocabulary_of
from rulesengine.packs.fields import Fields
from rulesengine.packs.pack import Pack

FIELD_LIST_KEYS = ("maker", "also_by", "highest", "zero_unstated_beside")
KEYS = ("prefix_mark", *FIELD_LIST_KEYS, "per", "formats")
FORMAT_LIST_KEYS = ("parts", "within", "languages", "numbers")
FORMAT_TEXT_KEYS = ("title", "root", "decimal_mark")
FORMAT_MAP_KEYS = ("feature", "skip", "units")
CASE_LIST_KEYS = ("has", "lacks", "described_as", "doubts", "withholds")
CASE_TEXT_KEYS = ("says", "remedy", "incomplete")
FEATURE_KEYS = ("element", "name", "value", "unit")

# By field: each attribute or feature that gives it, with the unit of a bare number.
Sources = dict[str, dict[str, str]]


@dataclass(frozen=True)
class Case:
    """A kind of part. It holds if any of its conditions does, or if it has none."""

    values: dict[str, tuple[str, ...]]
    has: tuple[str, ...]
    lacks: tuple[str, ...]
    # Folded endings of a word in the part's texts.
    described_as: tuple[str, ...]
    fields: Sources
    # Figures whose meaning the design may settle, and those that are never read.
    doubts: tuple[str, ...]
    withholds: tuple[str, ...]
    # The part has a figure that the format does not give.
    incomplete: bool
    says: str
    remedy: str


@dataclass(frozen=True, eq=False)
class Format:
    title: str
    root: str
    parts: tuple[str, ...]
    within: tuple[str, ...]
    languages: tuple[str, ...]
    numbers: tuple[str, ...]
    decimal_mark: str
    feature: dict[str, tuple[str, ...]]
    skip: dict[str, str]
    units: dict[str, str]
    fields: Sources
    cases: tuple[Case, ...]
    # Said of a part that has no main figure, if one of them holds.
    unread: tuple[Case, ...]

    def names(self) -> set[str]:
        """Every attribute, element and feature that is read."""
        found = {*self.numbers}
        for fields in (self.fields, *(case.fields for case in self.cases)):
            found.update(*fields.values())
        for case in (*self.cases, *self.unread):
            found.update(case.values, case.has, case.lacks, case.doubts, case.withholds)
        return found


@dataclass
class CatalogueTerms:
    of_list: Terms
    # What stands for an empty value, in lower case.
    blanks: set[str]
    prefix_mark: str = ""
    maker: list[str] = field(default_factory=list)
    # Where an item has no part number, these may hold one.
    also_by: list[str] = field(default_factory=list)
    # Fields for which the highest of a part's figures is the cautious one.
    highest: list[str] = field(default_factory=list)
    zero_unstated_beside: list[str] = field(default_factory=list)
    # What a design may say that the main figure is stated for, and the field that it then gives.
    per: dict[str, str] = field(default_factory=dict)
    formats: dict[str, Format] = field(default_factory=dict)

    @property
    def key(self) -> str:
        return self.of_list.catalogue_key[-1]


def catalogue_terms_of(pack: Pack) -> dict[str, CatalogueTerms]:
    """The pack's terms for catalogues, by the path of each list that takes one.

    A higher layer's format replaces a lower's.
    """
    if CatalogueTerms not in pack.compiled:
        pack.compiled[CatalogueTerms] = _read(pack)
    found: dict[str, CatalogueTerms] = pack.compiled[CatalogueTerms]
    return found


def _read(pack: Pack) -> dict[str, CatalogueTerms]:
    vocabulary = vocabulary_of(pack)
    blanks = {"", *(each.casefold() for each in vocabulary.blanks)}
    found = {p: CatalogueTerms(e, blanks) for p, e in vocabulary.lists.items() if e.catalogue_key}
    problems: list[Problem] = []
    for source in pack.sources:
        # A lower layer may name a field that a higher one has removed.
        problems = []
        for name in source.file_order():
            if tree := source.document(name).entries.get("catalogues"):
                fields = Fields(tree, found, "catalogues", problems)
                if source.header.is_overlay:
                    cause = "supplements and house rules cannot change how a catalogue is read"
                    raise InputError([Problem(cause, tree.place, "catalogues")])
                for path, terms in found.items():
                    _add(terms, fields.group(path, KEYS))
    if problems:
        raise InputError(problems)
    return found


def _add(terms: CatalogueTerms, fields: Fields) -> None:
    terms.prefix_mark = fields.text("prefix_mark", terms.prefix_mark)
    for key in FIELD_LIST_KEYS:
        getattr(terms, key).extend(field_names(fields, key, terms.of_list.inputs, terms.of_list))
    per, formats = fields.group("per"), fields.group("formats")
    for name in per.mapping.entries:
        terms.per[name] = per.choice(name, terms.of_list.alternatives, "")
    allowed = (*FORMAT_TEXT_KEYS, *FORMAT_LIST_KEYS, *FORMAT_MAP_KEYS, "fields", "cases", "unread")
    for name in formats.mapping.entries:
        terms.formats[name] = _format(formats.group(name, allowed), terms.of_list)


def _format(fields: Fields, terms: Terms) -> Format:
    def texts_by_name(key: str) -> dict[str, str]:
        group = fields.group(key)
        return {name: group.text(name) for name in group.mapping.entries}

    def cases(key: str) -> tuple[Case, ...]:
        group, allowed = fields.group(key), ("is", "fields", *CASE_LIST_KEYS, *CASE_TEXT_KEYS)
        return tuple(_case(group.group(name, allowed), terms) for name in group.mapping.entries)

    for key in ("parts", "numbers"):
        if key not in fields:
            fields.complain(key, f"`{key}` is missing")
    feature = fields.group("feature", FEATURE_KEYS)
    feature_keys = FEATURE_KEYS if "feature" in fields else ()
    return Format(
        title=fields.required("title"),
        root=fields.required("root"),
        parts=fields.texts("parts"),
        within=fields.texts("within"),
        languages=fields.texts("languages"),
        numbers=fields.texts("numbers"),
        decimal_mark=fields.choice("decimal_mark", ("", ".", ","), ""),
        feature={key: feature.texts(key) or (feature.required(key),) for key in feature_keys},
        skip=texts_by_name("skip"),
        units=texts_by_name("units"),
        fields=_sources(fields, terms),
        cases=cases("cases"),
        unread=cases("unread"),
    )


def _case(fields: Fields, terms: Terms) -> Case:
    values = fields.group("is")
    return Case(
        values={name: values.texts(name) for name in values.mapping.entries},
        has=fields.texts("has"),
        lacks=fields.texts("lacks"),
        described_as=tuple(filter(None, map(folded, fields.texts("described_as")))),
        fields=_sources(fields, terms),
        doubts=fields.texts("doubts"),
        withholds=fields.texts("withholds"),
        incomplete=fields.flag("incomplete"),
        says=from_pack(fields.text("says")),
        remedy=from_pack(fields.text("remedy")),
    )


def _sources(fields: Fields, terms: Terms) -> Sources:
    group = fields.group("fields", terms.catalogue_gives)
    keys = (key for key in group.mapping.entries if key in terms.catalogue_gives)
    return {key: dict(map(split_unit, group.texts(key))) for key in keys}
