// Between a grid's rows and the library: what is typed is remembered, and what is known is offered.

import { button, h } from "../dom.js";
import { amend, draft, isBlank, isGroup } from "../draft.js";
import { valueIn } from "../fields.js";
import { isNumeric } from "../grid/cells.js";
import { refresh } from "../hints.js";
import { language, plural, t } from "../language.js";
import { addParts, isSameFigure, partCalled } from "./library.js";

/**
 * @typedef {import("../standards.js").Field} Field
 * @typedef {import("../draft.js").Group} Row
 * @typedef {import("./library.js").Part} Part
 */

const OFFERS_SHOWN = 3;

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
 * After cells of a row were typed. A part from another job or a catalogue is never replaced unasked.
 * @type {(field: Field, row: Row, before: Row) => void}
 */
export function rememberTyped(field, row, before) {
  const { number, gives, main } = field.parts;
  const changed = [number, ...gives].filter((key) => textIn(row, key) !== textIn(before, key));
  for (const key of main.filter((key) => changed.includes(key) || changed.includes(number))) {
    // The library no longer stands behind this figure.
    if (String(row[key]?.evidence).startsWith(`${textIn(before, number)}: `)) row[key] = row[key].value;
  }
  const [part, known] = [partOf(field, row), partCalled(textIn(row, number))];
  if (!part.number || !main.some((key) => key in part.values) || (known && known.job !== draft.job)) return;
  // A row that is given another number may still have the old part's figures.
  const isOfThisPart = main.some((key) => changed.includes(key)) || (!known && !textIn(before, number));
  if (isOfThisPart) addParts([part], true);
  else if (known && changed.length && !differs(field, known, row)) addParts([{ ...part, source: known.source }], true);
}

/** @type {(field: Field, part: Part, row: Row) => boolean} */
const differs = ({ parts }, { values }, row) => parts.main.some((key) => !isSameFigure(values[key], textIn(row, key)));

/**
 * A loss holds at its own rated current and for its own poles, so all the part's figures come with it.
 * @type {(field: Field, row: Row, part: Part) => void}
 */
function fillIn({ fields, parts: { number, gives, main } }, row, { values, source }) {
  for (const column of fields.filter(({ key }) => gives.includes(key))) {
    const [key, value] = [column.key, values[column.key]];
    if (main.includes(key) && value) row[key] = { value, evidence: `${textIn(row, number)}: ${source}` };
    else if (main.includes(key)) delete row[key];
    else if (value && (isNumeric(column) || isBlank(row[key]))) row[key] = value;
  }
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
    return part && differs(field, part, row) ? [{ row, part }] : [];
  });
  const lacking = known.filter(({ row }) => !field.parts.main.some((key) => textIn(row, key)));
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
    others.map((offer) =>
      h(
        "div.offer",
        null,
        h("div", null, h("span", null, t("Your library has another figure.")), about(offer.part)),
        button("", t("Use the library’s"), taker([offer])),
        button("", t("Update the library"), () => addParts([partOf(field, offer.row)], true).then(refresh)),
      ),
    ),
  ];
}
