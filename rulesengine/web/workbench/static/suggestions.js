// On request, the single changes that would bring a failing design within limits.

import { button, fill, h, problemList, words } from "./dom.js";
import { draft, put, reshape } from "./draft.js";
import { language, t } from "./language.js";
import { json } from "./server.js";
import { translated } from "./standards.js";
import { keep, stored } from "./storage.js";

const STORED = "rulesengine.margin";
/** The design that the last suggestion gave. If it still fails elsewhere, the search goes on unasked. */
let applied = "";

/**
 * @typedef {{pointer: string, label: string, text: string}} Fact
 * @typedef {{item: string, changes: Fact[], assumed: Fact[], isConditional: boolean, isTarget: boolean}} Suggestion
 * @typedef {{found: Suggestion[], unmended: string[], untried: string[], margin: number | null}} Suggestions
 * @typedef {(pointer: string) => void} Reveal
 */

/**
 * The panel that searches for suggestions. Each result gets a new one, so a late answer goes nowhere.
 * @param {Reveal} reveal
 */
export function suggestionFinder(reveal) {
  const answer = h("div", { role: "status", tabindex: -1 });
  const remembered = stored("localStorage", STORED);
  const input = h("input", { inputmode: "decimal", autocomplete: "off", onchange: () => search() });
  input.value = typeof remembered === "string" ? remembered : "";
  const setting = h("label.margin", { hidden: true }, t("Margin to keep, in K"), input);
  let searches = 0;

  async function search() {
    const [own, margin, body] = [++searches, input.value.trim(), JSON.stringify(draft.design)];
    fill(answer, h("p.help", null, t("Searching…")));
    const reply = await json("workbench/mends", { body, query: { margin } }).catch((error) => error);
    if (own !== searches) return;
    setting.hidden = reply.margin === null;
    if (reply instanceof Error) {
      fill(answer, problemList(/** @type {any} */ (reply).problems));
      return;
    }
    keep("localStorage", STORED, JSON.stringify(margin));
    // An empty field stands for the standard's own margin.
    if (!margin && reply.margin !== null) input.placeholder = numeral(reply.margin);
    fill(answer, listed(reply, body, reveal));
  }

  const asker = button("", t("What would bring it within limits?"), () => {
    search();
    answer.focus();
    asker.remove();
  });
  const goesOn = applied === JSON.stringify(draft.design);
  if (goesOn) search();
  return h("div.suggestions", null, !goesOn && asker, setting, answer);
}

/** @type {(number: number) => string} */
const numeral = (number) => number.toLocaleString(language, { maximumFractionDigits: 6, useGrouping: false });

/** @type {(fact: Fact) => string} */
const shownValue = ({ text }) => ({ true: t("Yes"), false: t("No") })[text] ?? words(translated(text) ?? text);

/**
 * A field's short label. One of an item within an item, such as a busbar's length, is named with that item.
 * @type {(fact: Fact) => string}
 */
function shortLabel({ label, pointer }) {
  const parts = label.split(" › ");
  return parts.slice(/\/\d+\/.*\/\d+\//.test(pointer) ? -2 : -1).join(" › ");
}

/** @type {(facts: Fact[]) => string} */
const inWords = (facts) => [...new Set(facts.map((fact) => `${shortLabel(fact)}: ${shownValue(fact)}`))].join(", ");

/** @type {(suggestion: Suggestion, reveal: Reveal) => void} */
function apply({ changes, assumed }, reveal) {
  const values = { changes: inWords(changes), facts: inWords(assumed) };
  const message = assumed.length
    ? t("Applied {changes}. Also entered these assumptions, for you to check: {facts}.", values)
    : t("Applied {changes}.", values);
  reshape(() => {
    for (const { pointer, text } of [...changes, ...assumed]) put(pointer.split("/"), text);
  }, message);
  applied = JSON.stringify(draft.design);
  reveal(changes[0].pointer);
}

/** @type {(suggestions: Suggestions, checked: string, reveal: Reveal) => unknown[]} */
function listed({ found, unmended, untried, margin }, checked, reveal) {
  /** @param {Fact} fact */
  function line(fact) {
    const link = button(".link", fact.label, () => reveal(fact.pointer));
    return h("div", null, link, " ", h("b", null, shownValue(fact)));
  }

  /** @param {Suggestion} suggestion */
  function entry(suggestion) {
    // The old result stays on the page while a changed design is checked.
    const take = () => JSON.stringify(draft.design) === checked && apply(suggestion, reveal);
    const about = [
      suggestion.changes.map(line),
      suggestion.assumed.length > 0 &&
        h("p.assumed", null, t("Assumes {facts}.", { facts: inWords(suggestion.assumed) })),
      suggestion.isTarget && h("p.help", null, t("This is a target. Enter it only once it is true of the equipment.")),
      suggestion.isConditional && h("p.help", null, t("It then needs further verification.")),
    ];
    const label = t("Apply {change}", {
      change: `${suggestion.changes[0].label} ${shownValue(suggestion.changes[0])}`,
    });
    const applier = !suggestion.isTarget && button("", t("Apply"), take, { "aria-label": label });
    return h("li", null, h("div", null, about), applier);
  }

  /**
   * An item with no name is called as its fields call it, as in “Section 1”.
   * @param {string} item
   */
  const called = (item) =>
    (/^\d+$/.test(item) && found.find((each) => each.item === item)?.changes[0].label.split(" › ")[0]) || item;
  /** @param {string} item */
  const suggestionsOf = (item) => [
    h("h3", null, item ? t("For {item}, any one of", { item: called(item) }) : t("For the whole design")),
    h("ul.plain", null, found.filter((each) => each.item === item).map(entry)),
  ];
  const items = unmended.join(", ");
  const kept = { margin: numeral(margin ?? 0) };
  const isHopeless = !found.length && !items && !untried.length;
  return [
    margin !== null && found.length > 0 && h("p.help", null, t("Each keeps a margin of {margin} K.", kept)),
    [...new Set(found.map(({ item }) => item))].map(suggestionsOf),
    items && h("p", null, t("No single change of the usual kinds is enough for {items}.", { items })),
    isHopeless && h("p", null, t("No single change of the usual kinds is enough for this design.")),
    (items || isHopeless) && margin && h("p", null, t("A margin smaller than {margin} K may help.", kept)),
    untried.length > 0 && h("p.help", null, t("Not tried: {items}.", { items: untried.join(", ") })),
  ];
}
