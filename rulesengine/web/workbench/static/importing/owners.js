// The items that hold the rows: where each name's rows go, and what those items still need.

import { choiceControl, choicesControl, textControl } from "../controls.js";
import { capital, fill, h } from "../dom.js";
import { isBlank } from "../draft.js";
import { t } from "../language.js";
import { choice } from "./sheet.js";

/**
 * @typedef {import("./reading.js").Reading} Reading
 * @typedef {import("../standards.js").Field} Field
 * @typedef {Map<string, unknown>} Given By the item's name and the field's key.
 */

/** @type {(reading: Reading, outer: Field, set: (owner: string, target: string) => void) => unknown} */
export function ownersBlock({ targets, holders }, { item }, set) {
  const names = [...new Set([...holders, ...targets.map(([, target]) => target ?? "")])].filter(Boolean);
  const called = (/** @type {string} */ position) => t("{item} {position}", { item: capital(item), position });
  const lines = targets.map(([name, target], index) => {
    const owner = name || t("No {item} named", { item });
    // A new one takes the name in the sheet, or else the next position.
    const fresh = name || String(names.length + 1);
    const options = [
      ...names.map((each) => [each, /^\d+$/.test(each) ? called(each) : each]),
      ...(names.includes(fresh) ? [] : [[fresh, t("A new {item}", { item })]]),
      ["", t("Leave them out")],
    ];
    const select = choice(`import-owner:${index}`, t("Rows of {owner}", { owner }), options, target, (to) =>
      set(name, to),
    );
    return h("div.import-owner", null, h("b", null, owner), select);
  });
  return lines.length > 0 && [h("h3", null, t("Where the rows go")), h("div.import-owners", null, lines)];
}

/**
 * A table of what is missing, whose first row answers for all. `write()` puts the answers in the design.
 * @param {Reading} reading
 * @param {Field} outer
 * @param {Given} given
 */
export function needsBlock({ design, missing }, outer, given) {
  /** @type {import("../draft.js").Group[]} */
  const items = design?.[outer.key] ?? [];
  const nameOf = (/** @type {number} */ at) => String(items[at][outer.namedBy] || at + 1);
  const slot = (/** @type {number} */ at, /** @type {Field} */ { key }) => JSON.stringify([nameOf(at), key]);
  // What the form always shows, such as the wiring's length, is soon asked for if it is not given here.
  const lacking = (/** @type {Field} */ { key, always }) =>
    [...items.keys()].filter(
      (at) => missing.includes(`${outer.key}/${at}/${key}`) || (always && isBlank(items[at][key])),
    );
  // Statements are given in the form, beside their wording and their evidence.
  const isPlain = (/** @type {Field} */ each) => !each.fields && each.form !== "flag" && !each.needsEvidence;
  const fields = outer.fields.filter((each) => isPlain(each) && lacking(each).length);
  const positions = [...new Set(fields.flatMap(lacking))].sort((a, b) => a - b);
  /** @type {(field: Field, row: string, id: string, value: any, set: (value: unknown) => void) => unknown} */
  function control(field, row, id, value, set) {
    const make = { choice: choiceControl, choices: choicesControl }[field.form] ?? textControl;
    return make(field, value, set, { id: `import-need:${id}:${field.key}`, "aria-label": `${field.label}: ${row}` });
  }

  /** @type {(at: number, field: Field) => unknown} */
  const own = (at, field) =>
    lacking(field).includes(at) &&
    control(field, nameOf(at), String(at), given.get(slot(at, field)), (value) => given.set(slot(at, field), value));
  const cells = positions.map((at) => fields.map((field) => h("td", null, own(at, field))));

  /** @type {(field: Field, column: number) => HTMLElement} */
  function forAll(field, column) {
    const set = (/** @type {unknown} */ value) => {
      for (const at of lacking(field)) given.set(slot(at, field), structuredClone(value));
      for (const [row, at] of positions.entries()) fill(cells[row][column], own(at, field));
    };
    return h("td", null, control(field, t("All"), "all", undefined, set));
  }

  const headings = fields.map(({ label, says }) => h("th", { scope: "col", title: says }, label));
  const table = h(
    "table",
    null,
    h("tr", null, h("th", { scope: "col" }, capital(outer.item)), headings),
    positions.length > 1 && h("tr.import-all", null, h("th", { scope: "row" }, t("All")), fields.map(forAll)),
    positions.map((at, row) => h("tr", null, h("th", { scope: "row" }, nameOf(at)), cells[row])),
  );
  return {
    element: fields.length > 0 && [
      h("h3", null, t("Still needed, here or later in the form")),
      h("div.import-needs", null, table),
    ],
    write() {
      for (const field of fields) {
        for (const at of lacking(field))
          if (given.get(slot(at, field))) items[at][field.key] = given.get(slot(at, field));
      }
    },
  };
}
