// Every sentence that people read passes through here, as a literal string that a catalogue can translate.

import { keep, stored } from "./storage.js";

/** @typedef {Record<string, string | number>} Values */

const STORED = "rulesengine.language";
/** @type {Record<string, Record<string, string[]>>} */
const catalogues = { en: {}, ...JSON.parse(document.getElementById("sentences")?.textContent || "{}") };
const wishes = [stored("localStorage", STORED), ...navigator.languages.map((tag) => tag.split("-")[0])];

/** @type {string} */
export const language = wishes.find((each) => typeof each === "string" && Object.hasOwn(catalogues, each)) ?? "en";
const sentences = new Map(Object.entries(catalogues[language]));
export const decimalComma = (0.5).toLocaleString(language).includes(",");
const plurals = new Intl.PluralRules(language);
// As gettext numbers a language's plural forms.
const FORMS = ["one", "few", "many", "other"].filter((each) =>
  plurals.resolvedOptions().pluralCategories.some((category) => category === each),
);

/**
 * Starts the page again in that language. False if the browser cannot remember it.
 * @param {string} chosen
 */
export function switchLanguage(chosen) {
  const isKept = keep("localStorage", STORED, JSON.stringify(chosen));
  if (isKept) location.reload();
  return isKept;
}

/**
 * A label within a sentence. German nouns keep their capital.
 * @param {string} label
 */
export const lowered = (label) => (language === "de" ? label : label.toLowerCase());

/** @type {(text: string, values: Values) => string} */
const filled = (text, values) =>
  text.replace(/\{(\w+)\}/g, (whole, name) => (Object.hasOwn(values, name) ? String(values[name]) : whole));

/**
 * `text` with each `{name}` replaced by its value. A value is never searched for further names.
 * @param {string} text
 * @param {Values} [values]
 */
export function t(text, values = {}) {
  return filled(sentences.get(text)?.[0] ?? text, values);
}

/**
 * The sentence that suits the count `n`, which it may name as `{n}`.
 * @param {string} one
 * @param {string} many
 * @param {number} n
 * @param {Values} [values]
 */
export function plural(one, many, n, values = {}) {
  const forms = sentences.get(one) ?? [one, many];
  return filled(forms[Math.min(FORMS.indexOf(plurals.select(n)), forms.length - 1)], { n, ...values });
}
