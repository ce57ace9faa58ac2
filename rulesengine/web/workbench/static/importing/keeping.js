// What is kept for the next job: the catalogue, and the answers about columns. Where the browser
// keeps nothing, both last as long as the page.

import { isGroup } from "../draft.js";
import { database, keep, stored } from "../storage.js";

/**
 * @typedef {import("./reading.js").Answers} Answers
 * @typedef {object} Catalogue
 * @property {string} name
 * @property {string} data
 * @property {number} time
 * @property {Answers} [said] Of the file as a whole.
 * @property {Record<string, Answers>} [sheets]
 * @property {unknown} [answers] As earlier releases kept them. The engine converts them.
 */

const ANSWERS = "rulesengine.columns";
const MOST_ANSWERS = 200;
const KEY = "catalogue";
const inStore = database("rulesengine.catalogue", "files");

/** @type {Record<string, Answers>} */
let unkeptAnswers = {};
/** @type {Catalogue | null | undefined} */
let unkeptCatalogue;

/**
 * Whether kept answers can be used. Earlier releases kept `use` in place of `gives`. The engine converts those.
 * @type {(each: any) => boolean}
 */
const isSound = (each) =>
  typeof (each?.gives ?? each?.use) === "string" &&
  isGroup(each.columns) &&
  Array.isArray(each.ignore ?? each.doubted) &&
  [...Object.values(each.columns), ...(each.ignore ?? each.doubted)].every((text) => typeof text === "string");

/**
 * The answers that hold for any table with the same headers. Those about rows are for one job alone.
 * @type {(answers: Answers) => Answers}
 */
export const ofColumns = ({ columns = {}, ignore = [], accessories, add, multiply, nested }) => ({
  columns,
  ignore,
  accessories,
  add,
  multiply,
  nested,
});

/** @returns {Record<string, Answers>} By the signature of a sheet's headers. */
export function remembered() {
  const kept = Object.entries(stored("localStorage", ANSWERS) ?? {}).filter(([, each]) => isSound(each));
  return { ...Object.fromEntries(kept), ...unkeptAnswers };
}

/** @param {import("./reading.js").Sheet[]} sheets */
export function remember(sheets) {
  const all = new Map(Object.entries(remembered()));
  for (const { signature, answers, use } of sheets.filter(({ use }) => use)) {
    all.delete(signature);
    if (Object.keys(answers).length) all.set(signature, { ...ofColumns(answers), gives: use });
  }
  const latest = Object.fromEntries([...all].slice(-MOST_ANSWERS));
  unkeptAnswers = keep("localStorage", ANSWERS, JSON.stringify(latest)) ? {} : latest;
}

/** @returns {Promise<Catalogue | null>} */
export async function keptCatalogue() {
  if (unkeptCatalogue !== undefined) return unkeptCatalogue;
  const kept = await inStore("readonly", (store) => store.get(KEY)).catch(() => null);
  return typeof kept?.name === "string" && typeof kept.data === "string" ? kept : null;
}

/**
 * Keeps the catalogue, or forgets it for `null`. Tells whether that will outlast the page.
 * @param {Catalogue | null} catalogue
 */
export async function keepCatalogue(catalogue) {
  unkeptCatalogue = catalogue;
  try {
    // Left there, the older one would come back as if it were this one.
    await inStore("readwrite", (store) => store.delete(KEY));
    if (catalogue) await inStore("readwrite", (store) => store.put(catalogue, KEY));
    if (unkeptCatalogue === catalogue) unkeptCatalogue = undefined;
    return true;
  } catch {
    return false;
  }
}
