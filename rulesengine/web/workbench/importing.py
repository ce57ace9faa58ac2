"""The import dialog's request and reply. It keeps no state: each request has every answer."""

import re
from contextlib import suppress
from dataclasses import replace
from typing import Any

from rulesengine.designs.loading import Design, open_design
from rulesengine.designs.reader import read_facts
from rulesengine.documents.parsing import parse
from rulesengine.documents.problems import InputError, Problem, refusal
from rulesengine.documents.tree import Mapping, from_plain, is_blank, to_plain
from rulesengine.documents.wording import quoted
from rulesengine.importing.accounts import CATALOGUE, UPLOADS
from rulesengine.importing.answers import Answers, read_answers
from rulesengine.importing.catalogues.terms import catalogue_terms_of
from rulesengine.importing.headers import with_its_unit
from rulesengine.importing.plan import Plan, Source
from rulesengine.importing.planning import plan
from rulesengine.importing.sheets import Uses
from rulesengine.packs.nodes import Listing
from rulesengine.packs.pack import Pack
from rulesengine.render.messages import translated
from rulesengine.render.phrases import form_label
from rulesengine.render.translations import _
from rulesengine.results.evaluation import evaluate
from rulesengine.web.bodies import file_in, part_of, strict_json
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.design_data import draft_of
from rulesengine.web.workbench.field_pointers import FieldPointers
from rulesengine.web.workbench.sheet_view import field_label, sheet_view
from rulesengine.web.workbench.summary import questions_of


def imported(body: bytes, standards: Standards) -> dict[str, Any]:
    """The reply to the import dialog. It has a `design` only once nothing is left to answer."""
    sent = strict_json(body)
    design = open_design(part_of(sent, "design", dict))
    pack = standards.pack_for(design)
    uses = Uses(pack)
    sources = [_source(sent, key, uses) for key in ("file", CATALOGUE) if sent.get(key)]
    if not sources:
        raise refusal("the body must hold `file` or `catalogue`")
    decisions = {key: str(each) for key, each in part_of(sent, "decisions", dict, {}).items()}
    found = _checked(plan(design.document, pack, sources, decisions), pack)
    has_rows = found.targets or any(sheet.items for sheet in found.sheets)
    if not found.is_open and not has_rows and found.parts_found is None:
        found.problems.append(Problem(_("there are no rows to take in")))
    reply = _plan_view(found, uses, pack)
    if not found.is_open:
        whole = open_design(to_plain(found.document))
        reply |= {"design": draft_of(whole, standards), "missing": _missing_pointers(whole, pack)}
    return reply


def _plan_view(found: Plan, uses: Uses, pack: Pack) -> dict[str, Any]:
    """How the files were read, as the dialog shows it: sheets, changes, problems and warnings."""
    names = {use: form_label(each) for use, each in uses.listings.items() if use != CATALOGUE}
    if CATALOGUE in uses.listings:
        names[CATALOGUE] = _("Catalogue")
    lists = (uses.vocabulary.of(each) for each in reversed(uses.listings.values()))
    labels = {key: field_label(key, terms) for terms in lists for key in terms.inputs}
    per = [each for terms in catalogue_terms_of(pack).values() for each in terms.per.items()]
    return {
        "uses": [*names.items()],
        "per": [{"per": each, "key": key, "label": labels[key]} for each, key in per],
        "sheets": [sheet_view(each) for each in found.sheets],
        "targets": [*found.targets.items()],
        "holders": found.holders,
        "parts": found.parts_found,
        "changes": [e._replace(field=labels.get(e.field, ""))._asdict() for e in found.changes],
        "problems": [translated(each).to_dict() for each in found.problems],
        "warnings": [translated(each).to_dict() for each in dict.fromkeys(found.warnings)],
    }


def _missing_pointers(design: Design, pack: Pack) -> list[str]:
    """The pointers of the facts that the design still needs."""
    try:
        facts = design.facts(pack)
        return [each["pointer"] for each in questions_of(evaluate(facts), FieldPointers(facts))]
    except InputError:
        # The form shows a design's errors.
        return []


def _source(sent: dict[str, Any], key: str, uses: Uses) -> Source:
    file, use = sent[key], CATALOGUE if key == CATALOGUE else part_of(sent, "list", str, "")
    if use and use not in uses.listings:
        raise refusal(_("this standard has no use for a catalogue"))
    holder = "" if use == CATALOGUE else part_of(sent, "holder", str, "")
    if not re.fullmatch("[0-9]{0,9}", holder):
        raise refusal("the body must hold `holder`, as a whole number")
    holders = (int(holder),) if holder else ()
    source = Source(part_of(file, "name", str).strip(), file_in(file, "data"), use, holders)
    source.answers = read_answers(from_plain(file.get("answers", {})))
    if kept := part_of(file, "earlierAnswers", dict, {}):
        earlier = _converted_old_answers(kept | {"use": use}, uses)
        source.answers = earlier.plus(**source.answers.plain())
    sheets, remembered = part_of(file, "sheets", dict, {}), part_of(sent, "remembered", dict, {})
    source.by_sheet = {name: read_answers(from_plain(each)) for name, each in sheets.items()}
    for signature in remembered:
        # What was kept under other rules may name a list or a field that these lack.
        with suppress(InputError):
            kept = part_of(remembered, signature, dict)
            is_earlier = "use" in kept
            said = (
                _converted_old_answers(kept, uses) if is_earlier else read_answers(from_plain(kept))
            )
            if said.gives in uses.listings:
                source.remembered[signature] = uses.headers(said.gives, said).answers
    return source


def _converted_old_answers(kept: dict[str, Any], uses: Uses) -> Answers:
    """Converts the answers that an earlier release kept in the browser.

    It kept `use`, a field for each header, and any further answers as `lines` of YAML.
    """
    if (use := part_of(kept, "use", str)) not in uses.listings:
        raise refusal("the body must hold `list`, as the name of a list")
    inputs, fields = uses.headers(use).terms.inputs, part_of(kept, "columns", dict, {})
    columns = {header: part_of(fields, header, str, "") for header in fields}
    doubted = part_of(kept, "doubted", list, [*columns])
    read = {k: with_its_unit(e, inputs[k]) if k in inputs else e for e, k in columns.items() if k}
    # A column that raised no question when it was dismissed is asked about once it raises one.
    dismissed = [e for e, key in columns.items() if not key and e in doubted]
    lines = _from_yaml(part_of(kept, "lines", str, ""))
    return replace(lines, columns=read | lines.columns, gives=use).plus(ignore=dismissed)


def _from_yaml(text: str) -> Answers:
    tree = parse(text, "answers")
    if not is_blank(tree) and not isinstance(tree, Mapping):
        raise refusal("the answers must be lines such as `ignore: [Price]`", tree.place)
    return replace(read_answers(tree), file="", gives="", per="")


def _checked(found: Plan, pack: Pack) -> Plan:
    """The plan, with each value that the design would refuse marked at its cell.

    The form shows any other error.
    """
    sheets = {each.table.place(): each for each in found.sheets if each.grid}
    facts = read_facts(found.document, pack)
    for problem in facts.problems:
        if (sheet := sheets.get(problem.place._replace(line=0, column=0))) and sheet.grid:
            node = sheet.grid.terms.inputs.get(problem.field.rpartition(".")[2])
            # A reference may name an item that is imported later.
            if not node or not node.refers_to:
                sheet.reject(problem)
    found.warnings += (e for e in facts.warnings if e.place._replace(line=0, column=0) in sheets)
    return found


def read_upload(data: bytes, name: str, pack: Pack, path: str, answers: str = "") -> dict[str, Any]:
    """The rows of one list, with no design around them. Raises `InputError` with every fault."""
    if not (listing := Uses(pack).lists.get(path)):
        raise refusal(f"{quoted(path)} is not a list that a table can give")
    outer = listing.scope.holder
    # No row can name this holder, so it takes them all.
    empty = {outer.key: [{outer.named_by: "\t?"}]} if isinstance(outer, Listing) else {}
    source = Source(name, data, path, (0,), _from_yaml(answers))
    found = _checked(plan(open_design(empty).document, pack, [source]), pack)
    if found.is_open:
        raise InputError(sorted(found.all_problems(), key=lambda problem: problem.place))
    whole = to_plain(found.document)
    return {
        "items": (whole[outer.key][0] if isinstance(outer, Listing) else whole)[listing.key],
        "warnings": [translated(each).to_dict() for each in dict.fromkeys(found.warnings)],
        "owners": [item.owner for sheet in found.sheets for item in sheet.items],
        "uploads": whole[UPLOADS],
    }
