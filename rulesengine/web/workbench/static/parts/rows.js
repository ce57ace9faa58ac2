// Between a grid's rows and the library: what is typed is remembered, and what is known is offered.

import { button, h } from "../dom.js";
import { amend, draft, isGroup } from "../draft.js";
import { valueIn } from "../fields.js";
import { refresh } from "../hints.js";
import { language, plural, t } from "../language.js";
import { addParts, isSameFigure, partCalled } from "./library.js";

/**
 * @typedef {import("../standards.js").Field} Field
 * @typedef {import("../draft.js").Group} Row
 * @typedef {import("./library.js").Part} Part
 */

const OFFERS_SHOWN = 3;
/** @type {WeakSet<Row>} Those whose number has changed, and whose figures may still be the old part's. */
const renumbered = new WeakSet();

/** @type {(row: Row, key: string) => string} */
function textIn(row, key) {
  const value = valueIn(row[key]);
  return typeof value === "string" ? value.trim() : "";
}

/** @type {(field: Field, row: Row) => Part} */
function partOf({ parts: { number, gives, main } }, row) {
  const given = gives.filter((key) => textIn(row, key));
  const name = typeof draft.design.name === "string" && draft.design.name.trim();
  const date = new Date().toLocaleDateString(language, { dateStyle: "medium" });
  const typed = name ? t("Typed in {name}, {date}", { name, date }) : t("Typed on {date}", { date });
  return {
    number: textIn(row, number),
    values: Object.fromEntries(given.map((key) => [key, textIn(row, key)])),
    source: main.map((key) => row[key]?.evidence).find((each) => typeof each === "string") ?? typed,
    job: draft.job,
  };
}

/**
 * Puts a row's typed figures in the library. A part from another job or a catalogue is never replaced unasked.
 * @type {(field: Field, row: Row, before: Row) => void}
 */
export function rememberTyped(field, row, before) {
  const { number, gives, main } = field.parts;
  const changed = [number, ...gives].filter((key) => textIn(row, key) !== textIn(before, key));
  for (const key of main.filter((key) => changed.includes(key) || changed.includes(number))) {
    // The library no longer stands behind this figure.
    if (String(row[key]?.evidence).startsWith(`${textIn(before, number)}: `)) row[key] = row[key].value;
  }
  const isFigureNew = main.some((key) => changed.includes(key));
  if (changed.includes(number) && textIn(before, number)) renumbered.add(row);
  if (isFigureNew) renumbered.delete(row);
  const [part, known] = [partOf(field, row), partCalled(textIn(row, number))];
  if (!part.number || !main.some((key) => key in part.values) || renumbered.has(row)) return;
  // What this very row gave the library follows the row. All else is offered below the grid.
  const isOwn = known?.job === draft.job && main.every((key) => isSameFigure(known.values[key], textIn(before, key)));
  if (known ? isOwn && changed.length : isFigureNew || changed.includes(number)) addParts([part], true);
}

/**
 * What taking the part would change in the row: each field, with its new value. A loss holds at its own rated
 * current and for its own poles, so all the part's figures come with it.
 * @type {(field: Field, row: Row, part: Part) => [Field, string][]}
 */
const changesFor = ({ fields, parts }, row, { values }) =>
  fields.flatMap((column) => {
    const [old, value = ""] = [textIn(row, column.key), values[column.key]];
    const givesWay = parts.alternatives.includes(column.key) && parts.alternatives.some((key) => key in values);
    const mayChange = value ? !old || column.form !== "text" : givesWay;
    return parts.gives.includes(column.key) && mayChange && !isSameFigure(old, value) ? [[column, value]] : [];
  });

/** @type {(field: Field, row: Row, part: Part) => void} */
function fillIn(field, row, part) {
  const evidence = `${textIn(row, field.parts.number)}: ${part.source}`;
  for (const [{ key }, value] of changesFor(field, row, part)) {
    if (value) row[key] = field.parts.main.includes(key) ? { value, evidence } : value;
    else delete row[key];
  }
  renumbered.delete(row);
}

/** @type {(field: Field, part: Part) => string} */
export const figuresOf = ({ fields }, { values }) =>
  fields
    .filter((each) => each.key in values && each.form !== "text")
    .map(({ key, label }) => `${label} ${values[key]}`)
    .join(", ");

/**
 * The rows whose part the library has, and which lack its loss or give another.
 * @param {import("../grid/sheet.js").Sheet} sheet
 */
export function offers({ field, items, pointer }) {
  const known = items.filter(isGroup).flatMap((row) => {
    const part = partCalled(textIn(row, field.parts.number));
    const changes = part ? changesFor(field, row, part) : [];
    return part && changes.some(([{ key }]) => field.parts.main.includes(key)) ? [{ row, part, changes }] : [];
  });
  // Only empty cells are filled without showing each change.
  const lacking = known.filter(({ row, changes }) => changes.every(([{ key }]) => !textIn(row, key)));
  /** @type {(offered: typeof known) => () => void} */
  const taker = (offered) => () =>
    amend(() => {
      for (const { row, part } of offered) fillIn(field, row, part);
    }, pointer);
  const about = (/** @type {Part} */ part) =>
    h("span", null, h("b", null, part.number), `: ${figuresOf(field, part)} (${part.source})`);
  const count = plural("Fill in {n} row from your library", "Fill in {n} rows from your library", lacking.length);
  const others = known.filter((each) => !lacking.includes(each)).slice(0, OFFERS_SHOWN);
  return [
    lacking.length > 0 &&
      h(
        "div.offer",
        null,
        h("div", null, [...new Set(lacking.map(({ part }) => part))].slice(0, OFFERS_SHOWN).map(about)),
        button("", count, taker(lacking)),
      ),
    others.map((offer) => {
      const { row, part, changes } = offer;
      const lines = changes.map(([{ key, label }, value]) => `${label} ${textIn(row, key) || "–"} → ${value || "–"}`);
      const says = t("Your library has other figures for {number} ({source}):", {
        number: part.number,
        source: part.source,
      });
      return h(
        "div.offer",
        null,
        h("div", null, h("span", null, says), h("b", null, lines.join(", "))),
        button("", t("Use the library’s"), taker([offer])),
        field.parts.main.some((key) => textIn(row, key)) &&
          button("", t("Update the library"), () => addParts([partOf(field, row)], true).then(refresh)),
      );
    }),
  ];
}
