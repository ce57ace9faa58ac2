"""The import dialog's request and reply. It keeps no state: each request has every answer."""

import base64
from contextlib import suppress
from dataclasses import replace
from typing import Any

from rulesengine.designs.loading import open_design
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
from rulesengine.packs.model import Listing, Pack
from rulesengine.render.messages import translated
from rulesengine.render.phrases import form_label
from rulesengine.render.translations import _
from rulesengine.results.evaluation import evaluate
from rulesengine.web.bodies import strict_json
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.design_data import draft_of
from rulesengine.web.workbench.field_pointers import FieldPointers
from rulesengine.web.workbench.sheet_view import field_label, sheet_view
from rulesengine.web.workbench.summary import questions_of


def imported(body: bytes, standards: Standards) -> dict[str, Any]:
    """There is a `design` only once nothing is left to answer."""
    sent = strict_json(body)
    try:
        design = open_design({**sent["design"]})
        uses = Uses(pack := standards.pack_for(design))
        first, *more = (_source(sent, key, uses) for key in ("file", CATALOGUE) if sent.get(key))
        decisions = {key: str(each) for key, each in sent.get("decisions", {}).items()}
    except InputError:
        raise
    except (AttributeError, KeyError, TypeError, ValueError):
        raise refusal("the body must hold `design`, and `file` or `catalogue`") from None
    found = _checked(plan(design.document, pack, [first, *more], decisions), pack)
    has_rows = found.targets or any(sheet.items for sheet in found.sheets)
    if not found.is_open and not has_rows and found.parts_found is None:
        found.problems.append(Problem(_("there are no rows to take in")))
    names = {use: form_label(each) for use, each in uses.listings.items() if use != CATALOGUE}
    names |= {CATALOGUE: _("Catalogue")} if CATALOGUE in uses.listings else {}
    lists = (uses.vocabulary.of(each) for each in reversed(uses.listings.values()))
    labels = {key: field_label(key, terms) for terms in lists for key in terms.inputs}
    per = [each for terms in catalogue_terms_of(pack).values() for each in terms.per.items()]
    reply = {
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
    if not found.is_open:
        whole = open_design(to_plain(found.document))
        reply |= {"design": draft_of(whole, standards), "missing": []}
        # The form shows a design's errors.
        with suppress(InputError):
            questions = questions_of(evaluate(facts := whole.facts(pack)), FieldPointers(facts))
            reply["missing"] = [each["pointer"] for each in questions]
    return reply


def _source(sent: dict[str, Any], key: str, uses: Uses) -> Source:
    file, use = sent[key], CATALOGUE if key == CATALOGUE else sent.get("list", "")
    if use and use not in uses.listings:
        raise refusal(_("this standard has no use for a catalogue"))
    holders = () if use == CATALOGUE or sent.get("holder") is None else (int(sent["holder"]),)
    source = Source(file["name"].strip(), base64.b64decode(file["data"]), use, holders)
    source.answers = read_answers(from_plain(file.get("answers", {})))
    if earlier := file.get("earlierAnswers"):
        earlier = _of_earlier_release(earlier | {"use": use}, uses)
        source.answers = earlier.plus(**source.answers.plain())
    source.by_sheet = {k: read_answers(from_plain(e)) for k, e in file.get("sheets", {}).items()}
    for signature, kept in sent.get("remembered", {}).items():
        # What was kept under other rules may name a field that these lack.
        with suppress(InputError, KeyError):
            is_earlier = "use" in kept
            said = _of_earlier_release(kept, uses) if is_earlier else read_answers(from_plain(kept))
            source.remembered[signature] = uses.headers(said.gives, said).answers
    return source


def _of_earlier_release(kept: dict[str, Any], uses: Uses) -> Answers:
    """It kept `use`, a field for each header, and any further answers as `lines` of YAML."""
    inputs, columns = uses.headers(kept["use"]).terms.inputs, kept.get("columns", {})
    read = {k: with_its_unit(e, inputs[k]) if k in inputs else e for e, k in columns.items() if k}
    # A column that raised no question when it was dismissed is asked about once it raises one.
    dismissed = [e for e, key in columns.items() if not key and e in kept.get("doubted", columns)]
    lines = _from_yaml(kept.get("lines", ""))
    return replace(lines, columns=read | lines.columns, gives=kept["use"]).plus(ignore=dismissed)


def _from_yaml(text: str) -> Answers:
    tree = parse(text, "answers")
    if not is_blank(tree) and not isinstance(tree, Mapping):
        raise refusal("the answers must be lines such as `ignore: [Price]`", tree.place)
    return replace(read_answers(tree), file="", gives="", per="")


def _checked(found: Plan, pack: Pack) -> Plan:
    """A value that the design would refuse is shown at its cell. The form shows any other error."""
    sheets = {each.table.place(): each for each in found.sheets if each.grid}
    facts = read_facts(found.document, pack)
    for problem in facts.problems:
        if (sheet := sheets.get(problem.place._replace(line=0, column=0))) and sheet.grid:
            node = sheet.grid.terms.inputs.get(problem.field.rpartition(".")[2])
            # What a reference names may be yet to come.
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
