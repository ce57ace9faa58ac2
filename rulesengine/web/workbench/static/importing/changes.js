// How a revised table differs from the design, and what the user has to decide about that.

import { button, h } from "../dom.js";
import { plural, t } from "../language.js";

/**
 * @typedef {import("./reading.js").Change} Change
 * @typedef {(ids: string[], decision: string) => void} Decide An empty decision withdraws it.
 */

const CHANGES_SHOWN = 200;

/** @type {(changes: Change[], decisions: Map<string, string>, decide: Decide) => unknown} */
export function changesBlock(changes, decisions, decide) {
  const of = (/** @type {string[]} */ ...codes) => changes.filter(({ code }) => codes.includes(code));
  /** @type {(id: string, decision: string, text: string) => HTMLElement} */
  const tick = (id, decision, text) => {
    const checked = decisions.get(id) === decision;
    const onchange = () => decide([id], checked ? "" : decision);
    return h("label", null, h("input", { type: "checkbox", id: `import-${id}`, checked, onchange }), " ", text);
  };
  /** @type {(id: string, options: string[][]) => HTMLElement[]} */
  const buttons = (id, options) =>
    options.map(([decision, text]) =>
      button("", text, () => decide([id], decision), { "aria-pressed": String(decisions.get(id) === decision) }),
    );
  /** @param {Change} change */
  const line = (change) => {
    const [old, fresh] = [change.old, change.new].map((text) => text || t("nothing"));
    /** @type {Record<string, unknown>} */
    const texts = {
      added: t("New"),
      gone: t("No longer in the file"),
      moved: t("Moved from {old}", { old }),
      changed: `${change.field}: ${old} → ${fresh}`,
      conflict: h(
        "div.import-question",
        null,
        h("span", null, t("{field}: the design has {old}, and the file has {fresh}.", { ...change, old, fresh })),
        buttons(change.id, [
          ["keep", t("Keep mine")],
          ["take", t("Take the file’s")],
        ]),
      ),
    };
    return h(
      "tr",
      null,
      h("td", null, change.owner),
      h("th", { scope: "row" }, change.name),
      h("td", null, texts[change.code]),
    );
  };
  const [gone, others] = [of("gone").length, of("others").length];
  const isRevision = of("same", "changed", "moved", "conflict").length > 0;
  const listed = [...of("conflict"), ...of("gone", "changed", "moved", "added").slice(0, CHANGES_SHOWN)];
  const changed = new Set(of("changed", "moved", "conflict").map(({ owner, name }) => `${owner}/${name}`)).size;
  const counts = { added: of("added").length, changed, gone, same: of("same").length };
  const conflicts = [...new Set(of("conflict").map(({ id }) => id))];
  const keepAll = () =>
    decide(
      conflicts.filter((id) => !decisions.has(id)),
      "keep",
    );
  const isInDoubt = of("merging").length > 0 || decisions.has("merging");
  return [
    isInDoubt &&
      h(
        "div.import-question",
        null,
        h("span", null, t("The design has some rows like these already. What is this file?")),
        buttons("merging", [
          ["revise", t("A revision of them")],
          ["add", t("A further list")],
        ]),
      ),
    isRevision &&
      (!isInDoubt || decisions.has("merging")) && [
        h("h3", null, t("Changes to this design")),
        h("p", null, t("{added} new, {changed} changed, {gone} gone, {same} as before.", counts)),
        listed.length > 0 && h("div.import-changes", { tabindex: 0 }, h("table", null, listed.map(line))),
        conflicts.length > 3 && h("div", null, button("", t("Keep mine where I have not chosen"), keepAll)),
        gone > 0 &&
          h(
            "div.import-question",
            null,
            h("span", null, plural("{n} row is no longer in the file.", "{n} rows are no longer in the file.", gone)),
            buttons("gone", [
              ["remove", t("Remove from the design")],
              ["keep", t("Keep in the design")],
            ]),
          ),
      ],
    h(
      "div.inline",
      null,
      isRevision && !isInDoubt && tick("merging", "add", t("This is a further list: add all its rows")),
      others > 0 && tick("others", "remove", t("Remove the {n} listed that are not in this file", { n: others })),
    ),
  ];
}
