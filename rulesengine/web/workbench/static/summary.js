// A result: what stands in the way, the numbers, the drawings, and the conditions that are met.

import { button, h, markup, prose } from "./dom.js";
import { clauseText } from "./fields.js";
import { badge } from "./verdicts.js";

const PLACES_SHOWN = 4;

const why = (classes, text, step) => h(`button${classes}`, { type: "button", "data-step": step, title: "Show why" }, text);

export const panel = (heading, ...content) => h("section.panel", null, heading && h("h2", null, heading), content);

/** `reveal(pointer)` goes to a field of the form, where there is one. */
export function summaryPanels(summary, reveal) {
  return [
    summary.changes && h("p.remark", null, summary.changes),
    summary.findings.map(({ heading, rules }) => panel(heading, rules.map((rule) => finding(rule, reveal)))),
    summary.missing.length > 0 && panel("Still needed", questions(summary.missing, reveal)),
    summary.numbers.map(numbers),
    summary.provisional && h("p.help", null, "* Provisional: a condition for using the method is still undecided."),
    summary.row && panel(null, markup("div.figure", summary.row)),
    summary.met.length > 0 &&
      h(
        "details.panel",
        null,
        h("summary", null, `Conditions met (${summary.met.length})`),
        h("ul.plain", null, summary.met.map((rule) => h("li", null, why(".link", prose(rule.says), rule.step), " ", clauseText(rule.clause)))),
      ),
    h("p.help", null, summary.scope),
  ];
}

function finding({ says, clause, remedy, evidence, places, evidenceAt }, reveal) {
  const rest = places.length - PLACES_SHOWN;
  const lacking = reveal ? button(".link", "Enter evidence", () => reveal(evidenceAt)) : h("b", null, "Still needed");
  return h(
    "div.finding",
    null,
    h("p", null, h("span.term", null, "Rule"), h("span", null, prose(says), " ", clauseText(clause))),
    h(
      "p",
      null,
      h("span.term", null, "Found"),
      h("span.places", null, places.slice(0, PLACES_SHOWN).map(({ text, step }) => why(".link", text, step)), rest > 0 && `and ${rest} more`),
    ),
    remedy && h("p", null, h("span.term", null, "Remedy"), h("span", null, prose(remedy))),
    (evidence || evidenceAt) && h("p", null, h("span.term", null, "Evidence"), h("span.places", null, evidence, evidenceAt && lacking)),
  );
}

const QUESTIONS_SHOWN = 24;

function questions(missing, reveal) {
  const question = ({ pointer, label }) => (reveal ? button(".chip", label, () => reveal(pointer)) : h("span.chip", null, label));
  const rest = missing.length - QUESTIONS_SHOWN;
  return h("div.inline", null, missing.slice(0, QUESTIONS_SHOWN).map(question), rest > 0 && `and ${rest} more`);
}

function numbers({ name, verdict, values, plot }) {
  const value = ({ label, text, step, isKnown }) =>
    h("div", null, h("dt", null, label), h("dd", null, why(isKnown ? ".number" : ".number.absent", text, step)));
  return h(
    "section.panel",
    { "aria-label": `Results: ${name}` },
    h("header", null, h("h2", null, name), verdict && badge(verdict)),
    h("dl.values", null, values.map(value)),
    plot && markup("div.figure", plot),
  );
}
