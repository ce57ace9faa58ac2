// @ts-nocheck
// A result: the numbers, what stands in the way, the drawings, and the conditions that are met.

import { button, clauseText, h, markup, panel, prose, why } from "./dom.js";
import { t } from "./language.js";
import { numberPanels } from "./numbers.js";
import { unusedFinder } from "./unused.js";

const PLACES_SHOWN = 4;
const QUESTIONS_SHOWN = 24;
const unfolded = new Set();

/**
 * Beside a form, `reveal(pointer)` goes to a field, `chosen` points at the item on view, `pick(pointer)` shows another,
 * and `switchTo(standard)` gives a button for that. `lead.panels` follow the numbers, and have `lead.shown` already.
 */
export function summaryPanels(summary, { reveal, chosen, pick, lead, switchTo } = {}) {
  const numbers = numberPanels(summary.numbers, chosen, pick);
  const isLeft = (part) => !lead?.shown.includes(part);
  const findings = ({ heading, rules }) =>
    rules.some(isLeft) && panel(heading, rules.filter(isLeft).map((rule) => finding(rule, reveal)));
  const panels = [
    summary.changes && h("p.remark", null, summary.changes),
    numbers.panels,
    summary.provisional && h("p.help", null, t("* Provisional: a condition for using the method is still undecided.")),
    lead?.panels,
    summary.findings.map(findings),
    summary.seeAlso.filter(isLeft).map(({ heading, says, standard }) =>
      panel(heading, h("p", null, prose(says)), switchTo?.(standard)),
    ),
    summary.missing.length > 0 && isLeft(summary.missing) && panel(t("Still needed"), questions(summary.missing, reveal)),
    summary.unused && summary.verdict !== "incomplete" && h("p.help", null, summary.unused),
    summary.unused === null && summary.verdict !== "incomplete" && unusedFinder(),
    numbers.plot,
    summary.row && panel(null, markup("div.figure.row", summary.row)),
    summary.tables.length > 0 && folded(t("Tables read"), summary.tables.map(tableRead)),
    summary.met.length > 0 && conditionsMet(summary.met),
    h("p.help", null, summary.scope),
  ];
  return { panels, choose: numbers.choose };
}

/** The first few, and a button for the rest. */
function firstFew(items, count, show) {
  if (items.length === count + 1) return items.map(show);
  const showRest = () => {
    const rest = items.slice(count).map(show);
    more.replaceWith(...rest);
    rest[0].focus();
  };
  const more = button(".link.rest", t("and {n} more", { n: items.length - count }), showRest);
  return [items.slice(0, count).map(show), items.length > count && more];
}

export function finding({ says, clause, needs, remedy, evidence, places, evidenceAt }, reveal) {
  const lacking = reveal ? button(".link", t("Enter evidence"), () => reveal(evidenceAt)) : h("b", null, t("Still needed"));
  const line = (term, ...content) => [h("dt", null, term), h("dd", null, content)];
  return h(
    "dl.finding",
    null,
    line(t("Finding"), h("span", null, prose(says), " ", clauseText(clause))),
    places.some(({ text }) => text) && line(t("Found"), firstFew(places, PLACES_SHOWN, ({ text, step }) => why(".link", text, step))),
    remedy && line(t("Remedy"), h("span", null, prose(remedy))),
    (evidence || evidenceAt) && line(t("Evidence"), evidence, evidenceAt && lacking),
    needs && h("dd.formula", null, folded(t("Formula"), needs, `${clause}${says}`, "details")),
  );
}

export function questions(missing, reveal) {
  const question = ({ pointer, label, row }) => {
    const text = row ? `${label} (${row})` : label;
    return reveal ? button(".chip", text, () => reveal(pointer)) : h("span.chip", null, text);
  };
  return h("div.inline", null, firstFew(missing, QUESTIONS_SHOWN, question));
}

function tableRead({ name, brief, details }) {
  const lines = details.map(([label, text]) => [h("dt", null, label), h("dd", null, text)]);
  return h("div.table-read", null, h("p", null, h("b", null, name), `: ${brief}`), h("dl.finding", null, lines));
}

/** It stays as the user left it when the result is shown anew. */
export function folded(heading, content, key = heading.replace(/\d/g, ""), selector = "details.panel") {
  const ontoggle = ({ target }) => (target.open ? unfolded.add(key) : unfolded.delete(key));
  return h(selector, { open: unfolded.has(key), ontoggle }, h("summary", null, heading), content);
}

function conditionsMet(rules) {
  return folded(
    t("Conditions met ({n})", { n: rules.length }),
    h("ul.plain", null, rules.map((rule) => h("li", null, why(".link", prose(rule.says), rule.step), " ", clauseText(rule.clause)))),
  );
}
